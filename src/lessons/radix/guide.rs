//! The guided tour, and the terms that this lesson adds to the glossary.

use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

const STOPS: &[Stop] = &[
    Stop::at("question", "number=13&step=0", &["numeral"]),
    Stop::at("numeral", "number=13&step=5", &["numeral"]),
    Stop::at("divide", "number=25&step=1", &["numeral", "divisions"]).bare(),
    Stop::at("divide-on", "number=25&step=2", &["numeral", "divisions"]).playing(3, 1300).bare(),
    Stop::at("point", "numeral=0.101&step=0", &["numeral"]),
    Stop::at("double", "number=0.6875&step=2", &["numeral", "multiplications"]).bare(),
    Stop::at("double-on", "number=0.6875&step=3", &["numeral", "multiplications"]).playing(2, 1300).bare(),
    Stop::at("cycle", "number=0.3&step=2", &["numeral", "multiplications"]).playing(4, 1100).bare(),
    Stop::at("base", "number=19&radix=3&step=1", &["numeral", "divisions"]).playing(2, 1300).bare(),
    Stop::at("back", "numeral=110.01&step=1", &["numeral", "places"]).playing(4, 1000).bare(),
    Stop::at("rule", "number=25.6875&step=0", &["numeral"]).playing(10, 600),
];

const TERMS: &[Term] = &[
    Term::new("base"),
    Term::new("binary").pictured("number=13&step=5", "numeral"),
    Term::new("decimal"),
    Term::new("hexadecimal"),
    Term::new("numeral"),
    Term::new("place").pictured("numeral=10.1", "numeral"),
    Term::new("place-number"),
    Term::new("integer-part"),
    Term::new("fraction"),
    Term::new("quotient"),
    Term::new("remainder"),
    Term::new("product"),
    Term::new("cycle").pictured("numeral=0.(01)", "numeral"),
    Term::new("lowest-terms"),
    Term::new("series"),
    Term::new("invariant"),
];

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };
