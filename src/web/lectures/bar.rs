//! The bar over a slide while a lecture is played. It has the slide's caption, and buttons to go forward and back.

use std::cell::Cell;

use gloo::utils::document;
use yew::prelude::*;

use super::links::{find_lecture, link_within_slide, page_link};
use super::own;
use crate::lectures::own::{LinkedLesson, is_own};
use crate::lectures::shipped::ShippedLecture;
use crate::lectures::{Lecture, LessonSlide, Slide, TextSlide};
use crate::lesson::session::{Action, Session};
use crate::web::icon::Icon;
use crate::web::shell::{PageOptions, Shell, ShellChange};
use crate::web::{address, dom, prose};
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

/// Where the player of a slide's page stands. The default is that of a page with no steps.
#[derive(Clone, Copy, Default)]
pub struct SlideProgress {
    pub step: usize,
    pub last_step: usize,
    pub has_quiz: bool,
    /// Whether a question is waiting for its answer.
    pub is_asking: bool,
}

impl SlideProgress {
    pub fn of(session: &Session) -> Self {
        let is_asking = match (session.quiz(), session.run()) {
            (Some(quiz), Some(run)) if !session.is_stale() => {
                quiz.reviewed.is_none() && quiz.is_open_at(run, session.step())
            }
            _ => false,
        };
        Self { step: session.step(), last_step: session.last_step(), has_quiz: session.quiz().is_some(), is_asking }
    }
}

/// The slide on show, and its lecture.
pub struct OpenSlide {
    lecture: Lecture,
    token: AttrValue,
    index: usize,
}

impl OpenSlide {
    /// Finds the slide that a link names. All three arguments come from that link.
    pub fn find(token: &AttrValue, index: usize, linked: LinkedLesson) -> SlideLookup {
        if is_own(token) {
            let shelf = own::read().map_err(LectureUnavailable::Fault)?;
            let found =
                shelf.current_first().find_map(|lecture| Some((lecture, lecture.own_slide(token, index, linked)?)));
            let (lecture, index) = found.ok_or(LectureUnavailable::Elsewhere)?;
            return Ok(Self { lecture: lecture.clone(), token: token.clone(), index });
        }
        let lecture = find_lecture(token).map_err(LectureUnavailable::Fault)?;
        let (token, found) = match ShippedLecture::find(token) {
            Some(shipped) => (shipped.id.into(), shipped.slide_index(token, index)),
            None => (token.clone(), Some(index).filter(|&index| index < lecture.slides.len())),
        };
        let index = found.ok_or_else(|| LectureUnavailable::Fault(t!("error-lecture-no-slide", number = index + 1)))?;
        Ok(Self { lecture, token, index })
    }

    fn of_lesson(&self) -> Option<&LessonSlide> {
        self.lecture.slides[self.index].as_lesson()
    }

    pub fn text(&self) -> Option<&TextSlide> {
        match &self.lecture.slides[self.index] {
            Slide::Text(slide) => Some(slide),
            Slide::Lesson(_) => None,
        }
    }

    pub fn has_further_steps(&self) -> bool {
        self.of_lesson().is_some_and(|slide| slide.steps > 0)
    }

    /// Goes to the next slide if `by` is 1, and to the previous one if it is -1.
    pub fn turn(&self, options: &PageOptions, by: isize) {
        self.turn_to(options, by, false);
    }

    /// With `opens_at_end`, the new slide opens at its last step.
    fn turn_to(&self, options: &PageOptions, by: isize, opens_at_end: bool) {
        let Some(index) = self.index.checked_add_signed(by) else { return };
        let Some(slide) = self.lecture.slides.get(index) else { return };
        let mut params = slide.as_lesson().map(LessonSlide::params).unwrap_or_default();
        if let Some(slide) = slide.as_lesson().filter(|slide| opens_at_end && slide.further_steps() > 0) {
            params.set(
                slide.page().step_parameter(),
                slide.first_step().saturating_add(slide.further_steps()).to_string(),
            );
        }
        let focused =
            document().active_element().filter(|button| button.matches(".lecture-bar :focus-visible") == Ok(true));
        TURNED_BY_KEY.set(focused.map(|_| by));
        address::follow_link(&link_within_slide(options, &self.token, index, slide, params));
    }

    /// The slide's first step and its last.
    fn first_and_last_step(&self, progress: SlideProgress) -> (usize, usize) {
        let Some(slide) = self.of_lesson() else { return (0, 0) };
        let first = slide.first_step().min(progress.last_step);
        (first, first.saturating_add(slide.further_steps()).min(progress.last_step))
    }

    /// How many of the slide's steps are behind the player, and how many are ahead.
    fn steps_behind_and_ahead(&self, progress: SlideProgress) -> (usize, usize) {
        let (first, last) = self.first_and_last_step(progress);
        // A slide with no further steps still has one ahead while it asks a question: the step that shows the answer.
        let is_asking = progress.is_asking && !self.has_further_steps();
        (progress.step.saturating_sub(first), last.saturating_sub(progress.step).max(usize::from(is_asking)))
    }

    /// A clicker goes through the slide's steps, and then turns to the next slide. Going back retraces that path.
    /// Returns the action for the player, or `None` if it has tried to turn the slide instead.
    pub fn press_clicker(&self, options: &PageOptions, progress: SlideProgress, by: isize) -> Option<Action> {
        let (behind, ahead) = self.steps_behind_and_ahead(progress);
        let (_, last) = self.first_and_last_step(progress);
        if by > 0 && ahead > 0 {
            return Some(Action::Reveal);
        }
        if by < 0 && behind > 0 {
            // A quiz may have led the player past the slide's steps.
            let is_beyond = progress.has_quiz && progress.step > last + 1;
            return Some(if is_beyond { Action::Seek(last) } else { Action::Move(by) });
        }
        self.turn_to(options, by, by < 0);
        None
    }
}

/// The bar. Its buttons act as a clicker does, and give `on_click` 1 for forward and -1 for back.
pub fn view(lookup: &SlideLookup, shell: &Shell, progress: SlideProgress, on_click: &Callback<isize>) -> Html {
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
    let (behind, ahead) = slide.steps_behind_and_ahead(progress);
    let count = lecture.slides.len();
    html! {
        <section class="lecture-bar" aria-label={lecture.name()}>
            <a class="place" href={page_link(&shell.options, token.clone())} title={lecture.name()}>{format!("{} / {count}", index + 1)}</a>
            if let Some(slide) = slide.of_lesson() {
                <p class="caption" tabindex="0" data-testid="caption">{prose::inline(&slide.caption)}</p>
            } else {
                <p class="caption running-title">{lecture.name()}</p>
            }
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
