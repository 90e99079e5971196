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
//! 6. Package-merge and the canonical codewords, if the viewer asks for them.
//! 7. The message, encoded and decoded. [`PrefixRun`] adds these steps, as it does for every prefix code.
//!
//! The view of the reduced sources has other steps in place of the first two items, and the proof is a run of its own.
//!
//! | file | job |
//! | --- | --- |
//! | `settings.rs` | Reads the view and the conventions |
//! | `run.rs` | Builds the code, and holds all that the frames are made from |
//! | `steps.rs` | Turns a step number into a typed step |
//! | `frame.rs` | Chooses the frame, the question and the chapters |
//! | `merging.rs`, `narration.rs` | The pictures and the sentences of the merges |
//! | `reduced.rs`, `columns_diagram.rs` | The reduced sources, and the way back through them |
//! | `rewriting/` | A limit on the length, and canonical codewords |
//! | `proof/` | Why the code is optimal |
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
mod figures;
mod frame;
mod merging;
mod narration;
mod proof;
mod reduced;
mod rewriting;
mod run;
mod settings;
mod steps;
mod ties;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::{BOOK, LABELS};
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::shared::prefix_run::PrefixRun;
use crate::lesson::shared::{self, proof::OpenProof};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::part::{LazyPart, part};
use blocks::{BLOCK_LENGTH, BlockCoding};
use run::HuffmanRun;
use settings::{BuildingView, CANONICAL, LAYOUT, MAX_LENGTH, RADIX, RIVAL, VIEW, read_style};
use ties::TIES;

pub static LESSON: Lesson = Lesson {
    id: "huffman",
    course: Course::new(CoursePart::PrefixCodes, &["entropy"]).main(),
    defaults: "source=a:0.35 b:0.2 c:0.17 d:0.13 e:0.1 f:0.05&length=8&seed=4&radix=2&block=1&view=tree&rival=1",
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
        ("clrs", "source=a:45 b:13 c:12 d:16 e:9 f:5&book=clrs"),
        ("cover-thomas", "source=a:0.25 b:0.25 c:0.2 d:0.15 e:0.15&book=cover-thomas"),
        ("reduced", "view=reduced"),
        ("canonical", "source=A:2 B:2 C:2 D:2 E:2 F:4 G:1 H:1&canonical=yes"),
        ("limited", "source=a:1 b:1 c:5 d:7 e:10 f:14&max-length=3"),
        ("proof", "view=proof"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[VIEW, RADIX, BLOCK_LENGTH, RIVAL, TIES, BOOK, LABELS, LAYOUT, CANONICAL, MAX_LENGTH],
    poster: ("source=a:0.4 b:0.3 c:0.2 d:0.1&message=c&step=10", "tree"),
    content: content!(huffman, later: &OPEN_PROOF, shared::proof::is_asked_for),
};

static OPEN_PROOF: LazyPart<OpenProof> = part!(huffman_proof, open_huffman_proof: OpenProof = proof::open);

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let building_view = match inputs.value(&VIEW)? {
        0 => BuildingView::Tree,
        1 => BuildingView::ReducedSources,
        _ => return shared::proof::open(&OPEN_PROOF, inputs, solver),
    };
    let mut source = inputs.source()?;
    let radix = inputs.radix()?;
    let mut message = inputs.message(&source)?;
    let blocks = BlockCoding::read(inputs, &source, radix, message.len())?;
    if let Some(blocks) = &blocks {
        // From here on, each block counts as one symbol of a larger source.
        message = source.in_blocks(&message, blocks.block_length);
        source = source.extension(blocks.block_length);
    }
    let style = read_style(inputs, source.len())?;
    let run =
        HuffmanRun { building_view, direction: inputs.tree_direction(), ..HuffmanRun::new(source, style, blocks) };
    PrefixRun::open(inputs, run, message)
}
