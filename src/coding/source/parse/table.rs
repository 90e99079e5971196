//! Finds the names and the weights among a table's cells, in columns or in rows.

use std::collections::HashSet;

use super::columns::{self, headed_weights};
use super::grid::{self, Cell, Row, filled, joined, transposed};
use super::number::{is_numeric, is_whole};
use super::token::{is_comment, name_in};
use super::{Reader, Written, heading, list};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, Note, SourceError, name};

pub fn entries(text: &str, reader: &mut Reader) -> Result<Vec<Written>, SourceError> {
    let (rows, delimiter) = grid::split(text)?;
    let (comments, rows): (Vec<Row>, Vec<Row>) = rows.into_iter().partition(|row| is_comment(&row[0].text));
    let is_title = |row: &&Row| filled(row).count() == 1 && !has_number(row);
    let (titles, rows) = rows.split_at(rows.iter().take_while(is_title).count().min(rows.len().saturating_sub(1)));
    reader.notes.extend(comments.iter().chain(titles).map(skipped));

    if rows.iter().all(|row| filled(row).all(Cell::is_numeric)) {
        // Under a title, two columns are names and weights, unless the commas between them may be decimal ones.
        return match digit_names(rows, delimiter, !titles.is_empty() && delimiter != b',')? {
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
        reader.notes.push(skipped(&rows.remove(1)));
    }
    if lies_in_rows(&rows) { of_rows(&transposed(&rows), reader) } else { of_rows(&rows, reader) }
}

/// Reads a symbol from each row. There is at least one, and all are of one length.
pub fn of_rows(rows: &[Row], reader: &mut Reader) -> Result<Vec<Written>, SourceError> {
    let header = known_header(rows).or((rows.len() > 1 && could_be_header(&rows[0])).then_some(0));
    let has_units = |at: usize| rows.len() > at + 2 && rows[at + 1][0].text.is_empty() && !has_number(&rows[at + 1]);
    let start = header.map_or(0, |at| at + 1 + usize::from(has_units(at)));
    reader.notes.extend(rows[..start].iter().map(skipped));
    let (header, body) = (header.map(|at| &rows[at]), &rows[start..]);
    if body.len() > limits::SYMBOLS + 1 {
        return Err(Fault::TooManySymbols.into());
    }
    let (names, weights) = columns::choose(header, body, reader)?;
    read(body, names, weights)
}

fn read(rows: &[Row], names: Option<usize>, weights: usize) -> Result<Vec<Written>, SourceError> {
    let entry = |(index, row): (usize, &Row)| {
        let name = names.map_or_else(|| name::automatic(index), |column| name_in(&row[column].text));
        let weight = &row[weights];
        if weight.is_blank() {
            return Err(Fault::MissingWeight(excerpt(&name)).at(weight.line));
        }
        Ok(Written { name, weight: weight.text.clone(), line: Some(weight.line) })
    };
    rows.iter().enumerate().map(entry).collect()
}

/// A grid of nothing but numbers is a table only if one side of it can be names.
fn digit_names(rows: &[Row], delimiter: u8, is_table: bool) -> Result<Option<Vec<Row>>, SourceError> {
    let Ok(rows) = grid::squared(rows) else { return Ok(None) };
    if delimiter == b',' && rows.iter().all(|row| row.len() == 2 && row[0].text == "0" && is_whole(&row[1].text)) {
        return Ok(None);
    }
    let are_pairs = |pairs: &Vec<Row>| {
        let mut names = HashSet::new();
        let is_pair = |row: &Row| {
            row.len() == 2 && !row[1].is_blank() && is_whole(&row[0].text) && names.insert(row[0].text.clone())
        };
        pairs.len() > 1 && pairs.iter().all(is_pair)
    };
    let across = transposed(&rows);
    match [rows, across].into_iter().find(are_pairs) {
        Some(pairs) if !is_table && pairs.iter().all(|row| is_whole(&row[1].text)) => Err(Fault::AmbiguousTable.into()),
        pairs => Ok(pairs),
    }
}

fn lies_in_rows(rows: &[Row]) -> bool {
    let [names, weights] = rows else {
        return known_header(rows).is_none() && rows[0].len() > 2 && known_header(&transposed(rows)) == Some(0);
    };
    match names.as_slice() {
        [_] => false,
        [_, _] => weights.iter().all(Cell::is_numeric) && !has_number(names),
        // `a,0,4` over `b,0,6` is two symbols whose decimal commas lack their quotes.
        [label, first, second] if !label.is_numeric() && first.is_numeric() && second.is_numeric() => {
            label.is_blank() || weights[0].is_numeric() || heading::names_weights(&weights[0].text, true)
        }
        _ => true,
    }
}

/// The row that says which column has the weights. Numbers may stand above it only if it also says which has the names.
fn known_header(rows: &[Row]) -> Option<usize> {
    const LOWEST: usize = 32;
    let is_header = |&at: &usize| !has_number(&rows[at]) && !headed_weights(&rows[at], &rows[at + 1..]).is_empty();
    let headers: Vec<usize> = (0..rows.len().min(LOWEST)).filter(is_header).collect();
    let with_names = headers.iter().find(|&&at| rows[at].iter().any(|cell| heading::names_symbols(&cell.text)));
    with_names.or(headers.first().filter(|&&at| !rows[..at].iter().any(has_number))).copied()
}

/// Words, but not a symbol whose weight is missing or is `about 4`.
fn could_be_header(row: &Row) -> bool {
    let is_heading = |cell: &Cell| cell.is_blank() || heading::is_word(&cell.text) || cell.text.starts_with('%');
    let is_symbol = matches!(row.as_slice(), [name, weight] if !heading::names_symbols(&name.text)
        && (weight.is_blank() || weight.text.split(' ').any(is_numeric)));
    row.iter().all(is_heading) && !is_symbol
}

fn has_number(row: &Row) -> bool {
    row.iter().any(Cell::is_numeric)
}

fn skipped(row: &Row) -> Note {
    Note::Skipped { text: joined(row) }
}
