//! The lines of a text, with the numbers by which errors name them.

/// A line's number, counted from 1, and its text.
pub type NumberedLine<'text> = (usize, &'text str);

/// The lines that are not blank, with their numbers.
pub fn filled_lines(text: &str) -> impl Iterator<Item = NumberedLine<'_>> {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty())
}

/// The text from the start of a line onwards. Lines are counted from 1.
pub fn from_line(text: &str, line: usize) -> &str {
    &text[text.split_inclusive('\n').take(line - 1).map(str::len).sum()..]
}
