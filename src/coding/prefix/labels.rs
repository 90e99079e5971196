//! Which branch of a fork gets the digit 0. Books differ, and the choice changes no length.

use crate::coding::code::{Radix, TreeCode};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BranchLabels {
    /// The digits count up from the heaviest branch. In Fano's code that is the side of the likelier symbols.
    HeavierZero,
    /// Every digit is mirrored: of K digits, d becomes K − 1 − d.
    LighterZero,
}

impl BranchLabels {
    /// The value of `labels` in a link or a request, for each choice. The first is the default.
    pub const NAMED: [(&'static str, Self); 2] = [("heavier-0", Self::HeavierZero), ("lighter-0", Self::LighterZero)];

    /// The digit of a branch, given the digit that it has when the heavier branch gets 0.
    pub fn digit(self, usual: u8, radix: Radix) -> u8 {
        match self {
            Self::HeavierZero => usual,
            Self::LighterZero => radix.get() as u8 - 1 - usual,
        }
    }

    /// Relabels a prefix code in which the heavier branch gets 0. A lone symbol has no fork, and keeps its word.
    pub fn relabel(self, code: TreeCode) -> TreeCode {
        let words = &code.trees()[0];
        if words.len() == 1 {
            return code;
        }
        let radix = code.radix();
        let relabelled = words.iter().map(|word| word.digits().iter().map(|&digit| self.digit(digit, radix)).collect());
        TreeCode::prefix(relabelled.collect(), radix)
    }
}
