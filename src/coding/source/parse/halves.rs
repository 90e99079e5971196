//! A long table that is printed as two or more parts side by side.

use std::collections::HashSet;

use super::grid::{Cell, Row, has_number, joined};
use super::heading;
use super::reader::Reader;
use crate::coding::source::Note;

/// The parts one under another, if there are parts. The rows are of one length.
pub fn stacked(rows: &[Row], delimiter: u8, reader: &mut Reader) -> Option<Vec<Row>> {
    let (above, mut body) = rows.split_at(rows.iter().take_while(|row| !has_number(row)).count());
    let repeated = above.iter().find_map(|header| Some((header, repeats(header)?)));
    // With no header, lines of names and numbers between spaces are a list.
    let is_table = delimiter != b' ' || !above.is_empty();
    let takes_turns = || (is_table && above.len() < 2 && alternates(above.first(), body)).then(|| (2, rows[0].len()));
    let (width, end) = repeated.map(|(_, size)| size).or_else(takes_turns)?;

    // Each part may have a total of its own.
    let is_total = |part: &[Cell]| part[0].is_blank() || heading::is_total(&part[0].text);
    let totals =
        body.split_last().filter(|(last, _)| last[..end].chunks(width).all(is_total) && has_number(&last[width..end]));
    if let Some((_, rest)) = totals {
        body = rest;
    }
    let parts = (0..end).step_by(width).flat_map(|start| body.iter().map(move |row| &row[start..start + width]));
    let parts: Vec<&[Cell]> = parts.filter(|part| !part.iter().all(Cell::is_blank)).collect();
    // Parts that have the same names are different sources, and the user must choose one.
    let mut names = HashSet::new();
    let mut words = parts.iter().filter_map(|part| part.iter().find(|cell| !cell.is_numeric()).or(part.first()));
    if parts.is_empty() || !words.all(|name| names.insert(&name.text)) {
        return None;
    }

    if let Some((totals, _)) = totals {
        reader.skip(&joined(totals));
    }
    if let Some((header, _)) = repeated.filter(|(header, _)| end < header.len()) {
        let name = |(at, cell): (usize, &Cell)| if cell.is_blank() { (at + 1).to_string() } else { cell.text.clone() };
        let headings: Vec<String> = header.iter().enumerate().skip(end).map(name).collect();
        reader.notes.push(Note::UnusedColumns { headings: headings.join(", ") });
    }
    Some(above.iter().map(|row| &row[..width]).chain(parts).map(<[Cell]>::to_vec).collect())
}

/// If the header repeats itself: after how many columns, and up to which.
fn repeats(header: &[Cell]) -> Option<(usize, usize)> {
    let width = header.iter().skip(1).position(|cell| cell.text == header[0].text)? + 1;
    let repeated = header.iter().zip(&header[width..]).take_while(|(cell, later)| cell.text == later.text).count();
    (width > 1 && repeated >= width).then_some((width, (1 + repeated / width) * width))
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
