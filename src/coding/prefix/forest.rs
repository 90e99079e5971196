//! A tree that is built from the leaves up, kept as the list of its merges.
//!
//! Huffman's construction and its relatives start with one leaf for each symbol, and merge nodes until one is left.
//! Since the merges are kept in order, a lesson can show the forest as it stood after any number of them.

use num_bigint::BigUint;

use super::labels::BranchLabels;
use crate::coding::code::{Radix, TreeCode};

/// Nodes are known by their indices. The symbols come first, then any dummy leaves, and then one node for each merge.
#[derive(Clone)]
pub struct Forest<Weight = BigUint> {
    /// The number of symbols.
    pub symbols: usize,
    /// The weight of each node.
    pub weights: Vec<Weight>,
    /// The children of each merged node, in the order of the digits that lead to them.
    pub merges: Vec<Vec<usize>>,
}

impl Forest {
    /// One leaf for each weight, and then `dummies` leaves of weight 0.
    pub fn new(weights: &[BigUint], dummies: usize) -> Self {
        let leaves = weights.iter().cloned().chain(std::iter::repeat_n(BigUint::ZERO, dummies));
        Self { symbols: weights.len(), weights: leaves.collect(), merges: Vec::new() }
    }

    /// Makes a parent for these nodes, whose weight is the sum of theirs, and returns it.
    pub fn merge(&mut self, children: Vec<usize>) -> usize {
        self.weights.push(children.iter().map(|&child| &self.weights[child]).sum());
        self.merges.push(children);
        self.root()
    }

    /// The sum of the weights that the merges have made. For a finished tree, that is L times the total weight.
    pub fn merged_weight(&self) -> BigUint {
        self.weights[self.leaves()..].iter().sum()
    }
}

impl<Weight> Forest<Weight> {
    /// The number of leaves, dummies included.
    pub fn leaves(&self) -> usize {
        self.weights.len() - self.merges.len()
    }

    /// The newest node, which is the root once all merges are made.
    pub fn root(&self) -> usize {
        self.weights.len() - 1
    }

    /// The children of a node that is not a leaf, in the order of their digits.
    pub fn children(&self, node: usize) -> &[usize] {
        &self.merges[node - self.leaves()]
    }

    /// For each symbol, the digits that the first `done` merges give it. The tree grows upwards, so these are the last
    /// digits of its codeword.
    pub fn codeword_suffixes(&self, done: usize) -> Vec<Vec<u8>> {
        let mut words = vec![Vec::new(); self.leaves() + done];
        for (merge, children) in self.merges[..done].iter().enumerate().rev() {
            let above = std::mem::take(&mut words[self.leaves() + merge]);
            for (digit, &child) in (0..).zip(children) {
                words[child] = [above.as_slice(), &[digit]].concat();
            }
        }
        words.truncate(self.symbols);
        words
    }

    /// The codeword of every node of the finished tree, be it a leaf or not. The root's is empty.
    pub fn node_words(&self, labels: BranchLabels, radix: Radix) -> Vec<Vec<u8>> {
        let mut words = vec![Vec::new(); self.weights.len()];
        for (merge, children) in self.merges.iter().enumerate().rev() {
            for (digit, &child) in (0..).zip(children) {
                words[child] = [words[self.leaves() + merge].as_slice(), &[labels.digit(digit, radix)]].concat();
            }
        }
        words
    }

    /// The prefix code of the finished tree.
    pub fn code(&self, radix: Radix) -> TreeCode {
        TreeCode::prefix(self.codeword_suffixes(self.merges.len()), radix)
    }
}
