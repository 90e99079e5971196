//! Opens every slide of a lecture, with the downloads and the jobs that it needs, and draws its stills.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use yew::Callback;
use yew::platform::time::sleep;

use crate::lectures::storyboard::{MOST_STILLS, SlideTake, Still};
use crate::lectures::{Lecture, LessonSlide, SlidePage};
use crate::lesson::inputs::SourceKind;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Halt, Session, Status};
use crate::lessons::{GAMES, GUIDES};
use crate::part::AnyPart;
use crate::web::bridge::{self, WorkerEvent};
use crate::web::guide::learn_words;
use crate::web::long_work::WorkInProgress;
use crate::wording::t;

/// How often a wait for the worker looks whether it is over, or cancelled.
const POLL: Duration = Duration::from_millis(20);

/// A slide's stills, or why it has none. A text slide has an empty list.
pub type SlideStills = Result<Vec<Still>, String>;

#[derive(Clone, Copy)]
pub struct HandoutStyle {
    pub has_narration: bool,
    /// Without it, a slide has only its last step.
    pub has_every_step: bool,
}

impl HandoutStyle {
    pub fn of(params: &Params) -> Self {
        Self {
            has_narration: params.get("narration") != Some("no"),
            has_every_step: params.get("steps") != Some("last"),
        }
    }

    pub fn params(self) -> Params {
        let mut params = Params::default();
        if !self.has_narration {
            params.set("narration", "no");
        }
        if !self.has_every_step {
            params.set("steps", "last");
        }
        params
    }
}

/// Has the worker do the session's jobs, unless the work is cancelled first.
async fn finish_jobs(session: &mut Session, work: &WorkInProgress) {
    while let Status::Solving(job) = session.status().clone() {
        let outcome = Rc::new(RefCell::new(None));
        let on_event = Callback::from({
            let (outcome, job) = (outcome.clone(), job.clone());
            move |event| match event {
                WorkerEvent::Progress(_) => {}
                WorkerEvent::Solved(solution) => *outcome.borrow_mut() = Some(Action::Solved(job.clone(), solution)),
                WorkerEvent::Failed => *outcome.borrow_mut() = Some(Action::Halt(Halt::WorkerFailed)),
            }
        });
        let worker = bridge::START.load().await.and_then(|start| start(job, on_event));
        while worker.is_some() && outcome.borrow().is_none() && !work.is_cancelled() {
            sleep(POLL).await;
        }
        session.apply(outcome.take().unwrap_or(Action::Halt(Halt::Cancelled)));
    }
}

/// Returns `None` if a part of the program cannot be downloaded.
async fn open(slide: &LessonSlide, work: &WorkInProgress) -> Option<Vec<SlideTake>> {
    let lesson = slide.lesson()?;
    let page_part: Option<&dyn AnyPart> = match slide.page() {
        SlidePage::Steps => None,
        SlidePage::Tour => Some(&GUIDES),
        SlidePage::Game => Some(&GAMES),
    };
    let reader = lesson.source_kind.and_then(SourceKind::full_reader);
    for part in
        [Some(&lesson.content.main as &dyn AnyPart), lesson.later_part(), reader, page_part].into_iter().flatten()
    {
        (part.is_loaded() || part.download().await).then_some(())?;
    }
    let mut takes = SlideTake::all_of(lesson, slide);
    for take in &mut takes {
        finish_jobs(&mut take.session, work).await;
    }
    Some(takes)
}

/// The stills of each slide, or why the lecture cannot be drawn at all. Returns `None` if the work is cancelled.
pub async fn draw(
    lecture: &Lecture,
    style: HandoutStyle,
    work: &WorkInProgress,
) -> Option<Result<Vec<SlideStills>, String>> {
    learn_words();
    // All the slides are opened before any is drawn, so that a lecture with too many steps is refused first.
    let mut opened = Vec::new();
    for slide in &lecture.slides {
        let takes = if let Some(slide) = slide.as_lesson() { open(slide, work).await } else { Some(Vec::new()) };
        let Some(takes) = takes else { return Some(Err(t!("error-handout-download"))) };
        opened.push(takes);
        sleep(Duration::ZERO).await;
        work.report(0.5 * opened.len() as f64 / lecture.slides.len() as f64)?;
    }
    let count: usize = opened.iter().flatten().map(SlideTake::length).sum();
    if style.has_every_step && count > MOST_STILLS {
        return Some(Err(t!("error-handout-long", count = count, limit = MOST_STILLS)));
    }

    let mut drawn = Vec::new();
    for takes in &opened {
        let mut wanted: Vec<(&SlideTake, usize)> = Vec::new();
        if style.has_every_step {
            wanted.extend(takes.iter().flat_map(|take| (0..take.length()).map(move |index| (take, index))));
        } else {
            wanted.extend(takes.last().map(|take| (take, take.length() - 1)));
        }
        let mut stills = Vec::new();
        for (take, index) in wanted {
            stills.push(take.still(index).map(|still| if style.has_narration { still } else { still.without_words() }));
            sleep(Duration::ZERO).await;
            work.report(0.5 + 0.5 * drawn.len() as f64 / opened.len() as f64)?;
        }
        drawn.push(stills.into_iter().collect());
    }
    Some(Ok(drawn))
}
