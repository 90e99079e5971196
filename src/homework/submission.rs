//! A student's work on one assignment. The browser stores it while she works, and it is her result file.

use serde::{Deserialize, Serialize};

use super::{Assignment, learn_words};
use crate::coding::source::parse::number::half_width;
use crate::lesson::document::{Document, file_stem};
use crate::lesson::game::moves::read_entries;
use crate::wording::t;

pub const LONGEST_ID: usize = 64;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Submission {
    pub assignment: Assignment,
    pub student: String,
    /// For each exercise, her moves as a link spells them.
    pub moves: Vec<String>,
}

impl Document for Submission {
    const FORMAT: &'static str = "bitgrove-result";
    const FOREIGN: &'static str = "error-result-foreign";

    fn check(&self) -> Result<(), String> {
        self.assignment.check()?;
        if read_student_id(&self.student).as_ref() != Ok(&self.student) {
            return Err(t!("error-result-student"));
        }
        if self.moves.is_empty() || self.moves.len() != self.assignment.exercise_count() {
            return Err(t!("error-result-count", found = self.moves.len(), wanted = self.assignment.exercise_count()));
        }
        Ok(())
    }
}

impl Submission {
    pub fn new(assignment: Assignment, student: String) -> Self {
        Self { moves: vec![String::new(); assignment.exercise_count()], assignment, student }
    }

    pub fn file_name(&self) -> String {
        format!("{}-{}.json", file_stem(&self.assignment.title, "homework"), file_stem(&self.student, "result"))
    }

    /// How many entries all her exercises have. A play only ever gains entries, so a later file has more.
    pub fn entry_count(&self) -> usize {
        self.moves.iter().map(|moves| read_entries(moves).count()).sum()
    }

    /// For each exercise, keeps whichever of her two records has gone further.
    pub fn catch_up_with(&mut self, other: Self) {
        for (own, others) in self.moves.iter_mut().zip(other.moves) {
            if read_entries(&others).count() > read_entries(own).count() {
                *own = others;
            }
        }
    }
}

/// An ID as it was typed, without the blanks round it and with full-width characters made plain. It is text, so `007`
/// and `7` are two students.
pub fn read_student_id(typed: &str) -> Result<String, String> {
    learn_words();
    let id: String = typed.trim().chars().map(half_width).collect();
    if id.is_empty() || id.chars().count() > LONGEST_ID || id.chars().any(char::is_control) {
        return Err(t!("error-student-id", limit = LONGEST_ID));
    }
    Ok(id)
}
