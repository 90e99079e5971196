//! Work that may take longer than a frame. A small job is done on the spot, and a large one is
//! handed out to be done elsewhere.

use std::mem::discriminant;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Stall;
use super::inputs::Problem;
use crate::coding::code::TreeCode;
use crate::coding::ctw::recording::Recording;
use crate::coding::decodability::SuffixTest;
use crate::coding::parsing::{ParseCode, aivf};
use crate::coding::partition::replay::Replay;
use crate::coding::source::Ranked;
use crate::coding::{SolveError, aifv, partition};
use crate::wording::t;

// Each of these takes a few milliseconds in a browser.
const QUICK_AIFV_SYMBOLS: usize = 64;
const QUICK_EXPANSIONS: usize = 2000;
const QUICK_CTW_NODE_VISITS: usize = 100_000;
const QUICK_AIVF_TERMS: usize = 100_000;
const QUICK_SUFFIX_COMPARISONS: usize = 200_000;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Aifv(Ranked),
    Partition { source: Ranked, budget: usize },
    Ctw { bits: Vec<u8>, depth: usize, past: u64 },
    Aivf { probabilities: Vec<f64>, words: usize },
    Suffixes(Vec<Vec<u8>>),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Solution {
    Code(Rc<TreeCode>),
    Searches(Rc<Vec<Replay>>),
    Recording(Rc<Recording>),
    Parsing(Rc<ParseCode>),
    Suffixes(Rc<SuffixTest>),
    Failed(SolveError),
}

/// Some jobs make several passes, and cannot tell beforehand how many.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub pass: usize,
    pub done: f64,
}

impl Job {
    pub fn solve(&self, report: &mut dyn FnMut(Progress)) -> Solution {
        let mut progress = |pass: usize, done: f64| report(Progress { pass, done });
        match self {
            Self::Aifv(source) => aifv::optimal(source, progress).map(|code| Solution::Code(Rc::new(code))),
            Self::Partition { source, budget } => partition::search_states(source, *budget, progress)
                .map(|searches| Solution::Searches(Rc::new(searches.into_iter().map(Replay::new).collect()))),
            Self::Ctw { bits, depth, past } => {
                Ok(Solution::Recording(Rc::new(Recording::new(bits, *depth, *past, |done| progress(0, done)))))
            }
            Self::Aivf { probabilities, words } => {
                Ok(Solution::Parsing(Rc::new(aivf::optimal(probabilities, *words, progress))))
            }
            Self::Suffixes(words) => Ok(Solution::Suffixes(Rc::new(SuffixTest::new(words)))),
        }
        .unwrap_or_else(Solution::Failed)
    }

    fn solve_quickly(&self) -> Option<Solution> {
        match self {
            Self::Aifv(source) if source.symbols.len() > QUICK_AIFV_SYMBOLS => None,
            Self::Ctw { bits, depth, .. } if bits.len() * (depth + 2) > QUICK_CTW_NODE_VISITS => None,
            Self::Aivf { probabilities, words } if probabilities.len() * words * words > QUICK_AIVF_TERMS => None,
            Self::Suffixes(words)
                if words.len() * words.iter().map(Vec::len).sum::<usize>() > QUICK_SUFFIX_COMPARISONS =>
            {
                None
            }
            // Only trying tells how long a search is.
            Self::Partition { source, budget } if *budget > QUICK_EXPANSIONS => {
                match (Self::Partition { source: source.clone(), budget: QUICK_EXPANSIONS }).solve(&mut |_| ()) {
                    Solution::Searches(replays) if replays.iter().any(|replay| replay.search.goal.is_none()) => None,
                    finished => Some(finished),
                }
            }
            _ => Some(self.solve(&mut |_| ())),
        }
    }
}

/// Remembers the last solution of each kind, so that typing a message does not solve its code again.
#[derive(Clone, Default)]
pub struct Solver {
    last: Vec<(Rc<Job>, Solution)>,
}

impl Solver {
    pub fn solve(&mut self, job: Job) -> Result<Solution, Stall> {
        let job = Rc::new(job);
        let known = self.last.iter().find(|(solved, _)| *solved == job).map(|(_, solution)| solution.clone());
        let solution = known.or_else(|| job.solve_quickly()).ok_or_else(|| Stall::Needs(job.clone()))?;
        self.accept(job, solution.clone());
        Ok(solution)
    }

    pub fn accept(&mut self, job: Rc<Job>, solution: Solution) {
        self.last.retain(|(other, _)| discriminant(&**other) != discriminant(&*job));
        self.last.push((job, solution));
    }
}

impl From<Solution> for Stall {
    /// For a solution that is not the kind that was asked for, which makes it a failure.
    fn from(solution: Solution) -> Self {
        let text = if let Solution::Failed(SolveError::TooManySymbols { symbols, limit, instead }) = solution {
            t!("error-solver-limit", symbols = symbols, limit = limit, instead = t!(format!("{instead}-title")))
        } else {
            t!("error-worker")
        };
        Problem { field: "source", text }.into()
    }
}
