//! Work that may take longer than a frame. A small job is done on the spot, and a large one is
//! handed out to be done elsewhere.

use std::mem::discriminant;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Stall;
use super::inputs::Problem;
use crate::coding::aifv::AifvKind;
use crate::coding::aifv::iteration::Round;
use crate::coding::code::TreeCode;
use crate::coding::code::synchrony::Automaton;
use crate::coding::ctw::recording::Recording;
use crate::coding::decodability::SuffixTest;
use crate::coding::parsing::{ParseCode, aivf};
use crate::coding::partition::passes::{Pass, passes};
use crate::coding::partition::search::Settings;
use crate::coding::source::Ranked;
use crate::coding::{SolveError, aifv};
use crate::wording::t;

// Each of these takes a few milliseconds in a browser.
const QUICK_AIFV_SYMBOLS: usize = 64;
const QUICK_SEARCH_SYMBOLS: usize = 6;
const QUICK_EXPANSIONS: usize = 2000;
const QUICK_CTW_NODE_VISITS: usize = 100_000;
const QUICK_AIVF_TERMS: usize = 100_000;
const QUICK_SUFFIX_COMPARISONS: usize = 200_000;

/// For each search of a round.
pub const ROUND_BUDGET: usize = 200_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum RoundSolver {
    Table,
    Search,
    Program,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Aifv(Ranked, AifvKind),
    Rounds { source: Ranked, price: f64, by: RoundSolver },
    Automaton(Rc<TreeCode>),
    Partition { source: Ranked, settings: Settings, repeats: bool },
    Ctw { bits: Vec<u8>, depth: usize, past: u64 },
    Aivf { probabilities: Vec<f64>, words: usize },
    Suffixes(Vec<Vec<u8>>),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Solution {
    Code(Rc<TreeCode>),
    Rounds(Rc<Vec<Round>>),
    Automaton(Rc<Automaton>),
    Passes(Rc<Vec<Pass>>),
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
        match self {
            Self::Rounds { source, price, by: RoundSolver::Program } => {
                aifv::by_program(source, *price, |pass, done| report(Progress { pass, done }))
                    .map_or_else(Solution::Failed, |rounds| Solution::Rounds(Rc::new(rounds)))
            }
            _ => self.solve_without_program(report),
        }
    }

    /// The page calls only this, which keeps the integer program's solver out of its download.
    fn solve_without_program(&self, report: &mut dyn FnMut(Progress)) -> Solution {
        let mut progress = |pass: usize, done: f64| report(Progress { pass, done });
        match self {
            Self::Aifv(source, kind) => {
                aifv::optimal(source, *kind, progress).map(|code| Solution::Code(Rc::new(code)))
            }
            Self::Rounds { source, price, by } => match by {
                RoundSolver::Search => aifv::by_search(source, *price, ROUND_BUDGET, progress),
                _ => aifv::by_table(source, *price, progress),
            }
            .map(|rounds| Solution::Rounds(Rc::new(rounds))),
            Self::Automaton(code) => Ok(Solution::Automaton(Rc::new(Automaton::new(code)))),
            Self::Partition { source, settings, repeats } => {
                passes(source, *settings, *repeats, progress).map(|passes| Solution::Passes(Rc::new(passes)))
            }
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
            Self::Aifv(source, AifvKind::PLAIN) | Self::Rounds { source, by: RoundSolver::Table, .. }
                if source.symbols.len() <= QUICK_AIFV_SYMBOLS =>
            {
                Some(self.solve_without_program(&mut |_| ()))
            }
            Self::Aifv(source, _) | Self::Rounds { source, .. } if source.symbols.len() > QUICK_SEARCH_SYMBOLS => None,
            Self::Rounds { by: RoundSolver::Program, .. } => None,
            Self::Automaton(code) if code.trees()[0].len() > QUICK_SEARCH_SYMBOLS => None,
            Self::Ctw { bits, depth, .. } if bits.len() * (depth + 2) > QUICK_CTW_NODE_VISITS => None,
            Self::Aivf { probabilities, words } if probabilities.len() * words * words > QUICK_AIVF_TERMS => None,
            Self::Suffixes(words)
                if words.len() * words.iter().map(Vec::len).sum::<usize>() > QUICK_SUFFIX_COMPARISONS =>
            {
                None
            }
            // Only trying tells how long a search is.
            Self::Partition { source, settings, repeats } if settings.budget > QUICK_EXPANSIONS => {
                let settings = Settings { budget: QUICK_EXPANSIONS, ..*settings };
                match (Self::Partition { source: source.clone(), settings, repeats: *repeats })
                    .solve_without_program(&mut |_| ())
                {
                    Solution::Passes(passes) if !passes.iter().all(Pass::is_within_budget) => None,
                    finished => Some(finished),
                }
            }
            _ => Some(self.solve_without_program(&mut |_| ())),
        }
    }

    fn replaces(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Aifv(_, kind), Self::Aifv(_, other)) => kind == other,
            _ => discriminant(self) == discriminant(other),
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
        self.last.retain(|(other, _)| !job.replaces(other));
        self.last.push((job, solution));
    }
}

impl From<Solution> for Stall {
    /// For a solution that is not the kind that was asked for, which makes it a failure.
    fn from(solution: Solution) -> Self {
        let text = match solution {
            Solution::Failed(SolveError::TooManySymbols { symbols, limit, instead }) => {
                t!("error-solver-limit", symbols = symbols, limit = limit, instead = t!(format!("method-{instead}")))
            }
            Solution::Failed(SolveError::OverBudget { .. } | SolveError::ProgramFailed) => t!("error-solver-gave-up"),
            _ => t!("error-worker"),
        };
        Problem { field: "source", text }.into()
    }
}
