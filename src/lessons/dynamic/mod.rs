//! One-pass codes: Vitter's dynamic Huffman tree following a message, and beside it the AIFV rewrite of that tree.
//!
//! After an opening step, each symbol has one step in which it is sent, and then one for each change that it makes to
//! the tree. The viewer can leave the changes out. The last step compares the two codes.
//!
//! - `run` codes the message, `sent` holds a code's output, and `steps` numbers the steps.
//! - `snapshot` finds the state of the code at one step.
//! - `frame` puts a step together from `trees`, `node_row_diagram` and `narration`.
//! - `question` has the quiz, and `working` the formulas behind a step's numbers.
//! - `guide` has the tour and the terms, and `tour_pictures` draws what only the tour shows.
//! - `game` is "Do it yourself": the viewer makes the swaps and the slides.

pub mod game;
pub mod guide;
mod frame;
mod narration;
mod node_row_diagram;
mod question;
mod run;
mod sent;
mod snapshot;
mod steps;
mod tour_pictures;
mod trees;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use run::DynamicRun;

/// Whether a step is one change to the tree, or a whole symbol.
const BY: Setting = Setting::new("by", SettingKind::Choice(&["change", "symbol"]));

pub static LESSON: Lesson = Lesson {
    id: "dynamic",
    course: Course::new(CoursePart::Learning, &["huffman", "aifv"]),
    defaults: "source=a:0.7 b:0.1 c:0.1 d:0.05 e:0.05&length=30&seed=10&by=change",
    examples: &[
        ("five", ""),
        ("word", "text=abracadabra"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=200&by=symbol"),
        ("shift", "source=a:1 b:1 c:1 d:1&message=aaaaaaaabcdddddddddddddddddddd&by=symbol"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[BY],
    poster: ("by=symbol&step=16", "vitter"),
    content: content!(dynamic),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.source(dice.symbols, 10), dice.drawn_message(8))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let shows_changes = inputs.value(&BY)? == 0;
    Ok(Rc::new(DynamicRun::new(source, message, shows_changes)))
}
