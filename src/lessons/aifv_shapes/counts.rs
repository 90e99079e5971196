//! A table and a chart of how the numbers of shapes grow with the number of symbols.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::coding::aifv::shapes::PathCounts;
use crate::lesson::number::grouped;
use crate::scene::Panel;
use crate::scene::chart::{Axis, Chart, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::wording::t;

const MOST_SYMBOLS_IN_TABLE: usize = 12;
const MOST_SYMBOLS_IN_CHART: usize = 32;

/// How many shapes each kind of tree can have, with so many symbols.
struct ShapeCounts {
    symbols: usize,
    huffman: BigUint,
    t0: BigUint,
    t1: BigUint,
}

/// The counts for two symbols and more. They are worked out only once.
fn shape_counts() -> &'static [ShapeCounts] {
    static COUNTS: OnceLock<Vec<ShapeCounts>> = OnceLock::new();
    COUNTS.get_or_init(|| {
        let without_masters = PathCounts::new(MOST_SYMBOLS_IN_CHART, false);
        let with_masters = PathCounts::new(MOST_SYMBOLS_IN_CHART, true);
        let counts_for = |symbols: usize| ShapeCounts {
            symbols,
            huffman: without_masters.shapes(symbols).clone(),
            t0: with_masters.shapes(symbols).clone(),
            // T1 has the shapes of T0, except for those with a master on the root.
            t1: with_masters.shapes(symbols) - with_masters.shapes(symbols - 1),
        };
        (2..=MOST_SYMBOLS_IN_CHART).map(counts_for).collect()
    })
}

fn tree_names() -> [String; 3] {
    [t!("method-huffman"), "T₀".to_owned(), "T₁".to_owned()]
}

/// The row for `lit_symbols` symbols is lit.
pub fn table(lit_symbols: usize) -> Panel {
    let row = |(index, counts): (usize, &ShapeCounts)| {
        let mut cells = vec![Cell::Strong(counts.symbols.to_string())];
        cells.extend([&counts.huffman, &counts.t0, &counts.t1].map(grouped).map(Cell::Text));
        TableRow::new(index, cells, Emphasis::lit_if(counts.symbols == lit_symbols))
    };
    let listed = shape_counts().iter().take_while(|counts| counts.symbols <= MOST_SYMBOLS_IN_TABLE);
    let mut columns = vec![Column::new("n".to_owned(), 2.0, Align::End)];
    columns.extend(tree_names().map(|name| Column::new(name, 5.4, Align::End)));
    let table = Table::new(columns, listed.enumerate().map(row).collect());
    Panel::table("counts", t!("shapes-panel-counts"), table).with_least_height(330.0)
}

/// The number of bits that it takes to name a shape, against the number of symbols.
pub fn chart() -> Panel {
    let huffman = Series { points: bits(|counts| &counts.huffman), colour: Colour::Line, stroke: Stroke::Solid };
    let t0 = Series { points: bits(|counts| &counts.t0), colour: Colour::Accent, stroke: Stroke::Solid };
    let t1 = Series { points: bits(|counts| &counts.t1), colour: Colour::Flag, stroke: Stroke::Dashed };
    let bits_axis = Axis::around(t!("shapes-axis-bits"), t0.points.iter().map(|&(_, bits)| bits));
    let series = vec![huffman, t0, t1];
    let keys = series.iter().zip(tree_names()).map(|(series, name)| series.stroke.key(series.colour, name)).collect();
    let chart = Chart::new(Axis::counting(t!("axis-alphabet"), MOST_SYMBOLS_IN_CHART), bits_axis, series);
    Panel::chart("chart", t!("shapes-panel-bits"), chart).with_legend(keys)
}

/// The points (n, log₂ count) for the kind of tree that `count` picks.
fn bits(count: fn(&ShapeCounts) -> &BigUint) -> Vec<(f64, f64)> {
    let point = |counts: &ShapeCounts| (counts.symbols as f64, count(counts).to_f64().unwrap_or(1.0).log2());
    shape_counts().iter().map(point).collect()
}
