//! Decides which of a table's columns has the names, and which has the weights.
//!
//! The user's choice comes first, then the headings, and then what the cells hold. If several columns could be the
//! weights and give different probabilities, they are offered to the user.

use super::cell::{TextCell, TextRow};
use super::heading;
use super::number::{are_row_numbers, is_whole, positive};
use super::state::{ParseState, preview_of};
use crate::coding::limits;
use crate::coding::source::error::{Fault, Note, SourceError, excerpt};

/// The number of rows that are looked at to see whether a column holds numbers.
const SAMPLE: usize = 64;

/// A header, if there is one, and at least one row under it. All are of one length.
#[derive(Clone, Copy)]
struct HeadedTable<'rows> {
    header: Option<&'rows TextRow>,
    body: &'rows [TextRow],
}

/// Returns the index of the column of names, if there is one, and the index of the column of weights.
pub fn choose(
    header: Option<&TextRow>,
    body: &[TextRow],
    state: &mut ParseState,
) -> Result<(Option<usize>, usize), SourceError> {
    let table = HeadedTable { header, body };
    let numeric: Vec<usize> = table.columns().filter(|&column| has_numbers(body, column)).collect();
    let chosen = state.chosen_column(numeric.iter().map(|&column| (column, table.name(column))).collect());
    let (names, weights) = match table.columns().len() {
        1 => (None, 0),
        2 => {
            let has_names_first = !table.weights_come_first();
            let usual = usize::from(has_names_first);
            let weights = chosen.unwrap_or(usual);
            // Two columns are normally not offered. But if a choice has swapped them, the user must be able to undo
            // it.
            if weights != usual {
                table.offer(&[0, 1], Some(weights), state);
            }
            (Some(1 - weights), weights)
        }
        _ => table.choose_among_many(&numeric, chosen, state)?,
    };
    // A column of ranks or running sums was picked only because there is no other. It is refused unless the user
    // chose it.
    if heading::is_ranks_or_sums_heading(table.heading(weights)) {
        if !state.has_column_offers() {
            table.offer(&[weights], chosen, state);
        }
        if chosen.is_none() {
            return Err(Fault::NotWeights(excerpt(table.heading(weights))).at(header.map(|header| header[0].line)));
        }
    }
    Ok((names, weights))
}

impl HeadedTable<'_> {
    fn columns(&self) -> std::ops::Range<usize> {
        0..self.body[0].len()
    }

    fn heading(&self, column: usize) -> &str {
        self.header.map_or("", |header| header[column].text.trim())
    }

    /// The name by which the user chooses a column: its heading, or its number if the heading is blank, repeated or
    /// unfit to show.
    fn name(&self, column: usize) -> String {
        let heading = self.heading(column);
        let mut earlier = 0..column.min(limits::OFFERED_COLUMNS);
        let is_clear = !heading.is_empty()
            && !heading.contains(char::is_control)
            && heading.chars().nth(limits::NAME_CHARACTERS).is_none()
            && earlier.all(|other| self.heading(other) != heading);
        if is_clear { heading.to_owned() } else { (column + 1).to_string() }
    }

    /// Whether the first of two columns has the weights, as in `4,a`.
    fn weights_come_first(&self) -> bool {
        let says_so = |header: &TextRow| {
            columns_headed_as_weights(header, self.body) == [0] && heading::is_symbols_heading(self.heading(1))
        };
        self.header.is_some_and(says_so) || (has_numbers(self.body, 0) && has_words(self.body, 1))
    }

    /// Does the work of [`choose`] for three or more columns. `numeric` lists the columns of numbers, and `chosen` is
    /// the user's choice.
    fn choose_among_many(
        &self,
        numeric: &[usize],
        chosen: Option<usize>,
        state: &mut ParseState,
    ) -> Result<(Option<usize>, usize), SourceError> {
        self.check_shape()?;
        let labelled = self.header.map(|header| columns_headed_as_weights(header, self.body)).unwrap_or_default();
        let names = self.names_column(&labelled, chosen).ok_or_else(|| self.extra_column_error(2))?;
        let others: Vec<usize> = numeric.iter().copied().filter(|&at| at != names && !self.is_row_index(at)).collect();
        let plausible: Vec<usize> =
            others.iter().copied().filter(|&at| !heading::is_derived(self.heading(at))).collect();
        let counts: Vec<usize> =
            others.iter().copied().filter(|&at| heading::may_be_counts_heading(self.heading(at))).collect();
        // The candidates are the first of these lists that is not empty, from the strongest evidence to the weakest.
        let candidates = [&labelled, &counts, &plausible, &others].into_iter().find(|columns| !columns.is_empty());
        let candidates = self.distinct_columns(candidates.into_iter().flatten().copied());

        // With no header, a second column of numbers may be the rest of a weight that has a comma.
        let is_clear = self.header.is_some() || (self.body.len() > 1 && (others.len() < 2 || self.has_shares(&others)));
        let only_candidate = if is_clear && candidates.len() == 1 { Some(candidates[0]) } else { None };
        let weights = chosen.or(only_candidate);
        let mut offered =
            self.distinct_columns(weights.into_iter().chain(candidates.iter().chain(&plausible).copied()));
        offered.sort_unstable();
        if offered.len() > 1 {
            self.offer(&offered, weights, state);
        }
        let Some(weights) = weights else {
            return Err(match (self.header, candidates.as_slice()) {
                (Some(header), &[first, second, ..]) => {
                    Fault::AmbiguousColumns(excerpt(self.heading(first)), excerpt(self.heading(second)))
                        .at(header[second].line)
                }
                _ => self.extra_column_error(2),
            });
        };

        // Two sources side by side each have their own names.
        let is_beside = weights > names + 2
            && has_words(self.body, weights - 1)
            && self.heading(weights - 1) == self.heading(names);
        let names = if is_beside { weights - 1 } else { names };
        let unused = self.columns().filter(|&at| at != names && at != weights && !self.is_row_index(at));
        let unused: Vec<String> = unused.map(|column| self.name(column)).collect();
        if !unused.is_empty() {
            state.notes.push(Note::UnusedColumns { headings: unused.join(", ") });
        }
        Ok((Some(names), weights))
    }

    /// Refuses a column that may be the rest of another, cut off at a comma or a space, as the `400` in `a,12,400`
    /// is.
    fn check_shape(&self) -> Result<(), SourceError> {
        let is_stray = |&column: &usize| match self.header {
            Some(_) => self.heading(column).is_empty(),
            None => self.body.iter().any(|row| row[column].is_blank()),
        };
        // The first column may lack a heading, because it may number the rows.
        if let Some(column) = self.columns().skip(1).find(is_stray) {
            return Err(self.extra_column_error(if self.header.is_some() { column } else { column.max(2) }));
        }
        if self.header.is_none() && self.columns().filter(|&column| has_words(self.body, column)).count() > 1 {
            return Err(self.extra_column_error(2));
        }
        Ok(())
    }

    /// Finds the names among the columns that are neither headed as weights (`labelled`) nor `chosen` as the weights.
    fn names_column(&self, labelled: &[usize], chosen: Option<usize>) -> Option<usize> {
        let free =
            || self.columns().filter(|column| labelled.binary_search(column).is_err() && Some(*column) != chosen);
        free()
            .find(|&column| heading::is_symbols_heading(self.heading(column)))
            .or_else(|| free().find(|&column| has_words(self.body, column)))
            // A column headed `Value` may have the weights, unless another is known to.
            .or_else(|| free().find(|&column| !labelled.is_empty() && heading::is_values_heading(self.heading(column))))
            .or_else(|| free().find(|&at| !self.is_row_index(at) && !heading::may_be_counts_heading(self.heading(at))))
            .or_else(|| free().next())
    }

    /// Whether the column is a data frame's index, or a rank.
    fn is_row_index(&self, column: usize) -> bool {
        column == 0
            && self.heading(0).is_empty()
            && has_numbers(self.body, 0)
            && (self.header.is_some() || are_row_numbers(self.body.iter().map(|row| row[0].text.as_str())))
    }

    /// Whether one of the columns has fractions or percentages.
    fn has_shares(&self, columns: &[usize]) -> bool {
        columns.iter().any(|&column| self.body.iter().any(|row| !is_whole(&row[column].text)))
    }

    /// Keeps the first of any columns that give the same probabilities, as counts and their percentages do.
    fn distinct_columns(&self, columns: impl Iterator<Item = usize>) -> Vec<usize> {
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

    /// The column's numbers, each divided by their sum.
    fn shares(&self, column: usize) -> Vec<f64> {
        // Commas are taken to separate thousands without asking, because these values only tell columns apart.
        let value =
            |row: &TextRow| positive(&row[column].text).or_else(|| positive(&row[column].text.replace(',', "")));
        let values: Vec<f64> = self.body.iter().map(|row| value(row).unwrap_or(0.0)).collect();
        let sum = values.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        values.iter().map(|value| value / sum).collect()
    }

    /// Offers each of the columns as the weights. `taken` is the one that is being read.
    fn offer(&self, columns: &[usize], taken: Option<usize>, state: &mut ParseState) {
        for &column in columns {
            let preview = preview_of(self.body.iter().map(|row| row[column].text.as_str()));
            state.offer_column(self.name(column), self.heading(column), &preview, taken == Some(column));
        }
    }

    /// The error for a column that cannot be explained. It quotes the column's first cell that is not blank.
    fn extra_column_error(&self, column: usize) -> SourceError {
        let mut cells = self.body.iter().map(|row| &row[column]);
        let cell: &TextCell = cells.find(|cell| !cell.is_blank()).unwrap_or(&self.body[0][column]);
        Fault::ExtraColumn(excerpt(&cell.text)).at(cell.line)
    }
}

/// Whether two lists of probabilities differ by more than rounding to whole percentages would explain.
fn differ(shares: &[f64], others: &[f64]) -> bool {
    shares.iter().zip(others).any(|(share, other)| (share - other).abs() > 0.006)
}

/// The columns of numbers whose headings say that they are weights.
pub fn columns_headed_as_weights(header: &TextRow, body: &[TextRow]) -> Vec<usize> {
    const FEW_COLUMNS: usize = 6;
    let is_weights_heading =
        |column: usize| heading::is_weights_heading(&header[column].text, header.len() <= FEW_COLUMNS);
    (0..header.len()).filter(|&column| is_weights_heading(column) && has_numbers(body, column)).collect()
}

/// Whether at least half of the column is numbers. A bad cell must not hide the column, or it could not be reported.
pub fn has_numbers(body: &[TextRow], column: usize) -> bool {
    2 * body.iter().take(SAMPLE).filter(|row| row[column].is_numeric()).count() >= body.len().clamp(1, SAMPLE)
}

/// Whether most of the column is text other than numbers.
pub fn has_words(body: &[TextRow], column: usize) -> bool {
    let is_word = |row: &&TextRow| !row[column].is_blank() && !row[column].is_numeric();
    2 * body.iter().filter(is_word).count() > body.len()
}
