//! A lecture being played: over the lesson, its slide's caption and the way on.

use std::cell::Cell;

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{find, link_within_slide, page_link};
use crate::lectures::Lecture;
use crate::lectures::own::is_own;
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session, parse_step};
use crate::web::address;
use crate::web::icon::Icon;
use crate::web::shell::{Change, Options, Shell};
use crate::wording::t;

thread_local! {
    /// The way that the keyboard turned the last slide. The new slide's button for that way takes the focus.
    static FOCUS: Cell<Option<isize>> = const { Cell::new(None) };
}

/// Call it once the bar is on the page.
pub fn restore_focus() {
    let selector =
        FOCUS.take().map(|by| if by < 0 { ".lecture-bar .actions > :enabled" } else { ".lecture-bar .main" });
    if let Some(button) = selector.and_then(|selector| document().query_selector(selector).ok()?) {
        button.unchecked_into::<HtmlElement>().focus().ok();
    }
}

pub type Found = Result<Playing, Missing>;

/// Why a link's lecture is not played.
pub enum Missing {
    /// The link is of a lecture that another browser stores. Nothing is wrong with it.
    Elsewhere,
    Fault(String),
}

pub struct Playing {
    lecture: Lecture,
    token: AttrValue,
    index: usize,
}

impl Playing {
    /// The lesson and its parameters are the link's.
    pub fn new(token: &AttrValue, index: usize, lesson: &'static Lesson, params: &Params) -> Found {
        let (lecture, token) = (find(token).map_err(Missing::Fault)?, token.clone());
        if is_own(&token) {
            let index = lecture.own_slide(&token, index, lesson, params).ok_or(Missing::Elsewhere)?;
            return Ok(Self { lecture, token, index });
        }
        if index >= lecture.slides.len() {
            return Err(Missing::Fault(t!("error-lecture-no-slide", number = index + 1)));
        }
        Ok(Self { lecture, token, index })
    }

    pub fn has_further_steps(&self) -> bool {
        self.lecture.slides[self.index].steps > 0
    }

    pub fn turn(&self, options: &Options, by: isize) {
        self.turn_to(options, by, false);
    }

    fn turn_to(&self, options: &Options, by: isize, is_to_end: bool) {
        let Some(index) = self.index.checked_add_signed(by) else { return };
        let Some(slide) = self.lecture.slides.get(index) else { return };
        let mut params = slide.params();
        if is_to_end && slide.steps > 0 {
            params.set("step", parse_step(params.get("step")).saturating_add(slide.steps as usize).to_string());
        }
        let focused =
            document().active_element().filter(|button| button.matches(".lecture-bar :focus-visible") == Ok(true));
        FOCUS.set(focused.map(|_| by));
        address::flush();
        window().location().set_hash(&link_within_slide(options, &self.token, index, slide, params)).ok();
    }

    /// The slide's first step and its last.
    fn ends(&self, session: &Session) -> (usize, usize) {
        let slide = &self.lecture.slides[self.index];
        let first = parse_step(slide.params().get("step")).min(session.last_step());
        (first, first.saturating_add(slide.steps as usize).min(session.last_step()))
    }

    /// The slide's steps that are behind the player, and those that are ahead.
    fn steps(&self, session: &Session) -> (usize, usize) {
        let (first, last) = self.ends(session);
        // A slide that is one question has the step that answers it.
        let is_asking = match (session.quiz(), session.run()) {
            (Some(quiz), Some(run)) if !self.has_further_steps() && !session.is_stale() => {
                quiz.reviewed.is_none() && quiz.is_open_at(run, session.step())
            }
            _ => false,
        };
        (session.step().saturating_sub(first), last.saturating_sub(session.step()).max(usize::from(is_asking)))
    }

    /// A clicker goes through the slide's steps, and then turns to the next slide. Going back undoes that.
    pub fn click(&self, options: &Options, session: &Session, by: isize) -> Option<Action> {
        let ((behind, ahead), (_, last)) = (self.steps(session), self.ends(session));
        if by > 0 && ahead > 0 {
            return Some(Action::Reveal);
        }
        if by < 0 && behind > 0 {
            // A quiz may have led the player past the slide's steps.
            let is_beyond = session.quiz().is_some() && session.step() > last + 1;
            return Some(if is_beyond { Action::Seek(last) } else { Action::Move(by) });
        }
        self.turn_to(options, by, by < 0);
        None
    }
}

pub fn view(playing: &Found, shell: &Shell, session: &Session, on_click: &Callback<isize>) -> Html {
    let leave = Icon::Close.button(t!("lecture-leave"), None, shell.on_change.reform(|_| Change::LeaveLecture));
    let playing = match playing {
        Ok(playing) => playing,
        Err(Missing::Elsewhere) => {
            return html! { <div class="lecture-bar"><p class="caption" role="status">{t!("lecture-elsewhere")}</p>{leave}</div> };
        }
        Err(Missing::Fault(cause)) => {
            return html! { <div class="lecture-bar"><p class="problem caption" role="alert">{cause}</p>{leave}</div> };
        }
    };
    let Playing { lecture, token, index } = playing;
    let ((behind, ahead), count) = (playing.steps(session), lecture.slides.len());
    html! {
        <section class="lecture-bar" aria-label={lecture.name()}>
            <a class="place" href={page_link(&shell.options, token.clone())} title={lecture.name()}>{format!("{} / {count}", index + 1)}</a>
            <p class="caption" tabindex="0" data-testid="caption">{&lecture.slides[*index].caption}</p>
            <div class="actions">
                <button type="button" disabled={*index == 0 && behind == 0} onclick={on_click.reform(|_| -1)}>{t!("lecture-back")}</button>
                if index + 1 == count && ahead == 0 {
                    <a class="button main" href={page_link(&shell.options, token.clone())}>{t!("lecture-finish")}</a>
                } else {
                    <button type="button" class="main" onclick={on_click.reform(|_| 1)}>
                        {if ahead > 0 { t!("lecture-next-step", count = ahead) } else { t!("lecture-next") }}
                    </button>
                }
                {leave}
            </div>
        </section>
    }
}
