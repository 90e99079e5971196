//! A spreadsheet's names and weights, in two columns or two rows.

use std::collections::HashSet;

use super::number::{self, Weight, is_numeric, is_whole};
use super::{Entry, Reading};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, Note, SourceError, name};

#[derive(Clone)]
struct Cell {
    text: String,
    line: usize,
}

impl Cell {
    fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

type Row = Vec<Cell>;

/// `None` if the text is only weights, which happen to take several lines.
pub fn entries(text: &str) -> Result<Option<Reading>, SourceError> {
    let too_many = Fault::TooManySymbols { limit: limits::SYMBOLS };
    if text.lines().filter(|line| !line.trim().is_empty()).count() > 2 * limits::SYMBOLS {
        return Err(too_many.into());
    }
    let mut rows = split(text);
    if rows.iter().flatten().count() > 8 * limits::SYMBOLS {
        return Err(too_many.into());
    }
    if rows.iter().flatten().all(|cell| cell.is_blank() || is_numeric(&cell.text)) {
        return digit_names(text, &squared(&rows));
    }

    let mut notes = Vec::new();
    let is_title = |row: &&Row| {
        row[0].text.starts_with("# ") || (filled(row) == 1 && !row.iter().any(|cell| is_numeric(&cell.text)))
    };
    let titles = rows.iter().take_while(is_title).count().min(rows.len() - 1);
    notes.extend(rows.drain(..titles).map(|row| skipped(&row)));

    let mut rows = squared(&rows);
    if let [names, weights] = rows.as_slice()
        && (names.len() > 2
            || (weights.iter().all(|cell| is_numeric(&cell.text)) && !names.iter().any(|cell| is_numeric(&cell.text))))
    {
        rows = transposed(&rows);
    }
    if let Some(extra) = rows.iter().find_map(|row| row.iter().skip(2).find(|cell| !cell.is_blank())) {
        return Err(Fault::ExtraColumn(excerpt(&extra.text)).at(extra.line));
    }
    if rows.len() > 1 && rows[0].iter().all(|cell| is_heading(&cell.text)) {
        notes.push(skipped(&rows.remove(0)));
    }
    let all_numeric = |column: usize| rows.iter().all(|row| row.get(column).is_some_and(|cell| is_numeric(&cell.text)));
    if all_numeric(0)
        && !rows.iter().any(|row| row.get(1).is_some_and(|cell| cell.is_blank() || is_numeric(&cell.text)))
    {
        for row in &mut rows {
            row.reverse();
        }
    }

    let mut entries = read(&rows)?;
    if ends_in_total(&entries) {
        notes.extend(entries.pop().map(|total| Note::Skipped { text: total.name }));
    }
    Ok(Some((entries, notes)))
}

fn read(rows: &[Row]) -> Result<Vec<Entry>, SourceError> {
    let entry = |(index, row): (usize, &Row)| {
        let weight = &row[row.len() - 1];
        let name = if row.len() == 1 { name::automatic(index) } else { row[0].text.clone() };
        let value =
            if weight.is_blank() { Err(Fault::MissingWeight(excerpt(&name))) } else { number::weight(&weight.text) };
        Ok(Entry { name, weight: value.map_err(|fault| fault.at(weight.line))?, line: Some(weight.line) })
    };
    rows.iter().enumerate().map(entry).collect()
}

/// A grid of nothing but numbers is a table only if one side of it can be names.
fn digit_names(text: &str, rows: &[Row]) -> Result<Option<Reading>, SourceError> {
    if text.split_whitespace().all(|word| word.strip_prefix("0,").is_some_and(is_whole)) {
        return Ok(None);
    }
    for pairs in [rows.to_vec(), transposed(rows)] {
        let mut names = HashSet::new();
        let is_pair = |row: &Row| {
            row.len() == 2 && !row[1].is_blank() && is_whole(&row[0].text) && names.insert(row[0].text.clone())
        };
        if pairs.len() > 1 && pairs.iter().all(is_pair) {
            if pairs.iter().all(|row| is_whole(&row[1].text)) {
                return Err(Fault::AmbiguousTable.into());
            }
            return Ok(Some((read(&pairs)?, Vec::new())));
        }
    }
    Ok(None)
}

/// Splits by the delimiter that fits. Tabs and semicolons go first, as commas may be decimal ones.
fn split(text: &str) -> Vec<Row> {
    let wide_rows = |rows: &[Row]| rows.iter().filter(|row| filled(row) > 1).count();
    for delimiter in [b'\t', b';'] {
        let rows = split_at(text, delimiter);
        if wide_rows(&rows) > 1 {
            return rows;
        }
    }
    let by_commas = split_at(&text.replace(['，', '、'], ","), b',');
    let mut by_spaces = split_at(&text.replace('\u{3000}', " "), b' ');
    for row in &mut by_spaces {
        row.retain(|cell| !cell.text.is_empty());
    }
    let is_spaced = |row: &&Row| {
        row.len() > 1
            && is_numeric(&row[row.len() - 1].text)
            && !row.iter().any(|cell| cell.text.ends_with(',') || cell.text.starts_with(','))
    };
    let spaced_rows = by_spaces.iter().filter(is_spaced).count();
    if spaced_rows > 0 && spaced_rows >= wide_rows(&by_commas) { by_spaces } else { by_commas }
}

fn split_at(text: &str, delimiter: u8) -> Vec<Row> {
    let reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| -> Row {
        // A record's position is that of the empty lines before it.
        let line = record.position().map_or(1, |start| {
            start.line() as usize + text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n').count()
        });
        record.iter().map(|field| Cell { text: tidied(field).to_owned(), line }).collect()
    };
    reader.into_records().flatten().map(row).filter(|row| filled(row) > 0).collect()
}

/// Trims a field, unless blanks are all there is: a space can be a name.
fn tidied(field: &str) -> &str {
    match field.trim() {
        "" => field,
        trimmed => trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(trimmed),
    }
}

fn filled(row: &Row) -> usize {
    row.iter().filter(|cell| !cell.is_blank()).count()
}

/// The rows at one length, without columns that are blank throughout. Of a table with many rows
/// only three columns are kept: a third is an error, and padding all would take quadratic space.
fn squared(rows: &[Row]) -> Vec<Row> {
    let mut columns: Vec<usize> = rows
        .iter()
        .flat_map(|row| row.iter().enumerate())
        .filter(|(_, cell)| !cell.is_blank())
        .map(|(column, _)| column)
        .collect();
    columns.sort_unstable();
    columns.dedup();
    if rows.len() > 2 {
        columns.truncate(3);
    }
    let cell =
        |row: &Row, column: usize| row.get(column).cloned().unwrap_or(Cell { text: String::new(), line: row[0].line });
    rows.iter().map(|row| columns.iter().map(|&column| cell(row, column)).collect()).collect()
}

fn transposed(rows: &[Row]) -> Vec<Row> {
    (0..rows.first().map_or(0, Vec::len)).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

/// Not a weight, nor a mistyped or missing one.
fn is_heading(text: &str) -> bool {
    let stands_for_missing = ["nan", "inf", "na", "n/a", "null", "none"].contains(&text.to_lowercase().as_str());
    text.trim().is_empty()
        || (text.starts_with(|first: char| first.is_alphabetic() || first == '%') && !stands_for_missing)
}

fn skipped(row: &Row) -> Note {
    let texts: Vec<&str> = row.iter().filter(|cell| !cell.is_blank()).map(|cell| cell.text.as_str()).collect();
    Note::Skipped { text: texts.join(" ") }
}

fn ends_in_total(entries: &[Entry]) -> bool {
    let Some((last, others)) = entries.split_last() else { return false };
    let value = |weight: &Weight| crate::coding::source::ratio_to_f64(weight.numer(), weight.denom());
    let sum: f64 = others.iter().map(|entry| value(&entry.weight)).sum();
    // A spreadsheet sums the values before it rounds them for show.
    ["total", "sum", "合計", "計"].contains(&last.name.to_lowercase().as_str())
        && (value(&last.weight) - sum).abs() <= 0.02 * sum
}
