//! One node's weighted probability, worked out in two ways: by CTW's recursion, and as a sum over all its models.
//!
//! The probabilities are those of all the bits that have followed the node's context. They would underflow, so each is
//! kept as its code length, −log₂ of it.

use crate::coding::ctw::Context;
use crate::coding::ctw::model::{TreeModel, all_below};
use crate::coding::ctw::tree::ContextTree;

/// The code length of the sum of the probabilities that have these code lengths.
pub fn length_of_sum(lengths: &[f64]) -> f64 {
    let least = lengths.iter().copied().fold(f64::INFINITY, f64::min);
    least - lengths.iter().map(|length| (least - length).exp2()).sum::<f64>().log2()
}

/// −log₂ Pw, by the recursion.
pub fn weighted_length(tree: &ContextTree, context: Context) -> f64 {
    let own = tree.tally(context).code_length();
    if context.length == tree.depth() {
        return own;
    }
    let children: f64 = [0, 1].iter().map(|&older| weighted_length(tree, context.extended(older))).sum();
    length_of_sum(&[1.0 + own, 1.0 + children])
}

/// Each model of the node's subtree, with the code length of its term 2^−Γ Q(S) in the sum. The model that stops at the
/// node is first. Then come the pairs of the children's models, row by row of those of the 0-child.
pub fn terms(tree: &ContextTree, context: Context) -> Vec<(TreeModel, f64)> {
    let with_prior = |(model, bits): (TreeModel, f64)| {
        let length = model.cost(tree.depth()) as f64 + bits;
        (model, length)
    };
    all_below(tree, context).into_iter().map(with_prior).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coding::ctw::Predictor;
    use crate::coding::source::sample::uniform;

    #[test]
    fn the_recursion_the_sum_over_models_and_the_coders_predictions_agree() {
        for (seed, depth) in (0..30).zip([1, 2, 3].into_iter().cycle()) {
            let mut tree = ContextTree::new(depth, seed);
            let mut predicted = 0.0;
            for bit in uniform(seed).take(10 * seed as usize).map(|draw| u8::from(draw < 0.3)) {
                let one = tree.predict();
                predicted -= if bit == 1 { one } else { 1.0 - one }.log2();
                tree.update(bit);
            }
            assert!((weighted_length(&tree, Context::default()) - predicted).abs() < 1e-9);
            for context in (0..(2 << depth) - 1).map(Context::from_heap_index) {
                let lengths: Vec<f64> = terms(&tree, context).iter().map(|&(_, length)| length).collect();
                assert!((length_of_sum(&lengths) - weighted_length(&tree, context)).abs() < 1e-9);
            }
        }
    }
}
