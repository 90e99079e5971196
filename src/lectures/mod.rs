//! A lecture: lesson states with captions, in order. `docs/format.md` specifies its file and its link.

pub mod own;
pub mod shipped;
#[cfg(test)]
mod tests;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::coding::source::excerpt;
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lessons;
use crate::wording::t;

const FORMAT: &str = "bitgrove-lecture";
const VERSION: u64 = 1;
pub const MOST_SLIDES: usize = 200;
pub const MOST_BYTES: usize = 16 << 20;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Lecture {
    pub title: String,
    pub slides: Vec<Slide>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    pub lesson: String,
    /// As in the lesson's link, with the first step.
    pub query: String,
    /// How many steps a clicker takes from there, before the next slide.
    #[serde(default)]
    pub steps: u32,
    #[serde(default)]
    pub caption: String,
}

#[derive(Serialize)]
struct Stored<'lecture> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    lecture: &'lecture Lecture,
}

/// A file's fields, still as text: a tree of all its values could take a hundred times the file's size.
#[derive(Deserialize)]
struct Fields<'file> {
    #[serde(borrow)]
    format: Option<&'file RawValue>,
    #[serde(borrow)]
    version: Option<&'file RawValue>,
    #[serde(borrow)]
    title: Option<&'file RawValue>,
    #[serde(borrow)]
    slides: Option<&'file RawValue>,
}

fn read<'file, Value: Deserialize<'file>>(field: Option<&'file RawValue>) -> Option<Value> {
    serde_json::from_str(field?.get()).ok()
}

impl Slide {
    pub fn lesson(&self) -> Option<&'static Lesson> {
        lessons::find(&self.lesson)
    }

    pub fn params(&self) -> Params {
        Params::parse(&self.query)
    }
}

impl Lecture {
    fn stored(&self) -> Stored<'_> {
        Stored { format: FORMAT, version: VERSION, lecture: self }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(&self.stored()).unwrap_or_default() + "\n"
    }

    /// The error names the cause, in the viewer's language.
    pub fn from_json(bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() > MOST_BYTES {
            return Err(t!("error-lecture-large", limit = MOST_BYTES >> 20));
        }
        let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if !json.trim_ascii_start().starts_with(b"{") {
            return Err(t!("error-lecture-foreign"));
        }
        let fields: Fields = serde_json::from_slice(json).map_err(|error| {
            if error.is_eof() {
                t!("error-lecture-cut")
            } else {
                t!("error-lecture-syntax", line = error.line(), column = error.column())
            }
        })?;
        if read::<String>(fields.format).is_none_or(|format| format != FORMAT) {
            return Err(t!("error-lecture-foreign"));
        }
        if read(fields.version) != Some(VERSION) {
            let version = excerpt(fields.version.map_or("null", RawValue::get));
            return Err(t!("error-lecture-version", version = version));
        }
        let (title, slides) = read::<String>(fields.title)
            .zip(read::<Vec<IgnoredAny>>(fields.slides))
            .ok_or_else(|| t!("error-lecture-fields"))?;
        if slides.len() > MOST_SLIDES {
            return Err(t!("error-lecture-slides", limit = MOST_SLIDES));
        }
        let slides: Vec<&RawValue> = read(fields.slides).unwrap_or_default();
        let slide = |(number, slide): (usize, &RawValue)| {
            let slide: Slide = read(Some(slide)).ok_or_else(|| t!("error-lecture-slide", number = number))?;
            let unknown = || t!("error-lecture-lesson", number = number, name = excerpt(&slide.lesson));
            slide.lesson().ok_or_else(unknown)?;
            Ok::<_, String>(slide)
        };
        Ok(Self { title, slides: (1..).zip(slides).map(slide).collect::<Result<_, _>>()? })
    }

    /// For a link. Mail programs leave these letters alone, and the checksum shows if they cut some off.
    pub fn to_token(&self) -> String {
        let json = serde_json::to_vec(&self.stored()).unwrap_or_default();
        format!("{:08x}{}", crc32fast::hash(&json), URL_SAFE_NO_PAD.encode(json))
    }

    pub fn from_token(token: &str) -> Result<Self, String> {
        // The end of a sentence is often copied with the link in it.
        let token = token.trim_end_matches(['.', ',', ')', '>', '。', '）']);
        let whole = token.split_at_checked(8).and_then(|(checksum, letters)| {
            let json = URL_SAFE_NO_PAD.decode(letters).ok()?;
            (u32::from_str_radix(checksum, 16) == Ok(crc32fast::hash(&json))).then_some(json)
        });
        Self::from_json(&whole.ok_or_else(|| t!("error-lecture-link"))?)
    }

    /// Its title's letters and digits, which every file system takes.
    pub fn file_name(&self) -> String {
        let words = self.title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
        let stem: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
        format!("{}.json", if stem.is_empty() { "lecture" } else { &stem })
    }

    pub fn name(&self) -> String {
        if self.title.trim().is_empty() { t!("lecture-untitled") } else { self.title.clone() }
    }
}
