//! Reads a list, in which the weights follow one another.
//!
//! They may be named (`a:0.4 b:0.6`), paired with names (`a 0.4, b 0.6`), in records (`{"name": "a", "p": 0.4}, …`)
//! or bare (`0.4 0.6`).

use super::cell::{TextCell, TextRow};
use super::entry::RawEntry;
use super::lines::{NumberedLine, from_line};
use super::number::{is_numeric, is_whole, starts_with_digit};
use super::state::ParseState;
use super::token::{Brackets, ListToken, TokenKind, symbol_name, tokens};
use super::{bare, bracketed, heading, rows};
use crate::coding::limits;
use crate::coding::source::error::{Fault, SourceError, excerpt};

/// Reads the text from the line numbered `line` onwards.
pub fn entries(text: &str, line: usize, state: &mut ParseState) -> Result<Vec<RawEntry>, SourceError> {
    let text = from_line(text, line);
    // The forms in which brackets give the structure are tried first.
    let mut record_tokens = None;
    if let Ok(tokens) = tokens(text, line, Brackets::Separate) {
        if let Some(written) = bracketed::names_and_weights(&tokens, state) {
            return written;
        }
        if let Some(table) = bracketed::columns(&tokens) {
            return rows::entries(&table, state);
        }
        if tokens.iter().all(|token| token.kind != TokenKind::Assign) {
            if let Some(written) = bracketed::tuples(&tokens) {
                return Ok(written);
            }
            if let Some(pairs) = with_colons(&tokens) {
                return named_entries(&pairs);
            }
        }
        // Only records need these tokens again. Otherwise they are dropped, so that a long list is not held twice.
        if tokens.first().is_some_and(|first| first.text == "{") {
            record_tokens = Some(tokens);
        }
    }
    let words = tokens(text, line, Brackets::InWords)?;
    if words.iter().any(|token| token.kind == TokenKind::Assign) {
        let has_records =
            words.first().is_some_and(|first| first.kind == TokenKind::Word && first.text.starts_with('{'));
        if has_records && let Some(table) = record_tokens.as_deref().and_then(records) {
            return rows::entries(&table, state);
        }
        check_closed(&words)?;
        return named_entries(&words);
    }
    if let Some((line, title)) = state.titles.iter().find(|(_, title)| heading::is_mistyped_weight(title)) {
        return Err(Fault::NotANumber(excerpt(title)).at(*line));
    }
    // These weights have no names, so no other title above them can be a mistyped row.
    state.titles.clear();
    bare::entries(&without_last_and(words), state)
}

/// Drops the `and` from `0.5, 0.3 and 0.2`.
fn without_last_and(mut tokens: Vec<ListToken>) -> Vec<ListToken> {
    if let [_, .., and, _] = tokens.as_slice()
        && is_and(and)
    {
        tokens.remove(tokens.len() - 2);
    }
    tokens
}

fn is_and(token: &ListToken) -> bool {
    token.kind == TokenKind::Word && token.text == "and"
}

/// Whether the word is like `P(a)`.
fn is_event(token: &ListToken) -> bool {
    token.kind == TokenKind::Word && symbol_name(&token.text) != token.text
}

/// Refuses a list whose opening bracket is never closed, such as `{'a': 4, 'b': 6`. The bracket would otherwise
/// become part of the first name.
fn check_closed(tokens: &[ListToken]) -> Result<(), SourceError> {
    let Some(first) = tokens.first().filter(|first| first.kind == TokenKind::Word) else { return Ok(()) };
    let is_open = |&(opening, closing): &(char, char)| {
        first.text.split_once(opening).is_some_and(|(_, name)| !name.is_empty() && !name.contains(closing))
    };
    if [('{', '}'), ('[', ']')].iter().any(is_open) && tokens.get(1).is_some_and(|next| next.kind == TokenKind::Assign)
    {
        return Err(Fault::UnclosedBracket(excerpt(&first.text)).at(first.line));
    }
    Ok(())
}

/// Whether the lines are one list that runs over several lines, each like `a 4, b 3,` or `('a', 4)`.
pub fn is_wrapped(lines: &[NumberedLine]) -> bool {
    let has_pairs = |text: &str| {
        let Ok(tokens) = tokens(text, 1, Brackets::Separate) else { return false };
        let pairs = with_colons(&tokens).and_then(|pairs| named_entries(&pairs).ok());
        !text.contains(['\t', '|']) && pairs.is_some_and(|pairs| pairs.iter().all(|pair| is_numeric(&pair.weight)))
    };
    let is_tuple = |text: &str| text.trim().starts_with('(') && text.trim().trim_end_matches(',').ends_with(')');
    let [(_, first), (_, second), rest @ ..] = lines else { return false };
    // Pairs on the first line are not enough, because a title such as `Table 1, part 2` has them too.
    let goes_on = || rest.is_empty() || first.trim_end().ends_with([',', '、']) || has_pairs(second);
    lines.iter().all(|(_, text)| is_tuple(text)) || (has_pairs(first) && goes_on())
}

/// Reads `a:0.4 b:0.6`, `a=0,4; b=0,6` or `P(a) = P(b) = 1/2`.
fn named_entries(mut rest: &[ListToken]) -> Result<Vec<RawEntry>, SourceError> {
    let starts_with_name = |tokens: &[ListToken]| tokens.get(1).is_some_and(|next| next.kind == TokenKind::Assign);
    let mut entries = Vec::new();
    // In `P(c) = P(d) = 1/8`, the symbol c waits here until the weight is reached.
    let mut equal_symbols: Vec<&ListToken> = Vec::new();
    while let Some(first) = rest.first() {
        let joins_entries = is_and(first) && !entries.is_empty() && starts_with_name(&rest[1..]);
        if matches!(first.kind, TokenKind::Separator | TokenKind::TightComma) || joins_entries {
            rest = &rest[1..];
            continue;
        }
        if first.kind == TokenKind::Assign || (!starts_with_name(rest) && is_numeric(&first.text)) {
            return Err(Fault::MissingName(excerpt(&first.text)).at(first.line));
        }
        let missing_weight = || Fault::MissingWeight(excerpt(&first.text)).at(first.line);
        if !starts_with_name(rest) {
            return Err(missing_weight());
        }
        let is_equation = is_event(first) && matches!(rest[1].text.as_str(), "=" | "＝");
        rest = &rest[2..];
        if is_equation && starts_with_name(rest) && is_event(&rest[0]) && rest[0].line == first.line {
            equal_symbols.push(first);
            continue;
        }
        while rest.first().is_some_and(|token| token.text == "\t" && !token.is_text()) {
            rest = &rest[1..];
        }
        // In `a:0.5b:0.5` a space is missing, so the weight has run into the next name.
        if starts_with_name(rest)
            && starts_with_digit(&rest[0].text)
            && !is_whole(&rest[0].text)
            && rest[0].line == first.line
        {
            return Err(Fault::NotANumber(excerpt(&rest[0].text)).at(first.line));
        }
        let mut weight = match rest.first() {
            Some(token) if token.is_text() && !starts_with_name(rest) => token.text.clone(),
            _ => return Err(missing_weight()),
        };
        rest = &rest[1..];
        // Digits after a tight comma belong to the weight, as in `a:0,4`, unless they are the next name.
        while let [comma, digits, ..] = rest
            && comma.kind == TokenKind::TightComma
            && starts_with_digit(&digits.text)
            && !starts_with_name(&rest[1..])
        {
            weight.extend([",", &digits.text]);
            rest = &rest[2..];
        }
        // Each of the equal symbols gets a copy of the weight, so a very long one is refused before it is copied.
        if !equal_symbols.is_empty() && weight.len() > limits::NAME_CHARACTERS {
            return Err(Fault::NumberTooLong(excerpt(&weight)).at(first.line));
        }
        for symbol in equal_symbols.drain(..).chain([first]) {
            let name = if symbol.kind == TokenKind::Word { symbol_name(&symbol.text) } else { symbol.text.clone() };
            entries.push(RawEntry { name, weight: weight.clone(), line: Some(symbol.line) });
        }
    }
    Ok(entries)
}

/// If names and weights alternate, returns the tokens with a colon after each name. This makes a named list of
/// `a 0.4, b 0.6`, `a(0.4) b(0.6)` or `[('a', 4), ('b', 6)]`.
fn with_colons(tokens: &[ListToken]) -> Option<Vec<ListToken>> {
    let has_plain_numbers = tokens.iter().any(|token| token.kind == TokenKind::Word && is_numeric(&token.text));
    // A mistyped weight, such as `O.4`, must not be taken for a name.
    let is_name = |token: &ListToken| match token.kind {
        TokenKind::Quoted => has_plain_numbers || !is_numeric(&token.text),
        TokenKind::Word => token.text == "#" || (heading::is_word(&token.text) && !token.text.contains(['.', '/'])),
        _ => false,
    };
    let texts = || tokens.iter().filter(|token| token.is_text());
    let names = texts().filter(|token| is_name(token)).count();
    let alternate = texts().zip(texts().skip(1)).all(|(first, second)| !is_name(first) || !is_name(second));
    if names < 2 || !alternate || !texts().next().is_some_and(is_name) {
        return None;
    }
    let mut list: Vec<ListToken> = Vec::new();
    for token in tokens {
        // The colon takes the place of any punctuation between a name and its weight.
        if token.is_text() || list.last().is_none_or(|last| last.kind != TokenKind::Assign) {
            list.push(token.clone());
            if is_name(token) {
                list.push(ListToken { kind: TokenKind::Assign, text: String::new(), line: token.line });
            }
        }
    }
    Some(list)
}

/// Makes a table of `{"name": "a", "p": 0.4}, …`, with the keys as its header. Every record must have the same keys.
fn records(tokens: &[ListToken]) -> Option<Vec<TextRow>> {
    let cell = |token: &ListToken| TextCell { text: token.text.clone(), line: token.line };
    let mut rows: Vec<TextRow> = Vec::new();
    for record in tokens.split(|token| token.kind == TokenKind::Separator && token.text == "{").skip(1) {
        let parts: Vec<&ListToken> =
            record.iter().filter(|token| token.is_text() || token.kind == TokenKind::Assign).collect();
        let field = |parts: &[&ListToken]| match parts {
            [key, colon, value] if colon.kind == TokenKind::Assign => Some((cell(key), cell(value))),
            _ => None,
        };
        let mut fields: Vec<(TextCell, TextCell)> = parts.chunks(3).map(field).collect::<Option<_>>()?;
        fields.sort_by(|(left, _), (right, _)| left.text.cmp(&right.text));
        let (keys, values): (TextRow, TextRow) = fields.into_iter().unzip();
        match rows.first() {
            None => rows.push(keys),
            Some(header) if header.iter().map(|key| &key.text).eq(keys.iter().map(|key| &key.text)) => {}
            Some(_) => return None,
        }
        rows.push(values);
    }
    Some(rows).filter(|rows| rows.len() > 2 && rows[0].len() > 1)
}
