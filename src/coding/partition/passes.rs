//! The two searches, once or with the price updated until it stays, and what the other heuristic would take.

use serde::{Deserialize, Serialize};

use super::replay::Replay;
use super::search::{Heuristic, PartitionSearch, SearchSettings};
use super::search_states;
use crate::coding::SolveError;
use crate::coding::aifv::{AifvKind, iteration};
use crate::coding::source::Ranked;

#[derive(Debug, Serialize, Deserialize)]
pub struct Pass {
    /// The second is missing if the first ran out of budget.
    pub replays: Vec<Replay>,
    /// Each search's expansions with the other heuristic; `None` past the budget.
    pub other_heuristic_expansions: [Option<usize>; 2],
}

impl Pass {
    pub fn is_within_budget(&self) -> bool {
        self.replays.iter().all(|replay| replay.search.goal.is_some())
            && !self.other_heuristic_expansions.contains(&None)
    }
}

/// `progress` hears how many searches came before, and the share of this one's budget that is used.
pub fn passes(
    source: &Ranked,
    settings: SearchSettings,
    repeats: bool,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<Pass>, SolveError> {
    let other = if settings.heuristic == Heuristic::Thesis { Heuristic::Width } else { Heuristic::Thesis };
    let mut passes = Vec::new();
    let mut pass = |price: f64| {
        let before = 4 * passes.len();
        let searches =
            search_states(source, SearchSettings { price, ..settings }, |index, used| progress(before + index, used))?;
        let rivals = search_states(source, SearchSettings { price, heuristic: other, ..settings }, |index, used| {
            progress(before + 2 + index, used);
        })?;
        let words: Option<Vec<_>> = searches.iter().map(PartitionSearch::words).collect();
        let expansions = |index: usize| rivals.get(index).and_then(|search| search.goal.map(|_| search.expanded.len()));
        passes.push(Pass {
            replays: searches.into_iter().map(Replay::new).collect(),
            other_heuristic_expansions: [0, 1].map(expansions),
        });
        words.ok_or(SolveError::OverBudget { budget: settings.budget })
    };
    let outcome = if repeats && source.symbols.len() > 1 {
        iteration::iterate(source, AifvKind::PLAIN, vec![0.0, settings.price], |_, prices| Ok((pass(prices[1])?, 0)))
            .map(drop)
    } else {
        pass(settings.price).map(drop)
    };
    match outcome {
        Ok(()) | Err(SolveError::OverBudget { .. }) => Ok(passes),
        Err(error) => Err(error),
    }
}
