//! Cuts a table's text into cells, by whichever delimiter fits.

use super::number::is_numeric;
use super::spaced;
use crate::coding::limits;
use crate::coding::source::Fault;

#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub line: usize,
}

impl Cell {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub fn is_numeric(&self) -> bool {
        is_numeric(&self.text)
    }
}

/// Never wholly blank.
pub type Row = Vec<Cell>;

pub fn filled(row: &[Cell]) -> impl Iterator<Item = &Cell> {
    row.iter().filter(|cell| !cell.is_blank())
}

pub fn has_number(row: &[Cell]) -> bool {
    row.iter().any(Cell::is_numeric)
}

pub fn joined(row: &[Cell]) -> String {
    filled(row).map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" ")
}

/// The rows and their delimiter. Commas come late, as they may be decimal ones.
pub fn split(text: &str) -> Result<(Vec<Row>, u8), Fault> {
    let is_wide = |row: &&Row| filled(row).count() > 1;
    for delimiter in [b'\t', b';', b'|'].into_iter().filter(|delimiter| text.as_bytes().contains(delimiter)) {
        let rows = split_at(text, delimiter)?;
        let has_numbers = || rows.iter().filter(is_wide).flatten().any(Cell::is_numeric);
        if rows.iter().filter(is_wide).count() > 1 && (delimiter != b'|' || has_numbers()) {
            return Ok((rows, delimiter));
        }
    }
    let by_commas = split_at(&text.replace(['，', '、'], ","), b',')?;
    let by_spaces = spaced::rows(text).unwrap_or_default();
    // A name cannot be repeated, so a comma that stands alone is a name only if it does so once.
    let commas_are_few = by_spaces.iter().flatten().filter(|cell| cell.text == ",").count() < 2;
    let is_spaced = |row: &&Row| {
        row.len() > 1
            && row.iter().any(Cell::is_numeric)
            && row.iter().all(|cell| {
                !cell.text.contains(',')
                    || (cell.text == "," && commas_are_few)
                    || (cell.is_numeric() && cell.text.trim_matches(',') == cell.text)
            })
    };
    let spaced_rows = by_spaces.iter().filter(is_spaced).count();
    if spaced_rows > 0 && spaced_rows >= by_commas.iter().filter(is_wide).count() {
        Ok((spaced::in_columns(by_spaces, text), b' '))
    } else {
        Ok((by_commas, b','))
    }
}

fn split_at(text: &str, delimiter: u8) -> Result<Vec<Row>, Fault> {
    // The reader holds a whole row, at eight bytes for each cell.
    if text.lines().any(|line| line.bytes().filter(|&byte| byte == delimiter).nth(limits::SOURCE_CELLS).is_some()) {
        return Err(Fault::TooManyCells);
    }
    let rows = records(text, delimiter, true)?;
    // Where nothing was quoted, a quote is a symbol or part of one, and must not swallow the rows after it.
    let is_unpaired = !text.matches('"').count().is_multiple_of(2);
    let has_rows = |cell: &Cell| cell.text.contains('\n') && (is_unpaired || holds_row(&cell.text, delimiter.into()));
    if (is_unpaired && delimiter == b'\t')
        || rows.iter().flatten().any(has_rows)
        || ends_in_quote(text, &rows, is_unpaired)
    {
        drop(rows);
        return records(text, delimiter, false);
    }
    Ok(rows)
}

/// Whether a cell of several lines has a delimiter with a number beside it.
fn holds_row(text: &str, delimiter: char) -> bool {
    let is_number = |field: &str| !field.starts_with(' ') && is_numeric(field);
    text.lines().any(|line| line.contains(delimiter) && line.split(delimiter).any(is_number))
}

/// Whether a quote opens on the last line and never closes. Its cell is then trimmed to one line.
fn ends_in_quote(text: &str, rows: &[Row], is_unpaired: bool) -> bool {
    let last_line = text.trim_end().rsplit('\n').next().unwrap_or_default();
    is_unpaired
        && last_line.matches('"').count() == 1
        && rows.last().is_some_and(|row| row.iter().all(|cell| !cell.text.contains('"')))
}

fn records(text: &str, delimiter: u8, has_quoting: bool) -> Result<Vec<Row>, Fault> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .quoting(has_quoting)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut record, mut room) = (Vec::new(), csv::StringRecord::new(), limits::SOURCE_CELLS);
    while reader.read_record(&mut record).unwrap_or(false) {
        // A record's position is that of the empty lines before it.
        let line = record.position().map_or(1, |start| {
            start.line() as usize + text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n').count()
        });
        let fields = record.iter().map(tidied);
        let row: Row = fields.take(room + 1).map(|field| Cell { text: field.to_owned(), line }).collect();
        if row.len() > room || filled(&row).next().is_some() {
            room = room.checked_sub(row.len()).ok_or(Fault::TooManyCells)?;
            rows.push(row);
        }
    }
    Ok(rows)
}

/// Trims a field, unless blanks are all there is: a space can be a name.
fn tidied(field: &str) -> &str {
    match field.trim() {
        "" => field,
        trimmed => trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(trimmed),
    }
}

/// The rows at one length, without the columns that are blank throughout.
pub fn squared(rows: &[Row]) -> Result<Vec<Row>, Fault> {
    let cells = rows.iter().flat_map(|row| row.iter().enumerate());
    let mut columns: Vec<usize> = cells.filter(|(_, cell)| !cell.is_blank()).map(|(column, _)| column).collect();
    columns.sort_unstable();
    columns.dedup();
    if rows.len().saturating_mul(columns.len()) > limits::SOURCE_CELLS {
        return Err(Fault::TooManyCells);
    }
    let cell =
        |row: &Row, column: usize| row.get(column).cloned().unwrap_or(Cell { text: String::new(), line: row[0].line });
    Ok(rows.iter().map(|row| columns.iter().map(|&column| cell(row, column)).collect()).collect())
}

/// The rows are of one length.
pub fn transposed(rows: &[Row]) -> Vec<Row> {
    (0..rows.first().map_or(0, Vec::len)).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}
