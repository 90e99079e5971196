//! The most probable model as a table.

use crate::coding::ctw::model::TreeModel;
use crate::coding::ctw::tree::ContextTree;
use crate::lesson::frame::SideTable;
use crate::lesson::shared::number::{quantity, significant};
use crate::scene::drawing::Align;
use crate::scene::extent;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

const MOST_MODEL_ROWS: usize = 200;

/// Each context of the model, its counts, and its estimate of a 1.
fn rows(tree: &ContextTree, model: &TreeModel) -> impl Iterator<Item = [String; 3]> {
    model.contexts.iter().take(extent::reach(MOST_MODEL_ROWS)).map(|&context| {
        let node = tree.tally(context);
        [context.to_string(), super::context_tree::counts(&node), significant(node.estimate())]
    })
}

fn headers() -> [String; 3] {
    [t!("ctw-column-context"), t!("ctw-column-counts"), "Pe(1)".to_owned()]
}

pub fn beside(tree: &ContextTree, model: &TreeModel) -> SideTable {
    let mut rows: Vec<(Option<usize>, Vec<String>)> = rows(tree, model).map(|cells| (None, cells.into())).collect();
    let left_out = model.contexts.len() - rows.len();
    rows.extend((left_out > 0).then(|| (None, vec![t!("more-rows", count = quantity(left_out))])));
    SideTable { title: t!("ctw-table", posterior = significant(model.posterior)), headers: headers().into(), rows }
}

pub fn on_stage(tree: &ContextTree, model: &TreeModel) -> Table {
    let row = |(index, [context, counts, estimate]): (usize, [String; 3])| {
        table::TableRow::new(
            index,
            vec![Cell::Strong(context), Cell::Text(counts), Cell::Text(estimate)],
            Emphasis::Plain,
        )
    };
    let widths = [(0.62 * tree.depth() as f64).max(4.0) + 0.6, 7.5, 4.6];
    let columns = headers().into_iter().zip(widths).map(|(title, ems)| Column::new(title, ems, Align::End)).collect();
    Table { columns, rows: rows(tree, model).enumerate().map(row).collect(), length: model.contexts.len(), reserve: 0 }
}
