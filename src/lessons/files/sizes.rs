//! The table of sizes, and the chart beside it.

use super::FilesRun;
use super::entry::{Entry, Outcome};
use crate::lesson::shared::number::grouped;
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row};
use crate::wording::t;

impl FilesRun {
    pub(super) fn sizes(&self, chosen: Option<usize>) -> Row {
        let rate = |entry: &Entry| self.rate(entry.size()?);
        let row = |(index, entry): (usize, &Entry)| {
            let size = match (&entry.outcome, entry.size()) {
                (_, Some(size)) => grouped(size),
                (Outcome::Waiting, _) => "…".to_owned(),
                (Outcome::Failed(_), _) => t!("files-too-large"),
                _ => "–".to_owned(),
            };
            let rate = rate(entry).map_or(Cell::Empty, |rate| Cell::Strong(format!("{rate:.3}")));
            table::TableRow::new(
                index,
                vec![Cell::text(&entry.name), Cell::Text(size), rate],
                Emphasis::lit_if(chosen == Some(index)),
            )
        };
        let columns = vec![
            Column::new(t!("column-method"), 11.0, Align::Start),
            Column::new(t!("files-column-bytes"), 6.2, Align::End),
            Column::new(t!("files-column-rate"), 5.0, Align::End),
        ];
        let rows = self.entries.iter().enumerate().map(row).collect();
        let table = Table::new(columns, rows).reserving(self.entries.len() + 1);

        let bar = |(index, entry): (usize, &Entry)| Bar {
            name: entry.name.clone(),
            value: rate(entry),
            is_lit: chosen == Some(index),
        };

        let bars = Bars {
            axis_label: t!("axis-byte-rate"),
            base: Guide::zero(),
            guide: self.counted.as_ref().map(|&(entropy, _)| Guide::entropy(entropy)),
            reach: self.counted.as_ref().map_or(8.0, |&(entropy, _)| entropy + 0.5),
            rows: self.entries.iter().enumerate().map(bar).collect(),
        };
        let panels = vec![
            Panel::table("sizes", String::new(), table),
            Panel::new("bars", String::new(), Figure::Bars(bars)).stacking_last(),
        ];
        Row::fixed(300.0, panels)
    }
}
