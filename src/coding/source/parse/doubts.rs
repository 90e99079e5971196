//! Rows that may or may not be symbols: the first line, a total, and a weight with a blank name.
//! Also a weight that may have lost its percent sign.

use unicode_segmentation::UnicodeSegmentation;

use super::number::{self, Weight, is_numeric, is_whole};
use super::reader::{Answer, Reader};
use super::{Entry, Written, heading, joined};
use crate::coding::source::name::is_one_grapheme;
use crate::coding::source::{Fault, Note, Reading, SourceError, excerpt, ratio_to_f64, visible};

/// Asks about a title that looks like a row, as `E120` does, and a row that looks like a title, as `Table 1` does.
pub fn settle_first_line(written: &mut Vec<Written>, reader: &mut Reader) -> Result<(), SourceError> {
    if matches!(written.as_slice(), [first, second, ..] if first.line == second.line) || written.is_empty() {
        return Ok(());
    }
    let longest = written.iter().map(|entry| entry.name.graphemes(true).count()).max().unwrap_or(0);
    let as_row = |(line, title): &(usize, String)| {
        let (name, weight) = as_entry(title, longest)?;
        Some(Written { name: name.to_owned(), weight: weight.to_owned(), line: Some(*line) })
    };
    let rows: Vec<Written> = reader.titles.iter().rev().map_while(as_row).collect();
    if let Some(top) = rows.last() {
        let title = reader.titles[reader.titles.len() - rows.len()].1.clone();
        match reader.ask(heading_or_row(&title, top), None) {
            Some(Reading::Heading) => {}
            Some(_) => {
                reader.take_back_titles(rows.len());
                written.splice(..0, rows.into_iter().rev());
            }
            None => return Err(Fault::AmbiguousHeading(excerpt(&title)).at(top.line)),
        }
    } else if !reader.has_header && is_heading(written) {
        let title = format!("{} {}", written[0].name, written[0].weight).trim().to_owned();
        if reader.ask(heading_or_row(&title, &written[0]), Some(Reading::Heading)) == Some(Reading::Heading) {
            reader.skip(&title);
            written.remove(0);
        }
    }
    Ok(())
}

pub fn heading_or_row(title: &str, row: &Written) -> Vec<Answer> {
    vec![Answer::new(Reading::NoHeading, &row.name, &row.weight), Answer::new(Reading::Heading, title, "")]
}

/// A title as a name and a weight, if that name is about as short as the `longest` of the others.
fn as_entry(title: &str, longest: usize) -> Option<(&str, &str)> {
    let weight_first = || {
        let (weight, name) = title.split_at(title.find(|next: char| !next.is_ascii_digit())?);
        (is_numeric(weight) && is_one_grapheme(name.trim())).then_some((name, weight))
    };
    let (name, weight) = joined::split(title).or_else(weight_first)?;
    let name = name.trim().trim_end_matches([':', '=', ';', '：']).trim_end();
    let most = if longest == 1 { 1 } else { longest + 3 };
    ((1..=most).contains(&name.graphemes(true).count()) && !heading::starts_title(name)).then_some((name, weight))
}

/// Whether the first entry is `Table 1`, `letter,2020` or the `,0` over a pandas Series.
fn is_heading(written: &[Written]) -> bool {
    let [first, others @ ..] = written else { return false };
    let is_year = heading::is_year(&first.weight);
    let stands_out = !is_one_grapheme(&first.name)
        && others.iter().all(|entry| entry.name.graphemes(true).nth(1).is_none() || heading::is_total(&entry.name));
    let is_label = heading::starts_title(&first.name) || heading::is_name_heading(&first.name);
    others.len() > 1
        && is_whole(&first.weight)
        && if first.name.is_empty() { is_year || first.weight == "0" } else { is_label && (stands_out || is_year) }
}

/// Leaves out totals. In a list, only an entry on a line of its own can be one.
pub fn remove_totals(entries: &mut Vec<Entry>, is_list: bool, reader: &mut Reader) {
    remove_subtotals(entries, reader);
    if !is_list {
        remove_mean(entries, reader);
    }
    let last = entries.len().saturating_sub(1);
    let is_alone = |at: usize| {
        let shares_line = |other: Option<usize>| {
            other.and_then(|other| entries.get(other)).is_some_and(|other| other.line == entries[at].line)
        };
        !is_list || (entries.len() > 2 && !shares_line(at.checked_sub(1)) && !shares_line(Some(at + 1)))
    };
    // A longer name, such as `Total count`, may be a symbol's. It is a total's if its weight is the sum of the others,
    // or else if it comes last and outweighs each of them.
    let whole: f64 = entries.iter().map(|entry| value(&entry.weight)).sum();
    let is_described_total = |&at: &usize| {
        let (name, stated) = (&entries[at].name, value(&entries[at].weight));
        is_near(stated, whole - stated) && heading::mentions_total(name) && !heading::is_total(name) && is_alone(at)
    };
    if let Some(at) = (0..entries.len()).rev().find(is_described_total).filter(|_| entries.len() > 2) {
        if reader.ask(total_or_symbol(&entries[at].name), Some(Reading::Total)) == Some(Reading::Total) {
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
        let is_unnamed = name.is_empty() && !reader.pads_names;
        (is_named_total(at) || (at == last && (is_unnamed || heading::may_be_total(name)))) && is_alone(at)
    };
    let Some(at) = (0..entries.len()).rev().find(may_be_total) else { return };
    let Entry { name, weight: stated, .. } = &entries[at];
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
        if reader.ask(answers, Some(if is_total { Reading::Total } else { Reading::NoTotal })) == Some(Reading::Total) {
            // Rounded, as an exact sum of many fractions could take long before their limit is checked.
            let sum = format!("{sum:.11e}").parse().unwrap_or(sum);
            let sum = if (1e-6..1e15).contains(&sum) { sum.to_string() } else { format!("{sum:e}") };
            reader.notes.push(Note::WrongTotal { name: name.clone(), stated: number::spell(stated), sum });
            entries.remove(at);
        }
    }
}

fn total_or_symbol(name: &str) -> Vec<Answer> {
    vec![Answer::new(Reading::Total, name, ""), Answer::new(Reading::NoTotal, name, "")]
}

fn remove_subtotals(entries: &mut Vec<Entry>, reader: &mut Reader) {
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
fn remove_mean(entries: &mut Vec<Entry>, reader: &mut Reader) {
    let is_summary = |entry: &&Entry| heading::is_total(&entry.name) || heading::is_mean(&entry.name);
    let (body, foot) = entries.split_at(entries.len() - entries.iter().rev().take_while(is_summary).count());
    let mean = body.iter().map(|entry| value(&entry.weight)).sum::<f64>() / body.len() as f64;
    let place = foot.iter().position(|entry| heading::is_mean(&entry.name) && is_near(value(&entry.weight), mean));
    if let Some(at) = place.filter(|_| body.len() > 2).map(|place| body.len() + place) {
        reader.skip(&entries.remove(at).name);
    }
}

/// Refuses `40% 30 30%`, which sums to 100% only with the missing sign. `2/5 30% 0.3` is meant as it stands.
pub fn check_percent_signs(entries: &[Entry], texts: &[String]) -> Result<(), SourceError> {
    let symbols = || entries.iter().zip(texts).filter(|(entry, _)| !heading::mentions_total(&entry.name));
    let has_sign = |text: &str| text.contains(['%', '％']);
    let sum = |with_sign: bool| -> f64 {
        symbols().filter(|(_, text)| has_sign(text) == with_sign).map(|(entry, _)| value(&entry.weight)).sum()
    };
    let (percentages, others) = (sum(true), sum(false));
    let (as_written, with_signs) = (percentages + others, percentages + others / 100.0);
    let lacks_sign =
        percentages > 0.0 && is_near(with_signs, 1.0) && (with_signs - 1.0).abs() < (as_written - 1.0).abs();
    match symbols().find(|(entry, text)| lacks_sign && !has_sign(text) && value(&entry.weight) > 0.0) {
        Some((entry, text)) => Err(Fault::MissingPercent(excerpt(text)).at(entry.line)),
        None => Ok(()),
    }
}

fn value(weight: &Weight) -> f64 {
    ratio_to_f64(weight.numer(), weight.denom())
}

/// A spreadsheet sums the values before it rounds them for show.
fn is_near(total: f64, sum: f64) -> bool {
    (total - sum).abs() <= 0.02 * sum
}

/// Tools print nothing visible for a space or a line end. A blank name that is not settled is refused later.
pub fn settle_blank_name(entries: &mut Vec<Entry>, reader: &mut Reader) {
    let mut blanks = (0..entries.len()).filter(|&at| entries[at].name.is_empty());
    let (Some(at), None, 2..) = (blanks.next(), blanks.next(), entries.len()) else { return };
    let weight = number::spell(&entries[at].weight);
    let mut meanings = vec![(Reading::Space, " "), (Reading::LineEnd, "\n")];
    meanings.retain(|(_, name)| entries.iter().all(|entry| entry.name != *name));

    let default =
        meanings.first().map(|&(reading, _)| reading).filter(|&first| first == Reading::Space && reader.pads_names);
    let answers = meanings.iter().map(|&(reading, name)| Answer::new(reading, &visible(name), &weight));
    let taken = reader.ask(answers.chain([Answer::new(Reading::SkipBlank, "", &weight)]).collect(), default);
    if let Some((_, name)) = meanings.into_iter().find(|&(reading, _)| Some(reading) == taken) {
        name.clone_into(&mut entries[at].name);
    } else if taken.is_some() {
        reader.skip(&weight);
        entries.remove(at);
    }
}
