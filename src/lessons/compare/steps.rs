//! The steps of the lesson, in order.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CompareStep {
    Start,
    /// The method in this row of the table.
    Method {
        index: usize,
    },
    /// The shortest method whose delay has a bound.
    Shortest,
    /// The redundancy of AIFV on random sources, and its proved worst case.
    RedundancySurvey,
    /// Three methods on a family of sources of growing size.
    FamilySurvey {
        family: SourceFamily,
    },
}

/// A source of n symbols for each n.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SourceFamily {
    /// The probabilities are in the ratio 1, 2, …, n.
    Linear,
    /// The probabilities are in the ratio 1, 4, …, n².
    Square,
}

impl CompareStep {
    /// Every step for so many methods. A step's number is its index.
    pub fn list(methods: usize) -> Vec<Self> {
        let mut steps = vec![Self::Start];
        steps.extend((0..methods).map(|index| Self::Method { index }));
        steps.extend([Self::Shortest, Self::RedundancySurvey]);
        steps.extend([SourceFamily::Linear, SourceFamily::Square].map(|family| Self::FamilySurvey { family }));
        steps
    }
}
