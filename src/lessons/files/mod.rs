//! Every method of compression on one real file, and the way back from a compressed file.
//!
//! The first step shows what each byte would cost by its count alone. Then each method has a step, and the last step
//! names the smallest result. The methods run in the worker one after another, and their results fill in as they come.
//! A file that is compressed already is restored instead, in a single step.
//!
//! - `job` does the work on the file, and `methods` asks for it and gathers the results.
//! - `run` holds those results and numbers the steps.
//! - `frame` puts a step together from `sizes`, `page`, `shaded_diagram` and `narration`.
//! - `working` shows how each rate comes about.
//! - `question` has the quiz, and `restore` the run for a compressed file.
//! - `guide` has the tour and the terms, and `tour_pictures` what the tour shows.

pub mod guide;
mod frame;
pub mod job;
mod methods;
mod narration;
pub mod page;
mod question;
mod restore;
mod run;
pub mod shaded_diagram;
mod sizes;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::limits;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::shared::sample::{FILE, OpenFile};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use methods::FileResults;
use page::FilePage;
use run::FilesRun;

const RESTORE: Setting = Setting::new("restore", SettingKind::File);
/// How far into the file the text on the stage starts.
const POSITION: Setting = Setting::new("position", SettingKind::Share);
const DEPTH: Setting = Setting::new("depth", SettingKind::Number(0..=limits::CTW_DEPTH as u64));
const NODES: Setting = Setting::new("nodes", SettingKind::Number(1..=limits::CTW_NODES as u64));

pub static LESSON: Lesson = Lesson {
    id: "files",
    course: Course::new(CoursePart::InPractice, &["huffman", "aifv", "ctw"]),
    defaults: "sample=essay&position=0&depth=25&nodes=10000",
    examples: &[
        ("essay", ""),
        ("program", "sample=program"),
        ("readings", "sample=readings"),
        ("picture", "sample=picture"),
        ("noise", "sample=noise"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[FILE, RESTORE, DEPTH, NODES, POSITION],
    poster: ("", "text"),
    content: content!(files),
};

fn exercise(dice: &mut Dice) -> String {
    let sample = ["essay", "program", "readings", "picture"][dice.seed as usize % 4];
    format!("sample={sample}&depth={}", 16 + dice.below(10))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let file = OpenFile::of(inputs)?;
    let position = inputs.share(&POSITION)?;
    if file.field == RESTORE.name || restore::looks_compressed(&file) {
        return restore::open(file, position, solver);
    }
    Ok(Rc::new(run_methods(file, position, inputs, solver)?))
}

fn run_methods(file: OpenFile, position: f64, inputs: &Inputs, solver: &mut Solver) -> Result<FilesRun, Problem> {
    let depth = inputs.value(&DEPTH)? as usize;
    let nodes = inputs.value(&NODES)? as usize;
    let results = FileResults::gather(&file.bytes, depth, nodes, solver);
    let page = FilePage::of(&file.bytes, position, file.charset_decoder);
    Ok(FilesRun { file, page, results })
}
