//! A lecture is a list of slides. A slide is a text, or a state of a lesson with a caption.
//!
//! A lecture is saved as a JSON file, or put whole into a link as a *token*. `docs/format.md` specifies both. A
//! browser keeps its lectures on a [`shelf`]. For paper and for other programs, a slide or a [`clip`] of steps becomes a
//! [`storyboard`], which [`beamer`] writes as TeX.

pub mod beamer;
pub mod clip;
pub mod own;
pub mod shelf;
pub mod shipped;
mod slide;
pub mod storyboard;
#[cfg(test)]
mod tests;

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::coding::source::excerpt;
use crate::lesson::document::{file_stem, json_in_token, token_of};
use crate::lesson::prose;
use crate::wording::t;
pub use slide::{LessonSlide, Slide, SlidePage, TextSlide};

const FORMAT: &str = "bitgrove-lecture";
/// Version 1 has no text slides, and its captions are plain text.
const VERSION: u64 = 2;
pub const MOST_SLIDES: usize = 200;
pub const MOST_BYTES: usize = 16 << 20;

#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct Lecture {
    pub title: String,
    pub slides: Vec<Slide>,
}

/// A lecture as it is written to a file.
#[derive(Serialize)]
struct LectureFile<'lecture> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    lecture: &'lecture Lecture,
}

/// A file's fields, still as text. They are checked one at a time, because a parsed tree of all the values could take
/// a hundred times the file's size in memory.
#[derive(Deserialize)]
struct RawLectureFields<'file> {
    #[serde(borrow)]
    format: Option<&'file RawValue>,
    #[serde(borrow)]
    version: Option<&'file RawValue>,
    #[serde(borrow)]
    title: Option<&'file RawValue>,
    #[serde(borrow)]
    slides: Option<&'file RawValue>,
}

/// The field's value, or `None` if the field is missing or has another type.
fn read<'file, Value: Deserialize<'file>>(field: Option<&'file RawValue>) -> Option<Value> {
    serde_json::from_str(field?.get()).ok()
}

/// The field that tells a lesson's slide from a text slide.
#[derive(Deserialize)]
struct SlideLabel {
    lesson: Option<IgnoredAny>,
}

/// Reads a slide of this version, and checks that its lesson exists. `number` counts from 1, and is for the error.
fn read_slide(number: usize, field: &RawValue, version: u64) -> Result<Slide, String> {
    let damaged = || t!("error-lecture-slide", number = number);
    if version > 1 && read(Some(field)).is_some_and(|label: SlideLabel| label.lesson.is_none()) {
        return read(Some(field)).map(Slide::Text).ok_or_else(damaged);
    }
    let mut slide: LessonSlide = read(Some(field)).ok_or_else(damaged)?;
    if slide.lesson().is_none() {
        return Err(t!("error-lecture-lesson", number = number, name = excerpt(&slide.lesson)));
    }
    if version == 1 {
        slide.caption = prose::escaped(&slide.caption);
    }
    Ok(Slide::Lesson(slide))
}

impl Lecture {
    fn to_file(&self) -> LectureFile<'_> {
        LectureFile { format: FORMAT, version: VERSION, lecture: self }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(&self.to_file()).unwrap_or_default() + "\n"
    }

    /// Reads a lecture's file. The error names the cause, in the viewer's language.
    pub fn from_json(bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() > MOST_BYTES {
            return Err(t!("error-lecture-large", limit = MOST_BYTES >> 20));
        }
        let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if !json.trim_ascii_start().starts_with(b"{") {
            return Err(t!("error-lecture-foreign"));
        }
        let fields: RawLectureFields = serde_json::from_slice(json).map_err(|error| {
            if error.is_eof() {
                t!("error-lecture-cut")
            } else {
                t!("error-lecture-syntax", line = error.line(), column = error.column())
            }
        })?;
        if read::<String>(fields.format).is_none_or(|format| format != FORMAT) {
            return Err(t!("error-lecture-foreign"));
        }
        let Some(version @ 1..=VERSION) = read(fields.version) else {
            let version = excerpt(fields.version.map_or("null", RawValue::get));
            return Err(t!("error-lecture-version", version = version));
        };
        // The slides are counted before any of them is kept, so that a file with too many takes no memory.
        let (title, slides) = read::<String>(fields.title)
            .zip(read::<Vec<IgnoredAny>>(fields.slides))
            .ok_or_else(|| t!("error-lecture-fields"))?;
        if slides.len() > MOST_SLIDES {
            return Err(t!("error-lecture-slides", limit = MOST_SLIDES));
        }
        let slides: Vec<&RawValue> = read(fields.slides).unwrap_or_default();
        let slides =
            (1..).zip(slides).map(|(number, slide)| read_slide(number, slide, version)).collect::<Result<_, _>>()?;
        Ok(Self { title, slides })
    }

    pub fn to_token(&self) -> String {
        token_of(&serde_json::to_vec(&self.to_file()).unwrap_or_default())
    }

    pub fn from_token(token: &str) -> Result<Self, String> {
        Self::from_json(&json_in_token(token).ok_or_else(|| t!("error-lecture-link"))?)
    }

    pub fn file_name(&self) -> String {
        format!("{}.json", file_stem(&self.title, "lecture"))
    }

    /// The title, or a stand-in if there is none.
    pub fn name(&self) -> String {
        if self.title.trim().is_empty() { t!("lecture-untitled") } else { self.title.clone() }
    }
}
