//! The lesson on decodability, which finds out whether a code that the viewer types can be decoded.
//!
//! It has three chapters. The first places each codeword on the unit interval, and adds up Kraft's sum. The second runs
//! the Sardinas-Patterson test, with a step for each codeword that matches a dangling suffix. The third is one step,
//! which gives the verdict.
//!
//! The algorithms are in [`crate::coding::decodability`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` says which step each step number stands for.
//! - `classes_diagram.rs`, `readings_diagram.rs` and `ruler_diagram.rs` draw figures that only this lesson has.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `intervals.rs`, `suffixes.rs` and `verdict.rs` draw the three chapters.
//! - `narration.rs` says what happens in a step.
//! - `question.rs` asks the quiz's question about a step.
//! - `working.rs` says how the numbers of a step come about.
//! - `frame.rs` puts these together for the player.
//! - `tour_pictures.rs` draws the pictures that only the tour has.
//! - `guide.rs` lists the stops of the tour, and the terms for the glossary.
//!
//! `job.rs` stands apart. It runs the Sardinas-Patterson test, in the web worker if that takes long.
//!
//! `proof/` proves Kraft's inequality, and the bounds on L.
//!
//! `game/` is "Do it yourself": the viewer finds the dangling suffixes.

pub mod game;
pub mod guide;
mod classes_diagram;
mod frame;
mod intervals;
pub mod job;
mod narration;
mod proof;
mod question;
mod readings_diagram;
mod ruler_diagram;
mod run;
mod steps;
mod suffixes;
mod tour_pictures;
mod verdict;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::decodability::{SuffixTest, WordList, WordsError};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Offer, Problem, RADIX, Setting, SettingKind, problem};
use crate::lesson::shared::{self, proof::OpenProof};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::part::{LazyPart, part};
use job::TestSuffixes;
use run::KraftRun;
use steps::KraftSteps;

const VIEW: Setting = Setting::view(&["lesson", "proof"]);
/// The symbols' weights, which only the proof of the bounds on L needs.
const WEIGHTS: Setting = Setting::new("weights", SettingKind::Text).only_when("view", &["proof"]);
/// The codewords, with or without names for their symbols.
const CODE: Setting = Setting::new("code", SettingKind::Text);

pub static LESSON: Lesson = Lesson {
    id: "kraft",
    course: Course::new(CoursePart::Foundations, &["entropy"]),
    defaults: "code=a:0 b:01 c:10&radix=2&view=lesson",
    examples: &[
        ("ambiguous", ""),
        ("late", "code=a:0 b:01 c:11"),
        ("instantaneous", "code=a:0 b:10 c:110 d:111"),
        ("hidden", "code=a:1 b:011 c:01110 d:1110 e:10011"),
        ("overfull", "code=a:0 b:1 c:00 d:11"),
        ("singular", "code=a:0 b:10 c:10"),
        ("ternary", "code=a:0 b:02 c:12 d:20 e:221&radix=3"),
        ("proof", "code=a:01 b:1 c:0000 d:001&view=proof"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[VIEW, RADIX, CODE, WEIGHTS],
    poster: ("code=1 011 01110 1110 10011&step=end", "readings"),
    content: content!(kraft, later: &OPEN_PROOF, shared::proof::is_asked_for),
};

static OPEN_PROOF: LazyPart<OpenProof> = part!(kraft_proof, open_kraft_proof: OpenProof = proof::open);

fn exercise(dice: &mut Dice) -> String {
    // Four different codewords. The first two have 1 and 2 bits, and the last two may be a bit longer than 2 and 3.
    let mut words = Vec::new();
    while words.len() < 4 {
        let extra_bit = dice.below(2);
        let length = [1, 2, 2 + extra_bit, 3 + extra_bit][words.len()];
        let word = dice.bits(length);
        if !words.contains(&word) {
            words.push(word);
        }
    }
    format!("code={}", words.join(" "))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    if inputs.value(&VIEW)? == 1 {
        return shared::proof::open(&OPEN_PROOF, inputs, solver);
    }
    let code = read_code(inputs)?;
    let test = solver.solve(TestSuffixes { words: code.words.clone() })?;
    Ok(Rc::new(run_of(code, test)?))
}

fn read_code(inputs: &Inputs) -> Result<WordList, Stall> {
    let radix = inputs.radix()?;
    WordList::parse(&inputs.text(CODE.name), radix).map_err(|error| stall_for(&error, radix.get()))
}

fn run_of(code: WordList, test: Rc<SuffixTest>) -> Result<KraftRun, Problem> {
    // The lesson has no source, but an `Alphabet` needs one. So every symbol gets the same weight.
    let source = Source::from_counts(code.names.iter().map(|name| (name, 1)))
        .map_err(|_| problem_for(&WordsError::Empty, code.radix.get()))?;
    let steps = KraftSteps::new(code.words.len(), test.comparisons.len());
    Ok(KraftRun { code, alphabet: Alphabet::new(source), test, steps })
}

/// Text that could be read as several codes gets a button for each. Any other error is just reported.
fn stall_for(error: &WordsError, radix: usize) -> Stall {
    let problem = problem_for(error, radix);
    let offers = Offer::of_readings(error, CODE.name);
    if offers.is_empty() { problem.into() } else { Stall::Ambiguous(problem, offers) }
}

fn problem_for(error: &WordsError, radix: usize) -> Problem {
    Problem { field: CODE.name, text: problem::words_error(error, radix) }
}
