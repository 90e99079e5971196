//! The guided tour, and the terms that this lesson adds to the glossary.

use super::channel::tour_pictures as timelines;
use super::tour_pictures as tables;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// A stop's query, on a source for which Huffman's code has equal lengths and is clearly not optimal.
macro_rules! on_source {
    ($rest:literal) => {
        concat!("source=a:0.32 b:0.32 c:0.32 d:0.04&", $rest)
    };
}

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("question", on_source!("arrivals=50&step=7"), timelines::arrivals),
        Stop::drawn("sending", on_source!("arrivals=50&step=1"), timelines::huffman_lane).playing(1, 1400),
        Stop::drawn("cut", on_source!("arrivals=50&step=3"), timelines::huffman_lane),
        Stop::drawn("survival", on_source!("arrivals=50"), tables::survival),
        Stop::drawn("weights", on_source!("arrivals=50"), tables::weights),
        Stop::drawn("information", on_source!("arrivals=50"), tables::huffman_information),
        Stop::drawn("optimal", on_source!("arrivals=50"), tables::optimal_information),
        Stop::at("lanes", on_source!("arrivals=50&step=3"), &["timeline"]).playing(2, 1400),
        Stop::at("long-run", on_source!("step=58"), &["information", "legend"]).playing(6, 500),
        Stop::at("merge", on_source!("view=merge&step=end"), &["tree"]).bare(),
        Stop::drawn("rule", on_source!("arrivals=50"), tables::optimal_information),
    ],
    terms: &[
        Term::new("arrival"),
        Term::new("poisson"),
        Term::new("arrival-rate"),
        Term::new("channel"),
        Term::new("channel-rate"),
        Term::new("digit"),
        Term::new("cut-off"),
        Term::new("nat"),
        Term::new("ln"),
        Term::new("exp"),
        Term::new("length"),
        Term::new("survival"),
        Term::new("weight"),
        Term::new("information"),
        Term::new("entropy"),
        Term::new("optimal"),
        Term::new("gain"),
        Term::new("exact-merge").pictured("view=merge&step=end", "tree"),
        Term::new("search"),
        Term::new("pruning"),
        Term::new("recurrence"),
        Term::new("n"),
        Term::new("bound"),
        Term::new("beta"),
        Term::new("block-length"),
        Term::new("sum"),
    ],
    words: guide_words!(),
};
