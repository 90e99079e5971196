//! Finding the optimal code of the AIFV family, which can take seconds.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::SolveError;
use crate::coding::aifv::{self, AifvKind};
use crate::coding::code::TreeCode;
use crate::coding::source::Ranked;
use crate::jobs::{Job, JobHandler};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<OptimalAifv>()];

/// The dynamic program for the binary code with two trees takes a few milliseconds for so many symbols.
pub const QUICK_TABLE_SYMBOLS: usize = 64;
/// A search takes a few milliseconds for so many symbols.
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

    /// The comparison of the codes needs one of every kind at once.
    fn replaces(&self, earlier: &Self) -> bool {
        self.kind == earlier.kind
    }
}
