//! The steps that build the Hu-Tucker code, and their order.

/// What one step shows. A `merge` is an index into the merges of the tree that the step is building.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HuTuckerStep {
    /// The symbols stand in a row, in their own order.
    Source,
    /// The lightest pair that may merge is picked.
    PickPair { merge: usize },
    /// That pair becomes one node of the first tree.
    Combine { merge: usize },
    /// Each symbol's level is read off the first tree.
    ReadLevels,
    /// The symbols go back to their own order, and keep their levels.
    RestoreOrder,
    /// Two neighbours on one level become siblings in the ordered tree.
    Join { merge: usize },
    /// The finished code is shown as a table.
    Table,
    /// The code is compared with Huffman's.
    Compare,
}

impl HuTuckerStep {
    /// How many merges of the first tree have been made. Once that tree is finished it is a count past the last merge,
    /// so that the bar of the mean length stays whole and lights none. The rebuilding keeps every level.
    pub fn first_tree_merges(self) -> usize {
        match self {
            Self::Source => 0,
            Self::PickPair { merge } => merge,
            Self::Combine { merge } => merge + 1,
            _ => usize::MAX,
        }
    }
}

/// Every step, when each of the two trees takes this many merges. A step's number is its index in the list.
pub fn list(merges: usize) -> Vec<HuTuckerStep> {
    let mut steps = vec![HuTuckerStep::Source];
    for merge in 0..merges {
        steps.push(HuTuckerStep::PickPair { merge });
        steps.push(HuTuckerStep::Combine { merge });
    }
    steps.extend([HuTuckerStep::ReadLevels, HuTuckerStep::RestoreOrder]);
    steps.extend((0..merges).map(|merge| HuTuckerStep::Join { merge }));
    steps.extend([HuTuckerStep::Table, HuTuckerStep::Compare]);
    steps
}
