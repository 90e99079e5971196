//! The guided tour, and the terms that this lesson adds to the glossary.

use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::at("question", "source=a:3 b:1 c:1&method=huffman&message=accab&flip=1", &["stream"]).bare(),
        Stop::at("state", "source=a:3 b:1 c:1&method=huffman&message=accab&flip=1&step=1", &["t0"]).bare(),
        Stop::at("astray", "source=a:3 b:1 c:1&method=huffman&message=accab&flip=1", &["stream"])
            .bare()
            .playing(5, 1200),
        Stop::at("recovery", "source=a:3 b:1 c:1&method=huffman&message=accab&flip=1&step=5", &["stream"])
            .bare()
            .playing(3, 1500),
        Stop::at("string", "source=a:3 b:1 c:1&method=huffman&message=accab&flip=1&step=10", &["states"])
            .playing(1, 1500),
        Stop::at("never", "source=a:1 b:1 c:1 d:1&method=huffman&message=ab", &["t0"]).bare(),
        Stop::at("two-trees", "step=11", &["t0", "t1"]),
        Stop::at("crossing", "step=11", &["t0", "t1"]).playing(1, 1500),
        Stop::at("first-zero", "step=25", &["states"]).playing(1, 1500),
        Stop::at("rule", "step=26", &["states"]).playing(1, 1500),
    ],
    terms: &[
        Term::new("flip"),
        Term::new("state").pictured("source=a:3 b:1 c:1&method=huffman&message=accab&flip=1&step=1", "t0"),
        Term::new("undecided"),
        Term::new("in-step"),
        Term::new("string"),
        Term::new("breadth-first"),
    ],
    words: guide_words!(),
};
