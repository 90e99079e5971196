//! Writes and reads a name in double quotes, with JSON's escapes.
//!
//! `serde_json` could do this, but it also links its tables for printing numbers, which would add 17 KB to every
//! lesson's first download. The tests check that these two functions agree with it.

use std::fmt::Write;

/// The character after a backslash, and the character that the escape stands for.
const ESCAPES: [(char, char); 7] =
    [('"', '"'), ('\\', '\\'), ('b', '\u{8}'), ('f', '\u{c}'), ('n', '\n'), ('r', '\r'), ('t', '\t')];

pub fn to_json_string(name: &str) -> String {
    let mut written = String::from('"');
    for character in name.chars() {
        match ESCAPES.iter().find(|(_, meaning)| *meaning == character) {
            Some(&(letter, _)) => written.extend(['\\', letter]),
            // Writing to a `String` cannot fail.
            None if character < ' ' => write!(written, "\\u{:04x}", u32::from(character)).unwrap_or_default(),
            None => written.push(character),
        }
    }
    written + "\""
}

/// If `text` starts with a valid JSON string, returns the string's value and the text after it.
pub fn split_json_string(text: &str) -> Option<(String, &str)> {
    // The value is gathered in UTF-16, because one character may be written as two escapes, as in `\ud83d\ude00`.
    let mut units: Vec<u16> = Vec::new();
    let mut rest = text.strip_prefix('"')?.chars();
    loop {
        let character = match rest.next()? {
            '"' => return Some((String::from_utf16(&units).ok()?, rest.as_str())),
            ..' ' => return None,
            '\\' => match rest.next()? {
                'u' => {
                    let unit = (0..4).try_fold(0, |unit, _| Some(16 * unit + rest.next()?.to_digit(16)?))?;
                    units.push(unit as u16);
                    continue;
                }
                '/' => '/',
                letter => ESCAPES.iter().find(|(known, _)| *known == letter)?.1,
            },
            plain => plain,
        };
        units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_agree_with_serde_json() {
        let pieces =
            ["", "\"", "\\", "n", "/", "u", "00e9", r"\ud83d", r"\uDE00", "😀", "\n", "\u{1}\u{7f}", "\u{8}", "+"];
        let count = pieces.len();
        for number in 0..count.pow(4) {
            let name: String = (0..4).map(|place| pieces[number / count.pow(place) % count]).collect();
            assert_eq!(to_json_string(&name), serde_json::to_string(&name).unwrap());

            let text = format!("\"{name}\":1");
            let mut json = serde_json::Deserializer::from_str(&text).into_iter::<String>();
            let expected = json.next().unwrap().ok().map(|inside| (inside, &text[json.byte_offset()..]));
            assert_eq!(split_json_string(&text), expected, "{text}");
        }
    }
}
