//! Helpers for reading what users type besides sources: lists of codewords, AIFV tables and groupings of symbols.

use super::limits;
use super::source::parse::markup;
use super::source::parse::number::half_width;
pub use super::source::parse::transposed;
use super::source::{excerpt, split_quoted, visible};

/// Whether the character is one of `marks`, or the full-width form of one.
pub fn is_among(marks: &str, character: char) -> bool {
    marks.contains(half_width(character))
}

/// Whether the text stands for the empty codeword.
pub fn is_empty_word(text: &str) -> bool {
    matches!(text, "λ" | "ε")
}

/// Splits the text before the first character for which `ends` is true.
pub fn split_plain(text: &str, ends: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(ends).unwrap_or(text.len()))
}

/// Splits the text into the name that it starts with, and the rest. The name is in quotes, or else runs up to the
/// first character for which `ends` is true. A quote that is never closed is part of the name.
pub fn split_name(text: &str, ends: impl Fn(char) -> bool) -> (String, &str) {
    split_quoted(text).and_then(Result::ok).unwrap_or_else(|| {
        let (name, rest) = split_plain(text, ends);
        (name.to_owned(), rest)
    })
}

/// A name as an error message shows it: shortened, and with its blanks made visible.
pub fn cited(name: &str) -> String {
    excerpt(&visible(name))
}

/// The arrows that may stand between a name and its codeword, as in `a -> 01`.
const ARROWS: [&str; 10] = ["|->", "-->", "->", "=>", r"\mapsto", r"\to", "↦", "⟼", "→", "⇒"];

/// If the text starts with an arrow, returns the text after it.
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

/// Rewrites `a -> 0` as `a : 0`. An arrow stays if it is in quotes, or is itself a name, as in `→: 0`.
pub fn with_colons(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let starts_with_colon = |after: &&str| after.trim_start().starts_with([':', '=']);
        if let Some(after) = after_arrow(rest).filter(|after| !starts_with_colon(after)) {
            plain.push(':');
            rest = after;
            continue;
        }
        // The search for a closing quote is limited, so that a text of many quotes is not slow.
        let near = &rest[..rest.floor_char_boundary(limits::NAME_CHARACTERS)];
        let quoted = split_quoted(near).and_then(Result::ok).map(|(_, after)| near.len() - after.len());
        let (kept, after) = rest.split_at(quoted.unwrap_or(first.len_utf8()));
        plain.push_str(kept);
        rest = after;
    }
    plain
}

/// Cuts a table into rows of equal length, and drops the rows and columns that are wholly blank. Returns `None` if
/// only one row is left, or if the table is too large to be a code.
pub fn cells(text: &str) -> Option<Vec<Vec<String>>> {
    const MOST_CELLS: usize = 16 * limits::TYPED_WORDS;
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim().is_empty()).take(MOST_CELLS).collect();
    let is_on_most = |mark: &char| 2 * lines.iter().filter(|line| line.contains(*mark)).count() > lines.len();
    // The delimiter is the first of these that most lines have. If there is none, white space separates the cells.
    let delimiter = ['\t', '|', ';', ',', '，', '、'].into_iter().find(is_on_most);
    let ends = |next: char| delimiter.map_or(next.is_whitespace(), |mark| next == mark);
    let is_padding = |next: char| next.is_whitespace() && Some(next) != delimiter;

    let mut rows = Vec::new();
    let mut width = 0;
    for line in &lines {
        let mut row = Vec::new();
        let mut rest = line.trim_start_matches(is_padding);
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

/// A cell without the backticks or dollar signs that Markdown puts round code and mathematics.
fn unwrapped(cell: &str) -> &str {
    let cell = cell.trim().trim_matches('`');
    cell.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).filter(|inside| !inside.is_empty()).unwrap_or(cell)
}
