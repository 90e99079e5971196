//! Weights that follow one another: named (`a:0.4 b:0.6`), paired (`a 0.4, b 0.6`), in records, or bare.

use super::grid::{Cell, Row};
use super::number::{is_numeric, is_whole, starts_with_digit};
use super::token::{Brackets, Kind, Token, name_in, tokens};
use super::{Line, Reader, Written, bare, from_line, groups, heading, table};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, SourceError};

/// Reads the text from `line` on.
pub fn entries(text: &str, line: usize, reader: &mut Reader) -> Result<Vec<Written>, SourceError> {
    let cut = |brackets| tokens(from_line(text, line), line, brackets);
    let apart = cut(Brackets::Separate).ok();
    if let Some(tokens) = &apart {
        if let Some(written) = groups::names_and_weights(tokens, reader) {
            return written;
        }
        if let Some(rows) = groups::columns(tokens) {
            return table::of_rows(&rows, reader);
        }
        if tokens.iter().all(|token| token.kind != Kind::Assign) {
            if let Some(written) = groups::tuples(tokens) {
                return Ok(written);
            }
            if let Some(pairs) = paired(tokens) {
                return named(&pairs);
            }
        }
    }
    // Only records need both sets of tokens, and a long list should not be held twice.
    let has_braces = apart.as_ref().is_some_and(|tokens| tokens.first().is_some_and(|first| first.text == "{"));
    let apart = apart.filter(|_| has_braces);
    let words = cut(Brackets::InWords)?;
    if words.iter().any(|token| token.kind == Kind::Assign) {
        let has_records = words.first().is_some_and(|first| first.kind == Kind::Word && first.text.starts_with('{'));
        return match apart.filter(|_| has_records).and_then(|tokens| records(&tokens)) {
            Some(rows) => table::of_rows(&rows, reader),
            None => check_closed(&words).and_then(|()| named(&words)),
        };
    }
    if let Some((line, title)) = reader.titles.iter().find(|(_, title)| heading::is_mistyped_weight(title)) {
        return Err(Fault::NotANumber(excerpt(title)).at(*line));
    }
    // Anything else that stands above weights with no names is not a mistyped row.
    reader.titles.clear();
    bare::entries(&without_last_and(words), reader)
}

/// `0.5, 0.3 and 0.2` as `0.5, 0.3, 0.2`.
fn without_last_and(mut tokens: Vec<Token>) -> Vec<Token> {
    if let [_, .., and, _] = tokens.as_slice()
        && is_and(and)
    {
        tokens.remove(tokens.len() - 2);
    }
    tokens
}

fn is_and(token: &Token) -> bool {
    token.kind == Kind::Word && token.text == "and"
}

/// Whether the word is like `P(a)`.
fn is_event(token: &Token) -> bool {
    token.kind == Kind::Word && name_in(&token.text) != token.text
}

/// The first name takes in the bracket of a list that never closes, as in `{'a': 4, 'b': 6`.
fn check_closed(tokens: &[Token]) -> Result<(), SourceError> {
    let Some(first) = tokens.first().filter(|first| first.kind == Kind::Word) else { return Ok(()) };
    let is_open = |&(opening, closing): &(char, char)| {
        first.text.split_once(opening).is_some_and(|(_, name)| !name.is_empty() && !name.contains(closing))
    };
    if [('{', '}'), ('[', ']')].iter().any(is_open) && tokens.get(1).is_some_and(|next| next.kind == Kind::Assign) {
        return Err(Fault::UnclosedBracket(excerpt(&first.text)).at(first.line));
    }
    Ok(())
}

/// Whether the lines are a list that goes on from one to the next, as `a 4, b 3,` or `('a', 4)` does.
pub fn is_wrapped(lines: &[Line]) -> bool {
    let has_pairs = |text: &str| {
        let pairs =
            tokens(text, 1, Brackets::Separate).ok().as_deref().and_then(paired).and_then(|pairs| named(&pairs).ok());
        !text.contains(['\t', '|']) && pairs.is_some_and(|pairs| pairs.iter().all(|pair| is_numeric(&pair.weight)))
    };
    let is_tuple = |text: &str| text.trim().starts_with('(') && text.trim().trim_end_matches(',').ends_with(')');
    let [(_, first), (_, second), rest @ ..] = lines else { return false };
    // A title such as `Table 1, part 2` has pairs too.
    let goes_on = || rest.is_empty() || first.trim_end().ends_with([',', '、']) || has_pairs(second);
    lines.iter().all(|(_, text)| is_tuple(text)) || (has_pairs(first) && goes_on())
}

fn named(mut rest: &[Token]) -> Result<Vec<Written>, SourceError> {
    let is_name = |tokens: &[Token]| tokens.get(1).is_some_and(|next| next.kind == Kind::Assign);
    let mut entries = Vec::new();
    // The symbols before the last in `P(c) = P(d) = 1/8`.
    let mut equals: Vec<&Token> = Vec::new();
    while let Some(first) = rest.first() {
        let joins_entries = is_and(first) && !entries.is_empty() && is_name(&rest[1..]);
        if matches!(first.kind, Kind::Separator | Kind::TightComma) || joins_entries {
            rest = &rest[1..];
            continue;
        }
        if first.kind == Kind::Assign || (!is_name(rest) && is_numeric(&first.text)) {
            return Err(Fault::MissingName(excerpt(&first.text)).at(first.line));
        }
        let missing_weight = || Fault::MissingWeight(excerpt(&first.text)).at(first.line);
        if !is_name(rest) {
            return Err(missing_weight());
        }
        let is_equation = is_event(first) && matches!(rest[1].text.as_str(), "=" | "＝");
        rest = &rest[2..];
        if is_equation && is_name(rest) && is_event(&rest[0]) && rest[0].line == first.line {
            equals.push(first);
            continue;
        }
        while rest.first().is_some_and(|token| token.text == "\t" && !token.is_text()) {
            rest = &rest[1..];
        }
        if let Some(joined) = rest.first().filter(|token| {
            is_name(rest) && starts_with_digit(&token.text) && !is_whole(&token.text) && token.line == first.line
        }) {
            return Err(Fault::NotANumber(excerpt(&joined.text)).at(first.line));
        }
        let mut weight =
            rest.first().filter(|token| token.is_text() && !is_name(rest)).ok_or_else(missing_weight)?.text.clone();
        rest = &rest[1..];
        while let [comma, digits, ..] = rest
            && comma.kind == Kind::TightComma
            && starts_with_digit(&digits.text)
            && !is_name(&rest[1..])
        {
            weight.extend([",", &digits.text]);
            rest = &rest[2..];
        }
        // Each symbol gets a copy, so a weight that is far too long must be refused before then.
        if !equals.is_empty() && weight.len() > limits::NAME_CHARACTERS {
            return Err(Fault::NumberTooLong(excerpt(&weight)).at(first.line));
        }
        for symbol in equals.drain(..).chain([first]) {
            let name = if symbol.kind == Kind::Word { name_in(&symbol.text) } else { symbol.text.clone() };
            entries.push(Written { name, weight: weight.clone(), line: Some(symbol.line) });
        }
    }
    Ok(entries)
}

/// `a 0.4, b 0.6`, `a(0.4) b(0.6)` or `[('a', 4), ('b', 6)]`, with a colon put after each name.
fn paired(tokens: &[Token]) -> Option<Vec<Token>> {
    let has_plain_numbers = tokens.iter().any(|token| token.kind == Kind::Word && is_numeric(&token.text));
    // A mistyped weight must not pass for a name.
    let is_name = |token: &Token| match token.kind {
        Kind::Quoted => has_plain_numbers || !is_numeric(&token.text),
        Kind::Word => token.text == "#" || (heading::is_word(&token.text) && !token.text.contains(['.', '/'])),
        _ => false,
    };
    let texts = || tokens.iter().filter(|token| token.is_text());
    let names = texts().filter(|token| is_name(token)).count();
    let alternate = texts().zip(texts().skip(1)).all(|(first, second)| !is_name(first) || !is_name(second));
    if names < 2 || !alternate || !texts().next().is_some_and(is_name) {
        return None;
    }
    let mut list: Vec<Token> = Vec::new();
    for token in tokens {
        let colon = is_name(token).then(|| Token { kind: Kind::Assign, text: String::new(), line: token.line });
        if token.is_text() || list.last().is_none_or(|last| last.kind != Kind::Assign) {
            list.extend([token.clone()].into_iter().chain(colon));
        }
    }
    Some(list)
}

/// `{"name": "a", "p": 0.4}, …` as a header and rows, if every record has the same keys.
fn records(tokens: &[Token]) -> Option<Vec<Row>> {
    let cell = |token: &Token| Cell { text: token.text.clone(), line: token.line };
    let mut rows: Vec<Row> = Vec::new();
    for record in tokens.split(|token| token.kind == Kind::Separator && token.text == "{").skip(1) {
        let parts: Vec<&Token> = record.iter().filter(|token| token.is_text() || token.kind == Kind::Assign).collect();
        let field = |parts: &[&Token]| match parts {
            [key, colon, value] if colon.kind == Kind::Assign => Some((cell(key), cell(value))),
            _ => None,
        };
        let mut fields: Vec<(Cell, Cell)> = parts.chunks(3).map(field).collect::<Option<_>>()?;
        fields.sort_by(|(left, _), (right, _)| left.text.cmp(&right.text));
        let (keys, values): (Row, Row) = fields.into_iter().unzip();
        match rows.first() {
            None => rows.push(keys),
            Some(header) if header.iter().map(|key| &key.text).eq(keys.iter().map(|key| &key.text)) => {}
            Some(_) => return None,
        }
        rows.push(values);
    }
    Some(rows).filter(|rows| rows.len() > 2 && rows[0].len() > 1)
}
