//! Reads a line that looks like a comment, above a single row of weights. It may be their names, as `#` can be a
//! symbol.

use super::entry::RawEntry;
use super::lines::NumberedLine;
use super::number::is_numeric;
use super::state::ParseState;
use super::token::is_comment;
use crate::coding::limits;
use crate::coding::source::name::is_one_grapheme;

/// Reads `# a b` or `# x y z` over `5 3 2`. If the comment has a longer word for each weight, as `# sun rain snow`
/// has, this notes that it was skipped and returns `None`.
pub fn entries(lines: &[NumberedLine], state: &mut ParseState) -> Option<Vec<RawEntry>> {
    let [above @ .., (_, comment), (line, row)] = lines else { return None };
    let comment = comment.trim();
    let titles: Vec<&str> = above.iter().map(|(_, text)| text.trim()).filter(|text| !is_comment(text)).collect();
    if !is_comment(comment) || titles.iter().any(|title| title.contains(char::is_numeric)) {
        return None;
    }
    let are_weights =
        |cells: &[&str]| cells.len() > 1 && cells.iter().all(|cell| is_numeric(cell) && !cell.ends_with(','));
    let delimiter = [' ', ';', ','].into_iter().find(|&delimiter| are_weights(&cells(row, delimiter)))?;
    let weights = cells(row, delimiter);
    let (_, after_sign) = comment.split_once(' ')?;
    // The `#` may or may not be a name, and the names may be separated as the weights are or by spaces.
    let mut readings = [after_sign, comment].into_iter().flat_map(|text| [cells(text, delimiter), cells(text, ' ')]);
    let names = readings.find(|names| names.len() == weights.len())?;

    // The commas of `0,4,0,6` may be decimal ones, which the reader of lists asks about.
    let may_be_decimals =
        delimiter == ',' && weights.iter().any(|weight| weight.starts_with('0') && !weight.contains('.'));
    if may_be_decimals || !names.iter().all(|name| is_one_grapheme(name)) {
        // If there is a title, the reader of tables will note the comment, so it must not be noted twice.
        if titles.is_empty() {
            state.skip(comment);
        }
        return None;
    }
    for title in titles {
        state.skip(title);
    }
    let entry = |(name, weight): (&str, &str)| RawEntry { name: name.into(), weight: weight.into(), line: Some(*line) };
    Some(names.into_iter().zip(weights).map(entry).collect())
}

/// Cuts a line at the delimiter, where a space means any run of white space. It stops just past the limit on symbols,
/// which is enough for the row to be refused.
fn cells(text: &str, delimiter: char) -> Vec<&str> {
    let most = limits::SYMBOLS + 2;
    if delimiter == ' ' {
        text.split_whitespace().take(most).collect()
    } else {
        text.trim().trim_end_matches(delimiter).split(delimiter).map(str::trim).take(most).collect()
    }
}
