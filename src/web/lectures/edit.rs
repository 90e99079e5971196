//! The edits that the viewer can make to her lectures.

use crate::lectures::shelf::Shelf;
use crate::lectures::{Lecture, Slide, TextSlide};
use crate::lesson::history::Gesture;

pub enum LectureEdit {
    /// Turns to the lecture with this index.
    Choose(usize),
    New,
    Delete,
    Title(String),
    Slide(usize, Slide),
    /// Puts an empty text slide at this index.
    InsertText(usize),
    /// Moves the slide at this index by one place: -1 is up, and 1 is down.
    Move(usize, isize),
    Remove(usize),
}

/// All that is typed in a slide.
fn typed_text(slide: &Slide) -> String {
    match slide {
        Slide::Text(slide) => [slide.title.as_str(), &slide.text].join("\n"),
        Slide::Lesson(slide) => slide.caption.clone(),
    }
}

impl LectureEdit {
    /// Returns how the edit was made, for Undo. If another tab has removed the slide, the edit does nothing.
    pub fn apply(self, stored: &mut Shelf) -> Gesture {
        let lecture = stored.current_mut();
        let slides = &mut lecture.slides;
        let mut gesture = Gesture::Whole;
        match self {
            Self::Choose(index) => stored.choose(index),
            Self::New => stored.add(Lecture::default()),
            Self::Delete => stored.remove_current(),
            Self::Title(title) => {
                gesture = Gesture::in_text("title", &lecture.title, &title);
                lecture.title = title;
            }
            Self::Slide(index, slide) if index < slides.len() => {
                gesture = Gesture::in_text(&index.to_string(), &typed_text(&slides[index]), &typed_text(&slide));
                slides[index] = slide;
            }
            Self::InsertText(index) => slides.insert(index.min(slides.len()), Slide::Text(TextSlide::default())),
            Self::Move(index, by) if index.max(index.wrapping_add_signed(by)) < slides.len() => {
                slides.swap(index, index.wrapping_add_signed(by));
            }
            Self::Remove(index) if index < slides.len() => {
                slides.remove(index);
            }
            Self::Slide(..) | Self::Move(..) | Self::Remove(_) => {}
        }
        gesture
    }

    /// The selector of the control that should have the focus after this edit, or `None` to leave the focus where it
    /// is. `slides` is the number of slides before the edit.
    pub fn next_focus(&self, slides: usize) -> Option<String> {
        match *self {
            Self::Move(index, by) => {
                let place = index.checked_add_signed(by)? + 1;
                let button = if by < 0 { 2 } else { 3 };
                Some(format!(".own > ol > li:nth-child({place}) button:nth-of-type({button})"))
            }
            Self::InsertText(index) => Some(format!("#heading-{index}")),
            Self::New => Some("#title".to_owned()),
            Self::Remove(index) if index + 1 < slides => None,
            Self::Remove(_) | Self::Delete => Some(".own .undo button".to_owned()),
            Self::Choose(_) | Self::Title(_) | Self::Slide(..) => None,
        }
    }
}
