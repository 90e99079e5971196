//! The steps of the lesson, in order.

/// The methods that have a step each, in the order of those steps. Released links name steps by number, so this list
/// must not change. Any other method has a row, a bar and a link, and may be the shortest, but has no step of its own.
pub const NARRATED_METHODS: [&str; 20] = [
    "shannon",
    "fano",
    "huffman",
    "pairs",
    "hu-tucker",
    "tunstall",
    "aivf",
    "machine-2",
    "machine-4",
    "arithmetic",
    "partition",
    "aifv",
    "aifv-3",
    "aifv-4",
    "aifv-5",
    "3-ary",
    "4-ary",
    "5-ary",
    "alphabetic",
    "aifv-simple",
];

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
    /// Every step, for a table whose rows are the methods with these ids. A step's number is its index.
    pub fn list(rows: &[&str]) -> Vec<Self> {
        let mut steps = vec![Self::Start];
        for id in NARRATED_METHODS {
            let index = rows.iter().position(|&row| row == id).expect("a lesson gives each narrated method its row");
            steps.push(Self::Method { index });
        }
        steps.extend([Self::Shortest, Self::RedundancySurvey]);
        steps.extend([SourceFamily::Linear, SourceFamily::Square].map(|family| Self::FamilySurvey { family }));
        steps
    }
}
