//! How a link names a lecture that the viewer's browser stores.
//!
//! The address of such a slide may be passed on to someone whose browser stores other lectures, or none. So the token
//! in the address holds a checksum of the slide, and it matches only a lecture that has the same slide.

use super::{Lecture, Slide};
use crate::lesson::Lesson;
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::prose;

/// The token of the stored lecture that is being edited. A slide's token adds a hyphen and the checksum.
pub const TOKEN: &str = "mine";

/// The lesson that a link opens, and its parameters. A text slide's link has neither.
pub type LinkedLesson<'link> = Option<(&'static Lesson, &'link Params)>;

/// Whether the token names a stored lecture or one of its slides.
pub fn is_own(token: &str) -> bool {
    token == TOKEN || token.strip_prefix(TOKEN).is_some_and(|rest| rest.starts_with('-'))
}

impl Slide {
    /// The token for this slide in a stored lecture.
    pub fn own_token(&self) -> String {
        let text = match self {
            Self::Text(slide) => [slide.title.as_str(), &slide.text].join("\n"),
            // A caption of version 1 gains escapes when it is read, and links to its slide must still match.
            Self::Lesson(slide) => [slide.lesson.as_str(), &slide.query, &prose::unescaped(&slide.caption)].join("\n"),
        };
        format!("{TOKEN}-{:08x}", crc32fast::hash(text.as_bytes()))
    }
}

impl Lecture {
    /// The index of the slide that a link means, if this is the lecture that the link was made from.
    pub fn own_slide(&self, token: &str, index: usize, linked: LinkedLesson) -> Option<usize> {
        if token == TOKEN {
            // A link with no checksum matches if the slide has the same lesson and the same inputs.
            let (lesson, params) = linked?;
            let inputs_of = |params: Params| Inputs::new(lesson, params).link_params();
            let slide = self.slides.get(index)?.as_lesson().filter(|slide| slide.lesson == lesson.id)?;
            return (inputs_of(slide.params()) == inputs_of(params.clone())).then_some(index);
        }
        // The slide may have been moved since the link was made, so the other places are tried after the link's own.
        let mut places = std::iter::once(index).chain(0..self.slides.len());
        places.find(|&place| self.slides.get(place).is_some_and(|slide| slide.own_token() == token))
    }
}
