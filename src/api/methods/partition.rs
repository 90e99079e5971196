//! `partition`: the A* search for the best partition of each state of a two-bit arithmetic code.

use super::aifv::read_price;
use crate::api::arguments::Arguments;
use crate::api::caller::SolvedFor;
use crate::api::limits::USUAL_BUDGET;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::tree_code::{CODE_KEYS, CodeInput};
use crate::coding::aifv::{AifvKind, iteration};
use crate::coding::code::TreeCode;
use crate::coding::partition::search::{Heuristic, SearchSettings};
use crate::coding::partition::solvers::{self, search_states};
use crate::coding::source::Ranked;
use crate::coding::{SolveError, limits};

pub const METHODS: &[MethodSpec] =
    &[MethodSpec { name: "partition", keys: &[CODE_KEYS, &["budget", "heuristic", "price", "repeat"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let settings = SearchSettings {
        price: read_price(arguments)?,
        heuristic: arguments.choice("heuristic", &[("thesis", Heuristic::Thesis), ("width", Heuristic::Width)])?,
        budget: arguments.whole_number("budget", 1..=limits::PARTITION_BUDGET)?.unwrap_or(USUAL_BUDGET),
    };
    let repeats = arguments.switch("repeat")?;
    let input = CodeInput::read(arguments)?;
    let ranked = input.source.ranked();
    let found = if repeats { search_until_settled(&ranked, settings) } else { search_once(&ranked, settings) };
    let (code, expansions) = found.map_err(|error| arguments.caller.advise(&error, SolvedFor::Partition))?;
    Ok(input.report(&code, arguments)?.with("expansions", expansions))
}

/// Returns the code, and the nodes that the searches of both states expanded.
fn search_once(source: &Ranked, settings: SearchSettings) -> Result<(TreeCode, usize), SolveError> {
    let searches = search_states(source, settings, |_, _| ())?;
    let code = solvers::code(source, &searches).ok_or(SolveError::OverBudget { budget: settings.budget })?;
    let expansions = searches.iter().map(|search| search.expanded.len()).sum();
    Ok((code, expansions))
}

/// Searches again at the price that each code suggests, until the price stays and the code is optimal.
fn search_until_settled(source: &Ranked, settings: SearchSettings) -> Result<(TreeCode, usize), SolveError> {
    let rounds = iteration::iterate(source, AifvKind::PLAIN, vec![0.0, settings.price], |_, prices| {
        let searches = search_states(source, SearchSettings { price: prices[1], ..settings }, |_, _| ())?;
        solvers::cheapest_trees(&searches).ok_or(SolveError::OverBudget { budget: settings.budget })
    })?;
    let expansions = rounds.iter().map(|round| round.expansions).sum();
    Ok((iteration::shortest(rounds), expansions))
}
