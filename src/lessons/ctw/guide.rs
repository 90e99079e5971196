//! The guided tour, and the terms that this lesson adds to the glossary.
//!
//! Most stops follow the tenth bit of one message. The steps 46 to 50 are its five phases.

use super::tour_pictures::{costs_by_length, counting, guess, narrowing, plain_ladder, plain_tree};
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide =
    LessonGuide { lesson: &super::LESSON, stops: STOPS, terms: TERMS, words: guide_words!() };

const STOPS: &[Stop] = &[
    Stop::drawn("guess", "message=0101101010&depth=0&step=46", guess),
    Stop::drawn("count", "message=0101101010&depth=0&step=46", counting),
    Stop::drawn("context", "message=0101101010&depth=1&step=46", counting),
    Stop::drawn("tree", "message=0101101010&depth=2&step=46", plain_tree),
    Stop::drawn("starve", "source=0:0.8 1:0.2&length=100&seed=1&depth=8&step=end", costs_by_length),
    Stop::drawn("mix", "message=0101101010&depth=1&step=47", plain_ladder).playing(1, 1200),
    Stop::drawn("trust", "message=0101101010&depth=1&step=48", plain_ladder).playing(2, 1200),
    Stop::drawn("every-node", "message=0101101010&depth=2&step=47", plain_ladder).playing(1, 1200),
    Stop::drawn("learn", "message=0101101010&depth=2&step=48", plain_ladder).playing(2, 1200),
    Stop::at("find", "by=bit&step=1", &["tree"]).playing(200, 60),
    Stop::drawn("code", "message=010&depth=2&step=end", narrowing),
    Stop::drawn("rule", "message=01011010101&depth=2&step=52", plain_ladder).playing(1, 1200),
];

const TERMS: &[Term] = &[
    Term::new("ctw"),
    Term::new("context"),
    Term::new("empty-context"),
    Term::new("past"),
    Term::new("context-tree").pictured("message=010110101&depth=2&step=end", "tree"),
    Term::new("depth"),
    Term::new("child"),
    Term::new("path").pictured("message=0101101010&depth=2&step=47", "tree"),
    Term::new("counts"),
    Term::new("estimate"),
    Term::new("mix").pictured("message=0101101010&depth=1&step=48", "path"),
    Term::new("from-child"),
    Term::new("beta").pictured("message=0101101010&depth=1&step=48", "path"),
    Term::new("say"),
    Term::new("next-bit"),
    Term::new("cost"),
    Term::new("message-probability"),
    Term::new("tree-model").pictured("by=bit&depth=2&step=end", "tree"),
    Term::new("model-probability"),
    Term::new("description"),
    Term::new("weight"),
    Term::new("posterior"),
    Term::new("entropy-rate"),
    Term::new("chain"),
    Term::new("fork"),
];
