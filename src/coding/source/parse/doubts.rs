//! Rows that may or may not be symbols: the first line, and a weight with a blank name. Also a weight that may have lost
//! its percent sign or its point, or have gone into a name.

use unicode_segmentation::UnicodeSegmentation;

use super::number::{self, are_probabilities, are_shares, is_near, is_numeric, is_whole, positive, value};
use super::reader::{Answer, Reader};
use super::{SourceEntry, Written, heading, joined};
use crate::coding::source::name::is_one_grapheme;
use crate::coding::source::{Fault, SourceError, SourceReading, excerpt, visible};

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
            Some(SourceReading::Heading) => {}
            Some(_) => {
                reader.take_back_titles(rows.len());
                written.splice(..0, rows.into_iter().rev());
            }
            None => return Err(Fault::AmbiguousHeading(excerpt(&title)).at(top.line)),
        }
    } else if !reader.has_header && is_heading(written) {
        let title = format!("{} {}", written[0].name, written[0].weight).trim().to_owned();
        if reader.ask(heading_or_row(&title, &written[0]), Some(SourceReading::Heading)) == Some(SourceReading::Heading)
        {
            reader.skip(&title);
            written.remove(0);
        }
    }
    Ok(())
}

pub fn heading_or_row(title: &str, row: &Written) -> Vec<Answer> {
    vec![Answer::new(SourceReading::NoHeading, &row.name, &row.weight), Answer::new(SourceReading::Heading, title, "")]
}

/// A title as a name and a weight, if that name is about as short as the `longest` of the others.
fn as_entry(title: &str, longest: usize) -> Option<(&str, &str)> {
    let weight_first = || {
        let (weight, name) = title.split_at(title.find(|next: char| !next.is_ascii_digit())?);
        (is_numeric(weight) && is_one_grapheme(name.trim())).then_some((name, weight))
    };
    // A slip may have put any sign between them, as in `a.0.5`.
    let round_sign = || title.split_once(|sign: char| !sign.is_alphanumeric()).filter(|(_, weight)| is_numeric(weight));
    let (name, weight) = joined::split(title).or_else(weight_first).or_else(round_sign)?;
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

/// Refuses `a: 0.5⇥0`, where the probability has gone into the name and the next column has passed for the weight.
pub fn check_names(written: &[Written]) -> Result<(), SourceError> {
    let last_words = written.iter().map(|entry| Some(entry.name.rsplit_once(' ')?.1).filter(|word| is_numeric(word)));
    let Some(hidden) = last_words.collect::<Option<Vec<&str>>>() else { return Ok(()) };
    match written {
        [first, _, ..]
            if are_probabilities(hidden.into_iter())
                && !are_shares(written.iter().map(|entry| entry.weight.as_str())) =>
        {
            Err(Fault::ExtraColumn(excerpt(&first.weight)).at(first.line))
        }
        _ => Ok(()),
    }
}

/// Refuses `40% 30 30%`, which sums to 100% only with the missing sign. `2/5 30% 0.3` is meant as it stands.
pub fn check_percent_signs(entries: &[SourceEntry], texts: &[String]) -> Result<(), SourceError> {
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

/// Refuses the `03` in `0.5, 03, 0.2` and the `0. 3` in `0.5 0. 3 0.2`, where the weights sum to 1 only if it is 0.3.
pub fn check_points(entries: &[SourceEntry], texts: &[String]) -> Result<(), SourceError> {
    let sum: f64 = entries.iter().map(|entry| value(&entry.weight)).sum();
    for (at, (entry, text)) in entries.iter().zip(texts).enumerate() {
        let completes_as_places = |digits: &str| {
            let meant = positive(&format!("0.{digits}")).filter(|_| is_whole(digits));
            meant.is_some_and(|meant| is_near(sum - value(&entry.weight) + meant, 1.0))
        };
        if text.strip_prefix('0').is_some_and(completes_as_places) {
            return Err(Fault::MissingPoint(excerpt(text)).at(entry.line));
        }
        if at > 0 && texts[at - 1] == "0." && entries[at - 1].line == entry.line && completes_as_places(text) {
            // NumPy prints a zero as `0.`, but then no whole number without a point.
            return Err(Fault::NotANumber(excerpt(&format!("0. {text}"))).at(entry.line));
        }
    }
    Ok(())
}

/// Tools print nothing visible for a space or a line end. A blank name that is not settled is refused later.
pub fn settle_blank_name(entries: &mut Vec<SourceEntry>, reader: &mut Reader) {
    let mut blanks = (0..entries.len()).filter(|&at| entries[at].name.is_empty());
    let (Some(at), None, 2..) = (blanks.next(), blanks.next(), entries.len()) else { return };
    let weight = number::spell(&entries[at].weight);
    let mut meanings = vec![(SourceReading::Space, " "), (SourceReading::LineEnd, "\n")];
    meanings.retain(|(_, name)| entries.iter().all(|entry| entry.name != *name));

    let has_space = entries.iter().any(|entry| entry.name == " ");
    let default = reader.blank_name.filter(|&reading| reading != SourceReading::Space || !has_space);
    let answers = meanings.iter().map(|&(reading, name)| Answer::new(reading, &visible(name), &weight));
    let taken = reader.ask(answers.chain([Answer::new(SourceReading::SkipBlank, "", &weight)]).collect(), default);
    if let Some((_, name)) = meanings.into_iter().find(|&(reading, _)| Some(reading) == taken) {
        name.clone_into(&mut entries[at].name);
    } else if taken.is_some() {
        reader.skip(&weight);
        entries.remove(at);
    }
}
