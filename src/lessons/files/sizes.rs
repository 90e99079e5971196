//! The table of each method's compressed size, and beside it a bar for each one's bits per byte.

use super::methods::{MethodOutcome, MethodRow};
use super::run::FilesRun;
use crate::lesson::number::grouped;
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel};
use crate::wording::t;

fn written_size(row: &MethodRow) -> String {
    match row.outcome {
        MethodOutcome::Waiting => "…".to_owned(),
        MethodOutcome::Failed(_) => t!("files-too-large"),
        _ => row.size().map_or_else(|| "–".to_owned(), grouped),
    }
}

impl FilesRun {
    /// The table and the bars. `lit` is the index of the method to highlight.
    pub fn size_panels(&self, lit: Option<usize>) -> [Panel; 2] {
        let mut table_rows = Vec::new();
        let mut bars = Vec::new();
        for (index, row) in self.results.rows.iter().enumerate() {
            let is_lit = lit == Some(index);
            let rate = self.rate(row);
            let rate_cell = rate.map_or(Cell::Empty, |rate| Cell::Strong(format!("{rate:.3}")));
            let cells = vec![Cell::text(&row.name), Cell::Text(written_size(row)), rate_cell];
            table_rows.push(TableRow::new(index, cells, Emphasis::lit_if(is_lit)));
            bars.push(Bar { name: row.name.clone(), value: rate, is_lit });
        }
        let columns = vec![
            Column::new(t!("column-method"), 11.0, Align::Start),
            Column::new(t!("files-column-bytes"), 6.2, Align::End),
            Column::new(t!("files-column-rate"), 5.0, Align::End),
        ];
        let table = Table::new(columns, table_rows).reserving(self.results.rows.len() + 1);
        let entropy = self.results.entropy();
        let chart = Bars {
            axis_label: t!("axis-byte-rate"),
            base: Guide::zero(),
            guide: entropy.map(Guide::entropy),
            reach: entropy.map_or(8.0, |entropy| entropy + 0.5),
            rows: bars,
        };
        [Panel::table("sizes", String::new(), table), Panel::new("bars", String::new(), Figure::Bars(chart))]
    }
}
