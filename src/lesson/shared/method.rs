//! What a lesson tells `compare` about a method that it teaches.

use crate::coding::code::trie::Trie;
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::Source;
use crate::lesson::Stall;
use crate::lesson::solver::Solver;

/// Its name is `method-ID`, and what is said of it `method-ID-remark`.
pub struct ComparedMethod {
    pub id: &'static str,
    /// What its link needs besides the source, to open on the same code.
    pub query: &'static str,
    /// `None` if the method cannot take this source.
    pub measure: fn(&Source, &mut Solver) -> Result<Option<Measure>, Stall>,
}

pub struct Measure {
    /// Bits per symbol.
    pub length: f64,
    pub delay: Delay,
    /// The nodes of the trees in use, or the states of a machine.
    pub size: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delay {
    /// The most bits that the decoder looks at past a symbol's own.
    Bits(usize),
    Digits(usize),
    /// The most symbols that the encoder reads before it sends a word.
    Symbols(usize),
    Unbounded,
}

impl Measure {
    pub fn of(code: &TreeCode, source: &Source) -> Self {
        let analysis = code.analysis(source.probabilities());
        let in_use =
            || code.trees().iter().zip(&analysis.shares).filter(|&(_, &share)| share > 0.0).map(|(words, _)| words);
        let delay = code.delay(&analysis);
        Self {
            length: analysis.average_length * code.radix().bits(),
            delay: if code.radix() == Radix::BINARY { Delay::Bits(delay) } else { Delay::Digits(delay) },
            size: Some(in_use().map(|words| Trie::new(words, code.radix()).nodes.len()).sum()),
        }
    }
}
