//! What a newcomer needs besides a lesson itself: its guided [`tour`], and its terms in the [`glossary`].
//!
//! A lesson's folder has them in `guide.rs`, with their words in `guide.en.ftl` and `guide.ja.ftl`. None of that is in
//! the first download. A [`visit`] is a viewer's way through a tour. [`marking`] finds the terms and the computed
//! numbers in any text of the page.

pub mod glossary;
pub mod marking;
pub mod tour;
pub mod visit;

pub use glossary::Term;
pub use tour::Stop;

use super::Lesson;
use crate::wording::Words;

/// A lesson's folder has one, as `pub static GUIDE`.
pub struct LessonGuide {
    pub lesson: &'static Lesson,
    /// From five to twelve. A link names a stop by its index, so a released tour keeps its order.
    pub stops: &'static [Stop],
    /// The terms that this lesson is the first to use, or gives a meaning of its own.
    pub terms: &'static [Term],
    /// Made by [`guide_words!`].
    pub words: Words,
}

/// The text of `guide.en.ftl` and `guide.ja.ftl`, which are beside the file that calls this.
macro_rules! guide_words {
    () => {
        [include_str!("guide.en.ftl"), include_str!("guide.ja.ftl")]
    };
}
pub(crate) use guide_words;

impl LessonGuide {
    /// The guide's message `KIND-ID-NAME`, where `ID` is the lesson's route.
    fn say(&self, kind: &str, name: &str) -> String {
        crate::wording::learn(self.words);
        crate::wording::t!(format!("{kind}-{}-{name}", self.lesson.id))
    }
}
