//! One open lesson, with no browser in it. Its state has five parts, each in a file of its own:
//!
//! - [`editing`] has the inputs as the viewer has left them.
//! - [`jobs`] makes a run from them, and keeps the last good one while they are wrong or the worker is busy.
//! - [`playback`] has the step that is on show.
//! - [`quiz`] holds the player at a question until it is answered.
//! - [`viewing`] has the panels and the side columns that the viewer wants to see.
//!
//! A [`Session`] hands each [`Action`] to the part that it concerns, and then tells the others what follows from it.

mod action;
mod editing;
mod jobs;
mod playback;
mod quiz;
mod viewing;

use std::rc::Rc;

use super::Lesson;
use super::frame::{Frame, Run};
use super::inputs::{Edit, Inputs, Offer, Problem, Upload};
use super::params::Params;
use super::quiz::{Quiz, Scorebook};
use super::solver::Solver;
use editing::Editing;
use jobs::Jobs;
use playback::{Destination, Playback};
use quiz::Quizzing;

pub use action::{Action, Bookmark};
pub use jobs::{Halt, ShownRun, Status};
pub use playback::{SPEEDS, parse_step};
pub use viewing::{SideColumn, ViewChange, Viewing};

#[derive(Clone)]
pub struct Session {
    editing: Editing,
    jobs: Jobs,
    playback: Playback,
    quizzing: Quizzing,
    viewing: Viewing,
}

/// Opening a session, and changing it.
impl Session {
    /// A link with a bad input opens on the lesson's first example, with the error beside the field.
    pub fn open(lesson: &'static Lesson, params: Params) -> Self {
        Self::open_with(lesson, params, None, Solver::default())
    }

    /// As [`Self::open`], with the viewer's file and the solutions from an earlier page.
    pub fn open_with(lesson: &'static Lesson, mut params: Params, upload: Option<Rc<Upload>>, solver: Solver) -> Self {
        let playback = Playback::take_from(&mut params);
        let viewing = Viewing::take_from(&mut params);
        let editing = Editing::open(lesson, params, upload);
        let mut session = Self { editing, jobs: Jobs::new(solver), playback, quizzing: Quizzing::default(), viewing };
        session.rebuild();
        session
    }

    /// Brings back the answers that the viewer gave on earlier pages.
    pub fn set_scorebook(&mut self, scorebook: Scorebook) {
        self.quizzing.scorebook = scorebook;
    }

    pub fn apply(&mut self, action: Action) {
        let step_before = self.step();
        // A quiz asks only about steps that the viewer has not seen. Of new inputs she has seen none, while Undo and a
        // link lead straight to their step.
        let seen = match (&action, self.playback.destination) {
            (Action::Edit(_), _) => 0,
            (&Action::Restore(Bookmark { step, .. }), _) | (Action::Solved(..), Destination::Step(step)) => step,
            _ => step_before,
        };
        let is_answer = matches!(action, Action::Answer(_) | Action::Reveal);
        self.dispatch(action);
        if !is_answer {
            self.follow_quiz(step_before, seen);
        }
    }

    fn dispatch(&mut self, action: Action) {
        let last_step = self.last_step();
        match action {
            Action::Edit(edit) => self.edit(&edit),
            Action::Restore(bookmark) => self.restore(bookmark),
            Action::Seek(step) => self.playback.stop_at(step.min(last_step)),
            Action::Move(by) | Action::Skim(by) => {
                self.playback.stop_at(self.step().saturating_add_signed(by).min(last_step));
            }
            Action::TogglePlay => self.playback.toggle(last_step),
            Action::Advance(steps) => self.playback.advance(steps, last_step),
            Action::Speed(speed) => self.playback.speed = speed,
            Action::View(change) => self.viewing.change(change),
            Action::Solved(job, solution) => {
                if self.jobs.accept(job, solution) {
                    self.rebuild();
                }
            }
            Action::Halt(halt) => self.jobs.halt(halt),
            Action::Resume => self.rebuild(),
            Action::Reword => self.jobs.reword(self.editing.inputs()),
            Action::PartLoaded => self.take_in_later_part(),
            Action::Quiz(true) => self.start_quiz(true),
            Action::QuizInPlace => self.start_quiz(false),
            Action::Quiz(false) => {
                self.quizzing.quiz = None;
                self.playback.is_playing = false;
            }
            Action::Answer(choice) => {
                self.answer(Some(choice));
            }
            Action::Reveal => {
                if !self.answer(None) {
                    self.apply(Action::Move(1));
                }
            }
            Action::NextQuestion => {
                self.quizzing.seeks_question = true;
                self.playback.is_playing = false;
            }
            Action::Retake => {
                self.quizzing.scorebook.note(self.editing.inputs(), &Quiz::default());
                self.playback.step = 0;
                self.start_quiz(true);
            }
        }
    }

    fn edit(&mut self, edit: &Edit) {
        let before = self.inputs().clone();
        let was_cancelled = self.jobs.status == Status::Halted(Halt::Cancelled);
        let current_run = self.jobs.run().filter(|_| self.jobs.status == Status::Current);
        self.editing.edit(edit, current_run);
        self.playback.destination = Destination::after(edit, before.lesson);
        self.quizzing.seeks_question = matches!(edit, Edit::Exercise(_));
        self.follow_inputs(&before);
        // Moving a slider to look through the results so far must not start the cancelled jobs again.
        if was_cancelled && edit.parameter().is_some() && self.is_filling() {
            self.jobs.status = Status::Halted(Halt::Cancelled);
        }
    }

    fn restore(&mut self, bookmark: Bookmark) {
        self.playback.destination = Destination::Step(bookmark.step);
        // The last good inputs go first, so that their picture stands in for the wrong ones again.
        for inputs in bookmark.last_good.into_iter().chain([bookmark.inputs]) {
            let before = self.inputs().clone();
            self.editing.restore(inputs);
            self.follow_inputs(&before);
        }
    }

    /// Tells the other parts that the inputs have changed.
    fn follow_inputs(&mut self, before: &Inputs) {
        // The results for one file must not stay on show for the next, while that is being worked on or is refused.
        if self.inputs().upload != before.upload {
            self.jobs.shown = None;
        }
        self.quizzing.switch_to(self.editing.inputs());
        self.playback.is_playing = false;
        self.rebuild();
    }

    fn rebuild(&mut self) {
        let old_run = self.shown().map(|shown| shown.run.clone());
        let is_typing_message = self.playback.destination == Destination::LastTyped;
        if let Some(run) = self.jobs.rebuild(self.editing.inputs(), is_typing_message) {
            self.playback.enter(old_run.as_deref(), run.as_ref());
            if self.jobs.is_waiting() {
                self.playback.destination = Destination::Stay;
            }
        }
    }

    /// The viewer may have moved on since the lesson was opened, so her step stays. A lesson that waits for a job will be
    /// opened again anyway.
    fn take_in_later_part(&mut self) {
        if !self.is_stale() {
            self.playback.destination = Destination::Stay;
        }
        if !self.jobs.is_waiting() {
            self.rebuild();
        }
    }

    fn start_quiz(&mut self, seeks_question: bool) {
        self.quizzing.start(self.editing.inputs(), seeks_question);
        self.playback.is_playing = false;
    }

    /// Returns whether there was a question to answer. If so, the player goes on to the step that shows the answer.
    fn answer(&mut self, choice: Option<usize>) -> bool {
        self.playback.is_playing = false;
        let Some(run) = self.jobs.run().filter(|_| !self.is_stale()) else { return false };
        let is_answered = self.quizzing.answer(self.editing.inputs(), run, self.playback.step, choice);
        if is_answered {
            self.playback.step += 1;
        }
        is_answered
    }

    /// Lets the quiz correct the step that an action has led to. The viewer has seen the run as far as the step `seen`.
    fn follow_quiz(&mut self, step_before: usize, seen: usize) {
        let Some(run) = self.jobs.run() else { return };
        if self.playback.step != step_before {
            self.quizzing.close_review();
        }
        // A picture that is out of date asks nothing, but it must not give an answer away either.
        if self.quizzing.seeks_question && !self.is_stale() {
            self.quizzing.seek_question(run, &mut self.playback);
        } else {
            self.quizzing.hold_at_question(run, &mut self.playback, seen);
        }
    }
}

/// What the page reads of a session.
impl Session {
    pub fn inputs(&self) -> &Rc<Inputs> {
        self.editing.inputs()
    }

    /// The last run that could be made, and its inputs.
    pub fn shown(&self) -> Option<&ShownRun> {
        self.jobs.shown.as_ref()
    }

    pub fn run(&self) -> Option<&dyn Run> {
        self.jobs.run()
    }

    pub fn status(&self) -> &Status {
        &self.jobs.status
    }

    /// The ways to read the setting that [`Self::problem`] is about, if it has several.
    pub fn offers(&self) -> &Rc<[Offer]> {
        &self.jobs.offers
    }

    pub fn solver(&self) -> &Solver {
        &self.jobs.solver
    }

    pub fn step(&self) -> usize {
        self.playback.step
    }

    pub fn last_step(&self) -> usize {
        self.run().map_or(0, |run| run.steps() - 1)
    }

    /// The last step of the chapter that this step is in.
    pub fn end_of_chapter(&self, step: usize) -> usize {
        let chapters = self.run().map(Run::chapters).unwrap_or_default();
        chapters.iter().find(|&&(_, start)| start > step).map_or(self.last_step(), |(_, next)| next - 1)
    }

    pub fn is_playing(&self) -> bool {
        self.playback.is_playing
    }

    pub fn speed(&self) -> f64 {
        self.playback.speed
    }

    pub fn viewing(&self) -> &Viewing {
        &self.viewing
    }

    /// The answers so far, if a quiz is on.
    pub fn quiz(&self) -> Option<&Quiz> {
        self.quizzing.quiz.as_ref()
    }

    pub fn scorebook(&self) -> &Scorebook {
        &self.quizzing.scorebook
    }

    /// Whether the picture is of the present inputs, but still lacks some results.
    pub fn is_filling(&self) -> bool {
        self.jobs.is_waiting() && self.playback.destination == Destination::Stay
    }

    /// Whether the picture is of other inputs than the present ones.
    pub fn is_stale(&self) -> bool {
        !matches!(self.status(), Status::Current | Status::WithoutMessage(_)) && !self.is_filling()
    }

    pub fn problem(&self) -> Option<Problem> {
        match self.status() {
            Status::BadInput(problem) | Status::WithoutMessage(problem) => Some(problem.clone()),
            Status::Current => self.run()?.warning(),
            Status::Solving(_) | Status::Halted(_) => None,
        }
    }

    /// What to show now.
    pub fn frame(&self) -> Option<Frame> {
        let run = self.run()?;
        let step = self.step();
        Some(self.with_trees_turned(self.quiz().map_or_else(|| run.frame(step), |quiz| quiz.frame_at(run, step))))
    }

    /// What any step shows, outside a quiz.
    pub fn frame_at(&self, step: usize) -> Option<Frame> {
        Some(self.with_trees_turned(self.run()?.frame(step)))
    }

    fn with_trees_turned(&self, mut frame: Frame) -> Frame {
        if let Some(shown) = self.shown() {
            frame.scene.turn_trees(shown.inputs.tree_direction());
        }
        frame
    }

    /// The parameters for the address, with which [`Self::open`] comes back here.
    pub fn params(&self) -> Params {
        let mut params = self.editing.link().clone();
        self.viewing.write_to(&mut params);
        self.playback.write_to(&mut params, self.jobs.is_waiting());
        params
    }

    /// The parameters for a link that is made to be passed on. While an input is wrong, they are those of the picture.
    pub fn shared_params(&self) -> Params {
        let inputs = match (self.status(), self.shown()) {
            (Status::BadInput(_) | Status::WithoutMessage(_), Some(shown)) => &shown.inputs,
            _ => self.inputs(),
        };
        let mut params = inputs.shared_params();
        self.viewing.write_to(&mut params);
        self.playback.write_to(&mut params, self.jobs.is_waiting());
        params
    }

    /// What Undo needs to come back here.
    pub fn bookmark(&self) -> Bookmark {
        let last_good = match (self.status(), self.shown()) {
            (Status::BadInput(_), Some(shown)) => Some(shown.inputs.clone()),
            _ => None,
        };
        Bookmark { inputs: self.inputs().clone(), last_good, step: self.step() }
    }
}
