//! The part of a file that is on show: as text if it is one, in whichever encoding.

use super::job::Costs;
use super::shaded_diagram::{Content, DARKEST, Shaded};
use crate::coding::source::encoding::{Character, CharsetDecoder, legacy_characters};
use crate::lesson::frame::Stat;
use crate::scene::Panel;
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::wording::t;

pub struct Page {
    pub start: usize,
    file_length: usize,
    pub content: Content,
    /// Unless it is UTF-8, or no text.
    pub encoding: Option<&'static str>,
}

impl Page {
    pub fn of(file: &[u8], position: f64, decoder: Option<CharsetDecoder>) -> Self {
        let start = Costs::start(file.len(), position);
        let range = start..file.len().min(start + Costs::PAGE);
        let bytes = &file[range.clone()];
        let is_text = |characters: &[Character]| 20 * count(characters, is_odd) <= bytes.len();
        let utf8 = utf8_characters(bytes);
        // A stray byte must not turn a UTF-8 text into another encoding's.
        let is_utf8 = count(&utf8, |letter| !letter.is_ascii()) > 2 * count(&utf8, |letter| letter == INVALID);
        let legacy = decoder.filter(|_| !is_utf8).and_then(|decoder| legacy_characters(file, range, decoder));
        let (content, encoding) = match legacy {
            Some((encoding, characters)) if is_text(&characters) => (Content::Text(characters.into()), Some(encoding)),
            _ if is_text(&utf8) => (Content::Text(utf8.into()), None),
            _ => (Content::Bytes(bytes.into()), None),
        };
        Self { start, file_length: file.len(), content, encoding }
    }

    pub fn panel(&self, title: String, costs: Option<&Costs>) -> Panel {
        let key = |bits: f64| {
            let label = t!(if bits < DARKEST { "files-key" } else { "files-key-most" }, bits = bits);
            Key::swatch(Colour::Shade(bits / DARKEST), Colour::Rule, label)
        };
        let keys = costs.map(|_| [0.0, 2.0, 4.0, DARKEST].map(key).into()).unwrap_or_default();
        let bits = costs.map(|costs| costs.page(self.start).to_vec()).unwrap_or_default();
        let shaded = Shaded { content: self.content.clone(), start: self.start, file_length: self.file_length, bits };
        Panel::diagram("text", title, shaded).with_legend(keys)
    }

    pub fn figure(&self) -> Option<Stat> {
        self.encoding.map(|encoding| Stat::new(t!("files-figure-encoding"), encoding.to_owned()))
    }
}

const INVALID: char = char::REPLACEMENT_CHARACTER;

fn is_odd(letter: char) -> bool {
    letter == INVALID || (letter.is_control() && !letter.is_whitespace())
}

fn count(characters: &[Character], is_counted: impl Fn(char) -> bool) -> usize {
    characters.iter().filter(|character| is_counted(character.letter)).count()
}

fn utf8_characters(bytes: &[u8]) -> Vec<Character> {
    let letters = bytes.utf8_chunks().flat_map(|chunk| {
        let valid = chunk.valid().chars().map(|letter| (letter, letter.len_utf8()));
        valid.chain(chunk.invalid().iter().map(|_| (INVALID, 1)))
    });
    Character::in_a_row(0, letters).collect()
}
