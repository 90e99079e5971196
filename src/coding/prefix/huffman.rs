//! Huffman's construction (1952): merge the two lightest nodes until one is left.
//!
//! Weights are exact. Of equal weights, symbols are merged before merged nodes, later symbols
//! before earlier ones, and older merged nodes before newer. That gives the least varied lengths.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use num_bigint::BigUint;

use crate::coding::code::{Codeword, TreeCode};
use crate::coding::source::Source;

/// The optimal prefix code. A source of one symbol gets the codeword `0`.
#[must_use]
pub fn huffman(source: &Source) -> TreeCode {
    Construction::new(source).code()
}

/// Nodes are known by index: first the n symbols, then one node for each merge.
pub struct Construction {
    pub weights: Vec<BigUint>,
    /// Each merge's children: the heavier, which gets a 0, and the lighter.
    pub merges: Vec<[usize; 2]>,
}

impl Construction {
    pub fn new(source: &Source) -> Self {
        let symbols = source.len();
        let mut weights = source.weights().to_vec();
        let mut merges = Vec::new();
        let mut queue: BinaryHeap<Reverse<(BigUint, usize, usize)>> = weights
            .iter()
            .enumerate()
            .map(|(node, weight)| Reverse((weight.clone(), symbols - 1 - node, node)))
            .collect();
        while let (Some(Reverse((light, _, lighter))), Some(Reverse((heavy, _, heavier)))) = (queue.pop(), queue.pop())
        {
            let (node, weight) = (weights.len(), light + heavy);
            queue.push(Reverse((weight.clone(), node, node)));
            weights.push(weight);
            merges.push([heavier, lighter]);
        }
        Self { weights, merges }
    }

    pub fn symbols(&self) -> usize {
        self.merges.len() + 1
    }

    /// The nodes left after `done` merges, heaviest first: the last two are merged next.
    pub fn reduced_source(&self, done: usize) -> Vec<usize> {
        if done == self.merges.len() {
            return vec![self.weights.len() - 1];
        }
        // Nodes leave the queue in rising order, so later merges list them in falling order.
        self.merges[done..].iter().rev().flatten().copied().filter(|&node| node < self.symbols() + done).collect()
    }

    /// Each symbol's digits after `done` merges, which are the end of its codeword.
    pub fn endings(&self, done: usize) -> Vec<Vec<u8>> {
        let mut words = vec![Vec::new(); self.symbols() + done];
        for (merge, children) in self.merges[..done].iter().enumerate().rev() {
            let above = std::mem::take(&mut words[self.symbols() + merge]);
            for (digit, &child) in (0..).zip(children) {
                words[child] = [above.as_slice(), &[digit]].concat();
            }
        }
        words.truncate(self.symbols());
        words
    }

    pub fn code(&self) -> TreeCode {
        let words = if self.merges.is_empty() { vec![vec![0]] } else { self.endings(self.merges.len()) };
        TreeCode::new(vec![words.into_iter().map(|digits| Codeword { digits, next: 0 }).collect()])
    }
}
