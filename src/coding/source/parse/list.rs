//! Named weights (`a:0.4 b:0.6`) and bare ones (`0.4 0.6`).

use super::Entry;
use super::number::{self, is_whole, narrow};
use super::token::{Kind, Token, tokens};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, SourceError, name};

pub fn entries(text: &str) -> Result<Vec<Entry>, SourceError> {
    let tokens = tokens(text)?;
    if tokens.iter().filter(|token| token.is_text()).count() > 3 * limits::SYMBOLS {
        return Err(Fault::TooManySymbols { limit: limits::SYMBOLS }.into());
    }
    if tokens.iter().any(|token| token.kind == Kind::Assign) { named(&tokens) } else { bare(&tokens) }
}

fn entry(name: String, weight: &str, line: usize) -> Result<Entry, SourceError> {
    Ok(Entry { name, weight: number::weight(weight).map_err(|fault| fault.at(line))?, line: Some(line) })
}

fn named(mut rest: &[Token]) -> Result<Vec<Entry>, SourceError> {
    let is_name = |tokens: &[Token]| tokens.get(1).is_some_and(|next| next.kind == Kind::Assign);
    let mut entries = Vec::new();
    while let Some(first) = rest.first() {
        if matches!(first.kind, Kind::Separator | Kind::TightComma) {
            rest = &rest[1..];
            continue;
        }
        if first.kind == Kind::Assign || (!is_name(rest) && number::is_numeric(&first.text)) {
            return Err(Fault::MissingName(excerpt(&first.text)).at(first.line));
        }
        let missing_weight = || Fault::MissingWeight(excerpt(&first.text)).at(first.line);
        if !is_name(rest) {
            return Err(missing_weight());
        }
        rest = &rest[2..];
        while rest.first().is_some_and(|token| token.text == "\t") {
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
            weight.push(',');
            weight.push_str(&digits.text);
            rest = &rest[2..];
        }
        entries.push(entry(name_in(first), &weight, first.line)?);
    }
    Ok(entries)
}

/// `P(a)` names a.
fn name_in(token: &Token) -> String {
    let argument =
        |function: &str| token.text.strip_prefix(function)?.strip_prefix(['(', '（'])?.strip_suffix([')', '）']);
    let inside = ["P", "p", "Pr"].into_iter().find_map(argument).filter(|_| token.kind == Kind::Word);
    inside.unwrap_or(&token.text).to_owned()
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|character| narrow(character).is_ascii_digit())
}

fn bare(tokens: &[Token]) -> Result<Vec<Entry>, SourceError> {
    // A run is numbers joined by tight commas: `0,4` or `4,3,2`.
    let mut runs: Vec<Vec<&Token>> = Vec::new();
    for (index, token) in tokens.iter().enumerate().filter(|(_, token)| token.is_text()) {
        match runs.last_mut() {
            Some(run) if index > 1 && tokens[index - 1].kind == Kind::TightComma && tokens[index - 2].is_text() => {
                run.push(token);
            }
            _ => runs.push(vec![token]),
        }
    }
    let has_firm_separator = tokens.iter().any(|token| matches!(token.text.as_str(), ";" | "；" | "\t"));
    let weights: Vec<(String, usize)> = if has_decimal_commas(&runs, has_firm_separator)? {
        runs.iter().map(|run| (joined(run), run[0].line)).collect()
    } else {
        runs.iter().flatten().map(|token| (token.text.clone(), token.line)).collect()
    };
    weights.iter().enumerate().map(|(index, (weight, line))| entry(name::automatic(index), weight, *line)).collect()
}

fn joined(run: &[&Token]) -> String {
    run.iter().map(|token| token.text.as_str()).collect::<Vec<_>>().join(",")
}

fn has_decimal_commas(runs: &[Vec<&Token>], has_firm_separator: bool) -> Result<bool, SourceError> {
    let is_zero = |token: &Token| token.text.chars().map(narrow).eq(['0']);
    let could_be_decimal = |run: &[&Token]| {
        matches!(run, [whole, fraction] if is_whole(whole.text.trim_start_matches(['-', '−', '+']))
            && starts_with_digit(&fraction.text) && !fraction.text.contains(['.', '．', '/']))
    };
    let ambiguous = |run: &[&Token]| Err(Fault::AmbiguousComma(excerpt(&joined(run))).at(run[0].line));
    let with_commas: Vec<&[&Token]> = runs.iter().map(Vec::as_slice).filter(|run| run.len() > 1).collect();

    if runs.len() > 1 && !with_commas.is_empty() && with_commas.iter().all(|run| could_be_decimal(run)) {
        let is_certain =
            has_firm_separator || with_commas.iter().any(|run| is_zero(run[0]) || run[1].text.ends_with(['%', '％']));
        return if is_certain { Ok(true) } else { ambiguous(with_commas[0]) };
    }
    for run in with_commas {
        // As in 0,4,0,6 and 1,000,2,000.
        let all_decimals = run.chunks(2).all(|pair| could_be_decimal(pair) && is_zero(pair[0]));
        let has_digit_group =
            run[1..].iter().any(|token| token.text.len() > 1 && token.text.starts_with('0') && is_whole(&token.text));
        if all_decimals || has_digit_group || (runs.len() > 1 && could_be_decimal(run)) {
            return ambiguous(run);
        }
    }
    Ok(false)
}
