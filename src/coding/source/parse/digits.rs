//! A table of nothing but numbers, some of which may be names.

use std::collections::HashSet;

use super::grid::{self, Cell, Row};
use super::number::{are_probabilities, are_row_numbers, are_shares, is_whole, positive};
use super::reader::{Answer, Reader, first_few};
use super::{Line, tally, wide};
use crate::coding::source::{Fault, SourceError, SourceReading};

/// Each row is a name and its weight.
pub type Pairs = Vec<Row>;

/// The names and weights, or `None` if every number is a weight.
pub fn pairs(
    rows: &[Row],
    text: &str,
    delimiter: u8,
    title: Option<&str>,
    reader: &mut Reader,
) -> Result<Option<Pairs>, SourceError> {
    let Ok(rows) = grid::squared(rows) else { return Ok(None) };
    let (has_title, has_commas) = (title.is_some(), delimiter == b',');
    if rows.len() < 2
        || (has_commas && rows.iter().all(|row| row.len() == 2 && row[0].text == "0" && is_whole(&row[1].text)))
    {
        return Ok(None);
    }
    let lines: Vec<Line> = (1..)
        .zip(text.lines())
        .skip(rows[0][0].line - 1)
        .filter(|(_, line)| !line.trim().is_empty())
        .take(rows.len())
        .collect();
    let is_from_uniq = tally::is_from_uniq(&lines);
    // R ends each line of a table with a space.
    let is_from_r = has_title && delimiter == b' ' && lines.iter().all(|(_, line)| line.ends_with(' '));

    let swapped = || rows.iter().map(|row| row.iter().rev().cloned().collect()).collect();
    // Two rows of two are too few to suggest names on the right, and commas are more likely decimal ones.
    let right = (is_from_uniq || (rows.len() > 2 && !has_commas)).then(swapped);
    let readings = [
        (SourceReading::NamesLeft, Some(names_left(&rows))),
        (SourceReading::NamesAbove, names_above(&rows, is_from_r)),
        (SourceReading::NamesRight, right),
    ];
    let mut readings: Vec<(SourceReading, Pairs)> = readings
        .into_iter()
        .filter_map(|(reading, pairs)| Some((reading, pairs.filter(|pairs| are_pairs(pairs))?)))
        .collect();
    let Some((first, pairs)) = readings.first() else { return wide::pairs(&rows, title, reader) };

    let is_possible = |reading: &SourceReading| readings.iter().any(|(other, _)| other == reading);
    let is_whole_table = 2 * pairs.len() == rows.iter().flatten().filter(|cell| !cell.is_blank()).count();
    let has_fractions = is_whole_table
        && pairs.iter().all(|pair| is_whole(&pair[0].text))
        && pairs.iter().any(|pair| !is_whole(&pair[1].text));
    // Under a title, two columns are names and weights, unless the commas between them may be decimal ones.
    let is_table = has_title && !has_commas;
    // `uniq -c` of measurements has its counts where a table has its names.
    let is_numbered = are_row_numbers(pairs.iter().map(|pair| pair[0].text.as_str()));
    let has_weights_on_right =
        has_fractions && (is_numbered || !is_from_uniq || !is_possible(&SourceReading::NamesRight));
    if *first != SourceReading::NamesRight
        && (has_weights_on_right || (is_table && is_whole_table && readings.len() == 1))
    {
        return Ok(Some(readings.swap_remove(0).1));
    }
    let default = (is_from_uniq.then_some(SourceReading::NamesRight).filter(is_possible))
        .or(is_from_r.then_some(SourceReading::NamesAbove).filter(is_possible))
        .or(is_table.then_some(*first));

    let answer = |(reading, pairs): &(SourceReading, Pairs)| {
        Answer::new(*reading, "", &first_few(pairs.iter().map(|pair| pair[0].text.as_str())))
    };
    let answers = readings.iter().map(answer).chain([Answer::new(SourceReading::NoNames, "", "")]).collect();
    let taken = reader.ask(answers, default).ok_or(Fault::AmbiguousTable)?;
    Ok(readings.into_iter().find_map(|(reading, pairs)| (reading == taken).then_some(pairs)))
}

/// Of more than two columns, as in `1 5 50%`, the weights are the one that has probabilities.
fn names_left(rows: &[Row]) -> Pairs {
    let with_weights = |at: usize| rows.iter().map(|row| vec![row[0].clone(), row[at].clone()]).collect::<Pairs>();
    let is_one_list = are_shares(rows.iter().flatten().map(|cell| cell.text.as_str()));
    let found = (1..rows[0].len()).map(with_weights).find(|pairs| has_probabilities(pairs));
    found.filter(|_| rows.len() > 2 && !is_one_list).unwrap_or_else(|| rows.to_vec())
}

fn has_probabilities(pairs: &[Row]) -> bool {
    are_probabilities(pairs.iter().map(|pair| pair[1].text.as_str()))
}

/// The names are whole numbers, or else they are values with their counts or probabilities, as in `2.5 12`.
fn are_pairs(pairs: &[Row]) -> bool {
    let mut seen = HashSet::new();
    let is_pair = |pair: &Row| pair.len() == 2 && !pair.iter().any(Cell::is_blank) && seen.insert(pair[0].text.clone());
    let column = |at: usize| pairs.iter().map(move |pair| pair[at].text.as_str());
    pairs.len() > 1
        && pairs.iter().all(is_pair)
        && (column(0).all(is_whole)
            || ((column(1).all(is_whole) || has_probabilities(pairs)) && !are_shares(column(0))))
}

/// More than two rows are a folded table only if its names rise.
fn names_above(rows: &[Row], is_from_r: bool) -> Option<Pairs> {
    if !rows.len().is_multiple_of(2) {
        return None;
    }
    let pairs: Pairs =
        rows.chunks(2).flat_map(grid::transposed).filter(|pair| !pair.iter().all(Cell::is_blank)).collect();
    let rises = || pairs.is_sorted_by_key(|pair| positive(&pair[0].text));
    (rows.len() == 2 || ((rows[0].len() > 2 || is_from_r) && rises())).then_some(pairs)
}
