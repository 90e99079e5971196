//! The guided tour, and the terms that this lesson adds to the glossary.
//!
//! The tour's message is short, and yet needs each kind of change to the tree.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };

/// The query of the tour's message at this step.
macro_rules! at_step {
    ($step:literal) => {
        concat!("source=a:1 b:1 c:1 d:1&message=abbcc&step=", $step)
    };
}

const TREE_AND_ROW: &[&str] = &["vitter", "row"];

const STOPS: &[Stop] = &[
    Stop::drawn("question", at_step!(0), tour_pictures::counts).playing(5, 700),
    Stop::at("zero-node", at_step!(1), &["vitter", "plain"]).bare(),
    Stop::at("new-symbol", at_step!(1), &["vitter", "huffman-tape"]).bare().playing(4, 1100),
    Stop::at("row", at_step!(10), TREE_AND_ROW).bare(),
    Stop::at("swap", at_step!(11), TREE_AND_ROW).bare().playing(1, 2000),
    Stop::at("slide-leaf", at_step!(12), TREE_AND_ROW).bare().playing(3, 1800),
    Stop::at("wait", at_step!(16), TREE_AND_ROW).bare().playing(1, 2000),
    Stop::at("slide-inner", at_step!(17), TREE_AND_ROW).bare().playing(6, 1800),
    Stop::at("again", at_step!(24), TREE_AND_ROW).bare().playing(5, 1800),
    Stop::at("master", "source=a:1 b:1 c:1 d:1&message=baaaa&by=symbol&step=4", &["vitter", "aifv"]).bare(),
    Stop::at("second-tree", "source=a:1 b:1 c:1 d:1&message=baaaa&by=symbol&step=5", &["vitter", "aifv"]).bare(),
    Stop::at("rule", at_step!(30), TREE_AND_ROW).bare(),
];

const TERMS: &[Term] = &[
    Term::new("dynamic"),
    Term::new("vitter").pictured(at_step!(30), "vitter"),
    Term::new("weight"),
    Term::new("zero-node").pictured(at_step!(4), "vitter"),
    Term::new("plain-bits").pictured(at_step!(0), "plain"),
    Term::new("inner-node"),
    Term::new("row").pictured(at_step!(10), "row"),
    Term::new("block"),
    Term::new("swap"),
    Term::new("slide"),
    Term::new("subtree"),
    Term::new("rewrite"),
    Term::new("next-symbol"),
];
