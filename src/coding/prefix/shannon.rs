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
//! The source is Shannon (1948), *A mathematical theory of communication*.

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
    let mut words = vec![Vec::new(); source.len()];
    for row in rows(source) {
        words[row.symbol] = row.digits(source, row.length);
    }
    TreeCode::prefix(words, Radix::BINARY)
}

/// One symbol's row in the table of the construction.
pub struct ShannonRow {
    pub symbol: usize,
    /// The total weight of the symbols in the rows above.
    pub before: BigUint,
    /// The length of its codeword.
    pub length: usize,
}

impl ShannonRow {
    /// The first `count` binary digits of the cumulative probability.
    pub fn digits(&self, source: &Source, count: usize) -> Vec<u8> {
        fraction_digits(self.before.clone(), source.total(), Radix::BINARY)
            .map(|(digit, _)| digit)
            .take(count)
            .collect()
    }
}

/// The table of the construction, from the likeliest symbol down.
pub fn rows(source: &Source) -> Vec<ShannonRow> {
    let symbols = source.ranked().symbols;
    let sums = prefix_sums(symbols.iter().map(|&symbol| &source.weights()[symbol]));
    let row = |(symbol, before): (usize, BigUint)| {
        let length = codeword_length(&source.weights()[symbol], source.total());
        ShannonRow { symbol, before, length }
    };
    symbols.into_iter().zip(sums).map(row).collect()
}

/// ⌈−log₂ (weight / total)⌉ in exact arithmetic, but at least 1.
fn codeword_length(weight: &BigUint, total: &BigUint) -> usize {
    // After this many doublings the weight has as many bits as the total, so it needs at most one more to reach it.
    let doublings = (total.bits() - weight.bits()) as usize;
    let length = if weight << doublings < *total { doublings + 1 } else { doublings };
    length.max(1)
}
