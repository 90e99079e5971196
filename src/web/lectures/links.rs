//! Links to lectures and to their slides.
//!
//! A link names its lecture with a *token*. That is the id of a shipped lecture, a name for the one that this browser
//! stores (see [`crate::lectures::own`]), or a whole lecture encoded as text.

use yew::prelude::*;

use super::own;
use crate::lectures::own::is_own;
use crate::lectures::shipped::SHIPPED;
use crate::lectures::{Lecture, Slide};
use crate::lesson::params::Params;
use crate::web::shell::{DisplayMode, PageOptions};
use crate::wording::t;

/// The lecture that a link names.
pub fn find_lecture(token: &str) -> Result<Lecture, String> {
    match SHIPPED.iter().find(|shipped| shipped.id == token) {
        Some(shipped) => Ok(shipped.lecture()),
        None if is_own(token) => own::read(),
        None => Lecture::from_token(token),
    }
}

pub fn slide_link(options: &PageOptions, token: &AttrValue, index: usize, slide: &Slide) -> String {
    link_within_slide(options, token, index, slide, slide.params())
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
    PageOptions { lecture: Some((token, index)), is_quiz, ..options.clone() }.link(&slide.lesson, params)
}

/// A link to the lectures page, which then shows this lecture too.
pub fn page_link(options: &PageOptions, token: AttrValue) -> String {
    PageOptions { lecture: (!is_own(&token)).then_some((token, 0)), ..options.language_only() }
        .link("lectures", Params::default())
}

/// The buttons that start a lecture, in the window or as a presentation.
pub fn start_links(options: &PageOptions, token: &AttrValue, lecture: &Lecture) -> Html {
    let Some(first) = lecture.slides.first() else { return Html::default() };
    let link = |mode: DisplayMode| slide_link(&PageOptions { mode, ..options.clone() }, token, 0, first);
    html! {
        <>
            <a class="button main" href={link(DisplayMode::Usual)}>{t!("lecture-start")}</a>
            <a class="button" href={link(DisplayMode::Present)}>{t!("tool-present")}</a>
        </>
    }
}
