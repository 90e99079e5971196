//! Rows that sum the others up, and so are no symbols: totals, subtotals and a mean.

use super::number::{self, is_near, value};
use super::reader::{Answer, Reader};
use super::remarks::has_own_line;
use super::{SourceEntry, heading};
use crate::coding::source::name::is_one_grapheme;
use crate::coding::source::{Note, SourceReading};

/// Leaves out totals. In a list, only an entry on a line of its own can be one.
pub fn remove(entries: &mut Vec<SourceEntry>, is_list: bool, reader: &mut Reader) {
    remove_subtotals(entries, reader);
    if !is_list {
        remove_mean(entries, reader);
    }
    let last = entries.len().saturating_sub(1);
    let is_alone = |at: usize| !is_list || (entries.len() > 2 && has_own_line(entries, at));
    // A longer name, such as `Total count`, may be a symbol's. It is a total's if its weight is the sum of the others,
    // or else if it comes last and outweighs each of them.
    let whole: f64 = entries.iter().map(|entry| value(&entry.weight)).sum();
    let is_described_total = |&at: &usize| {
        let (name, stated) = (&entries[at].name, value(&entries[at].weight));
        let describes_total = heading::mentions_total(name) || heading::names_size(name);
        is_near(stated, whole - stated) && describes_total && !heading::is_total(name) && is_alone(at)
    };
    if let Some(at) = (0..entries.len()).rev().find(is_described_total).filter(|_| entries.len() > 2) {
        if reader.ask(total_or_symbol(&entries[at].name), Some(SourceReading::Total)) == Some(SourceReading::Total) {
            reader.skip(&entries.remove(at).name);
        }
        return;
    }
    let is_largest = |at: usize| {
        (0..entries.len()).all(|other| other == at || value(&entries[other].weight) < value(&entries[at].weight))
    };
    let is_named_total = |at: usize| {
        let name = entries[at].name.as_str();
        heading::is_total(name) || (at == last && heading::mentions_total(name) && is_largest(at))
    };
    let may_be_total = |&at: &usize| {
        let name = entries[at].name.as_str();
        let is_unnamed = name.is_empty() && reader.blank_name.is_none();
        (is_named_total(at) || (at == last && (is_unnamed || heading::may_be_total(name)))) && is_alone(at)
    };
    let Some(at) = (0..entries.len()).rev().find(may_be_total) else { return };
    let SourceEntry { name, weight: stated, .. } = &entries[at];
    let sum: f64 = entries[..at].iter().chain(&entries[at + 1..]).map(|entry| value(&entry.weight)).sum();
    // In a count of words or of kanji, `total` and `計` are symbols like any other.
    let is_ordinary_word = (name.starts_with(char::is_lowercase) && !name.ends_with('=')) || is_one_grapheme(name);
    let is_at_end = at == last || (at == 0 && !is_ordinary_word);

    if is_near(value(stated), sum) && (is_at_end || !is_ordinary_word) {
        reader.skip(&if name.is_empty() { number::spell(stated) } else { name.clone() });
        entries.remove(at);
    } else if is_named_total(at) && entries.len() > 2 && (is_at_end || !is_ordinary_word) {
        let is_total = is_largest(at) || (at == last && !is_ordinary_word);
        let answers = total_or_symbol(name);
        if reader.ask(answers, Some(if is_total { SourceReading::Total } else { SourceReading::NoTotal }))
            == Some(SourceReading::Total)
        {
            // Rounded, as an exact sum of many fractions could take long before their limit is checked.
            let sum = format!("{sum:.11e}").parse().unwrap_or(sum);
            let sum = if (1e-6..1e15).contains(&sum) { sum.to_string() } else { format!("{sum:e}") };
            reader.notes.push(Note::WrongTotal { name: name.clone(), stated: number::spell(stated), sum });
            entries.remove(at);
        }
    }
}

fn total_or_symbol(name: &str) -> Vec<Answer> {
    vec![Answer::new(SourceReading::Total, name, ""), Answer::new(SourceReading::NoTotal, name, "")]
}

fn remove_subtotals(entries: &mut Vec<SourceEntry>, reader: &mut Reader) {
    let mut sum = 0.0;
    entries.retain(|entry| {
        let is_subtotal = heading::is_subtotal(&entry.name) && is_near(value(&entry.weight), sum);
        sum = if is_subtotal || heading::is_total(&entry.name) { 0.0 } else { sum + value(&entry.weight) };
        if is_subtotal {
            reader.skip(&entry.name);
        }
        !is_subtotal
    });
}

/// `Average` is also a grade, so its row is left out only at a table's foot, and only if it is the mean of those above.
fn remove_mean(entries: &mut Vec<SourceEntry>, reader: &mut Reader) {
    let is_summary = |entry: &&SourceEntry| heading::is_total(&entry.name) || heading::is_mean(&entry.name);
    let (body, foot) = entries.split_at(entries.len() - entries.iter().rev().take_while(is_summary).count());
    let mean = body.iter().map(|entry| value(&entry.weight)).sum::<f64>() / body.len() as f64;
    let place = foot.iter().position(|entry| heading::is_mean(&entry.name) && is_near(value(&entry.weight), mean));
    if let Some(at) = place.filter(|_| body.len() > 2).map(|place| body.len() + place) {
        reader.skip(&entries.remove(at).name);
    }
}
