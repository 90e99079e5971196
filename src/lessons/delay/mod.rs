//! The lesson on the best code of any kind whose decoder looks k bits ahead.
//!
//! All streams of bits are drawn on one bar, [0, 1). A tree's *mode* is the part of the bar that the rest of the stream
//! must lie in, and is drawn as a board. Each symbol has a *piece* of the board: the next tree's board, shrunk into the
//! interval of its codeword. So coding a symbol zooms into its piece, and decoding finds the piece that the stream lies
//! in. The algorithm is in [`crate::coding::delay`].
//!
//! The steps of the view `code` come in this order:
//!
//! 1. Huffman's code as a jigsaw, the first few trees of the best code, and then all of them.
//! 2. A step for each symbol that is encoded, and one for the end of the stream.
//! 3. Two steps for each symbol that is decoded: the decoder looks ahead, and then outputs it.
//! 4. Two steps for each round of the price iteration: the cheapest jigsaws, and the bounds.
//!
//! The view `delays` has a step for each delay from 1 to 4.
//!
//! | file | job |
//! | --- | --- |
//! | `settings.rs`, `job.rs` | Read the settings, and find the codes |
//! | `run.rs`, `steps.rs`, `frame.rs` | Hold the code and the message, type each step, and put its frame together |
//! | `pictures.rs`, `narration.rs` | The panels and the words of the trees, the encoder and the decoder |
//! | `proof.rs` | The same for the price iteration |
//! | `board.rs`, `zoom_diagram.rs`, `list_diagram.rs` | Draw one board, a piece opening into the next, and many boards |
//! | `delays.rs` | The view of L against the delay |
//! | `working.rs`, `question.rs` | The formula behind each number, and the quiz |
//! | `guide.rs` | The tour and the glossary's terms |
//! | `game/` | Laying the pieces by hand |
//! | `later_comparison.rs` | The rows in the lesson `compare` |

mod board;
mod delays;
mod frame;
pub mod game;
pub mod guide;
pub mod job;
pub mod later_comparison;
mod list_diagram;
mod narration;
mod pictures;
mod proof;
mod question;
mod run;
mod settings;
mod steps;
mod working;
mod zoom_diagram;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use delays::DelaysRun;
use run::DelayRun;
use settings::{DELAY, MODES, VIEW};

pub static LESSON: Lesson = Lesson {
    id: "delay",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]),
    defaults: "source=a:0.9 b:0.05 c:0.05&length=16&seed=68&view=code&delay=3&modes=all",
    examples: &[
        ("skewed", ""),
        ("equal", "source=a:1/3 b:1/3 c:1/3&length=8"),
        ("gaps", "source=a:0.5 b:0.4 c:0.1&length=8"),
        ("four-bits", "source=a:0.81 b:0.19&delay=4&modes=intervals"),
        ("delays", "view=delays"),
        ("equal-delays", "source=a:1/3 b:1/3 c:1/3&view=delays"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[VIEW.leading(), DELAY, MODES],
    poster: ("step=5", "trees"),
    content: content!(delay),
};

/// Three probabilities in steps of 0.05. None is below 0.15, so that no codeword has more than four bits.
fn exercise(dice: &mut Dice) -> String {
    let first = 3 + dice.below(12);
    let second = 3 + dice.below(15 - first);
    let [a, b, c] = [first, second, 20 - first - second].map(|twentieths| twentieths as f64 / 20.0);
    format!("source=a:{a} b:{b} c:{c}&modes=intervals&{}", dice.drawn_message(6))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    if settings::compares_delays(inputs)? {
        Ok(Rc::new(DelaysRun::open(inputs, solver)?))
    } else {
        Ok(Rc::new(DelayRun::open(inputs, solver)?))
    }
}
