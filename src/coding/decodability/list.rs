//! Reads a code that is written as a list: `0 01 11`, `C = {0, 01, 11}`, `a:0 b:01`, `a ↦ 0, b ↦ 01` or `a 0, b 01`.

use super::entries::{NamedWords, WordsError, looks_like_word};
use super::table;
use crate::coding::code::Radix;
use crate::coding::limits;
use crate::coding::source::parse::number::{half_width, is_whole};
use crate::coding::source::{automatic, excerpt, split_quoted};
use crate::coding::typing::{is_among, is_empty_word, split_plain, with_colons};

/// A piece of a list of codewords.
enum CodeToken {
    Text(String),
    /// The colon or equals sign between a name and its codeword.
    Assign,
}

/// Reads a list in any of these forms.
pub fn entries(text: &str, radix: Radix) -> Result<NamedWords, WordsError> {
    use CodeToken::{Assign, Text};

    let text = with_colons(text);
    let text = without_label(&text);
    let tokens = tokens(two_columns(text).as_deref().unwrap_or(text))?;
    if let Some(pairs) = paired(text, &tokens, radix) {
        return Ok(pairs);
    }
    let is_named = tokens.iter().any(|token| matches!(token, Assign));
    let mut entries = Vec::new();
    let mut rest = tokens.as_slice();
    loop {
        match rest {
            [] => return Ok(entries),
            [Text(word), after @ ..] if !is_named => {
                entries.push((automatic(entries.len()), word.clone()));
                rest = after;
            }
            // In `a: b:1`, the text after the first colon is the next name.
            [Text(_), Assign, Text(_), Assign, ..] => return Err(WordsError::EmptyWord),
            [Text(name), Assign, Text(word), after @ ..] if !name.is_empty() => {
                entries.push((name.clone(), word.clone()));
                rest = after;
            }
            [Text(_), Assign, Text(word), ..] | [Assign, Text(word), ..] => {
                return Err(WordsError::MissingName(excerpt(word)));
            }
            [Text(_), Assign, ..] | [Assign, ..] => return Err(WordsError::EmptyWord),
            [Text(word), ..] => return Err(WordsError::MissingName(excerpt(word))),
        }
    }
}

/// Cuts a list into names, codewords and the signs between them. Commas, spaces and brackets are dropped.
fn tokens(text: &str) -> Result<Vec<CodeToken>, WordsError> {
    let is_assignment = |character: char| is_among(":=", character);
    // Round brackets may belong to a name, as in `c(a) = 0`.
    let gaps = if text.contains(is_assignment) { ",;{}[]、\u{feff}" } else { ",;{}[]()、\u{feff}" };
    let is_gap = |character: char| character.is_whitespace() || is_among(gaps, character);
    let mut tokens = Vec::new();
    let mut rest = text.trim_start_matches(is_gap);
    while !rest.is_empty() {
        if tokens.len() > 3 * limits::TYPED_WORDS {
            return Err(WordsError::TooLarge);
        }
        let (token, after) = if let Some(after) = rest.strip_prefix(is_assignment) {
            (CodeToken::Assign, after)
        } else if let Some(quoted) = split_quoted(rest) {
            let (inside, after) = quoted.map_err(|()| WordsError::UnclosedQuote(excerpt(rest)))?;
            (CodeToken::Text(inside), after)
        } else {
            let (plain, after) = split_plain(rest, |next| is_gap(next) || is_assignment(next));
            (CodeToken::Text(plain.to_owned()), after)
        };
        tokens.push(token);
        rest = after.trim_start_matches(is_gap);
    }
    Ok(tokens)
}

/// Rewrites two columns from a spreadsheet as lines of `name:word`. Empty columns round them are left out.
fn two_columns(text: &str) -> Option<String> {
    let entry = |row: &str| {
        let row = [row, row.trim()].into_iter().find(|row| row.matches('\t').count() == 1)?;
        Some(row.replace('\t', ":"))
    };
    let entries: Vec<String> = text.lines().filter(|line| !line.trim().is_empty()).map(entry).collect::<Option<_>>()?;
    (entries.len() > 1).then(|| entries.join("\n"))
}

/// Takes the label off `C = {0, 01}` or `code: 0, 01`. The `a` in `a:0 01` is a symbol's name, so it stays.
fn without_label(text: &str) -> &str {
    let Some((label, list)) = text.split_once([':', '=', '：', '＝']) else { return text };
    let (label, list) = (label.trim(), list.trim());
    let is_name = !label.is_empty() && label.chars().all(|next| next.is_alphanumeric() || "_ ".contains(next));
    let is_bracketed = list.starts_with(|first| is_among("{[(", first));
    let is_bare = !list.contains([':', '=', '：', '＝']) && list.contains([' ', ',', '、', '，']);
    let is_one_list = is_bracketed && list.matches(['{', '｛']).count() < 2;
    if is_name && (is_one_list || (is_bare && (label == "C" || table::is_codewords_heading(label)))) {
        list
    } else {
        text
    }
}

/// Reads names and codewords that alternate, as in `a 0, b 10`. Above radix 10 a letter may be a codeword, so commas
/// or line ends must then show the pairs.
fn paired(text: &str, tokens: &[CodeToken], radix: Radix) -> Option<NamedWords> {
    let pair = |pair: &[CodeToken]| match pair {
        [CodeToken::Text(name), CodeToken::Text(word)] => Some((name.clone(), word.clone())),
        [CodeToken::Text(name)] => Some((name.clone(), String::new())),
        _ => None,
    };
    let pairs: NamedWords = tokens.chunks(2).map(pair).collect::<Option<_>>()?;
    let is_named =
        |(name, word): &&(String, String)| !looks_like_word(name) && !is_empty_word(name) && looks_like_word(word);
    let is_digits = |text: &str| text.chars().all(|digit| radix.digit(half_width(digit)).is_some());
    let is_set_apart = || {
        let mut parts = text.split([',', ';', '\n', '、', '，']).filter(|part| !part.trim().is_empty());
        pairs.len() > 1
            && pairs.iter().all(|(name, word)| name.chars().all(char::is_alphabetic) && is_whole(word))
            && parts.all(|part| part.split_whitespace().count() == 2)
    };
    let may_be_words = pairs.iter().all(|(name, _)| is_digits(name));
    (2 * pairs.iter().filter(is_named).count() > pairs.len() && (!may_be_words || is_set_apart())).then_some(pairs)
}
