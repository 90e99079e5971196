//! Text with maths in it: a proof's statement, a caption, and the text of a slide.
//!
//! Maths is LaTeX between `$` and `$`, or `\(` and `\)`. Between `$$` and `$$`, or `\[` and `\]`, it gets a line of its
//! own. Outside maths, `\$` is a dollar sign and `\\` a backslash, and every other character stands for itself.
//!
//! A slide's text is made of lines. One that starts with `- ` or `1. ` is an item of a list, and lines that start with
//! `> ` are set in a box, as a theorem is. Every other line is a paragraph. Spaces at the start of a line indent it,
//! and words between `**` and `**` are bold.
//!
//! Reading never fails and drops nothing. What cannot be shown as maths is kept as it was typed, with the reason.

mod formula;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::mem;

use crate::wording::t;
pub use formula::MathsFormula;

/// The marks that open maths, each with the mark that closes it and whether the maths has a line of its own.
const FENCES: [(&str, &str, bool); 4] =
    [("$$", "$$", true), ("$", "$", false), (r"\[", r"\]", true), (r"\(", r"\)", false)];

/// In a text of more characters than this, no maths is looked for, as the search would hold up the page.
const LONGEST_TEXT: usize = 10_000;

/// A piece of a line.
#[derive(Clone, Debug, PartialEq)]
pub enum ProseSpan {
    Words(String),
    Bold(String),
    Maths(MathsFormula),
    /// What was meant as maths, as it was typed, and what is wrong with it.
    Faulty {
        typed: String,
        reason: String,
    },
}

/// A paragraph, or an item of a list.
pub type ProseLine = Vec<ProseSpan>;

#[derive(Clone, Debug, PartialEq)]
pub enum ProseBlock {
    Paragraph(ProseLine),
    /// A numbered list has the number of its first item.
    List {
        first_number: Option<u16>,
        /// Whether its items are indented, as those of a list within a list are.
        is_inner: bool,
        items: Vec<ProseLine>,
    },
    /// Of several lines, the first is the box's name.
    Boxed(Vec<ProseLine>),
}

/// Writes plain text so that [`spans`] reads it back as those very words.
pub fn escaped(words: &str) -> String {
    words.replace('\\', r"\\").replace('$', r"\$")
}

/// The words that [`escaped`] made this text from.
pub fn unescaped(text: &str) -> String {
    text.split(r"\\").map(|piece| piece.replace(r"\$", "$")).collect::<Vec<_>>().join(r"\")
}

/// Where `mark` next stands in maths. A backslash hides the character after it, so `\$` closes nothing.
fn find_closing(maths: &str, mark: &str) -> Option<usize> {
    let mut characters = maths.char_indices();
    while let Some((index, character)) = characters.next() {
        if maths[index..].starts_with(mark) {
            return Some(index);
        }
        if character == '\\' {
            characters.next();
        }
    }
    None
}

/// The maths that `text` starts with, and the length of what was typed for it.
fn leading_maths(text: &str) -> Option<(ProseSpan, usize)> {
    let (opening, closing, is_displayed) = FENCES.into_iter().find(|(opening, ..)| text.starts_with(opening))?;
    let inside = &text[opening.len()..];
    // Only displayed maths may run over several lines, so that a stray dollar sign spoils one line at most.
    let inside = if is_displayed { inside } else { inside.split('\n').next().unwrap_or_default() };
    let Some(length) = find_closing(inside, closing) else {
        let reason = t!("error-maths-unclosed", opening = opening, closing = closing);
        return Some((ProseSpan::Faulty { typed: opening.to_owned(), reason }, opening.len()));
    };
    let typed = &text[..opening.len() + length + closing.len()];
    let span = match MathsFormula::new(&inside[..length], is_displayed) {
        Ok(formula) => ProseSpan::Maths(formula),
        Err(reason) => ProseSpan::Faulty { typed: typed.to_owned(), reason },
    };
    Some((span, typed.len()))
}

/// Reads words and maths. The words keep their line breaks.
pub fn spans(text: &str) -> ProseLine {
    let mut spans = Vec::new();
    let mut rest = text;
    if text.chars().count() > LONGEST_TEXT {
        let reason = t!("error-maths-text", limit = LONGEST_TEXT);
        return vec![ProseSpan::Words(unescaped(text)), ProseSpan::Faulty { typed: String::new(), reason }];
    }
    while let Some(first) = rest.chars().next() {
        if let Some((span, length)) = leading_maths(rest) {
            spans.push(span);
            rest = &rest[length..];
            continue;
        }
        let is_escape = rest.starts_with(r"\$") || rest.starts_with(r"\\");
        let (character, after) = if is_escape { rest[1..].split_at(1) } else { rest.split_at(first.len_utf8()) };
        match spans.last_mut() {
            Some(ProseSpan::Words(words)) => words.push_str(character),
            _ => spans.push(ProseSpan::Words(character.to_owned())),
        }
        rest = after;
    }
    spans
}

/// Marks that have no partner stay as they are.
fn with_bold(words: &str) -> ProseLine {
    let bold = words.split_once("**").and_then(|(before, rest)| Some((before, rest.split_once("**")?)));
    let Some((before, (bold, after))) = bold.filter(|(_, (bold, _))| !bold.is_empty()) else {
        return Vec::from_iter((!words.is_empty()).then(|| ProseSpan::Words(words.to_owned())));
    };
    [with_bold(before), vec![ProseSpan::Bold(bold.to_owned())], with_bold(after)].concat()
}

/// Breaks a text at the line breaks that are outside its maths.
fn lines(text: &str) -> Vec<ProseLine> {
    let mut lines = Vec::new();
    let mut line = Vec::new();
    for span in spans(text) {
        let ProseSpan::Words(words) = span else {
            line.push(span);
            continue;
        };
        for (index, piece) in words.split('\n').enumerate() {
            if index > 0 {
                lines.push(mem::take(&mut line));
            }
            line.extend(with_bold(piece));
        }
    }
    lines.push(line);
    lines
}

/// What the start of a line makes of it.
#[derive(Clone, Copy)]
enum LineMarker {
    Item(Option<u16>),
    Boxed,
}

/// Takes the marker off the start of a line, if it has one.
fn take_marker(line: &mut ProseLine) -> Option<LineMarker> {
    let Some(ProseSpan::Words(words)) = line.first_mut() else { return None };
    let (sign, rest) = words.trim_start().split_once(' ')?;
    let marker = match sign {
        "-" => LineMarker::Item(None),
        ">" => LineMarker::Boxed,
        _ => {
            let digits = sign.strip_suffix('.').filter(|digits| digits.bytes().all(|digit| digit.is_ascii_digit()))?;
            LineMarker::Item(Some(digits.parse().ok()?))
        }
    };
    *words = rest.to_owned();
    Some(marker)
}

/// Reads the text of a slide. A blank line ends a list or a box.
pub fn blocks(text: &str) -> Vec<ProseBlock> {
    let mut blocks = Vec::new();
    let mut follows_blank = false;
    for mut line in lines(text) {
        let open_block = blocks.last_mut().filter(|_| !follows_blank);
        follows_blank = line.iter().all(|span| matches!(span, ProseSpan::Words(words) if words.trim().is_empty()));
        let is_indented = matches!(line.first(), Some(ProseSpan::Words(words)) if words.starts_with([' ', '\t']));
        match (take_marker(&mut line), open_block) {
            (None, _) if follows_blank => {}
            (None, _) => blocks.push(ProseBlock::Paragraph(line)),
            (Some(LineMarker::Boxed), Some(ProseBlock::Boxed(lines))) => lines.push(line),
            (Some(LineMarker::Boxed), _) => blocks.push(ProseBlock::Boxed(vec![line])),
            (Some(LineMarker::Item(number)), Some(ProseBlock::List { first_number, is_inner, items }))
                if number.is_some() == first_number.is_some() && *is_inner == is_indented =>
            {
                items.push(line);
            }
            (Some(LineMarker::Item(first_number)), _) => {
                blocks.push(ProseBlock::List { first_number, is_inner: is_indented, items: vec![line] });
            }
        }
    }
    blocks
}

/// A message for each piece of maths in the text that cannot be shown.
pub fn faults(text: &str) -> Vec<String> {
    let message = |span: ProseSpan| match span {
        ProseSpan::Faulty { reason, .. } => Some(reason),
        ProseSpan::Words(_) | ProseSpan::Bold(_) | ProseSpan::Maths(_) => None,
    };
    spans(text).into_iter().filter_map(message).collect()
}
