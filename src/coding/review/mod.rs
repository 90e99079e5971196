//! Reviews a code that someone has made by hand for a source: can it be decoded, is it optimal, and is it Huffman's?
//!
//! `matching` gives each symbol its word from a typed list, and `merges` holds the code's tree against Huffman's
//! algorithm.

mod matching;
mod merges;

use std::cmp::Ordering;

use num_bigint::BigUint;

pub use matching::{MatchError, words_by_symbol};
pub use merges::{HuffmanDeparture, Subtree};

use super::code::Radix;
use super::decodability::{Ambiguity, SuffixTest};
use super::prefix::huffman::huffman_with_radix;
use super::source::Source;

/// Whether, and how soon, a string of codewords can be taken apart again.
#[derive(Debug, PartialEq, Eq)]
pub enum Decodability {
    Prefix,
    /// It is uniquely decodable, although the word of the symbol `shorter` starts that of `longer`.
    Delayed {
        shorter: usize,
        longer: usize,
    },
    /// These are two readings of a shortest string that has several.
    Ambiguous(Ambiguity),
}

#[derive(Debug)]
pub struct CodeReview {
    pub decodability: Decodability,
    /// The code's mean length, in its own digits.
    pub length: f64,
    /// The least mean length of any uniquely decodable code with those digits.
    pub least_length: f64,
    /// How `length` compares with `least_length`, with no rounding. Only an ambiguous code can be less.
    pub against_least: Ordering,
    /// Why no choice of ties and of digits makes Huffman's algorithm give this code, or `None` if some choice does.
    pub departure: Option<HuffmanDeparture>,
}

impl CodeReview {
    /// `words` has a word for each symbol of the source. None is empty, and all their digits are below the radix.
    pub fn new(source: &Source, words: &[Vec<u8>], radix: Radix) -> Self {
        let test = SuffixTest::new(words);
        let decodability = match (test.ambiguity, test.comparisons.first()) {
            (Some(readings), _) => Decodability::Ambiguous(readings),
            (None, Some(first)) => Decodability::Delayed { shorter: first.word, longer: first.against },
            (None, None) => Decodability::Prefix,
        };
        let departure = match decodability {
            Decodability::Prefix => merges::departure(source, words, radix),
            _ => Some(HuffmanDeparture::NotPrefix),
        };
        let huffman = huffman_with_radix(source, radix);
        let cost = total_cost(source, words.iter().map(Vec::len));
        let least_cost = total_cost(source, huffman.trees()[0].iter().map(|word| word.digits().len()));
        Self {
            decodability,
            length: source.probability_of(&cost),
            least_length: source.probability_of(&least_cost),
            against_least: cost.cmp(&least_cost),
            departure,
        }
    }
}

/// The sum of weight × length over the symbols.
fn total_cost(source: &Source, lengths: impl Iterator<Item = usize>) -> BigUint {
    source.weights().iter().zip(lengths).map(|(weight, length)| weight * length).sum()
}
