//! Decides how a text is laid out, and passes it to the reader for that layout.

use super::entry::RawEntry;
use super::lines::{NumberedLine, filled_lines, from_line};
use super::number::is_numeric;
use super::printout::PrintoutShape;
use super::state::ParseState;
use super::token::ASSIGNMENT_SIGNS;
use super::{commented, folded, joined, list, markup, program, table, tally, token};
use crate::coding::limits;
use crate::coding::source::error::SourceError;

/// The entries that a layout's reader found.
pub struct LaidOut {
    pub written: Vec<RawEntry>,
    /// Whether they were in a list, where one line may have several, and not in a table.
    pub is_list: bool,
}

/// Finds each name and the text of its weight. `shape` is what the marks round a print-out said that it is.
pub fn read(text: &str, shape: PrintoutShape, state: &mut ParseState) -> Result<LaidOut, SourceError> {
    if let Some(written) = with_unquoted_names(text, shape, state) {
        return Ok(LaidOut { written, is_list: false });
    }
    list_or_table(&program::stripped(&markup::stripped(text)), shape, state)
}

/// Tries the layouts in which a name may be any sign, even a quote or a comma, with no quotes round it.
fn with_unquoted_names(text: &str, shape: PrintoutShape, state: &mut ParseState) -> Option<Vec<RawEntry>> {
    // No valid source has this many lines. The reader of tables will say which limit such a text is past.
    const MOST_LINES: usize = 2 * limits::SYMBOLS + 8;
    let lines: Vec<NumberedLine> = filled_lines(text).take(MOST_LINES).collect();
    if lines.len() == MOST_LINES || shape == PrintoutShape::Vector {
        return None;
    }
    tally::entries(&lines, shape, state)
        .or_else(|| folded::entries(&lines, state))
        .or_else(|| commented::entries(&lines, state))
}

/// Reads the text as a list if it shows any sign of being one, and otherwise as a table.
fn list_or_table(text: &str, shape: PrintoutShape, state: &mut ParseState) -> Result<LaidOut, SourceError> {
    let is_content = |(_, line): &NumberedLine| !token::is_comment(line.trim_start());
    let lines: Vec<NumberedLine> = filled_lines(text).filter(is_content).take(limits::SOURCE_CELLS).collect();
    let is_one_value = shape == PrintoutShape::Vector || lines.len() == 2;
    let starts_with_title = |pair: &&[NumberedLine]| {
        let (line, next) = (pair[0].1, pair[1].1);
        is_title(line, next) || (is_one_value && is_variable_line(line))
    };
    let (titles, body) = lines.split_at(lines.windows(2).take_while(starts_with_title).count());
    let first_line = body.first().map_or(1, |&(number, _)| number);
    let naming_lines = body.iter().filter(|(_, line)| is_naming(line)).count();
    // A title of four or more words may be the header of two pairs of columns, and then the lines are a table.
    let is_header =
        |(_, title): &NumberedLine| title.split([',', ';', ' ']).filter(|word| !word.is_empty()).nth(3).is_some();
    let is_list = lines.len() < 2
        || shape == PrintoutShape::Vector
        || (is_one_value && titles.iter().any(|(_, title)| title.trim_end().ends_with('=')))
        || 2 * naming_lines > body.len()
        || token::is_bracketed(from_line(text, first_line))
        || (!titles.last().is_some_and(is_header) && list::is_wrapped(body));

    let mut state_before = state.clone();
    let written = if is_list {
        for &(line, title) in titles {
            state.skip_title(line, title.trim());
        }
        list::entries(text, first_line, state)
    } else {
        table::entries(text, state)
    };
    // If that found no numbers, they may be joined to the names. The failed attempt's notes are then dropped.
    let has_numbers = written.as_ref().is_ok_and(|written| written.iter().any(|entry| is_numeric(&entry.weight)));
    if !has_numbers && let Some(written) = joined::entries(&lines, &mut state_before) {
        *state = state_before;
        return Ok(LaidOut { written, is_list: true });
    }
    Ok(LaidOut { written: written?, is_list })
}

/// Whether the line is like the `p =` that MATLAB prints above a variable's value.
fn is_variable_line(line: &str) -> bool {
    !line.contains([':', ',', '\t']) && line.split_whitespace().count() < 3 && line.trim_end().ends_with('=')
}

/// Whether the line is a title above a list, such as `My source`, or the `source:` under which YAML indents a list.
fn is_title(line: &str, next: &str) -> bool {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let words = match line.trim().strip_suffix(ASSIGNMENT_SIGNS) {
        Some(key) if indent(next) > indent(line) => key,
        _ => line.trim(),
    };
    words.chars().filter(|character| character.is_alphabetic()).count() > 1
        && !words.contains(ASSIGNMENT_SIGNS)
        && !words.contains(['\t', '|', '"', '\''])
        && !words.ends_with(['[', '{', '('])
        && !words.contains("<-")
        && !words.starts_with('(')
        && !words.split([',', ';']).any(is_numeric)
        && !words.trim_end_matches([',', ';', '、']).rsplit(' ').next().is_some_and(is_numeric)
}

/// Whether the line gives something a name, as `a:4` and R's `p <- c(4, 6)` do. The table row `X=1⇥3` does not.
fn is_naming(line: &str) -> bool {
    if line.contains("<- c(") {
        return true;
    }
    let Some((_, after)) = line.rsplit_once(ASSIGNMENT_SIGNS) else { return false };
    let ends_in_number_cell = after.trim().rsplit_once('\t').is_some_and(|(_, last)| is_numeric(last));
    !ends_in_number_cell
}
