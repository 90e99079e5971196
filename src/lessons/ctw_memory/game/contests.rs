//! Finds the first touches of a message for which no memory is free.

use crate::coding::ctw::Predictor;
use crate::coding::ctw::limited::{LimitedTree, Policy, TouchOutcome};
use crate::lessons::ctw_memory::snapshot::{NodeTouch, PolicyState};

/// How many touches are asked about under each policy. `recency` has more to decide.
const ASKED: [(Policy, usize); 2] = [(Policy::Lru, 3), (Policy::Recency, 5)];

/// A touch that evicts a holder, or is refused.
pub struct MemoryContest {
    pub policy: Policy,
    pub touch: NodeTouch,
    /// The touches are counted from 1.
    pub time: isize,
    /// The time of each node's last touch before this one, in heap order.
    pub times: Vec<isize>,
    pub before: PolicyState,
    pub after: PolicyState,
}

pub struct MemoryContests {
    pub bits: Vec<u8>,
    pub depth: usize,
    /// M, the number of nodes that can have memory.
    pub nodes: usize,
    pub list: Vec<MemoryContest>,
}

impl MemoryContests {
    pub fn new(bits: Vec<u8>, depth: usize, nodes: usize) -> Self {
        let mut contests = Self { bits, depth, nodes, list: Vec::new() };
        for (policy, count) in ASKED {
            let all = contests.under(policy);
            contests.list.extend(all.into_iter().take(count));
        }
        contests
    }

    fn under(&self, policy: Policy) -> Vec<MemoryContest> {
        let mut tree = LimitedTree::new(self.depth, 0, policy, self.nodes);
        // `recency` starts as if every node had been touched, in heap order with the root last.
        let mut times: Vec<isize> = (0..(2 << self.depth) - 1).map(|index: isize| -index).collect();
        let mut time = 0;
        let mut contests = Vec::new();
        for &bit in &self.bits {
            let mut ranking: Vec<_> = tree.recency_list().ranking().collect();
            tree.predict_observed(|list, node, outcome| {
                time += 1;
                let earlier = std::mem::replace(&mut ranking, list.ranking().collect());
                if matches!(outcome, TouchOutcome::Evicts(_) | TouchOutcome::Refused) {
                    let touch = NodeTouch { node, outcome };
                    let before = PolicyState { ranking: earlier, touches: Vec::new() };
                    let after = PolicyState { ranking: ranking.clone(), touches: vec![touch] };
                    contests.push(MemoryContest { policy, touch, time, times: times.clone(), before, after });
                }
                times[node.heap_index()] = time;
            });
            tree.update(bit);
        }
        contests
    }
}
