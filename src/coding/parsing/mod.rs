//! Variable-to-fixed codes, which cut a message into phrases and send each as a word of one length.
//!
//! Symbols are known here by rank, from the likeliest. A node's children are always the j likeliest
//! symbols, so stopping at it proves that the next symbol is none of them. Parsing goes on in tree j,
//! whose root lacks them. Tunstall's code stops at leaves only, and has one tree.

pub mod aivf;
mod tree;
pub mod tunstall;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::markov;
use super::sums::suffix_sums;
pub use tree::{ParseTree, ROOT};

#[derive(Debug, Serialize, Deserialize)]
pub struct ParseCode {
    pub trees: Vec<ParseTree>,
    /// The mean number of symbols in a phrase, for each tree and in the long run.
    pub tree_lengths: Vec<f64>,
    pub mean_length: f64,
    /// The stationary probability of each tree.
    pub shares: Vec<f64>,
}

pub struct ParsedPhrase {
    pub tree: usize,
    /// The node whose word is sent. The last phrase may have to run on past the message to reach one.
    pub node: usize,
    /// Its places in the message.
    pub places: Range<usize>,
}

/// Each tree's mean phrase length, and its probabilities of leading to each tree.
fn chain(trees: &[ParseTree], probabilities: &[f64]) -> (Vec<f64>, Vec<Vec<f64>>) {
    let tails = suffix_sums(probabilities);
    let of_tree = |tree: &ParseTree| {
        let reach = tree.node_probabilities(probabilities);
        let mut exits = vec![0.0; trees.len()];
        for (node, reach) in tree.nodes.iter().zip(&reach).filter(|(node, _)| node.word.is_some()) {
            exits[node.next_tree()] += reach * tails[node.next_tree()];
        }
        (reach[1..].iter().sum::<f64>(), exits)
    };
    trees.iter().map(of_tree).unzip()
}

impl ParseCode {
    fn new(trees: Vec<ParseTree>, probabilities: &[f64]) -> Self {
        let (tree_lengths, transitions) = chain(&trees, probabilities);
        let shares = markov::long_run_shares(&transitions);
        let mean_length = shares.iter().zip(&tree_lengths).map(|(share, length)| share * length).sum();
        Self { trees, tree_lengths, mean_length, shares }
    }

    /// Cuts a message of ranks into phrases, by longest match.
    pub fn parse(&self, message: &[usize]) -> Vec<ParsedPhrase> {
        let (mut phrases, mut current, mut end) = (Vec::new(), 0, 0);
        while end < message.len() {
            let (tree, start, mut node) = (&self.trees[current], end, ROOT);
            while let Some(child) = message.get(end).and_then(|&rank| tree.child(node, rank)) {
                (node, end) = (child, end + 1);
            }
            while tree.nodes[node].word.is_none() {
                node = tree.nodes[node].children().start;
            }
            phrases.push(ParsedPhrase { tree: current, node, places: start..end });
            current = tree.nodes[node].next_tree();
        }
        phrases
    }

    /// The most symbols that the encoder reads before it can send a word, a peek included.
    pub fn delay(&self) -> usize {
        self.trees_in_use().map(|tree| self.trees[tree].depth()).max().unwrap_or(0)
    }

    pub fn trees_in_use(&self) -> impl Iterator<Item = usize> {
        (0..self.trees.len()).filter(|&tree| tree == 0 || self.shares[tree] > 0.0)
    }
}

/// The bits in each of `words` words of one length.
pub fn word_bits(words: usize) -> usize {
    words.next_power_of_two().trailing_zeros() as usize
}
