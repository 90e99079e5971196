//! Tells which encoding an editor or a spreadsheet saved a text in.
//!
//! The decoders are the caller's: the command has `encoding_rs`, and a browser has its own, which cost no download.

use std::ops::Range;

const UTF_8: &str = "UTF-8";
const UTF_16LE: &str = "UTF-16LE";
const UTF_16BE: &str = "UTF-16BE";
const SHIFT_JIS: &str = "Shift_JIS";
const WINDOWS_1252: &str = "windows-1252";

/// Decodes bytes by an encoding's name in the WHATWG standard; `None` if they are not valid in it.
pub type CharsetDecoder = fn(&str, &[u8]) -> Option<String>;

#[derive(Debug, PartialEq, Eq)]
pub struct DecodedText {
    pub text: String,
    /// The encoding, if it was a guess that the user should be told of.
    pub guess: Option<&'static str>,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("is not valid {0}")]
    Invalid(&'static str),
    #[error("is not a text file; save it as CSV or plain text")]
    NotText,
}

/// A byte order mark overrules the `stated` encoding.
pub fn decode(bytes: &[u8], stated: Option<&'static str>, decoder: CharsetDecoder) -> Result<DecodedText, DecodeError> {
    let known = after_mark(bytes).or(stated.map(|encoding| (encoding, bytes)));
    let (encoding, bytes) = known.unwrap_or_else(|| (guess(bytes, decoder), bytes));
    let text = decoder(encoding, bytes).ok_or(DecodeError::Invalid(encoding))?;
    if text.contains('\0') {
        return Err(DecodeError::NotText);
    }
    Ok(DecodedText { text, guess: (known.is_none() && encoding != UTF_8).then_some(encoding) })
}

pub struct Character {
    pub letter: char,
    pub bytes: Range<usize>,
}

impl Character {
    /// From letters, and the number of bytes in each.
    pub fn in_a_row(mut end: usize, letters: impl Iterator<Item = (char, usize)>) -> impl Iterator<Item = Self> {
        letters.map(move |(letter, length)| {
            end += length;
            Self { letter, bytes: end - length..end }
        })
    }
}

/// The encoding of a part of a file, and the characters that lie wholly in it, with their bytes counted from its
/// start. `None` for UTF-8, and for what is no text in any of the others.
pub fn legacy_characters(
    file: &[u8],
    part: Range<usize>,
    decoder: CharsetDecoder,
) -> Option<(&'static str, Vec<Character>)> {
    const REACH: usize = 1 << 13;
    let marked = after_mark(file);
    let first = marked.map_or(0, |(_, text)| file.len() - text.len());
    // No character of any of these encodings lies across such a place.
    let is_between = |&place: &usize| {
        [first, file.len()].contains(&place)
            || (place % 2 == 0 && file[place - 1] < 0x40 && !matches!(file[place - 2], 0xd8..=0xdb))
    };
    let start = (first..=part.start.max(first)).rev().take(REACH).find(is_between)?;
    let bytes = &file[start..(part.end..=file.len()).take(REACH).find(is_between)?];
    let encoding = marked.map_or_else(|| guess(bytes, decoder), |(encoding, _)| encoding);
    let length: fn(char) -> usize = match encoding {
        UTF_16LE | UTF_16BE => |letter| 2 * letter.len_utf16(),
        SHIFT_JIS => |letter| if matches!(letter, '\0'..='\u{80}' | '｡'..='ﾟ') { 1 } else { 2 },
        // Any bytes are valid in it, but its languages are written mostly in ASCII.
        WINDOWS_1252 if 4 * bytes.iter().filter(|byte| !byte.is_ascii()).count() < bytes.len() => |_| 1,
        _ => return None,
    };
    let text = decoder(encoding, bytes)?;
    let inside = |Character { letter, bytes }| {
        let from = bytes.start.checked_sub(part.start).filter(|_| bytes.end <= part.end)?;
        Some(Character { letter, bytes: from..from + bytes.len() })
    };
    let characters = Character::in_a_row(start, text.chars().map(|letter| (letter, length(letter))));
    Some((encoding, characters.filter_map(inside).collect()))
}

/// The encoding that a byte order mark names, and the bytes after it.
fn after_mark(bytes: &[u8]) -> Option<(&'static str, &[u8])> {
    let marks: [(&[u8], _); 3] = [(b"\xef\xbb\xbf", UTF_8), (b"\xff\xfe", UTF_16LE), (b"\xfe\xff", UTF_16BE)];
    marks.into_iter().find_map(|(mark, encoding)| Some((encoding, bytes.strip_prefix(mark)?)))
}

fn guess(bytes: &[u8], decoder: CharsetDecoder) -> &'static str {
    const SAMPLE: usize = 1 << 16;
    // In UTF-16, digits and punctuation have a zero byte, always on the same side.
    let start = &bytes[..bytes.len().min(SAMPLE)];
    let zeros_from = |first: usize| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros_from(0), zeros_from(1)) {
        (even, odd) if odd > 4 * even && 8 * odd > start.len() => UTF_16LE,
        (even, odd) if even > 4 * odd && 8 * even > start.len() => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ if decoder(SHIFT_JIS, bytes).is_some_and(|text| looks_japanese(&text) || !looks_western(bytes)) => SHIFT_JIS,
        _ => WINDOWS_1252,
    }
}

/// Western text misread as Shift JIS has lone kanji or half-width kana inside its Latin words.
fn looks_japanese(text: &str) -> bool {
    let has_kana = text.contains(|character| matches!(character, '\u{3001}'..='\u{30ff}' | '！'..='～'));
    let has_kanji = text.contains(|character| matches!(character, '\u{4e00}'..='\u{9fff}'));
    let touches_latin =
        |pair: [char; 2]| pair.iter().any(char::is_ascii_alphabetic) && !pair.iter().all(char::is_ascii);
    has_kana || (has_kanji && !text.chars().zip(text.chars().skip(1)).any(|pair| touches_latin(pair.into())))
}

/// These bytes start common kanji. In Windows-1252 they are unused, or rare capitals such as Œ that start a word.
fn looks_western(bytes: &[u8]) -> bool {
    !bytes.windows(2).any(|pair| matches!(pair[0], 0x88..=0x90) && !pair[1].is_ascii_alphabetic())
}
