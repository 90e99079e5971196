//! What is worked out once for a source, and then read by every step.

use super::steps::FanoStep;
use crate::coding::code::{Radix, TreeCode};
use crate::coding::prefix::fano::FanoConstruction;
use crate::coding::prefix::labels::BranchLabels;
use crate::lesson::shared::finished_code::FinishedCode;

pub struct FanoRun {
    /// The finished code, with its alphabet and its tree.
    pub finished: FinishedCode,
    /// The algorithm's record of its splits. It knows a symbol by its *rank*, which is its index in the sorted order.
    pub construction: FanoConstruction,
    pub steps: Vec<FanoStep>,
    pub labels: BranchLabels,
    /// The average codeword length of Huffman's code for the same source.
    pub huffman_length: f64,
    /// The code that the other rule for ties would give.
    pub other_rule_code: TreeCode,
}

/// Two symbols of which the rarer has the shorter codeword. An optimal code has no such pair.
#[derive(Clone, Copy)]
pub struct InvertedPair {
    pub likelier: usize,
    pub rarer: usize,
}

impl FanoRun {
    /// How many splits have given out their digits by the end of this step.
    pub fn splits_done(&self, step: FanoStep) -> usize {
        match step {
            FanoStep::Source | FanoStep::Sort => 0,
            FanoStep::Cut { split } => split,
            FanoStep::AssignDigits { split } => split + 1,
            FanoStep::Table | FanoStep::Compare => self.construction.splits.len(),
        }
    }

    /// The digits of the upper side of a cut, and of the lower.
    pub fn digits_of_sides(&self) -> [u8; 2] {
        [0, 1].map(|usual| self.labels.digit(usual, Radix::BINARY))
    }

    pub fn other_rule_length(&self) -> f64 {
        self.other_rule_code.length(&self.finished.alphabet.source)
    }

    /// The symbol just above a cut, by which the narration names the cut.
    pub fn symbol_above(&self, cut: usize) -> usize {
        self.construction.symbols[cut - 1]
    }

    /// The first inverted pair in the sorted order, if the code has one.
    pub fn inverted_pair(&self) -> Option<InvertedPair> {
        let symbols = &self.construction.symbols;
        let weights = self.finished.alphabet.source.weights();
        for (rank, &likelier) in symbols.iter().enumerate() {
            for &rarer in &symbols[rank..] {
                let is_shorter = self.finished.word(rarer).len() < self.finished.word(likelier).len();
                if is_shorter && weights[rarer] < weights[likelier] {
                    return Some(InvertedPair { likelier, rarer });
                }
            }
        }
        None
    }
}
