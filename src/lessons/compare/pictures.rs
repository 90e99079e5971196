//! The table of methods, and beside it a bar for each one's mean length.

use super::run::{CompareRun, MeasuredMethod};
use crate::coding::comparison::{Delay, Measure};
use crate::lesson::number::grouped;
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel};
use crate::wording::t;

fn written_delay(delay: Delay) -> String {
    match delay {
        Delay::Bits(bits) => t!("compare-delay-bits", bits = bits),
        Delay::Digits(digits) => t!("compare-delay-digits", digits = digits),
        Delay::Symbols(symbols) => t!("compare-delay-symbols", symbols = symbols),
        Delay::Unbounded => t!("compare-delay-unbounded"),
    }
}

fn method_cells(method: &MeasuredMethod) -> Vec<Cell> {
    let name = Cell::Link { text: method.name.clone(), address: method.link.clone() };
    match &method.measure {
        None => vec![name, Cell::text("–")],
        Some(Measure { length, delay, size, .. }) => vec![
            name,
            Cell::Strong(format!("{length:.4}")),
            Cell::Text(written_delay(*delay)),
            Cell::Text(size.map_or_else(|| "–".to_owned(), grouped)),
        ],
    }
}

impl CompareRun {
    /// `lit` is the index of the method to highlight.
    pub fn method_panels(&self, lit: Option<usize>) -> Vec<Panel> {
        let mut rows = Vec::new();
        let mut bars = Vec::new();
        for (index, method) in self.methods.iter().enumerate() {
            let is_lit = lit == Some(index);
            rows.push(TableRow::new(index, method_cells(method), Emphasis::lit_if(is_lit)));
            bars.push(Bar { name: method.name.clone(), value: method.length(), is_lit });
        }
        let columns = vec![
            Column::new(t!("column-method"), 9.2, Align::Start),
            Column::new("L".to_owned(), 4.0, Align::End),
            Column::new(t!("compare-column-delay"), 6.4, Align::End),
            Column::new(t!("compare-column-size"), 3.6, Align::End),
        ];
        let table = Table::new(columns, rows).reserving(self.methods.len() + 1);
        let bars = Bars::new(t!("axis-rate", radix = 2), Guide::entropy(self.entropy), bars);
        // A table that is short of room leaves out the rows far from the lit one, but a chart needs a line for every
        // bar.
        let chart_height = 20.0 + 26.0 * self.methods.len() as f64;
        vec![
            Panel::table("table", t!("compare-panel-table"), table).with_share(1.15).hero(),
            Panel::new("chart", t!("panel-against-entropy"), Figure::Bars(bars)).with_least_height(chart_height),
        ]
    }
}
