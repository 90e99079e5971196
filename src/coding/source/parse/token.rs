//! Cuts a list of weights into words and punctuation.

use super::call;
use super::number::{half_width, has_thousands_marks, is_numeric, is_typographic_space};
use crate::coding::limits;
use crate::coding::source::error::{Fault, SourceError, excerpt};
use crate::coding::source::name::split_quoted;

/// The signs that stand between a name and its weight.
pub const ASSIGNMENT_SIGNS: [char; 4] = [':', '=', '：', '＝'];
const BRACKETS: [(char, char); 6] = [('[', ']'), ('{', '}'), ('(', ')'), ('［', '］'), ('｛', '｝'), ('（', '）')];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    /// The text inside a pair of quotes.
    Quoted,
    /// A colon or an equals sign.
    Assign,
    /// A comma with no space on either side. It may be inside a number, as in `0,4`.
    TightComma,
    /// Any other comma, a semicolon or a tab. With [`Brackets::Separate`], also a bracket.
    Separator,
}

/// How the brackets inside a list are cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    /// A bracket is part of a word, so `P(a)` is one token.
    InWords,
    /// A bracket is a separator, so `a(0.4)` is four tokens.
    Separate,
}

#[derive(Clone)]
pub struct ListToken {
    pub kind: TokenKind,
    pub text: String,
    pub line: usize,
}

impl ListToken {
    pub fn is_text(&self) -> bool {
        matches!(self.kind, TokenKind::Word | TokenKind::Quoted)
    }
}

/// Whether `text` starts with a comment, and not with a symbol named `#` and its weight.
pub fn is_comment(text: &str) -> bool {
    ["# ", "// "].into_iter().find_map(|sign| text.strip_prefix(sign)).is_some_and(|rest| {
        let rest = rest.trim_start_matches(' ');
        !rest.starts_with(|next| ":=,;|\t".contains(half_width(next))) && !is_numeric(rest.lines().next().unwrap_or(""))
    })
}

/// Whether the whole text is one list in brackets, which may have a label or a function's name before it.
pub fn is_bracketed(text: &str) -> bool {
    inside_brackets(text).is_some()
}

/// Splits `[…]`, `p = […];` or `array(…)` into the text up to and including the opening bracket, and the text inside.
fn inside_brackets(text: &str) -> Option<(&str, &str)> {
    let start = text.find(|character| BRACKETS.iter().any(|&(opening, _)| opening == character))?;
    let label = text[..start].trim();
    let rest = text[start..].trim_end().trim_end_matches(';');
    let &(opening, closing) = BRACKETS.iter().find(|(opening, _)| rest.starts_with(*opening))?;
    let inside = rest.strip_prefix(opening)?.strip_suffix(closing)?;

    let is_in_name =
        |character: char| character.is_alphabetic() || character.is_ascii_digit() || "_. \"".contains(character);
    let (variable, function) = label.split_once(ASSIGNMENT_SIGNS).or(label.split_once("<-")).unwrap_or(("", label));
    let is_name =
        |name: &str| name.chars().all(is_in_name) && !name.trim().starts_with(|first: char| first.is_ascii_digit());
    // `sun(0.4)` is a symbol and its weight.
    let is_call = is_name(variable) && is_name(function) && !function.trim().contains(' ') && !is_numeric(inside);
    ((label.is_empty() || is_call) && stays_open(inside, opening, closing))
        .then(|| (&text[..start + opening.len_utf8()], inside))
}

/// Whether the bracket before `inside` stays open to its end. In `(a, 1), (b, 2)`, the first bracket closes early, so
/// it is no pair with the last.
fn stays_open(inside: &str, opening: char, closing: char) -> bool {
    let mut depth = 0_usize;
    let mut open_quote = None;
    let mut characters = inside.chars();
    while let Some(character) = characters.next() {
        if let Some(quote) = open_quote {
            if character == '\\' {
                // The escaped character cannot close the quote.
                characters.next();
            } else if character == quote {
                open_quote = None;
            }
        } else if matches!(character, '"' | '\'') {
            open_quote = Some(character);
        } else if character == opening {
            depth += 1;
        } else if character == closing {
            if depth == 0 {
                return false;
            }
            depth -= 1;
        }
    }
    true
}

/// Cuts a list into tokens, leaving out comments and the brackets round the whole list. `line` is the number of the
/// line on which `text` starts.
pub fn tokens(text: &str, mut line: usize, brackets: Brackets) -> Result<Vec<ListToken>, SourceError> {
    const DEEPEST: usize = 4;
    let mut rest = text;
    // There may be several pairs of brackets, as in `np.array([4, 6])`.
    for _ in 0..DEEPEST {
        let Some((before, inside)) = inside_brackets(rest) else { break };
        if let Some(function) = call::computing_function(before, inside) {
            return Err(Fault::Call(excerpt(function)).at(line));
        }
        line += before.matches('\n').count();
        rest = inside;
    }
    // A no-break space usually separates thousands. But if a text has no other separator, as text from a web page may
    // not, then those spaces separate the weights.
    let has_other_separators = rest.trim().contains([' ', '\t', '\n', ',', ';', ':', '=']);

    let mut tokens: Vec<ListToken> = Vec::new();
    // The white space just before the next token, if there is any.
    let mut space_before = Some(' ');
    while let Some(first) = rest.chars().next() {
        if tokens.len() > limits::SOURCE_CELLS {
            return Err(Fault::TooManySymbols.into());
        }
        let after_first = &rest[first.len_utf8()..];
        let beside_space = space_before.is_some() || after_first.starts_with(char::is_whitespace);
        let (kind, text, after) = if let Some(quoted) = split_quoted(rest) {
            let (inside, after) = quoted.map_err(|()| Fault::UnclosedQuote(excerpt(rest.trim_end())).at(line))?;
            (TokenKind::Quoted, inside, after)
        } else if let Some(kind) = punctuation(first, beside_space, brackets) {
            (kind, first.to_string(), rest.strip_prefix("=>").unwrap_or(after_first))
        } else if first.is_whitespace() {
            if first == '\n' {
                line += 1;
            }
            rest = after_first;
            space_before = Some(first);
            continue;
        } else if space_before.is_some() && starts_comment(rest) && !goes_on_with_pairs(rest, tokens.last(), line) {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
            continue;
        } else {
            let ends_word = |next: char| next.is_whitespace() || punctuation(next, false, brackets).is_some();
            let (word, after) = rest.split_at(event_end(rest).or_else(|| rest.find(ends_word)).unwrap_or(rest.len()));
            (TokenKind::Word, word.to_owned(), after)
        };
        // A word may be the rest of the number before it, as in `1 / 3`, unless it is the next name.
        let may_join = kind == TokenKind::Word && !after.trim_start_matches(' ').starts_with(ASSIGNMENT_SIGNS);
        let follows_thousands_mark = has_other_separators && space_before.is_some_and(is_typographic_space);
        match tokens.last_mut().filter(|last| may_join && last.kind == TokenKind::Word) {
            Some(last) if continues(&last.text, &text) => last.text.push_str(&text),
            Some(last) if follows_thousands_mark && is_next_group(&last.text, &text) => last.text.extend([" ", &text]),
            _ => tokens.push(ListToken { kind, text, line }),
        }
        line += rest[..rest.len() - after.len()].matches('\n').count();
        rest = after;
        space_before = None;
    }
    Ok(tokens)
}

/// Whether a comment starts here. This looks only a little way ahead, so that a long line of many `#` signs is not
/// slow.
fn starts_comment(rest: &str) -> bool {
    rest.starts_with(['#', '/']) && is_comment(&rest[..rest.floor_char_boundary(limits::NAME_CHARACTERS)])
}

/// Whether the `#` that starts `rest` is a symbol in a list of pairs, as it is in `t 4, # 3, a 2`.
fn goes_on_with_pairs(rest: &str, last: Option<&ListToken>, line: usize) -> bool {
    let near = rest[..rest.floor_char_boundary(limits::NAME_CHARACTERS)].lines().next().unwrap_or_default();
    let words: Vec<&str> = near.split([' ', ',', ';']).filter(|word| !word.is_empty()).take(4).collect();
    last.is_some_and(|last| last.line == line)
        && matches!(words[..], ["#", weight, name, next] if is_numeric(weight) && !is_numeric(name) && is_numeric(next))
}

/// The kind of token that the character is by itself, or `None` if it is not punctuation.
fn punctuation(character: char, beside_space: bool, brackets: Brackets) -> Option<TokenKind> {
    match half_width(character) {
        ':' | '=' => Some(TokenKind::Assign),
        ',' if !beside_space => Some(TokenKind::TightComma),
        ',' | ';' | '、' | '､' | '\t' => Some(TokenKind::Separator),
        '(' | ')' | '[' | ']' | '{' | '}' if brackets == Brackets::Separate => Some(TokenKind::Separator),
        _ => None,
    }
}

/// If the text starts with `P(` or the like, returns the text after that.
fn after_event_start(text: &str) -> Option<&str> {
    ["Pr", "P", "p", "Ｐ", "ｐ"].into_iter().find_map(|function| text.strip_prefix(function)?.strip_prefix(['(', '（']))
}

/// If the text starts like `P(X = a) = …`, returns the length of `P(X = a)`, which must stay one word.
fn event_end(text: &str) -> Option<usize> {
    let inside = after_event_start(text)?;
    let (at, bracket) =
        inside.char_indices().take(limits::NAME_CHARACTERS).find(|(_, next)| "()）\n".contains(*next))?;
    let after = &inside[at + bracket.len_utf8()..];
    (half_width(bracket) == ')' && after.trim_start_matches(' ').starts_with(ASSIGNMENT_SIGNS))
        .then_some(text.len() - after.len())
}

/// The symbol that a word names. `P(a)`, `P("a")` and `P(X = a)` all name `a`, and any other word names itself.
pub fn symbol_name(word: &str) -> String {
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

/// Whether `word` can be the next three digits of the number `last`, as `400` can be after `12`.
pub fn is_next_group(last: &str, word: &str) -> bool {
    last.len() < 2 * limits::WEIGHT_DIGITS
        && has_thousands_marks(&format!("{last} {}", word.split('.').next().unwrap_or(word)))
}
