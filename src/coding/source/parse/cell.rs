//! The cells and rows of a table.

use super::number::is_numeric;
use crate::coding::limits;
use crate::coding::source::error::Fault;

/// The text of a cell, and the number of the line that it is on.
#[derive(Clone)]
pub struct TextCell {
    pub text: String,
    pub line: usize,
}

impl TextCell {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub fn is_numeric(&self) -> bool {
        is_numeric(&self.text)
    }
}

/// A row of cells. The rows that are cut from a text are never wholly blank.
pub type TextRow = Vec<TextCell>;

/// The cells that are not blank.
pub fn filled(row: &[TextCell]) -> impl Iterator<Item = &TextCell> {
    row.iter().filter(|cell| !cell.is_blank())
}

pub fn has_number(row: &[TextCell]) -> bool {
    row.iter().any(TextCell::is_numeric)
}

/// The text of the cells that are not blank, with spaces between them.
pub fn joined(row: &[TextCell]) -> String {
    filled(row).map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" ")
}

/// Pads the rows to one length, and drops the columns that are wholly blank.
pub fn rectangular(rows: &[TextRow]) -> Result<Vec<TextRow>, Fault> {
    let cells = rows.iter().flat_map(|row| row.iter().enumerate());
    let mut columns: Vec<usize> = cells.filter(|(_, cell)| !cell.is_blank()).map(|(column, _)| column).collect();
    columns.sort_unstable();
    columns.dedup();
    if rows.len().saturating_mul(columns.len()) > limits::SOURCE_CELLS {
        return Err(Fault::TooManyCells);
    }
    let cell = |row: &TextRow, column: usize| {
        row.get(column).cloned().unwrap_or(TextCell { text: String::new(), line: row[0].line })
    };
    Ok(rows.iter().map(|row| columns.iter().map(|&column| cell(row, column)).collect()).collect())
}

/// Rows of two cells each: a name and its weight.
pub type Pairs = Vec<TextRow>;

/// Exchanges rows and columns. The rows must be of one length.
pub fn transposed<Item: Clone>(rows: &[Vec<Item>]) -> Vec<Vec<Item>> {
    let width = rows.first().map_or(0, Vec::len);
    (0..width).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}
