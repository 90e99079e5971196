//! Reads text files in the encodings that editors and spreadsheets save.

use std::path::Path;

use anyhow::anyhow;
use encoding_rs::Encoding;

use super::files;
use super::streams::print_note;
use crate::coding::source::encoding::{DecodedText, decode};

pub fn encoding_named(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("not a known encoding; try utf-8, utf-16le, shift_jis or windows-1252")
}

/// Returns `None` if the bytes are not valid in the encoding with this label.
fn decode_strictly(label: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_named(label).ok()?;
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    Some(text.into_owned())
}

/// Reads a file in the `stated` encoding, or else detects it. `limit` and `advice` are those of [`files::read`].
pub fn read(path: &Path, stated: Option<&'static Encoding>, limit: u64, advice: &str) -> anyhow::Result<String> {
    let bytes = files::read(path, limit, advice)?;
    let DecodedText { text, guess } = decode(&bytes, stated.map(Encoding::name), decode_strictly)
        .map_err(|error| anyhow!("{} {error}", files::name(path)))?;
    if let Some(guess) = guess {
        print_note(&format!("{} is not UTF-8, and was read as {guess}; --encoding names another", files::name(path)));
    }
    Ok(text)
}
