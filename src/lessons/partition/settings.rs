//! The settings of the search. That for the price is in `price.rs`, because another lesson uses it too.

use super::price::{PRICE, read_price};
use crate::coding::partition::merging::states::MergingSettings;
use crate::coding::partition::search::{Heuristic, SearchSettings};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::params::Params;

pub const VIEW: Setting = Setting::view(&["lesson", "proof"]);

pub const LARGEST_BUDGET: usize = 200_000;
/// The most nodes that one search may expand.
pub const BUDGET: Setting = Setting::new("budget", SettingKind::Number(1..=LARGEST_BUDGET as u64));
pub const PRECISION: Setting =
    Setting::new("precision", SettingKind::Choice(&["2", "3", "4"])).only_when("view", &["lesson"]);
/// The page calls these "Simple", "Stronger" and "Merging". At a higher precision, only the last is practical.
pub const HEURISTIC: Setting =
    Setting::new("heuristic", SettingKind::Choice(&["thesis", "width", "merging"])).only_when("precision", &["2"]);
/// The merging search has a price for every state, and always starts from the usual ones.
pub const FIRST_PRICE: Setting = PRICE.only_when("heuristic", &["thesis", "width"]);
pub const REPEAT: Setting = Setting::new("repeat", SettingKind::Choice(&["no", "yes"])).only_when("view", &["lesson"]);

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

/// The settings of the merging search, or `None` if the thesis's search is to be shown.
pub fn read_merging_settings(inputs: &Inputs) -> Result<Option<MergingSettings>, Problem> {
    let precision = 2 + inputs.value(&PRECISION)? as u8;
    if precision == 2 && inputs.value(&HEURISTIC)? < 2 {
        return Ok(None);
    }
    Ok(Some(MergingSettings { precision, repeats: read_repeats(inputs)?, budget: inputs.value(&BUDGET)? as usize }))
}

/// Whether a link may be one of the merging search.
pub fn may_merge(params: &Params) -> bool {
    params.get(PRECISION.name).is_some_and(|precision| precision != "2")
        || params.get(HEURISTIC.name).is_some_and(|heuristic| heuristic.contains("merging"))
}
