//! A code as someone types it: `0 01 11`, `C = {0, 01, 11}`, `a:0 b:01 c:11`, `a ↦ 0, b ↦ 01` or a table.

use std::collections::HashSet;

use super::{labelled, spaced, table};
use crate::coding::code::Radix;
use crate::coding::limits;
use crate::coding::source::parse::number::{is_whole, narrow};
use crate::coding::source::{automatic, excerpt, quoted, split_quoted, visible};
use crate::coding::typing::{cited, is_among, is_empty_word, split_plain, unmarked, with_colons};

/// At least one word, and none empty. Words may repeat; names do not.
#[derive(Debug)]
pub struct WordList {
    pub radix: Radix,
    pub names: Vec<String>,
    pub words: Vec<Vec<u8>>,
}

/// Each `String` is the piece of the input that is at fault.
#[derive(Debug, PartialEq, Eq)]
pub enum WordsError {
    Empty,
    NotADigit {
        word: String,
        character: String,
        /// A radix in which every word could be read, if the words look as though they were meant for one.
        better_radix: Option<usize>,
    },
    /// The text could be any of these codes.
    SeveralReadings(Vec<Reading>),
    /// A line with a space in its word, or with two words.
    SplitWord(String),
    EmptyWord,
    MissingName(String),
    RepeatedName(String),
    UnclosedQuote(String),
    TooLarge,
}

/// Names and words, still as text.
pub type Entries = Vec<(String, String)>;

/// Names the words a, b, c, and so on.
pub fn unnamed(words: impl Iterator<Item = impl Into<String>>) -> Entries {
    words.enumerate().map(|(index, word)| (automatic(index), word.into())).collect()
}

#[derive(Debug, PartialEq, Eq)]
pub struct Reading {
    /// Of the column or the line that has the words.
    pub heading: Option<String>,
    pub entries: Entries,
}

impl Reading {
    /// How many are offered.
    pub const MOST: usize = 12;

    /// As `a:0 b:01`, which has no other reading.
    pub fn spell(&self) -> String {
        self.entries.iter().map(|(name, word)| format!("{}:{word}", quoted(name))).collect::<Vec<_>>().join(" ")
    }
}

enum Token {
    Text(String),
    /// What stands between a name and its word.
    Binder,
}

fn tokens(text: &str) -> Result<Vec<Token>, WordsError> {
    let is_binder = |character: char| is_among(":=", character);
    // Round brackets may belong to a name, as in `c(a) = 0`.
    let gaps = if text.contains(is_binder) { ",;{}[]、\u{feff}" } else { ",;{}[]()、\u{feff}" };
    let is_gap = |character: char| character.is_whitespace() || is_among(gaps, character);
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start_matches(is_gap));
    while !rest.is_empty() {
        if tokens.len() > 3 * limits::TYPED_WORDS {
            return Err(WordsError::TooLarge);
        }
        let (token, after) = if let Some(after) = rest.strip_prefix(is_binder) {
            (Token::Binder, after)
        } else if let Some(quoted) = split_quoted(rest) {
            let (inside, after) = quoted.map_err(|()| WordsError::UnclosedQuote(excerpt(rest)))?;
            (Token::Text(inside), after)
        } else {
            let (plain, after) = split_plain(rest, |next| is_gap(next) || is_binder(next));
            (Token::Text(plain.to_owned()), after)
        };
        tokens.push(token);
        rest = after.trim_start_matches(is_gap);
    }
    Ok(tokens)
}

/// Two columns from a spreadsheet, as `name:word`. Empty columns around them are left out.
fn two_columns(text: &str) -> Option<String> {
    let entry = |row: &str| {
        let row = [row, row.trim()].into_iter().find(|row| row.matches('\t').count() == 1)?;
        Some(row.replace('\t', ":"))
    };
    let entries: Vec<String> = text.lines().filter(|line| !line.trim().is_empty()).map(entry).collect::<Option<_>>()?;
    (entries.len() > 1).then(|| entries.join("\n"))
}

/// Whether the text is digits, or mostly digits with a slip among them. A name such as `s1` is not.
pub fn looks_like_word(text: &str) -> bool {
    text.starts_with(|first| narrow(first).is_ascii_digit()) && text.chars().all(char::is_alphanumeric)
}

/// The list in `C = {0, 01}` or `code: 0, 01`. In `a:0 01`, the first word is a name and not the code's.
fn without_label(text: &str) -> &str {
    let Some((label, list)) = text.split_once([':', '=', '：', '＝']) else { return text };
    let (label, list) = (label.trim(), list.trim());
    let is_name = !label.is_empty() && label.chars().all(|next| next.is_alphanumeric() || "_ ".contains(next));
    let is_bracketed = list.starts_with(|first| is_among("{[(", first));
    let is_bare = !list.contains([':', '=', '：', '＝']) && list.contains([' ', ',', '、', '，']);
    let is_one_list = is_bracketed && list.matches(['{', '｛']).count() < 2;
    if is_name && (is_one_list || (is_bare && (label == "C" || table::names_words(label)))) { list } else { text }
}

/// `a 0, b 10`. Above radix 10 a letter may be a word, so commas or line ends must then show the pairs.
fn paired(text: &str, tokens: &[Token], radix: Radix) -> Option<Entries> {
    let pair = |pair: &[Token]| match pair {
        [Token::Text(name), Token::Text(word)] => Some((name.clone(), word.clone())),
        [Token::Text(name)] => Some((name.clone(), String::new())),
        _ => None,
    };
    let pairs: Entries = tokens.chunks(2).map(pair).collect::<Option<_>>()?;
    let is_named =
        |(name, word): &&(String, String)| !looks_like_word(name) && !is_empty_word(name) && looks_like_word(word);
    let is_digits = |text: &str| text.chars().all(|digit| radix.digit(narrow(digit)).is_some());
    let is_set_apart = || {
        let mut parts = text.split([',', ';', '\n', '、', '，']).filter(|part| !part.trim().is_empty());
        pairs.len() > 1
            && pairs.iter().all(|(name, word)| name.chars().all(char::is_alphabetic) && is_whole(word))
            && parts.all(|part| part.split_whitespace().count() == 2)
    };
    let may_be_words = pairs.iter().all(|(name, _)| is_digits(name));
    (2 * pairs.iter().filter(is_named).count() > pairs.len() && (!may_be_words || is_set_apart())).then_some(pairs)
}

fn listed(text: &str, radix: Radix) -> Result<Entries, WordsError> {
    let text = with_colons(text);
    let text = without_label(&text);
    let tokens = tokens(two_columns(text).as_deref().unwrap_or(text))?;
    if let Some(pairs) = paired(text, &tokens, radix) {
        return Ok(pairs);
    }
    let is_named = tokens.iter().any(|token| matches!(token, Token::Binder));
    let (mut entries, mut rest) = (Vec::new(), tokens.as_slice());
    loop {
        let (name, word, used) = match rest {
            [] => return Ok(entries),
            [Token::Text(word), ..] if !is_named => (automatic(entries.len()), word, 1),
            [Token::Text(_), Token::Binder, Token::Text(_), Token::Binder, ..] => return Err(WordsError::EmptyWord),
            [Token::Text(name), Token::Binder, Token::Text(word), ..] if !name.is_empty() => (name.clone(), word, 3),
            [Token::Text(_), Token::Binder, Token::Text(word), ..] | [Token::Binder, Token::Text(word), ..] => {
                return Err(WordsError::MissingName(excerpt(word)));
            }
            [Token::Text(_), Token::Binder, ..] | [Token::Binder, ..] => return Err(WordsError::EmptyWord),
            [Token::Text(word), ..] => return Err(WordsError::MissingName(excerpt(word))),
        };
        entries.push((name, word.clone()));
        rest = &rest[used..];
    }
}

impl WordList {
    pub fn parse(text: &str, radix: Radix) -> Result<Self, WordsError> {
        let text = unmarked(text);
        // The readers further down say which limit a long text is past.
        let is_short = text.len() <= 4 * limits::TYPED_WORDS * limits::TYPED_WORD_DIGITS;
        if is_short && let Some(entries) = labelled::entries(&text).or_else(|| spaced::entries(&text)) {
            return Self::of(&entries?, radix);
        }
        // A table's header and its other columns are never words, so a text that reads as a list is one.
        listed(&text, radix).and_then(|entries| Self::of(&entries, radix)).or_else(|error| {
            let entries = table::entries(&text, radix).unwrap_or(Err(error))?;
            Self::of(&entries, radix)
        })
    }

    fn of(entries: &Entries, radix: Radix) -> Result<Self, WordsError> {
        let mut list = Self { radix, names: Vec::new(), words: Vec::new() };
        let mut seen = HashSet::new();
        for (name, word) in entries {
            if word.is_empty() || is_empty_word(word) {
                return Err(WordsError::EmptyWord);
            }
            if name.is_empty() {
                return Err(WordsError::MissingName(excerpt(word)));
            }
            if !seen.insert(name) {
                return Err(WordsError::RepeatedName(cited(name)));
            }
            let digit = |character: char| {
                radix.digit(narrow(character)).ok_or_else(|| WordsError::NotADigit {
                    word: excerpt(word),
                    character: visible(&character.to_string()),
                    better_radix: better_radix(entries),
                })
            };
            let digits: Vec<u8> = word.chars().map(digit).collect::<Result<_, _>>()?;
            if digits.len() > limits::TYPED_WORD_DIGITS || list.words.len() == limits::TYPED_WORDS {
                return Err(WordsError::TooLarge);
            }
            list.names.push(name.clone());
            list.words.push(digits);
        }
        if list.words.is_empty() { Err(WordsError::Empty) } else { Ok(list) }
    }
}

/// The least radix that has every digit. Letters among nothing but zeros and ones are names or slips, not digits.
fn better_radix(entries: &Entries) -> Option<usize> {
    let characters = entries.iter().flat_map(|(_, word)| word.chars());
    let digits: Vec<u8> = characters.map(|digit| Radix::GREATEST.digit(narrow(digit))).collect::<Option<_>>()?;
    let greatest = digits.iter().max().filter(|_| digits.iter().any(|digit| (2..10).contains(digit)))?;
    Some(usize::from(*greatest) + 1)
}
