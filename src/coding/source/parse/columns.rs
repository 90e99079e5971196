//! Which of a table's columns has the names, and which the weights.

use super::grid::{Cell, Row};
use super::heading;
use super::number::{are_row_numbers, is_whole, positive};
use super::reader::{Reader, first_few};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, Note, SourceError};

/// So many rows show what a column holds.
const SAMPLE: usize = 64;

/// A header, if there is one, and at least one row under it. All are of one length.
#[derive(Clone, Copy)]
struct Table<'rows> {
    header: Option<&'rows Row>,
    body: &'rows [Row],
}

/// The column of the names, if there is one, and that of the weights.
pub fn choose(header: Option<&Row>, body: &[Row], reader: &mut Reader) -> Result<(Option<usize>, usize), SourceError> {
    let table = Table { header, body };
    let numeric: Vec<usize> = table.columns().filter(|&column| has_numbers(body, column)).collect();
    let chosen = reader.chosen_column(numeric.iter().map(|&column| (column, table.name(column))).collect());
    let (names, weights) = match table.columns().len() {
        1 => (None, 0),
        2 => {
            let weights = chosen.unwrap_or(usize::from(!table.weights_come_first()));
            // No table needs this choice, so one that changes the reading must be seen, to be undone.
            if (weights == 0) != table.weights_come_first() {
                table.offer(&[0, 1], Some(weights), reader);
            }
            (Some(1 - weights), weights)
        }
        _ => table.choose_among_many(&numeric, chosen, reader)?,
    };
    // Such a column was taken only for want of a better one.
    if heading::names_ranks_or_sums(table.heading(weights)) {
        if !reader.has_column_offers() {
            table.offer(&[weights], chosen, reader);
        }
        if chosen.is_none() {
            return Err(Fault::NotWeights(excerpt(table.heading(weights))).at(header.map(|header| header[0].line)));
        }
    }
    Ok((names, weights))
}

impl Table<'_> {
    fn columns(&self) -> std::ops::Range<usize> {
        0..self.body[0].len()
    }

    fn heading(&self, column: usize) -> &str {
        self.header.map_or("", |header| header[column].text.trim())
    }

    /// The heading, or the column's number where that would not tell it from the others.
    fn name(&self, column: usize) -> String {
        let heading = self.heading(column);
        let mut earlier = 0..column.min(limits::OFFERED_COLUMNS);
        let is_clear = !heading.is_empty()
            && !heading.contains(char::is_control)
            && heading.chars().nth(limits::NAME_CHARACTERS).is_none()
            && earlier.all(|other| self.heading(other) != heading);
        if is_clear { heading.to_owned() } else { (column + 1).to_string() }
    }

    fn weights_come_first(&self) -> bool {
        let says_so =
            |header: &Row| headed_weights(header, self.body) == [0] && heading::names_symbols(self.heading(1));
        self.header.is_some_and(says_so) || (has_numbers(self.body, 0) && has_words(self.body, 1))
    }

    fn choose_among_many(
        &self,
        numeric: &[usize],
        chosen: Option<usize>,
        reader: &mut Reader,
    ) -> Result<(Option<usize>, usize), SourceError> {
        self.check_shape()?;
        let labelled = self.header.map(|header| headed_weights(header, self.body)).unwrap_or_default();
        let names = self.names_column(&labelled, chosen).ok_or_else(|| self.extra(2))?;
        let others: Vec<usize> = numeric.iter().copied().filter(|&at| at != names && !self.numbers_rows(at)).collect();
        let plausible: Vec<usize> =
            others.iter().copied().filter(|&at| !heading::is_derived(self.heading(at))).collect();
        let counts: Vec<usize> =
            others.iter().copied().filter(|&at| heading::may_name_counts(self.heading(at))).collect();
        let candidates = [&labelled, &counts, &plausible, &others].into_iter().find(|columns| !columns.is_empty());
        let candidates = self.distinct(candidates.into_iter().flatten().copied());

        // With no header, a second column of numbers may be the rest of a weight that has a comma.
        let is_clear = self.header.is_some() || (self.body.len() > 1 && (others.len() < 2 || self.has_shares(&others)));
        let weights = chosen.or(candidates.first().copied().filter(|_| candidates.len() == 1 && is_clear));
        let mut offered = self.distinct(weights.into_iter().chain(candidates.iter().chain(&plausible).copied()));
        offered.sort_unstable();
        if offered.len() > 1 {
            self.offer(&offered, weights, reader);
        }
        let Some(weights) = weights else {
            return Err(match (self.header, candidates.as_slice()) {
                (Some(header), &[first, second, ..]) => {
                    Fault::AmbiguousColumns(excerpt(self.heading(first)), excerpt(self.heading(second)))
                        .at(header[second].line)
                }
                _ => self.extra(2),
            });
        };

        // Two sources side by side each have their own names.
        let is_beside = weights > names + 2
            && has_words(self.body, weights - 1)
            && self.heading(weights - 1) == self.heading(names);
        let names = if is_beside { weights - 1 } else { names };
        let unused = self.columns().filter(|&at| at != names && at != weights && !self.numbers_rows(at));
        let unused: Vec<String> = unused.map(|column| self.name(column)).collect();
        reader.notes.extend((!unused.is_empty()).then(|| Note::UnusedColumns { headings: unused.join(", ") }));
        Ok((Some(names), weights))
    }

    /// Refuses a column that may be the rest of another, cut off at a comma or a space.
    fn check_shape(&self) -> Result<(), SourceError> {
        let is_stray = |&column: &usize| match self.header {
            // The first may number the rows.
            Some(_) => self.heading(column).is_empty(),
            None => self.body.iter().any(|row| row[column].is_blank()),
        };
        if let Some(column) = self.columns().skip(1).find(is_stray) {
            return Err(self.extra(if self.header.is_some() { column } else { column.max(2) }));
        }
        if self.header.is_none() && self.columns().filter(|&column| has_words(self.body, column)).count() > 1 {
            return Err(self.extra(2));
        }
        Ok(())
    }

    fn names_column(&self, labelled: &[usize], chosen: Option<usize>) -> Option<usize> {
        let free =
            || self.columns().filter(|column| labelled.binary_search(column).is_err() && Some(*column) != chosen);
        free()
            .find(|&column| heading::names_symbols(self.heading(column)))
            .or_else(|| free().find(|&column| has_words(self.body, column)))
            // A column headed `Value` may have the weights, unless another is known to.
            .or_else(|| free().find(|&column| !labelled.is_empty() && heading::names_values(self.heading(column))))
            .or_else(|| free().find(|&at| !self.numbers_rows(at) && !heading::may_name_counts(self.heading(at))))
            .or_else(|| free().next())
    }

    /// Whether the column is a data frame's index, or a rank.
    fn numbers_rows(&self, column: usize) -> bool {
        column == 0
            && self.heading(0).is_empty()
            && has_numbers(self.body, 0)
            && (self.header.is_some() || are_row_numbers(self.body.iter().map(|row| row[0].text.as_str())))
    }

    /// Whether one of the columns has fractions or percentages.
    fn has_shares(&self, columns: &[usize]) -> bool {
        columns.iter().any(|&column| self.body.iter().any(|row| !is_whole(&row[column].text)))
    }

    /// The columns that give different probabilities. A table often has counts and their percentages.
    fn distinct(&self, columns: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut kept: Vec<(usize, Vec<f64>)> = Vec::new();
        let mut seen = Vec::new();
        for column in columns {
            if seen.len() == limits::OFFERED_COLUMNS {
                break;
            }
            if seen.contains(&column) {
                continue;
            }
            seen.push(column);
            let shares = self.shares(column);
            if kept.iter().all(|(_, other)| differ(&shares, other)) {
                kept.push((column, shares));
            }
        }
        kept.into_iter().map(|(column, _)| column).collect()
    }

    fn shares(&self, column: usize) -> Vec<f64> {
        // Any separator of thousands is left out, as this need only tell columns apart.
        let value = |row: &Row| positive(&row[column].text).or_else(|| positive(&row[column].text.replace(',', "")));
        let values: Vec<f64> = self.body.iter().map(|row| value(row).unwrap_or(0.0)).collect();
        let sum = values.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        values.iter().map(|value| value / sum).collect()
    }

    fn offer(&self, columns: &[usize], taken: Option<usize>, reader: &mut Reader) {
        for &column in columns {
            let preview = first_few(self.body.iter().map(|row| row[column].text.as_str()));
            reader.offer_column(self.name(column), self.heading(column), &preview, taken == Some(column));
        }
    }

    fn extra(&self, column: usize) -> SourceError {
        let mut cells = self.body.iter().map(|row| &row[column]);
        let cell: &Cell = cells.find(|cell| !cell.is_blank()).unwrap_or(&self.body[0][column]);
        Fault::ExtraColumn(excerpt(&cell.text)).at(cell.line)
    }
}

/// By more than rounding to whole percentages would explain.
fn differ(shares: &[f64], others: &[f64]) -> bool {
    shares.iter().zip(others).any(|(share, other)| (share - other).abs() > 0.006)
}

/// The columns of numbers whose headings say that they are weights.
pub fn headed_weights(header: &Row, body: &[Row]) -> Vec<usize> {
    const FEW_COLUMNS: usize = 6;
    let names_weights = |column: usize| heading::names_weights(&header[column].text, header.len() <= FEW_COLUMNS);
    (0..header.len()).filter(|&column| names_weights(column) && has_numbers(body, column)).collect()
}

/// Half will do, so that a bad cell is reported as such.
pub fn has_numbers(body: &[Row], column: usize) -> bool {
    2 * body.iter().take(SAMPLE).filter(|row| row[column].is_numeric()).count() >= body.len().clamp(1, SAMPLE)
}

pub fn has_words(body: &[Row], column: usize) -> bool {
    let is_word = |row: &&Row| !row[column].is_blank() && !row[column].is_numeric();
    2 * body.iter().filter(is_word).count() > body.len()
}
