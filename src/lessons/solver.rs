//! A small job is done on the spot, and a large one is handed out to be done elsewhere.

use std::mem::discriminant;
use std::rc::Rc;

use super::Stall;
use super::inputs::Problem;
use crate::coding::SolveError;
use crate::coding::aifv::AifvKind;
use crate::coding::code::TreeCode;
use crate::coding::container::FileError;
use crate::coding::partition::passes::Pass;
use crate::coding::partition::search::SearchSettings;
use crate::coding::source::Source;
use crate::jobs::files::{self, Bytes, FileResult, FileTask};
use crate::jobs::{Job, RoundSolver, Solution};
use crate::wording::t;

// Each of these takes a few milliseconds in a browser.
const QUICK_AIFV_SYMBOLS: usize = 64;
const QUICK_SEARCH_SYMBOLS: usize = 6;
const QUICK_EXPANSIONS: usize = 2000;
const QUICK_CTW_NODE_VISITS: usize = 60_000;
const QUICK_COUNT_BYTES: usize = 50_000;
const QUICK_AIVF_TERMS: usize = 100_000;
const QUICK_SUFFIX_COMPARISONS: usize = 200_000;

type QuickSolver = fn(&Job) -> Option<Solution>;

// Inlined where the kind of job is known, these leave in a lesson's download only the solvers that it uses.
#[expect(clippy::inline_always)]
impl Job {
    #[inline(always)]
    fn quick_solver(&self) -> QuickSolver {
        macro_rules! one_for_each {
            ($($kind:ident)*) => {
                match self {
                    $(Self::$kind { .. } => |job| if let Self::$kind { .. } = job { job.solve_quickly() } else { None },)*
                }
            };
        }
        one_for_each!(Aifv Rounds Automaton Partition PartitionCode Ctw Aivf Suffixes File)
    }

    #[inline(always)]
    fn solve_quickly(&self) -> Option<Solution> {
        match self {
            Self::Aifv(source, AifvKind::PLAIN) | Self::Rounds { source, by: RoundSolver::Table, .. }
                if source.symbols.len() <= QUICK_AIFV_SYMBOLS =>
            {
                self.solve_in_page(&mut |_| ())
            }
            Self::Aifv(source, _) | Self::Rounds { source, .. } if source.symbols.len() > QUICK_SEARCH_SYMBOLS => None,
            Self::Automaton(code) if code.trees()[0].len() > QUICK_SEARCH_SYMBOLS => None,
            Self::Ctw { bits, depth, .. } if bits.len() * (depth.unwrap_or(64) + 2) > QUICK_CTW_NODE_VISITS => None,
            Self::Aivf { probabilities, words } if probabilities.len() * words * words > QUICK_AIVF_TERMS => None,
            Self::Suffixes(words)
                if words.len() * words.iter().map(Vec::len).sum::<usize>() > QUICK_SUFFIX_COMPARISONS =>
            {
                None
            }
            // Only trying tells how long a search is.
            Self::Partition { source, settings, repeats } if settings.budget > QUICK_EXPANSIONS => {
                let settings = SearchSettings { budget: QUICK_EXPANSIONS, ..*settings };
                match (Self::Partition { source: source.clone(), settings, repeats: *repeats })
                    .solve_in_page(&mut |_| ())?
                {
                    Solution::Passes(passes) if !passes.iter().all(Pass::is_within_budget) => None,
                    finished => Some(finished),
                }
            }
            Self::PartitionCode { source, budget } if *budget > QUICK_EXPANSIONS => {
                let trial = Self::PartitionCode { source: source.clone(), budget: QUICK_EXPANSIONS };
                trial.solve_in_page(&mut |_| ()).filter(|solution| matches!(solution, Solution::Code(_)))
            }
            _ => self.solve_in_page(&mut |_| ()),
        }
    }

    fn replaces(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Aifv(_, kind), Self::Aifv(_, other)) => kind == other,
            (Self::File(data, task), Self::File(other_data, other_task)) => data != other_data || task == other_task,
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
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "see `Job::quick_solver`")]
    pub fn solve(&mut self, job: Job) -> Result<Solution, Stall> {
        self.solve_by(job.quick_solver(), job)
    }

    fn solve_by(&mut self, quick_solver: QuickSolver, job: Job) -> Result<Solution, Stall> {
        let job = Rc::new(job);
        let known = self.last.iter().find(|(solved, _)| *solved == job).map(|(_, solution)| solution.clone());
        let solution = known.or_else(|| quick_solver(&job)).ok_or_else(|| Stall::Needs(job.clone()))?;
        self.accept(job, solution.clone());
        Ok(solution)
    }

    pub fn optimal_aifv(&mut self, source: &Source, kind: AifvKind) -> Result<Rc<TreeCode>, Stall> {
        match self.solve(Job::Aifv(source.ranked(), kind))? {
            Solution::Code(code) => Ok(code),
            failure => Err(failure.into()),
        }
    }

    /// What a task on a file gave, or the job that would give it.
    pub fn look_up(&self, data: &Bytes, task: FileTask) -> Result<Result<FileResult, FileError>, Rc<Job>> {
        if task == FileTask::Count && data.len() <= QUICK_COUNT_BYTES {
            return Ok(Ok(files::count(data)));
        }
        let job = Job::File(data.clone(), task);
        match self.last.iter().find(|(solved, _)| **solved == job) {
            Some((_, Solution::File(result))) => Ok(result.clone()),
            _ => Err(Rc::new(job)),
        }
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
