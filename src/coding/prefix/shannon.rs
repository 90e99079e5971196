//! Shannon's code (1948), which Japanese courses call the Shannon-Fano code.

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

pub struct ShannonRow {
    pub symbol: usize,
    /// The weight of all the symbols above it.
    pub before: BigUint,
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

/// From the likeliest symbol down.
pub fn rows(source: &Source) -> Vec<ShannonRow> {
    let (total, symbols) = (source.total(), source.ranked().symbols);
    let sums = prefix_sums(symbols.iter().map(|&symbol| &source.weights()[symbol]));
    let row = |(symbol, before): (usize, BigUint)| {
        let weight = &source.weights()[symbol];
        let rough = (total.bits() - weight.bits()) as usize;
        let length = rough + usize::from(weight << rough < *total);
        ShannonRow { symbol, before, length: length.max(1) }
    };
    symbols.into_iter().zip(sums).map(row).collect()
}
