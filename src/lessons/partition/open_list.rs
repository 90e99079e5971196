//! OPEN as a table.

use super::instant::Instant;
use crate::lesson::question::ROWS_IN_SIGHT;
use crate::scene::drawing::Align;
use crate::scene::extent;
use crate::scene::table::{self, Cell, Column, RowArrival, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// More rows than a screen has room for.
const HEAD_ROWS: usize = 32;
/// A row holds all its node's intervals, so even a file stops here.
const MOST_ROWS: usize = 10_000;

impl Instant<'_> {
    /// The node in hand, and under it OPEN: its head, and where the new child landed.
    pub fn open_list(&self) -> Table {
        let row = |index: usize, node: usize| {
            let (g, f) = (self.search.nodes[node].g, self.search.nodes[node].f);
            // A marked row far down could crowd the answer out of sight.
            let is_new = self.child == Some(node) && !(self.is_mixed && index > ROWS_IN_SIGHT);
            table::TableRow {
                id: node,
                index,
                cells: vec![
                    match index {
                        0 => Cell::Text(t!("partition-out")),
                        ..=ROWS_IN_SIGHT if self.is_mixed => Cell::text("?"),
                        _ => Cell::text(index),
                    },
                    Cell::Strong(format!("#{node}")),
                    Cell::Strip(self.run.given_spans(self.search.state, &self.search.taken(node))),
                    Cell::Text(format!("{g:.4}")),
                    Cell::Text(format!("{:.4}", f - g)),
                    Cell::Strong(format!("{f:.4}")),
                ],
                emphasis: match index {
                    0 => Emphasis::Lit,
                    _ if is_new => Emphasis::Flagged,
                    _ => Emphasis::Plain,
                },
                arrival: if is_new { RowArrival::FromTop } else { RowArrival::InPlace },
            }
        };
        let empty_hand = table::TableRow { id: usize::MAX, ..table::TableRow::new(0, Vec::new(), Emphasis::Plain) };
        let mut rows = vec![if self.is_in_hand() { row(0, self.node) } else { empty_hand }];
        let landing = self.child.and_then(|child| self.rank_of(child)).unwrap_or(0);
        let head = extent::reach(HEAD_ROWS).min(MOST_ROWS);
        let ranks = (1..=self.open.len()).filter(|&rank| rank <= head || rank.abs_diff(landing) <= 1);
        rows.extend(ranks.map(|rank| row(rank, self.open[rank - 1])));

        let id_ems = 0.62 * self.search.nodes.len().to_string().len() as f64;
        let columns = vec![
            Column::new(String::new(), id_ems.max(1.8) + 0.5, Align::End),
            Column::new(t!("partition-column-node"), id_ems.max(1.8) + 1.4, Align::End),
            Column::new(t!("partition-column-given"), 3.8, Align::Middle),
            Column::new("g".to_owned(), 3.9, Align::End),
            Column::new("h".to_owned(), 3.9, Align::End),
            Column::new("f".to_owned(), 3.9, Align::End),
        ];
        Table { columns, rows, length: self.open.len() + 1, reserve: HEAD_ROWS }
    }
}
