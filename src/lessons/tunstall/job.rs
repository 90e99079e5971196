//! Finding the optimal AIVF code, whose work grows with the square of the number of codewords.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::parsing::{ParseCode, aivf};
use crate::jobs::{Job, JobHandler};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<OptimalAivf>()];

/// The dynamic program can add up this many terms in a few milliseconds, so a job of this size needs no worker.
const QUICK_TERMS: usize = 100_000;

/// The job of finding the AIVF code whose phrases are longest on average.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct OptimalAivf {
    /// The source's probabilities, from the greatest down.
    pub probabilities: Vec<f64>,
    /// The number of codewords.
    pub words: usize,
}

impl Job for OptimalAivf {
    const NAME: &'static str = "optimal-aivf";
    type Solution = Rc<ParseCode>;

    fn solve(&self, progress: &mut dyn FnMut(usize, f64)) -> Self::Solution {
        Rc::new(aivf::optimal(&self.probabilities, self.words, progress))
    }

    fn solve_quickly(&self) -> Option<Self::Solution> {
        let terms = self.probabilities.len() * self.words * self.words;
        (terms <= QUICK_TERMS).then(|| self.solve(&mut |_, _| ()))
    }
}
