//! Trees that are built from the leaves up, one merge at a time.

use num_bigint::BigUint;

use crate::coding::code::{Radix, TreeCode};

/// Nodes are known by index: first the symbols, then any dummy leaves, then one node for each merge.
#[derive(Clone)]
pub struct Forest<Weight = BigUint> {
    pub symbols: usize,
    pub weights: Vec<Weight>,
    /// Each merge's children, by digit.
    pub merges: Vec<Vec<usize>>,
}

impl Forest {
    pub fn new(weights: &[BigUint], dummies: usize) -> Self {
        let leaves = weights.iter().cloned().chain(std::iter::repeat_n(BigUint::ZERO, dummies));
        Self { symbols: weights.len(), weights: leaves.collect(), merges: Vec::new() }
    }

    /// Returns the new node.
    pub fn merge(&mut self, children: Vec<usize>) -> usize {
        self.weights.push(children.iter().map(|&child| &self.weights[child]).sum());
        self.merges.push(children);
        self.root()
    }
}

impl<Weight> Forest<Weight> {
    /// Symbols and dummies.
    pub fn leaves(&self) -> usize {
        self.weights.len() - self.merges.len()
    }

    /// The newest node, which is the root once all merges are made.
    pub fn root(&self) -> usize {
        self.weights.len() - 1
    }

    /// By digit; `node` is not a leaf.
    pub fn children(&self, node: usize) -> &[usize] {
        &self.merges[node - self.leaves()]
    }

    /// Each symbol's digits after `done` merges, which are the end of its codeword.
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

    pub fn code(&self, radix: Radix) -> TreeCode {
        TreeCode::prefix(self.codeword_suffixes(self.merges.len()), radix)
    }
}
