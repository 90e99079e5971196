//! Reads a table of nothing but numbers, some of which may be names.
//!
//! `1 4` over `2 6` could be the symbols 1 and 2 with the weights 4 and 6, or the symbols 1 and 4 over their weights,
//! or four weights. This module lists the readings that are possible, and asks the user unless the layout settles it.

use std::collections::HashSet;

use super::cell::{Pairs, TextCell, TextRow, rectangular, transposed};
use super::lines::{NumberedLine, filled_lines};
use super::number::{are_probabilities, are_row_numbers, is_whole, positive, sum_to_one_or_hundred};
use super::state::{ParseAnswer, ParseState, preview_of};
use super::{tally, wide_table};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::{Fault, SourceError};

/// Returns the names and weights, or `None` if every number is a weight. `rows` were cut from `text` at `delimiter`,
/// and `title` is the line above them.
pub fn pairs(
    rows: &[TextRow],
    text: &str,
    delimiter: u8,
    title: Option<&str>,
    state: &mut ParseState,
) -> Result<Option<Pairs>, SourceError> {
    let Ok(rows) = rectangular(rows) else { return Ok(None) };
    let has_commas = delimiter == b',';
    // `0,4` over `0,6` is two weights with decimal commas.
    let is_decimal = |row: &TextRow| row.len() == 2 && row[0].text == "0" && is_whole(&row[1].text);
    if rows.len() < 2 || (has_commas && rows.iter().all(is_decimal)) {
        return Ok(None);
    }
    let lines: Vec<NumberedLine> =
        filled_lines(text).skip_while(|&(line, _)| line < rows[0][0].line).take(rows.len()).collect();
    let is_from_uniq = tally::is_from_uniq(&lines);
    // R ends each line of a table with a space.
    let is_from_r = title.is_some() && delimiter == b' ' && lines.iter().all(|(_, line)| line.ends_with(' '));

    let mut readings = vec![(SourceReading::NamesLeft, names_left(&rows))];
    if let Some(pairs) = names_above(&rows, is_from_r) {
        readings.push((SourceReading::NamesAbove, pairs));
    }
    // Two rows are too few to suggest names on the right, and commas are more likely to be decimal commas.
    if is_from_uniq || (rows.len() > 2 && !has_commas) {
        let swapped = rows.iter().map(|row| row.iter().rev().cloned().collect()).collect();
        readings.push((SourceReading::NamesRight, swapped));
    }
    readings.retain(|(_, pairs)| are_pairs(pairs));
    let Some((first, pairs)) = readings.first() else { return wide_table::pairs(&rows, title, state) };

    let is_possible = |reading: SourceReading| readings.iter().any(|(other, _)| *other == reading);
    let uses_every_cell = 2 * pairs.len() == rows.iter().flatten().filter(|cell| !cell.is_blank()).count();
    // Whole numbers beside fractions are names beside weights, as in `1 0.4` over `2 0.6`.
    let has_fractions = uses_every_cell
        && pairs.iter().all(|pair| is_whole(&pair[0].text))
        && pairs.iter().any(|pair| !is_whole(&pair[1].text));
    // But `uniq -c` of measurements looks the same, and has its counts on the left.
    let may_be_counts_first = is_from_uniq && is_possible(SourceReading::NamesRight);
    let is_numbered = are_row_numbers(pairs.iter().map(|pair| pair[0].text.as_str()));
    let has_weights_on_right = has_fractions && (is_numbered || !may_be_counts_first);
    // Under a title, two columns are names and weights, unless the commas between them may be decimal commas.
    let is_table = title.is_some() && !has_commas;
    if *first != SourceReading::NamesRight
        && (has_weights_on_right || (is_table && uses_every_cell && readings.len() == 1))
    {
        return Ok(Some(readings.swap_remove(0).1));
    }
    let default = if may_be_counts_first {
        Some(SourceReading::NamesRight)
    } else if is_from_r && is_possible(SourceReading::NamesAbove) {
        Some(SourceReading::NamesAbove)
    } else if is_table {
        Some(*first)
    } else {
        None
    };

    let answer = |(reading, pairs): &(SourceReading, Pairs)| {
        ParseAnswer::new(*reading, "", &preview_of(pairs.iter().map(|pair| pair[0].text.as_str())))
    };
    let answers = readings.iter().map(answer).chain([ParseAnswer::new(SourceReading::NoNames, "", "")]).collect();
    let taken = state.ask(answers, default).ok_or(Fault::AmbiguousTable)?;
    Ok(readings.into_iter().find_map(|(reading, pairs)| (reading == taken).then_some(pairs)))
}

/// Takes the first column for the names. If there are more than two columns, as in `1 5 50%`, the weights are in the
/// one that has probabilities. If none has, the rows are returned as they are.
fn names_left(rows: &[TextRow]) -> Pairs {
    let with_weights = |at: usize| rows.iter().map(|row| vec![row[0].clone(), row[at].clone()]).collect::<Pairs>();
    let is_one_list = sum_to_one_or_hundred(rows.iter().flatten().map(|cell| cell.text.as_str()));
    if rows.len() > 2
        && !is_one_list
        && let Some(pairs) = (1..rows[0].len()).map(with_weights).find(|pairs| has_probabilities(pairs))
    {
        return pairs;
    }
    rows.to_vec()
}

fn has_probabilities(pairs: &[TextRow]) -> bool {
    are_probabilities(pairs.iter().map(|pair| pair[1].text.as_str()))
}

/// Whether the rows can be distinct names and their weights. The names must be whole numbers, or else measured values
/// with their counts or probabilities, as in `2.5 12`.
fn are_pairs(pairs: &[TextRow]) -> bool {
    let mut seen = HashSet::new();
    let is_pair =
        |pair: &TextRow| pair.len() == 2 && !pair.iter().any(TextCell::is_blank) && seen.insert(pair[0].text.clone());
    let column = |at: usize| pairs.iter().map(move |pair| pair[at].text.as_str());
    pairs.len() > 1
        && pairs.iter().all(is_pair)
        && (column(0).all(is_whole)
            || ((column(1).all(is_whole) || has_probabilities(pairs)) && !sum_to_one_or_hundred(column(0))))
}

/// Takes the rows for names and weights in turn. More than two rows are read so only if the names rise.
fn names_above(rows: &[TextRow], is_from_r: bool) -> Option<Pairs> {
    if !rows.len().is_multiple_of(2) {
        return None;
    }
    let pairs: Pairs =
        rows.chunks(2).flat_map(transposed).filter(|pair| !pair.iter().all(TextCell::is_blank)).collect();
    let rises = || pairs.is_sorted_by_key(|pair| positive(&pair[0].text));
    (rows.len() == 2 || ((rows[0].len() > 2 || is_from_r) && rises())).then_some(pairs)
}
