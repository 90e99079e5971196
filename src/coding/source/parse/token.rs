//! Cuts a list of weights into words and punctuation.

use super::call;
use super::number::{is_fixed_space, is_grouped, is_numeric, narrow};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::name::split_quoted;
use crate::coding::source::{Fault, SourceError};

pub const ASSIGNS: [char; 4] = [':', '=', '：', '＝'];
const BRACKETS: [(char, char); 6] = [('[', ']'), ('{', '}'), ('(', ')'), ('［', '］'), ('｛', '｝'), ('（', '）')];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    Quoted,
    Assign,
    /// A comma with no space on either side, which may be a decimal one.
    TightComma,
    /// Any other comma, a semicolon, a tab, or a bracket where those separate.
    Separator,
}

/// What the brackets inside a list are taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    InWords,
    Separate,
}

#[derive(Clone)]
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

/// Whether `text` starts with a comment, and not with a symbol named `#` and its weight.
pub fn is_comment(text: &str) -> bool {
    ["# ", "// "].into_iter().find_map(|sign| text.strip_prefix(sign)).is_some_and(|rest| {
        let rest = rest.trim_start_matches(' ');
        !rest.starts_with(|next| ":=,;|\t".contains(narrow(next))) && !is_numeric(rest.lines().next().unwrap_or(""))
    })
}

pub fn is_bracketed(text: &str) -> bool {
    inside_brackets(text).is_some()
}

/// What is before the inside of `[…]`, `p = […];` or `array(…)`, and that inside.
fn inside_brackets(text: &str) -> Option<(&str, &str)> {
    let start = text.find(|character| BRACKETS.iter().any(|&(opening, _)| opening == character))?;
    let (label, rest) = (text[..start].trim(), text[start..].trim_end().trim_end_matches(';'));
    let &(opening, closing) = BRACKETS.iter().find(|(opening, _)| rest.starts_with(*opening))?;
    let inside = rest.strip_prefix(opening)?.strip_suffix(closing)?;

    let is_in_name =
        |character: char| character.is_alphabetic() || character.is_ascii_digit() || "_. \"".contains(character);
    let (variable, function) = label.split_once(ASSIGNS).or(label.split_once("<-")).unwrap_or(("", label));
    let is_name =
        |name: &str| name.chars().all(is_in_name) && !name.trim().starts_with(|first: char| first.is_ascii_digit());
    // `sun(0.4)` is a symbol and its weight.
    let is_call = is_name(variable) && is_name(function) && !function.trim().contains(' ') && !is_numeric(inside);
    ((label.is_empty() || is_call) && stays_open(inside, opening, closing))
        .then(|| (&text[..start + opening.len_utf8()], inside))
}

/// False for `a, 1), (b, 2`, whose outer brackets are not a pair.
fn stays_open(inside: &str, opening: char, closing: char) -> bool {
    let (mut depth, mut quote, mut characters) = (0_usize, None, inside.chars());
    while let Some(character) = characters.next() {
        match (quote, character) {
            (Some(_), '\\') => _ = characters.next(),
            (Some(open), _) => quote = quote.filter(|_| character != open),
            (None, '"' | '\'') => quote = Some(character),
            _ if character == opening => depth += 1,
            _ if character == closing && depth == 0 => return false,
            _ if character == closing => depth -= 1,
            _ => {}
        }
    }
    true
}

/// `text` starts on `line`.
pub fn tokens(text: &str, mut line: usize, brackets: Brackets) -> Result<Vec<Token>, SourceError> {
    const DEEPEST: usize = 4;
    let mut rest = text;
    for _ in 0..DEEPEST {
        let Some((before, inside)) = inside_brackets(rest) else { break };
        if let Some(function) = call::computing_function(before, inside) {
            return Err(Fault::Call(excerpt(function)).at(line));
        }
        (line, rest) = (line + before.matches('\n').count(), inside);
    }
    // Text from a web page may have no-break spaces and no others, and then they separate.
    let has_groups = rest.trim().contains([' ', '\t', '\n', ',', ';', ':', '=']);

    let mut tokens: Vec<Token> = Vec::new();
    let mut space = Some(' ');
    while let Some(first) = rest.chars().next() {
        if tokens.len() > limits::SOURCE_CELLS {
            return Err(Fault::TooManySymbols.into());
        }
        let after_first = &rest[first.len_utf8()..];
        let beside_space = space.is_some() || after_first.starts_with(char::is_whitespace);
        let (kind, text, after) = if let Some(quoted) = split_quoted(rest) {
            let (inside, after) = quoted.map_err(|()| Fault::UnclosedQuote(excerpt(rest.trim_end())).at(line))?;
            (Kind::Quoted, inside, after)
        } else if let Some(kind) = punctuation(first, beside_space, brackets) {
            (kind, first.to_string(), rest.strip_prefix("=>").unwrap_or(after_first))
        } else if first.is_whitespace() {
            line += usize::from(first == '\n');
            (rest, space) = (after_first, Some(first));
            continue;
        } else if space.is_some() && starts_comment(rest) && !goes_on_with_pairs(rest, tokens.last(), line) {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
            continue;
        } else {
            let ends_word = |next: char| next.is_whitespace() || punctuation(next, false, brackets).is_some();
            let (word, after) = rest.split_at(event_end(rest).or_else(|| rest.find(ends_word)).unwrap_or(rest.len()));
            (Kind::Word, word.to_owned(), after)
        };
        let may_join = kind == Kind::Word && !after.trim_start_matches(' ').starts_with(ASSIGNS);
        let group_mark = space.filter(|&space| has_groups && is_fixed_space(space));
        match tokens.last_mut().filter(|last| may_join && last.kind == Kind::Word) {
            Some(last) if continues(&last.text, &text) => last.text.push_str(&text),
            Some(last) if group_mark.is_some() && is_next_group(&last.text, &text) => last.text.extend([" ", &text]),
            _ => tokens.push(Token { kind, text, line }),
        }
        line += rest[..rest.len() - after.len()].matches('\n').count();
        (rest, space) = (after, None);
    }
    Ok(tokens)
}

/// Looks only a little way ahead, as one long line may hold many signs.
fn starts_comment(rest: &str) -> bool {
    rest.starts_with(['#', '/']) && is_comment(&rest[..rest.floor_char_boundary(limits::NAME_CHARACTERS)])
}

/// Whether `rest` is like the `# 3, a 2` in `t 4, # 3, a 2`, where the sign is a symbol.
fn goes_on_with_pairs(rest: &str, last: Option<&Token>, line: usize) -> bool {
    let near = rest[..rest.floor_char_boundary(limits::NAME_CHARACTERS)].lines().next().unwrap_or_default();
    let words: Vec<&str> = near.split([' ', ',', ';']).filter(|word| !word.is_empty()).take(4).collect();
    last.is_some_and(|last| last.line == line)
        && matches!(words[..], ["#", weight, name, next] if is_numeric(weight) && !is_numeric(name) && is_numeric(next))
}

fn punctuation(character: char, beside_space: bool, brackets: Brackets) -> Option<Kind> {
    match narrow(character) {
        ':' | '=' => Some(Kind::Assign),
        ',' if !beside_space => Some(Kind::TightComma),
        ',' | ';' | '、' | '､' | '\t' => Some(Kind::Separator),
        '(' | ')' | '[' | ']' | '{' | '}' if brackets == Brackets::Separate => Some(Kind::Separator),
        _ => None,
    }
}

/// What follows the opening of `P(…)`.
fn after_event_start(text: &str) -> Option<&str> {
    ["Pr", "P", "p", "Ｐ", "ｐ"].into_iter().find_map(|function| text.strip_prefix(function)?.strip_prefix(['(', '（']))
}

/// The length of a `P(X = a)` that is given a value.
fn event_end(text: &str) -> Option<usize> {
    let inside = after_event_start(text)?;
    let (at, bracket) =
        inside.char_indices().take(limits::NAME_CHARACTERS).find(|(_, next)| "()）\n".contains(*next))?;
    let after = &inside[at + bracket.len_utf8()..];
    (narrow(bracket) == ')' && after.trim_start_matches(' ').starts_with(ASSIGNS)).then_some(text.len() - after.len())
}

/// `P(a)`, `P("a")` and `P(X = a)` name a.
pub fn name_in(word: &str) -> String {
    let Some(event) = after_event_start(word).and_then(|rest| rest.strip_suffix([')', '）'])) else {
        return word.to_owned();
    };
    let is_variable = |name: &str| !name.is_empty() && name.chars().all(char::is_alphanumeric);
    let value = event.split_once(['=', '＝']).filter(|(variable, _)| is_variable(variable.trim()));
    let name = value.map_or(event, |(_, value)| value).trim();
    match split_quoted(name) {
        Some(Ok((inside, ""))) => inside,
        _ => name.to_owned(),
    }
}

/// Whether `word` is the rest of a number with spaces in it, as in `1 / 3` and `40 %`.
fn continues(last: &str, word: &str) -> bool {
    word.starts_with(['/', '%', '／', '％']) || last.ends_with(['/', '／'])
}

pub fn is_next_group(last: &str, word: &str) -> bool {
    last.len() < 2 * limits::WEIGHT_DIGITS && is_grouped(&format!("{last} {}", word.split('.').next().unwrap_or(word)))
}
