//! The most probable model as a table.

use super::instant::Instant;
use crate::coding::ctw::tree::{Node, ROOT};
use crate::lessons::frame::SideTable;
use crate::lessons::shared::number::significant;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Arrival, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

const MOST_MODEL_ROWS: usize = 200;

impl Instant<'_> {
    /// Each context of the best model, its counts, and its estimate of a 1.
    fn model_rows(&self) -> impl Iterator<Item = [String; 3]> {
        self.model.contexts.iter().take(MOST_MODEL_ROWS).map(|context| {
            let index = (0..context.length)
                .try_fold(ROOT, |node, age| self.tree.nodes()[node].child((context.bits >> age & 1) as u8));
            let node = index.map_or(Node::UNSEEN, |index| self.tree.nodes()[index]);
            [context.to_string(), super::context_tree::counts(&node), significant(node.estimate())]
        })
    }

    fn model_headers() -> [String; 3] {
        [t!("ctw-column-context"), t!("ctw-column-counts"), "Pe(1)".to_owned()]
    }

    pub fn model_table(&self) -> SideTable {
        let mut rows: Vec<(Option<usize>, Vec<String>)> = self.model_rows().map(|cells| (None, cells.into())).collect();
        let left_out = self.model.contexts.len() - rows.len();
        rows.extend((left_out > 0).then(|| (None, vec![t!("more-rows", count = left_out)])));
        SideTable {
            title: t!("ctw-table", posterior = significant(self.model.posterior)),
            headers: Self::model_headers().into(),
            rows,
        }
    }

    pub fn model_on_stage(&self) -> Table {
        let row = |(index, [context, counts, estimate]): (usize, [String; 3])| table::Row {
            id: index,
            index,
            cells: vec![Cell::Strong(context), Cell::Text(counts), Cell::Text(estimate)],
            emphasis: Emphasis::Plain,
            arrival: Arrival::InPlace,
        };
        let widths = [(0.62 * self.tree.depth() as f64).max(4.0) + 0.6, 7.5, 4.6];
        let columns = Self::model_headers()
            .into_iter()
            .zip(widths)
            .map(|(title, ems)| Column::new(title, ems, Align::End))
            .collect();
        Table {
            columns,
            rows: self.model_rows().enumerate().map(row).collect(),
            length: self.model.contexts.len(),
            reserve: 0,
        }
    }
}
