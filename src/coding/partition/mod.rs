//! The best partition for each state of a two-bit arithmetic code, after Uchida (2018).
//!
//! The two partitions are an AIFV code. Each is optimal for its own state at the starting price; `passes` can
//! go on to the price at which the pair is.

pub mod candidate;
pub mod passes;
pub mod replay;
pub mod search;

use super::aifv::iteration::{PriceRound, iterate};
use super::aifv::{AifvKind, STARTING_PRICE};
use super::code::TreeCode;
use super::source::{Ranked, Source};
use super::{SolveError, limits};
use candidate::WaitingState;
use search::{Heuristic, PartitionSearch, SearchSettings};

/// The best partition for each state of a two-bit arithmetic code, found by A*, as the AIFV trees T0 and T1.
///
/// Together they can be a little longer than [`aifv`](crate::aifv)'s code. `budget` is the most nodes that either
/// search may expand, and is capped at ten million.
///
/// ```
/// use bitgrove::{SolveError, partition};
///
/// let source = ".45 .3 .2 .05".parse()?;
/// assert_eq!(partition(&source, 100)?.trees().len(), 2);
/// assert_eq!(partition(&source, 10), Err(SolveError::OverBudget { budget: 10 }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the source has more than 48 symbols, or a search runs out of budget.
pub fn partition(source: &Source, budget: usize) -> Result<TreeCode, SolveError> {
    thesis_code(&source.ranked(), budget.min(limits::PARTITION_BUDGET), |_, _| ())
}

/// At the starting price, with the simple heuristic.
pub fn thesis_code(source: &Ranked, budget: usize, progress: impl FnMut(usize, f64)) -> Result<TreeCode, SolveError> {
    let searches = search_states(
        source,
        SearchSettings { price: STARTING_PRICE, heuristic: Heuristic::Thesis, budget },
        progress,
    )?;
    code(source, &searches).ok_or(SolveError::OverBudget { budget })
}

/// Searches [0,4) and then [0,3), unless the first runs out of budget. `progress` hears the
/// search's index and the share of its budget that is used.
pub fn search_states(
    source: &Ranked,
    settings: SearchSettings,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PartitionSearch>, SolveError> {
    SolveError::check_size(source.symbols.len(), limits::PARTITION_SYMBOLS)?;
    let mut searches: Vec<PartitionSearch> = Vec::new();
    for (index, state) in [WaitingState::Whole, WaitingState::ThreeQuarters].into_iter().enumerate() {
        if searches.iter().all(|search| search.goal.is_some()) {
            searches.push(PartitionSearch::run(&source.probabilities, state, settings, |used| progress(index, used)));
        }
    }
    Ok(searches)
}

/// `None` unless every search reached its goal.
pub fn code<'search>(
    source: &Ranked,
    searches: impl IntoIterator<Item = &'search PartitionSearch>,
) -> Option<TreeCode> {
    let trees = searches.into_iter().map(|search| Some(source.in_input_order(search.words()?)));
    trees.collect::<Option<_>>().map(TreeCode::new)
}

/// The rounds of the AIFV price iteration from `price`, by A*, with its stronger heuristic.
pub fn aifv_by_search(
    source: &Ranked,
    price: f64,
    budget: usize,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PriceRound>, SolveError> {
    iterate(source, AifvKind::PLAIN, vec![0.0, price], |round, prices| {
        let settings = SearchSettings { price: prices[1], heuristic: Heuristic::Width, budget };
        let searches = search_states(source, settings, |_, done| progress(round, done))?;
        let trees = searches.iter().map(PartitionSearch::words).collect::<Option<_>>();
        Ok((trees.ok_or(SolveError::OverBudget { budget })?, searches.iter().map(|search| search.expanded.len()).sum()))
    })
}
