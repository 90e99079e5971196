//! A long table that is printed as two or more parts side by side.

use std::collections::HashSet;

use super::grid::{Cell, Row, has_number};
use super::heading;

/// The parts one under another, if there are parts. The rows are of one length.
pub fn stacked(rows: &[Row]) -> Option<Vec<Row>> {
    let (header, body) = if has_number(&rows[0]) { (None, rows) } else { (Some(&rows[0]), &rows[1..]) };
    let width = header.and_then(|header| period(header)).or_else(|| alternates(header, body).then_some(2))?;

    let starts = (0..rows[0].len()).step_by(width);
    let parts = starts.flat_map(|start| body.iter().map(move |row| &row[start..start + width]));
    let parts: Vec<&[Cell]> = parts.filter(|part| !part.iter().all(Cell::is_blank)).collect();
    // Parts that have the same names are different sources, and the user must choose one.
    let mut names = HashSet::new();
    let mut words = parts.iter().filter_map(|part| part.iter().find(|cell| !cell.is_numeric()).or(part.first()));
    if parts.is_empty() || !words.all(|name| names.insert(&name.text)) {
        return None;
    }
    Some(header.map(|header| &header[..width]).into_iter().chain(parts).map(<[Cell]>::to_vec).collect())
}

/// After how many columns the header repeats itself.
fn period(header: &[Cell]) -> Option<usize> {
    let width = header.iter().skip(1).position(|cell| cell.text == header[0].text)? + 1;
    let repeats = header.iter().zip(&header[width..]).all(|(cell, later)| cell.text == later.text);
    (width > 1 && header.len().is_multiple_of(width) && repeats).then_some(width)
}

/// Whether columns of names and of numbers take turns.
fn alternates(header: Option<&Row>, body: &[Row]) -> bool {
    let is_entry = |pair: &[Cell]| !pair[0].is_numeric() && (pair[1].is_numeric() || pair.iter().all(Cell::is_blank));
    let width = body.first().map_or(0, Vec::len);
    width >= 4
        && width.is_multiple_of(2)
        && header.is_none_or(|header| header.iter().step_by(2).all(|cell| heading::names_symbols(&cell.text)))
        && body.iter().all(|row| row.chunks(2).all(is_entry))
}
