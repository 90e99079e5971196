//! A name with its weight straight after it, as in `ら12`.

use std::collections::HashSet;

use super::number::{is_numeric, narrow};
use super::reader::Reader;
use super::{Line, Written, heading};
use crate::coding::limits;

/// The text before the number that ends it, and that number.
pub fn split(text: &str) -> Option<(&str, &str)> {
    let name = text.trim_end_matches(|last| matches!(narrow(last), '0'..='9' | '.' | ',' | '/' | '%'));
    let weight = text[name.len()..].trim_start_matches([',', '，']);
    (!name.is_empty() && is_numeric(weight)).then_some((name, weight))
}

/// Reads the lines if, under any title, every word is a name and a weight.
pub fn entries(lines: &[Line], reader: &mut Reader) -> Option<Vec<Written>> {
    let (titles, body) = lines.split_at(lines.iter().take_while(|(_, text)| !text.contains(char::is_numeric)).count());
    let (mut written, mut names) = (Vec::new(), HashSet::new());
    for &(line, text) in body {
        let words = text.split(|next: char| next.is_whitespace() || "、,，;；・".contains(next));
        for word in words.filter(|word| !word.is_empty()) {
            let (name, weight) = split(word)?;
            // `O.4` is a mistyped weight, and `x1 x2` are names that lack theirs.
            let is_mistyped = !heading::is_word(word) && weight.starts_with(['.', '/']);
            let is_name = name.chars().all(char::is_alphabetic) && !is_mistyped && names.insert(name);
            if !is_name || written.len() > limits::SYMBOLS {
                return None;
            }
            written.push(Written { name: name.to_owned(), weight: weight.to_owned(), line: Some(line) });
        }
    }
    if written.len() < 2 {
        return None;
    }
    for (_, title) in titles {
        reader.skip(title.trim());
    }
    Some(written)
}
