//! What one flipped bit does to a decoder, and a string that always brings the decoder back in step.
//!
//! The first chapter feeds the decoder a damaged message, one bit a step, and compares its state with the one that it
//! would have without the error. The second starts from the set of all states, and follows a synchronising string
//! until one state is left.
//!
//! - `job` builds the decoder's automaton, which [`crate::coding::code::decoder_trace`] runs on a message.
//! - `steps` numbers the steps, and `run` holds what they show.
//! - `frame` puts a step together. The first chapter's pictures are in `stream` and `drift_diagram`, the second's is in
//!   `state_sets`, and `narration` and `motions` have the words and the moves of both.
//! - `question` has the quiz, and `guide` the tour and the terms.

pub mod guide;
mod drift_diagram;
mod frame;
pub mod job;
mod motions;
mod narration;
mod question;
mod run;
mod state_sets;
mod steps;
mod stream;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::aifv::AifvKind;
use crate::coding::prefix::huffman::huffman;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::number::quantity;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::lessons::aifv::job::OptimalAifv;
use crate::wording::t;
use job::BuildAutomaton;
use run::{FLIP, SyncRun};

const METHOD: Setting = Setting::new("method", SettingKind::Choice(&["aifv", "huffman"]));
/// The alphabet is kept small, because the search for a synchronising string looks at every pair of states.
const MOST_SYMBOLS: usize = 64;
/// The message is kept short, because each bit on the stage has a link that holds all of it.
const LONGEST_MESSAGE: usize = 1000;

pub static LESSON: Lesson = Lesson {
    id: "aifv-sync",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]),
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&length=14&seed=16&method=aifv&flip=2",
    examples: &[
        ("aifv", ""),
        ("huffman", "method=huffman"),
        ("empty-word", "source=a:0.9 b:0.05 c:0.05&length=24&seed=1"),
        ("never", "source=a:1 b:1 c:1 d:1&method=huffman&length=10"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[METHOD, FLIP],
    poster: ("method=huffman&step=8", "stream"),
    content: content!(aifv_sync),
};

fn exercise(dice: &mut Dice) -> String {
    let source = source_with_masters(dice, 4);
    let message = dice.message_of_every_symbol(4);
    format!("source={source}&message={message}&flip={}", 1 + dice.below(4))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    if !(2..=MOST_SYMBOLS).contains(&source.len()) {
        let text = t!("sync-error-symbols", limit = quantity(MOST_SYMBOLS));
        return Err(Problem { field: inputs.source_field(), text }.into());
    }
    let message = inputs.message(&source)?;
    let position_to_flip = inputs.value(&FLIP)? as usize - 1;
    if message.len() > LONGEST_MESSAGE {
        let text = t!("sync-error-length", limit = quantity(LONGEST_MESSAGE));
        return Err(Problem { field: inputs.message_field(), text }.into());
    }
    let is_aifv = inputs.value(&METHOD)? == 0;
    let code = if is_aifv {
        solver.solve(OptimalAifv { source: source.ranked(), kind: AifvKind::PLAIN })??
    } else {
        Rc::new(huffman(&source))
    };
    let automaton = solver.solve(BuildAutomaton { code: code.clone() })?;
    let sent = Transmission::new(inputs, code, message)?;
    Ok(Rc::new(SyncRun::new(inputs, source, sent, automaton, position_to_flip)))
}
