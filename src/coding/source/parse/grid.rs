//! Cuts a table's text into cells, by whichever delimiter fits: a tab, a semicolon, a bar, a comma or spaces.

use super::cell::{TextCell, TextRow, filled};
use super::number::is_numeric;
use super::spaced;
use crate::coding::limits;
use crate::coding::source::error::Fault;

/// Returns the rows, and the delimiter at which they were cut. Commas are tried late, because they may be decimal
/// commas.
pub fn split(text: &str) -> Result<(Vec<TextRow>, u8), Fault> {
    let is_wide = |row: &&TextRow| filled(row).count() > 1;
    for delimiter in [b'\t', b';', b'|'].into_iter().filter(|delimiter| text.as_bytes().contains(delimiter)) {
        let rows = split_at(text, delimiter)?;
        let has_numbers = || rows.iter().filter(is_wide).flatten().any(TextCell::is_numeric);
        if rows.iter().filter(is_wide).count() > 1 && (delimiter != b'|' || has_numbers()) {
            return Ok((rows, delimiter));
        }
    }
    // Commas and spaces compete: the one that cuts more lines into plausible rows wins.
    let by_commas = split_at(&with_plain_commas(text), b',')?;
    let by_spaces = spaced::rows(text).unwrap_or_default();
    // A name cannot be repeated, so a comma that stands alone is a name only if it does so once.
    let commas_are_few = by_spaces.iter().flatten().filter(|cell| cell.text == ",").count() < 2;
    let is_spaced = |row: &&TextRow| {
        row.len() > 1
            && row.iter().any(TextCell::is_numeric)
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

/// Replaces Japanese commas by ASCII ones. On a line that already has ASCII commas, a Japanese comma is a name and
/// stays.
fn with_plain_commas(text: &str) -> String {
    let plain = |line: &str| if line.contains(',') { line.to_owned() } else { line.replace(['，', '、'], ",") };
    text.split_inclusive('\n').map(plain).collect()
}

/// Cuts the text as CSV with this delimiter. Quotes are honoured, unless they seem to be symbols.
fn split_at(text: &str, delimiter: u8) -> Result<Vec<TextRow>, Fault> {
    // The CSV reader holds a whole row, at eight bytes for each cell, so a huge row is refused before it is read.
    if text.lines().any(|line| line.bytes().filter(|&byte| byte == delimiter).nth(limits::SOURCE_CELLS).is_some()) {
        return Err(Fault::TooManyCells);
    }
    let rows = records(text, delimiter, true)?;
    // In a count of characters, `"` may be a symbol. Taken for a quote, it would swallow the rows after it into one
    // cell.
    let is_unpaired = !text.matches('"').count().is_multiple_of(2);
    let has_rows =
        |cell: &TextCell| cell.text.contains('\n') && (is_unpaired || holds_row(&cell.text, delimiter.into()));
    if (is_unpaired && delimiter == b'\t')
        || rows.iter().flatten().any(has_rows)
        || ends_in_quote(text, &rows, is_unpaired)
    {
        drop(rows);
        return records(text, delimiter, false);
    }
    Ok(rows)
}

/// Whether a cell of several lines seems to have swallowed a row, because it has a delimiter with a number beside it.
fn holds_row(text: &str, delimiter: char) -> bool {
    let is_number = |field: &str| !field.starts_with(' ') && is_numeric(field);
    text.lines().any(|line| line.contains(delimiter) && line.split(delimiter).any(is_number))
}

/// Whether a quote opens on the last line and never closes. The cell that it starts has only one line, so
/// [`holds_row`] does not notice it.
fn ends_in_quote(text: &str, rows: &[TextRow], is_unpaired: bool) -> bool {
    let last_line = text.trim_end().rsplit('\n').next().unwrap_or_default();
    is_unpaired
        && last_line.matches('"').count() == 1
        && rows.last().is_some_and(|row| row.iter().all(|cell| !cell.text.contains('"')))
}

/// Runs the CSV reader, and keeps the rows that are not blank.
fn records(text: &str, delimiter: u8, has_quoting: bool) -> Result<Vec<TextRow>, Fault> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .quoting(has_quoting)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    let mut record = csv::StringRecord::new();
    let mut cells_left = limits::SOURCE_CELLS;
    while reader.read_record(&mut record).unwrap_or(false) {
        // The CSV reader reports the position of any empty lines before a record, so those are counted and added.
        let line = record.position().map_or(1, |start| {
            start.line() as usize + text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n').count()
        });
        let fields = record.iter().map(|field| tidied(if delimiter == b'|' { field.trim() } else { field }));
        let row: TextRow = fields.take(cells_left + 1).map(|field| TextCell { text: field.to_owned(), line }).collect();
        if row.len() > cells_left || filled(&row).next().is_some() {
            cells_left = cells_left.checked_sub(row.len()).ok_or(Fault::TooManyCells)?;
            rows.push(row);
        }
    }
    Ok(rows)
}

/// Trims a field and takes off its quotes. A field of only blanks stays as it is, because a space can be a name.
fn tidied(field: &str) -> &str {
    match field.trim() {
        "" => field,
        trimmed => trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(trimmed),
    }
}
