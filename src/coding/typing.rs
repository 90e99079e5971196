//! What the readers of typed tables, word lists and groupings share.

use super::limits;
use super::source::parse::markup;
use super::source::parse::number::narrow;
use super::source::{excerpt, split_quoted, visible};

/// Whether the character, or its narrow form, is one of `marks`.
pub fn is_among(marks: &str, character: char) -> bool {
    marks.contains(narrow(character))
}

/// Whether the text stands for the word of no digits.
pub fn is_empty_word(text: &str) -> bool {
    matches!(text, "λ" | "ε")
}

/// The text before the first character that `ends` it, and the rest.
pub fn split_plain(text: &str, ends: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(ends).unwrap_or(text.len()))
}

/// The name that the text starts with, in quotes or plain, and the rest. A quote that never closes is part of a name.
pub fn split_name(text: &str, ends: impl Fn(char) -> bool) -> (String, &str) {
    split_quoted(text).and_then(Result::ok).unwrap_or_else(|| {
        let (name, rest) = split_plain(text, ends);
        (name.to_owned(), rest)
    })
}

/// A name as an error shows it.
pub fn cited(name: &str) -> String {
    excerpt(&visible(name))
}

/// Longer arrows come before those that they hold.
const ARROWS: [&str; 10] = ["|->", "-->", "->", "=>", r"\mapsto", r"\to", "↦", "⟼", "→", "⇒"];

/// What follows the arrow that the text starts with.
pub fn after_arrow(text: &str) -> Option<&str> {
    ARROWS.into_iter().find_map(|arrow| text.strip_prefix(arrow))
}

/// The text without the markup of Markdown and LaTeX.
pub fn unmarked(text: &str) -> String {
    let text = markup::stripped(&markup::undecorated(text));
    let is_maths = text.trim().starts_with('$') && text.trim().ends_with('$');
    let text = if is_maths { text.replace('$', "") } else { text };
    text.replace(r"\{", "{").replace(r"\}", "}").replace(r"\lambda", "λ")
}

/// The text with a colon for each arrow, unless that is in quotes or is itself a name.
pub fn with_colons(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let is_bound = |after: &&str| after.trim_start().starts_with([':', '=']);
        if let Some(after) = after_arrow(rest).filter(|after| !is_bound(after)) {
            plain.push(':');
            rest = after;
            continue;
        }
        let near = &rest[..rest.floor_char_boundary(limits::NAME_CHARACTERS)];
        let quoted = split_quoted(near).and_then(Result::ok).map(|(_, after)| near.len() - after.len());
        let (kept, after) = rest.split_at(quoted.unwrap_or(first.len_utf8()));
        plain.push_str(kept);
        rest = after;
    }
    plain
}

/// The rows of a table, without the columns that are blank throughout. All are of one length.
/// `None` for a text of one line, or one that is too large to be a code.
pub fn cells(text: &str) -> Option<Vec<Vec<String>>> {
    const MOST_CELLS: usize = 16 * limits::TYPED_WORDS;
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim().is_empty()).take(MOST_CELLS).collect();
    let is_on_most = |mark: &char| 2 * lines.iter().filter(|line| line.contains(*mark)).count() > lines.len();
    let delimiter = ['\t', '|', ';', ',', '，', '、'].into_iter().find(is_on_most);
    let ends = |next: char| delimiter.map_or(next.is_whitespace(), |mark| next == mark);
    let is_padding = |next: char| next.is_whitespace() && Some(next) != delimiter;

    let (mut rows, mut width) = (Vec::new(), 0);
    for line in &lines {
        let (mut row, mut rest) = (Vec::new(), line.trim_start_matches(is_padding));
        while !rest.is_empty() {
            let (cell, after) = split_name(rest, ends);
            let is_quoted = rest.starts_with(['"', '\'']);
            row.push(if is_quoted { cell } else { unwrapped(&cell).to_owned() });
            let after = after.trim_start_matches(is_padding);
            rest = after.strip_prefix(ends).unwrap_or(after).trim_start_matches(is_padding);
            width = row.len().max(width);
            if width * lines.len() > MOST_CELLS {
                return None;
            }
        }
        rows.push(row);
    }
    rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    for row in &mut rows {
        row.resize(width, String::new());
    }
    let mut columns = transposed(&rows);
    columns.retain(|column| column.iter().any(|cell| !cell.is_empty()));
    Some(transposed(&columns)).filter(|rows| rows.len() > 1)
}

/// A cell without the signs that Markdown puts round code and mathematics.
fn unwrapped(cell: &str) -> &str {
    let cell = cell.trim().trim_matches('`');
    cell.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).filter(|inside| !inside.is_empty()).unwrap_or(cell)
}

/// The rows are of one length.
pub fn transposed<Cell: Clone>(rows: &[Vec<Cell>]) -> Vec<Vec<Cell>> {
    (0..rows.first().map_or(0, Vec::len)).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}
