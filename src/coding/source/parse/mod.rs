//! One reader for everything that people type, paste or upload as a source.
//!
//! 1. `markup`, `printout`, `prose` and `program` take off what documents and programs put round a source.
//! 2. A layout finds each name and the text of its weight. `tally`, `wrapped` and `commented` take names as they
//!    stand, and come first. The rest is a `list` or a `table`, or else is `joined`.
//! 3. `weights` reads those texts together, as one may show what another's comma means.
//! 4. `doubts`, `remarks` and `totals` settle the rows that may not be symbols.
//!
//! A stage that finds two readings asks the `reader`, which has the user's choices and keeps the offers.

mod bare;
mod call;
mod columns;
mod commented;
mod digits;
mod doubts;
mod grid;
mod groups;
mod halves;
mod heading;
mod joined;
mod list;
mod margins;
pub mod markup;
pub mod number;
pub mod plain;
mod printout;
mod program;
mod prompt;
mod prose;
mod reader;
mod remarks;
mod spaced;
mod table;
mod tally;
mod token;
mod totals;
mod weights;
mod wide;
mod wrapped;

use super::{Fault, Note, SourceError};
use crate::coding::limits;
use number::{Weight, is_numeric};
use printout::Shape;
pub use reader::Reader;
use token::ASSIGNS;

/// A name and its weight, before normalising.
pub struct SourceEntry<Value = Weight> {
    pub name: String,
    pub weight: Value,
    pub line: Option<usize>,
}

/// An entry whose weight is still as it was written.
type Written = SourceEntry<String>;

/// A line's number, from 1, and its text.
type Line<'text> = (usize, &'text str);

/// The entries. The reader is left with the notes and the offers.
pub fn read(text: &str, reader: &mut Reader) -> Result<Vec<SourceEntry>, SourceError> {
    if text.len() > limits::SOURCE_BYTES {
        return Err(Fault::TooLong.into());
    }
    let text = markup::undecorated(text);
    match entries(&text, reader) {
        Ok(entries) => {
            reader.notes = folded(std::mem::take(&mut reader.notes));
            Ok(entries)
        }
        // In one line there is no other line to tell it from.
        Err(error) if !text.trim().contains('\n') => Err(error.fault.into()),
        Err(error) => Err(error),
    }
}

fn entries(text: &str, reader: &mut Reader) -> Result<Vec<SourceEntry>, SourceError> {
    let (text, shape) = printout::data(text, reader)?;
    let text = prose::stripped(&text);
    let (mut written, is_list) = match unquoted_layout(&text, shape, reader) {
        Some(written) => (written, false),
        None => list_or_table(&program::stripped(&markup::stripped(&text)), shape, reader)?,
    };
    doubts::settle_first_line(&mut written, reader)?;
    doubts::check_names(&written)?;
    let texts: Vec<String> = written.iter().map(|entry| entry.weight.clone()).collect();
    let mut entries = weights::read(written, reader)?;
    doubts::check_percent_signs(&entries, &texts)?;
    doubts::check_points(&entries, &texts)?;
    remarks::remove(&mut entries, reader);
    totals::remove(&mut entries, is_list, reader);
    doubts::settle_blank_name(&mut entries, reader);
    if !reader.has_questions() {
        remarks::offer_others(&mut entries, reader);
    }
    Ok(entries)
}

fn filled_lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty())
}

/// The layouts in which a name can be any sign.
fn unquoted_layout(text: &str, shape: Shape, reader: &mut Reader) -> Option<Vec<Written>> {
    // No source has more lines. The reader of tables says which limit such a text is past.
    const MOST_LINES: usize = 2 * limits::SYMBOLS + 8;
    let lines: Vec<Line> = filled_lines(text).take(MOST_LINES).collect();
    if lines.len() == MOST_LINES || shape == Shape::Vector {
        return None;
    }
    tally::entries(&lines, shape, reader)
        .or_else(|| wrapped::entries(&lines, reader))
        .or_else(|| commented::entries(&lines, reader))
}

/// The entries, and whether they were in a list.
fn list_or_table(text: &str, shape: Shape, reader: &mut Reader) -> Result<(Vec<Written>, bool), SourceError> {
    let is_content = |(_, line): &Line| !token::is_comment(line.trim_start());
    let lines: Vec<Line> = filled_lines(text).filter(is_content).take(limits::SOURCE_CELLS).collect();
    // MATLAB prints `p =` over its value.
    let is_one_value = shape == Shape::Vector || lines.len() == 2;
    let is_above = |pair: &&[Line]| {
        is_title(pair[0].1, pair[1].1)
            || (is_one_value
                && !pair[0].1.contains([':', ',', '\t'])
                && pair[0].1.split_whitespace().count() < 3
                && pair[0].1.trim_end().ends_with('='))
    };
    let (titles, body) = lines.split_at(lines.windows(2).take_while(is_above).count());
    let first_line = body.first().map_or(1, |&(number, _)| number);
    let naming_lines = body.iter().filter(|(_, line)| is_naming(line)).count();
    // Words enough to head two pairs of columns make a table of the lines under them.
    let is_header = |(_, title): &Line| title.split([',', ';', ' ']).filter(|word| !word.is_empty()).nth(3).is_some();
    let is_list = lines.len() < 2
        || shape == Shape::Vector
        || (is_one_value && titles.iter().any(|(_, title)| title.trim_end().ends_with('=')))
        || 2 * naming_lines > body.len()
        || token::is_bracketed(from_line(text, first_line))
        || (!titles.last().is_some_and(is_header) && list::is_wrapped(body));

    let untouched = reader.clone();
    let written = if is_list {
        for &(line, title) in titles {
            reader.skip_title(line, title.trim());
        }
        list::entries(text, first_line, reader)
    } else {
        table::entries(text, reader)
    };
    if !written.as_ref().is_ok_and(|written| written.iter().any(|entry| is_numeric(&entry.weight))) {
        let mut again = untouched;
        if let Some(written) = joined::entries(&lines, &mut again) {
            *reader = again;
            return Ok((written, true));
        }
    }
    Ok((written?, is_list))
}

/// The text from the start of a line, which is counted from 1.
fn from_line(text: &str, line: usize) -> &str {
    &text[text.split_inclusive('\n').take(line - 1).map(str::len).sum()..]
}

/// Words above a list, or the key that YAML indents it under.
fn is_title(line: &str, next: &str) -> bool {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let words = line.trim().strip_suffix(ASSIGNS).filter(|_| indent(next) > indent(line)).unwrap_or(line.trim());
    words.chars().filter(|character| character.is_alphabetic()).count() > 1
        && !words.contains(ASSIGNS)
        && !words.contains(['\t', '|', '"', '\''])
        && !words.ends_with(['[', '{', '('])
        && !words.contains("<-")
        && !words.starts_with('(')
        && !words.split([',', ';']).any(is_numeric)
        && !words.trim_end_matches([',', ';', '、']).rsplit(' ').next().is_some_and(is_numeric)
}

/// `a:4` and R's `p <- c(4, 6)` are, but not a table's row whose name is `X=1`.
fn is_naming(line: &str) -> bool {
    line.contains("<- c(")
        || line
            .rsplit_once(ASSIGNS)
            .is_some_and(|(_, after)| !after.trim().rsplit_once('\t').is_some_and(|(_, last)| is_numeric(last)))
}

/// A long preamble gets a few notes, the last of which holds the rest of it.
fn folded(notes: Vec<Note>) -> Vec<Note> {
    const MOST: usize = 4;
    let mut kept: Vec<Note> = Vec::new();
    for note in notes {
        match (kept.len() >= MOST, kept.last_mut(), note) {
            (true, Some(Note::Skipped { text }), Note::Skipped { text: more }) => text.extend([" ", &more]),
            (_, _, note) => kept.push(note),
        }
    }
    kept
}
