//! The most probable tree model, given the bits so far.
//!
//! A model's posterior is the product of β/(β + 1) over its contexts above the full depth and of
//! 1/(β + 1) over its inner nodes (Willems, Nowbakht and Volf, 2002), so the βs are all it takes.

use super::Context;
use super::tree::{ContextTree, Node, ROOT};

pub struct Model {
    /// From the 0 side of the tree to the 1 side.
    pub contexts: Vec<Context>,
    pub posterior: f64,
}

/// Of equally probable models, the smallest.
pub fn most_probable(tree: &ContextTree) -> Model {
    let mut contexts = Vec::new();
    let posterior = best_below(tree, Some(ROOT), Context::default(), &mut contexts);
    Model { contexts, posterior }
}

fn best_below(tree: &ContextTree, index: Option<usize>, context: Context, contexts: &mut Vec<Context>) -> f64 {
    let node = index.map_or(&Node::UNSEEN, |index| &tree.nodes()[index]);
    let stop = if context.length == tree.depth() { 1.0 } else { node.trust() };
    if stop < 0.5 {
        let before = contexts.len();
        let [zero, one] = [0, 1].map(|older| best_below(tree, node.child(older), context.extended(older), contexts));
        let split = zero * one / (node.beta + 1.0);
        // The margin keeps rounding from breaking an exact tie.
        if split > stop * (1.0 + 1e-9) {
            return split;
        }
        contexts.truncate(before);
    }
    contexts.push(context);
    stop
}
