//! Lines over or under a table that have a number but are no symbols, such as `Table 5.1` and `Entropy: 1.485`.
//!
//! Any of their words could also be a symbol, so a word alone never decides: the rest of the table must bear it out.

use super::number::{self, is_near, value};
use super::reader::{Answer, Reader};
use super::{SourceEntry, heading};
use crate::coding::source::SourceReading;
use crate::coding::source::name::is_one_grapheme;

/// Leaves out the captions and results whose names are known.
pub fn remove(entries: &mut Vec<SourceEntry>, reader: &mut Reader) {
    let is_remark = |name: &str| heading::names_result(name) || heading::starts_title(name);
    let is_outside = |&at: &usize| {
        let name = entries[at].name.as_str();
        has_own_line(entries, at) && (is_remark(name) || heading::mentions_total(name) || heading::names_size(name))
    };
    // The user may have said already that the first line is a symbol.
    let start =
        if reader.has_chosen(SourceReading::NoHeading) { 0 } else { (0..entries.len()).take_while(is_outside).count() };
    let end = entries.len() - (start..entries.len()).rev().take_while(is_outside).count();
    let body = &entries[start..end];

    let is_whole_source = is_one(sum(body)) && !is_near(sum(entries), 1.0);
    let has_letters = body.iter().all(|entry| is_one_grapheme(&entry.name));
    let has_counts = body.iter().all(|entry| entry.weight.is_integer());
    let stands_out = |entry: &SourceEntry| {
        is_whole_source
            || (!is_one_grapheme(&entry.name) && (has_letters || (has_counts && !entry.weight.is_integer())))
    };
    let outside = (0..start).chain(end..entries.len());
    let remarks: Vec<usize> = outside.filter(|&at| is_remark(&entries[at].name) && stands_out(&entries[at])).collect();
    if body.len() > 1 && !remarks.is_empty() {
        settle(entries, &remarks, SourceReading::Remark, reader);
    }
}

/// Offers to leave out a first or last line of any name: if the rest sums to 1 without it, or if it is the sum of rows
/// of single letters. It stays a symbol until the user says so.
pub fn offer_others(entries: &mut Vec<SourceEntry>, reader: &mut Reader) {
    let [first, _, .., last] = entries.as_slice() else { return };
    let whole = sum(entries);
    let is_extra = |entry: &SourceEntry| is_one(whole - value(&entry.weight)) && !is_near(whole, 1.0);
    let others = &entries[..entries.len() - 1];
    let is_sum = (!is_one_grapheme(&last.name) || last.name == "N")
        && others.len() > 2
        && others.iter().all(|entry| is_one_grapheme(&entry.name))
        && is_near(value(&last.weight), sum(others));
    let doubtful = if is_extra(last) || is_sum { Some(others.len()) } else { is_extra(first).then_some(0) };
    if let Some(at) = doubtful.filter(|&at| has_own_line(entries, at)) {
        settle(entries, &[at], SourceReading::NoRemark, reader);
    }
}

/// Asks once about all the `places`, which rise.
fn settle(entries: &mut Vec<SourceEntry>, places: &[usize], default: SourceReading, reader: &mut Reader) {
    let SourceEntry { name, weight, .. } = &entries[places[0]];
    let weight = number::spell(weight);
    let answers = [SourceReading::Remark, SourceReading::NoRemark].map(|reading| Answer::new(reading, name, &weight));
    if reader.ask(answers.into(), Some(default)) == Some(SourceReading::Remark) {
        for (removed, at) in places.iter().enumerate() {
            reader.skip(&entries.remove(at - removed).name);
        }
    }
}

pub fn has_own_line(entries: &[SourceEntry], at: usize) -> bool {
    let mut neighbours = [at.checked_sub(1), Some(at + 1)].into_iter().flatten().filter_map(|other| entries.get(other));
    neighbours.all(|other| other.line != entries[at].line)
}

fn sum(entries: &[SourceEntry]) -> f64 {
    entries.iter().map(|entry| value(&entry.weight)).sum()
}

/// But for the rounding of a few decimals.
fn is_one(sum: f64) -> bool {
    (sum - 1.0).abs() < 0.005
}
