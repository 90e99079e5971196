//! CTW with memory for only M nodes: Misawa's `lru`, and the `recency` rule proposed at Shinshu University.
//!
//! A node without memory passes ½ up to its parent, and learns nothing.

mod entries;
mod roster;

use serde::{Deserialize, Serialize};

use super::{Context, NodePrediction, Predictor, Tally};
pub use roster::{RecencyList, TimeStampUsage, TouchOutcome};

/// Which nodes get memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Policy {
    /// A touched node always gets memory: that of the holder touched longest ago.
    Lru,
    /// A touched node gets that memory only if it was last touched after that holder was.
    Recency,
}

/// The greatest depth whose full tree has at most `nodes` nodes.
pub fn full_depth(nodes: usize) -> usize {
    (nodes + 1).ilog2() as usize - 1
}

#[derive(Clone)]
pub struct LimitedTree {
    roster: RecencyList,
    /// From the root down: each node's entry in the roster.
    path: Vec<u32>,
    levels: Vec<NodePrediction>,
    past: u64,
}

impl LimitedTree {
    /// `depth` is at most 64, and `nodes` at least 1.
    pub fn new(depth: usize, past: u64, policy: Policy, nodes: usize) -> Self {
        let roster = RecencyList::new(policy, nodes, depth);
        Self { roster, path: vec![0; depth + 1], levels: vec![NodePrediction::EVEN; depth + 1], past }
    }

    pub fn recency_list(&self) -> &RecencyList {
        &self.roster
    }

    /// Predicts, and reports each touch with the roster as that touch left it.
    pub fn predict_observed(&mut self, mut observe: impl FnMut(&RecencyList, Context, TouchOutcome)) -> f64 {
        self.roster.find_path(self.past, &mut self.path);
        for (length, &entry) in self.path.iter().enumerate().rev() {
            let outcome = self.roster.touch(entry, length);
            observe(&self.roster, Context::of(self.past, length), outcome);
        }
        let mut child = None;
        for (level, &entry) in self.levels.iter_mut().zip(&self.path).rev() {
            *level = self.roster.memory(entry).map_or(NodePrediction::EVEN, |tally: &mut Tally| tally.mix(child));
            child = Some(level.weighted);
        }
        self.levels[0].weighted
    }
}

impl Predictor for LimitedTree {
    fn predict(&mut self) -> f64 {
        self.predict_observed(|_, _, _| ())
    }

    fn update(&mut self, bit: u8) {
        for (length, level) in self.levels.iter().enumerate() {
            if let Some(tally) = self.roster.memory(self.path[length]) {
                tally.learn(bit, level.estimate, self.levels.get(length + 1).map(|child| child.weighted));
            }
        }
        self.past = self.past << 1 | u64::from(bit);
    }

    fn make_room(&mut self) -> bool {
        self.roster.make_room(8 * self.path.len())
    }
}
