//! The most probable tree model as a table: each of its contexts, with its counts and its estimate of a 1.

use super::notation::counts;
use crate::coding::ctw::model::TreeModel;
use crate::coding::ctw::tree::ContextTree;
use crate::lesson::frame::SideTable;
use crate::lesson::number::{quantity, significant};
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, extent};
use crate::wording::t;

/// Only an export lists more contexts than this.
const MOST_ROWS: usize = 200;

/// The table that is beside the stage at every step.
pub fn side_table(tree: &ContextTree, model: &TreeModel) -> SideTable {
    let mut rows: Vec<_> = row_texts(tree, model).map(|cells| (None, cells.to_vec())).collect();
    let left_out = model.contexts.len() - rows.len();
    if left_out > 0 {
        rows.push((None, vec![t!("more-rows", count = quantity(left_out))]));
    }
    SideTable { title: t!("ctw-table", posterior = significant(model.posterior)), headers: headers().into(), rows }
}

/// The table that is on the stage at the last step.
pub fn panel(tree: &ContextTree, model: &TreeModel) -> Panel {
    let mut rows = Vec::new();
    for [context, counts, estimate] in row_texts(tree, model) {
        let cells = vec![Cell::Strong(context), Cell::Text(counts), Cell::Text(estimate)];
        rows.push(TableRow::new(rows.len(), cells, Emphasis::Plain));
    }
    let context_ems = (0.62 * tree.depth() as f64).max(4.0) + 0.6;
    let widths = [context_ems, 7.5, 4.6];
    let columns = headers().into_iter().zip(widths).map(|(title, ems)| Column::new(title, ems, Align::End)).collect();
    Panel::table("model", t!("ctw-panel-model"), Table { columns, rows, length: model.contexts.len(), reserve: 0 })
}

fn headers() -> [String; 3] {
    [t!("ctw-column-context"), t!("ctw-column-counts"), "Pe(1)".to_owned()]
}

/// The texts of each row, in the order of [`headers`].
fn row_texts(tree: &ContextTree, model: &TreeModel) -> impl Iterator<Item = [String; 3]> {
    model.contexts.iter().take(extent::reach(MOST_ROWS)).map(|&context| {
        let tally = tree.tally(context);
        [context.to_string(), counts(&tally), significant(tally.estimate())]
    })
}
