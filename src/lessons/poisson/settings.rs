//! The lesson's settings, and what their choices stand for.

use crate::coding::poisson::Channel;
use crate::coding::poisson::search::ExhaustiveSearch;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};

/// A link that names a search but no view opens on that search. The search `exact` is the view `merge`.
pub const VIEW: Setting =
    Setting::new("view", SettingKind::Choice(&["channel", "search", "merge", "bounds"])).derived(|inputs| {
        let view = if inputs.params.get("search")? == "exact" { "merge" } else { "search" };
        Some(view.to_owned())
    });
pub const ARRIVAL_RATE: Setting = Setting::new("arrival-rate", SettingKind::Rate);
pub const CHANNEL_RATE: Setting = Setting::new("channel-rate", SettingKind::Rate);
pub const ARRIVALS: Setting =
    Setting::new("arrivals", SettingKind::Number(1..=100_000)).only_when("view", &["channel"]);
pub const SEARCH: Setting =
    Setting::new("search", SettingKind::Choice(&["all", "sorted", "recurrence"])).only_when("view", &["search"]);
/// The probability of a 0, in the binary source of the view `bounds`.
pub const ZERO: Setting =
    Setting::new("zero", SettingKind::Probability).only_when("view", &["bounds"]).in_place_of_source();

#[derive(Clone, Copy)]
pub enum PoissonView {
    Channel,
    Search,
    Merge,
    Bounds,
}

impl PoissonView {
    pub fn read(inputs: &Inputs) -> Result<Self, Problem> {
        Ok([Self::Channel, Self::Search, Self::Merge, Self::Bounds][inputs.value(&VIEW)? as usize])
    }
}

pub fn read_channel(inputs: &Inputs) -> Result<Channel, Problem> {
    Ok(Channel { arrival_rate: inputs.rate(&ARRIVAL_RATE)?, digit_rate: inputs.rate(&CHANNEL_RATE)? })
}

pub fn read_search(inputs: &Inputs) -> Result<ExhaustiveSearch, Problem> {
    let choices = [ExhaustiveSearch::All, ExhaustiveSearch::Sorted, ExhaustiveSearch::Recurrence];
    Ok(choices[inputs.value(&SEARCH)? as usize])
}
