//! Work that may take longer than a frame, as messages that can go to a web worker and back.

pub mod files;
#[cfg(feature = "worker")]
mod gzip;
#[cfg(feature = "worker")]
pub mod worker;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::aifv::AifvKind;
use crate::coding::aifv::iteration::PriceRound;
use crate::coding::code::TreeCode;
use crate::coding::code::synchrony::Automaton;
use crate::coding::container::FileError;
use crate::coding::ctw::recording::Recording;
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::unbounded::UnboundedTree;
use crate::coding::decodability::SuffixTest;
use crate::coding::parsing::{ParseCode, aivf};
use crate::coding::partition::passes::{Pass, passes};
use crate::coding::partition::search::SearchSettings;
use crate::coding::source::Ranked;
use crate::coding::{SolveError, aifv, partition};
use files::{Bytes, FileResult, FileTask};

/// For each search of a round.
pub const ROUND_BUDGET: usize = 200_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum RoundSolver {
    Table,
    Search,
    Program,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
// With a plain tag, the compiler sees which kind a lesson asks for.
#[repr(u8)]
pub enum Job {
    Aifv(Ranked, AifvKind),
    Rounds {
        source: Ranked,
        price: f64,
        by: RoundSolver,
    },
    Automaton(Rc<TreeCode>),
    Partition {
        source: Ranked,
        settings: SearchSettings,
        repeats: bool,
    },
    /// The code alone, from one pass with the usual settings.
    PartitionCode {
        source: Ranked,
        budget: usize,
    },
    /// With no depth, it is unbounded.
    Ctw {
        bits: Vec<u8>,
        depth: Option<usize>,
        past: u64,
    },
    Aivf {
        probabilities: Vec<f64>,
        words: usize,
    },
    Suffixes(Vec<Vec<u8>>),
    File(Bytes, FileTask),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Solution {
    Code(Rc<TreeCode>),
    Rounds(Rc<Vec<PriceRound>>),
    Automaton(Rc<Automaton>),
    Passes(Rc<Vec<Pass>>),
    Recording(Rc<Recording<ContextTree>>),
    UnboundedRecording(Rc<Recording<UnboundedTree>>),
    Parsing(Rc<ParseCode>),
    Suffixes(Rc<SuffixTest>),
    File(Result<FileResult, FileError>),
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
                Solution::rounds(aifv::by_program(source, *price, |pass, done| report(Progress { pass, done })))
            }
            Self::File(data, task) => {
                Solution::File(task.carry_out(data, &mut |done| report(Progress { pass: 0, done })))
            }
            _ => self.solve_in_page(report).expect("only those two need the worker"),
        }
    }

    /// The page calls only this, which keeps the code for the other jobs out of its download.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "a caller that knows its job then links no other job's solver")]
    pub fn solve_in_page(&self, report: &mut dyn FnMut(Progress)) -> Option<Solution> {
        let mut progress = |pass: usize, done: f64| report(Progress { pass, done });
        Some(match self {
            Self::Aifv(source, kind) => {
                aifv::optimal(source, *kind, progress).map(Rc::new).map_or_else(Solution::Failed, Solution::Code)
            }
            Self::Rounds { source, price, by: RoundSolver::Table } => {
                Solution::rounds(aifv::by_table(source, *price, progress))
            }
            Self::Rounds { source, price, by: RoundSolver::Search } => {
                Solution::rounds(partition::aifv_by_search(source, *price, ROUND_BUDGET, progress))
            }
            Self::Automaton(code) => Solution::Automaton(Rc::new(Automaton::new(code))),
            Self::Partition { source, settings, repeats } => passes(source, *settings, *repeats, progress)
                .map(Rc::new)
                .map_or_else(Solution::Failed, Solution::Passes),
            &Self::PartitionCode { ref source, budget } => partition::thesis_code(source, budget, progress)
                .map(Rc::new)
                .map_or_else(Solution::Failed, Solution::Code),
            &Self::Ctw { ref bits, depth: Some(depth), past } => {
                Solution::Recording(Rc::new(Recording::new(bits, ContextTree::new(depth, past), |done| {
                    progress(0, done);
                })))
            }
            Self::Ctw { bits, depth: None, past } => {
                Solution::UnboundedRecording(Rc::new(Recording::new(bits, UnboundedTree::new(*past), |done| {
                    progress(0, done);
                })))
            }
            Self::Aivf { probabilities, words } => {
                Solution::Parsing(Rc::new(aivf::optimal(probabilities, *words, progress)))
            }
            Self::Suffixes(words) => Solution::Suffixes(Rc::new(SuffixTest::new(words))),
            Self::Rounds { by: RoundSolver::Program, .. } | Self::File(..) => return None,
        })
    }
}

impl Solution {
    fn rounds(rounds: Result<Vec<PriceRound>, SolveError>) -> Self {
        rounds.map(Rc::new).map_or_else(Self::Failed, Self::Rounds)
    }
}
