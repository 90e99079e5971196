//! The course that the lessons make: its named parts, and what each lesson needs.

use crate::wording::t;

/// A named part of the course. The registry lists the lessons of each part together, in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum CoursePart {
    Foundations,
    PrefixCodes,
    WholeMessages,
    SeveralTrees,
    Learning,
    InPractice,
}

impl CoursePart {
    pub fn title(self) -> String {
        t!(match self {
            Self::Foundations => "part-foundations",
            Self::PrefixCodes => "part-prefix-codes",
            Self::WholeMessages => "part-whole-messages",
            Self::SeveralTrees => "part-several-trees",
            Self::Learning => "part-learning",
            Self::InPractice => "part-in-practice",
        })
    }
}

/// Where a lesson stands in the course.
pub struct Course {
    pub part: CoursePart,
    /// The routes of the lessons that it builds on, which all come before it. It may use their terms.
    pub needs: &'static [&'static str],
    /// Whether it is on the home page's first screen.
    pub is_main: bool,
}

impl Course {
    pub const fn new(part: CoursePart, needs: &'static [&'static str]) -> Self {
        Self { part, needs, is_main: false }
    }

    pub const fn main(self) -> Self {
        Self { is_main: true, ..self }
    }
}
