//! Leaves out the rows that sum up the others, and so are not symbols: totals, subtotals and a mean.
//!
//! A word such as `total` may also be a symbol in a count of words. So the row's weight and position are checked as
//! well, and the user is asked where they do not settle it.

use super::entry::{SourceEntry, has_own_line};
use super::number::{is_near, value};
use super::state::{ParseAnswer, ParseState};
use super::{heading, number};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::Note;
use crate::coding::source::name::is_one_grapheme;

/// Leaves out subtotals, a mean and one total. In a list, only an entry on a line of its own can be the total.
pub fn remove(entries: &mut Vec<SourceEntry>, is_list: bool, state: &mut ParseState) {
    remove_subtotals(entries, state);
    if !is_list {
        remove_mean(entries, state);
    }
    if let Some(at) = find_described_total(entries, is_list) {
        if state.ask(total_or_symbol(&entries[at].name), Some(SourceReading::Total)) == Some(SourceReading::Total) {
            state.skip(&entries.remove(at).name);
        }
    } else {
        remove_named_total(entries, is_list, state);
    }
}

/// Whether the entry is a row by itself, as a total must be.
fn is_own_row(entries: &[SourceEntry], at: usize, is_list: bool) -> bool {
    !is_list || (entries.len() > 2 && has_own_line(entries, at))
}

/// Finds a row with a longer name, such as `Total count`, whose weight is the sum of the others.
fn find_described_total(entries: &[SourceEntry], is_list: bool) -> Option<usize> {
    if entries.len() <= 2 {
        return None;
    }
    let whole: f64 = entries.iter().map(|entry| value(&entry.weight)).sum();
    (0..entries.len()).rev().find(|&at| {
        let name = &entries[at].name;
        let stated = value(&entries[at].weight);
        let describes_total =
            (heading::mentions_total(name) || heading::is_size_label(name)) && !heading::is_total(name);
        describes_total && is_near(stated, whole - stated) && is_own_row(entries, at, is_list)
    })
}

/// Finds the last row whose name suggests a total. If it is the sum of the others, it is left out. If it is not, the
/// user is asked, since a spreadsheet's total may be out of date.
fn remove_named_total(entries: &mut Vec<SourceEntry>, is_list: bool, state: &mut ParseState) {
    let last = entries.len().saturating_sub(1);
    let is_largest = |at: usize| {
        (0..entries.len()).all(|other| other == at || value(&entries[other].weight) < value(&entries[at].weight))
    };
    // A longer name, such as `Total count`, must also come last and outweigh each of the others.
    let is_named_total = |at: usize| {
        let name = entries[at].name.as_str();
        heading::is_total(name) || (at == last && heading::mentions_total(name) && is_largest(at))
    };
    let may_be_total = |&at: &usize| {
        let name = entries[at].name.as_str();
        let is_unnamed = name.is_empty() && state.blank_name.is_none();
        let has_fitting_name = is_named_total(at) || (at == last && (is_unnamed || heading::may_be_total(name)));
        has_fitting_name && is_own_row(entries, at, is_list)
    };
    let Some(at) = (0..entries.len()).rev().find(may_be_total) else { return };
    let SourceEntry { name, weight: stated, .. } = &entries[at];
    // In a count of words or of kanji, `total` and `計` are symbols like any other, unless they come last.
    let is_ordinary_word = (name.starts_with(char::is_lowercase) && !name.ends_with('=')) || is_one_grapheme(name);
    if is_ordinary_word && at != last {
        return;
    }

    let sum: f64 = entries[..at].iter().chain(&entries[at + 1..]).map(|entry| value(&entry.weight)).sum();
    if is_near(value(stated), sum) {
        let text = if name.is_empty() { number::spell(stated) } else { name.clone() };
        state.skip(&text);
        entries.remove(at);
    } else if is_named_total(at) && entries.len() > 2 {
        let is_likely = is_largest(at) || (at == last && !is_ordinary_word);
        let default = if is_likely { SourceReading::Total } else { SourceReading::NoTotal };
        if state.ask(total_or_symbol(name), Some(default)) == Some(SourceReading::Total) {
            let note = Note::WrongTotal { name: name.clone(), stated: number::spell(stated), sum: spell_sum(sum) };
            state.notes.push(note);
            entries.remove(at);
        }
    }
}

/// Writes a sum to twelve significant digits. It is not added exactly, because the limit on the common denominator
/// has not been checked yet, and an exact sum of many fractions could take a long time.
fn spell_sum(sum: f64) -> String {
    let rounded = format!("{sum:.11e}").parse().unwrap_or(sum);
    if (1e-6..1e15).contains(&rounded) { rounded.to_string() } else { format!("{rounded:e}") }
}

fn total_or_symbol(name: &str) -> Vec<ParseAnswer> {
    vec![ParseAnswer::new(SourceReading::Total, name, ""), ParseAnswer::new(SourceReading::NoTotal, name, "")]
}

/// Leaves out each row that is called a subtotal and is the sum of the rows since the last subtotal or total.
fn remove_subtotals(entries: &mut Vec<SourceEntry>, state: &mut ParseState) {
    let mut sum = 0.0;
    entries.retain(|entry| {
        let is_subtotal = heading::is_subtotal(&entry.name) && is_near(value(&entry.weight), sum);
        sum = if is_subtotal || heading::is_total(&entry.name) { 0.0 } else { sum + value(&entry.weight) };
        if is_subtotal {
            state.skip(&entry.name);
        }
        !is_subtotal
    });
}

/// Leaves out a row such as `Average`. That word is also a grade, so the row must be at the foot of the table, and
/// must be the mean of the rows above.
fn remove_mean(entries: &mut Vec<SourceEntry>, state: &mut ParseState) {
    let is_summary = |entry: &&SourceEntry| heading::is_total(&entry.name) || heading::is_mean(&entry.name);
    let (body, foot) = entries.split_at(entries.len() - entries.iter().rev().take_while(is_summary).count());
    let mean = body.iter().map(|entry| value(&entry.weight)).sum::<f64>() / body.len() as f64;
    let place = foot.iter().position(|entry| heading::is_mean(&entry.name) && is_near(value(&entry.weight), mean));
    if body.len() > 2
        && let Some(place) = place
    {
        let at = body.len() + place;
        state.skip(&entries.remove(at).name);
    }
}
