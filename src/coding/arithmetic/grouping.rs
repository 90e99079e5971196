//! A grouping: a binary tree over the alphabet, which turns each symbol into a series of choices between two sides.
//!
//! It is written with brackets. `{a c} b` first chooses between b and the group of a and c, and then within that group.
//! This module reads and writes that notation, and makes a grouping where the user gives none.

use std::collections::HashMap;

use unicode_segmentation::UnicodeSegmentation;

use crate::coding::prefix::forest::Forest;
use crate::coding::source::{Source, quoted};
use crate::coding::typing::{cited, is_among, split_name};

/// Each `String` is a symbol's name.
#[derive(Debug, PartialEq, Eq)]
pub enum GroupingError {
    Unknown(String),
    Repeated(String),
    Missing(String),
    Unbalanced,
}

/// Makes a tree of the nodes in `parts`, and returns its root. The first, third, fifth and so on go to one side and the
/// rest to the other, and each side is split in the same way.
fn split_alternately(forest: &mut Forest, parts: &[usize]) -> usize {
    if let [only] = *parts {
        return only;
    }
    let sides = [0, 1].map(|first| {
        let side: Vec<usize> = parts[first..].iter().copied().step_by(2).collect();
        split_alternately(forest, &side)
    });
    forest.merge(sides.into())
}

/// The grouping to use where none is given. Its root is its last node.
pub fn default_for(source: &Source) -> Forest {
    let mut forest = Forest::new(source.weights(), 0);
    split_alternately(&mut forest, &(0..source.len()).collect::<Vec<_>>());
    forest
}

/// The separator before a part, from the weakest to the strongest. The strongest splits first, so `a c | b` and `a c,
/// b` both mean `{a c} b`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Space,
    Comma,
    Bar,
}

/// Makes a tree of the parts inside one pair of brackets, and returns its root. Each part is a node with the gap before
/// it.
fn join_parts(forest: &mut Forest, parts: &[(Gap, usize)]) -> usize {
    let Some(widest) = parts[1..].iter().map(|&(gap, _)| gap).max() else { return parts[0].1 };
    let sides: Vec<usize> = parts.chunk_by(|_, &(gap, _)| gap < widest).map(|side| join_parts(forest, side)).collect();
    split_alternately(forest, &sides)
}

/// Reads a grouping, which must name each symbol once. Any kind of bracket makes a group, and a group of more than two
/// parts is split alternately.
pub fn parse(text: &str, source: &Source) -> Result<Forest, GroupingError> {
    let symbols: HashMap<&str, usize> = source.names().iter().map(String::as_str).zip(0..).collect();
    let has_slashes = source.names().iter().any(|name| name.contains('/'));
    let gap_of = |character: char| match character {
        _ if is_among(";|", character) || (!has_slashes && is_among("/", character)) => Some(Gap::Bar),
        _ if is_among(",、", character) => Some(Gap::Comma),
        _ => character.is_whitespace().then_some(Gap::Space),
    };
    let opens = |character: char| is_among("{([⟨〈", character);
    let closes = |character: char| is_among("})]⟩〉", character);

    let mut forest = Forest::new(source.weights(), 0);
    let mut is_placed = vec![false; source.len()];
    // The parts inside the innermost open bracket, and the strongest gap since the last of them.
    let mut parts = Vec::new();
    let mut gap = Gap::Space;
    // The same two things as they were at each bracket that is still open.
    let mut outer = Vec::new();
    // LaTeX writes its braces with backslashes.
    let text = if symbols.contains_key("\\") { text.to_owned() } else { text.replace(r"\{", "{").replace(r"\}", "}") };
    let mut rest = without_label(&text, &symbols);
    while let Some(first) = rest.chars().next() {
        let mut after = &rest[first.len_utf8()..];
        if let Some(next) = gap_of(first) {
            gap = gap.max(next);
        } else if opens(first) {
            outer.push((std::mem::take(&mut parts), gap));
        } else if closes(first) {
            let (before, opening_gap) = outer.pop().ok_or(GroupingError::Unbalanced)?;
            let inner = std::mem::replace(&mut parts, before);
            if !inner.is_empty() {
                parts.push((opening_gap, join_parts(&mut forest, &inner)));
            }
            gap = Gap::Space;
        } else {
            let name;
            (name, after) = split_name(rest, |next| gap_of(next).is_some() || opens(next) || closes(next));
            let members = symbols_named(&name, &symbols).ok_or_else(|| GroupingError::Unknown(cited(&name)))?;
            for &symbol in &members {
                if is_placed[symbol] {
                    return Err(GroupingError::Repeated(cited(&source.names()[symbol])));
                }
                is_placed[symbol] = true;
            }
            parts.push((gap, split_alternately(&mut forest, &members)));
            gap = Gap::Space;
        }
        rest = after;
    }
    if !outer.is_empty() {
        return Err(GroupingError::Unbalanced);
    }
    if let Some(symbol) = is_placed.iter().position(|&is_placed| !is_placed) {
        return Err(GroupingError::Missing(cited(&source.names()[symbol])));
    }
    join_parts(&mut forest, &parts);
    Ok(forest)
}

/// The symbol of this name or, failing that, one symbol for each of its letters, so that `ac` is the group of a and c.
fn symbols_named(name: &str, symbols: &HashMap<&str, usize>) -> Option<Vec<usize>> {
    if let Some(&symbol) = symbols.get(name) {
        return Some(vec![symbol]);
    }
    if name.is_empty() {
        return None;
    }
    name.graphemes(true).map(|letter| symbols.get(letter).copied()).collect()
}

/// Removes a label such as the `G =` of `G = {a c} b`.
fn without_label<'text>(text: &'text str, symbols: &HashMap<&str, usize>) -> &'text str {
    let is_label = |label: &str| label.trim().chars().all(char::is_alphanumeric) && !symbols.contains_key(label.trim());
    let names_have_signs = symbols.keys().any(|name| name.contains(['=', ':']));
    match text.split_once(['=', ':']) {
        Some((label, rest)) if is_label(label) && !names_have_signs => rest,
        _ => text,
    }
}

/// The text that [`parse`] reads as this grouping.
pub fn spell(grouping: &Forest, source: &Source) -> String {
    let mut texts: Vec<String> = source.names().iter().map(|name| quoted(name)).collect();
    for (index, sides) in grouping.merges.iter().enumerate() {
        let inside = format!("{} {}", texts[sides[0]], texts[sides[1]]);
        texts.push(if index + 1 == grouping.merges.len() { inside } else { format!("{{{inside}}}") });
    }
    texts.pop().unwrap_or_default()
}
