//! The guided tour, and the terms that this lesson adds to the glossary.

use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// The query of a step on the tour's main example.
macro_rules! five_symbols_at {
    ($step:literal) => {
        concat!("source=a:0.15 b:0.3 c:0.05 d:0.25 e:0.25&step=", $step)
    };
}

const STOPS: &[Stop] = &[
    Stop::at("question", five_symbols_at!(0), &["words"]).bare(),
    Stop::at("sort", five_symbols_at!(0), &["words"]).playing(1, 1200).bare(),
    Stop::at("cut", five_symbols_at!(2), &["words"]).bare(),
    Stop::at("digits", five_symbols_at!(2), &["words", "balance"]).playing(1, 1200).bare(),
    Stop::at("again", five_symbols_at!(3), &["words"]).playing(2, 1400).bare(),
    Stop::at("finish", five_symbols_at!(6), &["words"]).playing(3, 1400).bare(),
    Stop::at("tree", five_symbols_at!(10), &["tree"]),
    Stop::at("tie", "source=a:0.4 b:0.2 c:0.2 d:0.2&step=2", &["words", "balance"]).bare(),
    Stop::at("beaten", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=3", &["words", "balance"]).bare(),
    Stop::at("rule", five_symbols_at!(3), &["tree"]).playing(7, 900).bare(),
];

const TERMS: &[Term] = &[
    Term::new("method").pictured("source=0.4 0.25 0.2 0.15&step=8", "tree"),
    Term::new("group"),
    Term::new("weight"),
    Term::new("cut").pictured("source=0.3 0.25 0.25 0.2&step=2", "words"),
    Term::new("next-best"),
    Term::new("tie"),
    Term::new("huffman"),
];

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };
