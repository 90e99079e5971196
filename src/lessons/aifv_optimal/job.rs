//! Running the price iteration, and keeping every round of it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::aifv::iteration::PriceRound;
use crate::coding::source::Ranked;
use crate::coding::{SolveError, aifv, partition};
use crate::jobs::{Job, JobHandler};
use crate::lessons::aifv::job::{QUICK_SEARCH_SYMBOLS, QUICK_TABLE_SYMBOLS};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<PriceIteration>()];

/// The most nodes that each A* search of a round may expand.
pub const ROUND_BUDGET: usize = 200_000;

/// How a round finds the cheapest trees at its price.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum RoundSolver {
    /// By dynamic programming.
    Table,
    /// By A* search.
    Search,
    /// By an integer program.
    Program,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct PriceIteration {
    pub source: Ranked,
    /// The price of the first round.
    pub price: f64,
    pub solver: RoundSolver,
}

impl Job for PriceIteration {
    const NAME: &'static str = "price-iteration";
    type Solution = Result<Rc<Vec<PriceRound>>, SolveError>;

    fn solve(&self, progress: &mut dyn FnMut(usize, f64)) -> Self::Solution {
        let rounds = match self.solver {
            RoundSolver::Table => aifv::by_table(&self.source, self.price, progress),
            RoundSolver::Search => partition::aifv_by_search(&self.source, self.price, ROUND_BUDGET, progress),
            RoundSolver::Program => aifv::by_program(&self.source, self.price, progress),
        };
        rounds.map(Rc::new)
    }

    /// This does not call `solve`, which would put the large solver of integer programs into the page's download.
    fn solve_quickly(&self) -> Option<Self::Solution> {
        let symbols = self.source.symbols.len();
        let no_progress: &mut dyn FnMut(usize, f64) = &mut |_, _| ();
        let rounds = match self.solver {
            RoundSolver::Table if symbols <= QUICK_TABLE_SYMBOLS => {
                aifv::by_table(&self.source, self.price, no_progress)
            }
            RoundSolver::Search if symbols <= QUICK_SEARCH_SYMBOLS => {
                partition::aifv_by_search(&self.source, self.price, ROUND_BUDGET, no_progress)
            }
            _ => return None,
        };
        Some(rounds.map(Rc::new))
    }
}
