//! Reads the plainest form of a source, `a:0.5 b:1/4 c:1/4`, with which every lesson starts.
//!
//! The full reader also takes this form, and gives the same result. This small reader lets the site draw its first
//! picture before the full one has been downloaded, so it must not call any of the full reader's stages.

use super::entry::SourceEntry;
use super::number;

const MOST_BYTES: usize = 1000;

/// Returns `None` for a text in any other form, or with an invalid weight. A name is one letter, or the bits of a
/// tree source's context.
pub fn entries(text: &str) -> Option<Vec<SourceEntry>> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|digit| digit.is_ascii_digit());
    let entry = |word: &str| {
        let (name, weight) = word.split_once(':')?;
        let is_letter = matches!(name.as_bytes(), [b'a'..=b'z']);
        let is_context = !name.is_empty() && name.bytes().all(|bit| matches!(bit, b'0' | b'1'));
        let is_number = match weight.split_once('/') {
            Some((above, below)) => is_digits(above) && is_digits(below),
            // A weight such as `03` may have lost its point, which only the full reader checks.
            None if weight.starts_with('0') => weight == "0" || weight.strip_prefix("0.").is_some_and(is_digits),
            None => is_digits(weight),
        };
        if !(is_letter || is_context) || !is_number {
            return None;
        }
        Some(SourceEntry { name: name.to_owned(), weight: number::weight(weight).ok()?, line: None })
    };
    if text.len() > MOST_BYTES {
        return None;
    }
    text.split(' ').map(entry).collect()
}
