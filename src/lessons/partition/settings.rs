//! The settings of the search. That for the price is in `price.rs`, because another lesson uses it too.

use super::price::read_price;
use crate::coding::partition::search::{Heuristic, SearchSettings};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};

pub const LARGEST_BUDGET: usize = 200_000;
/// The most nodes that one search may expand.
pub const BUDGET: Setting = Setting::new("budget", SettingKind::Number(1..=LARGEST_BUDGET as u64));
/// The page calls these two heuristics "Simple" and "Stronger".
pub const HEURISTIC: Setting = Setting::new("heuristic", SettingKind::Choice(&["thesis", "width"]));
pub const REPEAT: Setting = Setting::new("repeat", SettingKind::Choice(&["no", "yes"]));

pub fn read_search_settings(inputs: &Inputs) -> Result<SearchSettings, Problem> {
    let budget = inputs.value(&BUDGET)? as usize;
    let heuristic = match inputs.value(&HEURISTIC)? {
        0 => Heuristic::Thesis,
        _ => Heuristic::Width,
    };
    Ok(SearchSettings { price: read_price(inputs)?, heuristic, budget })
}

/// Whether to search again at the corrected price, until the price no longer changes.
pub fn read_repeats(inputs: &Inputs) -> Result<bool, Problem> {
    Ok(inputs.value(&REPEAT)? == 1)
}
