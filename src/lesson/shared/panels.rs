//! Panels and rows that lessons with a tree have in common.

use crate::scene::tree::Tree;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// A table beside a tree shows this many rows for sure.
pub const ROWS_ON_STAGE: usize = 10;

pub fn tree_panel(id: &'static str, title: String, tree: Tree) -> Panel {
    Panel::tree(id, title, tree).with_stacked_height(290.0)
}

/// A code tree with a list beside it, over another row.
pub fn tree_rows(tree: Tree, beside: Option<Panel>, below: Row) -> Vec<Row> {
    // A wide tree needs the room more than a list does.
    let share = if tree.reserve.leaves > ROWS_ON_STAGE { 1.7 } else { 1.1 };
    let beside =
        beside.map(|panel| panel.with_stacked_height((50.0 + 26.0 * tree.reserve.leaves as f64).clamp(130.0, 310.0)));
    let tree = tree_panel("tree", t!("panel-code-tree"), tree).with_share(share);
    vec![Row::filling(std::iter::once(tree).chain(beside).collect()), below]
}

/// The height of a titled table on a narrow screen.
pub fn list_height(rows: usize) -> f64 {
    (52.0 + 30.0 * rows as f64).min(320.0)
}
