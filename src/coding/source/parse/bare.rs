//! Reads weights that have no names, such as `0.4 0.6`, and names them a, b, c, ….
//!
//! The difficulty is that a comma or a space may either separate two weights or stand inside one. `1,200` may be one
//! weight or two, and so may `12 400`. The user is asked unless the rest of the list settles it.

use super::entry::RawEntry;
use super::number::{half_width, has_thousands_marks, is_numeric, is_whole, starts_with_digit};
use super::state::{ParseAnswer, ParseState, preview_of};
use super::token::{ListToken, TokenKind, is_next_group};
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::{Fault, SourceError, excerpt};
use crate::coding::source::name;

/// Reads the tokens as a list of weights.
pub fn entries(tokens: &[ListToken], state: &mut ParseState) -> Result<Vec<RawEntry>, SourceError> {
    check_gaps(tokens)?;
    let regrouped = settle_spaces(tokens, state)?;
    let tokens = regrouped.as_deref().unwrap_or(tokens);
    // A *run* is one or more numbers that are joined by tight commas, such as `0,4` or `4,3,2`.
    let mut runs: Vec<Vec<&ListToken>> = Vec::new();
    for (index, token) in tokens.iter().enumerate().filter(|(_, token)| token.is_text()) {
        match runs.last_mut() {
            Some(run)
                if index > 1 && tokens[index - 1].kind == TokenKind::TightComma && tokens[index - 2].is_text() =>
            {
                run.push(token);
            }
            _ => runs.push(vec![token]),
        }
    }
    let has_firm_separator = tokens.iter().any(|token| matches!(token.text.as_str(), ";" | "；" | "\t"));
    let weights: Vec<(String, usize)> = match classify_commas(&runs, has_firm_separator) {
        Commas::Inside => runs.iter().map(|run| (joined(run.iter().copied(), ","), run[0].line)).collect(),
        Commas::Between => runs.iter().flatten().map(|token| (token.text.clone(), token.line)).collect(),
        Commas::Doubtful(run) => settle_commas(&runs, run, state)?,
    };
    let entry = |(index, (weight, line))| RawEntry { name: name::automatic(index), weight, line: Some(line) };
    Ok(weights.into_iter().enumerate().map(entry).collect())
}

/// Refuses `0.4,,0.1`, where a weight is missing and the later ones would get the wrong names. Extra commas at the
/// end of a line are allowed, and so are doubled tabs, which may only align it.
fn check_gaps(tokens: &[ListToken]) -> Result<(), SourceError> {
    let is_delimiter = |token: &ListToken| {
        !token.is_text() && token.text.contains(|sign| matches!(half_width(sign), ',' | ';' | '、'))
    };
    for line in tokens.chunk_by(|first, second| first.line == second.line) {
        let end = line.iter().rposition(ListToken::is_text).unwrap_or(0);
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

fn joined<'list>(tokens: impl IntoIterator<Item = &'list ListToken>, between: &str) -> String {
    tokens.into_iter().map(|token| token.text.as_str()).collect::<Vec<_>>().join(between)
}

/// Asks whether the spaces in `12 400; 1 300; 250` or `1 000 2 000` separate thousands. If they do, returns the
/// tokens with each number joined into one.
fn settle_spaces(tokens: &[ListToken], state: &mut ParseState) -> Result<Option<Vec<ListToken>>, SourceError> {
    // A part is the words between two separators, on one line.
    let parts: Vec<&[ListToken]> = tokens
        .split(|token| !token.is_text())
        .flat_map(|part| part.chunk_by(|first, second| first.line == second.line))
        .collect();
    let is_one_number = |part: &&[ListToken]| part.len() == 1 || has_thousands_marks(&joined(*part, " "));
    // There is doubt if every part could be one number, or if a group of digits starts with a zero, as `000` does.
    let could_all_be_numbers = parts.len() > 1 && parts.iter().all(is_one_number);
    let spaced = if could_all_be_numbers { parts.iter().copied().find(|part| part.len() > 1) } else { None };
    let has_leading_zero = |pair: &&[ListToken]| pair[1].text.starts_with('0') && is_one_number(pair);
    let doubtful = spaced.or_else(|| parts.iter().flat_map(|part| part.windows(2)).find(has_leading_zero));
    let Some(part) = doubtful else { return Ok(None) };
    let text = joined(part, " ");
    let answers = vec![
        ParseAnswer::new(SourceReading::Thousands, &text, &joined(part, "")),
        ParseAnswer::new(SourceReading::Separate, &text, &preview_of(part.iter().map(|token| token.text.as_str()))),
    ];
    let taken = state.ask(answers, None).ok_or_else(|| Fault::AmbiguousSpace(excerpt(&text)).at(part[0].line))?;
    if taken == SourceReading::Separate {
        return Ok(None);
    }
    let mut regrouped: Vec<ListToken> = Vec::new();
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
    /// They could be either. This is the first run that shows the doubt.
    Doubtful(&'run [&'run ListToken]),
}

/// Asks what the commas in the `doubtful` run mean, and reads every run in that way. Returns the weights and their
/// lines.
fn settle_commas(
    runs: &[Vec<&ListToken>],
    doubtful: &[&ListToken],
    state: &mut ParseState,
) -> Result<Vec<(String, usize)>, SourceError> {
    let text = joined(doubtful.iter().copied(), ",");
    let answer = |reading: SourceReading| {
        let weights = weights_in(doubtful, reading);
        let is_possible = match reading {
            SourceReading::Decimal => runs.iter().all(|run| run.len() == 1 || run.chunks(2).all(could_be_decimal)),
            SourceReading::Thousands => weights.len() < doubtful.len(),
            _ => true,
        };
        is_possible.then(|| ParseAnswer::new(reading, &text, &preview_of(weights.iter().map(String::as_str))))
    };
    let answers = [SourceReading::Thousands, SourceReading::Decimal, SourceReading::Separate]
        .into_iter()
        .filter_map(answer)
        .collect();
    let taken = state.ask(answers, None).ok_or_else(|| Fault::AmbiguousComma(excerpt(&text)).at(doubtful[0].line))?;
    Ok(runs.iter().flat_map(|run| weights_in(run, taken).into_iter().map(|weight| (weight, run[0].line))).collect())
}

/// The weights that a run stands for under a reading. `1,200` gives `1200`, or `1.200`, or `1` and `200`.
fn weights_in(run: &[&ListToken], reading: SourceReading) -> Vec<String> {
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

/// Whether the run could be one number with a decimal comma, as `0,4` could.
fn could_be_decimal(run: &[&ListToken]) -> bool {
    let is_whole_part = |text: &str| is_whole(text.trim_start_matches(['-', '−', '+'])) || has_thousands_marks(text);
    matches!(run, [whole, fraction] if is_whole_part(&whole.text)
        && starts_with_digit(&fraction.text) && !fraction.text.contains(['.', '．', '/']))
}

/// Works out what the tight commas mean. `has_firm_separator` says that the list has a semicolon or a tab, so that it
/// does not need commas to separate its weights.
fn classify_commas<'run>(runs: &'run [Vec<&'run ListToken>], has_firm_separator: bool) -> Commas<'run> {
    let is_zero = |token: &ListToken| token.text.chars().map(half_width).eq(['0']);
    let text = |run: &[&ListToken]| joined(run.iter().copied(), ",");
    let could_be_one =
        |run: &[&ListToken]| could_be_decimal(run) || text(run).split('.').next().is_some_and(has_thousands_marks);
    let with_commas: Vec<&[&ListToken]> = runs.iter().map(Vec::as_slice).filter(|run| run.len() > 1).collect();

    if runs.len() > 1 && !with_commas.is_empty() && with_commas.iter().all(|run| could_be_decimal(run)) {
        // A whole part of 0, as in `0,4`, or a percent sign, as in `12,5%`, shows that the commas are decimal.
        let is_certain =
            has_firm_separator || with_commas.iter().any(|run| is_zero(run[0]) || run[1].text.ends_with(['%', '％']));
        return if is_certain { Commas::Inside } else { Commas::Doubtful(with_commas[0]) };
    }
    for run in with_commas {
        // Commas usually separate weights, but they may not in `0,4,0,6` or `1,000,2,000`.
        let all_decimals = run.chunks(2).all(|pair| could_be_decimal(pair) && is_zero(pair[0]));
        let has_digit_group =
            run[1..].iter().any(|token| token.text.len() > 1 && token.text.starts_with('0') && is_whole(&token.text));
        if all_decimals || has_digit_group || (runs.len() > 1 && could_be_one(run)) {
            return Commas::Doubtful(run);
        }
    }
    Commas::Between
}
