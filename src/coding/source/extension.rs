//! The k-th extension of a source. Its symbols are the blocks of k source symbols, and a block's probability is the
//! product of theirs.

use std::collections::HashSet;

use num_bigint::BigUint;
use unicode_segmentation::UnicodeSegmentation;

use super::distribution::Source;
use super::probability::ratio_to_f64;

impl Source {
    /// How many blocks of `length` there are, if a `u64` can count them.
    pub(crate) fn block_count(&self, length: usize) -> Option<u64> {
        (self.len() as u64).checked_pow(length as u32)
    }

    /// The source of the blocks of `length` symbols, in dictionary order. The caller must first check with
    /// [`Self::block_count`] that there are not too many.
    pub(crate) fn extension(&self, length: usize) -> Self {
        let (stems, separator) = self.stems();
        let mut blocks: Vec<(String, BigUint)> = stems.iter().cloned().zip(self.weights.clone()).collect();
        for _ in 1..length {
            let longer = blocks.iter().flat_map(|(start, product)| {
                let symbols = stems.iter().zip(&self.weights);
                symbols.map(move |(name, weight)| (format!("{start}{separator}{name}"), product * weight))
            });
            blocks = longer.collect();
        }
        let (names, weights): (Vec<String>, Vec<BigUint>) = blocks.into_iter().unzip();
        let total = self.total.pow(length as u32);
        let probabilities = weights.iter().map(|weight| ratio_to_f64(weight, &total)).collect();
        Self { names, weights, total, probabilities, notes: Vec::new() }
    }

    /// The shortest prefixes that tell the names apart, and the separator to put between them in a block's name.
    /// `sun` and `rain` become `s` and `r`, so that a block is called `sr`.
    fn stems(&self) -> (Vec<String>, &'static str) {
        const LONGEST: usize = 8;
        let cut = |length: usize| self.names.iter().map(|name| name.graphemes(true).take(length).collect()).collect();
        let are_distinct = |stems: &Vec<String>| stems.iter().collect::<HashSet<_>>().len() == stems.len();
        let stems = (1..=LONGEST).map(cut).find(are_distinct).unwrap_or_else(|| self.names.clone());
        let separator = if stems.iter().all(|stem| stem.graphemes(true).count() == 1) { "" } else { "·" };
        (stems, separator)
    }

    /// Cuts a message into blocks, and returns them as symbols of the extension. An incomplete last block is dropped.
    pub(crate) fn in_blocks(&self, message: &[usize], length: usize) -> Vec<usize> {
        let index = |block: &[usize]| block.iter().fold(0, |index, &symbol| index * self.len() + symbol);
        message.chunks_exact(length).map(index).collect()
    }
}
