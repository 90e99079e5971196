//! Finds remarks: lines above or below a table that have a number but are not symbols, such as `Table 5.1` and
//! `Entropy: 1.485`.
//!
//! Any of their words could also be a symbol, so a word alone never decides. The line must also stand out from the
//! rest of the table.

use super::entry::{SourceEntry, has_own_line};
use super::number::{is_near, value};
use super::state::{ParseAnswer, ParseState};
use super::{heading, number};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::name::is_one_grapheme;

/// Leaves out captions and results that have well-known names, unless the user says that they are symbols.
pub fn remove(entries: &mut Vec<SourceEntry>, state: &mut ParseState) {
    let is_remark = |name: &str| heading::is_result_label(name) || heading::is_caption_word(name);
    // The body of the table is what lies between the remarks and totals at its two ends.
    let is_outside = |&at: &usize| {
        let name = entries[at].name.as_str();
        has_own_line(entries, at) && (is_remark(name) || heading::mentions_total(name) || heading::is_size_label(name))
    };
    // The user may have said already that the first line is a symbol.
    let start =
        if state.has_chosen(SourceReading::NoHeading) { 0 } else { (0..entries.len()).take_while(is_outside).count() };
    let end = entries.len() - (start..entries.len()).rev().take_while(is_outside).count();
    let body = &entries[start..end];

    let is_whole_source = is_one(sum(body)) && !is_near(sum(entries), 1.0);
    let has_letters = body.iter().all(|entry| is_one_grapheme(&entry.name));
    let has_counts = body.iter().all(|entry| entry.weight.is_integer());
    // A line stands out if the body sums to 1 without it, if it is a word among single letters, or if it is a word
    // with a fraction among whole counts.
    let stands_out = |entry: &SourceEntry| {
        is_whole_source
            || (!is_one_grapheme(&entry.name) && (has_letters || (has_counts && !entry.weight.is_integer())))
    };
    let outside = (0..start).chain(end..entries.len());
    let remarks: Vec<usize> = outside.filter(|&at| is_remark(&entries[at].name) && stands_out(&entries[at])).collect();
    if body.len() > 1 && !remarks.is_empty() {
        settle(entries, &remarks, SourceReading::Remark, state);
    }
}

/// Offers to leave out a first or last line, whatever its name, if the rest sums to 1 without it. The same goes for a
/// last line that is the sum of rows of single letters. The line stays a symbol unless the user takes the offer.
pub fn offer_others(entries: &mut Vec<SourceEntry>, state: &mut ParseState) {
    let [first, _, .., last] = entries.as_slice() else { return };
    let whole = sum(entries);
    let is_extra = |entry: &SourceEntry| is_one(whole - value(&entry.weight)) && !is_near(whole, 1.0);
    let others = &entries[..entries.len() - 1];
    let is_sum = (!is_one_grapheme(&last.name) || last.name == "N")
        && others.len() > 2
        && others.iter().all(|entry| is_one_grapheme(&entry.name))
        && is_near(value(&last.weight), sum(others));
    let at = if is_extra(last) || is_sum {
        entries.len() - 1
    } else if is_extra(first) {
        0
    } else {
        return;
    };
    if has_own_line(entries, at) {
        settle(entries, &[at], SourceReading::NoRemark, state);
    }
}

/// Asks one question about all the entries at `places`, and removes them if they are remarks. `places` is in rising
/// order.
fn settle(entries: &mut Vec<SourceEntry>, places: &[usize], default: SourceReading, state: &mut ParseState) {
    let SourceEntry { name, weight, .. } = &entries[places[0]];
    let weight = number::spell(weight);
    let answers =
        [SourceReading::Remark, SourceReading::NoRemark].map(|reading| ParseAnswer::new(reading, name, &weight));
    if state.ask(answers.into(), Some(default)) == Some(SourceReading::Remark) {
        for (removed, at) in places.iter().enumerate() {
            state.skip(&entries.remove(at - removed).name);
        }
    }
}

fn sum(entries: &[SourceEntry]) -> f64 {
    entries.iter().map(|entry| value(&entry.weight)).sum()
}

/// Whether the sum is 1, allowing for weights that were rounded to a few decimal places.
fn is_one(sum: f64) -> bool {
    (sum - 1.0).abs() < 0.005
}
