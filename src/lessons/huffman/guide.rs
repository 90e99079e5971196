//! The guided tour, and the terms that this lesson adds to the glossary.
//!
//! The tour's source is chosen so that the second merge passes over the node that the first has made, which is where a
//! beginner goes wrong. It has no ties, so the last two stops take a source that has.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };

/// The query of the tour's source, followed by these parameters.
macro_rules! five_symbols {
    ($rest:literal) => {
        concat!("source=a:0.4 b:0.2 c:0.18 d:0.12 e:0.1&", $rest)
    };
}

const TIES: &str = "source=a:0.4 b:0.2 c:0.2 d:0.1 e:0.1&step=2";

const STOPS: &[Stop] = &[
    Stop::at("question", five_symbols!("step=0"), &["source"]),
    Stop::drawn("guess", five_symbols!("step=0"), tour_pictures::swap),
    Stop::drawn("swap", five_symbols!("step=0"), tour_pictures::swap).playing(1, 1200),
    Stop::at("merge", five_symbols!("step=1"), &["tree"]).bare().playing(1, 1800),
    Stop::at("cost", five_symbols!("step=1"), &["tree", "length"]).playing(1, 2000),
    Stop::at("again", five_symbols!("step=2"), &["tree", "length"]).playing(2, 2000),
    Stop::at("finish", five_symbols!("step=4"), &["tree", "length"]).playing(7, 2000),
    Stop::at("codewords", five_symbols!("message=c&step=13"), &["tree", "table"]).bare(),
    Stop::at("encode", five_symbols!("message=bad&step=13"), &["tree", "tape"]).playing(2, 1800),
    Stop::at("decode", five_symbols!("message=eac&step=16"), &["tree", "tape"]).playing(6, 1100),
    Stop::at("ties", TIES, &["tree"]).bare(),
    Stop::at("rule", TIES, &["tree", "length"]).playing(9, 2000),
];

const TERMS: &[Term] = &[
    Term::new("code").pictured("source=a:0.4 b:0.3 c:0.2 d:0.1&step=9", "tree"),
    Term::new("weight"),
    Term::new("merge").pictured("source=a:0.5 b:0.3 c:0.2&step=2", "tree"),
    Term::new("sibling"),
    Term::new("reduced-source").pictured("source=a:0.4 b:0.3 c:0.2 d:0.1&step=6", "columns"),
    Term::new("optimal"),
    Term::new("tie"),
    Term::new("variance"),
    Term::new("radix").pictured("source=a:0.3 b:0.3 c:0.2 d:0.1 e:0.1&radix=3&step=6", "tree"),
    Term::new("dummy").pictured("source=a:0.4 b:0.3 c:0.2 d:0.1&radix=3&step=2", "tree"),
    Term::new("block").pictured("source=a:0.9 b:0.1&block=2&step=9", "tree"),
    Term::new("per-block"),
    Term::new("upper-bound"),
    Term::new("tape"),
];
