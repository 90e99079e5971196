//! A viewer on a tour: the stop that she is at, and the predictions that she has made.
//!
//! It takes the same [`Action`]s as a lesson does, so that the same player and the same keys drive it. A step of the
//! player is a stop. Each stop has a [`Session`] of its own, which gets the edits and the worker's answers.

use std::collections::BTreeMap;

use super::LessonGuide;
use super::tour::{Stop, StopWords};
use crate::lesson::session::{Action, Session, Status};
use crate::scene::Scene;

/// How long Play leaves a stop on show for each byte of its narration. Japanese has fewer characters, of more bytes.
const READING_MILLISECONDS: f64 = 55.0;

#[derive(Clone)]
pub struct TourVisit {
    pub guide: &'static LessonGuide,
    pub index: usize,
    /// How many steps the stop has played.
    pub tick: usize,
    pub session: Session,
    /// Whether it goes on from stop to stop by itself.
    pub is_playing: bool,
    pub speed: f64,
    /// The index of the viewer's choice at each stop where she has made one.
    answers: BTreeMap<usize, usize>,
}

impl TourVisit {
    /// Starts at the stop with this index, or at the last if there is no such stop.
    pub fn open(guide: &'static LessonGuide, index: usize) -> Self {
        let index = index.min(guide.stops.len() - 1);
        let session = Session::open(guide.lesson, guide.stops[index].params());
        Self { guide, index, tick: 0, session, is_playing: false, speed: 1.0, answers: BTreeMap::new() }
    }

    pub fn stop(&self) -> &'static Stop {
        &self.guide.stops[self.index]
    }

    pub fn last_index(&self) -> usize {
        self.guide.stops.len() - 1
    }

    pub fn answer(&self) -> Option<usize> {
        self.answers.get(&self.index).copied()
    }

    pub fn words(&self) -> StopWords {
        self.stop().words(self.guide, &self.session)
    }

    /// There is no picture until the stop's jobs are done, because its words speak of all their results.
    pub fn scene(&self) -> Option<Scene> {
        let is_waiting = matches!(self.session.status(), Status::Solving(_) | Status::Halted(_));
        if is_waiting { None } else { self.stop().scene(&self.session, self.tick) }
    }

    /// In how many milliseconds it wants [`Action::Advance`], if it has more to play. It waits at a prediction.
    pub fn next_advance(&self) -> Option<u32> {
        let milliseconds = if *self.session.status() != Status::Current {
            return None;
        } else if self.tick < self.stop().ticks {
            f64::from(self.stop().tick_milliseconds)
        } else if self.is_playing {
            let words = self.words();
            if words.question.is_some() && self.answer().is_none() {
                return None;
            }
            READING_MILLISECONDS * words.spelt_paragraphs().len() as f64
        } else {
            return None;
        };
        Some((milliseconds / self.speed) as u32)
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Seek(index) => self.stop_at(index),
            Action::Move(by) | Action::Skim(by) => self.stop_at(self.index.saturating_add_signed(by)),
            Action::TogglePlay => {
                self.is_playing = !self.is_playing;
                if self.is_playing && self.index == self.last_index() {
                    self.go_to(0);
                }
            }
            Action::Advance(ticks) if self.tick < self.stop().ticks => {
                self.tick = self.tick.saturating_add(ticks).min(self.stop().ticks);
            }
            Action::Advance(_) if self.is_playing => {
                self.go_to(self.index + 1);
                self.is_playing = self.index < self.last_index();
            }
            Action::Speed(speed) => self.speed = speed,
            Action::Answer(choice) => {
                self.answers.insert(self.index, choice);
            }
            // A stop is played again from its start.
            Action::Retake => self.tick = 0,
            Action::Edit(_) | Action::Solved(..) | Action::Halt(_) | Action::Resume | Action::Reword => {
                self.session.apply(action);
            }
            _ => {}
        }
    }

    fn stop_at(&mut self, index: usize) {
        self.is_playing = false;
        if index.min(self.last_index()) != self.index {
            self.go_to(index);
        }
    }

    /// Stops often share an example, so the solutions that are known go along.
    fn go_to(&mut self, index: usize) {
        self.index = index.min(self.last_index());
        self.tick = 0;
        self.session = Session::open_with(self.guide.lesson, self.stop().params(), None, self.session.solver().clone());
    }
}
