//! What is worked out once for a source, and then read by every step.

use num_bigint::BigUint;

use super::steps::HuTuckerStep;
use crate::coding::prefix::hu_tucker::{best_partners, row_after};
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;

/// In both trees the symbols are the first nodes, and each merge adds one more node.
pub struct HuTuckerRun {
    /// The finished code, with its alphabet and its tree.
    pub finished: FinishedCode,
    /// The first tree, whose symbols may be out of order.
    pub combined: ForestView,
    /// The ordered tree, in which each symbol is on the same level as in the first.
    pub rebuilt: ForestView,
    /// The level of each node of the ordered tree. The root is on level 0.
    pub levels: Vec<usize>,
    pub steps: Vec<HuTuckerStep>,
    /// The average codeword length of Huffman's code for the same source.
    pub huffman_length: f64,
}

impl HuTuckerRun {
    /// The node that a merge makes, in either tree.
    pub fn node_made_by(&self, merge: usize) -> usize {
        self.finished.alphabet.len() + merge
    }

    /// The two nodes that a merge of the first tree combines.
    pub fn combined_pair(&self, merge: usize) -> [usize; 2] {
        let children = &self.combined.forest.merges[merge];
        [children[0], children[1]]
    }

    /// The pairs that a merge of the first tree chooses from: each node with the best partner to its left.
    pub fn candidate_pairs(&self, merge: usize) -> Vec<[usize; 2]> {
        let forest = &self.combined.forest;
        let row = row_after(forest, merge);
        best_partners(forest, &row).map(|(left, right)| [row[left], row[right]]).collect()
    }

    /// The total weight of two nodes of the first tree.
    pub fn pair_weight(&self, [left, right]: [usize; 2]) -> BigUint {
        let weights = &self.combined.forest.weights;
        &weights[left] + &weights[right]
    }
}
