//! The job that finds the optimal code of one kind in the AIFV family. It can take seconds.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::SolveError;
use crate::coding::aifv::{self, AifvKind};
use crate::coding::code::TreeCode;
use crate::coding::source::Ranked;
use crate::jobs::{Job, JobHandler};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<OptimalAifv>()];

/// The binary code with two trees is found by dynamic programming. Up to this many symbols, that takes milliseconds.
pub const QUICK_TABLE_SYMBOLS: usize = 64;
/// The other kinds are found by a search. Up to this many symbols, that takes milliseconds.
pub const QUICK_SEARCH_SYMBOLS: usize = 6;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct OptimalAifv {
    pub source: Ranked,
    pub kind: AifvKind,
}

impl Job for OptimalAifv {
    const NAME: &'static str = "optimal-aifv";
    type Solution = Result<Rc<TreeCode>, SolveError>;

    fn solve(&self, progress: &mut dyn FnMut(usize, f64)) -> Self::Solution {
        aifv::optimal(&self.source, self.kind, progress).map(Rc::new)
    }

    fn solve_quickly(&self) -> Option<Self::Solution> {
        let most_symbols = if self.kind == AifvKind::PLAIN { QUICK_TABLE_SYMBOLS } else { QUICK_SEARCH_SYMBOLS };
        (self.source.symbols.len() <= most_symbols).then(|| self.solve(&mut |_, _| ()))
    }

    /// The lesson `compare` needs a code of every kind at once, so a code replaces only one of its own kind.
    fn replaces(&self, earlier: &Self) -> bool {
        self.kind == earlier.kind
    }
}
