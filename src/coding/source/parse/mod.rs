//! Reads everything that people type, paste or upload as a source. `docs/input.md` lists the forms.
//!
//! [`read`] takes a text through the stages below, in order. A stage that rewrites the text keeps every line at its
//! number, so that an error can name the user's own line.
//!
//! **1. Strip what surrounds the data.**
//!
//! | file | takes off |
//! | --- | --- |
//! | `markup` | Code fences and table rules |
//! | `printout`, with `margins`, `prompt` and `frame_labels` | Prompts, R's `[1]`, pandas' `dtype: int64` |
//! | `prose` | A sentence's full stop, and the share in `a: 50 (25%)` |
//!
//! **2. Find each name and the text of its weight.** `layout` tries these readers in turn. The first three take any
//! sign for a name. Before the others run, `markup` and `program` also take off the syntax of LaTeX and Python.
//!
//! | file | reads |
//! | --- | --- |
//! | `tally` | A name and a count on each line, as `uniq -c` prints them |
//! | `folded` | Lines of names over lines of weights, as R prints them |
//! | `commented` | `# a b` over `5 3 2` |
//! | `list` or `table` | Most texts, as described below |
//! | `joined` | `a12 b30`, if the list or table had no numeric weight |
//!
//! - `list` has `token` cut the text, and `call` refuse `rep(0.25, 4)`. It reads `a:4 b:6` itself, passes
//!   `S = {a, b} P = (4, 6)` to `bracketed`, and passes `4 6` to `bare`.
//! - `table` has `grid` and `spaced` cut the text into cells. It rearranges them, with `side_by_side` and `folded`,
//!   until each symbol has a row. Then `rows` finds the header, and `columns` picks the names and the weights. A
//!   table of nothing but numbers goes to `numeric_table` and `wide_table`, and may turn out to be a list.
//!
//! **3. Read the weights, and decide which entries are symbols.**
//!
//! | file | deals with |
//! | --- | --- |
//! | `first_line` | A title that looks like a row, or a row that looks like a title |
//! | `weights` | The numbers, read together, since `0,5` shows what the comma in `1,200` means |
//! | `typos` | A lost percent sign or decimal point |
//! | `remarks` | `Entropy: 1.485` under the table |
//! | `totals` | Totals, subtotals and a mean |
//! | `blank_name` | A weight whose name is a space or a line end |
//!
//! All stages share a [`ParseState`]. A stage that finds several readings asks it for the user's choice, and it keeps
//! the question so that the site and the command can offer the alternatives. The stages also share `number` (one
//! weight), `heading` (what a word in a header means), and the types in `entry`, `lines` and `cell`.
//!
//! [`plain`] is a separate, small reader for `a:0.5 b:0.5`. The site downloads everything else later, so `plain` may
//! use only `number` and `entry`.

mod bare;
mod blank_name;
mod bracketed;
mod call;
mod cell;
mod columns;
mod commented;
mod entry;
mod first_line;
mod folded;
mod frame_labels;
mod grid;
mod heading;
mod joined;
mod layout;
mod lines;
mod list;
mod margins;
pub mod markup;
pub mod number;
mod numeric_table;
pub mod plain;
mod printout;
mod program;
mod prompt;
mod prose;
mod remarks;
mod rows;
mod side_by_side;
mod spaced;
mod state;
mod table;
mod tally;
mod token;
mod totals;
mod typos;
mod weights;
mod wide_table;

pub use cell::transposed;
pub use entry::{SourceEntry, check_names};
pub use state::ParseState;

use crate::coding::limits;
use crate::coding::source::error::{Fault, Note, SourceError};

/// Reads a text's names and weights. The notes and the questions that arise are left in `state`.
pub fn read(text: &str, state: &mut ParseState) -> Result<Vec<SourceEntry>, SourceError> {
    if text.len() > limits::SOURCE_BYTES {
        return Err(Fault::TooLong.into());
    }
    let text = markup::undecorated(text);
    match entries(&text, state) {
        Ok(entries) => {
            state.notes = merge_skipped_notes(std::mem::take(&mut state.notes));
            Ok(entries)
        }
        // A text of one line needs no line number in its error.
        Err(error) if !text.trim().contains('\n') => Err(error.fault.into()),
        Err(error) => Err(error),
    }
}

/// Runs the stages that the module's documentation lists.
fn entries(text: &str, state: &mut ParseState) -> Result<Vec<SourceEntry>, SourceError> {
    let (text, shape) = printout::stripped(text, state)?;
    let text = prose::stripped(&text);

    let layout::LaidOut { mut written, is_list } = layout::read(&text, shape, state)?;

    first_line::settle(&mut written, state)?;
    typos::check_weights_in_names(&written)?;
    let texts: Vec<String> = written.iter().map(|entry| entry.weight.clone()).collect();
    let mut entries = weights::read(written, state)?;
    typos::check_percent_signs(&entries, &texts)?;
    typos::check_points(&entries, &texts)?;
    remarks::remove(&mut entries, state);
    totals::remove(&mut entries, is_list, state);
    blank_name::settle(&mut entries, state);
    if !state.has_questions() {
        remarks::offer_others(&mut entries, state);
    }
    Ok(entries)
}

/// Limits the notes about skipped lines. After the first few, each is appended to the note before it.
fn merge_skipped_notes(notes: Vec<Note>) -> Vec<Note> {
    const MOST: usize = 4;
    let mut kept: Vec<Note> = Vec::new();
    for note in notes {
        if kept.len() >= MOST
            && let Note::Skipped { text: more } = &note
            && let Some(Note::Skipped { text }) = kept.last_mut()
        {
            text.extend([" ", more]);
        } else {
            kept.push(note);
        }
    }
    kept
}
