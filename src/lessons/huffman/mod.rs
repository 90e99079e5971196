//! The lesson on Huffman's code (1952), in any radix and on blocks of symbols.
//!
//! Huffman's construction starts with one node for each symbol, and merges the lightest nodes until one tree is left.
//! The nodes that remain after a merge are called a *reduced source*. The algorithm itself is in
//! [`crate::coding::prefix::huffman`]. This lesson replays the list of merges that it returns.
//!
//! The steps come in this order:
//!
//! 1. The symbols, sorted by probability.
//! 2. For each merge: pick the lightest nodes, merge them, and sort the new node back in.
//! 3. The finished code table.
//! 4. The code that the other rule for ties gives, if its codeword lengths differ.
//! 5. The mean length for each block length, if the symbols are coded in blocks.
//! 6. The message, encoded and decoded. [`PrefixRun`] adds these steps, as it does for every prefix code.
//!
//! | file | job |
//! | --- | --- |
//! | `run.rs` | Builds the code, and holds all that the frames are made from |
//! | `steps.rs` | Turns a step number into a typed step |
//! | `frame.rs` | Chooses the frame, the question and the chapters |
//! | `merging.rs`, `narration.rs` | The pictures and the sentences of the merges |
//! | `columns_diagram.rs` | Draws the reduced sources |
//! | `ties.rs`, `blocks.rs` | The settings for ties and for blocks, each with its own step and formulas |
//! | `working.rs` | The formulas behind each step's numbers |
//! | `guide.rs`, `tour_pictures.rs` | The tour and the terms, and the pictures that only the tour has |
//! | `game/` | "Do it yourself": the viewer merges, and then codes with her own tree |
//! | `comparison.rs` | The rows in the lesson `compare` |

pub mod game;
pub mod guide;
mod blocks;
mod columns_diagram;
pub mod comparison;
mod frame;
mod merging;
mod narration;
mod run;
mod steps;
mod ties;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, RADIX};
use crate::lesson::shared::prefix_run::PrefixRun;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use blocks::{BLOCK_LENGTH, BlockCoding};
use run::HuffmanRun;
use ties::{TIES, read_tie_rule};

pub static LESSON: Lesson = Lesson {
    id: "huffman",
    course: Course::new(CoursePart::PrefixCodes, &["entropy"]).main(),
    defaults: "source=a:0.35 b:0.2 c:0.17 d:0.13 e:0.1 f:0.05&length=8&seed=4&radix=2&block=1&ties=symbols",
    examples: &[
        ("six", ""),
        ("four", "source=a:0.2 b:0.3 c:0.1 d:0.4"),
        ("ties", "source=a:0.4 b:0.2 c:0.2 d:0.1 e:0.1&ties=merged"),
        ("ternary", "radix=3"),
        ("blocks", "source=a:0.9 b:0.1&block=3&length=24&seed=1"),
        ("text", "text=abracadabra"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/16 e:1/16"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=16"),
        ("words", "source=sun:45%25 cloud:30%25 rain:20%25 snow:5%25"),
        ("pangram", "text=the quick brown fox jumps over the lazy dog"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[RADIX, BLOCK_LENGTH, TIES],
    poster: ("source=a:0.4 b:0.3 c:0.2 d:0.1&message=c&step=10", "tree"),
    content: content!(huffman),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let mut source = inputs.source()?;
    let radix = inputs.radix()?;
    let tie_rule = read_tie_rule(inputs)?;
    let mut message = inputs.message(&source)?;
    let blocks = BlockCoding::read(inputs, &source, radix, message.len())?;
    if let Some(blocks) = &blocks {
        // From here on, each block counts as one symbol of a larger source.
        message = source.in_blocks(&message, blocks.block_length);
        source = source.extension(blocks.block_length);
    }
    PrefixRun::open(inputs, HuffmanRun::new(source, radix, tie_rule, blocks), message)
}
