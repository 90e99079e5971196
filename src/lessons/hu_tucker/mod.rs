//! The lesson on the Hu-Tucker code, which is the shortest prefix code whose codewords sort as their symbols do.
//!
//! The steps follow the algorithm's three phases. Nodes are *combined* into a first tree, with two steps for each
//! merge. Each symbol's *level* is read off that tree. An ordered tree is then *rebuilt* from the levels, with one step
//! for each merge. Last come the code table and a comparison with Huffman's code. [`PrefixRun`] adds the steps that
//! encode and decode the message.
//!
//! The algorithm is in [`crate::coding::prefix::hu_tucker`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `pictures.rs` draws the panels of a step.
//! - `narration.rs` says what happens in a step.
//! - `question.rs` asks the quiz's question about a step.
//! - `working.rs` gives the formulas behind a step's numbers.
//! - `frame.rs` puts these together for the player.
//!
//! `comparison.rs` stands apart. It gives the method its row in the lesson `compare`. So do `guide.rs`, which has the
//! tour and the terms, and `tour_pictures.rs`, which draws what only the tour shows.
//!
//! `game/` is "Do it yourself": the viewer picks the pairs of both trees.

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

use crate::coding::code::Radix;
use crate::coding::prefix::hu_tucker::HuTuckerConstruction;
use crate::coding::prefix::huffman::huffman;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::LAYOUT;
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::prefix_run::PrefixRun;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use run::HuTuckerRun;

pub static LESSON: Lesson = Lesson {
    id: "hu-tucker",
    course: Course::new(CoursePart::PrefixCodes, &["huffman"]),
    defaults: "source=a:0.2 b:0.12 c:0.1 d:0.13 e:0.21 f:0.24&length=6&seed=6",
    examples: &[
        ("six", ""),
        ("price", "source=a:0.1 b:0.6 c:0.1 d:0.2"),
        ("sorted", "source=a:0.4 b:0.3 c:0.2 d:0.1"),
        ("words", "source=ant:4 bee:3 cat:2 dog:3 elk:5 fox:9"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[LAYOUT],
    poster: ("source=0.1 0.6 0.1 0.2&step=12", "tree"),
    content: content!(hu_tucker),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let HuTuckerConstruction { combined, mut levels, rebuilt } = HuTuckerConstruction::new(&source);
    // The algorithm gives only the levels of the symbols. An inner node is one level above its children.
    for children in &rebuilt.merges {
        levels.push(levels[children[0]] - 1);
    }
    let code = rebuilt.code(Radix::BINARY);
    let huffman_length = huffman(&source).length(&source);

    let alphabet = Alphabet::new(source);
    let combined = ForestView::new(combined, &alphabet);
    let rebuilt = ForestView::new(rebuilt, &alphabet);
    let tree = pictures::with_fresh_inner_ids(rebuilt.finished_tree());
    let steps = steps::list(combined.merges());
    let run = HuTuckerRun {
        finished: FinishedCode::new(alphabet, code, tree),
        combined,
        rebuilt,
        levels,
        steps,
        huffman_length,
    };
    PrefixRun::open(inputs, run, message)
}
