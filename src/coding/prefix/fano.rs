//! Fano's method (1949): cut the sorted symbols where the two sides are closest in weight, and recurse.

use std::ops::Range;

use num_bigint::BigUint;

use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::Source;
use crate::coding::sums::prefix_sums;

/// Fano's code, which cuts the sorted symbols where the two sides are closest in weight, again and again.
///
/// Of two equally good cuts it takes the earlier. Equal symbols keep their order, and a lone symbol gets `0`.
#[must_use]
pub fn fano(source: &Source) -> TreeCode {
    FanoConstruction::new(source, FanoTies::Earlier).code()
}

/// Which of two equally good cuts is taken.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FanoTies {
    Earlier,
    Later,
}

/// Places are ranks: the symbols before `cut` get a 0, and the rest a 1.
pub struct Split {
    pub group: Range<usize>,
    pub cut: usize,
    /// Another cut that is just as good.
    pub tied_cut: Option<usize>,
}

pub struct FanoConstruction {
    /// From the likeliest down.
    pub symbols: Vec<usize>,
    /// A group comes before its parts, and its upper part before its lower.
    pub splits: Vec<Split>,
    /// The weight before each rank, and last the total.
    sums: Vec<BigUint>,
}

impl FanoConstruction {
    pub fn new(source: &Source, ties: FanoTies) -> Self {
        let symbols = source.ranked().symbols;
        let sums = prefix_sums(symbols.iter().map(|&symbol| &source.weights()[symbol]));
        let mut waiting: Vec<Range<usize>> = std::iter::once(0..symbols.len()).collect();
        let mut construction = Self { symbols, splits: Vec::new(), sums };
        while let Some(group) = waiting.pop() {
            if group.len() > 1 {
                let split = construction.split(group.clone(), ties);
                waiting.extend([split.cut..group.end, group.start..split.cut]);
                construction.splits.push(split);
            }
        }
        construction
    }

    fn split(&self, group: Range<usize>, ties: FanoTies) -> Split {
        let mut cuts: Vec<usize> = (group.start + 1..group.end).collect();
        let least = cuts.iter().map(|&cut| self.difference(&group, cut)).min();
        cuts.retain(|&cut| Some(self.difference(&group, cut)) == least);
        if ties == FanoTies::Later {
            cuts.reverse();
        }
        Split { group, cut: cuts[0], tied_cut: cuts.get(1).copied() }
    }

    pub fn weight(&self, ranks: Range<usize>) -> BigUint {
        &self.sums[ranks.end] - &self.sums[ranks.start]
    }

    /// How far apart the weights of the two sides are.
    pub fn difference(&self, group: &Range<usize>, cut: usize) -> BigUint {
        let (upper, lower) = (self.weight(group.start..cut), self.weight(cut..group.end));
        if upper > lower { upper - lower } else { lower - upper }
    }

    /// Each rank's digits after `done` splits, which are the start of its codeword.
    pub fn codeword_prefixes(&self, done: usize) -> Vec<Vec<u8>> {
        let mut words = vec![Vec::new(); self.symbols.len()];
        for split in &self.splits[..done] {
            for rank in split.group.clone() {
                words[rank].push(u8::from(rank >= split.cut));
            }
        }
        words
    }

    pub fn code(&self) -> TreeCode {
        let mut words = vec![Vec::new(); self.symbols.len()];
        for (&symbol, word) in self.symbols.iter().zip(self.codeword_prefixes(self.splits.len())) {
            words[symbol] = word;
        }
        TreeCode::prefix(words, Radix::BINARY)
    }
}
