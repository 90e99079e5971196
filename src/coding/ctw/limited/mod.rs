//! CTW with memory for only M nodes.
//!
//! A full tree of M nodes is shallow, although most of its deep contexts seldom occur. So this tree is deep, and moves
//! its memory to the contexts that are in use, as a cache does. A node that has memory is called a *holder*. A node
//! without memory passes ½ up to its parent and learns nothing, and a node that loses its memory forgets all that it
//! knew.
//!
//! For each bit, the nodes of the path are first *touched*, from the deepest up to the root. Then the bit is predicted
//! and learnt as usual. The [`Policy`] says what a touch does for a node without memory:
//!
//! - Under `lru`, it always takes the memory of the least recently touched holder.
//! - Under `recency`, it does so only if its own last touch was later than that holder's. So a context that is seen
//!   once cannot push out a useful one.
//!
//! The invariant is that there are never more than M holders. `lru` is Misawa's rule, and `recency` was proposed in a
//! thesis at Shinshu University. `docs/ctw-memory.md` compares them.

mod entries;
mod policy;
mod recency_list;

use super::{Context, NodePrediction, Predictor};

pub use policy::Policy;
pub use recency_list::{RecencyList, TimeStampUsage, TouchOutcome};

/// The greatest depth whose full tree has at most `nodes` nodes.
pub fn full_depth(nodes: usize) -> usize {
    (nodes + 1).ilog2() as usize - 1
}

/// A context tree in which only a fixed number of nodes have memory.
#[derive(Clone)]
pub struct LimitedTree {
    recency_list: RecencyList,
    /// The index in the recency list of each node of the path, from the root down.
    path: Vec<u32>,
    /// What each of those nodes gave in the last prediction.
    levels: Vec<NodePrediction>,
    past: u64,
}

impl LimitedTree {
    /// A tree with memory for `nodes` nodes, which is at least 1. `depth` is at most 64, and `past` has the bits before
    /// the message.
    pub fn new(depth: usize, past: u64, policy: Policy, nodes: usize) -> Self {
        let recency_list = RecencyList::new(policy, nodes, depth);
        Self { recency_list, path: vec![0; depth + 1], levels: vec![NodePrediction::EVEN; depth + 1], past }
    }

    /// What each node of the path gave in the last prediction, from the root down.
    pub fn levels(&self) -> &[NodePrediction] {
        &self.levels
    }

    pub fn recency_list(&self) -> &RecencyList {
        &self.recency_list
    }

    /// As [`Predictor::predict`]. After each touch, `observe` is given the list as it then is, the node, and what
    /// happened.
    pub fn predict_observed(&mut self, mut observe: impl FnMut(&RecencyList, Context, TouchOutcome)) -> f64 {
        self.recency_list.find_path(self.past, &mut self.path);
        for (length, &entry) in self.path.iter().enumerate().rev() {
            let outcome = self.recency_list.touch(entry, length);
            observe(&self.recency_list, Context::of(self.past, length), outcome);
        }
        let mut child = None;
        for (level, &entry) in self.levels.iter_mut().zip(&self.path).rev() {
            *level = self.recency_list.memory(entry).map_or(NodePrediction::EVEN, |tally| tally.mix(child));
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
            if let Some(tally) = self.recency_list.memory(self.path[length]) {
                tally.learn(bit, level.estimate, self.levels.get(length + 1).map(|child| child.weighted));
            }
        }
        self.past = self.past << 1 | u64::from(bit);
    }

    fn make_room(&mut self) -> bool {
        self.recency_list.make_room(8 * self.path.len())
    }
}
