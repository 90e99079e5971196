//! The steps that build Fano's code, and their order.

/// What one step shows. A `split` is an index into the construction's list of splits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FanoStep {
    /// The symbols are in the order in which they were typed.
    Source,
    /// The symbols are sorted by falling probability.
    Sort,
    /// The most even cut of a group is found.
    Cut { split: usize },
    /// The codewords above the cut get a 0, and those below it a 1.
    AssignDigits { split: usize },
    /// The finished code is shown as a table.
    Table,
    /// The code is compared with Huffman's.
    Compare,
}

/// Every step of a construction with this many splits. A step's number is its index in the list.
///
/// Links name a step by its number, so this order must not change.
pub fn list(splits: usize) -> Vec<FanoStep> {
    let mut steps = vec![FanoStep::Source, FanoStep::Sort];
    for split in 0..splits {
        steps.push(FanoStep::Cut { split });
        steps.push(FanoStep::AssignDigits { split });
    }
    steps.extend([FanoStep::Table, FanoStep::Compare]);
    steps
}

impl FanoStep {
    /// The split that this step works on, if it works on one.
    pub fn split(self) -> Option<usize> {
        match self {
            Self::Cut { split } | Self::AssignDigits { split } => Some(split),
            Self::Source | Self::Sort | Self::Table | Self::Compare => None,
        }
    }
}
