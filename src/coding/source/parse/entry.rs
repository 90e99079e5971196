//! What the readers give: a list of entries, each a symbol's name and its weight.

use std::collections::HashSet;

use super::number;
use super::number::ExactWeight;
use crate::coding::limits;
use crate::coding::source::error::{Fault, SourceError, excerpt};
use crate::coding::source::name::visible;

/// A symbol's name and its weight, before the weights are normalised.
pub struct SourceEntry<Value = ExactWeight> {
    pub name: String,
    pub weight: Value,
    /// The line of the text that it came from, counted from 1.
    pub line: Option<usize>,
}

/// An entry whose weight is still text, as the user wrote it.
pub type RawEntry = SourceEntry<String>;

/// Refuses too many entries, and a name that is empty or repeated.
pub fn check_names(entries: &[SourceEntry]) -> Result<(), SourceError> {
    if entries.len() > limits::SYMBOLS {
        return Err(Fault::TooManySymbols.into());
    }
    let mut seen = HashSet::new();
    for entry in entries {
        if entry.name.is_empty() {
            return Err(Fault::MissingName(number::spell(&entry.weight)).at(entry.line));
        }
        if !seen.insert(&entry.name) {
            return Err(Fault::RepeatedName(excerpt(&visible(&entry.name))).at(entry.line));
        }
    }
    Ok(())
}

/// Whether the entry at this index shares its line with neither of its neighbours.
pub fn has_own_line(entries: &[SourceEntry], at: usize) -> bool {
    let is_on_other_line = |other: &SourceEntry| other.line != entries[at].line;
    entries[..at].last().is_none_or(is_on_other_line) && entries.get(at + 1).is_none_or(is_on_other_line)
}
