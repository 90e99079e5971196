//! Reads a table in which each symbol has a row: finds its header, and takes a name and a weight from each row below.

use super::cell::{TextCell, TextRow, has_number, joined};
use super::columns::columns_headed_as_weights;
use super::entry::RawEntry;
use super::number::is_numeric;
use super::state::ParseState;
use super::token::symbol_name;
use super::{columns, heading};
use crate::coding::limits;
use crate::coding::source::error::{Fault, SourceError, excerpt};
use crate::coding::source::name;

/// Reads a symbol from each row below the header. There must be at least one row, and all must be of one length.
pub fn entries(rows: &[TextRow], state: &mut ParseState) -> Result<Vec<RawEntry>, SourceError> {
    let header = match known_header(rows) {
        None if rows.len() > 1 && could_be_header(&rows[0]) => Some(0),
        known => known,
    };
    // A row of units, such as `,%`, may follow the header.
    let has_units = |at: usize| rows.len() > at + 2 && rows[at + 1][0].text.is_empty() && !has_number(&rows[at + 1]);
    let start = match header {
        Some(at) if has_units(at) => at + 2,
        Some(at) => at + 1,
        None => 0,
    };
    for row in &rows[..start] {
        state.skip(&joined(row));
    }
    let header = header.map(|at| &rows[at]);
    let body = &rows[start..];
    // One extra row is allowed, because it may be a total.
    if body.len() > limits::SYMBOLS + 1 {
        return Err(Fault::TooManySymbols.into());
    }
    let (names, weights) = columns::choose(header, body, state)?;
    // A title above a header, or above weights with no names, cannot be a mistyped row.
    if header.is_some() || names.is_none() {
        state.titles.clear();
    }
    state.has_header = header.is_some();
    state.weights_heading = header.map(|header| excerpt(header[weights].text.trim()));
    // The last rows may have neither a name nor a weight, but only the sum of another column.
    let is_footer = |row: &&TextRow| names.is_some_and(|names| row[names].text.is_empty()) && row[weights].is_blank();
    let (body, footer) = body.split_at(body.len() - body.iter().rev().take_while(is_footer).count());
    for row in footer {
        state.skip(&joined(row));
    }
    from_columns(body, names, weights)
}

/// Takes an entry from each row, given the indices of the columns. With no column of names, they are a, b, c, ….
pub fn from_columns(rows: &[TextRow], names: Option<usize>, weights: usize) -> Result<Vec<RawEntry>, SourceError> {
    let entry = |(index, row): (usize, &TextRow)| {
        let name = names.map_or_else(|| name::automatic(index), |column| symbol_name(&row[column].text));
        let weight = &row[weights];
        if weight.is_blank() && !heading::is_empty_cells_label(&name) {
            return Err(Fault::BlankWeight(excerpt(&name)).at(weight.line));
        }
        let text = if weight.is_blank() { "0" } else { &weight.text };
        Ok(RawEntry { name, weight: text.to_owned(), line: Some(weight.line) })
    };
    rows.iter().enumerate().map(entry).collect()
}

/// The index of a row with a heading such as `count` over a column of numbers. Rows with numbers may stand above it
/// only if it also has a heading such as `symbol`.
pub fn known_header(rows: &[TextRow]) -> Option<usize> {
    const ROWS_SEARCHED: usize = 32;
    let is_header =
        |&at: &usize| !has_number(&rows[at]) && !columns_headed_as_weights(&rows[at], &rows[at + 1..]).is_empty();
    let headers: Vec<usize> = (0..rows.len().min(ROWS_SEARCHED)).filter(is_header).collect();
    let with_names = headers.iter().find(|&&at| rows[at].iter().any(|cell| heading::is_symbols_heading(&cell.text)));
    with_names.or(headers.first().filter(|&&at| !rows[..at].iter().any(|row| has_number(row)))).copied()
}

/// Whether a row with no known heading may still be a header. It must be all words, or have numbered columns as in
/// `letter,2020,2021`. The rows `a,` and `a,about 4` are symbols with bad weights.
fn could_be_header(row: &TextRow) -> bool {
    let is_heading = |cell: &TextCell| cell.is_blank() || heading::is_word(&cell.text) || cell.text.starts_with('%');
    let is_symbol = matches!(row.as_slice(), [name, weight] if !heading::is_symbols_heading(&name.text)
        && (weight.is_blank() || weight.text.split(' ').any(is_numeric)));
    let has_numbered_columns = row.len() > 2
        && ((row[0].is_blank() && heading::are_numbered(&row[1..]))
            || (heading::is_exact_symbols_heading(&row[0].text)
                && row[1..].iter().all(|cell| heading::is_year(&cell.text))));
    (row.iter().all(is_heading) && !is_symbol) || has_numbered_columns
}
