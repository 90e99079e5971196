//! Cuts a table whose cells are separated by spaces.
//!
//! Such a table does not show where its cells end: the name `light rain` is two words, and a blank cell is none. So
//! [`rows`] first makes a cell of each word, and [`in_columns`] then joins words and adds blank cells to line the
//! rows up.

use std::collections::HashSet;

use super::cell::{TextCell, TextRow, has_number, joined};
use super::heading;
use super::number::{is_numeric, is_whole, sum_to_one_or_hundred};
use super::token::is_comment;
use crate::coding::limits;
use crate::coding::source::name::split_quoted;

const SPACES: [char; 3] = [' ', '\t', '\u{3000}'];

/// A word of a line, or a phrase in quotes.
pub struct SpacedWord {
    /// The text without its quotes.
    pub text: String,
    /// The byte offset in the line at which the word ends.
    pub end: usize,
}

/// Cuts a line at its spaces. A quote counts as one only if it closes at the end of a word. Gives up and returns
/// `None` once it has passed `most` words.
pub fn words(line: &str, most: usize) -> Option<Vec<SpacedWord>> {
    let mut words = Vec::new();
    let mut rest = line.trim_start_matches(SPACES);
    while !rest.is_empty() {
        if words.len() > most {
            return None;
        }
        let (plain, after_plain) = rest.split_at(rest.find(SPACES).unwrap_or(rest.len()));
        // No name is longer than this, and looking further would make a line of many quotes slow.
        let near = &rest[..rest.floor_char_boundary(4 * limits::NAME_CHARACTERS + 2)];
        let quoted =
            split_quoted(near).and_then(Result::ok).map(|(inside, after)| (inside, &rest[near.len() - after.len()..]));
        // A quote that stands alone is a name, as in R's `“ ” a b`. The exception is `" "`, which is a quoted space.
        let is_whole_cell = |(inside, after): &(String, &str)| {
            (after.is_empty() || after.starts_with(SPACES))
                && (plain.chars().nth(1).is_some() || (inside == " " && plain.is_ascii()))
        };
        let (text, after) = quoted.filter(is_whole_cell).unwrap_or_else(|| (without_cell_quotes(plain), after_plain));
        words.push(SpacedWord { text, end: line.len() - after.len() });
        rest = after.trim_start_matches(SPACES);
    }
    Some(words)
}

/// The text inside MATLAB's `{'a'}`, or inside CSV's `"a""b"`. Any other word is returned as it is.
fn without_cell_quotes(word: &str) -> String {
    let inside = |opening: &str, closing: &str| word.strip_prefix(opening)?.strip_suffix(closing);
    match inside("\"", "\"") {
        Some(text) => text.replace("\"\"", "\""),
        None => inside("{'", "'}").unwrap_or(word).to_owned(),
    }
}

/// Makes a row of each line that is not blank, with a cell for each word. Returns `None` if there are too many cells.
pub fn rows(text: &str) -> Option<Vec<TextRow>> {
    // The sign in `40 %` belongs to the number. A `%` may be a name only if it is the text's only one and does not
    // end its line.
    let has_percentages = text.matches('%').nth(1).is_some();
    let mut rows = Vec::new();
    let mut cells_left = limits::SOURCE_CELLS;
    for (line, text) in (1..).zip(text.lines()) {
        let text = without_comment(text);
        let is_percentage = has_percentages || text.trim_end().ends_with(" %");
        let mut text = if is_percentage { text.replace(" %", "%") } else { text.to_owned() };
        // MATLAB pads a cell inside its braces, as in `{'a'  }`.
        if let Some((cell, rest)) = text.split_once("' ").filter(|(_, rest)| rest.trim_start().starts_with('}')) {
            text = format!("{cell}'{}", rest.trim_start());
        }
        let row: TextRow =
            words(&text, cells_left)?.into_iter().map(|word| TextCell { text: word.text, line }).collect();
        cells_left = cells_left.checked_sub(row.len())?;
        if row.iter().any(|cell| !cell.is_blank()) {
            rows.push(row);
        }
    }
    Some(rows)
}

/// Takes the comment off `a 4 # words`.
fn without_comment(line: &str) -> &str {
    let Some((row, comment)) = line.split_once(" # ") else { return line };
    let is_row = row.trim().split_once(' ').is_some_and(|(name, weight)| !is_numeric(name) && is_numeric(weight));
    if is_row && !comment.split(SPACES).any(is_numeric) { row } else { line }
}

/// Regroups the words that [`rows`] cut from `text`, so that each cell is in its column.
pub fn in_columns(mut rows: Vec<TextRow>, text: &str) -> Vec<TextRow> {
    // A comment becomes one cell. But `# 3 0.5` is the row of the symbol `#`.
    for row in rows.iter_mut().filter(|row| row.len() > 2 || !has_number(row)) {
        if is_comment(&joined(row)) && !(row[0].text == "#" && row[1..].iter().all(TextCell::is_numeric)) {
            join_cells(row, 0..row.len());
        }
    }
    // The body starts at the first row with a number, unless that is an indented header such as pandas' `0 1`.
    let Some(mut start) = rows.iter().position(|row| has_number(row)) else { return rows };
    let is_indented = |row: &TextRow| text.lines().nth(row[0].line - 1).is_some_and(|line| line.starts_with(SPACES));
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
            // The words between the row number and the last few numbers are the name.
            for row in body.iter_mut() {
                join_cells(row, 1..row.len() + 1 - header.len());
            }
            prepend_blank_cell(header);
        }
        header => {
            join_names(body);
            // An indented header that is one word short has no heading for the column of names.
            let lacks_corner =
                |header: &&mut TextRow| is_indented(header) && body.iter().all(|row| row.len() == header.len() + 1);
            let has_names = body.len() > 1 && body.iter().flatten().any(|cell| !cell.is_numeric());
            if has_names && let Some(header) = header.filter(lacks_corner) {
                prepend_blank_cell(header);
            }
        }
    }
    // A line above the body that has too many words is a header with phrases in it, or a title. But above a single
    // row of numbers, the words are the symbols' names and stay apart.
    if body.iter().filter(|row| has_number(row)).count() > 1 {
        let width = body.last().map_or(0, Vec::len);
        let is_one_list = sum_to_one_or_hundred(body.iter().flatten().map(|cell| cell.text.as_str()));
        if let Some(header) = above.last_mut().filter(|header| width > 2 && header.len() > width && !is_one_list)
            && let Some(split_header) = split_header(header, text, width)
        {
            *header = split_header;
        }
        for title in above.iter_mut().filter(|row| row.len() > width) {
            join_cells(title, 0..title.len());
        }
    }
    rows
}

/// Cuts a header that has more words than the table has columns into `width` headings. It is cut at its wider gaps,
/// or else between known phrases such as `Code length`.
fn split_header(header: &TextRow, text: &str, width: usize) -> Option<TextRow> {
    let line = header[0].line;
    let parts = text.lines().nth(line - 1)?.split("  ").map(str::trim).filter(|part| !part.is_empty());
    let by_gaps: Vec<String> = parts.map(str::to_owned).collect();
    let by_phrases =
        header.chunk_by(|first, second| heading::is_phrase(&first.text, &second.text)).map(joined).collect();
    let split_header = [by_gaps, by_phrases].into_iter().find(|split_header| split_header.len() == width)?;
    Some(split_header.into_iter().map(|text| TextCell { text, line }).collect())
}

/// Joins the cells in this range into one. An empty range inserts a blank cell.
fn join_cells(row: &mut TextRow, words: std::ops::Range<usize>) {
    if words.len() != 1 {
        let phrase = TextCell { text: joined(&row[words.clone()]), line: row[0].line };
        row.splice(words, [phrase]);
    }
}

fn prepend_blank_cell(row: &mut TextRow) {
    row.insert(0, TextCell { text: String::new(), line: row[0].line });
}

/// Whether the table is a data frame: each row has a row number, a name and some numbers, as in `1 a 4 0.4`, and the
/// header has no word for the row numbers.
fn is_data_frame(header: &TextRow, body: &[TextRow], is_indented: bool) -> bool {
    let numbers = header.len() - 1;
    let mut indices = HashSet::new();
    let is_row = |row: &TextRow| {
        row.len() > numbers
            && is_whole(&row[0].text)
            && indices.insert(row[0].text.clone())
            && row[row.len() - numbers..].iter().all(TextCell::is_numeric)
    };
    let is_named = |row: &&TextRow| row.len() > header.len() && (is_indented || !is_numeric(&row[1].text));
    numbers > 0 && body.iter().all(is_row) && 2 * body.iter().filter(is_named).count() >= body.len()
}

/// Joins the words of each name, as in `light rain 4`. A row of only numbers that is one cell short gets a blank
/// name.
fn join_names(body: &mut [TextRow]) {
    for row in body.iter_mut() {
        let words = row.iter().take_while(|cell| !cell.is_numeric()).count();
        if (2..row.len()).contains(&words) && row[words..].iter().all(TextCell::is_numeric) {
            join_cells(row, 0..words);
        }
    }
    let named = || body.iter().filter(|row| !row[0].is_numeric());
    let Some(width) = named().map(Vec::len).min().filter(|&width| width > 2 && named().count() > 1) else { return };
    for row in body.iter_mut().filter(|row| row.len() + 1 == width && row.iter().all(TextCell::is_numeric)) {
        prepend_blank_cell(row);
    }
}
