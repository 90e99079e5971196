//! One reader for everything that people type, paste or upload as a source.
//!
//! `markup` takes off what documents put round a source. The rest is a `list` or a `table`, which find each name and
//! the text of its weight. `weights` then reads those texts together, as one may show what another's comma means.

mod bare;
mod columns;
mod grid;
mod heading;
mod list;
mod markup;
pub mod number;
mod reader;
mod table;
mod token;
mod weights;

use super::{Fault, Note, SourceError, ratio_to_f64};
use crate::coding::limits;
use number::{Weight, is_numeric};
pub use reader::Reader;
use token::ASSIGNS;

/// A name and its weight, before normalising.
pub struct Entry<Value = Weight> {
    pub name: String,
    pub weight: Value,
    pub line: Option<usize>,
}

/// An entry whose weight is still as it was written.
type Written = Entry<String>;

/// The entries. The reader is left with the notes and the offers.
pub fn read(text: &str, reader: &mut Reader) -> Result<Vec<Entry>, SourceError> {
    if text.len() > limits::SOURCE_BYTES {
        return Err(Fault::TooLong.into());
    }
    let text = markup::stripped(text);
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

fn entries(text: &str, reader: &mut Reader) -> Result<Vec<Entry>, SourceError> {
    let is_content = |&(_, line): &(usize, &str)| !line.trim().is_empty() && !token::is_comment(line.trim_start());
    let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).filter(is_content).take(limits::SOURCE_CELLS).collect();
    let (titles, body) = lines.split_at(lines.windows(2).take_while(|pair| is_title(pair[0].1, pair[1].1)).count());
    let first_line = body.first().map_or(1, |&(number, _)| number);
    let naming_lines = body.iter().filter(|(_, line)| is_naming(line)).count();
    let is_list = lines.len() < 2 || 2 * naming_lines > body.len() || token::is_bracketed(from_line(text, first_line));

    let written = if is_list {
        reader.notes.extend(titles.iter().map(|(_, title)| Note::Skipped { text: title.trim().to_owned() }));
        list::entries(text, first_line, reader)?
    } else {
        table::entries(text, reader)?
    };
    let mut entries = weights::read(written, reader)?;
    // In a list, only a last line of its own can be a total.
    let may_have_total = !is_list || matches!(entries.as_slice(), [.., _, before, last] if before.line != last.line);
    if may_have_total && ends_in_total(&entries) {
        let text = |total: Entry| if total.name.is_empty() { number::spell(&total.weight) } else { total.name };
        reader.notes.extend(entries.pop().map(|total| Note::Skipped { text: text(total) }));
    }
    Ok(entries)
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
        && !words.split([',', ';']).any(is_numeric)
        && !words.rsplit(' ').next().is_some_and(is_numeric)
}

/// `a:4` is, but not a table's row whose name is `X=1`.
fn is_naming(line: &str) -> bool {
    line.rsplit_once(ASSIGNS)
        .is_some_and(|(_, after)| !after.trim().rsplit_once('\t').is_some_and(|(_, last)| is_numeric(last)))
}

fn ends_in_total(entries: &[Entry]) -> bool {
    let Some((last, others)) = entries.split_last() else { return false };
    let value = |entry: &Entry| ratio_to_f64(entry.weight.numer(), entry.weight.denom());
    // A spreadsheet sums the values before it rounds them for show.
    let is_near = |sum: f64| (value(last) - sum).abs() <= 0.02 * sum;
    (last.name.is_empty() || heading::is_total(&last.name)) && is_near(others.iter().map(value).sum())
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
