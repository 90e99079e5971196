//! Finds the names and the weights among a table's cells, in columns or in rows.

use super::columns::{self, headed_weights};
use super::grid::{self, Cell, Row, filled, has_number, joined, transposed};
use super::number::{are_probabilities, is_numeric, is_whole};
use super::token::{is_comment, name_in};
use super::{Reader, Written, digits, halves, heading, list, wrapped};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, SourceError, SourceReading, name};

pub fn entries(text: &str, reader: &mut Reader) -> Result<Vec<Written>, SourceError> {
    let (rows, delimiter) = grid::split(text)?;
    let (comments, mut rows): (Vec<Row>, Vec<Row>) = rows.into_iter().partition(|row| is_comment(&row[0].text));
    join_index_heading(&mut rows);
    fill_corner(&mut rows, text, reader);
    let is_title = |row: &&Row| filled(row).count() == 1 && !has_number(row);
    let titles = rows.iter().take_while(is_title).count().max(usize::from(has_numbered_title(&rows)));
    let (titles, rows) = rows.split_at(titles.min(rows.len().saturating_sub(1)));
    for comment in &comments {
        reader.skip(&joined(comment));
    }
    for title in titles {
        reader.skip_title(title[0].line, &joined(title));
    }
    reader.blank_name = matches!(delimiter, b' ' | b'|').then_some(SourceReading::Space);

    let has_corner = matches!(rows, [first, second, ..] if first[0].is_blank() && !second[0].is_blank() && heading::are_numbered(&first[1..]));
    if !has_corner && rows.iter().all(|row| filled(row).all(Cell::is_numeric)) {
        return match digits::pairs(rows, text, delimiter, titles.last().map(|title| joined(title)).as_deref(), reader)?
        {
            Some(pairs) => read(&pairs, Some(0), 1),
            None => list::entries(text, rows.first().map_or(1, |row| row[0].line), reader),
        };
    }
    if let Some(letter) = titles.last().map(|row| &row[0]).filter(|cell| cell.text.chars().count() == 1)
        && has_number(&rows[0])
    {
        return Err(Fault::MissingWeight(excerpt(&letter.text)).at(letter.line));
    }
    let mut rows = grid::squared(rows)?;
    let is_unit = |cell: &Cell| heading::is_unit(&cell.text);
    if matches!(rows.as_slice(), [names, units, _] if names.len() > 2 && filled(units).all(is_unit)) {
        reader.skip(&joined(&rows.remove(1)));
    }
    if let Some(stacked) = halves::stacked(&rows, delimiter, reader) {
        return of_rows(&stacked, reader);
    }
    if let Some(unfolded) = wrapped::unfolded(&rows) {
        return of_rows(&transposed(&unfolded), reader);
    }
    if lies_in_rows(&rows) {
        // A row of names that is too short has lost one, or is a title.
        reader.blank_name = None;
        return of_rows(&transposed(&rows), reader);
    }
    of_rows(&rows, reader)
}

/// Whether the rows are a title such as `Table 1` over a column of bare weights.
fn has_numbered_title(rows: &[Row]) -> bool {
    let [first, others @ ..] = rows else { return false };
    matches!(first.as_slice(), [word, number] if heading::starts_title(&word.text) && is_whole(&number.text))
        && others.len() > 1
        && others.iter().all(|row| row.len() == 1 && has_number(row))
}

/// Reads a symbol from each row. There is at least one, and all are of one length.
pub fn of_rows(rows: &[Row], reader: &mut Reader) -> Result<Vec<Written>, SourceError> {
    let header = known_header(rows).or((rows.len() > 1 && could_be_header(&rows[0])).then_some(0));
    let has_units = |at: usize| rows.len() > at + 2 && rows[at + 1][0].text.is_empty() && !has_number(&rows[at + 1]);
    let start = header.map_or(0, |at| at + 1 + usize::from(has_units(at)));
    for row in &rows[..start] {
        reader.skip(&joined(row));
    }
    let (header, body) = (header.map(|at| &rows[at]), &rows[start..]);
    if body.len() > limits::SYMBOLS + 1 {
        return Err(Fault::TooManySymbols.into());
    }
    let (names, weights) = columns::choose(header, body, reader)?;
    // What stands above a header, or above weights with no names, is not a mistyped row.
    if header.is_some() || names.is_none() {
        reader.titles.clear();
    }
    reader.has_header = header.is_some();
    reader.weights_heading = header.map(|header| excerpt(header[weights].text.trim()));
    // A spreadsheet may have the sum of another column under it.
    let is_footer = |row: &&Row| names.is_some_and(|names| row[names].text.is_empty()) && row[weights].is_blank();
    let (body, footer) = body.split_at(body.len() - body.iter().rev().take_while(is_footer).count());
    for row in footer {
        reader.skip(&joined(row));
    }
    read(body, names, weights)
}

fn read(rows: &[Row], names: Option<usize>, weights: usize) -> Result<Vec<Written>, SourceError> {
    let entry = |(index, row): (usize, &Row)| {
        let name = names.map_or_else(|| name::automatic(index), |column| name_in(&row[column].text));
        let weight = &row[weights];
        if weight.is_blank() && !heading::names_empty_cells(&name) {
            return Err(Fault::BlankWeight(excerpt(&name)).at(weight.line));
        }
        let text = if weight.is_blank() { "0" } else { &weight.text };
        Ok(Written { name, weight: text.to_owned(), line: Some(weight.line) })
    };
    rows.iter().enumerate().map(entry).collect()
}

fn lies_in_rows(rows: &[Row]) -> bool {
    let [names, weights] = rows else {
        if known_header(rows).is_some() || rows[0].len() <= 2 {
            return false;
        }
        let columns = transposed(rows);
        return known_header(&columns) == Some(0)
            && headed_weights(&columns[0], &columns[1..]).into_iter().any(|at| heads_weights(rows, at));
    };
    match names.as_slice() {
        [_] => false,
        [_, _] => weights.iter().all(Cell::is_numeric) && !has_number(names),
        // `a,0,4` over `b,0,6` is two symbols whose decimal commas lack their quotes.
        [label, first, second] if !label.is_numeric() && first.is_numeric() && second.is_numeric() => {
            label.is_blank()
                || weights[0].is_numeric()
                || (heading::names_weights(&weights[0].text, true) && heads_weights(rows, 1))
        }
        _ => are_probabilities(weights.iter().map(|cell| cell.text.as_str())) || !has_probabilities_down(rows),
    }
}

/// Whether the word that starts this row is a heading. In a count of `mississippi`, `p` is a symbol like the others.
fn heads_weights(rows: &[Row], at: usize) -> bool {
    let (corner, names) = (&rows[0][0], &rows[0][1..]);
    if !names.iter().all(Cell::is_numeric) || heading::names_symbols(&corner.text) {
        return true;
    }
    let has_probabilities = are_probabilities(rows[at].iter().map(|cell| cell.text.as_str()).skip(1));
    let is_heading =
        heading::names_weights(&rows[at][0].text, false) || corner.is_blank() || heading::names_values(&corner.text);
    let has_counts = is_heading && names.iter().all(|name| is_whole(&name.text));
    (has_probabilities || has_counts) && !has_probabilities_down(rows)
}

/// Whether a column has probabilities from the very first row, which is then no row of names.
fn has_probabilities_down(rows: &[Row]) -> bool {
    let starts_with_fraction = |&at: &usize| rows[0][at].is_numeric() && !is_whole(&rows[0][at].text);
    (1..rows[0].len())
        .filter(starts_with_fraction)
        .any(|at| are_probabilities(rows.iter().map(|row| row[at].text.as_str())))
}

/// Evens out a row of names and a row of weights that starts with a label, or with a data frame's row number.
fn fill_corner(rows: &mut [Row], text: &str, reader: &mut Reader) {
    let [names, weights] = rows else { return };
    let is_labelled = names.len() > 1 && names.len() + 1 == weights.len() && weights[1..].iter().all(Cell::is_numeric);
    let are_numbers = names.iter().all(Cell::is_numeric);
    if !is_labelled
        || names[0].is_blank()
        || heading::is_name_heading(&names[0].text)
        || (has_number(names) && !are_numbers)
    {
        return;
    }
    let line = |row: &Row| text.lines().nth(row[0].line - 1).unwrap_or_default();
    let is_aligned = line(names).starts_with("  ") && line(names).len() == line(weights).len();
    if heading::names_weights(&weights[0].text, true) || heading::may_name_counts(&weights[0].text) {
        names.insert(0, Cell { text: String::new(), line: names[0].line });
    } else if are_numbers && is_aligned && matches!(weights[0].text.as_str(), "0" | "1") {
        reader.skip(&weights.remove(0).text);
    }
}

/// pandas gives the heading of its index a row of its own, under the other headings.
fn join_index_heading(rows: &mut Vec<Row>) {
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

/// The row that says which column has the weights. Numbers may stand above it only if it also says which has the names.
fn known_header(rows: &[Row]) -> Option<usize> {
    const LOWEST: usize = 32;
    let is_header = |&at: &usize| !has_number(&rows[at]) && !headed_weights(&rows[at], &rows[at + 1..]).is_empty();
    let headers: Vec<usize> = (0..rows.len().min(LOWEST)).filter(is_header).collect();
    let with_names = headers.iter().find(|&&at| rows[at].iter().any(|cell| heading::names_symbols(&cell.text)));
    with_names.or(headers.first().filter(|&&at| !rows[..at].iter().any(|row| has_number(row)))).copied()
}

/// Words, but not a symbol whose weight is missing or is `about 4`.
fn could_be_header(row: &Row) -> bool {
    let is_heading = |cell: &Cell| cell.is_blank() || heading::is_word(&cell.text) || cell.text.starts_with('%');
    let is_symbol = matches!(row.as_slice(), [name, weight] if !heading::names_symbols(&name.text)
        && (weight.is_blank() || weight.text.split(' ').any(is_numeric)));
    let has_numbered_columns = row.len() > 2
        && ((row[0].is_blank() && heading::are_numbered(&row[1..]))
            || (heading::is_name_heading(&row[0].text) && row[1..].iter().all(|cell| heading::is_year(&cell.text))));
    (row.iter().all(is_heading) && !is_symbol) || has_numbered_columns
}
