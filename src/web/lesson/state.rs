//! A session in time: the beat of playback, and how long a move takes.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::{Interval, Timeout};
use js_sys::Date;
use yew::prelude::*;

use super::edits::{self, SlideName};
use crate::lesson::Lesson;
use crate::lesson::inputs::Edit;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Bookmark, Session, parse_step};
use crate::lesson::solver::Solver;
use crate::web::{address, tab};

/// Milliseconds for a step at speed 1.
const BEAT: f64 = 2000.0;
/// Faster playback takes several steps at a time.
const SHORTEST_TICK: f64 = 32.0;
const FULL_MOVE: u32 = 650;
const BRISK_MOVE: u32 = 250;
/// A move that had to be shorter than this would only flicker.
const SHORTEST_MOVE: u32 = 80;
const SLOW_OPENING: f64 = 30.0;

#[derive(Clone)]
pub struct State {
    pub session: Session,
    pub move_milliseconds: u32,
    was_slow_to_open: bool,
    slide: SlideName,
}

thread_local! {
    /// What the last page had solved, which a lecture's next slide may need again.
    static SOLVED: RefCell<Solver> = RefCell::default();
}

impl State {
    pub fn new(lesson: &'static Lesson, params: Params, slide: SlideName) -> Self {
        let start = Date::now();
        let solver = Some(SOLVED.take()).filter(|_| slide.is_some()).unwrap_or_default();
        // The menu's links name no step. Any other link means just what it says.
        let may_lack_file = slide.is_none() && (params.get("step").is_none() || address::had_file());
        let step = parse_step(params.get("step"));
        let mut session = Session::open_with(lesson, params, tab::upload(), solver);
        session.set_scorebook(tab::scorebook());
        if let Some(moment) = edits::arrive().filter(|moment| moment.place.inputs.lesson == lesson) {
            let opened = session.clone();
            session.apply(Action::Restore(moment.place));
            keep_file(&opened, &session);
        } else if may_lack_file && let Some(inputs) = tab::carried().with_file(session.inputs()) {
            session.apply(Action::Restore(Bookmark { inputs: Rc::new(inputs), last_good: None, step }));
        } else if address::had_file()
            && let Some(inputs) = tab::carried().in_place_of_file(session.inputs())
        {
            session.apply(Action::Restore(Bookmark { inputs: Rc::new(inputs), last_good: None, step }));
        } else if slide.is_none() && session.inputs().exercise().is_none() {
            tab::carry(|carried| carried.arrive_at(session.inputs()));
        }
        SOLVED.set(session.solver().clone());
        Self { session, move_milliseconds: 0, was_slow_to_open: Date::now() - start > SLOW_OPENING, slide }
    }
}

fn keep_file(before: &Session, after: &Session) {
    if after.inputs().upload != before.inputs().upload {
        tab::keep_upload(after.inputs().upload.clone().filter(|upload| upload.content.is_ok()));
    }
}

/// Keeps what must outlast this page. `is_example` says that the viewer has just chosen one.
fn keep(before: &Session, after: &Session, is_example: bool) {
    SOLVED.set(after.solver().clone());
    if let Some(quiz) = after.quiz().filter(|_| after.scorebook() != before.scorebook()) {
        tab::note_quiz(after.inputs(), quiz);
    }
    if Rc::ptr_eq(before.inputs(), after.inputs()) {
        return;
    }
    keep_file(before, after);
    if is_example && after.inputs().takes_file() {
        tab::keep_upload(None);
    }
    let has_new_source = before.inputs().own_source() != after.inputs().own_source();
    if is_example || (has_new_source && after.inputs().exercise().is_none()) {
        tab::carry(|carried| carried.pick(after.inputs()));
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let move_milliseconds = match action {
            Action::Move(_) | Action::Answer(_) | Action::Reveal | Action::Edit(Edit::Typed("message", _)) => FULL_MOVE,
            Action::TogglePlay | Action::Advance(_) => match (0.6 * BEAT / self.session.speed()) as u32 {
                ..SHORTEST_MOVE => 0,
                share_of_beat => share_of_beat.min(2 * FULL_MOVE),
            },
            Action::Seek(_) | Action::Skim(_) | Action::Reword | Action::Edit(Edit::Example(_) | Edit::Exercise(_)) => {
                0
            }
            _ => BRISK_MOVE,
        };
        let gesture = if let Action::Edit(edit) = &action { Some(self.session.inputs().gesture(edit)) } else { None };
        let is_example = matches!(action, Action::Edit(Edit::Example(_)));
        let mut session = self.session.clone();
        session.apply(action);
        if let Some(gesture) = gesture {
            edits::record(&self.session, &session, gesture, &self.slide);
        }
        keep(&self.session, &session, is_example);
        Rc::new(Self { session, move_milliseconds, slide: self.slide.clone(), ..*self })
    }
}

/// Whether to draw the lesson yet. After a slow opening, the browser has a turn first.
#[hook]
pub fn use_rested(state: &State) -> bool {
    let is_rested = use_state(|| !state.was_slow_to_open);
    use_memo((), |()| {
        let setter = is_rested.setter();
        (!*is_rested).then(|| Timeout::new(0, move || setter.set(true)))
    });
    *is_rested
}

#[hook]
pub fn use_playback(session: &Session, on_action: Callback<Action>) {
    // Not in an effect: where a step takes longer than a tick, the ticks would keep it from ever ending them.
    use_memo(session.is_playing().then_some(session.speed()), move |speed| {
        speed.map(|speed| {
            let tick = (BEAT / speed).max(SHORTEST_TICK);
            let steps = (tick * speed / BEAT).round() as usize;
            Interval::new(tick as u32, move || on_action.emit(Action::Advance(steps)))
        })
    });
}
