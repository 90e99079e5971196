//! Text files in the encodings that editors and spreadsheets save.

use std::path::Path;

use anyhow::anyhow;
use encoding_rs::Encoding;

use super::{files, tell};
use crate::coding::source::encoding::{DecodedText, decode};

pub fn encoding_named(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("not a known encoding; try utf-8, utf-16le, shift_jis or windows-1252")
}

fn decoder(encoding: &str, bytes: &[u8]) -> Option<String> {
    Some(encoding_named(encoding).ok()?.decode_without_bom_handling_and_without_replacement(bytes)?.into_owned())
}

pub fn read(path: &Path, stated: Option<&'static Encoding>, limit: u64, advice: &str) -> anyhow::Result<String> {
    let DecodedText { text, guess } = decode(&files::read(path, limit, advice)?, stated.map(Encoding::name), decoder)
        .map_err(|error| anyhow!("{} {error}", files::name(path)))?;
    if let Some(guess) = guess {
        tell(&format!("note: {} is not UTF-8, and was read as {guess}; --encoding names another", files::name(path)));
    }
    Ok(text)
}
