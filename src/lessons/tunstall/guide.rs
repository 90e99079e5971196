//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// The query of a step of the tour's example, whose message has a phrase of each length.
macro_rules! at_step {
    ($step:literal) => {
        concat!("source=a:0.6 b:0.3 c:0.1&words=8&message=aabacb&step=", $step)
    };
}

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("question", at_step!(0), tour_pictures::phrases),
        Stop::at("tree", at_step!(0), &["tree"]),
        Stop::at("expand", at_step!(0), &["tree"]).playing(2, 1000),
        Stop::at("mean", at_step!(2), &["tree", "length"]),
        Stop::at("likeliest", at_step!(2), &["tree", "length"]).playing(2, 1000),
        Stop::at("number", at_step!(5), &["tree"]),
        Stop::at("parse", at_step!(6), &["tree", "tape"]).bare().playing(2, 1000),
        Stop::at("finish", at_step!(8), &["tree", "tape"]).bare().playing(3, 1000),
        Stop::at("inner", at_step!(15), &["t0", "tape"]).bare(),
        Stop::at("switch", at_step!(15), &["t1", "tape"]).bare().playing(2, 1000),
        Stop::at("rule", at_step!(5), &["tree"]),
    ],
    terms: &[
        Term::new("code"),
        Term::new("phrase"),
        Term::new("word"),
        Term::new("parse-tree").pictured("words=5&step=3", "tree"),
        Term::new("parse"),
        Term::new("expand").pictured("words=5&step=2", "tree"),
        Term::new("inner-node"),
        Term::new("complete"),
        Term::new("mean"),
        Term::new("rate"),
        Term::new("node-probability"),
        Term::new("aivf"),
        Term::new("trees"),
        Term::new("longest-match"),
    ],
    words: guide_words!(),
};
