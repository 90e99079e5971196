//! Huffman's code: the prefix code with the least mean length.
//!
//! # Construction
//!
//! Start with one node for each symbol. Merge the two lightest nodes into one, whose weight is the sum of theirs, and
//! repeat until one node is left. The list of nodes after each merge is called a *reduced source*:
//!
//! ```text
//! d .4    d .4        ((a c) b) .6    root 1         a 000
//! b .3    (a c) .3    d .4                           b 01
//! a .2    b .3                                       c 001
//! c .1                                               d 1
//! ```
//!
//! The heavier node of each merge gets the digit 0. A merge puts one more digit on every symbol below it, so the mean
//! length is the sum of the merged weights: L = .3 + .6 + 1 = 1.9.
//!
//! # Why it is optimal
//!
//! In some optimal tree the two lightest symbols are siblings, because swapping them with the deepest pair of siblings
//! cannot make the code longer. Any such tree costs what its tree for the reduced source costs, plus the weight of that
//! pair. So the invariant is that an optimal tree for the reduced source, with the merges so far hung below it, is
//! optimal for the whole source.
//!
//! # More digits, and ties
//!
//! With K digits, each merge takes the K lightest nodes. Dummy symbols of weight 0 are added until the merges come out
//! even. They all go into the first merge, where the unused codewords waste least.
//!
//! Weights are exact. Of equal symbols, the later is merged first, and [`HuffmanTies`] settles the other ties. A tie
//! can change the lengths of the codewords, but never their mean.
//!
//! The source is Huffman (1952), *A method for the construction of minimum-redundancy codes*.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::forest::Forest;
use super::labels::BranchLabels;
use super::{canonical, package_merge};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::Source;

/// The optimal binary prefix code. A source of one symbol gets the codeword `0`.
#[must_use]
pub fn huffman(source: &Source) -> TreeCode {
    huffman_with_radix(source, Radix::BINARY)
}

/// The optimal prefix code over `radix` digits. Of all such codes, it has the least varied lengths.
///
/// ```
/// let ternary = bitgrove::Radix::new(3).unwrap();
/// let code = bitgrove::huffman_with_radix(&"4 3 2 1".parse()?, ternary);
/// let lengths: Vec<usize> = code.trees()[0].iter().map(|word| word.digits().len()).collect();
/// assert_eq!(lengths, [1, 1, 2, 2]);
/// # Ok::<(), bitgrove::SourceError>(())
/// ```
#[must_use]
pub fn huffman_with_radix(source: &Source, radix: Radix) -> TreeCode {
    construct(source, radix, HuffmanTies::Symbols).code(radix)
}

/// Which of two nodes of equal weight is merged first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HuffmanTies {
    /// A symbol goes before a merged node, and an older merged node before a newer. This gives the least varied
    /// lengths.
    Symbols,
    /// A merged node goes before a symbol, and a newer merged node before an older.
    Merged,
}

impl HuffmanTies {
    /// The value of `ties` in a link or a request, for each rule. The first is the default.
    pub const NAMED: [(&'static str, Self); 2] = [("symbols", Self::Symbols), ("merged", Self::Merged)];

    /// Of two nodes of equal weight, the one with the lower key is merged first. Nodes are numbered as in [`Forest`].
    pub fn key(self, node: usize, leaves: usize) -> isize {
        let is_merged = node >= leaves;
        if is_merged && self == Self::Symbols { node as isize } else { -(node as isize) }
    }
}

/// All the choices that decide the codewords of a Huffman code.
#[derive(Clone, Copy)]
pub struct HuffmanStyle {
    pub radix: Radix,
    pub ties: HuffmanTies,
    pub labels: BranchLabels,
    /// Whether the tree gives only the lengths, and the words are then the [`canonical`] ones.
    pub is_canonical: bool,
    /// The most bits that a word may have. It needs a binary code, and must be at least
    /// [`package_merge::least_limit`].
    pub max_length: Option<usize>,
}

impl HuffmanStyle {
    /// The limit on the length, if Huffman's own code has a word that is longer.
    pub fn broken_limit(self, own_code: &TreeCode) -> Option<usize> {
        self.max_length.filter(|&limit| own_code.word_lengths().iter().any(|&length| length > limit))
    }

    /// The code that comes of the source's forest. Package-merge finds only lengths, so where it is needed the words
    /// are canonical.
    pub fn code(self, source: &Source, forest: &Forest) -> TreeCode {
        let own_code = forest.code(self.radix);
        match self.broken_limit(&own_code) {
            Some(limit) => canonical::code(&package_merge::lengths(source, limit), self.radix),
            None if self.is_canonical => canonical::code(&own_code.word_lengths(), self.radix),
            None => self.labels.relabel(own_code),
        }
    }
}

/// Builds Huffman's tree. Each merge lists its children from the heaviest down.
pub fn construct(source: &Source, radix: Radix, ties: HuffmanTies) -> Forest {
    let forest = leaves_of(source, radix);
    let roots: Vec<usize> = (0..forest.leaves()).collect();
    complete(forest, &roots, radix, ties)
}

/// The forest before any merge: the symbols, and as many dummies as the radix needs.
pub fn leaves_of(source: &Source, radix: Radix) -> Forest {
    Forest::new(source.weights(), dummy_count(source.len(), radix))
}

/// Merges the `roots` of a forest by Huffman's rule, however they came about, until one tree is left.
pub fn complete(mut forest: Forest, roots: &[usize], radix: Radix, ties: HuffmanTies) -> Forest {
    let leaves = forest.leaves();
    let entry = |forest: &Forest, node: usize| Reverse((forest.weights[node].clone(), ties.key(node, leaves), node));
    let mut queue: BinaryHeap<_> = roots.iter().map(|&node| entry(&forest, node)).collect();
    while queue.len() > 1 {
        let mut children = Vec::new();
        while children.len() < radix.get()
            && let Some(Reverse((_, _, lightest))) = queue.pop()
        {
            children.push(lightest);
        }
        children.reverse();
        let parent = forest.merge(children);
        queue.push(entry(&forest, parent));
    }
    forest
}

/// Each merge removes K − 1 nodes and the last must leave one, so the leaves must be one more than a multiple of K − 1.
fn dummy_count(symbols: usize, radix: Radix) -> usize {
    let leaves = (symbols - 1).next_multiple_of(radix.get() - 1) + 1;
    leaves - symbols
}

/// The nodes that are left after `done` merges, from the heaviest down. The last K of them are merged next.
pub fn reduced_source(forest: &Forest, done: usize) -> Vec<usize> {
    if done == forest.merges.len() {
        return vec![forest.root()];
    }
    // Nodes leave the queue from the lightest up, so the remaining merges, read backwards, list them from the
    // heaviest down.
    let heaviest_first = forest.merges[done..].iter().rev().flatten().copied();
    let nodes_made = forest.leaves() + done;
    heaviest_first.filter(|&node| node < nodes_made).collect()
}
