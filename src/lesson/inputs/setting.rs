//! A parameter with a control of its own.

use std::ops::RangeInclusive;

use super::Inputs;

/// Its label is the message `setting-NAME`. Each value of a choice has `setting-NAME-VALUE`, and a text, weights or a
/// file have the hint `setting-NAME-hint`. Its default is in the lesson's `defaults`.
pub struct Setting {
    pub name: &'static str,
    pub kind: SettingKind,
    /// If this is set, the setting applies only while the named other setting has one of these values.
    pub when: Option<(&'static str, &'static [&'static str])>,
    /// Works out a default that depends on the other inputs.
    pub derive: Option<fn(&Inputs) -> Option<String>>,
    /// A word that may stand in place of a number. It gets a box to tick, labelled as a choice is.
    pub word: Option<&'static str>,
    /// Whether the Source and Message boxes are hidden while this setting applies.
    pub replaces_source: bool,
    /// Whether an example's value suits only that example's source, and so is dropped when the viewer types another.
    pub fits_one_source: bool,
    /// Whether a change of it leads back to the first step.
    pub restarts: bool,
    /// The values at which the lesson codes no message, so that the Message box is hidden.
    pub without_message: &'static [&'static str],
    pub place: SettingPlace,
    pub owner: SettingOwner,
}

/// What a setting's value belongs to, and so goes along with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SettingOwner {
    Example,
    /// It is one of the [conventions](super::conventions) of the viewer's book. A choice of that kind has its first
    /// value as its default.
    Viewer,
}

/// Where a setting's control stands in the column of inputs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SettingPlace {
    /// Under the source and the message. A file goes above them.
    Usual,
    /// Above the source, where a long source cannot push it out of sight.
    Top,
    /// Above the source, together with all the lesson's small settings of the usual place.
    TopWithOthers,
    /// Behind "Conventions", because a first visitor does not need it.
    Folded,
}

/// Which control a setting has, and which method of `Inputs` reads it.
pub enum SettingKind {
    /// A whole number in this range. `Inputs::value` reads it.
    Number(RangeInclusive<u64>),
    /// One of these words, in a menu. `Inputs::value` gives its index.
    Choice(&'static [&'static str]),
    /// A short text, such as a few bits. `Inputs::text` reads it.
    Line,
    /// A number from 0 to 1, to type or to drag. `Inputs::share` reads it.
    Share,
    /// As `Share`, but the slider stops short of 0 and 1.
    Probability,
    /// A number above zero, to type or to drag. `Inputs::rate` reads it.
    Rate,
    /// A text in a box of the full width. `Inputs::text` reads it.
    Text,
    /// A second weight for each of the source's symbols, to type or to drag as bars. `Inputs::weights` reads it.
    Weights,
    /// A file to pick or drop. It is kept in `Inputs::upload`, and not in the link.
    File,
}

impl Setting {
    pub const fn new(name: &'static str, kind: SettingKind) -> Self {
        Self {
            name,
            kind,
            when: None,
            derive: None,
            word: None,
            replaces_source: false,
            fits_one_source: false,
            restarts: false,
            without_message: &[],
            place: SettingPlace::Usual,
            owner: SettingOwner::Example,
        }
    }

    pub const fn only_when(self, other: &'static str, values: &'static [&'static str]) -> Self {
        Self { when: Some((other, values)), ..self }
    }

    pub const fn or_word(self, word: &'static str) -> Self {
        Self { word: Some(word), ..self }
    }

    pub const fn in_place_of_source(self) -> Self {
        Self { replaces_source: true, ..self }
    }

    pub const fn fitting_one_source(self) -> Self {
        Self { fits_one_source: true, ..self }
    }

    pub const fn restarting(self) -> Self {
        Self { restarts: true, ..self }
    }

    /// The choice among a lesson's views, which stands alone above the source.
    pub const fn view(views: &'static [&'static str]) -> Self {
        Self { place: SettingPlace::Top, ..Self::new("view", SettingKind::Choice(views)).restarting() }
    }

    pub const fn without_message_in(self, values: &'static [&'static str]) -> Self {
        Self { without_message: values, ..self }
    }

    pub const fn leading(self) -> Self {
        Self { place: SettingPlace::TopWithOthers, ..self }
    }

    pub const fn convention(self) -> Self {
        Self { owner: SettingOwner::Viewer, ..self }
    }

    pub const fn folded_convention(self) -> Self {
        Self { place: SettingPlace::Folded, ..self.convention() }
    }

    pub fn is_convention(&self) -> bool {
        self.owner == SettingOwner::Viewer
    }

    pub const fn derived(self, derive: fn(&Inputs) -> Option<String>) -> Self {
        Self { derive: Some(derive), ..self }
    }
}
