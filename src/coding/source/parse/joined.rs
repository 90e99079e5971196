//! Reads names that have their weights straight after them, as in `ら12 り30`.

use std::collections::HashSet;

use super::entry::RawEntry;
use super::heading;
use super::lines::NumberedLine;
use super::number::{half_width, is_numeric};
use super::state::ParseState;
use crate::coding::limits;

/// Splits `ら12` into the name and the number that ends it.
pub fn split(text: &str) -> Option<(&str, &str)> {
    let name = text.trim_end_matches(|last| matches!(half_width(last), '0'..='9' | '.' | ',' | '/' | '%'));
    let weight = text[name.len()..].trim_start_matches([',', '，']);
    (!name.is_empty() && is_numeric(weight)).then_some((name, weight))
}

/// Returns `None` unless every word below the titles is a name joined to a weight.
pub fn entries(lines: &[NumberedLine], state: &mut ParseState) -> Option<Vec<RawEntry>> {
    let (titles, body) = lines.split_at(lines.iter().take_while(|(_, text)| !text.contains(char::is_numeric)).count());
    let mut written = Vec::new();
    let mut names = HashSet::new();
    for &(line, text) in body {
        let words = text.split(|next: char| next.is_whitespace() || "、,，;；・".contains(next));
        for word in words.filter(|word| !word.is_empty()) {
            let (name, weight) = split(word)?;
            // `O.4` is a mistyped weight. In `x1 x2` the name would repeat, so those are names with no weights.
            let is_mistyped = !heading::is_word(word) && weight.starts_with(['.', '/']);
            let is_name = name.chars().all(char::is_alphabetic) && !is_mistyped && names.insert(name);
            if !is_name || written.len() > limits::SYMBOLS {
                return None;
            }
            written.push(RawEntry { name: name.to_owned(), weight: weight.to_owned(), line: Some(line) });
        }
    }
    if written.len() < 2 {
        return None;
    }
    for (_, title) in titles {
        state.skip(title.trim());
    }
    Some(written)
}
