//! The guided tour, and the terms that this lesson adds to the glossary.

use super::tour_pictures::plain_second_tree;
use crate::lesson::guide::{LessonGuide, Stop, Term, guide_words};

pub static GUIDE: LessonGuide = LessonGuide {
    lesson: &super::LESSON,
    stops: &[
        Stop::at("question", "", &["t0"]).bare(),
        Stop::at("sides", "", &["t0"]),
        Stop::drawn("price", "", plain_second_tree).playing(1, 1500),
        Stop::at("test", "step=1", &["t0"]).bare(),
        Stop::at("rise", "step=1", &["t0"]).bare().playing(1, 1500),
        Stop::at("table", "step=3", &["t0", "tests"]),
        Stop::at("trees", "step=5", &["t0", "t1"]),
        Stop::at("root", "source=a:0.7 b:0.15 c:0.15", &["t0"]),
        Stop::at("golden", "source=a:0.7 b:0.15 c:0.15&step=end", &["t0", "t1"]),
        Stop::at("rule", "step=end", &["t0", "t1"]),
    ],
    terms: &[
        Term::new("sides").pictured("source=a:0.7 b:0.15 c:0.15", "t0"),
        Term::new("r"),
        Term::new("q"),
        Term::new("siblings").pictured("source=a:0.7 b:0.25 c:0.05&step=1", "t0"),
        Term::new("subtree"),
        Term::new("rise").pictured("source=a:0.7 b:0.25 c:0.05&step=2", "t0"),
        Term::new("golden"),
    ],
    words: guide_words!(),
};
