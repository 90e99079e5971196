//! Shannon's code, which Japanese courses call the Shannon-Fano code.
//!
//! Sort the symbols from the likeliest down, and lay their probabilities end to end on [0, 1). A symbol of probability
//! p gets the length l = ⌈−log₂ p⌉. Its codeword is the first l binary digits of its *cumulative probability*, which is
//! the sum of the probabilities before it:
//!
//! ```text
//! p     cumulative         l    codeword
//! .4    0  = .00000…       2    00
//! .3    .4 = .01100…       2    01
//! .2    .7 = .10110…       3    101
//! .1    .9 = .11100…       4    1110
//! ```
//!
//! Every later symbol starts at least p ≥ 2^−l further on, so it differs within the first l digits, and its codeword is
//! no shorter. That makes this a prefix code. Rounding a length up adds less than one bit, so L < H + 1.
//!
//! With K digits, read K for 2 throughout.
//!
//! The *Shannon-Fano-Elias* code does without the sorting. It names the midpoint of each symbol's part of [0, 1), with one
//! bit more. The word's interval is then at most p/2 wide and holds the midpoint, so it lies inside the symbol's own
//! part. That gives L < H + 2. Used on whole messages, which are too many to sort, it is arithmetic coding.
//!
//! The sources are Shannon (1948), *A mathematical theory of communication*, and Cover and Thomas (2006), section 5.9.

use num_bigint::BigUint;

use crate::coding::code::{Radix, TreeCode};
use crate::coding::numeral::fraction_digits;
use crate::coding::source::Source;
use crate::coding::sums::prefix_sums;

/// Shannon's code.
///
/// It sorts the symbols by falling probability p, and gives each the first ⌈−log₂ p⌉ binary digits of
/// the probability of all before it. Equal symbols keep their order, and a lone symbol gets `0`.
///
/// ```
/// let code = bitgrove::shannon(&".2 .3 .1 .4".parse()?);
/// let words: Vec<String> = code.trees()[0].iter().map(ToString::to_string).collect();
/// assert_eq!(words, ["101", "01", "1110", "00"]);
/// # Ok::<(), bitgrove::SourceError>(())
/// ```
#[must_use]
pub fn shannon(source: &Source) -> TreeCode {
    code(source, ShannonRule::Sorted(Radix::BINARY))
}

/// Which point of a symbol's part of [0, 1) its codeword names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ShannonRule {
    /// The start, with the likeliest symbol first. This is Shannon's own code.
    Sorted(Radix),
    /// The midpoint, in binary and in the input order. This is the Shannon-Fano-Elias code.
    Midpoint,
}

impl ShannonRule {
    pub fn radix(self) -> Radix {
        match self {
            Self::Sorted(radix) => radix,
            Self::Midpoint => Radix::BINARY,
        }
    }
}

pub fn code(source: &Source, rule: ShannonRule) -> TreeCode {
    let mut words = vec![Vec::new(); source.len()];
    for row in rows(source, rule) {
        words[row.symbol] = row.digits(source, row.length);
    }
    TreeCode::prefix(words, rule.radix())
}

/// One symbol's row in the table of the construction.
pub struct ShannonRow {
    pub symbol: usize,
    /// The total weight of the symbols in the rows above.
    pub before: BigUint,
    /// The length of its codeword.
    pub length: usize,
    pub rule: ShannonRule,
}

impl ShannonRow {
    /// The point that the codeword names, as a numerator over twice the source's total weight.
    pub fn doubled_point(&self, source: &Source) -> BigUint {
        match self.rule {
            ShannonRule::Sorted(_) => &self.before * 2_u8,
            ShannonRule::Midpoint => &self.before * 2_u8 + &source.weights()[self.symbol],
        }
    }

    /// The first `count` digits of that point.
    pub fn digits(&self, source: &Source, count: usize) -> Vec<u8> {
        let denominator = source.total() * 2_u8;
        let digits = fraction_digits(self.doubled_point(source), &denominator, self.rule.radix());
        digits.map(|(digit, _)| digit).take(count).collect()
    }
}

/// The table of the construction, in the order in which the symbols lie on [0, 1).
pub fn rows(source: &Source, rule: ShannonRule) -> Vec<ShannonRow> {
    let symbols = if rule == ShannonRule::Midpoint { (0..source.len()).collect() } else { source.ranked().symbols };
    let sums = prefix_sums(symbols.iter().map(|&symbol| &source.weights()[symbol]));
    let row = |(symbol, before): (usize, BigUint)| {
        let surprise = rounded_surprise(&source.weights()[symbol], source.total(), rule.radix());
        let length = if rule == ShannonRule::Midpoint { surprise + 1 } else { surprise.max(1) };
        ShannonRow { symbol, before, length, rule }
    };
    symbols.into_iter().zip(sums).map(row).collect()
}

/// ⌈−log (weight / total)⌉ to the base of the radix, in exact arithmetic.
fn rounded_surprise(weight: &BigUint, total: &BigUint, radix: Radix) -> usize {
    // The numbers' lengths in bits give an estimate that is not too high, and is short by only a few digits.
    let mut length = ((total.bits() - weight.bits()).saturating_sub(2) as f64 / radix.bits()) as usize;
    let mut scaled = weight * BigUint::from(radix.get()).pow(length as u32);
    while scaled < *total {
        scaled *= radix.get();
        length += 1;
    }
    length
}
