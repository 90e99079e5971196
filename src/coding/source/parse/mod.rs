//! One reader for everything that people type, paste or upload as a source.

mod list;
pub mod number;
mod table;
mod token;

use std::collections::BTreeMap;

use super::{Fault, Note, SourceError};
use crate::coding::limits;
use number::Weight;

/// A name and its weight as written, before normalising.
pub struct Entry {
    pub name: String,
    pub weight: Weight,
    pub line: Option<usize>,
}

/// The entries, and notes on what was passed over.
pub type Reading = (Vec<Entry>, Vec<Note>);

pub fn entries(text: &str) -> Result<Reading, SourceError> {
    let (entries, notes) = list_or_table(text)?;
    check_points(text, &entries)?;
    Ok((entries, notes))
}

/// Among counts such as 300 and 25, a weight of 1.200 may well mean twelve hundred.
fn check_points(text: &str, entries: &[Entry]) -> Result<(), SourceError> {
    let doubtful: BTreeMap<Weight, &str> = text
        .split(|character: char| character != '.' && !character.is_ascii_digit())
        .filter(|number| {
            number.split_once('.').is_some_and(|(whole, fraction)| number::could_be_thousands(whole, fraction))
        })
        .filter_map(|number| Some((number::weight(number).ok()?, number)))
        .collect();
    let (suspects, others): (Vec<&Entry>, Vec<&Entry>) =
        entries.iter().partition(|entry| doubtful.contains_key(&entry.weight));
    let whole = |value: u8| Weight::from_integer(value.into());
    let are_counts =
        others.iter().all(|entry| entry.weight.is_integer()) && others.iter().any(|entry| entry.weight >= whole(10));
    let are_percentages = || entries.iter().map(|entry| &entry.weight).sum::<Weight>() == whole(100);
    match suspects.first() {
        Some(suspect) if are_counts && !are_percentages() => Err(SourceError {
            fault: Fault::AmbiguousPoint(doubtful[&suspect.weight].to_owned()),
            line: suspect.line.filter(|_| text.trim().contains('\n')),
        }),
        _ => Ok(()),
    }
}

fn list_or_table(text: &str) -> Result<Reading, SourceError> {
    if text.len() > limits::SOURCE_BYTES {
        return Err(Fault::TooLong.into());
    }
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim().is_empty()).collect();
    let naming_lines = lines.iter().filter(|line| line.contains(token::ASSIGNS)).count();
    let is_list = lines.len() < 2 || 2 * naming_lines > lines.len() || token::inside_brackets(&text).is_some();
    if !is_list && let Some(read) = table::entries(&text)? {
        return Ok(read);
    }
    match list::entries(&text) {
        Ok(entries) => Ok((entries, Vec::new())),
        // In one line there is no other line to tell it from.
        Err(error) if lines.len() < 2 => Err(error.fault.into()),
        Err(error) => Err(error),
    }
}
