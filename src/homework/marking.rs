//! Marks one student's work, by making her exercises again and replaying her moves.

use super::{Submission, learn_words};
use crate::lesson::Lesson;
use crate::lesson::document::Document;
use crate::lesson::game::play::Score;
use crate::wording::t;

#[derive(PartialEq)]
pub struct MarkedWork {
    pub submission: Submission,
    pub exercises: Vec<MarkedExercise>,
}

#[derive(PartialEq)]
pub struct MarkedExercise {
    pub lesson: &'static Lesson,
    pub score: Score,
    pub is_finished: bool,
    /// The messages that name her mistakes.
    pub mistakes: Vec<&'static str>,
}

impl MarkedWork {
    pub fn of_file(bytes: &[u8]) -> Result<Self, String> {
        learn_words();
        Self::of(Submission::from_json(bytes)?)
    }

    /// Fails if a move is not legal, which the site never stores: the file is damaged, or its ID has been changed.
    pub fn of(submission: Submission) -> Result<Self, String> {
        let mut exercises = Vec::new();
        for (exercise, moves) in submission.assignment.exercises_for(&submission.student).iter().zip(&submission.moves)
        {
            let play = exercise
                .replay(moves)
                .map_err(|number| t!("error-result-move", exercise = exercises.len() + 1, number = number))?;
            exercises.push(MarkedExercise {
                lesson: exercise.games.lesson,
                score: play.score(),
                is_finished: play.turn().is_none(),
                mistakes: play.mistakes().to_vec(),
            });
        }
        Ok(Self { submission, exercises })
    }

    /// Her marks as a share from 0 to 1. Every exercise counts the same, however many turns her variant has.
    pub fn total(&self) -> f64 {
        self.exercises.iter().map(|exercise| exercise.score.share()).sum::<f64>() / self.exercises.len() as f64
    }

    pub fn finished_count(&self) -> usize {
        self.exercises.iter().filter(|exercise| exercise.is_finished).count()
    }
}
