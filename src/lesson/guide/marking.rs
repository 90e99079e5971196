//! Finds what a viewer may ask about in a text: the glossary's terms, and the numbers that have a working.

use std::ops::Range;

use super::glossary::Definition;
use crate::lesson::working::Working;

/// A stretch of a text, in bytes, and the index of the definition or the working that explains it.
pub type Marking = (Range<usize>, usize);

/// Whether a character carries on a word of a language that has spaces. In Japanese a term may start anywhere.
fn joins(character: char) -> bool {
    character.is_alphanumeric() && character < '\u{3000}'
}

/// Katakana words have no spaces between them either, but one must not be found inside another.
fn is_katakana(character: char) -> bool {
    ('ァ'..='ー').contains(&character) && character != '・'
}

fn is_boundary(before: Option<char>, after: Option<char>) -> bool {
    let are_both = |test: fn(char) -> bool| before.is_some_and(test) && after.is_some_and(test);
    !are_both(joins) && !are_both(is_katakana)
}

/// Whether `text` starts with this form, as a whole word. A form of several letters may have a capital, as it does at
/// the start of a sentence.
fn starts_with_form(text: &str, form: &str) -> bool {
    let Some((start, rest)) = text.split_at_checked(form.len()) else { return false };
    let is_capitalised = || {
        let (own, other) = (form.as_bytes(), start.as_bytes());
        form.len() > 2 && own[0].to_ascii_uppercase() == other[0] && own[1..] == other[1..]
    };
    (start == form || is_capitalised()) && is_boundary(form.chars().next_back(), rest.chars().next())
}

/// The terms in a text, in order. The longest form wins, and of equal forms that of the earlier definition.
pub fn terms(text: &str, definitions: &[Definition]) -> Vec<Marking> {
    let mut found: Vec<Marking> = Vec::new();
    for (start, character) in text.char_indices() {
        let is_taken = found.last().is_some_and(|(range, _)| start < range.end);
        if is_taken || character == ' ' || !is_boundary(text[..start].chars().next_back(), Some(character)) {
            continue;
        }
        let mut best = (0, 0);
        for (index, definition) in definitions.iter().enumerate() {
            for form in &definition.forms {
                if form.len() > best.0 && starts_with_form(&text[start..], form) {
                    best = (form.len(), index);
                }
            }
        }
        if best.0 > 0 {
            found.push((start..start + best.0, best.1));
        }
    }
    found
}

/// A number as a text has it, such as `0.25`, `3/11`, `1,024`, `2.5e−7` or `55.6%`.
pub struct WrittenNumber {
    pub range: Range<usize>,
    pub value: f64,
    /// How far the true value may be from `value`.
    tolerance: f64,
}

impl WrittenNumber {
    fn read(written: &str, range: Range<usize>) -> Option<Self> {
        let digits = written.trim_end_matches('%').replace(',', "").replace('−', "-");
        let unit = if written.ends_with('%') { 0.01 } else { 1.0 };
        let is_whole = written.bytes().all(|byte| byte.is_ascii_digit() || byte == b',');
        if let Some((top, bottom)) = digits.split_once('/') {
            let value = top.parse::<f64>().ok()? / bottom.parse::<f64>().ok()?;
            return Some(Self { range, value, tolerance: 1e-9 * value });
        }
        let value = digits.parse::<f64>().ok()? * unit;
        let (mantissa, exponent) = digits.split_once('e').unwrap_or((&digits, "0"));
        let places = mantissa.split_once('.').map_or(0, |(_, places)| places.len());
        let last_place = unit * 10_f64.powf(exponent.parse::<f64>().ok()? - places as f64);
        // Lessons drop trailing zeros. So "0.5" has been rounded to three digits at least, and does not stand for 0.46.
        let has_dropped_zeros = !written.contains(['%', 'e']) && !mantissa.ends_with('0') && places < 3;
        let tolerance = match (is_whole, has_dropped_zeros) {
            (true, _) if value < 100.0 => 1e-9,
            (false, true) => last_place.min(0.01 * value) / 2.0,
            _ => last_place / 2.0,
        };
        Some(Self { range, value, tolerance: tolerance * 1.001 })
    }

    /// Whether it is this value, rounded. Its sign is left to the words around it.
    pub fn stands_for(&self, value: f64) -> bool {
        (self.value - value.abs()).abs() <= self.tolerance
    }
}

/// The numbers in a text, in order. Digits that are part of a name, as in `#12`, `T1` or `(0)10`, are not numbers.
pub fn numbers(text: &str) -> Vec<WrittenNumber> {
    let mut found = Vec::new();
    let mut start = 0;
    while let Some(offset) = text[start..].find(|character: char| character.is_ascii_digit()) {
        start += offset;
        let end = start + length_of_number(&text[start..]);
        let is_in_name = text[..start].ends_with(|before: char| joins(before) || "#)".contains(before));
        if !is_in_name {
            found.extend(WrittenNumber::read(&text[start..end], start..end));
        }
        start = end;
    }
    found
}

/// The length in bytes of the number that `text` starts with.
fn length_of_number(text: &str) -> usize {
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(|character: char| character.is_ascii_digit());
        let mut joined = [".", ",", "/", "e−", "e-", "e"].into_iter().filter_map(|joint| rest.strip_prefix(joint));
        match joined.find(|after| after.starts_with(|character: char| character.is_ascii_digit())) {
            Some(after) => rest = after,
            None => return text.len() - rest.strip_prefix('%').unwrap_or(rest).len(),
        }
    }
}

/// The numbers in a text that are the results of workings, in order. If two workings give the same number, the earlier
/// is taken. A string of zeros and ones in a sentence is likelier to be a codeword than a result, and is passed over.
pub fn results(text: &str, workings: &[Working]) -> Vec<Marking> {
    let explain = |number: WrittenNumber| {
        let written = &text[number.range.clone()];
        if written != text && written.bytes().all(|digit| matches!(digit, b'0' | b'1')) {
            return None;
        }
        Some((number.range.clone(), workings.iter().position(|working| number.stands_for(working.value))?))
    };
    numbers(text).into_iter().filter_map(explain).collect()
}
