//! The jobs part of a session: making a run from the inputs, and waiting for the worker where that takes long.
//!
//! The last good run stays on show while the inputs are wrong or a job is under way, so the stage is never blank.

use std::rc::Rc;

use crate::jobs::{AnySolution, PendingJob};
use crate::lesson::Stall;
use crate::lesson::frame::Run;
use crate::lesson::inputs::{Edit, Inputs, Offer, Problem};
use crate::lesson::params::Params;
use crate::lesson::solver::Solver;

/// Whether the picture belongs to the present inputs, and if not, why.
#[derive(Clone, PartialEq)]
pub enum Status {
    Current,
    BadInput(Problem),
    /// The picture shows the source alone, because the message does not fit it.
    WithoutMessage(Problem),
    Solving(PendingJob),
    Halted(Halt),
}

/// Why a job has stopped without a solution.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Halt {
    Cancelled,
    WorkerFailed,
}

/// A run, and the inputs that it was made from.
#[derive(Clone)]
pub struct ShownRun {
    pub run: Rc<dyn Run>,
    pub inputs: Rc<Inputs>,
}

#[derive(Clone)]
pub struct Jobs {
    pub solver: Solver,
    /// The last run that could be made.
    pub shown: Option<ShownRun>,
    pub status: Status,
    /// If the status is about a setting that can be read in several ways, these are the ways.
    pub offers: Rc<[Offer]>,
}

impl Jobs {
    pub fn new(solver: Solver) -> Self {
        Self { solver, shown: None, status: Status::Current, offers: Rc::default() }
    }

    pub fn run(&self) -> Option<&dyn Run> {
        self.shown.as_ref().map(|shown| shown.run.as_ref())
    }

    /// Whether a job is under way, or has been stopped and can be resumed.
    pub fn is_waiting(&self) -> bool {
        matches!(self.status, Status::Solving(_) | Status::Halted(_))
    }

    /// Opens the lesson on these inputs, and returns the new run if they give one.
    pub fn rebuild(&mut self, inputs: &Rc<Inputs>, is_typing_message: bool) -> Option<Rc<dyn Run>> {
        let lesson = inputs.lesson;
        let mut used_inputs = inputs.clone();
        let mut status = Status::Current;
        let mut opened = lesson.open(inputs, &mut self.solver);
        // After a slip in typing the message, the old picture stays. But a message that is left over from another
        // source must not keep this source from being shown, so the lesson is opened without it.
        let is_slip = is_typing_message && !matches!(self.status, Status::WithoutMessage(_));
        if let Err(Stall::BadInput(problem)) = &opened
            && problem.field == "message"
            && !is_slip
        {
            status = Status::WithoutMessage(problem.clone());
            used_inputs = Rc::new(inputs.edited(&Edit::Typed("message", String::new())));
            opened = lesson.open(&used_inputs, &mut self.solver);
        }
        self.offers = Rc::default();
        match opened {
            Ok(run) => {
                self.status = run.waits_for().map_or(status, |wait| Status::Solving(wait.job));
                self.shown = Some(ShownRun { run: run.clone(), inputs: used_inputs });
                return Some(run);
            }
            Err(Stall::Needs(job)) => self.status = Status::Solving(job),
            Err(Stall::BadInput(problem)) => self.refuse(inputs, problem),
            Err(Stall::Ambiguous(problem, offers)) => {
                self.offers = offers.into();
                self.refuse(inputs, problem);
            }
        }
        None
    }

    /// If there is no picture yet, the lesson's first example stands in. It does not stand in for a file that was
    /// refused, because the viewer would take its results for those of her file.
    fn refuse(&mut self, inputs: &Inputs, problem: Problem) {
        let is_about_file = inputs.upload.as_ref().is_some_and(|upload| upload.field == problem.field);
        if self.shown.is_none() && !is_about_file {
            let example = Rc::new(Inputs::new(inputs.lesson, Params::default()));
            if let Ok(run) = inputs.lesson.open(&example, &mut Solver::default()) {
                self.shown = Some(ShownRun { run, inputs: example });
            }
        }
        self.status = Status::BadInput(problem);
    }

    /// Takes the worker's solution, and returns whether it is the one that is awaited. A late one is dropped.
    pub fn accept(&mut self, job: PendingJob, solution: AnySolution) -> bool {
        let is_awaited = matches!(&self.status, Status::Solving(awaited) if *awaited == job);
        if is_awaited {
            self.solver.accept(job, solution);
        }
        is_awaited
    }

    pub fn halt(&mut self, halt: Halt) {
        if matches!(self.status, Status::Solving(_)) {
            self.status = Status::Halted(halt);
        }
    }

    /// Makes the run and the problem again after a change of language, because both hold words.
    pub fn reword(&mut self, inputs: &Inputs) {
        if let Some(shown) = &mut self.shown
            && let Ok(reworded) = inputs.lesson.open(&shown.inputs, &mut self.solver)
        {
            shown.run = reworded;
        }
        if let Status::BadInput(problem) | Status::WithoutMessage(problem) = &mut self.status
            && let Err(Stall::BadInput(reworded) | Stall::Ambiguous(reworded, _)) =
                inputs.lesson.open(inputs, &mut self.solver)
        {
            *problem = reworded;
        }
    }
}
