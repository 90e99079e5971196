//! Fano's method, which builds a prefix code from the root down.
//!
//! A bit tells most when 0 and 1 are equally likely. So sort the symbols from the heaviest down, and cut the list where
//! the two sides are closest in weight. The upper side gets a 0 and the lower side a 1. Then cut each side in the same
//! way, until every symbol is alone:
//!
//! ```text
//! 15 7 | 6 6 5      22 against 17
//! 15 | 7            00 and 01
//! 6 | 6 5           10
//! 6 | 5             110 and 111
//! ```
//!
//! The invariant is that each group is a run of the sorted list, whose symbols have the same digits so far and share
//! them with no other symbol. No cut looks at the cuts below it, so the code need not be optimal. This one takes 89
//! bits for the 39 symbols, and Huffman's takes 87.
//!
//! The source is Fano (1949), *The transmission of information*.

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

/// One cut of a group of symbols in two. Symbols are known here by their ranks.
pub struct Split {
    pub group: Range<usize>,
    /// The first rank of the lower side. The symbols before it get a 0, and the rest a 1.
    pub cut: usize,
    /// Another cut that is just as good.
    pub tied_cut: Option<usize>,
}

/// All the cuts that Fano's method makes on a source.
pub struct FanoConstruction {
    /// The symbols, from the likeliest down.
    pub symbols: Vec<usize>,
    /// The splits in preorder: a group comes before its sides, and its upper side before its lower.
    pub splits: Vec<Split>,
    /// The total weight before each rank. The last entry is the weight of all the symbols.
    sums: Vec<BigUint>,
}

impl FanoConstruction {
    pub fn new(source: &Source, ties: FanoTies) -> Self {
        Self::following(source, ties, &[])
    }

    /// The construction whose first splits take these cuts, wherever that is one of the best.
    pub fn following(source: &Source, ties: FanoTies, first_cuts: &[usize]) -> Self {
        let symbols = source.ranked().symbols;
        let sums = prefix_sums(symbols.iter().map(|&symbol| &source.weights()[symbol]));
        let mut waiting: Vec<Range<usize>> = std::iter::once(0..symbols.len()).collect();
        let mut construction = Self { symbols, splits: Vec::new(), sums };
        while let Some(group) = waiting.pop() {
            if group.len() > 1 {
                let mut split = construction.split(group.clone(), ties);
                if let Some(tied_cut) = &mut split.tied_cut
                    && first_cuts.get(construction.splits.len()) == Some(tied_cut)
                {
                    std::mem::swap(&mut split.cut, tied_cut);
                }
                waiting.extend([split.cut..group.end, group.start..split.cut]);
                construction.splits.push(split);
            }
        }
        construction
    }

    /// Finds the most even cut of a group of two or more symbols.
    fn split(&self, group: Range<usize>, ties: FanoTies) -> Split {
        let mut cuts: Vec<usize> = (group.start + 1..group.end).collect();
        let least = cuts.iter().map(|&cut| self.difference(&group, cut)).min();
        cuts.retain(|&cut| Some(self.difference(&group, cut)) == least);
        if ties == FanoTies::Later {
            cuts.reverse();
        }
        Split { group, cut: cuts[0], tied_cut: cuts.get(1).copied() }
    }

    /// The total weight of the symbols of these ranks.
    pub fn weight(&self, ranks: Range<usize>) -> BigUint {
        &self.sums[ranks.end] - &self.sums[ranks.start]
    }

    /// How far apart the weights of the two sides are.
    pub fn difference(&self, group: &Range<usize>, cut: usize) -> BigUint {
        let (upper, lower) = (self.weight(group.start..cut), self.weight(cut..group.end));
        if upper > lower { upper - lower } else { lower - upper }
    }

    /// For each rank, the digits that the first `done` splits give it. These are the first digits of its codeword.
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
