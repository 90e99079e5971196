//! The state of a lesson's page. It applies each action to the session, and at once saves what must outlast the page:
//! the address, the edit for Undo, and the viewer's source, file and answers.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Date;
use yew::prelude::*;

use super::edit_history::{self, SlideName};
use super::playback;
use crate::lesson::Lesson;
use crate::lesson::inputs::Edit;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Bookmark, Session, parse_step};
use crate::lesson::solver::Solver;
use crate::web::address::{self, VisitId};
use crate::web::tab;
use crate::web::view::Tempo;

const SLOW_OPENING_MILLISECONDS: f64 = 30.0;

#[derive(Clone)]
pub struct LessonState {
    pub session: Session,
    /// How fast the marks move after the last action.
    pub tempo: Tempo,
    pub was_slow_to_open: bool,
    /// The slide that the page opened on.
    slide: SlideName,
    visit: VisitId,
}

thread_local! {
    /// The solutions of the last page, which a lecture's next slide may need again.
    static LAST_SOLVER: RefCell<Solver> = RefCell::default();
}

impl LessonState {
    /// Opens the lesson as the link says, and then adds what a link cannot hold, such as the viewer's file.
    pub fn open(lesson: &'static Lesson, params: Params, slide: SlideName) -> Self {
        let start = Date::now();
        let last_solver = LAST_SOLVER.take();
        let solver = if slide.is_some() { last_solver } else { Solver::default() };
        // The viewer's file goes along with the menu's links, which name no step, and comes back with an entry of the
        // browser's history that had it. Any other link means just what it says.
        let may_lack_file = slide.is_none() && (params.get("step").is_none() || address::had_file());
        let step = parse_step(params.get("step"));
        let restore = |inputs| Action::Restore(Bookmark { inputs: Rc::new(inputs), last_good: None, step });

        let mut session = Session::open_with(lesson, params, tab::upload(), solver);
        session.set_scorebook(tab::scorebook());
        if let Some(bookmark) = edit_history::start_page().filter(|bookmark| bookmark.inputs.lesson == lesson) {
            let opened = session.clone();
            session.apply(Action::Restore(bookmark));
            save_file(&opened, &session);
        } else if may_lack_file && let Some(inputs) = tab::carried().with_file(session.inputs()) {
            session.apply(restore(inputs));
        } else if address::had_file()
            && let Some(inputs) = tab::carried().in_place_of_file(session.inputs())
        {
            session.apply(restore(inputs));
        } else if slide.is_none() && session.inputs().exercise().is_none() {
            tab::change_carried(|carried| carried.arrive_at(session.inputs()));
        }
        LAST_SOLVER.set(session.solver().clone());
        let was_slow_to_open = Date::now() - start > SLOW_OPENING_MILLISECONDS;
        Self { session, tempo: Tempo::default(), was_slow_to_open, slide, visit: address::current_visit() }
    }

    pub fn write_address(&self) {
        let inputs = self.session.inputs();
        address::set_lesson(self.visit, inputs.lesson, self.session.params(), inputs.holds_private_file());
    }
}

impl Reducible for LessonState {
    type Action = Action;

    /// Yew calls this in the handler that dispatches the action, before it draws anything.
    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        // The timer is stopped by an effect, so it may tick once more after Pause.
        if matches!(action, Action::Advance(_)) && !self.session.is_playing() {
            return self;
        }
        let tempo = playback::tempo_after(&action, self.session.speed());
        let gesture = if let Action::Edit(edit) = &action { Some(self.session.inputs().gesture(edit)) } else { None };
        let is_example = matches!(action, Action::Edit(Edit::Example(_)));
        let mut session = self.session.clone();
        session.apply(action);
        if let Some(gesture) = gesture {
            edit_history::record(&self.session, &session, gesture, &self.slide);
        }
        save_for_later_pages(&self.session, &session, is_example);
        let next = Self { session, tempo, slide: self.slide.clone(), ..*self };
        // An effect would be too late for this. The viewer could follow a link first, and Back would then miss this
        // step. Also, once the page has changed, the browser must lay it out before it can write the address.
        next.write_address();
        Rc::new(next)
    }
}

fn save_file(before: &Session, after: &Session) {
    if after.inputs().upload != before.inputs().upload {
        tab::set_upload(after.inputs().upload.clone().filter(|upload| upload.content.is_ok()));
    }
}

/// Saves whatever an action has changed. `is_example` says that the action chose an example, which replaces the
/// viewer's own source and file.
fn save_for_later_pages(before: &Session, after: &Session, is_example: bool) {
    LAST_SOLVER.set(after.solver().clone());
    if let Some(quiz) = after.quiz()
        && after.scorebook() != before.scorebook()
    {
        tab::save_quiz(after.inputs(), quiz);
    }
    if Rc::ptr_eq(before.inputs(), after.inputs()) {
        return;
    }
    save_file(before, after);
    if is_example && after.inputs().takes_file() {
        tab::set_upload(None);
    }
    // What she sets herself is hers, even if it makes her inputs those of an example.
    if !is_example && before.inputs().conventions() != after.inputs().conventions() {
        tab::change_carried(|carried| carried.pick_conventions(after.inputs()));
    }
    let has_new_source = before.inputs().own_source() != after.inputs().own_source();
    if is_example || (has_new_source && after.inputs().exercise().is_none()) {
        tab::change_carried(|carried| carried.pick(after.inputs()));
    }
}
