//! Weights with no names, where a comma or a space may either separate two of them or stand inside one.

use super::Written;
use super::number::{is_grouped, is_numeric, is_whole, narrow, starts_with_digit};
use super::reader::{Answer, Reader, first_few};
use super::token::{Kind, Token, is_next_group};
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, SourceError, SourceReading, name};

pub fn entries(tokens: &[Token], reader: &mut Reader) -> Result<Vec<Written>, SourceError> {
    check_gaps(tokens)?;
    let regrouped = settle_spaces(tokens, reader)?;
    let tokens = regrouped.as_deref().unwrap_or(tokens);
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
    let weights: Vec<(String, usize)> = match commas(&runs, has_firm_separator) {
        Commas::Inside => runs.iter().map(|run| (joined(run.iter().copied(), ","), run[0].line)).collect(),
        Commas::Between => runs.iter().flatten().map(|token| (token.text.clone(), token.line)).collect(),
        Commas::Doubtful(run) => settle_commas(&runs, run, reader)?,
    };
    let entry = |(index, (weight, line))| Written { name: name::automatic(index), weight, line: Some(line) };
    Ok(weights.into_iter().enumerate().map(entry).collect())
}

/// Refuses `0.4,,0.1`, where a weight is lost and the later ones would take the wrong names.
/// Commas may trail a line, and tabs may be doubled to align it.
fn check_gaps(tokens: &[Token]) -> Result<(), SourceError> {
    let is_delimiter =
        |token: &Token| !token.is_text() && token.text.contains(|sign| matches!(narrow(sign), ',' | ';' | '、'));
    for line in tokens.chunk_by(|first, second| first.line == second.line) {
        let end = line.iter().rposition(Token::is_text).unwrap_or(0);
        for window in line[..end].windows(3) {
            if let [weight, first, second] = window
                && is_numeric(&weight.text)
                && is_delimiter(first)
                && is_delimiter(second)
                && first.text == second.text
            {
                return Err(Fault::EmptyCell(excerpt(&weight.text)).at(weight.line));
            }
        }
    }
    Ok(())
}

fn joined<'list>(tokens: impl IntoIterator<Item = &'list Token>, between: &str) -> String {
    tokens.into_iter().map(|token| token.text.as_str()).collect::<Vec<_>>().join(between)
}

/// Asks about `12 400; 1 300; 250` and `1 000 2 000`. If their spaces separate thousands, these are the new tokens.
fn settle_spaces(tokens: &[Token], reader: &mut Reader) -> Result<Option<Vec<Token>>, SourceError> {
    let parts: Vec<&[Token]> = tokens
        .split(|token| !token.is_text())
        .flat_map(|part| part.chunk_by(|first, second| first.line == second.line))
        .collect();
    let is_one_number = |part: &&[Token]| part.len() == 1 || is_grouped(&joined(*part, " "));
    let spaced = parts.iter().copied().find(|part| part.len() > 1);
    let with_zeros = |pair: &&[Token]| pair[1].text.starts_with('0') && is_one_number(pair);
    let doubtful = spaced
        .filter(|_| parts.len() > 1 && parts.iter().all(is_one_number))
        .or_else(|| parts.iter().flat_map(|part| part.windows(2)).find(with_zeros));
    let Some(part) = doubtful else { return Ok(None) };
    let text = joined(part, " ");
    let answers = vec![
        Answer::new(SourceReading::Thousands, &text, &joined(part, "")),
        Answer::new(SourceReading::Separate, &text, &first_few(part.iter().map(|token| token.text.as_str()))),
    ];
    let taken = reader.ask(answers, None).ok_or_else(|| Fault::AmbiguousSpace(excerpt(&text)).at(part[0].line))?;
    if taken == SourceReading::Separate {
        return Ok(None);
    }
    let mut regrouped: Vec<Token> = Vec::new();
    for token in tokens {
        match regrouped.last_mut().filter(|last| last.line == token.line && is_next_group(&last.text, &token.text)) {
            Some(last) => last.text.extend([" ", &token.text]),
            None => regrouped.push(token.clone()),
        }
    }
    Ok(Some(regrouped))
}

/// Where the tight commas stand: inside weights or between them.
enum Commas<'run> {
    Inside,
    Between,
    /// With the first run that could be read in either way.
    Doubtful(&'run [&'run Token]),
}

/// The weights and their lines, as the user reads the `doubtful` run.
fn settle_commas(
    runs: &[Vec<&Token>],
    doubtful: &[&Token],
    reader: &mut Reader,
) -> Result<Vec<(String, usize)>, SourceError> {
    let text = joined(doubtful.iter().copied(), ",");
    let answer = |reading: SourceReading| {
        let weights = weights_in(doubtful, reading);
        let is_possible = match reading {
            SourceReading::Decimal => runs.iter().all(|run| run.len() == 1 || run.chunks(2).all(could_be_decimal)),
            SourceReading::Thousands => weights.len() < doubtful.len(),
            _ => true,
        };
        is_possible.then(|| Answer::new(reading, &text, &first_few(weights.iter().map(String::as_str))))
    };
    let answers = [SourceReading::Thousands, SourceReading::Decimal, SourceReading::Separate]
        .into_iter()
        .filter_map(answer)
        .collect();
    let taken = reader.ask(answers, None).ok_or_else(|| Fault::AmbiguousComma(excerpt(&text)).at(doubtful[0].line))?;
    Ok(runs.iter().flat_map(|run| weights_in(run, taken).into_iter().map(|weight| (weight, run[0].line))).collect())
}

fn weights_in(run: &[&Token], reading: SourceReading) -> Vec<String> {
    match reading {
        SourceReading::Decimal => run.chunks(2).map(|pair| joined(pair.iter().copied(), ".")).collect(),
        SourceReading::Thousands => {
            let mut weights: Vec<String> = Vec::new();
            for token in run {
                match weights.last_mut().filter(|last| is_next_group(last, &token.text)) {
                    Some(last) => last.extend([" ", &token.text]),
                    None => weights.push(token.text.clone()),
                }
            }
            weights.iter().map(|weight| weight.replace(' ', "")).collect()
        }
        _ => run.iter().map(|token| token.text.clone()).collect(),
    }
}

fn could_be_decimal(run: &[&Token]) -> bool {
    let is_whole_part = |text: &str| is_whole(text.trim_start_matches(['-', '−', '+'])) || is_grouped(text);
    matches!(run, [whole, fraction] if is_whole_part(&whole.text)
        && starts_with_digit(&fraction.text) && !fraction.text.contains(['.', '．', '/']))
}

fn commas<'run>(runs: &'run [Vec<&'run Token>], has_firm_separator: bool) -> Commas<'run> {
    let is_zero = |token: &Token| token.text.chars().map(narrow).eq(['0']);
    let text = |run: &[&Token]| joined(run.iter().copied(), ",");
    let could_be_one = |run: &[&Token]| could_be_decimal(run) || text(run).split('.').next().is_some_and(is_grouped);
    let with_commas: Vec<&[&Token]> = runs.iter().map(Vec::as_slice).filter(|run| run.len() > 1).collect();

    if runs.len() > 1 && !with_commas.is_empty() && with_commas.iter().all(|run| could_be_decimal(run)) {
        let is_certain =
            has_firm_separator || with_commas.iter().any(|run| is_zero(run[0]) || run[1].text.ends_with(['%', '％']));
        return if is_certain { Commas::Inside } else { Commas::Doubtful(with_commas[0]) };
    }
    for run in with_commas {
        // As in 0,4,0,6 and 1,000,2,000.
        let all_decimals = run.chunks(2).all(|pair| could_be_decimal(pair) && is_zero(pair[0]));
        let has_digit_group =
            run[1..].iter().any(|token| token.text.len() > 1 && token.text.starts_with('0') && is_whole(&token.text));
        if all_decimals || has_digit_group || (runs.len() > 1 && could_be_one(run)) {
            return Commas::Doubtful(run);
        }
    }
    Commas::Between
}
