//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures as pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

/// Every code for it can be checked by hand, and Huffman's is far from the entropy.
const TWO_SYMBOLS: &str = "source=a:0.8 b:0.2";

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::drawn("question", TWO_SYMBOLS, pictures::source),
        Stop::drawn("length", TWO_SYMBOLS, pictures::huffman_code),
        Stop::drawn("prices", TWO_SYMBOLS, pictures::huffman_row).bare(),
        Stop::drawn("pairs", TWO_SYMBOLS, pictures::pairs_row).bare(),
        Stop::drawn("trees", TWO_SYMBOLS, pictures::aifv_trees),
        Stop::drawn("aifv", TWO_SYMBOLS, pictures::aifv_row).bare(),
        Stop::drawn("arithmetic", TWO_SYMBOLS, pictures::arithmetic_row).bare(),
        Stop::drawn("bars", TWO_SYMBOLS, pictures::bars),
        Stop::drawn("even", "source=a:0.5 b:0.5", pictures::table).bare(),
        Stop::drawn("rule", TWO_SYMBOLS, pictures::table).bare(),
    ],
    terms: &[
        Term::new("delay"),
        Term::new("size"),
        Term::new("n"),
        Term::new("bound"),
        Term::new("skewed"),
        Term::new("shannon"),
        Term::new("fano"),
        Term::new("pairs"),
        Term::new("hu-tucker"),
        Term::new("tunstall"),
        Term::new("phrase"),
        Term::new("aivf"),
        Term::new("machine"),
        Term::new("exact"),
        Term::new("partition"),
        Term::new("more-trees"),
        Term::new("more-digits"),
        Term::new("alphabetic"),
        Term::new("simple"),
    ],
    words: guide_words!(),
};
