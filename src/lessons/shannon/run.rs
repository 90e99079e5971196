//! What is worked out once for a source, and then read by every step.

use super::steps::ShannonStep;
use crate::coding::code::Radix;
use crate::coding::prefix::shannon::{ShannonRow, ShannonRule};
use crate::lesson::shared::finished_code::FinishedCode;
use crate::scene::formula::power;
use crate::scene::tree::Look;

/// How many binary digits of a cumulative probability are shown beyond the codeword.
pub const SPARE_DIGITS: usize = 3;

pub struct ShannonRun {
    /// The finished code, with its alphabet and its tree.
    pub finished: FinishedCode,
    pub rule: ShannonRule,
    /// The algorithm's working for each symbol, from left to right on [0, 1). An index here is the symbol's *rank*.
    pub rows: Vec<ShannonRow>,
    /// The point that the codeword of each rank names.
    pub cumulative: Vec<CumulativeProbability>,
    pub steps: Vec<ShannonStep>,
    /// The average codeword length of Huffman's code for the same source.
    pub huffman_length: f64,
    /// Where the Shannon-Fano-Elias code leads on to.
    pub link_to_arithmetic: String,
}

/// The probability of all the symbols before one, as a number and as the lesson writes it.
pub struct CumulativeProbability {
    pub value: f64,
    pub text: String,
}

impl ShannonRun {
    pub fn radix(&self) -> Radix {
        self.rule.radix()
    }

    pub fn is_elias(&self) -> bool {
        self.rule == ShannonRule::Midpoint
    }

    /// Whether this is Shannon's own code, in binary.
    pub fn is_classic(&self) -> bool {
        self.rule == ShannonRule::Sorted(Radix::BINARY)
    }

    /// The width of the interval of a codeword with this many digits.
    pub fn interval_width(&self, length: usize) -> f64 {
        (self.radix().get() as f64).powi(-(length as i32))
    }

    /// That width as a power, such as 2⁻³.
    pub fn width_text(&self, length: usize) -> String {
        power(self.radix().get(), -(length as isize))
    }

    pub fn codeword(&self, rank: usize) -> &[u8] {
        self.finished.word(self.rows[rank].symbol)
    }

    /// The binary digits of a cumulative probability that are shown: the codeword, and a few more.
    pub fn shown_digits(&self, rank: usize) -> Vec<u8> {
        let row = &self.rows[rank];
        row.digits(&self.finished.alphabet.source, row.length + SPARE_DIGITS)
    }

    /// How much of the unit interval the codewords' intervals fill.
    pub fn kraft_sum(&self) -> f64 {
        self.rows.iter().map(|row| self.interval_width(row.length)).sum()
    }

    /// Each symbol's codeword length once the unused branches are cut out. A symbol then needs a digit only at each
    /// node above it whose two branches are both in use.
    pub fn pruned_lengths(&self) -> Vec<usize> {
        let tree = &self.finished.tree;
        let is_fork = |&node: &usize| {
            tree.nodes[node].children.iter().flatten().filter(|&&child| tree.nodes[child].look != Look::Unused).count()
                == 2
        };
        let nodes_below_forks = (0..tree.nodes.len()).filter(is_fork).flat_map(|fork| tree.descendants(fork));
        let mut lengths = vec![0; self.rows.len()];
        for symbol in nodes_below_forks.filter_map(|node| tree.nodes[node].look.symbol()) {
            lengths[symbol] += 1;
        }
        lengths
    }

    /// The mean of [`Self::pruned_lengths`].
    pub fn pruned_length(&self) -> f64 {
        let probabilities = self.finished.alphabet.source.probabilities();
        probabilities.iter().zip(self.pruned_lengths()).map(|(p, length)| p * length as f64).sum()
    }
}
