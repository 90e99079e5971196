//! What a lecturer sets, and the variant of it that one student gets.

use serde::{Deserialize, Serialize};

use super::learn_words;
use crate::coding::source::excerpt;
use crate::lesson::Lesson;
use crate::lesson::document::{Document, json_in_token};
use crate::lesson::game::LessonGames;
use crate::lesson::game::play::Play;
use crate::lesson::inputs::Inputs;
use crate::lessons::{self, LESSONS_WITH_GAMES};
use crate::wording::t;

pub const MOST_EXERCISES: usize = 40;
pub const LONGEST_TITLE: usize = 100;
/// How many seeds are tried for an exercise that is worth setting, and differs from the student's earlier ones. Then
/// the first is accepted.
const MOST_TRIES: usize = 20;

/// The form in which IDs are compared. A student who types `s12` one day and `S12` the next must find her work again.
pub fn folded_id(student: &str) -> String {
    student.to_ascii_lowercase()
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Assignment {
    /// It goes into the seeds, so the same lessons under another title give other exercises.
    pub title: String,
    pub tasks: Vec<AssignedTask>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct AssignedTask {
    /// The lesson's route.
    pub lesson: String,
    pub exercises: usize,
}

/// One exercise of one student.
#[derive(Clone, PartialEq)]
pub struct Exercise {
    pub games: &'static LessonGames,
    pub inputs: Inputs,
}

impl Exercise {
    /// The play that these moves make. The error is the number of the first entry that cannot be followed.
    pub fn replay(&self, moves: &str) -> Result<Play, usize> {
        let mut play = self.start();
        play.replay(moves)?;
        Ok(play)
    }

    pub fn start(&self) -> Play {
        Play::new(self.games.start(0, &self.inputs).expect("a game accepts every exercise of its lesson"))
    }

    /// Whether the working of one would give away that of the other, as two codes for one source may.
    fn repeats(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|exercise| &exercise.inputs.params);
        own == others || own.get("source").is_some_and(|source| others.get("source") == Some(source))
    }
}

impl Document for Assignment {
    const FORMAT: &'static str = "bitgrove-assignment";
    const MOST_BYTES: usize = 16 << 10;
    const FOREIGN: &'static str = "error-assignment-link";

    fn check(&self) -> Result<(), String> {
        learn_words();
        if self.title.chars().count() > LONGEST_TITLE {
            return Err(t!("error-assignment-title", limit = LONGEST_TITLE));
        }
        for (index, AssignedTask { lesson, exercises }) in self.tasks.iter().enumerate() {
            if LESSONS_WITH_GAMES.iter().all(|known| known.id != lesson) {
                return Err(t!("error-assignment-lesson", name = excerpt(lesson)));
            }
            if *exercises == 0 || self.tasks[..index].iter().any(|earlier| earlier.lesson == *lesson) {
                return Err(t!("error-assignment-task", name = lesson));
            }
        }
        if self.exercise_count() > MOST_EXERCISES {
            return Err(t!("error-assignment-count", limit = MOST_EXERCISES));
        }
        Ok(())
    }
}

impl Assignment {
    pub fn from_token(token: &str) -> Result<Self, String> {
        learn_words();
        let assignment = Self::from_json(&json_in_token(token).ok_or_else(|| t!("error-assignment-link"))?)?;
        if assignment.tasks.is_empty() {
            return Err(t!("error-assignment-empty"));
        }
        Ok(assignment)
    }

    /// The title, or a stand-in if there is none.
    pub fn name(&self) -> String {
        if self.title.trim().is_empty() { t!("homework") } else { self.title.clone() }
    }

    pub fn exercise_count(&self) -> usize {
        self.tasks.iter().fold(0, |count, task| count.saturating_add(task.exercises))
    }

    pub fn count_of(&self, lesson: &Lesson) -> usize {
        self.tasks.iter().find(|task| task.lesson == lesson.id).map_or(0, |task| task.exercises)
    }

    /// Sets one lesson's number of exercises. The tasks stay in the order of the course.
    pub fn set_count(&mut self, changed: &Lesson, count: usize) {
        let task = |&lesson: &&Lesson| AssignedTask {
            lesson: lesson.id.to_owned(),
            exercises: if lesson == changed { count } else { self.count_of(lesson) },
        };
        self.tasks = LESSONS_WITH_GAMES.iter().map(task).filter(|task| task.exercises > 0).collect();
    }

    /// The lesson of each exercise, in order.
    pub fn lessons(&self) -> impl Iterator<Item = &'static Lesson> {
        let of_task = |task: &AssignedTask| Some(std::iter::repeat_n(lessons::find(&task.lesson)?, task.exercises));
        self.tasks.iter().filter_map(of_task).flatten()
    }

    /// This student's variants. The games and the assignment's lessons must have been downloaded.
    ///
    /// A result file holds only her moves, so what this returns is part of that format, and must never change.
    pub fn exercises_for(&self, student: &str) -> Vec<Exercise> {
        let student = folded_id(student);
        let mut exercises: Vec<Exercise> = Vec::new();
        for games in self.lessons().filter_map(|lesson| lessons::games_of(lesson.id)) {
            let (lesson, index) = (games.lesson, exercises.len());
            let attempt = |number: usize| {
                let seed = crc32fast::hash(format!("{}\n{student}\n{index}\n{number}", self.title).as_bytes());
                Exercise { games, inputs: Inputs::new(lesson, lesson.exercise(seed)) }
            };
            let is_fit = |exercise: &Exercise| {
                exercises.iter().all(|earlier| !exercise.repeats(earlier)) && exercise.start().game().is_worth_setting()
            };
            exercises.push((0..MOST_TRIES).map(attempt).find(is_fit).unwrap_or_else(|| attempt(0)));
        }
        exercises
    }
}
