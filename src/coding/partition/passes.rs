//! The searches that the lesson shows.
//!
//! A *pass* searches both states at one price. It also makes the same two searches with the other heuristic, so that
//! their work can be compared. The lesson shows either one pass, or one for each round of the price iteration.

use serde::{Deserialize, Serialize};

use super::replay::Replay;
use super::search::{Heuristic, SearchSettings};
use super::solvers::{cheapest_trees, search_states};
use crate::coding::SolveError;
use crate::coding::aifv::{AifvKind, iteration};
use crate::coding::source::Ranked;

/// Two states, each with two heuristics.
const SEARCHES_PER_PASS: usize = 4;

#[derive(Debug, Serialize, Deserialize)]
pub struct Pass {
    /// The search of each state. The second is missing if the first ran out of budget.
    pub replays: Vec<Replay>,
    /// How many expansions each state takes with the other heuristic, or `None` if that is past the budget.
    pub other_heuristic_expansions: [Option<usize>; 2],
}

impl Pass {
    pub fn is_within_budget(&self) -> bool {
        self.replays.iter().all(|replay| replay.search.goal.is_some())
            && !self.other_heuristic_expansions.contains(&None)
    }
}

/// Makes one pass or, if `repeats` is set, goes on until the price stays the same. A search that runs out of budget is
/// not an error here: it ends the list, and the lesson shows how far it came.
///
/// `progress` is called with the number of earlier searches and the share of this one's budget that is used.
pub fn passes(
    source: &Ranked,
    settings: SearchSettings,
    repeats: bool,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<Pass>, SolveError> {
    let other_heuristic = if settings.heuristic == Heuristic::Thesis { Heuristic::Width } else { Heuristic::Thesis };
    let mut passes = Vec::new();
    let mut make_pass = |price: f64| {
        let earlier = SEARCHES_PER_PASS * passes.len();
        let own_settings = SearchSettings { price, ..settings };
        let other_settings = SearchSettings { heuristic: other_heuristic, ..own_settings };
        let searches = search_states(source, own_settings, |index, used| progress(earlier + index, used))?;
        let others = search_states(source, other_settings, |index, used| progress(earlier + 2 + index, used))?;
        let trees = cheapest_trees(&searches);
        let other_expansions = |index: usize| {
            let finished = others.get(index).filter(|search| search.goal.is_some());
            finished.map(|search| search.expanded.len())
        };
        passes.push(Pass {
            replays: searches.into_iter().map(Replay::new).collect(),
            other_heuristic_expansions: [0, 1].map(other_expansions),
        });
        trees.ok_or(SolveError::OverBudget { budget: settings.budget })
    };
    // The iteration does not call its solver for a source of one symbol, so that always gets a single pass.
    let error = if repeats && source.symbols.len() > 1 {
        iteration::iterate(source, AifvKind::PLAIN, vec![0.0, settings.price], |_, prices| make_pass(prices[1])).err()
    } else {
        make_pass(settings.price).err()
    };
    match error {
        None | Some(SolveError::OverBudget { .. }) => Ok(passes),
        Some(error) => Err(error),
    }
}
