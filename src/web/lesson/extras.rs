//! What a lesson's first picture can do without: the tools, the quiz and the lectures.

use std::rc::Rc;

use yew::prelude::*;

use super::tools::Tool;
use super::{quiz, worksheet};
use crate::lesson::Lesson;
use crate::lesson::frame::Run;
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::quiz::Quiz;
use crate::lesson::session::{Action, Session};
use crate::part::{LazyPart, part};
use crate::web::lectures::LecturesPage;
use crate::web::lectures::bar::{self, Found, Playing};
use crate::web::loading::use_part;
use crate::web::shell::{Options, Shell};
use crate::wording::EXTRA_WORDS;

pub struct Extras {
    pub dialog: fn(Tool, &Session, &Shell, Callback<()>) -> Html,
    pub quiz: fn(&Session, &Quiz, &dyn Run, String, &Callback<Action>) -> Html,
    pub worksheet: fn(Rc<dyn Run>, Rc<Inputs>, String) -> Html,
    pub find_slide: fn(&AttrValue, usize, &'static Lesson, &Params) -> Found,
    pub click: fn(&Playing, &Options, &Session, isize) -> Option<Action>,
    pub turn: fn(&Playing, &Options, isize),
    pub lecture_bar: fn(&Found, &Shell, &Session, &Callback<isize>) -> Html,
    pub lectures_page: fn() -> Html,
}

pub static EXTRAS: LazyPart<&Extras> = part!(extras, extras: &'static Extras = &Extras {
    dialog: Tool::dialog,
    quiz: quiz::view,
    worksheet: worksheet::view,
    find_slide: Playing::new,
    click: Playing::click,
    turn: Playing::turn,
    lecture_bar: bar::view,
    lectures_page: || html! { <LecturesPage /> },
});

#[hook]
pub fn use_extras(are_needed: bool) -> Option<&'static Extras> {
    use_part(&EXTRA_WORDS, are_needed).and(use_part(&EXTRAS, are_needed))
}
