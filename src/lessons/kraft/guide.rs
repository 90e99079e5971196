//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures::{bare_ruler, code_on_ruler, large_readings};
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// A stop's query. The lesson has no source, but a stop's words take the symbols' colours from one.
macro_rules! naming_symbols {
    ($query:literal) => {
        concat!("source=a:1 b:1 c:1 d:1&", $query)
    };
}

const STOPS: &[Stop] = &[
    Stop::at("question", naming_symbols!("step=5"), &["rounds"]).bare(),
    Stop::drawn("readings", naming_symbols!("step=end"), large_readings).bare(),
    Stop::drawn("halves", "", bare_ruler),
    Stop::drawn("apart", naming_symbols!("code=a:0 b:10 c:110 d:111"), code_on_ruler),
    Stop::at("sum", "code=a:0 b:10 c:110 d:111&step=1", &["words", "sum"]).playing(4, 900).bare(),
    Stop::at("overfull", "code=a:0 b:1 c:00 d:11&step=1", &["words", "sum"]).playing(4, 900).bare(),
    Stop::drawn("dangling", naming_symbols!("step=6"), large_readings).bare(),
    Stop::at("follow", naming_symbols!("step=7"), &["rounds", "readings"]).bare(),
    Stop::at("caught", naming_symbols!("step=8"), &["rounds", "readings"]).bare(),
    Stop::at("never", naming_symbols!("code=a:0 b:01 c:11&step=6"), &["rounds"]).playing(2, 1600).bare(),
    Stop::at("classes", naming_symbols!("code=a:0 b:01 c:11&step=end"), &["classes"]),
    Stop::at("rule", "code=a:11 b:1100 c:0&step=5", &["rounds"]).playing(3, 1600).bare(),
];

const TERMS: &[Term] = &[
    Term::new("reading").pictured("step=end", "readings"),
    Term::new("decodable"),
    Term::new("ambiguous"),
    Term::new("singular"),
    Term::new("non-singular"),
    Term::new("instantaneous"),
    Term::new("unit-interval").pictured("code=0 10 110 111", "ruler"),
    Term::new("interval"),
    Term::new("length"),
    Term::new("word-letter"),
    Term::new("radix"),
    Term::new("sum"),
    Term::new("inequality"),
    Term::new("mcmillan"),
    Term::new("test"),
    Term::new("suffix").pictured("step=6", "readings"),
    Term::new("round"),
    Term::new("empty-set"),
];

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };
