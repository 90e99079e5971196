//! Reads a name and a count on each line, with no quoting, as `uniq -c`, awk, a loop and a pandas Series print them.
//!
//! In such a print-out a name may be a blank, a quote or a delimiter, as in `3 "` or `,: 7`. The readers of lists and
//! tables would take those for syntax. But they know more about headers, so this module leaves them most texts whose
//! names are all plain words.

use std::collections::HashSet;

use super::entry::RawEntry;
use super::lines::NumberedLine;
use super::number::{is_numeric, is_whole};
use super::printout::PrintoutShape;
use super::state::ParseState;
use super::token::symbol_name;
use super::weights::without_unit;
use crate::coding::source::choices::SourceReading;
use crate::coding::source::name::{is_one_grapheme, split_quoted};

/// What may stand between a name and its count. White space is tried last, as it may also surround any of the others.
const SEPARATORS: [&str; 9] = [":", ",", "=", ";", "|", "->", "→", "\t", " "];

/// A line, cut into a name and a weight. The name still has its padding and quotes.
struct TallyLine<'text> {
    name: &'text str,
    weight: &'text str,
    line: usize,
}

/// Returns `None` if the lines are not such a print-out, or are better left to another reader.
pub fn entries(lines: &[NumberedLine], shape: PrintoutShape, state: &mut ParseState) -> Option<Vec<RawEntry>> {
    const MOST_HEADINGS: usize = 4;
    let is_series = shape == PrintoutShape::Series;
    let is_heading = |(_, text): &&NumberedLine| is_heading(text, is_series);
    let (headings, body) = lines.split_at(lines.iter().take(MOST_HEADINGS).take_while(is_heading).count());

    let (counts, weights_column) = if is_series {
        (split_lines(body, |line| name_then_weight(line, " "))?, 1)
    } else if let Some(counts) = counts_first(body) {
        (counts, 0)
    } else {
        (names_first(body)?, 1)
    };
    let names = distinct_names(&counts, weights_column == 1)?;

    for &(line, text) in headings {
        if is_series { state.skip(text.trim()) } else { state.skip_title(line, text.trim()) }
    }
    let header: Vec<&str> = headings.last().map(|(_, text)| fields(text).collect()).unwrap_or_default();
    let column = if header.len() == 2 { header[weights_column].to_owned() } else { (weights_column + 1).to_string() };
    // There is nothing to choose, but a user who names this column must not be told that it is missing.
    state.chosen_column(vec![(weights_column, column)]);
    let pads_names = weights_column == 1 && counts.iter().any(|count| is_padding(count.name));
    state.blank_name = pads_names.then_some(SourceReading::Space);
    let entry =
        |(count, name): (&TallyLine, String)| RawEntry { name, weight: count.weight.into(), line: Some(count.line) };
    Some(counts.iter().zip(names).map(entry).collect())
}

/// The words of a line, between any of the usual separators.
fn fields(text: &str) -> impl Iterator<Item = &str> {
    text.split(|next: char| next.is_whitespace() || ",;:=|()".contains(next)).filter(|field| !field.is_empty())
}

/// Whether the line is a heading: words and no numbers. A line that starts with a one-letter word is more likely a
/// symbol whose weight is missing or mistyped, except above a pandas Series.
fn is_heading(text: &str, is_series: bool) -> bool {
    let is_named = || is_series || fields(text).next().is_some_and(|first| !is_one_grapheme(first));
    text.contains(char::is_alphabetic) && !fields(text).map(without_unit).any(is_numeric) && is_named()
}

/// Cuts every line into a name and a weight with `split`. Returns `None` unless each has a number for its weight.
fn split_lines<'text>(
    body: &[NumberedLine<'text>],
    split: impl Fn(&'text str) -> Option<(&'text str, &'text str)>,
) -> Option<Vec<TallyLine<'text>>> {
    let count = |&(line, text): &NumberedLine<'text>| {
        let (name, weight) = split(text)?;
        is_numeric(without_unit(weight)).then_some(TallyLine { name, weight, line })
    };
    body.iter().map(count).collect()
}

/// Reads lines such as `9 e`, where the count comes before the name.
fn counts_first<'text>(body: &[NumberedLine<'text>]) -> Option<Vec<TallyLine<'text>>> {
    let counts = split_lines(body, |line| {
        let (weight, name) = line.trim_start().split_once([' ', '\t']).unwrap_or((line.trim_start(), ""));
        Some((name, weight))
    })?;
    let words = counts.iter().filter(|count| is_word(count.name)).count();
    let plain = counts.iter().filter(|count| is_only_a_name(count.name)).count();
    // In a count of the bytes that `od` prints, each name is a space and two hexadecimal digits.
    let is_byte = |count: &TallyLine| {
        count.name.strip_prefix(' ').is_some_and(|name| name.len() == 2 && u8::from_str_radix(name, 16).is_ok())
    };
    let fits = if is_from_uniq(body) || (counts.len() > 2 && counts.iter().all(is_byte)) {
        words > 0 && 2 * plain > counts.len()
    } else {
        let numbers = counts.iter().filter(|count| is_numeric(count.name)).count();
        counts.len() > 1 && words > numbers && plain == counts.len() && has_awkward_name(&counts)
    };
    fits.then_some(counts)
}

/// Whether the lines start with counts that are padded as GNU's or BSD's `uniq -c` pads them.
pub fn is_from_uniq(lines: &[NumberedLine]) -> bool {
    let is_padded = |width: usize, index: usize, text: &str| {
        let (count, name) = text.trim_start().split_once(' ').unwrap_or((text.trim_start(), ""));
        let indent = text.len() - text.trim_start_matches(' ').len();
        // Copying often loses the first line's indent.
        let is_aligned = indent + count.len() == width.max(count.len()) || (index == 0 && indent == 0);
        is_whole(count) && is_aligned && (name == " " || !name.starts_with(' '))
    };
    lines.iter().any(|(_, text)| text.starts_with(' '))
        && [7, 4].into_iter().any(|width| lines.iter().enumerate().all(|(at, (_, text))| is_padded(width, at, text)))
}

/// Reads lines such as `e 9` or `e: 9`, with the first separator that fits every line.
fn names_first<'text>(body: &[NumberedLine<'text>]) -> Option<Vec<TallyLine<'text>>> {
    let counts = SEPARATORS.into_iter().find_map(|separator| {
        let counts = split_lines(body, |line| name_then_weight(line, separator))?;
        let are_characters = counts.iter().all(|count| is_single_character(count.name));
        // If most names start or end with a sign, that sign is a bullet or the real separator, and this cut is wrong.
        let is_bare = |name: &str| name.starts_with(char::is_alphanumeric) && name.ends_with(char::is_alphanumeric);
        let bare = counts.iter().filter(|count| is_bare(count.name.trim())).count();
        let is_name = |count: &TallyLine| match separator {
            ":" => {
                is_only_a_name(count.name)
                    && (is_single_character(count.name) || !count.name.contains([':', '=', '{', '[']))
            }
            " " | "\t" => is_only_a_name(count.name) && !count.name.trim().contains(' '),
            _ => false,
        };
        let are_words = 2 * bare > counts.len() && counts.iter().all(is_name);
        (are_characters || are_words).then_some(counts)
    })?;
    // The reader of tables recognises a row by its plain number, so it could not read `a 4回`.
    let has_units = counts.iter().all(|count| !is_numeric(count.weight));
    let is_awkward = has_units || has_awkward_name(&counts);
    (counts.len() > 1 && counts.iter().any(|count| is_word(count.name)) && is_awkward).then_some(counts)
}

/// Cuts a line at its last separator. If that is a space, a line with only a number has an empty name.
fn name_then_weight<'text>(line: &'text str, separator: &str) -> Option<(&'text str, &'text str)> {
    let line = line.trim_end();
    let (name, weight) = line.rsplit_once(separator).or((separator == " ").then_some(("", line)))?;
    Some((name, weight.trim()))
}

fn is_word(name: &str) -> bool {
    !name.trim().is_empty() && !is_numeric(name)
}

fn is_single_character(name: &str) -> bool {
    name.trim().is_empty() || is_one_grapheme(&unquoted(name.trim()))
}

/// Whether the name is several spaces. They fill out a column, so they do not show whether the symbol is a space.
fn is_padding(name: &str) -> bool {
    name.len() > 1 && name.bytes().all(|byte| byte == b' ')
}

/// Whether the text is a name and nothing more. It must not hold another column, another entry or a comment.
fn is_only_a_name(name: &str) -> bool {
    let name = name.trim();
    let hides_number = || fields(name).nth(1).is_some() && fields(name).any(is_numeric);
    let follows_sign = || name.starts_with([':', '=', '|', ';', ',', '&', '%', '/', '-', '#']) && name.contains(' ');
    is_single_character(name) || !(name.contains('\t') || name.contains(" # ") || hides_number() || follows_sign())
}

/// Whether some name is blank or has a sign in it, so that the other readers might misread it.
fn has_awkward_name(counts: &[TallyLine]) -> bool {
    counts.iter().any(|count| count.name.trim().is_empty() || !count.name.trim().chars().all(char::is_alphanumeric))
}

/// The name without the quotes or the `P(…)` round it. CSV writes a quote as four quotes.
fn unquoted(name: &str) -> String {
    match split_quoted(name) {
        Some(Ok((inside, ""))) => inside,
        _ if name == r#""""""# => "\"".to_owned(),
        _ => symbol_name(name),
    }
}

/// The names without their padding and quotes. If that makes two alike, the quotes are kept. Returns `None` if two
/// are alike even so.
fn distinct_names(counts: &[TallyLine], are_padded: bool) -> Option<Vec<String>> {
    let tidy = |name: &str| match name.trim() {
        "" if are_padded && is_padding(name) => String::new(),
        "" => name.chars().take(1).collect(),
        trimmed => unquoted(trimmed),
    };
    let are_distinct = |names: &Vec<String>| names.iter().collect::<HashSet<_>>().len() == names.len();
    let tidied: Vec<String> = counts.iter().map(|count| tidy(count.name)).collect();
    if are_distinct(&tidied) {
        return Some(tidied);
    }
    let with_quotes = |name: &str| if name.trim().is_empty() { tidy(name) } else { name.trim().to_owned() };
    let literal: Vec<String> = counts.iter().map(|count| with_quotes(count.name)).collect();
    let has_quotes =
        counts.iter().any(|count| count.name.trim().len() > 1 && split_quoted(count.name.trim()).is_some());
    (has_quotes && are_distinct(&literal)).then_some(literal)
}
