//! The steps of the lesson, in order.

use crate::coding::aifv::grafting::SimpleAifv;

/// A pair of siblings is named by `merge`, the index of the merge of Huffman's algorithm that joined them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SimpleStep {
    Start,
    /// Would it pay for the heavier sibling to become a master?
    Test {
        merge: usize,
    },
    /// It does pay, so that sibling rises.
    Graft {
        merge: usize,
    },
    BuildT1,
    BuildT0,
    Summary,
}

impl SimpleStep {
    /// Every step of a run. A step's number is its index.
    pub fn list(construction: &SimpleAifv) -> Vec<Self> {
        let mut steps = vec![Self::Start];
        for (merge, graft) in construction.grafts.iter().enumerate() {
            steps.push(Self::Test { merge });
            if graft.is_some() {
                steps.push(Self::Graft { merge });
            }
        }
        steps.extend([Self::BuildT1, Self::BuildT0, Self::Summary]);
        steps
    }
}
