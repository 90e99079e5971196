//! Reads a table. This module cuts it into cells, skips its titles, and rearranges it so that each symbol has a row.
//! `rows` then reads those rows.

use super::cell::{TextCell, TextRow, filled, has_number, joined, rectangular, transposed};
use super::columns::columns_headed_as_weights;
use super::entry::RawEntry;
use super::number::{are_probabilities, is_whole};
use super::rows::known_header;
use super::state::ParseState;
use super::token::is_comment;
use super::{folded, grid, heading, list, numeric_table, rows, side_by_side};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::{Fault, SourceError, excerpt};

/// Reads a text of several lines as a table. If it has only numbers, it may turn out to be a list of weights.
pub fn entries(text: &str, state: &mut ParseState) -> Result<Vec<RawEntry>, SourceError> {
    let (rows, delimiter) = grid::split(text)?;
    let (comments, mut rows): (Vec<TextRow>, Vec<TextRow>) = rows.into_iter().partition(|row| is_comment(&row[0].text));
    join_index_heading(&mut rows);
    fill_corner(&mut rows, text, state);
    let is_title = |row: &&TextRow| filled(row).count() == 1 && !has_number(row);
    let title_count = if has_numbered_title(&rows) { 1 } else { rows.iter().take_while(is_title).count() };
    // The last row is never a title.
    let (titles, rows) = rows.split_at(title_count.min(rows.len().saturating_sub(1)));
    for comment in &comments {
        state.skip(&joined(comment));
    }
    for title in titles {
        state.skip_title(title[0].line, &joined(title));
    }
    // Where cells are padded with spaces, a name that is a space looks blank.
    state.blank_name = matches!(delimiter, b' ' | b'|').then_some(SourceReading::Space);

    if !has_numbered_header(rows) && rows.iter().all(|row| filled(row).all(TextCell::is_numeric)) {
        let title = titles.last().map(|title| joined(title));
        return match numeric_table::pairs(rows, text, delimiter, title.as_deref(), state)? {
            Some(pairs) => rows::from_columns(&pairs, Some(0), 1),
            None => list::entries(text, rows.first().map_or(1, |row| row[0].line), state),
        };
    }
    // A single letter just above the rows is not a title. It is a symbol whose weight is missing.
    if let Some(letter) = titles.last().map(|row| &row[0]).filter(|cell| cell.text.chars().count() == 1)
        && has_number(&rows[0])
    {
        return Err(Fault::MissingWeight(excerpt(&letter.text)).at(letter.line));
    }
    let mut rows = rectangular(rows)?;
    // A row of units, such as `%,%,%`, may stand between a row of names and a row of weights.
    let is_unit = |cell: &TextCell| heading::is_unit(&cell.text);
    if matches!(rows.as_slice(), [names, units, _] if names.len() > 2 && filled(units).all(is_unit)) {
        state.skip(&joined(&rows.remove(1)));
    }
    if let Some(stacked) = side_by_side::stacked(&rows, delimiter, state) {
        return rows::entries(&stacked, state);
    }
    if let Some(unfolded) = folded::unfolded(&rows) {
        return rows::entries(&transposed(&unfolded), state);
    }
    if has_symbols_across(&rows) {
        // Here a blank name is not a space. The row of names has lost one, or it is really a title.
        state.blank_name = None;
        return rows::entries(&transposed(&rows), state);
    }
    rows::entries(&rows, state)
}

/// Whether the first row is a header of numbers after a blank corner, such as `,2020,2021` or pandas' `,0,1`.
fn has_numbered_header(rows: &[TextRow]) -> bool {
    let [first, second, ..] = rows else { return false };
    first[0].is_blank() && !second[0].is_blank() && heading::are_numbered(&first[1..])
}

/// Whether the rows are a title such as `Table 1` over a column of bare weights.
fn has_numbered_title(rows: &[TextRow]) -> bool {
    let [first, others @ ..] = rows else { return false };
    matches!(first.as_slice(), [word, number] if heading::is_caption_word(&word.text) && is_whole(&number.text))
        && others.len() > 1
        && others.iter().all(|row| row.len() == 1 && has_number(row))
}

/// Whether each symbol has a column, as in `a b c` over `5 3 2`, so that the table must be transposed.
fn has_symbols_across(rows: &[TextRow]) -> bool {
    let [names, weights] = rows else {
        // With any other number of rows, the first column must be a header, as in `symbol a b` over `p .4 .6`.
        if known_header(rows).is_some() || rows[0].len() <= 2 {
            return false;
        }
        let columns = transposed(rows);
        return known_header(&columns) == Some(0)
            && columns_headed_as_weights(&columns[0], &columns[1..])
                .into_iter()
                .any(|at| starts_with_weights_heading(rows, at));
    };
    match names.as_slice() {
        [_] => false,
        [_, _] => weights.iter().all(TextCell::is_numeric) && !has_number(names),
        // `x,0,1` over `p,4,6` lies across. But `a,0,4` over `b,0,6` is two symbols with unquoted decimal commas.
        [label, first, second] if !label.is_numeric() && first.is_numeric() && second.is_numeric() => {
            label.is_blank()
                || weights[0].is_numeric()
                || (heading::is_weights_heading(&weights[0].text, true) && starts_with_weights_heading(rows, 1))
        }
        _ => are_probabilities(weights.iter().map(|cell| cell.text.as_str())) || !has_probabilities_down(rows),
    }
}

/// Whether the word that starts the row `at` is a heading for the weights. It may only look like one: in a count of
/// the letters of `mississippi`, `p` is a symbol like the others.
fn starts_with_weights_heading(rows: &[TextRow], at: usize) -> bool {
    let (corner, names) = (&rows[0][0], &rows[0][1..]);
    if !names.iter().all(TextCell::is_numeric) || heading::is_symbols_heading(&corner.text) {
        return true;
    }
    let has_probabilities = are_probabilities(rows[at].iter().map(|cell| cell.text.as_str()).skip(1));
    let is_heading = heading::is_weights_heading(&rows[at][0].text, false)
        || corner.is_blank()
        || heading::is_values_heading(&corner.text);
    let has_counts = is_heading && names.iter().all(|name| is_whole(&name.text));
    (has_probabilities || has_counts) && !has_probabilities_down(rows)
}

/// Whether some column has probabilities from the very first row down. That row is then not a row of names.
fn has_probabilities_down(rows: &[TextRow]) -> bool {
    let starts_with_fraction = |&at: &usize| rows[0][at].is_numeric() && !is_whole(&rows[0][at].text);
    (1..rows[0].len())
        .filter(starts_with_fraction)
        .any(|at| are_probabilities(rows.iter().map(|row| row[at].text.as_str())))
}

/// Evens out a row of names over a row of weights that is one cell longer. If the extra cell is a label such as
/// `count`, the names get a blank cell above it. If it is a data frame's row number, it is skipped.
fn fill_corner(rows: &mut [TextRow], text: &str, state: &mut ParseState) {
    let [names, weights] = rows else { return };
    let is_labelled =
        names.len() > 1 && names.len() + 1 == weights.len() && weights[1..].iter().all(TextCell::is_numeric);
    let are_numbers = names.iter().all(TextCell::is_numeric);
    if !is_labelled
        || names[0].is_blank()
        || heading::is_exact_symbols_heading(&names[0].text)
        || (has_number(names) && !are_numbers)
    {
        return;
    }
    let line = |row: &TextRow| text.lines().nth(row[0].line - 1).unwrap_or_default();
    let is_aligned = line(names).starts_with("  ") && line(names).len() == line(weights).len();
    if heading::is_weights_heading(&weights[0].text, true) || heading::may_be_counts_heading(&weights[0].text) {
        names.insert(0, TextCell { text: String::new(), line: names[0].line });
    } else if are_numbers && is_aligned && matches!(weights[0].text.as_str(), "0" | "1") {
        state.skip(&weights.remove(0).text);
    }
}

/// Moves the heading of a pandas index into the header. pandas prints it in a row of its own, under the other
/// headings.
fn join_index_heading(rows: &mut Vec<TextRow>) {
    if let [header, index, _, _, ..] = rows.as_slice()
        && (header[0].is_blank() || header[0].text == "col_0")
        && !has_number(header)
        && !index[0].is_blank()
        && !index[0].is_numeric()
        && filled(index).count() == 1
    {
        let index = rows.remove(1);
        rows[0][0].text.clone_from(&index[0].text);
    }
}
