//! A range of a lesson's steps, as the viewer asks for it to be exported.

use std::ops::RangeInclusive;

use super::storyboard::Still;
use super::{Lecture, LessonSlide, Slide};
use crate::coding::source::parse::number::half_width;
use crate::lesson::session::{Action, Session, ViewChange};
use crate::wording::t;

/// The most steps of a GIF. It takes some twenty frames for each.
pub const MOST_GIF_STEPS: usize = 60;
/// The most overlays of a Beamer frame. TeX reads the whole frame again for each.
pub const MOST_OVERLAYS: usize = 100;

#[derive(Clone)]
pub struct Clip {
    /// It is at the first step.
    session: Session,
    pub length: usize,
    has_narration: bool,
}

/// Reads the two ends of a range as they were typed.
pub fn read_range(ends: [&str; 2], last_step: usize) -> Result<RangeInclusive<usize>, String> {
    let read = |text: &str| text.trim().chars().map(half_width).collect::<String>().parse::<usize>().ok();
    match ends.map(read) {
        [Some(first), Some(last)] if first <= last && last <= last_step => Ok(first..=last),
        [Some(first), Some(last)] if first <= last_step && last < first => Err(t!("error-clip-order")),
        _ => Err(t!("error-clip-step", last = last_step)),
    }
}

impl Clip {
    /// With no `panel`, it has the panels that the viewer has chosen for the stage.
    pub fn new(
        session: &Session,
        steps: &RangeInclusive<usize>,
        panel: Option<&'static str>,
        has_narration: bool,
    ) -> Self {
        let mut session = session.clone();
        session.apply(Action::Quiz(false));
        session.apply(Action::Seek(*steps.start()));
        if panel.is_some() {
            session.apply(Action::View(ViewChange::Focus(panel)));
        }
        Self { session, length: steps.end() + 1 - steps.start(), has_narration }
    }

    pub fn still(&self, index: usize) -> Option<Still> {
        let still =
            Still::of_frame(self.session.frame_at(self.session.step() + index)?, &self.session.viewing().panels);
        Some(if self.has_narration { still } else { still.without_words() })
    }

    /// The start of a saved file's name.
    pub fn file_stem(&self) -> String {
        let first = self.session.step();
        format!("{}-{first}-{}", self.session.inputs().lesson.id, first + self.length - 1)
    }

    /// A lecture whose one slide has these steps.
    pub fn to_lecture(&self) -> Lecture {
        let lesson = self.session.inputs().lesson;
        let query = self.session.shared_params().to_string();
        let slide =
            LessonSlide { lesson: lesson.id.to_owned(), query, steps: self.length as u32 - 1, caption: String::new() };
        Lecture { title: lesson.title(), slides: vec![Slide::Lesson(slide)] }
    }
}
