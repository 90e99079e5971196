//! Three or more columns or rows of numbers, with no header that tells them apart. They may be a table, such as values
//! with their counts and running sums, or one list of weights that was broken into lines.

use std::collections::HashSet;

use super::digits::Pairs;
use super::grid::{Cell, Row, transposed};
use super::number::{are_probabilities, are_row_numbers, are_shares, is_whole, positive};
use super::reader::{Answer, Reader, first_few};
use crate::coding::limits;
use crate::coding::source::{Fault, Note, SourceError, SourceReading, name};

/// One way to take the numbers for a table.
struct Table {
    reading: SourceReading,
    /// One for each symbol.
    rows: Vec<Row>,
    /// Whether the first column can be the names.
    has_names: bool,
    /// A column that sums to 1.
    probabilities: Option<usize>,
    /// Whether it is so like a table that the numbers must not be taken for a list unasked.
    is_likely: bool,
}

/// The names and weights, or `None` if every number is a weight. The rows are of one length.
pub fn pairs(rows: &[Row], title: Option<&str>, reader: &mut Reader) -> Result<Option<Pairs>, SourceError> {
    let texts = || rows.iter().flatten().map(|cell| cell.text.as_str());
    if rows.iter().flatten().any(Cell::is_blank) || are_shares(texts()) || texts().is_sorted_by_key(positive) {
        return Ok(None);
    }
    let may_be_header = title.is_some_and(|title| title.split_whitespace().count() >= rows[0].len());
    let in_columns = Table::of(SourceReading::NamesLeft, rows.to_vec(), may_be_header);
    let in_rows = Table::of(SourceReading::NamesAbove, transposed(rows), false).filter(|table| table.is_likely);
    let tables: Vec<Table> = in_columns.into_iter().chain(in_rows).collect();
    let Some(first) = tables.iter().find(|table| table.is_likely).or(tables.first()) else { return Ok(None) };

    // Whoever chooses a column has said that it is a table.
    let default = match first.chosen_column(reader) {
        Some(_) => Some(first.reading),
        None if first.is_likely => None,
        None => Some(SourceReading::NoNames),
    };
    let answer = |table: &Table| Answer::new(table.reading, "", &first_few(table.names().iter().map(String::as_str)));
    let answers = tables.iter().map(answer).chain([Answer::new(SourceReading::NoNames, "", "")]).collect();
    let taken = reader.ask(answers, default).ok_or(Fault::AmbiguousTable)?;
    Ok(tables.iter().find(|table| table.reading == taken).map(|table| table.pairs(reader)))
}

fn column(rows: &[Row], at: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().map(move |row| row[at].text.as_str())
}

impl Table {
    fn of(reading: SourceReading, rows: Vec<Row>, may_have_header: bool) -> Option<Self> {
        let width = rows[0].len();
        if !(3..=limits::OFFERED_COLUMNS).contains(&width) || rows.len() < 2 {
            return None;
        }
        let first = || column(&rows, 0);
        let rises = first().is_sorted_by_key(positive);
        let has_names = first().collect::<HashSet<_>>().len() == rows.len()
            && (first().all(is_whole) || (rises && !are_shares(first())));
        let probabilities = (1..width).find(|&at| are_probabilities(column(&rows, at)));
        let has_values = has_names && rises;
        let is_likely = (rows.len() > 2 && (are_row_numbers(first()) || (has_values && probabilities.is_some())))
            || (may_have_header && (has_values || probabilities.is_some()));
        (has_names || is_likely).then_some(Self { reading, rows, has_names, probabilities, is_likely })
    }

    fn names(&self) -> Vec<String> {
        if self.has_names {
            column(&self.rows, 0).map(str::to_owned).collect()
        } else {
            (0..self.rows.len()).map(name::automatic).collect()
        }
    }

    /// The columns that may have the weights, each with its number from 1.
    fn others(&self) -> impl Iterator<Item = (usize, String)> {
        (usize::from(self.has_names)..self.rows[0].len()).map(|at| (at, (at + 1).to_string()))
    }

    fn chosen_column(&self, reader: &mut Reader) -> Option<usize> {
        reader.chosen_column(self.others().collect())
    }

    fn pairs(&self, reader: &mut Reader) -> Pairs {
        let weights = self.chosen_column(reader).or(self.probabilities).unwrap_or(1);
        for (at, number) in self.others() {
            reader.offer_column(number, "", &first_few(column(&self.rows, at)), at == weights);
        }
        let unused: Vec<String> = self.others().filter(|&(at, _)| at != weights).map(|(_, number)| number).collect();
        reader.notes.push(Note::UnusedColumns { headings: unused.join(", ") });
        let pair = |(text, row): (String, &Row)| vec![Cell { text, line: row[0].line }, row[weights].clone()];
        self.names().into_iter().zip(&self.rows).map(pair).collect()
    }
}
