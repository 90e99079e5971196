//! The guided tour, and the terms that this lesson adds to the glossary.

use crate::lesson::guide::{LessonGuide, guide_words};

pub static GUIDE: LessonGuide = LessonGuide { lesson: &super::LESSON, stops: &[], terms: &[], words: guide_words!() };
