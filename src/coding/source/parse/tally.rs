//! A name and a count on each line, with no quoting, as `uniq -c`, awk, a loop and a pandas Series print them.
//!
//! The names may then be blanks, quotes and delimiters, which the readers of lists and tables would take for syntax.
//! Those readers know more about headers, so they keep every text whose names are plain words.

use std::collections::HashSet;

use super::number::{is_numeric, is_whole};
use super::printout::Shape;
use super::reader::Reader;
use super::token::name_in;
use super::weights::without_unit;
use super::{Line, Written};
use crate::coding::source::SourceReading;
use crate::coding::source::name::{is_one_grapheme, split_quoted};

/// White space comes last, as it may also stand round any of the others.
const SEPARATORS: [&str; 9] = [":", ",", "=", ";", "|", "->", "→", "\t", " "];

/// A line, cut in two.
struct Count<'text> {
    name: &'text str,
    weight: &'text str,
    line: usize,
}

pub fn entries(lines: &[Line], shape: Shape, reader: &mut Reader) -> Option<Vec<Written>> {
    const MOST_HEADINGS: usize = 4;
    let is_series = shape == Shape::Series;
    let is_heading = |(_, text): &&Line| is_heading(text, is_series);
    let (headings, body) = lines.split_at(lines.iter().take(MOST_HEADINGS).take_while(is_heading).count());

    let (counts, weights_column) = if is_series {
        (cut(body, |line| name_then_weight(line, " "))?, 1)
    } else {
        counts_first(body).map(|counts| (counts, 0)).or_else(|| Some((names_first(body)?, 1)))?
    };
    let names = distinct_names(&counts, weights_column == 1)?;

    for &(line, text) in headings {
        if is_series { reader.skip(text.trim()) } else { reader.skip_title(line, text.trim()) }
    }
    let header: Vec<&str> = headings.last().map(|(_, text)| fields(text).collect()).unwrap_or_default();
    let column = if header.len() == 2 { header[weights_column].to_owned() } else { (weights_column + 1).to_string() };
    reader.chosen_column(vec![(weights_column, column)]);
    let pads_names = weights_column == 1 && counts.iter().any(|count| is_padding(count.name));
    reader.blank_name = pads_names.then_some(SourceReading::Space);
    let entry = |(count, name): (&Count, String)| Written { name, weight: count.weight.into(), line: Some(count.line) };
    Some(counts.iter().zip(names).map(entry).collect())
}

fn fields(text: &str) -> impl Iterator<Item = &str> {
    text.split(|next: char| next.is_whitespace() || ",;:=|()".contains(next)).filter(|field| !field.is_empty())
}

/// Words, but not a one-letter name whose weight is missing or mistyped.
fn is_heading(text: &str, is_series: bool) -> bool {
    let is_named = || is_series || fields(text).next().is_some_and(|first| !is_one_grapheme(first));
    text.contains(char::is_alphabetic) && !fields(text).map(without_unit).any(is_numeric) && is_named()
}

fn cut<'text>(
    body: &[Line<'text>],
    split: impl Fn(&'text str) -> Option<(&'text str, &'text str)>,
) -> Option<Vec<Count<'text>>> {
    let count = |&(line, text): &Line<'text>| {
        split(text).filter(|(_, weight)| is_numeric(without_unit(weight))).map(|(name, weight)| Count {
            name,
            weight,
            line,
        })
    };
    body.iter().map(count).collect()
}

fn counts_first<'text>(body: &[Line<'text>]) -> Option<Vec<Count<'text>>> {
    let counts = cut(body, |line| {
        let (weight, name) = line.trim_start().split_once([' ', '\t']).unwrap_or((line.trim_start(), ""));
        Some((name, weight))
    })?;
    let words = counts.iter().filter(|count| is_word(count.name)).count();
    let plain = counts.iter().filter(|count| is_plain(count.name)).count();
    // `od` starts each byte with a space of its own.
    let is_byte = |count: &Count| {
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
pub fn is_from_uniq(lines: &[Line]) -> bool {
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

fn names_first<'text>(body: &[Line<'text>]) -> Option<Vec<Count<'text>>> {
    let counts = SEPARATORS.into_iter().find_map(|separator| {
        let counts = cut(body, |line| name_then_weight(line, separator))?;
        let are_characters = counts.iter().all(|count| is_character(count.name));
        // Where most names start or end with a sign, that is a bullet or the separator.
        let is_bare = |name: &str| name.starts_with(char::is_alphanumeric) && name.ends_with(char::is_alphanumeric);
        let bare = counts.iter().filter(|count| is_bare(count.name.trim())).count();
        let is_name = |count: &Count| match separator {
            ":" => is_plain(count.name) && (is_character(count.name) || !count.name.contains([':', '=', '{', '['])),
            " " | "\t" => is_plain(count.name) && !count.name.trim().contains(' '),
            _ => false,
        };
        let are_words = 2 * bare > counts.len() && counts.iter().all(is_name);
        (are_characters || are_words).then_some(counts)
    })?;
    // The reader of tables knows a row by its bare number.
    let has_units = counts.iter().all(|count| !is_numeric(count.weight));
    let is_awkward = has_units || has_awkward_name(&counts);
    (counts.len() > 1 && counts.iter().any(|count| is_word(count.name)) && is_awkward).then_some(counts)
}

fn name_then_weight<'text>(line: &'text str, separator: &str) -> Option<(&'text str, &'text str)> {
    let line = line.trim_end();
    let (name, weight) = line.rsplit_once(separator).or((separator == " ").then_some(("", line)))?;
    Some((name, weight.trim()))
}

fn is_word(name: &str) -> bool {
    !name.trim().is_empty() && !is_numeric(name)
}

fn is_character(name: &str) -> bool {
    name.trim().is_empty() || is_one_grapheme(&unquoted(name.trim()))
}

/// Blanks that fill a column, and so do not show whether they stand for a space.
fn is_padding(name: &str) -> bool {
    name.len() > 1 && name.bytes().all(|byte| byte == b' ')
}

/// Whether the name cannot be hiding another column, another entry or a comment.
fn is_plain(name: &str) -> bool {
    let name = name.trim();
    let hides_number = || fields(name).nth(1).is_some() && fields(name).any(is_numeric);
    let follows_sign = || name.starts_with([':', '=', '|', ';', ',', '&', '%', '/', '-', '#']) && name.contains(' ');
    is_character(name) || !(name.contains('\t') || name.contains(" # ") || hides_number() || follows_sign())
}

fn has_awkward_name(counts: &[Count]) -> bool {
    counts.iter().any(|count| count.name.trim().is_empty() || !count.name.trim().chars().all(char::is_alphanumeric))
}

fn unquoted(name: &str) -> String {
    match split_quoted(name) {
        Some(Ok((inside, ""))) => inside,
        _ if name == r#""""""# => "\"".to_owned(),
        _ => name_in(name),
    }
}

/// The names without their padding and quotes, or as they stand if only those tell them apart.
fn distinct_names(counts: &[Count], are_padded: bool) -> Option<Vec<String>> {
    let tidy = |name: &str| match name.trim() {
        "" if are_padded && is_padding(name) => String::new(),
        "" => name.chars().take(1).collect(),
        trimmed => unquoted(trimmed),
    };
    let are_distinct = |names: &Vec<String>| names.iter().collect::<HashSet<_>>().len() == names.len();
    let tidied: Vec<String> = counts.iter().map(|count| tidy(count.name)).collect();
    let literal = || {
        counts
            .iter()
            .map(|count| if count.name.trim().is_empty() { tidy(count.name) } else { count.name.trim().to_owned() })
            .collect()
    };
    let has_quotes =
        counts.iter().any(|count| count.name.trim().len() > 1 && split_quoted(count.name.trim()).is_some());
    Some(tidied).filter(are_distinct).or_else(|| has_quotes.then(literal).filter(are_distinct))
}
