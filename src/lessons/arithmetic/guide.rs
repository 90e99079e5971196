//! The guided tour, and the terms that this lesson adds to the glossary.

use super::exact::tour_pictures::{bars, bars_to_cut, binary_intervals, flush, settled_bits};
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// The query of a step of the tour's example. Its first symbol settles no bit, its second settles two, and its flush
/// leads to a point that is a short decimal.
macro_rules! at_step {
    ($step:literal) => {
        concat!("source=a:0.2 b:0.5 c:0.3&message=bca&step=", $step)
    };
}

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("question", at_step!(0), bars),
        Stop::drawn("keep", at_step!(1), bars),
        Stop::drawn("again", at_step!(3), bars_to_cut),
        Stop::drawn("narrow", at_step!(4), bars),
        Stop::drawn("width", at_step!(5), bars).playing(2, 1100),
        Stop::drawn("binary", at_step!(5), binary_intervals),
        Stop::drawn("settle", at_step!(5), settled_bits),
        Stop::drawn("flush", at_step!(10), flush),
        Stop::drawn("point", at_step!(12), bars),
        Stop::drawn("decode", at_step!(12), bars).playing(4, 1100),
        Stop::at("machine", "source=a:0.3 b:0.7&view=machine&step=1", &["split"]).bare(),
        Stop::drawn("rule", at_step!(7), bars),
    ],
    terms: &[
        Term::new("coder").pictured(at_step!(14), "zoom"),
        Term::new("interval"),
        Term::new("width"),
        Term::new("binary-interval").pictured(at_step!(0), "zoom"),
        Term::new("settled"),
        Term::new("straddle"),
        Term::new("flush"),
        Term::new("information"),
        Term::new("point"),
        Term::new("message-letters"),
        Term::new("code-length"),
        Term::new("precision"),
        Term::new("machine"),
        Term::new("state"),
        Term::new("move"),
        Term::new("waiting"),
        Term::new("grouping").pictured("view=machine&step=0", "grouping"),
        Term::new("doubling"),
        Term::new("rounded-share"),
        Term::new("divergence"),
        Term::new("stationary"),
        Term::new("empty"),
        Term::new("sum"),
    ],
    words: guide_words!(),
};
