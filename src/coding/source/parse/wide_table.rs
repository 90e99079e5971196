//! Reads three or more columns or rows of numbers that have no header.
//!
//! They may be a table, such as `1 50 50` over `2 25 75`, which has values, counts and running sums. Or they may be
//! one list of weights that was broken into lines.

use std::collections::HashSet;

use super::cell::{Pairs, TextCell, TextRow, transposed};
use super::number::{are_probabilities, are_row_numbers, is_whole, positive, sum_to_one_or_hundred};
use super::state::{ParseAnswer, ParseState, preview_of};
use crate::coding::limits;
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::{Fault, Note, SourceError};
use crate::coding::source::name;

/// One way to take the numbers for a table.
struct CandidateTable {
    reading: SourceReading,
    /// A row for each symbol.
    rows: Vec<TextRow>,
    /// Whether the first column can be the names.
    has_names: bool,
    /// The index of a column of probabilities, if there is one.
    probabilities: Option<usize>,
    /// Whether it looks so much like a table that the user must be asked before the numbers are read as a list.
    is_likely: bool,
}

/// Returns the names and weights, or `None` if every number is a weight. The rows must be of one length.
pub fn pairs(rows: &[TextRow], title: Option<&str>, state: &mut ParseState) -> Result<Option<Pairs>, SourceError> {
    let texts = || rows.iter().flatten().map(|cell| cell.text.as_str());
    // The numbers are one list if the last line is short, if they sum to 1 or 100, or if they rise throughout.
    if rows.iter().flatten().any(TextCell::is_blank)
        || sum_to_one_or_hundred(texts())
        || texts().is_sorted_by_key(positive)
    {
        return Ok(None);
    }
    let may_be_header = title.is_some_and(|title| title.split_whitespace().count() >= rows[0].len());
    let in_columns = CandidateTable::of(SourceReading::NamesLeft, rows.to_vec(), may_be_header);
    let in_rows =
        CandidateTable::of(SourceReading::NamesAbove, transposed(rows), false).filter(|table| table.is_likely);
    let tables: Vec<CandidateTable> = in_columns.into_iter().chain(in_rows).collect();
    let Some(first) = tables.iter().find(|table| table.is_likely).or(tables.first()) else { return Ok(None) };

    // A user who has chosen a column has thereby said that it is a table.
    let default = match first.chosen_column(state) {
        Some(_) => Some(first.reading),
        None if first.is_likely => None,
        None => Some(SourceReading::NoNames),
    };
    let answer = |table: &CandidateTable| {
        ParseAnswer::new(table.reading, "", &preview_of(table.names().iter().map(String::as_str)))
    };
    let answers = tables.iter().map(answer).chain([ParseAnswer::new(SourceReading::NoNames, "", "")]).collect();
    let taken = state.ask(answers, default).ok_or(Fault::AmbiguousTable)?;
    Ok(tables.iter().find(|table| table.reading == taken).map(|table| table.pairs(state)))
}

fn column(rows: &[TextRow], at: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().map(move |row| row[at].text.as_str())
}

impl CandidateTable {
    /// Returns `None` if the rows cannot be a table. `may_have_header` says that the title has a word for each
    /// column.
    fn of(reading: SourceReading, rows: Vec<TextRow>, may_have_header: bool) -> Option<Self> {
        let width = rows[0].len();
        if !(3..=limits::OFFERED_COLUMNS).contains(&width) || rows.len() < 2 {
            return None;
        }
        let first = || column(&rows, 0);
        let rises = first().is_sorted_by_key(positive);
        let has_names = first().collect::<HashSet<_>>().len() == rows.len()
            && (first().all(is_whole) || (rises && !sum_to_one_or_hundred(first())));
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

    /// The columns that may have the weights. Each has its index and its name, which is its number from 1.
    fn weight_columns(&self) -> impl Iterator<Item = (usize, String)> {
        (usize::from(self.has_names)..self.rows[0].len()).map(|at| (at, (at + 1).to_string()))
    }

    fn chosen_column(&self, state: &mut ParseState) -> Option<usize> {
        state.chosen_column(self.weight_columns().collect())
    }

    /// Picks the column of weights, offers the others, and pairs each name with its weight.
    fn pairs(&self, state: &mut ParseState) -> Pairs {
        let weights = self.chosen_column(state).or(self.probabilities).unwrap_or(1);
        for (at, number) in self.weight_columns() {
            state.offer_column(number, "", &preview_of(column(&self.rows, at)), at == weights);
        }
        let unused: Vec<String> =
            self.weight_columns().filter(|&(at, _)| at != weights).map(|(_, number)| number).collect();
        state.notes.push(Note::UnusedColumns { headings: unused.join(", ") });
        let pair = |(text, row): (String, &TextRow)| vec![TextCell { text, line: row[0].line }, row[weights].clone()];
        self.names().into_iter().zip(&self.rows).map(pair).collect()
    }
}
