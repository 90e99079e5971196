//! A finished search as a sequence of events, so that the lesson can show OPEN at any time.
//!
//! Time 0 is the start. Each expansion then takes three times: its node leaves OPEN, its take child is made, and its
//! skip child is made. The last time is the end of the search. No copy of OPEN is stored. Instead, each node has the
//! times at which it entered and left, and OPEN is filtered from the list of all nodes.

use serde::{Deserialize, Serialize};

use super::search::{PartitionSearch, ROOT};

/// What happens at one time.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SearchEvent {
    /// The root is alone in OPEN.
    Start,
    /// The best node leaves OPEN.
    Pop,
    /// Its take child is made, or dropped.
    Take,
    /// Its skip child is made, or dropped.
    Skip,
    /// The goal leaves OPEN, or the search finds that its budget is spent.
    End,
}

const EVENTS_OF_AN_EXPANSION: [SearchEvent; 3] = [SearchEvent::Pop, SearchEvent::Take, SearchEvent::Skip];

#[derive(Debug, Serialize, Deserialize)]
pub struct Replay {
    pub search: PartitionSearch,
    /// For each node, the time at which it entered OPEN and the time at which it left.
    #[serde(with = "crate::coding::records")]
    times_in_open: Vec<[u32; 2]>,
    /// All the nodes in OPEN's order. A node's priority never changes, so OPEN is always a subsequence of this list.
    #[serde(with = "crate::coding::records")]
    by_priority: Vec<u32>,
    /// OPEN's size after each number of expansions.
    #[serde(with = "crate::coding::records")]
    pub open_sizes: Vec<u32>,
}

impl Replay {
    pub fn new(search: PartitionSearch) -> Self {
        let mut times_in_open = vec![[0, u32::MAX]; search.nodes.len()];
        let mut open_sizes = vec![1];
        let mut open_size = 1;
        let mut popped_at = 1;
        for &node in &search.expanded {
            times_in_open[node as usize][1] = popped_at;
            for (delay, child) in (1..).zip(search.nodes[node as usize].children()) {
                if let Some(child) = child {
                    times_in_open[child][0] = popped_at + delay;
                    open_size += 1;
                }
            }
            open_size -= 1;
            open_sizes.push(open_size);
            popped_at += 3;
        }
        if let Some(goal) = search.goal {
            times_in_open[goal][1] = popped_at;
        }
        let mut by_priority: Vec<u32> = (0..search.nodes.len() as u32).collect();
        by_priority.sort_unstable_by_key(|&node| search.priority(node as usize));
        Self { search, times_in_open, by_priority, open_sizes }
    }

    /// The number of times, from the start to the end.
    pub fn moments(&self) -> usize {
        3 * self.search.expanded.len() + 2
    }

    /// The event at `time`, and the node that it is about. That is the node being expanded, or at the end the goal. If
    /// there is no goal, it is the best node that is still in OPEN.
    pub fn at(&self, time: usize) -> (SearchEvent, usize) {
        let Some(since_start) = time.checked_sub(1) else { return (SearchEvent::Start, ROOT) };
        match self.search.expanded.get(since_start / 3) {
            Some(&node) => (EVENTS_OF_AN_EXPANSION[since_start % 3], node as usize),
            None => (SearchEvent::End, self.search.goal.or_else(|| self.open(time).next()).unwrap_or(ROOT)),
        }
    }

    /// Whether the node has been made by this time.
    pub fn exists(&self, node: usize, time: usize) -> bool {
        self.times_in_open[node][0] as usize <= time
    }

    pub fn is_open(&self, node: usize, time: usize) -> bool {
        self.exists(node, time) && time < self.times_in_open[node][1] as usize
    }

    /// The nodes in OPEN at this time, with the best first.
    pub fn open(&self, time: usize) -> impl Iterator<Item = usize> {
        self.by_priority.iter().map(|&node| node as usize).filter(move |&node| self.is_open(node, time))
    }
}
