//! The guided tour, and the terms that this lesson adds to the glossary.
//!
//! The tour's source is chosen so that the search for [0, 4) takes only six expansions. Yet it drops two children,
//! finds a skip child better than its take child, and ends with an OPEN that shows both rules for ties.

use super::tour_pictures as pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// The query for a step of the lesson on the tour's source.
macro_rules! at_step {
    ($step:literal) => {
        concat!("source=a:0.8 b:0.1 c:0.1&step=", $step)
    };
}

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("intervals", at_step!(0), pictures::huffman_words),
        Stop::drawn("three-quarters", at_step!(0), pictures::best_words),
        Stop::drawn("states", at_step!(1), pictures::two_states),
        Stop::drawn("candidates", at_step!(1), pictures::candidates),
        Stop::drawn("g", at_step!(7), pictures::node_with_g),
        Stop::drawn("h", at_step!(7), pictures::node_with_h),
        Stop::drawn("children", at_step!(10), pictures::two_children),
        Stop::drawn("take", at_step!(13), pictures::take_child),
        Stop::drawn("open", at_step!(2), pictures::search).playing(12, 1800),
        Stop::drawn("best", at_step!(14), pictures::search).playing(7, 1800),
        Stop::at("code", at_step!(43), &["t0", "t1"]),
        Stop::at("rule", at_step!(2), &["tree"]).playing(19, 1200),
    ],
    terms: &[
        Term::new("interval"),
        Term::new("partition").pictured(at_step!(43), "bar0"),
        Term::new("candidate").pictured(at_step!(1), "candidates"),
        Term::new("whole"),
        Term::new("three-quarters"),
        Term::new("word"),
        Term::new("state").pictured(at_step!(43), "bar1"),
        Term::new("cost"),
        Term::new("price"),
        Term::new("search"),
        Term::new("node"),
        Term::new("placed"),
        Term::new("g"),
        Term::new("h"),
        Term::new("f"),
        Term::new("heuristic"),
        Term::new("open").pictured(at_step!(14), "open"),
        Term::new("expansion"),
        Term::new("take"),
        Term::new("skip"),
        Term::new("struck"),
        Term::new("dropped"),
        Term::new("tree").pictured(at_step!(8), "tree"),
        Term::new("budget"),
        Term::new("goal"),
    ],
    words: guide_words!(),
};
