//! The lesson on variable-to-fixed codes, which cut a message into phrases and send each as a codeword of one length.
//!
//! Tunstall's parse tree is grown first, with two steps for each leaf that is expanded, and it then parses the message
//! one symbol at a time. The trees of the optimal AIVF (almost instantaneous variable-to-fixed) code are shown next,
//! and parse the same message. The last step compares the rates of the two codes.
//!
//! The algorithms are in [`crate::coding::parsing`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` says which step each step number stands for.
//! - `dictionary.rs` holds one code with the phrases that it cuts the message into.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `tape.rs` draws the message's phrases over their codewords, and `pictures.rs` draws the other panels.
//! - `narration.rs` says what happens in a step, and `working.rs` how its numbers come about.
//! - `question.rs` asks the quiz's question about a step.
//! - `frame.rs` puts these together for the player.
//!
//! Four files stand apart. `job.rs` finds the AIVF code, in the web worker if that takes long. `comparison.rs` gives
//! the two codes their rows in the lesson `compare`. `guide.rs` has the tour and the terms, and `tour_pictures.rs` the
//! tour's first picture.
//!
//! `game/` is "Do it yourself": the viewer grows Tunstall's tree.

pub mod game;
pub mod guide;
pub mod comparison;
mod dictionary;
mod frame;
pub mod job;
mod narration;
mod pictures;
mod question;
mod run;
mod steps;
mod tape;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::comparison::usual_words;
use crate::coding::parsing::ParseCode;
use crate::coding::source::Source;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::LAYOUT;
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::wording::t;
use job::OptimalAivf;
use run::TunstallRun;

/// The number of codewords, M.
const WORDS: Setting = Setting::new("words", SettingKind::Number(2..=1024))
    .fitting_one_source()
    .derived(|inputs| Some(usual_words(&inputs.source().ok()?).to_string()));

pub static LESSON: Lesson = Lesson {
    id: "tunstall",
    course: Course::new(CoursePart::WholeMessages, &["huffman"]),
    defaults: "source=a:0.6 b:0.3 c:0.1&length=16&seed=8&words=8",
    examples: &[
        ("eight", ""),
        ("seven", "words=7"),
        ("binary", "source=a:0.8 b:0.2&length=24"),
        ("four", "source=a:0.5 b:0.25 c:0.15 d:0.1"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[WORDS, LAYOUT],
    poster: ("source=0.7 0.3&words=4&step=5", "tree"),
    content: content!(tunstall),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&words=16&{}", dice.source(4, 10), dice.drawn_message(6))
}

/// Reads the inputs and builds both codes. An error in an input is shown beside its field.
fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let (source, codeword_count) = read_source_and_words(inputs)?;
    let message = inputs.message(&source)?;
    let aivf_code = aivf(&source, codeword_count, solver)?;
    Ok(Rc::new(TunstallRun::new(source, codeword_count, message, aivf_code)))
}

/// The source and the number of codewords, if a parse tree can be made of them.
fn read_source_and_words(inputs: &Inputs) -> Result<(Source, usize), Problem> {
    let source = inputs.source()?;
    let codeword_count = inputs.value(&WORDS)? as usize;
    if source.len() == 1 {
        return Err(Problem { field: inputs.source_field(), text: t!("tunstall-error-lone") });
    }
    if codeword_count < source.len() {
        return Err(Problem { field: WORDS.name, text: t!("tunstall-error-words", symbols = source.len()) });
    }
    Ok((source, codeword_count))
}

/// The optimal AIVF code. If finding it takes long, the error sends the job to the worker, and the lesson is opened
/// again when the worker has finished.
fn aivf(source: &Source, codeword_count: usize, solver: &mut Solver) -> Result<Rc<ParseCode>, Stall> {
    solver.solve(OptimalAivf { probabilities: source.ranked().probabilities, words: codeword_count })
}
