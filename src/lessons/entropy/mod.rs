//! The first lesson: what a source is, how much it has to tell, and why no code can tell it in fewer bits.
//!
//! Each symbol gets its surprise, and their mean is the entropy H. Huffman's code then serves as a good code, without
//! being taught, and has a mean length L. Codewords take shares of a budget of 1, from which L ≥ H follows by Jensen's
//! inequality. Last comes the price of a wrong model, which the viewer sets.
//!
//! The measures are in [`crate::coding::source`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `footer.rs` draws the symbols side by side, each as wide as its probability or its share of the budget.
//! - `source_diagram.rs`, `blocks_diagram.rs`, `budget_diagram.rs` and `curve_diagram.rs` are the four figures.
//! - `pictures.rs` makes the panel of a step.
//! - `narration.rs` says what happens in a step, and `working.rs` shows how its numbers come about.
//! - `question.rs` asks the quiz's question about a step.
//! - `frame.rs` puts these together for the player.
//! - `tour_pictures.rs` makes the tour's own pictures, and `guide.rs` lists its stops and the glossary's terms.

mod blocks_diagram;
mod budget_diagram;
mod curve_diagram;
mod footer;
mod frame;
pub mod guide;
mod narration;
mod pictures;
mod question;
mod run;
mod source_diagram;
mod steps;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use run::EntropyRun;

/// The model's guesses q. Unless the viewer says otherwise, it takes all symbols to be equally likely.
const MODEL: Setting = Setting::new("model", SettingKind::Weights)
    .fitting_one_source()
    .derived(|inputs| Some(vec!["1"; inputs.source().ok()?.len()].join(" ")));

pub static LESSON: Lesson = Lesson {
    id: "entropy",
    course: Course::new(CoursePart::Foundations, &[]),
    defaults: "source=a:0.7 b:0.15 c:0.1 d:0.05&model=",
    examples: &[
        ("four", ""),
        ("halves", "source=a:0.5 b:0.25 c:0.125 d:0.125"),
        ("coin", "source=heads:0.5 tails:0.5&model=0.9 0.1"),
        ("bent", "source=heads:0.9 tails:0.1"),
        ("die", "source=1:1/6 2:1/6 3:1/6 4:1/6 5:1/6 6:1/6&model=1 1 1 1 1 5"),
        ("backwards", "model=0.05 0.1 0.15 0.7"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[MODEL],
    poster: ("source=a:0.5 b:0.3 c:0.2&step=4", "blocks"),
    content: content!(entropy),
};

fn exercise(dice: &mut Dice) -> String {
    let source = dice.source(4, 20);
    // The model's guesses are powers of ½, so that its costs are whole numbers.
    let mut guesses = ["0.5", "0.25", "0.125", "0.125"];
    guesses.rotate_left(dice.below(4));
    format!("source={source}&model={}", guesses.join(" "))
}

/// Reads the source and the model. An error in either is shown beside its field.
fn read(inputs: &Inputs) -> Result<EntropyRun, Problem> {
    let source = inputs.source()?;
    let model = inputs.weights(MODEL.name, &source)?;
    Ok(EntropyRun::new(source, model))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    Ok(Rc::new(read(inputs)?))
}
