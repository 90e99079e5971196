//! Lists in brackets that belong together: the names and then the weights, or a pair for each symbol.

use super::grid::{Cell, Row, transposed};
use super::number::{are_shares, is_numeric, is_whole, narrow, positive};
use super::reader::Reader;
use super::token::{Kind, Token};
use super::{Written, bare, heading};
use crate::coding::source::{Fault, SourceError};

/// A list of two or more items with no list inside it, and the words since the last.
struct Group<'list> {
    label: Vec<&'list str>,
    tokens: &'list [Token],
}

impl Group<'_> {
    fn items(&self) -> impl Iterator<Item = &Token> {
        self.tokens.iter().filter(|token| token.is_text())
    }

    /// Most will do, so that a bad weight is reported as such.
    fn has_numbers(&self) -> bool {
        2 * self.items().filter(|item| is_number(item)).count() > self.items().count()
    }
}

fn is_number(token: &Token) -> bool {
    token.kind == Kind::Word && is_numeric(&token.text)
}

fn is_sign(token: &Token, signs: &str) -> bool {
    token.kind == Kind::Separator && token.text.chars().any(|sign| signs.contains(narrow(sign)))
}

fn is_list(tokens: &[Token]) -> bool {
    tokens.iter().filter(|token| token.is_text()).count() > 1 && tokens.iter().all(|token| token.kind != Kind::Assign)
}

/// The lists in brackets. `None` if a number stands outside them, as that would be dropped.
fn bracketed(tokens: &[Token]) -> Option<Vec<Group<'_>>> {
    let (mut groups, mut start, mut done) = (Vec::new(), None, 0);
    for (index, token) in tokens.iter().enumerate() {
        if is_sign(token, "([{") {
            start = Some(index + 1);
        } else if is_sign(token, ")]}")
            && let Some(start) = start.take().filter(|&start| is_list(&tokens[start..index]))
        {
            groups.push(Group { label: label(&tokens[done..start])?, tokens: &tokens[start..index] });
            done = index;
        }
    }
    tokens[done..].iter().all(|token| !token.is_text()).then_some(groups)
}

fn label(tokens: &[Token]) -> Option<Vec<&str>> {
    tokens
        .iter()
        .filter(|token| token.is_text())
        .map(|token| (!is_number(token)).then_some(token.text.as_str()))
        .collect()
}

/// Two lines such as `symbols: a, b`, or the two rows of `[a b; 0.4 0.6]`.
fn unbracketed(tokens: &[Token]) -> Option<Vec<Group<'_>>> {
    if tokens.iter().all(|token| token.kind != Kind::Assign) {
        let rows = tokens.split(|token| is_sign(token, ";")).take(3);
        return rows.map(|tokens| is_list(tokens).then_some(Group { label: Vec::new(), tokens })).collect();
    }
    let lines = tokens.chunk_by(|first, second| first.line == second.line).take(3);
    lines
        .map(|line| {
            let (before, after) = line.split_at(line.iter().position(|token| token.kind == Kind::Assign)? + 1);
            is_list(after).then_some(Group { label: label(before)?, tokens: after })
        })
        .collect()
}

/// `S = {x, y}` and `P = (0.4, 0.6)`, in either order. The tokens have their brackets apart.
pub fn names_and_weights(tokens: &[Token], reader: &mut Reader) -> Option<Result<Vec<Written>, SourceError>> {
    let groups = bracketed(tokens).filter(|groups| groups.len() == 2).or_else(|| unbracketed(tokens))?;
    let [first, second] = groups.as_slice() else { return None };
    let (names, weights) = [(first, second), (second, first)].into_iter().find(|(names, weights)| {
        weights.has_numbers() && if names.has_numbers() { are_numeric_names(names, weights) } else { are_names(names) }
    })?;
    Some(bare::entries(weights.tokens, reader).and_then(|written| {
        let count = names.items().count();
        if count != written.len() {
            return Err(Fault::UnequalLists { names: count, weights: written.len() }.at(weights.tokens[0].line));
        }
        Ok(names.items().zip(written).map(|(name, entry)| Written { name: name.text.clone(), ..entry }).collect())
    }))
}

/// Three or more lists of one length, each after its label, as the header and the rows of a table.
pub fn columns(tokens: &[Token]) -> Option<Vec<Row>> {
    let groups = bracketed(tokens).filter(|groups| groups.len() > 2)?;
    let column = |group: &Group| {
        let heading = Cell { text: (*group.label.first()?).to_owned(), line: group.tokens[0].line };
        let cells = group.items().map(|item| Cell { text: item.text.clone(), line: item.line });
        Some([heading].into_iter().chain(cells).collect())
    };
    let columns: Vec<Row> = groups.iter().map(column).collect::<Option<_>>()?;
    let has_names = groups.iter().any(|group| heading::names_symbols(group.label[0]));
    (has_names && columns.iter().all(|column| column.len() == columns[0].len())).then(|| transposed(&columns))
}

/// Not `(a, 4)`, nor `a 4, b 6`, which have their own weights.
fn are_names(group: &Group) -> bool {
    !group.items().skip(1).step_by(2).all(is_number)
}

/// Numbers are names only if the labels say so, or if they are as `numpy.unique` returns them.
fn are_numeric_names(names: &Group, weights: &Group) -> bool {
    let is_for_names = |word: &&str| heading::names_symbols(word) || heading::names_values(word);
    let are_labelled =
        names.label.iter().any(is_for_names) && weights.label.iter().any(|word| heading::names_weights(word, true));
    let are_whole = |group: &Group| group.items().all(|item| is_whole(&item.text));
    let are_counted_values = || are_whole(weights) && names.items().is_sorted_by_key(|item| positive(&item.text));
    are_labelled
        || (names.label == ["array"] && weights.label == ["array"] && (are_whole(names) || are_counted_values()))
}

/// `(1, 4), (2, 6)` or `(4, 'a'), (6, 'b')`, where the order of the words alone does not show which are names.
pub fn tuples(tokens: &[Token]) -> Option<Vec<Written>> {
    let groups =
        bracketed(tokens).filter(|groups| groups.len() > 1 && !tokens.iter().any(|token| is_sign(token, "[{")))?;
    let pairs: Vec<[&Token; 2]> = groups
        .iter()
        .map(|group| group.items().collect::<Vec<_>>().try_into().ok().filter(|_| group.label.is_empty()))
        .collect::<Option<_>>()?;
    let is_name = |token: &Token| !is_number(token) || is_whole(&token.text);
    let has_names_at = |&at: &usize| pairs.iter().all(|pair| is_name(pair[at]) && is_number(pair[1 - at]));
    // `most_common()` of measurements, as in `(2.5, 12)`.
    let are_counted_values = pairs.iter().all(|pair| is_number(pair[1]) && is_whole(&pair[1].text))
        && !are_shares(pairs.iter().map(|pair| pair[0].text.as_str()));
    let name_at = if are_counted_values { 0 } else { [0, 1].into_iter().find(has_names_at)? };
    let entry = |pair: &[&Token; 2]| Written {
        name: pair[name_at].text.clone(),
        weight: pair[1 - name_at].text.clone(),
        line: Some(pair[0].line),
    };
    Some(pairs.iter().map(entry).collect())
}
