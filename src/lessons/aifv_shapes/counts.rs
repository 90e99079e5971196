//! How the numbers of shapes grow with the number of symbols.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::ShapesRun;
use crate::coding::aifv::shapes::PathCounts;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::shared::number::grouped;
use crate::scene::chart::{Axis, Chart, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

const LISTED: usize = 12;
const CHARTED: usize = 32;

/// For each n from 2: the shapes of Huffman trees, of T0 and of T1.
fn growth() -> Vec<[BigUint; 3]> {
    let [plain, with_masters] = [false, true].map(|has_masters| PathCounts::new(CHARTED, has_masters));
    let row = |n: usize| {
        [plain.shapes(n).clone(), with_masters.shapes(n).clone(), with_masters.shapes(n) - with_masters.shapes(n - 1)]
    };
    (2..=CHARTED).map(row).collect()
}

impl ShapesRun {
    pub(super) fn counts_frame(&self) -> Frame {
        static GROWTH: OnceLock<Vec<[BigUint; 3]>> = OnceLock::new();
        let (growth, names) = (GROWTH.get_or_init(growth), [t!("method-huffman"), "T₀".to_owned(), "T₁".to_owned()]);
        let row = |(index, counts): (usize, &[BigUint; 3])| {
            let cells = std::iter::once(Cell::Strong((index + 2).to_string()))
                .chain(counts.iter().map(grouped).map(Cell::Text));
            table::TableRow::new(index, cells.collect(), Emphasis::lit_if(index + 2 == self.symbols()))
        };
        let columns = std::iter::once(Column::new("n".to_owned(), 2.0, Align::End))
            .chain(names.clone().map(|name| Column::new(name, 5.4, Align::End)));
        let table = Table::new(columns.collect(), growth.iter().take(LISTED - 1).enumerate().map(row).collect());

        let looks = [(Colour::Line, Stroke::Solid), (Colour::Accent, Stroke::Solid), (Colour::Flag, Stroke::Dashed)];
        let bits = |kind: usize| {
            (2..).map(f64::from).zip(growth.iter().map(move |counts| counts[kind].to_f64().unwrap_or(1.0).log2()))
        };
        let series = looks.iter().enumerate().map(|(kind, &(colour, stroke))| Series {
            points: bits(kind).collect(),
            colour,
            stroke,
        });
        let axis = Axis::around(t!("shapes-axis-bits"), bits(1).map(|(_, bits)| bits));
        let chart = Chart::new(Axis::counting(t!("axis-alphabet"), CHARTED), axis, series.collect());
        let keys = looks.into_iter().zip(names).map(|((colour, stroke), name)| stroke.key(colour, name));
        let panels = vec![
            Panel::table("counts", t!("shapes-panel-counts"), table).with_stacked_height(330.0),
            Panel::chart("chart", t!("shapes-panel-bits"), chart).with_legend(keys.collect()),
        ];
        self.page(vec![Row::filling(panels)], t!("shapes-counts"), Listing::new(t!("shapes-listing-counts"), 1..=3))
    }
}
