//! The guided tour, and the terms that this lesson adds to the glossary. Every other lesson relies on those terms.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// The query of a step on the tour's source. Its probabilities are powers of ½, so every surprise is a whole number.
macro_rules! halves {
    ($rest:literal) => {
        concat!("source=a:0.5 b:0.25 c:0.125 d:0.125", $rest)
    };
}

/// The query of a step on a source that is small enough for a term's picture.
macro_rules! small {
    ($rest:literal) => {
        concat!("source=a:0.5 b:0.25 c:0.25", $rest)
    };
}

const STOPS: &[Stop] = &[
    Stop::drawn("source", halves!(""), tour_pictures::message),
    Stop::drawn("code", halves!(""), tour_pictures::even_code),
    Stop::drawn("shorter", halves!(""), tour_pictures::good_code),
    Stop::at("tree", halves!("&step=7"), &["tree"]).bare(),
    Stop::at("length", halves!("&step=8"), &["blocks"]).bare(),
    Stop::drawn("surprise", halves!(""), tour_pictures::surprises),
    Stop::at("entropy", halves!("&step=5"), &["blocks"]).bare(),
    Stop::at("drag", "source=a:0.25 b:0.25 c:0.25 d:0.25&step=5", &["blocks"]).bare().with_bars(),
    Stop::at("budget", halves!("&step=9"), &["budget"]).bare(),
    Stop::drawn("limit", halves!(""), tour_pictures::even_trade),
    Stop::at("model", halves!("&model=0.125 0.125 0.25 0.5&step=15"), &["blocks"]),
    Stop::at("rule", "source=a:0.8 b:0.2&step=3", &["blocks"]).bare(),
];

const TERMS: &[Term] = &[
    Term::new("source").pictured(small!("&step=0"), "source"),
    Term::new("alphabet"),
    Term::new("message"),
    Term::new("memoryless"),
    Term::new("probability"),
    Term::new("digit"),
    Term::new("log"),
    Term::new("surprise").pictured(small!("&step=3"), "blocks"),
    Term::new("entropy").pictured(small!("&step=4"), "blocks"),
    Term::new("code"),
    Term::new("codeword").pictured(small!("&step=6"), "tree"),
    Term::new("prefix-code").pictured(small!("&step=6"), "tree"),
    Term::new("code-tree").pictured(small!("&step=6"), "tree"),
    Term::new("node"),
    Term::new("root"),
    Term::new("leaf"),
    Term::new("edge"),
    Term::new("encoder"),
    Term::new("decoder"),
    Term::new("tape"),
    Term::new("mean-length").pictured(small!("&step=7"), "blocks"),
    Term::new("redundancy"),
    Term::new("efficiency"),
    Term::new("rate"),
    Term::new("budget").pictured(small!("&step=8"), "budget"),
    Term::new("model"),
    Term::new("guess"),
    Term::new("cross-entropy"),
    Term::new("divergence"),
];

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };
