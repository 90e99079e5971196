//! Cuts a list of weights into words and punctuation.

use super::number::narrow;
use crate::coding::source::error::excerpt;
use crate::coding::source::name::split_quoted;
use crate::coding::source::{Fault, SourceError};

pub const ASSIGNS: [char; 4] = [':', '=', '：', '＝'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    Quoted,
    Assign,
    /// A comma with no space on either side, which may be a decimal one.
    TightComma,
    /// Any other comma, a semicolon or a tab.
    Separator,
}

pub struct Token {
    pub kind: Kind,
    pub text: String,
    pub line: usize,
}

impl Token {
    pub fn is_text(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Quoted)
    }
}

pub fn inside_brackets(text: &str) -> Option<&str> {
    let pairs = [('[', ']'), ('{', '}'), ('(', ')'), ('［', '］'), ('｛', '｝'), ('（', '）')];
    pairs.into_iter().find_map(|(opening, closing)| text.trim().strip_prefix(opening)?.strip_suffix(closing))
}

pub fn tokens(text: &str) -> Result<Vec<Token>, SourceError> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = inside_brackets(text).unwrap_or(text);
    let mut line = 1;
    let mut after_space = true;
    while let Some(first) = rest.chars().next() {
        let after_first = &rest[first.len_utf8()..];
        let (kind, text, after) = if let Some(quoted) = split_quoted(rest) {
            let (inside, after) = quoted.map_err(|()| Fault::UnclosedQuote(excerpt(rest)).at(line))?;
            (Kind::Quoted, inside, after)
        } else if let Some(kind) = punctuation(first, after_space || after_first.starts_with(char::is_whitespace)) {
            (kind, first.to_string(), after_first)
        } else if first.is_whitespace() {
            line += usize::from(first == '\n');
            (rest, after_space) = (after_first, true);
            continue;
        } else {
            let end = rest.find(|next: char| next.is_whitespace() || punctuation(next, false).is_some());
            let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
            (Kind::Word, word.to_owned(), after)
        };
        match tokens.last_mut() {
            Some(last) if kind == Kind::Word && continues(last, &text, after) => last.text.push_str(&text),
            _ => tokens.push(Token { kind, text, line }),
        }
        (rest, after_space) = (after, false);
    }
    Ok(tokens)
}

fn punctuation(character: char, beside_space: bool) -> Option<Kind> {
    match narrow(character) {
        ':' | '=' => Some(Kind::Assign),
        ',' if !beside_space => Some(Kind::TightComma),
        ',' | ';' | '、' | '､' | '\t' => Some(Kind::Separator),
        _ => None,
    }
}

/// Whether `word` is the rest of a number with spaces in it, as in `1 / 3` and `40 %`.
fn continues(last: &Token, word: &str, after: &str) -> bool {
    let is_a_name = after.trim_start().starts_with(ASSIGNS);
    let joins = word.starts_with(['/', '%', '／', '％']) || last.text.ends_with(['/', '／']);
    last.kind == Kind::Word && joins && !is_a_name
}
