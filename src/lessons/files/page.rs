//! The part of a file that is on the stage. It is shown as text if it reads as text in some encoding, and otherwise in
//! hexadecimal.

use super::job::Costs;
use super::shaded_diagram::{DARKEST_BITS, PageContent, ShadedDiagram};
use crate::coding::source::encoding::{Character, CharsetDecoder, legacy_characters};
use crate::lesson::frame::Stat;
use crate::scene::Panel;
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::wording::t;

/// It stands for a byte that could not be decoded.
const INVALID: char = char::REPLACEMENT_CHARACTER;
/// A page is text if it has at least this many bytes for each character that is invalid or a control code.
const BYTES_PER_UNPRINTABLE: usize = 20;

pub struct FilePage {
    /// The position in the file of the page's first byte.
    pub start: usize,
    file_length: usize,
    pub content: PageContent,
    /// The name of the text's encoding. It is `None` for UTF-8, and for bytes that are not text.
    pub encoding: Option<&'static str>,
}

impl FilePage {
    /// The page nearest to `position`, which runs from 0 to 1. Without a `decoder`, only UTF-8 is tried.
    pub fn of(file: &[u8], position: f64, decoder: Option<CharsetDecoder>) -> Self {
        let start = Costs::start(file.len(), position);
        let range = start..file.len().min(start + Costs::PAGE);
        let bytes = &file[range.clone()];
        let is_text =
            |characters: &[Character]| BYTES_PER_UNPRINTABLE * count(characters, is_unprintable) <= bytes.len();

        let utf8 = utf8_characters(bytes);
        // A few stray bytes must not make a UTF-8 text look like another encoding. So it stays UTF-8 if most of the
        // characters beyond ASCII are valid.
        let is_utf8 = count(&utf8, |letter| !letter.is_ascii()) > 2 * count(&utf8, |letter| letter == INVALID);
        let legacy = match decoder {
            Some(decoder) if !is_utf8 => legacy_characters(file, range, decoder),
            _ => None,
        };
        let (content, encoding) = match legacy {
            Some((encoding, characters)) if is_text(&characters) => {
                (PageContent::Text(characters.into()), Some(encoding))
            }
            _ if is_text(&utf8) => (PageContent::Text(utf8.into()), None),
            _ => (PageContent::Bytes(bytes.into()), None),
        };
        Self { start, file_length: file.len(), content, encoding }
    }

    /// Without `costs`, the page has no shading and no legend.
    pub fn panel(&self, title: String, costs: Option<&Costs>) -> Panel {
        let (bits, keys) = match costs {
            Some(costs) => (costs.page(self.start).to_vec(), [0.0, 2.0, 4.0, DARKEST_BITS].map(shade_key).into()),
            None => (Vec::new(), Vec::new()),
        };
        let diagram =
            ShadedDiagram { content: self.content.clone(), start: self.start, file_length: self.file_length, bits };
        Panel::diagram("text", title, diagram).with_legend(keys)
    }

    pub fn encoding_figure(&self) -> Option<Stat> {
        self.encoding.map(|encoding| Stat::new(t!("files-figure-encoding"), encoding.to_owned()))
    }
}

/// The legend's entry for a byte that costs so many bits.
fn shade_key(bits: f64) -> Key {
    let message = if bits < DARKEST_BITS { "files-key" } else { "files-key-most" };
    Key::swatch(Colour::Shade(bits / DARKEST_BITS), Colour::Rule, t!(message, bits = bits))
}

fn is_unprintable(letter: char) -> bool {
    letter == INVALID || (letter.is_control() && !letter.is_whitespace())
}

fn count(characters: &[Character], is_counted: impl Fn(char) -> bool) -> usize {
    characters.iter().filter(|character| is_counted(character.letter)).count()
}

/// Decodes UTF-8, with one [`INVALID`] for each byte that is not part of a character.
fn utf8_characters(bytes: &[u8]) -> Vec<Character> {
    let letters = bytes.utf8_chunks().flat_map(|chunk| {
        let valid = chunk.valid().chars().map(|letter| (letter, letter.len_utf8()));
        valid.chain(chunk.invalid().iter().map(|_| (INVALID, 1)))
    });
    Character::in_a_row(0, letters).collect()
}
