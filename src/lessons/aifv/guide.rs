//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures::{coding, confusion, lengths, raising, shares, sinking, trees};
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// One symbol is so likely that it sits on the root of T0, and the saving is large.
const SKEWED: &str = "source=a:0.9 b:0.05 c:0.05&message=aabac";

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("floor", SKEWED, raising),
        Stop::drawn("raise", SKEWED, raising).playing(1, 1500),
        Stop::drawn("confusion", SKEWED, confusion),
        Stop::drawn("peek", SKEWED, sinking).playing(1, 1500),
        Stop::drawn("second-tree", SKEWED, trees),
        Stop::drawn("encode", "source=a:0.9 b:0.05 c:0.05&message=aabac&step=1", coding).playing(9, 2000),
        Stop::drawn("decode", "source=a:0.9 b:0.05 c:0.05&message=aabac&step=12", coding).playing(3, 2400),
        Stop::drawn("shares", SKEWED, shares),
        Stop::drawn("length", SKEWED, lengths),
        Stop::at("saving", "source=a:0.9 b:0.05 c:0.05&message=aaaabaaaa&step=2", &["t0", "t1", "tape"])
            .playing(16, 1400),
        Stop::drawn("your-turn", "message=cca", trees),
        Stop::drawn("rule", "message=cca&step=8", coding).playing(8, 2000),
    ],
    terms: &[
        Term::new("aifv"),
        Term::new("first-tree").pictured("source=a:0.9 b:0.05 c:0.05", "t0"),
        Term::new("second-tree").pictured("source=a:0.9 b:0.05 c:0.05", "t1"),
        Term::new("later-trees"),
        Term::new("master").pictured("message=c&step=2", "t0"),
        Term::new("slave").pictured("source=a:0.9 b:0.05 c:0.05", "t0"),
        Term::new("degree"),
        Term::new("peek").pictured("message=d&step=6", "t0"),
        Term::new("empty-word"),
        Term::new("tape"),
        Term::new("padding"),
        Term::new("tally"),
        Term::new("state"),
        Term::new("share"),
        Term::new("tree-length"),
        Term::new("alphabetic"),
    ],
    words: guide_words!(),
};
