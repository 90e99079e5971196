//! The lesson on Shannon's code, in which a codeword is the start of a symbol's cumulative probability in binary.
//!
//! The lesson shows the source and sorts it. Each symbol then takes four steps: its codeword length, its cumulative
//! probability, that probability in binary, and the cut that leaves the codeword. Last come the branches that the code
//! leaves unused, and the code table. [`PrefixRun`] adds the steps that encode and decode the message.
//!
//! The algorithm is in [`crate::coding::prefix::shannon`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `pictures.rs` draws the panels of a step.
//! - `narration.rs` says what happens in a step.
//! - `question.rs` asks the quiz's question about a step.
//! - `working.rs` says how the numbers of a step come about.
//! - `frame.rs` puts these together for the player.
//! - `tour_pictures.rs` draws the pictures that only the tour has.
//! - `guide.rs` lists the stops of the tour, and the terms for the glossary.
//!
//! `comparison.rs` stands apart. It gives the method its row in the lesson `compare`.
//!
//! `game/` is "Do it yourself": the viewer finds each length and codeword.

pub mod game;
pub mod guide;
pub mod comparison;
mod frame;
mod narration;
mod pictures;
mod question;
mod run;
mod steps;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use crate::coding::prefix::huffman::huffman;
use crate::coding::prefix::shannon::{self, shannon};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::number::WeightFormat;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::prefix_run::PrefixRun;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use run::{CumulativeProbability, ShannonRun};

pub static LESSON: Lesson = Lesson {
    id: "shannon",
    course: Course::new(CoursePart::PrefixCodes, &["entropy", "kraft", "radix"]),
    defaults: "source=a:0.2 b:0.3 c:0.1 d:0.4&length=6&seed=5",
    examples: &[
        ("four", ""),
        ("skewed", "source=a:0.15 b:0.25 c:0.05 d:0.55"),
        ("exact", "source=a:0.1 b:0.2 c:0.3"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/16 e:1/16"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[],
    poster: ("step=18", "tree"),
    content: content!(shannon),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    PrefixRun::open(inputs, build(source), message)
}

fn build(source: Source) -> ShannonRun {
    let rows = shannon::rows(&source);
    let code = shannon(&source);
    let weights = WeightFormat::new(&source);
    let cumulative = rows
        .iter()
        .map(|row| CumulativeProbability { value: source.probability_of(&row.before), text: weights.of(&row.before) })
        .collect();
    let huffman_length = huffman(&source).length(&source);

    let alphabet = Alphabet::new(source);
    let tree = pictures::finished_tree(&code, &alphabet);
    let steps = steps::list(rows.len());
    ShannonRun { finished: FinishedCode::new(alphabet, code, tree), rows, cumulative, steps, huffman_length }
}
