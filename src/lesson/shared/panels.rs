//! The usual arrangement of a lesson that shows a tree. Use it so that a new lesson looks like the others on every
//! screen.

use crate::scene::tree::Tree;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// A table beside a tree has room for at least this many rows.
pub const ROWS_ON_STAGE: usize = 10;

/// A panel for a tree, with the least height that suits a tree.
pub fn tree_panel(id: &'static str, title: String, tree: Tree) -> Panel {
    Panel::tree(id, title, tree).with_least_height(290.0)
}

/// Two rows: a code tree, which is the hero, with an optional list `beside` it, and the row `below`.
///
/// The sizes depend on the number of leaves that the tree reserves.
pub fn tree_rows(tree: Tree, beside: Option<Panel>, below: Row) -> Vec<Row> {
    let leaves = tree.reserve.leaves;
    // A wide tree needs the room more than a list does.
    let share = if leaves > ROWS_ON_STAGE { 1.7 } else { 1.1 };
    let mut panels = vec![tree_panel("tree", t!("panel-code-tree"), tree).with_share(share).hero()];
    if let Some(list) = beside {
        panels.push(list.with_least_height((50.0 + 26.0 * leaves as f64).clamp(130.0, 310.0)));
    }
    vec![Row::filling(panels), below]
}

/// The least height to give a titled table with this many rows.
pub fn list_height(rows: usize) -> f64 {
    (52.0 + 30.0 * rows as f64).min(320.0)
}
