//! The steps that build Shannon's code, and their order.

use crate::coding::prefix::shannon::ShannonRule;

/// What one step shows. The variants are in the order of the lesson, so an earlier step compares as less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ShannonStep {
    /// The symbols are in the order in which they were typed.
    Source,
    /// The symbols are sorted by falling probability.
    Sort,
    /// One phase of the work on a symbol. Its `rank` is its index in the sorted order.
    Symbol { rank: usize, phase: ShannonPhase },
    /// The branches that lead to no codeword are pointed out.
    UnusedBranches,
    /// The finished code is shown as a table.
    Table,
}

/// What is worked out for a symbol, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ShannonPhase {
    /// The codeword length l = ⌈−log₂ p⌉.
    Length,
    /// The cumulative probability F, which is that of all earlier symbols.
    Cumulative,
    /// F in binary.
    Digits,
    /// The codeword, which is the first l of those digits.
    Cut,
}

/// Every step for a source of this many symbols. A step's number is its index in the list.
pub fn list(symbols: usize, rule: ShannonRule) -> Vec<ShannonStep> {
    let mut steps = vec![ShannonStep::Source];
    if rule != ShannonRule::Midpoint {
        steps.push(ShannonStep::Sort);
    }
    for rank in 0..symbols {
        for phase in [ShannonPhase::Length, ShannonPhase::Cumulative, ShannonPhase::Digits, ShannonPhase::Cut] {
            steps.push(ShannonStep::Symbol { rank, phase });
        }
    }
    steps.extend([ShannonStep::UnusedBranches, ShannonStep::Table]);
    steps
}

impl ShannonStep {
    /// The rank of the symbol that this step works on, if it works on one.
    pub fn rank(self) -> Option<usize> {
        match self {
            Self::Symbol { rank, .. } => Some(rank),
            _ => None,
        }
    }

    /// Whether this phase of this symbol has been shown, in this step or an earlier one.
    pub fn has_reached(self, rank: usize, phase: ShannonPhase) -> bool {
        self >= Self::Symbol { rank, phase }
    }
}
