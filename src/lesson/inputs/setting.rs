//! A parameter with a control of its own.

use std::ops::RangeInclusive;

use super::Inputs;

/// Its label is `setting-NAME`, a choice's `setting-NAME-VALUE`, and a text's or a file's hint `setting-NAME-hint`.
pub struct Setting {
    pub name: &'static str,
    pub kind: SettingKind,
    /// Another setting, and the values that it must have one of for this one to apply.
    pub when: Option<(&'static str, &'static [&'static str])>,
    /// Works out a default that depends on the other inputs.
    pub derive: Option<fn(&Inputs) -> Option<String>>,
    /// A word that may stand in place of a number. It gets a box to tick, labelled as a choice is.
    pub word: Option<&'static str>,
    /// Whether the source and the message are out of use while it applies.
    pub replaces_source: bool,
    /// Whether an example's value suits only that example's source, and so is dropped when the viewer types another.
    pub fits_one_source: bool,
    /// Whether a change of it leads back to the first step.
    pub restarts: bool,
}

pub enum SettingKind {
    Number(RangeInclusive<u64>),
    Choice(&'static [&'static str]),
    /// A few digits.
    Line,
    /// A number from 0 to 1, to type or to drag.
    Share,
    /// The same, but it is not dragged all the way to 0 or 1.
    Probability,
    /// A number above zero, to type or to drag.
    Rate,
    /// A box of the full width.
    Text,
    /// A file to pick or drop. It is kept in memory, and not in the link.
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

    pub const fn derived(self, derive: fn(&Inputs) -> Option<String>) -> Self {
        Self { derive: Some(derive), ..self }
    }
}
