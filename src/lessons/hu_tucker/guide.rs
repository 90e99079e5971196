//! The guided tour, and the terms that this lesson adds to the glossary.
//!
//! In the tour's source the two lightest symbols may not merge, the second merge crosses a node, and order has a price.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };

/// The query of the tour's source at this step.
macro_rules! at_step {
    ($step:literal) => {
        concat!("source=a:0.17 b:0.12 c:0.1 d:0.16 e:0.4 f:0.05&step=", $step)
    };
}

const STOPS: &[Stop] = &[
    Stop::drawn("question", at_step!(0), tour_pictures::huffman_tree),
    Stop::at("row", at_step!(0), &["tree"]).bare(),
    Stop::at("merge", at_step!(1), &["tree"]).bare().playing(1, 1800),
    Stop::at("cross", at_step!(2), &["tree"]).bare().playing(2, 1800),
    Stop::at("finish", at_step!(4), &["tree"]).bare().playing(6, 1800),
    Stop::at("levels", at_step!(11), &["tree"]).bare(),
    Stop::at("order", at_step!(11), &["tree"]).bare().playing(2, 1800),
    Stop::at("rebuild", at_step!(13), &["tree"]).bare().playing(4, 1500),
    Stop::at("price", at_step!(19), &["tree", "table"]).bare(),
    Stop::at("rule", at_step!(19), &["tree"]).bare(),
];

const TERMS: &[Term] = &[
    Term::new("code").pictured("source=a:0.1 b:0.6 c:0.1 d:0.2&step=12", "tree"),
    Term::new("order"),
    Term::new("lone-symbol"),
    Term::new("cross"),
    Term::new("partner"),
    Term::new("first-tree"),
    Term::new("level").pictured("source=a:0.4 b:0.3 c:0.2 d:0.1&step=7", "tree"),
    Term::new("join"),
];
