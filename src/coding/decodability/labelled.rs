//! Reads lines of codewords that each start with a label, such as R's `[1]`, an exercise's `(1)`, or `C1 =`. The
//! label must not be taken for a codeword.

use super::entries::{CodeReading, NamedWords, WordsError, looks_like_word, with_automatic_names};
use crate::coding::source::excerpt;
use crate::coding::source::parse::number::{half_width, is_whole};
use crate::coding::typing::is_among;

#[derive(Clone, Copy, PartialEq, Eq)]
enum LabelKind {
    /// R's `[3]`, which is the position of the line's first codeword in the whole list.
    Position,
    /// The number of an item in an exercise, as in `(1)` or `b)`.
    Item,
    /// A name, as in `C1 =` or `A:`.
    Name,
}

struct LabelledLine<'text> {
    kind: LabelKind,
    label: &'text str,
    words: Vec<&'text str>,
}

/// Returns `None` unless every line is a label of the same kind, followed only by codewords.
pub fn entries(text: &str) -> Option<Result<NamedWords, WordsError>> {
    if let Some(entries) = numbered_items(text) {
        return Some(Ok(entries));
    }
    let lines: Vec<LabelledLine> =
        text.lines().filter(|line| !line.trim().is_empty()).map(split_label).collect::<Option<_>>()?;
    let kind = lines.first().map(|line| line.kind).filter(|&kind| lines.iter().all(|line| line.kind == kind))?;
    let words = || lines.iter().flat_map(|line| line.words.iter().copied());
    let lines_with_several = lines.iter().filter(|line| line.words.len() > 1).count();
    match kind {
        // Named lines are several codes only if each of two or more has several codewords. Other readers take `a: 0`,
        // and also `a: [1, 0]`, which is a name and the digits of one codeword.
        LabelKind::Name if lines_with_several < lines.len().max(2) || words().all(|word| word.chars().count() == 1) => {
            None
        }
        _ if kind == LabelKind::Position || lines.len() == 1 => Some(Ok(with_automatic_names(words()))),
        // With one codeword on each line, the labels are the symbols' names.
        _ if lines_with_several == 0 => {
            Some(Ok(lines.iter().map(|line| (line.label.to_owned(), line.words.concat())).collect()))
        }
        _ => {
            let reading = |line: &LabelledLine| CodeReading {
                heading: Some(excerpt(line.label)),
                entries: with_automatic_names(line.words.iter().copied()),
            };
            Some(Err(WordsError::SeveralReadings(lines.iter().take(CodeReading::MOST).map(reading).collect())))
        }
    }
}

/// Reads `1) 0 2) 10 3) 11`, where every codeword has a label and line ends do not matter.
fn numbered_items(text: &str) -> Option<NamedWords> {
    let is_gap = |character: char| character.is_whitespace() || is_among(",;、", character);
    let pieces: Vec<&str> = text.split(is_gap).filter(|piece| !piece.is_empty()).collect();
    let entry = |pair: &[&str]| {
        let &[label, word] = pair else { return None };
        let label = label.strip_suffix([')', '）'])?.trim_start_matches(['(', '（']);
        let is_label = !label.is_empty() && label.chars().all(char::is_alphanumeric);
        (is_label && looks_like_word(word)).then(|| (label.to_owned(), word.to_owned()))
    };
    pieces.chunks(2).map(entry).collect::<Option<NamedWords>>().filter(|entries| entries.len() > 1)
}

/// Splits a line into its label and its codewords, if it has that form.
fn split_label(text: &str) -> Option<LabelledLine<'_>> {
    let (end, mark) = text.char_indices().find(|&(_, character)| is_among("]):=", character))?;
    let label = text[..end].trim();
    let rest = &text[end + mark.len_utf8()..];
    let (kind, label) = match half_width(mark) {
        ']' => (LabelKind::Position, label.strip_prefix('[').filter(|position| is_whole(position))?),
        ')' => (LabelKind::Item, label.trim_start_matches(['(', '（'])),
        _ => (LabelKind::Name, label),
    };
    // In `(0), (01)` the codewords themselves are in brackets. Such a line is refused below, because after a label
    // like `(0)` a bracket is not a gap.
    let gaps = if kind == LabelKind::Name { ",;、\"'{}[]()" } else { ",;、\"'{}" };
    let is_gap = |character: char| character.is_whitespace() || is_among(gaps, character);
    let words: Vec<&str> = rest.split(is_gap).filter(|word| !word.is_empty()).collect();
    let is_label = !label.is_empty()
        && label.chars().all(|next| next.is_alphanumeric() || next == '_' || (next == ' ' && kind == LabelKind::Name))
        && !rest.starts_with(|first| is_among(",;、", first));
    let has_words = !words.is_empty() && words.iter().all(|word| looks_like_word(word));
    (is_label && has_words).then_some(LabelledLine { kind, label, words })
}
