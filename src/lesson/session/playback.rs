//! The playback part of a session: which step is on show, whether it is playing, and where to stand in a new run.

use crate::lesson::Lesson;
use crate::lesson::frame::{Run, Stream};
use crate::lesson::inputs::Edit;
use crate::lesson::params::Params;

/// The speeds on offer, as multiples of the usual one.
pub const SPEEDS: [f64; 9] = [0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0, 100.0, 1000.0];

/// Stands for the last step of a run whose length is not yet known.
const LAST_STEP: usize = usize::MAX;

/// Where the player is to stand once the inputs give a run. That may be much later, if a job must be solved first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    Step(usize),
    /// The step of the new run that corresponds to the present one.
    SamePlace,
    /// The step that codes the symbol which the viewer has just typed.
    LastTyped,
    /// The start of the message, from where it then plays.
    PlayMessage,
    /// The present step, because the run is on show already and is only being filled in.
    Stay,
}

impl Destination {
    pub fn after(edit: &Edit, lesson: &Lesson) -> Self {
        match (edit, edit.parameter()) {
            (Edit::Draw, _) => Self::PlayMessage,
            (_, Some("message")) => Self::LastTyped,
            (_, Some(name)) if !lesson.restarts_on(name) => Self::SamePlace,
            _ => Self::Step(0),
        }
    }
}

#[derive(Clone)]
pub struct Playback {
    pub step: usize,
    pub is_playing: bool,
    /// One of [`SPEEDS`].
    pub speed: f64,
    pub destination: Destination,
}

impl Playback {
    /// Takes `step` and `speed` out of a link's parameters.
    pub fn take_from(params: &mut Params) -> Self {
        let step = parse_step(params.remove("step").as_deref());
        let speed = params.remove("speed").and_then(|text| SPEEDS.into_iter().find(|speed| speed.to_string() == text));
        Self { step: 0, is_playing: false, speed: speed.unwrap_or(1.0), destination: Destination::Step(step) }
    }

    /// Puts `speed` and `step` into a link's parameters. While a job is awaited, the link keeps the step that it asked
    /// for.
    pub fn write_to(&self, params: &mut Params, is_waiting: bool) {
        let speed = self.speed.to_string();
        if speed != "1" {
            params.set("speed", speed);
        }
        match self.destination {
            Destination::Step(LAST_STEP) if is_waiting => params.set("step", "end"),
            Destination::Step(step) if is_waiting => params.set("step", step.to_string()),
            _ => params.set("step", self.step.to_string()),
        }
    }

    pub fn stop_at(&mut self, step: usize) {
        self.step = step;
        self.is_playing = false;
    }

    /// Pauses, or starts to play. From the last step it plays from the beginning.
    pub fn toggle(&mut self, last_step: usize) {
        self.is_playing = !self.is_playing && last_step > 0;
        if self.is_playing && self.step == last_step {
            self.step = 0;
        } else {
            // The viewer has seen this step already, and should not have to wait on it.
            self.advance(1, last_step);
        }
    }

    /// Goes on by so many steps if it is playing, and stops at the last.
    pub fn advance(&mut self, steps: usize, last_step: usize) {
        if self.is_playing {
            self.step = (self.step + steps).min(last_step);
            self.is_playing = self.step < last_step;
        }
    }

    /// Goes to the destination in a new run. `old` is the run that was on show before.
    pub fn enter(&mut self, old: Option<&dyn Run>, new: &dyn Run) {
        let last_step = new.steps() - 1;
        self.step = self.destination_step(old, new).min(last_step);
        let wants_to_play = match self.destination {
            Destination::PlayMessage => true,
            Destination::Stay => self.is_playing,
            _ => false,
        };
        self.is_playing = wants_to_play && self.step < last_step;
    }

    fn destination_step(&self, old: Option<&dyn Run>, new: &dyn Run) -> usize {
        // A run may code its message several times. The stream to follow is the one that the player has reached last.
        let old_streams = old.map(Run::streams).unwrap_or_default();
        let index = old_streams.iter().rposition(|stream| stream.step_after(0) <= self.step).unwrap_or(0);
        let old_stream = old_streams.get(index);
        let new_streams = new.streams();
        let was_at_end = self.step > 0 && old.is_some_and(|old| self.step + 1 == old.steps());
        match (self.destination, old_stream, new_streams.get(index)) {
            (Destination::Step(step), ..) => step,
            (Destination::Stay, ..) => self.step,
            (Destination::PlayMessage, _, Some(new)) => new.starts[0],
            (Destination::LastTyped, None, Some(new)) => new.step_after(new.symbols.len()),
            (Destination::LastTyped, Some(old), Some(new)) => new.step_after(end_of_change(&old.symbols, &new.symbols)),
            _ if was_at_end => LAST_STEP,
            (_, Some(old), Some(new)) => corresponding_step(self.step, old, new),
            _ => self.step,
        }
    }
}

/// The step of the new stream at which as many symbols have gone in as at `step` of the old one.
fn corresponding_step(step: usize, old: &Stream, new: &Stream) -> usize {
    if old.count_at(step) == new.count_at(step) {
        return step;
    }
    match old.count_at(step) {
        Some(count) => new.step_after(count.min(new.symbols.len())),
        None if step < old.starts[0] => new.step_after(0),
        None => LAST_STEP,
    }
}

/// The number of the new message's symbols up to the end of what was typed. From `abc` to `axbc`, it is 2.
fn end_of_change(old: &[usize], new: &[usize]) -> usize {
    let same_start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let from_the_end = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
    let same_end = from_the_end.take_while(|(old, new)| old == new).count();
    // A message that was replaced whole may end as the old one did by chance.
    let was_replaced = same_start + same_end < old.len().min(new.len()) || new.len() == 1;
    if was_replaced { new.len() } else { new.len() - same_end }
}

/// The step that a link's `step` asks for. `end`, or a number that is too large, means the last.
pub fn parse_step(text: Option<&str>) -> usize {
    match text {
        Some("end") => LAST_STEP,
        Some(digits) if !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()) => {
            digits.parse().unwrap_or(LAST_STEP)
        }
        _ => 0,
    }
}
