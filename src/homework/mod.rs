//! Homework with no server.
//!
//! An [`Assignment`] lists lessons, and travels in a link. A student's ID seeds her own variant of each exercise. Her
//! [`Submission`] holds the assignment, her ID and her moves, and no score. [`marking`] makes her exercises again and
//! replays those moves, and a [`markbook`] gathers a class's results. `docs/format.md` specifies the files and the seeds.

mod assignment;
pub mod markbook;
pub mod marking;
mod submission;

#[cfg(test)]
mod tests;

pub use assignment::{Assignment, Exercise, LONGEST_TITLE, MOST_EXERCISES, folded_id};
pub use submission::{LONGEST_ID, Submission, read_student_id};

use crate::lesson::document;
use crate::lesson::game::play;
use crate::wording::{self, Words};

const WORDS: Words =
    [include_str!("../../www/locales/en/homework.ftl"), include_str!("../../www/locales/ja/homework.ftl")];

pub fn learn_words() {
    wording::learn(WORDS);
    wording::learn(document::WORDS);
    play::learn_words();
}
