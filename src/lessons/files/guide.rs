//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures as pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("question", "", pictures::plain_page),
        Stop::drawn("counts", "", pictures::counts),
        Stop::at("shades", "step=0", &["text"]),
        Stop::at("huffman", "step=1", &["text"]),
        Stop::at("dynamic", "step=3", &["text"]),
        Stop::at("context", "step=5", &["text"]),
        Stop::at("bytes", "step=9", &["text"]),
        Stop::drawn("bars", "", pictures::bars),
        Stop::drawn("noise", "sample=noise", pictures::table),
        Stop::drawn("rule", "", pictures::table),
    ],
    terms: &[
        Term::new("byte"),
        Term::new("rate"),
        Term::new("cost"),
        Term::new("entropy"),
        Term::new("header"),
        Term::new("checksum"),
        Term::new("dynamic"),
        Term::new("rank"),
        Term::new("lru"),
        Term::new("recency"),
        Term::new("unbounded"),
        Term::new("ctw-bytes"),
        Term::new("gzip"),
        Term::new("bgv"),
    ],
    words: guide_words!(),
};
