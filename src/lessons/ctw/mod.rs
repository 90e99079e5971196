//! The lesson on context-tree weighting (Willems, Shtarkov and Tjalkens, 1995), which drives a real arithmetic coder.
//!
//! A bit's *context* is the bits just before it. The context tree has a node for each context up to some depth. Each
//! node counts the zeros and ones that have followed its context, and makes from them the Krichevsky-Trofimov estimate
//! Pe. To predict a bit, CTW walks down the *path* of that bit's contexts. On the way back up, each node mixes its Pe
//! with its child's prediction in the ratio β : 1, which gives its weighted probability Pw. The root's Pw goes to the
//! coder. This is the same as mixing every *tree model*, that is, every way to cut the tree off at a set of contexts.
//! Pe and Pw are always probabilities of the next bit. That of the whole message is called Q, and under one model Q(S).
//! The algorithm is in [`crate::coding::ctw`].
//!
//! There are three views: encoding, decoding, and a list of all the models. In each, the steps come in this order:
//!
//! 1. The empty tree.
//! 2. For each bit, five phases: context, walk, mix, code and update. They can also be taken as one step.
//! 3. The end, where the coder is flushed.
//!
//! | file | job |
//! | --- | --- |
//! | `settings.rs`, `tree_kind.rs` | Read the settings, the source and the message |
//! | `job.rs`, `run.rs` | Code the whole message once, and hold the recording |
//! | `steps.rs` | Turns a step number into a typed step |
//! | `snapshot.rs` | Replays the recording, to get the tree and its path at one step |
//! | `frame.rs` | Puts a frame together from the files below |
//! | `context_tree.rs`, `chain_tree.rs`, `cards.rs` | The picture of the tree, at a fixed and at unbounded depth |
//! | `ladder.rs`, `ladder_diagram.rs` | The picture of the path, up which the probability flows |
//! | `model_table.rs`, `model_list.rs` | The tables of the best model and of all models |
//! | `input_tape.rs`, `coder.rs`, `coder_diagram.rs` | The bits that go in, and the arithmetic coder |
//! | `figures.rs`, `narration.rs`, `notation.rs` | The numbers and the sentences, and how things are written in them |
//! | `working.rs`, `question.rs` | The formulas behind the numbers, and the quiz |
//! | `proof/` | Why the recursion equals the mixture of all models |
//! | `game/` | Predicting by hand, and the betting game |
//! | `guide.rs`, `tour_pictures.rs`, `tour_diagrams.rs` | The tour and the terms |

pub mod game;
pub mod guide;
mod cards;
mod chain_tree;
mod coder;
mod coder_diagram;
mod context_tree;
mod figures;
mod frame;
mod input_tape;
pub mod job;
mod ladder;
mod ladder_diagram;
mod model_list;
mod model_table;
mod narration;
pub mod notation;
mod proof;
mod question;
mod run;
mod settings;
mod snapshot;
mod steps;
mod tour_diagrams;
mod tour_pictures;
pub mod tree_kind;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::LAYOUT;
use crate::lesson::inputs::{Inputs, Setting, SettingKind};
use crate::lesson::shared::{self, proof::OpenProof};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::part::{LazyPart, part};
use run::CtwRun;
use settings::{BY, DEPTH, VIEW};
use tree_kind::{PAST, TreeKind};

pub static LESSON: Lesson = Lesson {
    id: "ctw",
    course: Course::new(CoursePart::Learning, &["entropy", "arithmetic"]).main(),
    defaults: "source=00:0.1 10:0.85 1:0.4&length=200&seed=9&depth=3&by=phase&view=encode",
    examples: &[
        ("find", ""),
        ("worked", "message=0110100&past=010"),
        ("long", "source=00:0.5 10:0.3 1:0.1&length=10000&seed=1&depth=6&by=bit"),
        ("coin", "source=λ:0.2&by=bit"),
        ("text", "text=to be or not to be, to be or not to be&depth=8&by=bit"),
        ("models", "view=models&depth=2&length=120"),
        ("models-worked", "view=models&message=0110100&past=010"),
        ("decode", "view=decode&length=60"),
        ("unbounded", "depth=unbounded&message=0110 1101 0110 1101 0110 1101 0110 1101&past=1"),
        ("proof", "view=proof&message=0110100&past=010"),
    ],
    source_kind: Some(&TreeKind),
    has_message: true,
    settings: &[VIEW.leading(), BY, DEPTH, Setting::new(PAST, SettingKind::Line), LAYOUT],
    poster: ("by=bit&depth=2&step=180", "tree"),
    content: content!(ctw, later: &OPEN_PROOF, shared::proof::is_asked_for),
};

static OPEN_PROOF: LazyPart<OpenProof> = part!(ctw_proof, open_ctw_proof: OpenProof = proof::open);

fn exercise(dice: &mut Dice) -> String {
    format!("message={}&past={}&depth=2", dice.bits(8), dice.bits(2))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    if shared::proof::is_asked_for(&inputs.params) {
        return shared::proof::open(&OPEN_PROOF, inputs, solver);
    }
    Ok(Rc::new(CtwRun::read(inputs, solver)?))
}
