//! Reads codes in which a space or a comma may not mean that a new codeword starts. For example, `1 0` may be the one
//! codeword 10, or the name 1 and its codeword 0.

use std::collections::HashSet;

use super::entries::{CodeReading, NamedWords, WordsError, with_automatic_names};
use crate::coding::source::parse::number::is_whole;
use crate::coding::source::{automatic, excerpt};

/// Returns `None` if the text has none of the forms that this module knows.
pub fn entries(text: &str) -> Option<Result<NamedWords, WordsError>> {
    // Tabs separate the cells of a table, so only the question about lines of single digits can arise.
    if text.contains('\t') {
        return ask_about_digit_rows(text).map(Err);
    }
    if let Some(entries) = nested_lists(text) {
        return Some(Ok(entries));
    }
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    let lines: Vec<Vec<&str>> = lines.filter(|cells| !cells.is_empty()).collect();
    if let Some(result) = named_digits(&lines) {
        return Some(result);
    }
    ask_about_blocks(&lines).or_else(|| ask_about_digit_rows(text)).map(Err)
}

fn is_digit(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9'])
}

/// Reads `[[0], [1, 0], [1, 1]]`, where each codeword is a list of digits, as a program holds it.
fn nested_lists(text: &str) -> Option<NamedWords> {
    let is_gap = |next: char| next.is_whitespace() || ",;{}".contains(next);
    let mut entries = NamedWords::new();
    for piece in text.split([']', ')']) {
        let (before, inside) = piece.rsplit_once(['[', '(']).unwrap_or((piece, ""));
        let digits: Vec<&str> = inside.split(is_gap).filter(|digit| !digit.is_empty()).collect();
        if !before.chars().all(|next| is_gap(next) || "[(".contains(next))
            || !digits.iter().all(|digit| is_digit(digit))
        {
            return None;
        }
        if !digits.is_empty() {
            entries.push((automatic(entries.len()), digits.concat()));
        }
    }
    (entries.len() > 1).then_some(entries)
}

/// Reads lines of different lengths such as `a: 0` and `b: 1 0`, where each is a name and the digits of its codeword.
/// If any piece has several digits, the spaces are unclear, and the result is an error.
fn named_digits(lines: &[Vec<&str>]) -> Option<Result<NamedWords, WordsError>> {
    let is_named = |cells: &Vec<&str>| {
        let is_name =
            cells[0].starts_with(char::is_alphabetic) && !cells[0].trim_end_matches([':', '=']).contains([':', '=']);
        is_name && cells.len() > 1 && cells[1..].iter().all(|piece| is_whole(piece))
    };
    let longest = lines.iter().max_by_key(|cells| cells.len())?;
    if !lines.iter().all(is_named) || lines.iter().all(|cells| cells.len() == longest.len()) {
        return None;
    }
    if !lines.iter().flat_map(|cells| &cells[1..]).all(|piece| is_digit(piece)) {
        return Some(Err(WordsError::SplitWord(excerpt(&longest.join(" ")))));
    }
    let entry = |cells: &Vec<&str>| (cells[0].trim_end_matches([':', '=']).to_owned(), cells[1..].concat());
    Some(Ok(lines.iter().map(entry).collect()))
}

/// Offers two readings of lines such as `00 0`, `01 10` and `10 110`: the first column may be names or more
/// codewords. It may be names if it counts in binary from 0, or if it has rising strings of one length, as blocks of
/// symbols are.
fn ask_about_blocks(lines: &[Vec<&str>]) -> Option<WordsError> {
    let is_pair = |cells: &Vec<&str>| cells.len() == 2 && cells.iter().all(|cell| is_whole(cell));
    if lines.len() < 2 || !lines.iter().all(is_pair) {
        return None;
    }
    let are_counted = lines.iter().enumerate().all(|(index, cells)| cells[0] == format!("{index:b}"));
    let rises = |pair: &[Vec<&str>]| pair[0][0].len() == pair[1][0].len() && pair[0][0] < pair[1][0];
    let are_blocks = lines.len() > 2 && lines[0][0].len() > 1 && lines.windows(2).all(rises);
    if !are_counted && !are_blocks {
        return None;
    }
    let named = lines.iter().map(|cells| (cells[0].to_owned(), cells[1].to_owned()));
    let bare = with_automatic_names(lines.iter().flatten().copied());
    let readings = [named.collect(), bare].map(|entries| CodeReading { heading: None, entries });
    Some(WordsError::SeveralReadings(readings.into()))
}

/// Offers two readings of lines of single digits, such as `0`, `1 0` and `1 1`: each line may be a codeword, or each
/// digit. Lines of equal length that all start differently are left to the reader of tables.
fn ask_about_digit_rows(text: &str) -> Option<WordsError> {
    let is_gap = |next: char| next.is_whitespace() || next == ',';
    let rows = text.lines().map(|line| line.split(is_gap).filter(|piece| !piece.is_empty()).collect::<Vec<_>>());
    let rows: Vec<Vec<&str>> = rows.filter(|row| !row.is_empty()).collect();
    let digits: Vec<&str> = rows.concat();
    let repeats = |pieces: &[&str]| pieces.iter().collect::<HashSet<_>>().len() < pieces.len();
    let starts: Vec<&str> = rows.iter().map(|row| row[0]).collect();
    let is_table = rows.iter().all(|row| row.len() == rows[0].len()) && !repeats(&starts);
    if is_table || digits.len() == rows.len() || !digits.iter().all(|piece| is_digit(piece)) || !repeats(&digits) {
        return None;
    }
    let readings =
        [with_automatic_names(rows.iter().map(|row| row.concat())), with_automatic_names(digits.into_iter())];
    Some(WordsError::SeveralReadings(readings.map(|entries| CodeReading { heading: None, entries }).into()))
}
