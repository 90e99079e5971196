//! A class's results for one assignment: a row for each student, the files that were left out, and the commonest
//! mistakes.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::marking::MarkedWork;
use super::{Assignment, folded_id};
use crate::coding::source::excerpt;
use crate::scene::export::Sheet;
use crate::wording::t;

pub const MOST_FILES: usize = 1000;

/// A file that the lecturer has opened.
#[derive(PartialEq)]
pub struct ResultFile {
    pub name: String,
    /// The error says why it cannot be marked.
    pub work: Result<MarkedWork, String>,
}

pub struct Markbook<'files> {
    assignment: &'files Assignment,
    /// The name of each student's file and her work, by her folded ID.
    students: BTreeMap<String, (&'files str, &'files MarkedWork)>,
    /// The name of each file that is not counted, and why.
    pub left_out: Vec<(&'files str, String)>,
}

/// The assignments that the files are for, each with its number of files, from the commonest down.
pub fn assignments_in(files: &[Rc<ResultFile>]) -> Vec<(&Assignment, usize)> {
    let mut counts: Vec<(&Assignment, usize)> = Vec::new();
    for work in files.iter().filter_map(|file| file.work.as_ref().ok()) {
        match counts.iter_mut().find(|(assignment, _)| **assignment == work.submission.assignment) {
            Some((_, count)) => *count += 1,
            None => counts.push((&work.submission.assignment, 1)),
        }
    }
    counts.sort_by_key(|&(assignment, count)| (Reverse(count), &assignment.title));
    counts
}

fn percent(share: f64) -> String {
    ((1000.0 * share).round() / 10.0).to_string()
}

impl<'files> Markbook<'files> {
    /// Of several files with one ID, that with the most moves counts, as it is the latest. The order in which the
    /// files came makes no difference.
    pub fn new(files: &'files [Rc<ResultFile>], assignment: &'files Assignment) -> Self {
        let mut files: Vec<&ResultFile> = files.iter().map(Rc::as_ref).collect();
        files.sort_by_cached_key(|file| {
            let entries = file.work.as_ref().map_or(0, |work| work.submission.entry_count());
            // A browser names a second copy `x (1).json`, so the shorter name is the original's.
            (Reverse(entries), file.name.len(), &file.name)
        });
        let mut book = Self { assignment, students: BTreeMap::new(), left_out: Vec::new() };
        for ResultFile { name, work } in files {
            if let Err(cause) = work.as_ref().map_err(String::clone).and_then(|work| book.admit(name, work)) {
                book.left_out.push((name, cause));
            }
        }
        book.left_out.sort();
        book
    }

    fn admit(&mut self, name: &'files str, work: &'files MarkedWork) -> Result<(), String> {
        let submission = &work.submission;
        if submission.assignment != *self.assignment {
            return Err(t!("error-result-other", title = excerpt(&submission.assignment.name())));
        }
        if let Some(&(counted_name, counted)) = self.students.get(&folded_id(&submission.student)) {
            let key = if counted.submission == *submission { "error-result-copy" } else { "error-result-duplicate" };
            return Err(t!(key, student = &submission.student, file = counted_name));
        }
        self.students.insert(folded_id(&submission.student), (name, work));
        Ok(())
    }

    /// A row for each student, with her marks in percent.
    pub fn marks(&self) -> Sheet {
        let mut headers = vec![t!("marks-student"), t!("marks-total"), t!("marks-finished")];
        let lessons = (1..).zip(self.assignment.lessons());
        headers.extend(lessons.map(|(number, lesson)| t!("marks-exercise", number = number, lesson = lesson.title())));
        headers.push(t!("marks-file"));
        let row = |&(name, work): &(&str, &MarkedWork)| {
            let mut cells =
                vec![work.submission.student.clone(), percent(work.total()), work.finished_count().to_string()];
            cells.extend(work.exercises.iter().map(|exercise| percent(exercise.score.share())));
            cells.push(name.to_owned());
            cells
        };
        Sheet::new(t!("marks-heading"), headers, self.students.values().map(row).collect())
    }

    /// A row for each kind of mistake in each lesson. Those that the most students made come first.
    pub fn mistakes(&self) -> Sheet {
        let mut tallies: BTreeMap<(String, &str), (BTreeSet<&str>, usize)> = BTreeMap::new();
        for (student, (_, work)) in &self.students {
            for exercise in &work.exercises {
                for &mistake in &exercise.mistakes {
                    let (students, times) = tallies.entry((exercise.lesson.title(), mistake)).or_default();
                    students.insert(student);
                    *times += 1;
                }
            }
        }
        let mut ranked: Vec<_> = tallies.into_iter().collect();
        ranked.sort_by_key(|(_, (students, times))| Reverse((students.len(), *times)));
        let rows = ranked.into_iter().map(|((lesson, mistake), (students, times))| {
            vec![t!(mistake), lesson, students.len().to_string(), times.to_string()]
        });
        let headers = vec![t!("mistakes-kind"), t!("mistakes-lesson"), t!("mistakes-students"), t!("mistakes-times")];
        Sheet::new(t!("mistakes-heading"), headers, rows.collect())
    }
}
