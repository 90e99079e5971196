//! A session's answer to new inputs: it makes a new run, and finds the player's place in it.

use std::rc::Rc;

use super::{Aim, Halt, Session, Status};
use crate::lesson::Stall;
use crate::lesson::frame::{Run, Stream, Wait};
use crate::lesson::inputs::{Edit, Inputs, SEED};
use crate::lesson::params::Params;
use crate::lesson::solver::Solver;

impl Session {
    pub(super) fn edit(&mut self, edit: &Edit) {
        let typed = if let Edit::Typed(name, _) | Edit::DraggedOn(name, _) = edit { Some(*name) } else { None };
        self.aim = match (edit, typed) {
            (Edit::Draw, _) => Aim::PlayMessage,
            (_, Some("message")) => Aim::LastTyped,
            (_, Some(name)) if !self.inputs.lesson.restarts_on(name) => Aim::SamePlace,
            _ => Aim::Step(0),
        };
        let was_cancelled = self.status == Status::Halted(Halt::Cancelled) && typed.is_some();
        let mut inputs = self.inputs.edited(edit);
        if *edit == Edit::Draw && self.inputs.is_drawn() && !self.has_new_seed {
            inputs = inputs.with_next_seed();
        }
        // A lesson that is turned round starts from its last result, and not from what that way had before.
        if let (Status::Current, Some((run, _))) = (&self.status, &self.shown)
            && typed.is_some_and(|name| inputs.lesson.restarts_on(name) && inputs.text(name) != self.inputs.text(name))
        {
            let turned = run.turned_round();
            for name in turned.names() {
                inputs.params.set(name, turned.get(name).unwrap_or_default());
            }
        }
        self.has_new_seed = typed.is_some_and(|name| name == SEED.name || self.has_new_seed);
        self.seeks_question = matches!(edit, Edit::Exercise(_));
        self.take(Rc::new(inputs));
        // Looking through the results so far must not set the rest going again.
        if was_cancelled && self.is_filling() {
            self.status = Status::Halted(Halt::Cancelled);
        }
    }

    pub(super) fn take(&mut self, inputs: Rc<Inputs>) {
        // What was found of one file must not pass for news of the next, while that is read or if it is refused.
        if inputs.upload != self.inputs.upload {
            self.shown = None;
        }
        if self.quiz.is_some() {
            self.quiz = Some(self.scorebook.quiz_on(&inputs));
        }
        self.link = Rc::new(inputs.link_params());
        (self.inputs, self.is_playing) = (inputs, false);
        self.rebuild();
    }

    /// A run holds some of its words, and so does a problem.
    pub(super) fn reword(&mut self) {
        if let Some((run, inputs)) = &mut self.shown
            && let Ok(reworded) = inputs.lesson.open(inputs, &mut self.solver)
        {
            *run = reworded;
        }
        if let Status::BadInput(problem) | Status::WithoutMessage(problem) = &mut self.status
            && let Err(Stall::BadInput(reworded) | Stall::Ambiguous(reworded, _)) =
                self.inputs.lesson.open(&self.inputs, &mut self.solver)
        {
            *problem = reworded;
        }
    }

    pub(super) fn rebuild(&mut self) {
        let lesson = self.inputs.lesson;
        let (mut inputs, mut status) = (self.inputs.clone(), Status::Current);
        let mut opened = lesson.open(&inputs, &mut self.solver);
        // A slip in typing the message keeps the picture. A message left from another source must not hold up this one.
        let is_slip = matches!(self.aim, Aim::LastTyped) && !matches!(self.status, Status::WithoutMessage(_));
        if let Err(Stall::BadInput(problem)) = &opened
            && problem.field == "message"
            && !is_slip
        {
            status = Status::WithoutMessage(problem.clone());
            inputs = Rc::new(inputs.edited(&Edit::Typed("message", String::new())));
            opened = lesson.open(&inputs, &mut self.solver);
        }
        self.offers = if let Err(Stall::Ambiguous(_, offers)) = &opened { offers[..].into() } else { Rc::default() };
        self.status = match opened {
            Ok(run) => {
                self.step = self.step_in(run.as_ref()).min(run.steps() - 1);
                let plays = matches!((self.aim, self.is_playing), (Aim::PlayMessage, _) | (Aim::Stay, true));
                self.is_playing = plays && self.step + 1 < run.steps();
                if let Some(Wait { job, .. }) = run.waits_for() {
                    (status, self.aim) = (Status::Solving(job), Aim::Stay);
                }
                self.shown = Some((run, inputs));
                status
            }
            Err(Stall::Needs(job)) => Status::Solving(job),
            Err(Stall::BadInput(problem) | Stall::Ambiguous(problem, _)) => {
                let is_about_file = self.inputs.upload.as_ref().is_some_and(|upload| upload.field == problem.field);
                if self.shown.is_none() && !is_about_file {
                    let example = Rc::new(Inputs::new(lesson, Params::default()));
                    self.shown = lesson.open(&example, &mut Solver::default()).ok().map(|run| (run, example));
                }
                Status::BadInput(problem)
            }
        };
    }

    fn step_in(&self, run: &dyn Run) -> usize {
        // Of several streams, the one that the player is in or has passed last.
        let old_streams = self.shown.as_ref().map(|(run, _)| run.streams()).unwrap_or_default();
        let index = old_streams.iter().rposition(|stream| stream.step_after(0) <= self.step).unwrap_or(0);
        match (self.aim, old_streams.into_iter().nth(index), run.streams().into_iter().nth(index)) {
            (Aim::Step(step), ..) => step,
            (Aim::Stay, ..) => self.step,
            (Aim::PlayMessage, _, Some(new)) => new.starts[0],
            (Aim::LastTyped, old, Some(new)) => {
                new.step_after(old.map_or(new.symbols.len(), |old| end_of_change(&old, &new)))
            }
            _ if self.step > 0 && self.step == self.last_step() => usize::MAX,
            (_, Some(old), Some(new)) if old.count_at(self.step) != new.count_at(self.step) => {
                match old.count_at(self.step) {
                    Some(count) => new.step_after(count.min(new.symbols.len())),
                    None if self.step < old.starts[0] => new.step_after(0),
                    None => usize::MAX,
                }
            }
            _ => self.step,
        }
    }
}

/// How many of the new message's symbols reach to the end of what was changed.
fn end_of_change(old: &Stream, new: &Stream) -> usize {
    let (old, new) = (&old.symbols, &new.symbols);
    let same_start = old.iter().zip(new.iter()).take_while(|(old, new)| old == new).count();
    let same_end =
        old[same_start..].iter().rev().zip(new[same_start..].iter().rev()).take_while(|(old, new)| old == new).count();
    // A message that was replaced whole may end as the old one did by chance.
    if same_start + same_end < old.len().min(new.len()) || new.len() == 1 { new.len() } else { new.len() - same_end }
}
