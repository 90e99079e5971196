//! Cuts a table whose cells are separated by spaces, where a name may have spaces in it and a cell may be blank.

use std::collections::HashSet;

use super::grid::{Cell, Row, has_number, joined};
use super::heading;
use super::number::{are_shares, is_numeric, is_whole};
use super::token::is_comment;
use crate::coding::limits;
use crate::coding::source::name::split_quoted;

const SPACES: [char; 3] = [' ', '\t', '\u{3000}'];

pub struct Word {
    /// Without its quotes.
    pub text: String,
    /// The byte of the line at which it ends.
    pub end: usize,
}

/// `None` if there are more than `most`. A quote counts only if it closes at the end of a word.
pub fn words(line: &str, most: usize) -> Option<Vec<Word>> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start_matches(SPACES));
    while !rest.is_empty() {
        if words.len() > most {
            return None;
        }
        let (plain, after_plain) = rest.split_at(rest.find(SPACES).unwrap_or(rest.len()));
        // No name is longer, and looking further would make a line of many quotes slow.
        let near = &rest[..rest.floor_char_boundary(4 * limits::NAME_CHARACTERS + 2)];
        let quoted =
            split_quoted(near).and_then(Result::ok).map(|(inside, after)| (inside, &rest[near.len() - after.len()..]));
        // In R's `“ ” a b`, each quote is a name.
        let is_whole_cell = |(inside, after): &(String, &str)| {
            (after.is_empty() || after.starts_with(SPACES))
                && (plain.chars().nth(1).is_some() || (inside == " " && plain.is_ascii()))
        };
        let (text, after) = quoted.filter(is_whole_cell).unwrap_or_else(|| (unwrapped(plain), after_plain));
        words.push(Word { text, end: line.len() - after.len() });
        rest = after.trim_start_matches(SPACES);
    }
    Some(words)
}

/// The text in MATLAB's `{'a'}`, or in CSV's `"a""b"`.
fn unwrapped(word: &str) -> String {
    let inside = |opening: &str, closing: &str| word.strip_prefix(opening)?.strip_suffix(closing);
    inside("\"", "\"").map_or_else(|| inside("{'", "'}").unwrap_or(word).to_owned(), |text| text.replace("\"\"", "\""))
}

/// A cell for each word. `None` if there are too many.
pub fn rows(text: &str) -> Option<Vec<Row>> {
    // A lone `%` may be a name, but not where there are others.
    let has_percentages = text.matches('%').nth(1).is_some();
    let (mut rows, mut room) = (Vec::new(), limits::SOURCE_CELLS);
    for (line, text) in (1..).zip(text.lines()) {
        let text = without_comment(text);
        let is_percentage = has_percentages || text.trim_end().ends_with(" %");
        let mut text = if is_percentage { text.replace(" %", "%") } else { text.to_owned() };
        // MATLAB pads its cells inside their braces.
        if let Some((cell, rest)) = text.split_once("' ").filter(|(_, rest)| rest.trim_start().starts_with('}')) {
            text = format!("{cell}'{}", rest.trim_start());
        }
        let row: Row = words(&text, room)?.into_iter().map(|word| Cell { text: word.text, line }).collect();
        room = room.checked_sub(row.len())?;
        rows.extend(row.iter().any(|cell| !cell.is_blank()).then_some(row));
    }
    Some(rows)
}

/// Cuts `a 4 # words` after its weight.
fn without_comment(line: &str) -> &str {
    let Some((row, comment)) = line.split_once(" # ") else { return line };
    let is_row = row.trim().split_once(' ').is_some_and(|(name, weight)| !is_numeric(name) && is_numeric(weight));
    if is_row && !comment.split(SPACES).any(is_numeric) { row } else { line }
}

/// Makes each row's words into its columns.
pub fn in_columns(mut rows: Vec<Row>, text: &str) -> Vec<Row> {
    for row in rows.iter_mut().filter(|row| row.len() > 2 || !has_number(row)) {
        if is_comment(&joined(row)) && !(row[0].text == "#" && row[1..].iter().all(Cell::is_numeric)) {
            join(row, 0..row.len());
        }
    }
    let Some(mut start) = rows.iter().position(|row| has_number(row)) else { return rows };
    let is_indented = |row: &Row| text.lines().nth(row[0].line - 1).is_some_and(|line| line.starts_with(SPACES));
    if rows.get(start + 1).is_some_and(|next| next.len() > rows[start].len())
        && heading::are_numbered(&rows[start])
        && is_indented(&rows[start])
    {
        start += 1;
    }
    // pandas gives the index's heading a line of its own, under the others.
    if start > 1
        && rows[start - 1].len() == 1
        && rows[start - 2].len() < rows[start].len()
        && is_indented(&rows[start - 2])
    {
        start -= 1;
        let index = rows.remove(start);
        rows[start - 1].splice(..0, index);
    }

    let (above, body) = rows.split_at_mut(start);
    let header = above.last_mut().filter(|header| !is_comment(&header[0].text));
    match header {
        Some(header) if is_data_frame(header, body, is_indented(header)) => {
            for row in body.iter_mut() {
                join(row, 1..row.len() + 1 - header.len());
            }
            join(header, 0..0);
        }
        header => {
            join_names(body);
            let lacks_corner =
                |header: &&mut Row| is_indented(header) && body.iter().all(|row| row.len() == header.len() + 1);
            let has_names = body.len() > 1 && body.iter().flatten().any(|cell| !cell.is_numeric());
            if let Some(header) = header.filter(lacks_corner).filter(|_| has_names) {
                join(header, 0..0);
            }
        }
    }
    // With only one row of numbers, the words above it are its names.
    if body.iter().filter(|row| has_number(row)).count() > 1 {
        let width = body.last().map_or(0, Vec::len);
        let is_one_list = are_shares(body.iter().flatten().map(|cell| cell.text.as_str()));
        if let Some(header) = above.last_mut().filter(|header| width > 2 && header.len() > width && !is_one_list)
            && let Some(headings) = headings(header, text, width)
        {
            *header = headings;
        }
        for title in above.iter_mut().filter(|row| row.len() > width) {
            join(title, 0..title.len());
        }
    }
    rows
}

/// Cuts a header that has more words than the table has columns: at its wider gaps, or else between its phrases.
fn headings(header: &Row, text: &str, width: usize) -> Option<Row> {
    let line = header[0].line;
    let parts = text.lines().nth(line - 1)?.split("  ").map(str::trim).filter(|part| !part.is_empty());
    let by_gaps: Vec<String> = parts.map(str::to_owned).collect();
    let by_phrases =
        header.chunk_by(|first, second| heading::is_phrase(&first.text, &second.text)).map(joined).collect();
    let headings = [by_gaps, by_phrases].into_iter().find(|headings| headings.len() == width)?;
    Some(headings.into_iter().map(|text| Cell { text, line }).collect())
}

/// Makes one cell of some words. Of none, it makes a blank cell.
fn join(row: &mut Row, words: std::ops::Range<usize>) {
    if words.len() != 1 {
        let phrase = Cell { text: joined(&row[words.clone()]), line: row[0].line };
        row.splice(words, [phrase]);
    }
}

/// Whether each row is its number, a name and some numbers, under a header that has no word for the first.
fn is_data_frame(header: &Row, body: &[Row], is_indented: bool) -> bool {
    let numbers = header.len() - 1;
    let mut indices = HashSet::new();
    let is_row = |row: &Row| {
        row.len() > numbers
            && is_whole(&row[0].text)
            && indices.insert(row[0].text.clone())
            && row[row.len() - numbers..].iter().all(Cell::is_numeric)
    };
    let is_named = |row: &&Row| row.len() > header.len() && (is_indented || !is_numeric(&row[1].text));
    numbers > 0 && body.iter().all(is_row) && 2 * body.iter().filter(is_named).count() >= body.len()
}

/// Joins again the words of each name, and gives a blank one to a row of only numbers that is a cell short.
fn join_names(body: &mut [Row]) {
    for row in body.iter_mut() {
        let words = row.iter().take_while(|cell| !cell.is_numeric()).count();
        if (2..row.len()).contains(&words) && row[words..].iter().all(Cell::is_numeric) {
            join(row, 0..words);
        }
    }
    let named = || body.iter().filter(|row| !row[0].is_numeric());
    let Some(width) = named().map(Vec::len).min().filter(|&width| width > 2 && named().count() > 1) else { return };
    for row in body.iter_mut().filter(|row| row.len() + 1 == width && row.iter().all(Cell::is_numeric)) {
        join(row, 0..0);
    }
}
