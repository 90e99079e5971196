//! The lesson on CTW with memory for only M nodes of the context tree.
//!
//! It compares three ways to spend that memory. A node is *touched* when it is on a bit's path, and a node that has
//! memory for its counts is a *holder*.
//!
//! - The *full tree* is made shallow enough for all its nodes to be holders.
//! - Under *lru* (least recently used), a touched node always gets memory. If none is free, it evicts the holder that
//!   was touched longest ago.
//! - Under *recency*, it evicts that holder only if its own previous touch was later than the holder's. For that test,
//!   a node without memory keeps a *time stamp*.
//!
//! The algorithms are in [`crate::coding::ctw::limited`] and [`crate::coding::ctw::limited_forks`]. There are three
//! views:
//!
//! - The stream starts with the three trees as they are before any bit. For each bit, it has a step for each node that
//!   is touched, from the leaf up, and then one that codes the bit. These can also be taken as one step. A
//!   summary ends it.
//! - The experiment compresses a file with each of a list of memory sizes. It has a first step, and then one for each.
//!   Its depth may be unbounded.
//! - The chains view shows `lru` and `recency` at unbounded depth, with two steps for each bit.
//!
//! | file | job |
//! | --- | --- |
//! | `settings.rs` | The settings of all views |
//! | `methods.rs` | The order, the colours and the figures of the three methods |
//! | `stream.rs` | Codes the message with all three, and keeps checkpoints |
//! | `steps.rs`, `snapshot.rs` | Turn a step number into a typed step, and replay the trees to that step |
//! | `frame.rs` | Puts the stream's frame together from `pictures.rs` and `narration.rs` |
//! | `holdings_diagram.rs`, `recency_diagram.rs`, `node_box.rs` | Draw the nodes as a tree, and by last touch |
//! | `working.rs`, `question.rs` | The formulas behind the stream's numbers, and the quiz |
//! | `guide.rs`, `tour_pictures.rs` | The tour and the terms |
//! | `sweep.rs`, `job.rs` | The experiment |
//! | `chains/` | The view of unbounded depth |
//! | `game/` | "Do it yourself": the viewer picks the node that is evicted |

pub mod game;
pub mod guide;
mod chains;
mod frame;
mod holdings_diagram;
pub mod job;
mod methods;
mod narration;
mod node_box;
mod pictures;
mod question;
mod recency_diagram;
mod settings;
mod snapshot;
mod steps;
mod stream;
mod sweep;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::Inputs;
use crate::lesson::shared::sample::FILE;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::ctw::tree_kind::TreeKind;
use chains::ChainsRun;
use settings::{BY, MemoryView, NODES, STREAM_DEPTH, SWEEP_DEPTH, VIEW};
use stream::MemoryRun;

pub static LESSON: Lesson = Lesson {
    id: "ctw-memory",
    course: Course::new(CoursePart::Learning, &["ctw"]),
    defaults: "view=stream&source=000:0.03 100:0.9 10:0.05 1:0.05&length=60&seed=1&depth=3&nodes=6&by=touch\
               &file-depth=25&sample=essay",
    examples: &[
        ("six", ""),
        ("long", "length=3000&by=bit"),
        ("deep", "source=0:0.2 1:0.3&depth=4&nodes=10&length=1000&by=bit"),
        ("essay", "view=sweep"),
        ("readings", "view=sweep&sample=readings"),
        ("chains", "view=chains&nodes=4&message=0110 1101 0110 1101 0110 1101"),
        ("unbounded", "view=sweep&sample=program&file-depth=unbounded"),
    ],
    source_kind: Some(&TreeKind),
    has_message: true,
    settings: &[VIEW.leading(), BY, STREAM_DEPTH, NODES, SWEEP_DEPTH, FILE.only_when("view", &["sweep"])],
    poster: ("by=bit&step=22", "recency"),
    content: content!(ctw_memory),
};

fn exercise(dice: &mut Dice) -> String {
    // The message always has the bits 01, because that context starts without memory.
    format!("message={}01{}&depth=2&nodes={}", dice.bits(2), dice.bits(3), 4 + dice.below(2))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    match MemoryView::read(inputs)? {
        MemoryView::Stream => Ok(Rc::new(MemoryRun::read(inputs)?)),
        MemoryView::Sweep => sweep::open(inputs, solver),
        MemoryView::Chains => Ok(Rc::new(ChainsRun::read(inputs)?)),
    }
}
