//! One open lesson: its inputs, the last good run, and where the player stands in it.

mod inputs;
mod quiz;

use std::rc::Rc;

use super::Lesson;
use super::frame::{Frame, Run};
use super::inputs::{Edit, Inputs, Offer, Problem, Upload};
use super::params::Params;
use super::quiz::{Quiz, Scorebook};
use super::solver::Solver;
use crate::jobs::{AnySolution, PendingJob};

/// Steps in a beat.
pub const SPEEDS: [f64; 9] = [0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0, 100.0, 1000.0];

pub enum Action {
    Edit(Edit),
    /// Go back to these inputs and this step, as Undo does.
    Restore(Place),
    /// Go to a step, or to the last if there is no such step.
    Seek(usize),
    Move(isize),
    /// A move in a quick run of them, as when a key is held down.
    Skim(isize),
    TogglePlay,
    /// Playback has gone this many steps on.
    Advance(usize),
    Speed(f64),
    Solved(PendingJob, AnySolution),
    Halt(Halt),
    Resume,
    /// The language has changed.
    Reword,
    /// Starting a quiz leads to its next question.
    Quiz(bool),
    /// Starts a quiz at this very step, as a slide needs that counts its steps from here.
    QuizInPlace,
    /// The index of a choice.
    Answer(usize),
    /// A step forward, which shows the answer to any question in the way.
    Reveal,
    NextQuestion,
    /// Forgets the answers to this quiz.
    Retake,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Halt {
    Cancelled,
    WorkerFailed,
}

/// How the picture stands to the inputs.
#[derive(Clone, PartialEq)]
pub enum Status {
    Current,
    BadInput(Problem),
    /// The picture is of the source, which the message does not fit.
    WithoutMessage(Problem),
    Solving(PendingJob),
    Halted(Halt),
}

/// Where to stand once the inputs give a run.
#[derive(Clone, Copy)]
enum Aim {
    Step(usize),
    SamePlace,
    LastTyped,
    PlayMessage,
    /// The run is on show already, and is only being filled in.
    Stay,
}

#[derive(Clone)]
pub struct Session {
    pub inputs: Rc<Inputs>,
    /// The last run that could be made, and the inputs that made it.
    pub shown: Option<(Rc<dyn Run>, Rc<Inputs>)>,
    pub status: Status,
    /// The readings of the setting that the status finds fault with, if it has several.
    pub offers: Rc<[Offer]>,
    pub step: usize,
    pub is_playing: bool,
    pub speed: f64,
    pub quiz: Option<Quiz>,
    pub scorebook: Scorebook,
    pub solver: Solver,
    aim: Aim,
    /// The inputs' parameters for the address, which every step needs.
    link: Rc<Params>,
    /// Whether the viewer has chosen a seed since the last Draw, which must then use that one.
    has_new_seed: bool,
    /// Whether the quiz is to go to its next question, once there is a run of these inputs.
    seeks_question: bool,
}

/// What Undo goes back to.
#[derive(Clone)]
pub struct Place {
    pub inputs: Rc<Inputs>,
    /// If an input was wrong, the inputs whose picture and message stood in for it.
    pub last_good: Option<Rc<Inputs>>,
    pub step: usize,
}

impl Session {
    /// A link with a bad input opens on the lesson's first example, with the error beside the field.
    pub fn open(lesson: &'static Lesson, params: Params) -> Self {
        Self::open_with(lesson, params, None, Solver::default())
    }

    /// `upload` is a file from an earlier visit, which is used unless the link names a sample.
    pub fn open_with(lesson: &'static Lesson, mut params: Params, upload: Option<Rc<Upload>>, solver: Solver) -> Self {
        let step = step_named(params.remove("step").as_deref());
        let speed = params
            .remove("speed")
            .and_then(|text| SPEEDS.into_iter().find(|speed| speed.to_string() == text))
            .unwrap_or(1.0);
        let takes = |upload: &Rc<Upload>| lesson.settings.iter().any(|setting| setting.name == upload.field);
        let upload = upload.filter(|upload| takes(upload) && params.get("sample").is_none());
        let mut inputs = Inputs::new(lesson, params);
        inputs.upload = upload;
        // A link may give the seed alone.
        if let Some(seed) = inputs.exercise().filter(|_| inputs.params.len() == 1) {
            inputs = inputs.edited(&Edit::Exercise(seed));
        }
        let mut session = Self {
            link: Rc::new(inputs.link_params()),
            inputs: Rc::new(inputs),
            shown: None,
            status: Status::Current,
            offers: Rc::default(),
            step: 0,
            is_playing: false,
            speed,
            quiz: None,
            scorebook: Scorebook::default(),
            has_new_seed: false,
            seeks_question: false,
            aim: Aim::Step(step),
            solver,
        };
        session.rebuild();
        session
    }

    /// All that [`Self::open`] needs to come back here.
    pub fn params(&self) -> Params {
        self.with_place(Params::clone(&self.link))
    }

    /// For a link that is made to be passed on. While an input is wrong, it is to the picture on show.
    pub fn shared_params(&self) -> Params {
        let inputs = match (&self.status, &self.shown) {
            (Status::BadInput(_) | Status::WithoutMessage(_), Some((_, last_good))) => last_good,
            _ => &self.inputs,
        };
        self.with_place(inputs.shared_params())
    }

    fn with_place(&self, mut params: Params) -> Params {
        if self.speed.to_string() != "1" {
            params.set("speed", self.speed.to_string());
        }
        match (&self.status, self.aim) {
            (Status::Solving(_) | Status::Halted(_), Aim::Step(usize::MAX)) => params.set("step", "end"),
            (Status::Solving(_) | Status::Halted(_), Aim::Step(step)) => params.set("step", step.to_string()),
            _ => params.set("step", self.step.to_string()),
        }
        params
    }

    pub fn place(&self) -> Place {
        let is_wrong = matches!(self.status, Status::BadInput(_));
        let last_good = self.shown.as_ref().filter(|_| is_wrong).map(|(_, inputs)| inputs.clone());
        Place { inputs: self.inputs.clone(), last_good, step: self.step }
    }

    pub fn last_step(&self) -> usize {
        self.shown.as_ref().map_or(0, |(run, _)| run.steps() - 1)
    }

    /// Whether the picture is of these inputs, but still lacks some results.
    pub fn is_filling(&self) -> bool {
        matches!((&self.status, self.aim), (Status::Solving(_) | Status::Halted(_), Aim::Stay))
    }

    pub fn is_stale(&self) -> bool {
        !matches!(self.status, Status::Current | Status::WithoutMessage(_)) && !self.is_filling()
    }

    pub fn problem(&self) -> Option<Problem> {
        match &self.status {
            Status::BadInput(problem) | Status::WithoutMessage(problem) => Some(problem.clone()),
            Status::Current => self.shown.as_ref()?.0.warning(),
            _ => None,
        }
    }

    pub fn frame(&self) -> Option<Frame> {
        let is_asking = self.quiz.as_ref().is_some_and(|quiz| quiz.answer_at(self.step).is_none());
        self.shown.as_ref().map(|(run, _)| if is_asking { run.asking_frame(self.step) } else { run.frame(self.step) })
    }

    pub fn apply(&mut self, action: Action) {
        let before = self.step;
        // The steps that the viewer had seen of other inputs count for nothing.
        let seen = match (&action, self.aim) {
            (Action::Edit(_), _) => 0,
            (&Action::Restore(Place { step, .. }), _) | (Action::Solved(..), Aim::Step(step)) => step,
            _ => before,
        };
        let is_answer = matches!(action, Action::Answer(_) | Action::Reveal);
        self.act(action);
        if !is_answer {
            self.follow_quiz(before, seen);
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => self.edit(&edit),
            Action::Restore(Place { inputs, last_good, step }) => {
                (self.aim, self.has_new_seed) = (Aim::Step(step), false);
                if let Some(last_good) = last_good {
                    self.take(last_good);
                }
                self.take(inputs);
            }
            Action::Seek(step) => (self.step, self.is_playing) = (step.min(self.last_step()), false),
            Action::Move(by) | Action::Skim(by) => self.act(Action::Seek(self.step.saturating_add_signed(by))),
            Action::TogglePlay => {
                self.is_playing = !self.is_playing && self.last_step() > 0;
                if self.is_playing && self.step == self.last_step() {
                    self.step = 0;
                } else {
                    // The viewer has seen this step already, and should not have to wait on it.
                    self.act(Action::Advance(1));
                }
            }
            Action::Advance(by) if self.is_playing => {
                self.step = (self.step + by).min(self.last_step());
                self.is_playing = self.step < self.last_step();
            }
            Action::Advance(_) => {}
            Action::Speed(speed) => self.speed = speed,
            Action::Solved(job, solution) => {
                if self.status == Status::Solving(job.clone()) {
                    self.solver.accept(job, solution);
                    self.rebuild();
                }
            }
            Action::Halt(halt) => {
                if matches!(self.status, Status::Solving(_)) {
                    self.status = Status::Halted(halt);
                }
            }
            Action::Resume => self.rebuild(),
            Action::Reword => self.reword(),
            Action::Quiz(false) => (self.quiz, self.is_playing) = (None, false),
            Action::Quiz(true) => self.start_quiz(true),
            Action::QuizInPlace => self.start_quiz(false),
            Action::Answer(choice) => {
                self.answer(Some(choice));
            }
            Action::Reveal => {
                if !self.answer(None) {
                    self.apply(Action::Move(1));
                }
            }
            Action::NextQuestion => (self.seeks_question, self.is_playing) = (true, false),
            Action::Retake => {
                self.scorebook.note(&self.inputs, &Quiz::default());
                self.step = 0;
                self.start_quiz(true);
            }
        }
    }
}

/// What a link's `step` means.
pub fn step_named(text: Option<&str>) -> usize {
    match text {
        Some("end") => usize::MAX,
        Some(digits) if !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()) => {
            digits.parse().unwrap_or(usize::MAX)
        }
        _ => 0,
    }
}
