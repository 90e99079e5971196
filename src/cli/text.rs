//! Text files in the encodings that editors and spreadsheets save.

use std::path::Path;

use anyhow::{Context, ensure};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{files, tell};

pub fn encoding_named(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("not a known encoding; try utf-8, utf-16le, shift_jis or windows-1252")
}

pub fn read(path: &Path, stated: Option<&'static Encoding>, limit: u64) -> anyhow::Result<String> {
    let bytes = files::read(path, limit)?;
    let (encoding, mark_length) =
        Encoding::for_bom(&bytes).or(stated.map(|encoding| (encoding, 0))).unwrap_or_else(|| {
            let guessed = guess(&bytes);
            if guessed != UTF_8 {
                tell(&format!(
                    "note: {} is not UTF-8, and was read as {}; --encoding names another",
                    path.display(),
                    guessed.name()
                ));
            }
            (guessed, 0)
        });
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark_length..])
        .with_context(|| format!("{} is not valid {}", path.display(), encoding.name()))?;
    ensure!(!text.contains('\0'), "{} is not a text file; save it as CSV or plain text", path.display());
    Ok(text.into_owned())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, digits and punctuation have a zero byte, always on the same side.
    let zeros_from = |start: usize| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros_from(0), zeros_from(1)) {
        (even, odd) if odd > 4 * even && 8 * odd > bytes.len() => UTF_16LE,
        (even, odd) if even > 4 * odd && 8 * even > bytes.len() => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ if SHIFT_JIS
            .decode_without_bom_handling_and_without_replacement(bytes)
            .is_some_and(|text| looks_japanese(&text)) =>
        {
            SHIFT_JIS
        }
        _ => WINDOWS_1252,
    }
}

/// Western text misread as Shift JIS has lone kanji or half-width kana inside its Latin words.
fn looks_japanese(text: &str) -> bool {
    let characters: Vec<char> = text.chars().collect();
    let has_kana = characters.iter().any(|character| matches!(character, '\u{3001}'..='\u{30ff}' | '！'..='～'));
    let has_kanji = characters.iter().any(|character| matches!(character, '\u{4e00}'..='\u{9fff}'));
    let touches_latin = |pair: &[char]| pair.iter().any(char::is_ascii_alphabetic) && !pair.iter().all(char::is_ascii);
    has_kana || (has_kanji && !characters.windows(2).any(touches_latin))
}
