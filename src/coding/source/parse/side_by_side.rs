//! Rearranges a long table that is printed in two or more parts side by side, as under the header
//! `Letter Count Letter Count`.

use std::collections::HashSet;

use super::cell::{TextCell, TextRow, has_number, joined};
use super::heading;
use super::state::ParseState;
use crate::coding::source::error::Note;

/// Returns the parts one under another, or `None` if the table is not in parts. The rows must be of one length.
pub fn stacked(rows: &[TextRow], delimiter: u8, state: &mut ParseState) -> Option<Vec<TextRow>> {
    let (above, mut body) = rows.split_at(rows.iter().take_while(|row| !has_number(row)).count());
    let repeated = above.iter().find_map(|header| Some((header, repeats(header)?)));
    // With no header, lines of names and numbers between spaces are a list.
    let is_table = delimiter != b' ' || !above.is_empty();
    // Each part is `width` columns wide, and the last one ends before the column `end`.
    let (width, end) = match repeated {
        Some((_, size)) => size,
        None if is_table && above.len() < 2 && alternates(above.first(), body) => (2, rows[0].len()),
        None => return None,
    };

    // Each part may have a total of its own.
    let is_total = |part: &[TextCell]| part[0].is_blank() || heading::is_total(&part[0].text);
    let totals =
        body.split_last().filter(|(last, _)| last[..end].chunks(width).all(is_total) && has_number(&last[width..end]));
    if let Some((_, rest)) = totals {
        body = rest;
    }
    let parts = (0..end).step_by(width).flat_map(|start| body.iter().map(move |row| &row[start..start + width]));
    let parts: Vec<&[TextCell]> = parts.filter(|part| !part.iter().all(TextCell::is_blank)).collect();
    // Parts that have the same names are different sources, and the user must choose one.
    let mut names = HashSet::new();
    let mut words = parts.iter().filter_map(|part| part.iter().find(|cell| !cell.is_numeric()).or(part.first()));
    if parts.is_empty() || !words.all(|name| names.insert(&name.text)) {
        return None;
    }

    if let Some((totals, _)) = totals {
        state.skip(&joined(totals));
    }
    if let Some((header, _)) = repeated.filter(|(header, _)| end < header.len()) {
        let name =
            |(at, cell): (usize, &TextCell)| if cell.is_blank() { (at + 1).to_string() } else { cell.text.clone() };
        let headings: Vec<String> = header.iter().enumerate().skip(end).map(name).collect();
        state.notes.push(Note::UnusedColumns { headings: headings.join(", ") });
    }
    Some(above.iter().map(|row| &row[..width]).chain(parts).map(<[TextCell]>::to_vec).collect())
}

/// If the header repeats itself, returns the width of the part that repeats, and the width of all its whole copies
/// together.
fn repeats(header: &[TextCell]) -> Option<(usize, usize)> {
    let width = header.iter().skip(1).position(|cell| cell.text == header[0].text)? + 1;
    let repeated = header.iter().zip(&header[width..]).take_while(|(cell, later)| cell.text == later.text).count();
    (width > 1 && repeated >= width).then_some((width, (1 + repeated / width) * width))
}

/// Whether columns of names and columns of numbers alternate, as in `a,4,c,2`.
fn alternates(header: Option<&TextRow>, body: &[TextRow]) -> bool {
    let is_entry =
        |pair: &[TextCell]| !pair[0].is_numeric() && (pair[1].is_numeric() || pair.iter().all(TextCell::is_blank));
    let width = body.first().map_or(0, Vec::len);
    width >= 4
        && width.is_multiple_of(2)
        && header.is_none_or(|header| header.iter().step_by(2).all(|cell| heading::is_symbols_heading(&cell.text)))
        && body.iter().all(|row| row.chunks(2).all(is_entry))
}
