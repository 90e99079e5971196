//! The panels of a code's trees, with titles that use this lesson's L₀ and L₁. Later lessons use them too.

use crate::lesson::number::decimals;
use crate::lesson::shared::code_view::{self, tree_name};
use crate::scene::Panel;
use crate::scene::formula::subscript;
use crate::scene::tree::Tree;

/// As [`code_view::tree_panels`]. The titles of two trees are short, so that a phone has room for them side by side.
pub fn titled_trees(trees: Vec<Tree>, lengths: &[f64]) -> Vec<Panel> {
    let mut panels = code_view::tree_panels(trees, lengths);
    if panels.len() == 2 {
        for (tree, panel) in panels.iter_mut().enumerate() {
            panel.title = format!("{}: L{} = {}", tree_name(tree), subscript(tree), decimals(lengths[tree]));
        }
    }
    panels
}
