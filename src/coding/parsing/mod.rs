//! Variable-to-fixed codes, which cut a message into phrases and send each as a codeword of one fixed length.
//!
//! The phrases are the paths of a *parse tree*, whose edges are symbols. The encoder follows the message down from the
//! root for as long as it can, and sends the number of the node where it stops. With M codewords, the rate is ⌈log₂ M⌉
//! bits divided by the mean length of a phrase, so the best code has the longest phrases.
//!
//! [`tunstall`] gives codewords to leaves only, and has one tree. [`aivf`] also gives them to nodes that lack some
//! children. The children of such a node are always the j likeliest symbols, so stopping there proves that the next
//! symbol is none of them. Parsing then goes on in the tree Tj, whose root lacks those symbols and so wastes no
//! codewords on them.
//!
//! Throughout this module, symbols are known by their ranks.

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
    /// The mean number of symbols in a phrase of each tree.
    pub tree_lengths: Vec<f64>,
    /// The mean number of symbols in a phrase, in the long run.
    pub mean_length: f64,
    /// The stationary probability of each tree.
    pub shares: Vec<f64>,
}

/// One phrase of a message.
pub struct ParsedPhrase {
    pub tree: usize,
    /// The node whose word is sent. The last phrase may have to run on past the message to reach one.
    pub node: usize,
    /// The positions of its symbols in the message.
    pub places: Range<usize>,
}

/// The Markov chain of the trees: the mean length of each tree's phrases, and its probabilities of leading to each
/// tree.
fn tree_chain(trees: &[ParseTree], probabilities: &[f64]) -> (Vec<f64>, Vec<Vec<f64>>) {
    let tails = suffix_sums(probabilities);
    let of_tree = |tree: &ParseTree| {
        let passing = tree.node_probabilities(probabilities);
        let mut exits = vec![0.0; trees.len()];
        for (node, passing) in tree.nodes.iter().zip(&passing).filter(|(node, _)| node.word.is_some()) {
            // A phrase stops at a node if it gets there, and the next symbol is none of the node's children.
            exits[node.next_tree()] += passing * tails[node.next_tree()];
        }
        // Each node below the root adds one symbol to every phrase that passes it.
        (passing[1..].iter().sum::<f64>(), exits)
    };
    trees.iter().map(of_tree).unzip()
}

impl ParseCode {
    fn new(trees: Vec<ParseTree>, probabilities: &[f64]) -> Self {
        let (tree_lengths, transitions) = tree_chain(&trees, probabilities);
        let shares = markov::long_run_shares(&transitions);
        let mean_length = shares.iter().zip(&tree_lengths).map(|(share, length)| share * length).sum();
        Self { trees, tree_lengths, mean_length, shares }
    }

    /// Cuts a message of ranks into phrases, by longest match.
    pub fn parse(&self, message: &[usize]) -> Vec<ParsedPhrase> {
        let mut phrases = Vec::new();
        let mut current = 0;
        let mut end = 0;
        while end < message.len() {
            let tree = &self.trees[current];
            let start = end;
            let mut node = ROOT;
            while let Some(child) = message.get(end).and_then(|&rank| tree.child(node, rank)) {
                node = child;
                end += 1;
            }
            // The message may end on a node that has no codeword. The phrase is then filled out with the likeliest
            // symbol.
            while tree.nodes[node].word.is_none() {
                node = tree.nodes[node].children().start;
            }
            phrases.push(ParsedPhrase { tree: current, node, places: start..end });
            current = tree.nodes[node].next_tree();
        }
        phrases
    }

    /// The most symbols that the encoder must read before it can send a codeword, including one that it only looks at.
    pub fn delay(&self) -> usize {
        self.trees_in_use().map(|tree| self.trees[tree].depth()).max().unwrap_or(0)
    }

    /// T0, and the trees that are used in the long run.
    pub fn trees_in_use(&self) -> impl Iterator<Item = usize> {
        (0..self.trees.len()).filter(|&tree| tree == 0 || self.shares[tree] > 0.0)
    }
}

/// The length of a codeword, in bits, if there are `words` of them.
pub fn word_bits(words: usize) -> usize {
    words.next_power_of_two().trailing_zeros() as usize
}
