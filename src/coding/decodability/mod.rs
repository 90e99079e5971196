//! Whether a list of codewords can be decoded: Kraft's sum, and the test of Sardinas and Patterson (1953).

mod labelled;
mod spaced;
mod suffixes;
mod table;
mod words;

use num_bigint::BigUint;
use num_rational::Ratio;

pub use suffixes::{Ambiguity, Comparison, SuffixTest};
pub use words::{WordList, WordsError};

/// From the weakest up; each class lies within the one before.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Singular,
    /// Its words differ, but some string has two readings.
    Ambiguous,
    UniquelyDecodable,
    Instantaneous,
}

impl WordList {
    /// The sum of K^−length over the first `count` words.
    pub fn kraft_sum(&self, count: usize) -> Ratio<BigUint> {
        let power = |exponent: usize| BigUint::from(self.radix.get()).pow(exponent as u32);
        let longest = self.words.iter().map(Vec::len).max().unwrap_or(0);
        Ratio::new(self.words[..count].iter().map(|word| power(longest - word.len())).sum(), power(longest))
    }
}
