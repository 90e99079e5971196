//! How an alphabet is split in two, again and again: `{a c} b`.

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

/// Deals the parts out in turn to two sides, and each side likewise.
fn deal(forest: &mut Forest, parts: &[usize]) -> usize {
    if let [only] = *parts {
        return only;
    }
    let sides = [0, 1].map(|first| deal(forest, &parts[first..].iter().copied().step_by(2).collect::<Vec<_>>()));
    forest.merge(sides.into())
}

/// The grouping to use where none is given. Its root is its last node.
pub fn default_for(source: &Source) -> Forest {
    let mut forest = Forest::new(source.weights(), 0);
    deal(&mut forest, &(0..source.len()).collect::<Vec<_>>());
    forest
}

/// What stands before a part. A wider gap splits first, so `a c | b` and `a c, b` are both `{a c} b`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Space,
    Comma,
    Bar,
}

/// Makes one node of the parts in a pair of brackets.
fn group(forest: &mut Forest, parts: &[(Gap, usize)]) -> usize {
    let Some(widest) = parts[1..].iter().map(|&(gap, _)| gap).max() else { return parts[0].1 };
    let sides: Vec<usize> = parts.chunk_by(|_, &(gap, _)| gap < widest).map(|side| group(forest, side)).collect();
    deal(forest, &sides)
}

/// Any kind of bracket makes a group. One with more than two parts is dealt out.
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
    let (mut parts, mut outer, mut gap) = (Vec::new(), Vec::new(), Gap::Space);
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
            parts.extend((!inner.is_empty()).then(|| (opening_gap, group(&mut forest, &inner))));
            gap = Gap::Space;
        } else {
            let name;
            (name, after) = split_name(rest, |next| gap_of(next).is_some() || opens(next) || closes(next));
            // `ac` is the group of a and c.
            let letters = || name.graphemes(true).map(|letter| symbols.get(letter).copied()).collect();
            let members = symbols.get(name.as_str()).map(|&symbol| vec![symbol]).or_else(letters);
            let members: Vec<usize> =
                members.filter(|members| !members.is_empty()).ok_or_else(|| GroupingError::Unknown(cited(&name)))?;
            for &symbol in &members {
                if std::mem::replace(&mut is_placed[symbol], true) {
                    return Err(GroupingError::Repeated(cited(&source.names()[symbol])));
                }
            }
            parts.push((std::mem::replace(&mut gap, Gap::Space), deal(&mut forest, &members)));
        }
        rest = after;
    }
    if !outer.is_empty() {
        return Err(GroupingError::Unbalanced);
    }
    if let Some(symbol) = is_placed.iter().position(|&is_placed| !is_placed) {
        return Err(GroupingError::Missing(cited(&source.names()[symbol])));
    }
    group(&mut forest, &parts);
    Ok(forest)
}

/// The grouping in `G = {a c} b`.
fn without_label<'text>(text: &'text str, symbols: &HashMap<&str, usize>) -> &'text str {
    let is_label = |label: &str| label.trim().chars().all(char::is_alphanumeric) && !symbols.contains_key(label.trim());
    let names_have_signs = symbols.keys().any(|name| name.contains(['=', ':']));
    text.split_once(['=', ':']).filter(|(label, _)| is_label(label) && !names_have_signs).map_or(text, |(_, rest)| rest)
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
