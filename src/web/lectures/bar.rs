//! The bar over a lesson while a lecture is played. It has the slide's caption, and buttons to go forward and back.

use std::cell::Cell;

use gloo::utils::document;
use yew::prelude::*;

use super::links::{find_lecture, link_within_slide, page_link};
use crate::lectures::Lecture;
use crate::lectures::own::is_own;
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session, parse_step};
use crate::web::icon::Icon;
use crate::web::shell::{PageOptions, Shell, ShellChange};
use crate::web::{address, dom};
use crate::wording::t;

thread_local! {
    /// If the viewer turned the last slide with the keyboard on one of the bar's buttons, this is the direction.
    static TURNED_BY_KEY: Cell<Option<isize>> = const { Cell::new(None) };
}

/// Each slide is a new page, so its buttons are new too. This gives the focus to the one that the keyboard was on. Call
/// it once the bar is on the page.
pub fn restore_focus() {
    let Some(by) = TURNED_BY_KEY.take() else { return };
    let selector = if by < 0 { ".lecture-bar .actions > :enabled" } else { ".lecture-bar .main" };
    if let Some(button) = dom::find(selector) {
        dom::focus(&button);
    }
}

/// The slide that a link names, or why it cannot be played.
pub type SlideLookup = Result<OpenSlide, LectureUnavailable>;

/// Why a link's lecture is not played.
pub enum LectureUnavailable {
    /// The link is to a lecture that another browser stores. Nothing is wrong with the link.
    Elsewhere,
    /// The link or the stored lecture is damaged, and this says how.
    Fault(String),
}

/// The slide on show, and its lecture.
pub struct OpenSlide {
    lecture: Lecture,
    token: AttrValue,
    index: usize,
}

impl OpenSlide {
    /// Finds the slide that a link names. All four arguments come from that link.
    pub fn find(token: &AttrValue, index: usize, lesson: &'static Lesson, params: &Params) -> SlideLookup {
        let lecture = find_lecture(token).map_err(LectureUnavailable::Fault)?;
        let token = token.clone();
        if is_own(&token) {
            let index = lecture.own_slide(&token, index, lesson, params).ok_or(LectureUnavailable::Elsewhere)?;
            return Ok(Self { lecture, token, index });
        }
        if index >= lecture.slides.len() {
            return Err(LectureUnavailable::Fault(t!("error-lecture-no-slide", number = index + 1)));
        }
        Ok(Self { lecture, token, index })
    }

    pub fn has_further_steps(&self) -> bool {
        self.lecture.slides[self.index].steps > 0
    }

    /// Goes to the next slide if `by` is 1, and to the previous one if it is -1.
    pub fn turn(&self, options: &PageOptions, by: isize) {
        self.turn_to(options, by, false);
    }

    /// With `opens_at_end`, the new slide opens at its last step.
    fn turn_to(&self, options: &PageOptions, by: isize, opens_at_end: bool) {
        let Some(index) = self.index.checked_add_signed(by) else { return };
        let Some(slide) = self.lecture.slides.get(index) else { return };
        let mut params = slide.params();
        if opens_at_end && slide.steps > 0 {
            params.set("step", parse_step(params.get("step")).saturating_add(slide.steps as usize).to_string());
        }
        let focused =
            document().active_element().filter(|button| button.matches(".lecture-bar :focus-visible") == Ok(true));
        TURNED_BY_KEY.set(focused.map(|_| by));
        address::follow_link(&link_within_slide(options, &self.token, index, slide, params));
    }

    /// The slide's first step and its last.
    fn first_and_last_step(&self, session: &Session) -> (usize, usize) {
        let slide = &self.lecture.slides[self.index];
        let first = parse_step(slide.params().get("step")).min(session.last_step());
        (first, first.saturating_add(slide.steps as usize).min(session.last_step()))
    }

    /// How many of the slide's steps are behind the player, and how many are ahead.
    fn steps_behind_and_ahead(&self, session: &Session) -> (usize, usize) {
        let (first, last) = self.first_and_last_step(session);
        // A slide with no further steps still has one ahead while it asks a question: the step that shows the answer.
        let is_asking = match (session.quiz(), session.run()) {
            (Some(quiz), Some(run)) if !self.has_further_steps() && !session.is_stale() => {
                quiz.reviewed.is_none() && quiz.is_open_at(run, session.step())
            }
            _ => false,
        };
        (session.step().saturating_sub(first), last.saturating_sub(session.step()).max(usize::from(is_asking)))
    }

    /// A clicker goes through the slide's steps, and then turns to the next slide. Going back retraces that path.
    /// Returns the action for the player, or `None` if it has tried to turn the slide instead.
    pub fn press_clicker(&self, options: &PageOptions, session: &Session, by: isize) -> Option<Action> {
        let (behind, ahead) = self.steps_behind_and_ahead(session);
        let (_, last) = self.first_and_last_step(session);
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

/// The bar. Its buttons act as a clicker does, and give `on_click` 1 for forward and -1 for back.
pub fn view(lookup: &SlideLookup, shell: &Shell, session: &Session, on_click: &Callback<isize>) -> Html {
    let leave = Icon::Close.button(t!("lecture-leave"), None, shell.on_change.reform(|_| ShellChange::LeaveLecture));
    let slide = match lookup {
        Ok(slide) => slide,
        Err(LectureUnavailable::Elsewhere) => {
            return html! { <div class="lecture-bar"><p class="caption" role="status">{t!("lecture-elsewhere")}</p>{leave}</div> };
        }
        Err(LectureUnavailable::Fault(cause)) => {
            return html! { <div class="lecture-bar"><p class="problem caption" role="alert">{cause}</p>{leave}</div> };
        }
    };
    let OpenSlide { lecture, token, index } = slide;
    let (behind, ahead) = slide.steps_behind_and_ahead(session);
    let count = lecture.slides.len();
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
