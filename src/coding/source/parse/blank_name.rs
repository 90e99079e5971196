//! Decides what a weight with a blank name belongs to.
//!
//! A program that counts characters prints nothing visible for a space or a line end, so its row has only a number.

use super::entry::SourceEntry;
use super::number;
use super::state::{ParseAnswer, ParseState};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::name::visible;

/// If exactly one entry has an empty name, asks what it is, and names it or leaves it out. If the question has no
/// answer, the name stays empty and is refused later.
pub fn settle(entries: &mut Vec<SourceEntry>, state: &mut ParseState) {
    let mut blanks = (0..entries.len()).filter(|&at| entries[at].name.is_empty());
    let Some(at) = blanks.next() else { return };
    if blanks.next().is_some() || entries.len() < 2 {
        return;
    }
    let weight = number::spell(&entries[at].weight);
    let mut meanings = vec![(SourceReading::Space, " "), (SourceReading::LineEnd, "\n")];
    meanings.retain(|(_, name)| entries.iter().all(|entry| entry.name != *name));

    let has_space = entries.iter().any(|entry| entry.name == " ");
    let default = state.blank_name.filter(|&reading| reading != SourceReading::Space || !has_space);
    let answers = meanings.iter().map(|&(reading, name)| ParseAnswer::new(reading, &visible(name), &weight));
    let taken = state.ask(answers.chain([ParseAnswer::new(SourceReading::SkipBlank, "", &weight)]).collect(), default);
    if let Some((_, name)) = meanings.into_iter().find(|&(reading, _)| Some(reading) == taken) {
        name.clone_into(&mut entries[at].name);
    } else if taken.is_some() {
        state.skip(&weight);
        entries.remove(at);
    }
}
