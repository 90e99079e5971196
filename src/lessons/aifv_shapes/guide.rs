//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::at("question", "step=0", &["tree"]).bare(),
        Stop::at("preorder", "step=0", &["tree"]).bare().playing(3, 1000),
        Stop::at("letters", "step=3", &["tree", "letters"]).bare().playing(3, 1000),
        Stop::drawn("path", "step=0", tour_pictures::path).playing(4, 900),
        Stop::drawn("ways", "step=0", tour_pictures::counts),
        Stop::at("rank", "step=1", &["lattice"]).bare(),
        Stop::at("add", "step=1", &["lattice", "rank"]).bare().playing(2, 1200),
        Stop::at("send", "step=3", &["lattice", "rank"]).bare().playing(2, 1200),
        Stop::at("unrank", "step=7", &["lattice", "rank"]).bare().playing(1, 1200),
        Stop::at("rebuild", "step=8", &["tree", "lattice"]).bare().playing(5, 1200),
        Stop::at("rule", "step=6", &["lattice", "rank"]).bare(),
    ],
    terms: &[
        Term::new("shape"),
        Term::new("preorder").pictured("step=6", "tree"),
        Term::new("letters"),
        Term::new("path").pictured("step=6", "lattice"),
        Term::new("schroder-path"),
        Term::new("dyck-path"),
        Term::new("ways"),
        Term::new("rank"),
        Term::new("unrank"),
        Term::new("symbols"),
        Term::new("catalan"),
        Term::new("schroder"),
    ],
    words: guide_words!(),
};
