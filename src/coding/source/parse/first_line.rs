//! Decides whether the first line is a heading or a symbol.
//!
//! The layout's reader may have erred either way. It skips `E120` as a title, although that may be the symbol E with
//! its separator missing. And it reads `Table 1` as a symbol, although that is probably a title.

use unicode_segmentation::UnicodeSegmentation;

use super::entry::RawEntry;
use super::number::{is_numeric, is_whole};
use super::state::{ParseAnswer, ParseState};
use super::{heading, joined};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::{Fault, SourceError, excerpt};
use crate::coding::source::name::is_one_grapheme;

/// Asks about a title that looks like a row, or a first row that looks like a title, and adds or removes the entry.
pub fn settle(written: &mut Vec<RawEntry>, state: &mut ParseState) -> Result<(), SourceError> {
    if matches!(written.as_slice(), [first, second, ..] if first.line == second.line) || written.is_empty() {
        return Ok(());
    }
    let longest = written.iter().map(|entry| entry.name.graphemes(true).count()).max().unwrap_or(0);
    let as_row = |(line, title): &(usize, String)| {
        let (name, weight) = as_entry(title, longest)?;
        Some(RawEntry { name: name.to_owned(), weight: weight.to_owned(), line: Some(*line) })
    };
    let rows: Vec<RawEntry> = state.titles.iter().rev().map_while(as_row).collect();
    if let Some(top) = rows.last() {
        let title = state.titles[state.titles.len() - rows.len()].1.clone();
        match state.ask(heading_or_row(&title, top), None) {
            Some(SourceReading::Heading) => {}
            Some(_) => {
                state.take_back_titles(rows.len());
                written.splice(..0, rows.into_iter().rev());
            }
            None => return Err(Fault::AmbiguousHeading(excerpt(&title)).at(top.line)),
        }
    } else if !state.has_header && is_heading(written) {
        let title = format!("{} {}", written[0].name, written[0].weight).trim().to_owned();
        if state.ask(heading_or_row(&title, &written[0]), Some(SourceReading::Heading)) == Some(SourceReading::Heading)
        {
            state.skip(&title);
            written.remove(0);
        }
    }
    Ok(())
}

/// The two answers to the question whether a line is the heading `title` or the entry `row`.
pub fn heading_or_row(title: &str, row: &RawEntry) -> Vec<ParseAnswer> {
    vec![
        ParseAnswer::new(SourceReading::NoHeading, &row.name, &row.weight),
        ParseAnswer::new(SourceReading::Heading, title, ""),
    ]
}

/// Splits a title into a name and a weight, if it could be a mistyped row. The name must be about as short as the
/// table's `longest` name.
fn as_entry(title: &str, longest: usize) -> Option<(&str, &str)> {
    let weight_first = || {
        let (weight, name) = title.split_at(title.find(|next: char| !next.is_ascii_digit())?);
        (is_numeric(weight) && is_one_grapheme(name.trim())).then_some((name, weight))
    };
    // A typo may have put any sign between the name and the weight, as in `a.0.5`.
    let split_at_sign =
        || title.split_once(|sign: char| !sign.is_alphanumeric()).filter(|(_, weight)| is_numeric(weight));
    let (name, weight) = joined::split(title).or_else(weight_first).or_else(split_at_sign)?;
    let name = name.trim().trim_end_matches([':', '=', ';', '：']).trim_end();
    let most = if longest == 1 { 1 } else { longest + 3 };
    ((1..=most).contains(&name.graphemes(true).count()) && !heading::is_caption_word(name)).then_some((name, weight))
}

/// Whether the first entry is `Table 1`, `letter,2020` or the `,0` over a pandas Series.
fn is_heading(written: &[RawEntry]) -> bool {
    let [first, others @ ..] = written else { return false };
    let is_year = heading::is_year(&first.weight);
    let stands_out = !is_one_grapheme(&first.name)
        && others.iter().all(|entry| entry.name.graphemes(true).nth(1).is_none() || heading::is_total(&entry.name));
    let is_label = heading::is_caption_word(&first.name) || heading::is_exact_symbols_heading(&first.name);
    let looks_like_heading =
        if first.name.is_empty() { is_year || first.weight == "0" } else { is_label && (stands_out || is_year) };
    others.len() > 1 && is_whole(&first.weight) && looks_like_heading
}
