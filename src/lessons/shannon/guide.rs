//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

const STOPS: &[Stop] = &[
    Stop::drawn("question", "", tour_pictures::source),
    Stop::drawn("sort", "", tour_pictures::sorting).playing(1, 1200),
    Stop::drawn("length", "", tour_pictures::first_lengths),
    Stop::drawn("formula", "", tour_pictures::all_lengths).playing(2, 900),
    Stop::drawn("start", "", tour_pictures::starts),
    Stop::drawn("binary", "", tour_pictures::digits),
    Stop::drawn("cut", "", tour_pictures::first_cuts),
    Stop::drawn("apart", "", tour_pictures::all_cuts).playing(2, 1200).bare(),
    Stop::at("cost", "step=18", &["tree"]),
    Stop::at("rule", "step=18", &["working"]).bare(),
];

const TERMS: &[Term] = &[
    Term::new("code"),
    Term::new("cumulative").pictured("step=15", "interval"),
    Term::new("interval"),
    Term::new("ceiling"),
    Term::new("power-of-half"),
    Term::new("unused").pictured("step=18", "tree"),
    Term::new("floats"),
    Term::new("huffman"),
    Term::new("fano"),
];

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };
