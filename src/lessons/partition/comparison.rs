//! The row of the partition search in the lesson `compare`.

use super::job::FindPartitionCode;
use crate::coding::SolveError;
use crate::coding::source::Source;
use crate::lesson::Stall;
use crate::lesson::shared::method::{ComparedMethod, Measure};
use crate::lesson::solver::Solver;

/// The lesson's default budget, in nodes expanded.
const BUDGET: usize = 50_000;
/// With more symbols than this, a search has no chance within that budget.
const MOST_SYMBOLS: usize = 16;

pub const METHODS: &[ComparedMethod] = &[ComparedMethod { id: "partition", query: "", measure }];

fn measure(source: &Source, solver: &mut Solver) -> Result<Option<Measure>, Stall> {
    if source.len() > MOST_SYMBOLS {
        return Ok(None);
    }
    match solver.solve(FindPartitionCode { source: source.ranked(), budget: BUDGET })? {
        Ok(code) => Ok(Some(Measure::of(&code, source))),
        Err(SolveError::OverBudget { .. }) => Ok(None),
        Err(error) => Err(error.into()),
    }
}
