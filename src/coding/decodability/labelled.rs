//! Lines of words that each start with a label, which must not pass for a word: R's `[1]`, an exercise's `(1)`, or `C1 =`.

use super::WordsError;
use super::words::{Entries, Reading, looks_like_word, unnamed};
use crate::coding::source::excerpt;
use crate::coding::source::parse::number::{is_whole, narrow};
use crate::coding::typing::is_among;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    /// R's place of the line's first word in the whole list.
    Position,
    /// `(1)` or `b)`.
    Item,
    /// `C1 =` or `A:`.
    Name,
}

struct Line<'text> {
    kind: Label,
    label: &'text str,
    words: Vec<&'text str>,
}

/// `None` unless every line is a label and then nothing but words.
pub fn entries(text: &str) -> Option<Result<Entries, WordsError>> {
    if let Some(entries) = items(text) {
        return Some(Ok(entries));
    }
    let lines: Vec<Line> = text.lines().filter(|line| !line.trim().is_empty()).map(line).collect::<Option<_>>()?;
    let kind = lines.first().map(|line| line.kind).filter(|&kind| lines.iter().all(|line| line.kind == kind))?;
    let words = || lines.iter().flat_map(|line| line.words.iter().copied());
    let lists = lines.iter().filter(|line| line.words.len() > 1).count();
    match kind {
        // `a: [1, 0]` is a name and the digits of one word.
        Label::Name if lists < lines.len().max(2) || words().all(|word| word.chars().count() == 1) => None,
        _ if kind == Label::Position || lines.len() == 1 => Some(Ok(unnamed(words()))),
        _ if lists == 0 => Some(Ok(lines.iter().map(|line| (line.label.to_owned(), line.words.concat())).collect())),
        _ => {
            let reading = |line: &Line| Reading {
                heading: Some(excerpt(line.label)),
                entries: unnamed(line.words.iter().copied()),
            };
            Some(Err(WordsError::SeveralReadings(lines.iter().take(Reading::MOST).map(reading).collect())))
        }
    }
}

/// `1) 0 2) 10 3) 11`, where every word has a label and lines do not matter.
fn items(text: &str) -> Option<Entries> {
    let is_gap = |character: char| character.is_whitespace() || is_among(",;、", character);
    let pieces: Vec<&str> = text.split(is_gap).filter(|piece| !piece.is_empty()).collect();
    let entry = |pair: &[&str]| {
        let &[label, word] = pair else { return None };
        let label = label.strip_suffix([')', '）'])?.trim_start_matches(['(', '（']);
        let is_label = !label.is_empty() && label.chars().all(char::is_alphanumeric);
        (is_label && looks_like_word(word)).then(|| (label.to_owned(), word.to_owned()))
    };
    pieces.chunks(2).map(entry).collect::<Option<Entries>>().filter(|entries| entries.len() > 1)
}

fn line(text: &str) -> Option<Line<'_>> {
    let (end, mark) = text.char_indices().find(|&(_, character)| is_among("]):=", character))?;
    let (label, rest) = (text[..end].trim(), &text[end + mark.len_utf8()..]);
    let (kind, label) = match narrow(mark) {
        ']' => (Label::Position, label.strip_prefix('[').filter(|position| is_whole(position))?),
        ')' => (Label::Item, label.trim_start_matches(['(', '（'])),
        _ => (Label::Name, label),
    };
    // Any other bracket after `(0)` shows that words are written in brackets.
    let gaps = if kind == Label::Name { ",;、\"'{}[]()" } else { ",;、\"'{}" };
    let is_gap = |character: char| character.is_whitespace() || is_among(gaps, character);
    let words: Vec<&str> = rest.split(is_gap).filter(|word| !word.is_empty()).collect();
    let is_label = !label.is_empty()
        && label.chars().all(|next| next.is_alphanumeric() || next == '_' || (next == ' ' && kind == Label::Name))
        && !rest.starts_with(|first| is_among(",;、", first));
    (is_label && !words.is_empty() && words.iter().all(|word| looks_like_word(word))).then_some(Line {
        kind,
        label,
        words,
    })
}
