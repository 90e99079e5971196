//! Codes in which a space or a comma may not stand between two words.

use std::collections::HashSet;

use super::WordsError;
use super::words::{Entries, Reading, unnamed};
use crate::coding::source::parse::number::is_whole;
use crate::coding::source::{automatic, excerpt};

/// `None` if the text is none of these kinds.
pub fn entries(text: &str) -> Option<Result<Entries, WordsError>> {
    // A tab always ends a cell.
    if text.contains('\t') {
        return digit_rows(text).map(Err);
    }
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    let lines: Vec<Vec<&str>> = lines.filter(|cells| !cells.is_empty()).collect();
    nested(text).map(Ok).or_else(|| ragged(&lines)).or_else(|| blocks(&lines).or_else(|| digit_rows(text)).map(Err))
}

fn is_digit(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9'])
}

/// `[[0], [1, 0], [1, 1]]`: each word is a list of its digits, as programs hold them.
fn nested(text: &str) -> Option<Entries> {
    let is_gap = |next: char| next.is_whitespace() || ",;{}".contains(next);
    let mut entries = Entries::new();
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

/// A name on each line, and after it more pieces on some lines than on others.
fn ragged(lines: &[Vec<&str>]) -> Option<Result<Entries, WordsError>> {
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

/// Two words on each line may be names and their codewords: if the first ones count in binary, or if they rise and are
/// of one length, as blocks are.
fn blocks(lines: &[Vec<&str>]) -> Option<WordsError> {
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
    let bare = unnamed(lines.iter().flatten().copied());
    let readings = [named.collect(), bare].map(|entries| Reading { heading: None, entries });
    Some(WordsError::SeveralReadings(readings.into()))
}

/// Lines of single digits may be a word each. If they start differently, and are of one length, they are a table.
fn digit_rows(text: &str) -> Option<WordsError> {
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
    let readings = [unnamed(rows.iter().map(|row| row.concat())), unnamed(digits.into_iter())];
    Some(WordsError::SeveralReadings(readings.map(|entries| Reading { heading: None, entries }).into()))
}
