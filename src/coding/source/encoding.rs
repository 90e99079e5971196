//! Detects the character encoding in which an editor or a spreadsheet saved a text.
//!
//! The caller supplies the decoder. The command uses `encoding_rs`, and the site uses the browser's own decoders,
//! which need no download.

use std::ops::Range;

const UTF_8: &str = "UTF-8";
const UTF_16LE: &str = "UTF-16LE";
const UTF_16BE: &str = "UTF-16BE";
const SHIFT_JIS: &str = "Shift_JIS";
const WINDOWS_1252: &str = "windows-1252";

/// Decodes bytes, given the encoding's name in the WHATWG standard. Returns `None` if they are not valid in it.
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

/// Decodes a file. The encoding is the one that a byte order mark names, or else the `stated` one, or else a guess.
pub fn decode(bytes: &[u8], stated: Option<&'static str>, decoder: CharsetDecoder) -> Result<DecodedText, DecodeError> {
    let known = split_byte_order_mark(bytes).or(stated.map(|encoding| (encoding, bytes)));
    let (encoding, bytes) = known.unwrap_or_else(|| (guess(bytes, decoder), bytes));
    let text = decoder(encoding, bytes).ok_or(DecodeError::Invalid(encoding))?;
    if text.contains('\0') {
        return Err(DecodeError::NotText);
    }
    let is_guess = known.is_none() && encoding != UTF_8;
    Ok(DecodedText { text, guess: is_guess.then_some(encoding) })
}

/// A character, and the bytes of a file that encode it.
pub struct Character {
    pub letter: char,
    pub bytes: Range<usize>,
}

impl Character {
    /// Lays characters end to end from the byte `start`. Each of `letters` comes with its length in bytes.
    pub fn in_a_row(start: usize, letters: impl Iterator<Item = (char, usize)>) -> impl Iterator<Item = Self> {
        let mut end = start;
        letters.map(move |(letter, length)| {
            end += length;
            Self { letter, bytes: end - length..end }
        })
    }
}

/// Decodes a part of a file that is in UTF-16, `Shift_JIS` or Windows-1252. Returns the encoding and the characters
/// that lie wholly in the part, with their bytes counted from the start of the part. Returns `None` for UTF-8, and
/// for bytes that are not text.
pub fn legacy_characters(
    file: &[u8],
    part: Range<usize>,
    decoder: CharsetDecoder,
) -> Option<(&'static str, Vec<Character>)> {
    const SEARCH_BYTES: usize = 1 << 13;
    let marked = split_byte_order_mark(file);
    let first = marked.map_or(0, |(_, text)| file.len() - text.len());
    // The part is widened to places that are between two characters in all of these encodings. An even offset that
    // does not follow a high surrogate is one in UTF-16, and a byte below 0x40 is a whole character in Shift_JIS.
    let is_boundary = |&place: &usize| {
        [first, file.len()].contains(&place)
            || (place % 2 == 0 && file[place - 1] < 0x40 && !matches!(file[place - 2], 0xd8..=0xdb))
    };
    let start = (first..=part.start.max(first)).rev().take(SEARCH_BYTES).find(is_boundary)?;
    let bytes = &file[start..(part.end..=file.len()).take(SEARCH_BYTES).find(is_boundary)?];
    let encoding = marked.map_or_else(|| guess(bytes, decoder), |(encoding, _)| encoding);
    let length: fn(char) -> usize = match encoding {
        UTF_16LE | UTF_16BE => |letter| 2 * letter.len_utf16(),
        SHIFT_JIS => |letter| if matches!(letter, '\0'..='\u{80}' | '｡'..='ﾟ') { 1 } else { 2 },
        // Any bytes are valid Windows-1252, but real text in it is mostly ASCII.
        WINDOWS_1252 if 4 * bytes.iter().filter(|byte| !byte.is_ascii()).count() < bytes.len() => |_| 1,
        _ => return None,
    };
    let text = decoder(encoding, bytes)?;
    let inside = |Character { letter, bytes }| {
        if bytes.end > part.end {
            return None;
        }
        let from = bytes.start.checked_sub(part.start)?;
        Some(Character { letter, bytes: from..from + bytes.len() })
    };
    let characters = Character::in_a_row(start, text.chars().map(|letter| (letter, length(letter))));
    Some((encoding, characters.filter_map(inside).collect()))
}

/// The encoding that a byte order mark names, and the bytes after it.
fn split_byte_order_mark(bytes: &[u8]) -> Option<(&'static str, &[u8])> {
    let marks: [(&[u8], _); 3] = [(b"\xef\xbb\xbf", UTF_8), (b"\xff\xfe", UTF_16LE), (b"\xfe\xff", UTF_16BE)];
    marks.into_iter().find_map(|(mark, encoding)| Some((encoding, bytes.strip_prefix(mark)?)))
}

/// Guesses the encoding of bytes that have no byte order mark.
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

/// Whether bytes that were decoded as `Shift_JIS` gave Japanese. Western text that is misread in this way has lone
/// kanji or half-width kana inside its Latin words.
fn looks_japanese(text: &str) -> bool {
    let has_kana = text.contains(|character| matches!(character, '\u{3001}'..='\u{30ff}' | '！'..='～'));
    let has_kanji = text.contains(|character| matches!(character, '\u{4e00}'..='\u{9fff}'));
    let touches_latin =
        |pair: [char; 2]| pair.iter().any(char::is_ascii_alphabetic) && !pair.iter().all(char::is_ascii);
    has_kana || (has_kanji && !text.chars().zip(text.chars().skip(1)).any(|pair| touches_latin(pair.into())))
}

/// Whether the bytes could be Windows-1252. The bytes 0x88 to 0x90 start common kanji in `Shift_JIS`. In Windows-1252
/// they are unused, or are rare capitals such as Œ, which a letter would follow.
fn looks_western(bytes: &[u8]) -> bool {
    !bytes.windows(2).any(|pair| matches!(pair[0], 0x88..=0x90) && !pair[1].is_ascii_alphabetic())
}
