//! What is worked out once for a code, and then read by every step.

use std::rc::Rc;

use num_bigint::BigUint;

use super::readings_diagram::{CodewordBox, ReadingsDiagram};
use super::steps::KraftSteps;
use crate::coding::decodability::{Ambiguity, Comparison, SuffixTest, WordList};
use crate::coding::source::ratio_to_f64;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::significant;
use crate::scene::formula::power;

/// A codeword's width is written as a fraction if the denominator has at most this many bits.
const WIDTH_DENOMINATOR_BITS: u64 = 13;
/// Kraft's sum is written as a fraction if the denominator has at most this many bits.
const SUM_DENOMINATOR_BITS: u64 = 20;

pub struct KraftRun {
    /// The code that was typed.
    pub code: WordList,
    /// The symbols' names and colours. Its probabilities mean nothing.
    pub alphabet: Alphabet,
    /// The record of the Sardinas-Patterson test.
    pub test: Rc<SuffixTest>,
    pub steps: KraftSteps,
}

/// The fact that keeps a code out of the next narrower class of codes. The numbers are symbols.
pub enum VerdictEvidence<'run> {
    /// Two symbols have the same codeword, so the code is singular.
    SharedCodeword { first: usize, second: usize },
    /// One string has these two readings, so the code is not uniquely decodable.
    TwoReadings(&'run Ambiguity),
    /// One codeword is a prefix of another, so the code is not instantaneous.
    Prefix { shorter: usize, longer: usize },
    /// No codeword is a prefix of another. The code is in the narrowest class.
    PrefixFree,
}

impl KraftRun {
    pub fn evidence(&self) -> VerdictEvidence<'_> {
        if let Some([first, second]) = self.test.twins() {
            VerdictEvidence::SharedCodeword { first, second }
        } else if let Some(readings) = &self.test.ambiguity {
            VerdictEvidence::TwoReadings(readings)
        } else if let Some(comparison) = self.test.comparisons.first() {
            VerdictEvidence::Prefix { shorter: comparison.word, longer: comparison.against }
        } else {
            VerdictEvidence::PrefixFree
        }
    }

    /// The first earlier symbol whose interval overlaps this symbol's, because one codeword is a prefix of the other.
    pub fn first_overlap(&self, symbol: usize) -> Option<usize> {
        let codeword = &self.code.words[symbol];
        self.code.words[..symbol].iter().position(|other| codeword.starts_with(other) || other.starts_with(codeword))
    }

    /// The digits that a comparison matches its codeword against: another codeword in the first round, and a dangling
    /// suffix in later rounds.
    pub fn dangling_digits(&self, comparison: Comparison) -> &[u8] {
        if comparison.round == 1 { &self.code.words[comparison.against] } else { self.test.digits(comparison.against) }
    }

    /// The codewords of these symbols, end to end.
    pub fn encode(&self, symbols: &[usize]) -> Vec<u8> {
        symbols.iter().flat_map(|&symbol| self.code.words[symbol].iter().copied()).collect()
    }

    /// The width of a codeword's interval.
    pub fn width(&self, symbol: usize) -> f64 {
        (self.code.radix.get() as f64).powi(-(self.code.words[symbol].len() as i32))
    }

    /// Writes the width of a codeword's interval, as a fraction if that is short and otherwise as a power.
    pub fn width_text(&self, symbol: usize) -> String {
        let radix = self.code.radix.get();
        let length = self.code.words[symbol].len();
        let denominator = BigUint::from(radix).pow(length as u32);
        if denominator.bits() <= WIDTH_DENOMINATOR_BITS {
            format!("1/{denominator}")
        } else {
            power(radix, -(length as isize))
        }
    }

    /// Writes Kraft's sum of the first `count` codewords, as a fraction if that is short. A sum near 1 is written with
    /// its distance from 1, so that rounding cannot hide on which side it lies.
    pub fn sum_text(&self, count: usize) -> String {
        let sum = self.code.kraft_sum(count);
        let (numerator, denominator) = (sum.numer(), sum.denom());
        if denominator.bits() <= SUM_DENOMINATOR_BITS {
            return sum.to_string();
        }
        let write = |numerator: &BigUint| significant(ratio_to_f64(numerator, denominator));
        let is_near_one = (0.99..1.01).contains(&ratio_to_f64(numerator, denominator));
        if !is_near_one {
            format!("≈ {}", write(numerator))
        } else if numerator > denominator {
            format!("≈ 1 + {}", write(&(numerator - denominator)))
        } else {
            format!("≈ 1 − {}", write(&(denominator - numerator)))
        }
    }

    /// A picture of two sequences of symbols, each as a row of codewords.
    pub fn readings_diagram(&self, readings: &Ambiguity) -> ReadingsDiagram {
        let codeword_box = |&symbol: &usize| CodewordBox {
            chip: self.alphabet.chips[symbol].clone(),
            digits: self.code.words[symbol].clone(),
        };
        ReadingsDiagram { readings: readings.each_ref().map(|reading| reading.iter().map(codeword_box).collect()) }
    }
}
