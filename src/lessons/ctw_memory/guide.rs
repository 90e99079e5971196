//! The guided tour, and the terms that this lesson adds to the glossary.
//!
//! Most stops follow one message in a tree of depth 2. Each bit takes four steps: three touches, and its coding.

use super::tour_pictures::{under_lru, under_recency};
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };

const STOPS: &[Stop] = &[
    Stop::at("question", "depth=2&nodes=4&message=110110&step=0", &["lru"]).bare(),
    Stop::at("full", "depth=2&nodes=4&message=110110&step=0", &["full"]).bare(),
    Stop::drawn("touch", "depth=2&nodes=4&message=110110&step=1", under_lru).playing(2, 1200).bare(),
    Stop::drawn("filled", "depth=2&nodes=4&message=110110&step=4", under_lru).playing(1, 1200).bare(),
    Stop::drawn("evict", "depth=2&nodes=4&message=110110&step=5", under_lru).playing(1, 1200).bare(),
    Stop::drawn("forget", "depth=2&nodes=4&message=110110&step=9", under_lru).playing(8, 900).bare(),
    Stop::drawn("stamp", "depth=2&nodes=4&message=110110&step=4", under_recency).playing(1, 1200).bare(),
    Stop::drawn("return", "depth=2&nodes=4&message=110110&step=9", under_recency).playing(7, 900).bare(),
    Stop::drawn("admit", "depth=2&nodes=4&message=110110&step=16", under_recency).playing(1, 1200).bare(),
    Stop::at("compare", "length=400&by=bit&step=end", &["chart"]),
    Stop::drawn("rule", "depth=2&nodes=4&message=110110&step=20", under_recency).bare(),
];

const TERMS: &[Term] = &[
    Term::new("memory"),
    Term::new("holder").pictured("depth=2&nodes=4&message=110110&step=4", "lru"),
    Term::new("full-tree").pictured("depth=2&nodes=4&message=110110&step=0", "full"),
    Term::new("touch"),
    Term::new("oldest"),
    Term::new("evict").pictured("depth=2&nodes=4&message=110110&step=6", "lru"),
    Term::new("lru"),
    Term::new("recency"),
    Term::new("stamp").pictured("depth=2&nodes=4&message=110110&step=5", "recency"),
    Term::new("refused"),
    Term::new("byte-rate"),
    Term::new("header"),
    Term::new("csv"),
];
