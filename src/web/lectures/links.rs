//! Links to lectures and to their slides.
//!
//! A link names its lecture with a *token*. That is the id of a shipped lecture, a name for one that this browser
//! stores (see [`crate::lectures::own`]), or a whole lecture encoded as text.

use yew::prelude::*;

use super::own;
use crate::lectures::own::{TOKEN, is_own};
use crate::lectures::shipped::ShippedLecture;
use crate::lectures::{Lecture, LessonSlide, Slide};
use crate::lesson::params::Params;
use crate::web::shell::{DisplayMode, PageOptions};
use crate::wording::t;

/// The lecture that a link names.
pub fn find_lecture(token: &str) -> Result<Lecture, String> {
    match ShippedLecture::find(token) {
        Some(shipped) => Ok(shipped.lecture()),
        None if is_own(token) => Ok(own::read()?.current().clone()),
        None => Lecture::from_token(token),
    }
}

pub fn slide_link(options: &PageOptions, token: &AttrValue, index: usize, slide: &Slide) -> String {
    link_within_slide(options, token, index, slide, slide.as_lesson().map(LessonSlide::params).unwrap_or_default())
}

/// A link to the slide with `params` in place of its own, so that it can open at a later step.
pub fn link_within_slide(
    options: &PageOptions,
    token: &AttrValue,
    index: usize,
    slide: &Slide,
    mut params: Params,
) -> String {
    let is_quiz = PageOptions::take_from(&mut params).is_quiz;
    let token = if is_own(token) { slide.own_token().into() } else { token.clone() };
    let page = slide.as_lesson().map_or("slide", |slide| &slide.lesson);
    PageOptions { lecture: Some((token, index)), is_quiz, ..options.clone() }.link(page, params)
}

/// A link to the lectures page, which then shows this lecture too.
pub fn page_link(options: &PageOptions, token: AttrValue) -> String {
    PageOptions { lecture: (!is_own(&token)).then_some((token, 0)), ..options.language_only() }
        .link("lectures", Params::default())
}

/// A link to the lecture's handout. `params` says what that leaves out.
pub fn handout_link(options: &PageOptions, token: AttrValue, params: Params) -> String {
    let token = if is_own(&token) { TOKEN.into() } else { token };
    PageOptions { lecture: Some((token, 0)), ..options.language_only() }.link("handout", params)
}

/// The buttons that start a lecture: in the window, as a presentation, or on paper.
pub fn start_links(options: &PageOptions, token: &AttrValue, lecture: &Lecture) -> Html {
    let Some(first) = lecture.slides.first() else { return Html::default() };
    let link = |mode: DisplayMode| slide_link(&PageOptions { mode, ..options.clone() }, token, 0, first);
    html! {
        <>
            <a class="button main" href={link(DisplayMode::Usual)}>{t!("lecture-start")}</a>
            <a class="button" href={link(DisplayMode::Present)}>{t!("tool-present")}</a>
            <a class="button" href={handout_link(options, token.clone(), Params::default())}>{t!("handout")}</a>
        </>
    }
}
