//! Reads several lists that belong together: the names and then the weights, as in `S = {a, b} P = (0.4, 0.6)`, or a
//! pair for each symbol, as in `(1, 4), (2, 6)`.
//!
//! The tokens must have been cut with their brackets as separators.

use super::cell::{TextCell, TextRow, transposed};
use super::entry::RawEntry;
use super::number::{half_width, is_numeric, is_whole, positive, sum_to_one_or_hundred};
use super::state::ParseState;
use super::token::{ListToken, TokenKind};
use super::{bare, heading};
use crate::coding::source::error::{Fault, SourceError};

/// A list of two or more items, with no other list inside it.
struct LabelledList<'list> {
    /// The words between the previous list and this one, such as the `P` of `P = (0.4, 0.6)`.
    label: Vec<&'list str>,
    tokens: &'list [ListToken],
}

impl LabelledList<'_> {
    fn items(&self) -> impl Iterator<Item = &ListToken> {
        self.tokens.iter().filter(|token| token.is_text())
    }

    /// Whether most items are numbers. One bad weight must not hide the list, or it could not be reported as a bad
    /// weight.
    fn has_numbers(&self) -> bool {
        2 * self.items().filter(|item| is_number(item)).count() > self.items().count()
    }
}

fn is_number(token: &ListToken) -> bool {
    token.kind == TokenKind::Word && is_numeric(&token.text)
}

fn is_sign(token: &ListToken, signs: &str) -> bool {
    token.kind == TokenKind::Separator && token.text.chars().any(|sign| signs.contains(half_width(sign)))
}

fn is_list(tokens: &[ListToken]) -> bool {
    tokens.iter().filter(|token| token.is_text()).count() > 1
        && tokens.iter().all(|token| token.kind != TokenKind::Assign)
}

/// Finds the lists in brackets. Returns `None` if a number stands outside them, because it would be lost.
fn bracketed_lists(tokens: &[ListToken]) -> Option<Vec<LabelledList<'_>>> {
    let mut lists = Vec::new();
    // Where the innermost open list starts, and where the previous list ended.
    let mut start = None;
    let mut done = 0;
    for (index, token) in tokens.iter().enumerate() {
        if is_sign(token, "([{") {
            start = Some(index + 1);
        } else if is_sign(token, ")]}")
            && let Some(start) = start.take().filter(|&start| is_list(&tokens[start..index]))
        {
            lists.push(LabelledList { label: label(&tokens[done..start])?, tokens: &tokens[start..index] });
            done = index;
        }
    }
    tokens[done..].iter().all(|token| !token.is_text()).then_some(lists)
}

/// The words among the tokens, or `None` if any is a number.
fn label(tokens: &[ListToken]) -> Option<Vec<&str>> {
    tokens
        .iter()
        .filter(|token| token.is_text())
        .map(|token| (!is_number(token)).then_some(token.text.as_str()))
        .collect()
}

/// Finds lists that have no brackets of their own: lines such as `symbols: a, b`, or the rows of `[a b; 0.4 0.6]`. It
/// stops at three, as the caller wants exactly two.
fn unbracketed_lists(tokens: &[ListToken]) -> Option<Vec<LabelledList<'_>>> {
    if tokens.iter().all(|token| token.kind != TokenKind::Assign) {
        let rows = tokens.split(|token| is_sign(token, ";")).take(3);
        return rows.map(|tokens| is_list(tokens).then_some(LabelledList { label: Vec::new(), tokens })).collect();
    }
    let lines = tokens.chunk_by(|first, second| first.line == second.line).take(3);
    lines
        .map(|line| {
            let (before, after) = line.split_at(line.iter().position(|token| token.kind == TokenKind::Assign)? + 1);
            is_list(after).then_some(LabelledList { label: label(before)?, tokens: after })
        })
        .collect()
}

/// Reads `S = {x, y}` and `P = (0.4, 0.6)`, in either order. Returns `None` if the tokens are not two such lists.
pub fn names_and_weights(tokens: &[ListToken], state: &mut ParseState) -> Option<Result<Vec<RawEntry>, SourceError>> {
    let lists = bracketed_lists(tokens).filter(|lists| lists.len() == 2).or_else(|| unbracketed_lists(tokens))?;
    let [first, second] = lists.as_slice() else { return None };
    let fits = |(names, weights): &(&LabelledList, &LabelledList)| {
        let has_names = if names.has_numbers() { are_numeric_names(names, weights) } else { are_names(names) };
        has_names && weights.has_numbers()
    };
    let (names, weights) = [(first, second), (second, first)].into_iter().find(fits)?;
    Some(zip_lists(names, weights, state))
}

/// Gives each weight the name at the same position.
fn zip_lists(
    names: &LabelledList,
    weights: &LabelledList,
    state: &mut ParseState,
) -> Result<Vec<RawEntry>, SourceError> {
    let written = bare::entries(weights.tokens, state)?;
    let count = names.items().count();
    if count != written.len() {
        return Err(Fault::UnequalLists { names: count, weights: written.len() }.at(weights.tokens[0].line));
    }
    Ok(names.items().zip(written).map(|(name, entry)| RawEntry { name: name.text.clone(), ..entry }).collect())
}

/// Makes a table of three or more labelled lists of one length, as in `{'symbol': […], 'count': […], 'length': […]}`.
/// The labels become its header.
pub fn columns(tokens: &[ListToken]) -> Option<Vec<TextRow>> {
    let lists = bracketed_lists(tokens).filter(|lists| lists.len() > 2)?;
    let column = |list: &LabelledList| {
        let heading = TextCell { text: (*list.label.first()?).to_owned(), line: list.tokens[0].line };
        let cells = list.items().map(|item| TextCell { text: item.text.clone(), line: item.line });
        Some([heading].into_iter().chain(cells).collect())
    };
    let columns: Vec<TextRow> = lists.iter().map(column).collect::<Option<_>>()?;
    let has_names = lists.iter().any(|list| heading::is_symbols_heading(list.label[0]));
    (has_names && columns.iter().all(|column| column.len() == columns[0].len())).then(|| transposed(&columns))
}

/// Whether the list can be names alone. `(a, 4)` and `a 4, b 6` cannot, because they have weights of their own.
fn are_names(list: &LabelledList) -> bool {
    !list.items().skip(1).step_by(2).all(is_number)
}

/// Whether a list of numbers is the names. It is only if the labels say so, as in `x = [1 2]` and `p = [4 6]`, or if
/// the two lists are arrays such as `numpy.unique` returns.
fn are_numeric_names(names: &LabelledList, weights: &LabelledList) -> bool {
    let is_for_names = |word: &&str| heading::is_symbols_heading(word) || heading::is_values_heading(word);
    let are_labelled = names.label.iter().any(is_for_names)
        && weights.label.iter().any(|word| heading::is_weights_heading(word, true));
    let are_whole = |list: &LabelledList| list.items().all(|item| is_whole(&item.text));
    let are_counted_values = || are_whole(weights) && names.items().is_sorted_by_key(|item| positive(&item.text));
    are_labelled
        || (names.label == ["array"] && weights.label == ["array"] && (are_whole(names) || are_counted_values()))
}

/// Reads `(1, 4), (2, 6)` or `(4, 'a'), (6, 'b')`, where the brackets are needed to tell the names from the weights.
pub fn tuples(tokens: &[ListToken]) -> Option<Vec<RawEntry>> {
    let lists = bracketed_lists(tokens)?;
    let has_other_brackets = tokens.iter().any(|token| is_sign(token, "[{"));
    if lists.len() < 2 || has_other_brackets || lists.iter().any(|list| !list.label.is_empty()) {
        return None;
    }
    let as_pair = |list| <[&ListToken; 2]>::try_from(LabelledList::items(list).collect::<Vec<_>>()).ok();
    let pairs: Vec<[&ListToken; 2]> = lists.iter().map(as_pair).collect::<Option<_>>()?;
    let is_name = |token: &ListToken| !is_number(token) || is_whole(&token.text);
    let has_names_at = |&at: &usize| pairs.iter().all(|pair| is_name(pair[at]) && is_number(pair[1 - at]));
    // Python's `most_common()` of measurements gives pairs such as `(2.5, 12)`, where the name is the fraction.
    let are_counted_values = pairs.iter().all(|pair| is_number(pair[1]) && is_whole(&pair[1].text))
        && !sum_to_one_or_hundred(pairs.iter().map(|pair| pair[0].text.as_str()));
    let name_at = if are_counted_values { 0 } else { [0, 1].into_iter().find(has_names_at)? };
    let entry = |pair: &[&ListToken; 2]| RawEntry {
        name: pair[name_at].text.clone(),
        weight: pair[1 - name_at].text.clone(),
        line: Some(pair[0].line),
    };
    Some(pairs.iter().map(entry).collect())
}
