//! A source's k-th extension, whose symbols are blocks of k of its own.

use std::collections::HashSet;

use num_bigint::BigUint;
use unicode_segmentation::UnicodeSegmentation;

use super::{Source, ratio_to_f64};

impl Source {
    /// How many blocks of `length` there are, if a `u64` can count them.
    pub(crate) fn block_count(&self, length: usize) -> Option<u64> {
        (self.len() as u64).checked_pow(length as u32)
    }

    /// The blocks are in dictionary order. The caller has checked [`Self::block_count`].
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

    /// The names, cut as short as still tells them apart, and what to put between them in a block.
    fn stems(&self) -> (Vec<String>, &'static str) {
        const LONGEST: usize = 8;
        let cut = |length: usize| self.names.iter().map(|name| name.graphemes(true).take(length).collect()).collect();
        let are_distinct = |stems: &Vec<String>| stems.iter().collect::<HashSet<_>>().len() == stems.len();
        let stems = (1..=LONGEST).map(cut).find(are_distinct).unwrap_or_else(|| self.names.clone());
        let separator = if stems.iter().all(|stem| stem.graphemes(true).count() == 1) { "" } else { "·" };
        (stems, separator)
    }

    /// The message's whole blocks, as symbols of the extension.
    pub(crate) fn in_blocks(&self, message: &[usize], length: usize) -> Vec<usize> {
        let index = |block: &[usize]| block.iter().fold(0, |index, &symbol| index * self.len() + symbol);
        message.chunks_exact(length).map(index).collect()
    }
}
