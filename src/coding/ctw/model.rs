//! The tree models that CTW mixes, and how probable each is, given the bits so far.
//!
//! A model is a set of contexts that are the leaves of a subtree of the context tree. Given that a model reaches a
//! node, it stops there with the posterior probability β / (β + 1), and splits with 1 / (β + 1). At the full depth it
//! must stop. A model's posterior is the product of those factors over its nodes, so the βs are all that is needed
//! (Willems, Nowbakht and Volf, 2002).

use super::Context;
use super::tree::ContextTree;

/// A model, with its posterior probability.
#[derive(Clone)]
pub struct TreeModel {
    /// Its leaves, from the 0 side of the tree to the 1 side.
    pub contexts: Vec<Context>,
    pub posterior: f64,
}

impl TreeModel {
    /// Γ, the bits that describe the model: one for each of its nodes above the full depth. Its weight in the mix is
    /// 2^−Γ.
    pub fn cost(&self, depth: usize) -> usize {
        self.contexts.len() - 1 + self.contexts.iter().filter(|context| context.length < depth).count()
    }
}

/// Every model, from the smallest up. There are 1, 2, 5, 26 and 677 of them at depths 0 to 4. Each comes with the bits
/// that it would have spent on the message, which is −log₂ of the product of its contexts' Pe.
pub fn all(tree: &ContextTree) -> Vec<(TreeModel, f64)> {
    let mut models = all_below(tree, Context::default());
    models.sort_by_key(|(model, _)| model.contexts.len());
    models
}

/// Every model of the subtree at `context`, with posteriors that assume that the model reaches that node.
pub fn all_below(tree: &ContextTree, context: Context) -> Vec<(TreeModel, f64)> {
    let [stop, split] = stop_or_split(tree, context);
    let mut models = vec![(TreeModel { contexts: vec![context], posterior: stop }, tree.tally(context).code_length())];
    if context.length < tree.depth() {
        let [zeros, ones] = [0, 1].map(|older| all_below(tree, context.extended(older)));
        for (zero, zero_bits) in &zeros {
            for (one, one_bits) in &ones {
                let contexts = [&zero.contexts[..], &one.contexts].concat();
                let posterior = split * zero.posterior * one.posterior;
                models.push((TreeModel { contexts, posterior }, zero_bits + one_bits));
            }
        }
    }
    models
}

/// The model with the greatest posterior. Of equally probable models, it is the smallest.
pub fn most_probable(tree: &ContextTree) -> TreeModel {
    let mut contexts = Vec::new();
    let posterior = best_below(tree, Context::default(), &mut contexts);
    TreeModel { contexts, posterior }
}

/// Adds the leaves of the best model of the subtree at `context` to `contexts`, and returns that model's posterior.
fn best_below(tree: &ContextTree, context: Context, contexts: &mut Vec<Context>) -> f64 {
    let [stop, split] = stop_or_split(tree, context);
    // If stopping has half of the probability, no model that splits can have more.
    if stop < 0.5 {
        let before = contexts.len();
        let [zero, one] = [0, 1].map(|older| best_below(tree, context.extended(older), contexts));
        let best_split = zero * one * split;
        // The margin keeps rounding from breaking an exact tie.
        if best_split > stop * (1.0 + 1e-9) {
            return best_split;
        }
        contexts.truncate(before);
    }
    contexts.push(context);
    stop
}

/// For a model that reaches this context, the posterior probabilities that it stops there and that it splits.
fn stop_or_split(tree: &ContextTree, context: Context) -> [f64; 2] {
    let tally = tree.tally(context);
    if context.length == tree.depth() { [1.0, 0.0] } else { [tally.own_weight(), 1.0 / (tally.beta + 1.0)] }
}
