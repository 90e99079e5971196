//! The part of the program that a lesson's first picture can do without: the tools, the quiz, the lectures and
//! typeset maths.
//!
//! It is downloaded apart from the rest. A page must call it only through the function pointers of [`Extras`], because
//! a direct call would bring the function, and all that it uses, into the first download.

mod picture_choices;
mod quiz;
mod slide;
pub mod statement;
mod worksheet;

use std::rc::Rc;

use yew::prelude::*;

use super::lectures::LecturesPage;
use super::lectures::bar::{self, OpenSlide, SlideLookup, SlideProgress};
use super::loading::use_part;
use super::shell::{PageOptions, Shell};
use super::tools::{self, Tool};
use super::view::StageOverlay;
use crate::lectures::own::LinkedLesson;
use crate::lesson::Lesson;
use crate::lesson::frame::{Run, Statement};
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::quiz::Quiz;
use crate::lesson::session::{Action, Session};
use crate::part::{LazyPart, part};
use crate::wording::EXTRA_WORDS;
pub use slide::{CollectButton, LecturePlace, use_slide};
pub use worksheet::{givens, print};

/// The entry points. Each is described at the function that [`EXTRAS`] gives for it.
pub struct Extras {
    pub dialog: fn(Tool, &Session, &Shell, Callback<()>) -> Html,
    pub collect_dialog: fn(&'static Lesson, Params, Callback<()>) -> Html,
    pub quiz: fn(&Session, &Quiz, &dyn Run, String, &Callback<Action>) -> Html,
    pub picture_choices: fn(&Session, &Callback<Action>) -> Option<StageOverlay>,
    pub statement: fn(&Statement) -> Html,
    pub worksheet: fn(Rc<dyn Run>, Rc<Inputs>, String) -> Html,
    pub find_slide: fn(&AttrValue, usize, LinkedLesson) -> SlideLookup,
    pub press_clicker: fn(&OpenSlide, &PageOptions, SlideProgress, isize) -> Option<Action>,
    pub turn_slide: fn(&OpenSlide, &PageOptions, isize),
    pub lecture_bar: fn(&SlideLookup, &Shell, SlideProgress, &Callback<isize>) -> Html,
    pub lectures_page: fn() -> Html,
}

pub static EXTRAS: LazyPart<&Extras> = part!(extras, extras: &'static Extras = &Extras {
    dialog: Tool::dialog,
    collect_dialog: tools::collect_dialog,
    quiz: quiz::view,
    picture_choices: picture_choices::overlay,
    statement: statement::view,
    worksheet: worksheet::view,
    find_slide: OpenSlide::find,
    press_clicker: OpenSlide::press_clicker,
    turn_slide: OpenSlide::turn,
    lecture_bar: bar::view,
    lectures_page: || html! { <LecturesPage /> },
});

/// The extras, once both their code and their words are here. They are fetched if they are needed.
#[hook]
pub fn use_extras(are_needed: bool) -> Option<&'static Extras> {
    use_part(&EXTRA_WORDS, are_needed).and(use_part(&EXTRAS, are_needed))
}
