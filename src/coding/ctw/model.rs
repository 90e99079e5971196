//! The tree models that CTW mixes, and how probable each is, given the bits so far.
//!
//! A model's posterior is the product of β/(β + 1) over its contexts above the full depth and of
//! 1/(β + 1) over its inner nodes (Willems, Nowbakht and Volf, 2002), so the βs are all it takes.

use super::Context;
use super::tree::ContextTree;

#[derive(Clone)]
pub struct TreeModel {
    /// From the 0 side of the tree to the 1 side.
    pub contexts: Vec<Context>,
    pub posterior: f64,
}

impl TreeModel {
    /// Γ: its weight in the mix is 2^−Γ.
    pub fn cost(&self, depth: usize) -> usize {
        self.contexts.len() - 1 + self.contexts.iter().filter(|context| context.length < depth).count()
    }
}

/// Every model, from the smallest: 1, 2, 5, 26 and 677 of them at depths 0 to 4. Each comes with −log₂ of
/// the product of its contexts' KT probabilities, which is worked out from the counts alone.
pub fn all(tree: &ContextTree) -> Vec<(TreeModel, f64)> {
    let mut models = all_below(tree, Context::default());
    models.sort_by_key(|(model, _)| model.contexts.len());
    models
}

fn all_below(tree: &ContextTree, context: Context) -> Vec<(TreeModel, f64)> {
    let [stop, go_on] = choice(tree, context);
    let mut models = vec![(TreeModel { contexts: vec![context], posterior: stop }, tree.tally(context).code_length())];
    if context.length < tree.depth() {
        let [zeros, ones] = [0, 1].map(|older| all_below(tree, context.extended(older)));
        for (zero, zero_bits) in &zeros {
            models.extend(ones.iter().map(|(one, one_bits)| {
                let contexts = [&zero.contexts[..], &one.contexts].concat();
                (TreeModel { contexts, posterior: go_on * zero.posterior * one.posterior }, zero_bits + one_bits)
            }));
        }
    }
    models
}

/// Of equally probable models, the smallest.
pub fn most_probable(tree: &ContextTree) -> TreeModel {
    let mut contexts = Vec::new();
    let posterior = best_below(tree, Context::default(), &mut contexts);
    TreeModel { contexts, posterior }
}

fn best_below(tree: &ContextTree, context: Context, contexts: &mut Vec<Context>) -> f64 {
    let [stop, go_on] = choice(tree, context);
    if stop < 0.5 {
        let before = contexts.len();
        let [zero, one] = [0, 1].map(|older| best_below(tree, context.extended(older), contexts));
        let split = zero * one * go_on;
        // The margin keeps rounding from breaking an exact tie.
        if split > stop * (1.0 + 1e-9) {
            return split;
        }
        contexts.truncate(before);
    }
    contexts.push(context);
    stop
}

/// The posteriors that a model which reaches this context stops there, and goes on.
fn choice(tree: &ContextTree, context: Context) -> [f64; 2] {
    let tally = tree.tally(context);
    if context.length == tree.depth() { [1.0, 0.0] } else { [tally.own_weight(), 1.0 / (tally.beta + 1.0)] }
}
