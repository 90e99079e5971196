//! How a link names the lecture that the viewer's browser stores.
//!
//! The address of such a slide may be passed on to someone whose browser stores another lecture, or none. So the token
//! in the address holds a checksum of the slide, and it matches only a lecture that has the same slide.

use super::{Lecture, Slide};
use crate::lesson::Lesson;
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;

/// The token of the stored lecture as a whole. A slide's token adds a hyphen and the checksum.
pub const TOKEN: &str = "mine";

/// Whether the token names the stored lecture or one of its slides.
pub fn is_own(token: &str) -> bool {
    token == TOKEN || token.strip_prefix(TOKEN).is_some_and(|rest| rest.starts_with('-'))
}

impl Slide {
    /// The token for this slide in the stored lecture.
    pub fn own_token(&self) -> String {
        let text = [self.lesson.as_str(), &self.query, &self.caption].join("\n");
        format!("{TOKEN}-{:08x}", crc32fast::hash(text.as_bytes()))
    }
}

impl Lecture {
    /// The index of the slide that a link means, if this is the lecture that the link was made from.
    pub fn own_slide(&self, token: &str, index: usize, lesson: &'static Lesson, params: &Params) -> Option<usize> {
        let inputs_of = |params: Params| Inputs::new(lesson, params).link_params();
        if token == TOKEN {
            // A link with no checksum matches if the slide has the same lesson and the same inputs.
            let slide = self.slides.get(index).filter(|slide| slide.lesson == lesson.id)?;
            return (inputs_of(slide.params()) == inputs_of(params.clone())).then_some(index);
        }
        // The slide may have been moved since the link was made, so the other places are tried after the link's own.
        let mut places = std::iter::once(index).chain(0..self.slides.len());
        places.find(|&place| self.slides.get(place).is_some_and(|slide| slide.own_token() == token))
    }
}
