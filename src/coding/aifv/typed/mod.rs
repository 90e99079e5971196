//! An AIFV code as someone types it, `a=0 b=10 c=11/1 d=1100 | a=01 …`, checked against the definition.

mod definition;
mod table;

use super::AifvKind;
use crate::coding::code::{Codeword, Radix, TreeCode};
use crate::coding::limits;
use crate::coding::source::parse::number::narrow;
use crate::coding::source::{Source, excerpt, quoted};
use crate::coding::typing::{
    after_arrow, cited, is_among, is_empty_word, split_name, split_plain, unmarked, with_colons,
};
pub use definition::check;

/// The tree that is at fault, and how. `usize`s are symbols.
#[derive(Debug, PartialEq, Eq)]
pub struct TableError(pub usize, pub Rule);

#[derive(Debug, PartialEq, Eq)]
pub enum Rule {
    Unreadable(String),
    Unknown(String),
    Repeated(usize),
    Missing(usize),
    /// With the most that there may be.
    TooManyTrees(usize),
    NoSuchTree(usize),
    SameWord(usize, usize),
    /// A leaf's word starts another.
    BelowLeaf(usize, usize),
    /// A word leaves a master, of the degree in the last place, by a way that the next tree can start with.
    BelowMaster(usize, usize, usize),
    /// Its output can start in the way that this tree must not.
    Start(usize),
}

/// The word of each symbol in each tree, where one is given.
type Trees = Vec<Vec<Option<Codeword>>>;

/// Full-width characters and subscripts, as ASCII.
fn plain(text: &str) -> String {
    let raised = |character: char| char::from_digit(u32::from(character).checked_sub('₀'.into())?, 10);
    text.chars().map(|character| raised(character).unwrap_or(narrow(character))).collect()
}

fn codeword(text: &str, radix: Radix) -> Option<Codeword> {
    let text = plain(text);
    let (digits, next) = text.split_once('/').unwrap_or((&text, "0"));
    let digits = if is_empty_word(digits) { "" } else { Some(digits).filter(|digits| !digits.is_empty())? };
    let digits: Vec<u8> = digits.chars().map(|digit| radix.digit(digit)).collect::<Option<_>>()?;
    (digits.len() <= limits::TABLE_WORD_DIGITS)
        .then_some(Codeword { digits, next: next.trim_start_matches('T').parse().ok()? })
}

/// The number in `T0`, `T₁` or `T_2`.
fn tree_named(name: &str) -> Option<usize> {
    plain(name).strip_prefix('T')?.trim_matches(['_', '{', '}']).parse().ok()
}

/// Writes a master's `11 → T1` or `11 (T1)` as `11/T1`.
fn with_slashes(text: &str) -> String {
    let (mut written, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        written.push(first);
        rest = &rest[first.len_utf8()..];
        if !(first.is_numeric() || is_empty_word(&first.to_string())) {
            continue;
        }
        let after_word = rest.trim_start_matches(' ');
        let Some(next) = after_arrow(after_word).or(after_word.strip_prefix('(')) else { continue };
        let (name, after) =
            split_plain(next.trim_start_matches(' '), |next| !(next.is_numeric() || "T_".contains(next)));
        if tree_named(name).is_some() {
            written.extend(["/", &name.replace('_', "")]);
            rest = after.strip_prefix(')').filter(|_| after_word.starts_with('(')).unwrap_or(after);
        }
    }
    written
}

/// A tree may start with its name. It ends at a `|` or a `;`, or at the end of the line that completes it.
fn read(text: &str, source: &Source, radix: Radix) -> Result<Trees, TableError> {
    let ends_tree = |character: char| is_among("\n|;", character);
    let has_braces = !source.names().iter().any(|name| name.contains(['{', '}']));
    let is_gap = |character: char| {
        !ends_tree(character)
            && (character.is_whitespace() || is_among(if has_braces { ",、{}" } else { ",、" }, character))
    };
    let is_binder = |character: char| is_among(":=", character);
    let ends_token = |character: char| is_gap(character) || ends_tree(character) || is_binder(character);
    let (mut trees, mut words) = (Vec::new(), vec![None; source.len()]);
    let (mut rest, mut is_wrapped) = (text, false);
    loop {
        rest = rest.trim_start_matches(is_gap);
        let (tree, given) = (trees.len(), words.iter().flatten().count());
        let is_partial = (1..source.len()).contains(&given);
        if let Some(after) = rest.strip_prefix('\n').filter(|_| is_partial) {
            (rest, is_wrapped) = (after, true);
            continue;
        }
        if rest.is_empty() || rest.starts_with(ends_tree) {
            trees.extend((given > 0).then(|| std::mem::replace(&mut words, vec![None; source.len()])));
            match rest.strip_prefix(ends_tree) {
                Some(after) if trees.len() <= AifvKind::MOST => (rest, is_wrapped) = (after, false),
                _ => return Ok(trees),
            }
            continue;
        }
        let unreadable = || {
            let (entry, _) = split_plain(rest, |next| is_gap(next) || ends_tree(next));
            TableError(tree, Rule::Unreadable(excerpt(entry)))
        };
        let (name, after) = split_name(rest, ends_token);
        let symbol = source.names().iter().position(|other| *other == name);
        let after = after.trim_start_matches(is_gap);
        let bound = after.strip_prefix(is_binder).map(|after| after.trim_start_matches(is_gap));
        if symbol.is_none() && given == 0 && tree_named(&name) == Some(tree) {
            rest = bound.unwrap_or(after);
            continue;
        }
        // The next tree has started, so the line before was all of this one.
        if is_wrapped && is_partial && symbol.map_or(tree_named(&name).is_some(), |symbol| words[symbol].is_some()) {
            trees.push(words);
            return Ok(trees);
        }
        let (word, after) = split_name(bound.or(symbol.map(|_| after)).ok_or_else(unreadable)?, ends_token);
        let word = codeword(&word, radix).ok_or_else(unreadable)?;
        let symbol = symbol.ok_or_else(|| TableError(tree, Rule::Unknown(cited(&name))))?;
        if words[symbol].replace(word).is_some() {
            return Err(TableError(tree, Rule::Repeated(symbol)));
        }
        rest = after;
    }
}

fn complete(trees: Trees) -> Result<Vec<Vec<Codeword>>, TableError> {
    if trees.is_empty() {
        return Err(TableError(0, Rule::Missing(0)));
    }
    let complete = |(tree, words): (usize, Vec<Option<Codeword>>)| {
        let word = |(symbol, word): (usize, Option<Codeword>)| word.ok_or(TableError(tree, Rule::Missing(symbol)));
        words.into_iter().enumerate().map(word).collect::<Result<Vec<_>, _>>()
    };
    trees.into_iter().enumerate().map(complete).collect()
}

pub fn parse(text: &str, source: &Source, radix: Radix) -> Result<TreeCode, TableError> {
    // The text is tried as it stands first, as a name may look like markup.
    let trees = read(text, source, radix).and_then(complete).or_else(|_| {
        let text = unmarked(&with_slashes(text));
        read(&with_colons(&text), source, radix)
            .and_then(complete)
            .or_else(|error| complete(table::read(&text, source, radix).unwrap_or(Err(error))?))
    })?;
    let code = TreeCode::with_radix(trees, radix);
    check(&code).map(|()| code)
}

/// The text that [`parse`] reads as this code.
pub fn spell(code: &TreeCode, source: &Source) -> String {
    let entry = |(name, word): (&String, &Codeword)| {
        let digits = if word.digits.is_empty() { "λ".to_owned() } else { word.to_string() };
        format!("{}={digits}{}", quoted(name), if word.next > 0 { format!("/{}", word.next) } else { String::new() })
    };
    let tree = |words: &Vec<Codeword>| source.names().iter().zip(words).map(entry).collect::<Vec<_>>().join(" ");
    code.trees().iter().map(tree).collect::<Vec<_>>().join("\n")
}
