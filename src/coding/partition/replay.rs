//! A finished search as a sequence of moments, with OPEN at any of them.

use serde::{Deserialize, Serialize};

use super::search::{PartitionSearch, ROOT};

/// What happens at one moment. Each expansion takes three.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SearchEvent {
    Start,
    Pop,
    Take,
    Skip,
    /// The goal leaves OPEN, or the budget is found spent.
    End,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Replay {
    pub search: PartitionSearch,
    /// For each node, the moments at which it entered and left OPEN.
    #[serde(with = "crate::coding::records")]
    stays: Vec<[u32; 2]>,
    /// All nodes in OPEN's order. A node's priority never changes, so OPEN is always a part of this list.
    #[serde(with = "crate::coding::records")]
    by_priority: Vec<u32>,
    /// OPEN's size after each number of expansions.
    #[serde(with = "crate::coding::records")]
    pub open_sizes: Vec<u32>,
}

impl Replay {
    pub fn new(search: PartitionSearch) -> Self {
        let mut stays = vec![[0, u32::MAX]; search.nodes.len()];
        let mut open_sizes = vec![1];
        let (mut popped_at, mut open_size) = (1, 1);
        for &node in &search.expanded {
            stays[node as usize][1] = popped_at;
            for (delay, child) in (1..).zip(search.nodes[node as usize].children()) {
                if let Some(child) = child {
                    stays[child][0] = popped_at + delay;
                    open_size += 1;
                }
            }
            open_size -= 1;
            open_sizes.push(open_size);
            popped_at += 3;
        }
        if let Some(goal) = search.goal {
            stays[goal][1] = popped_at;
        }
        let mut by_priority: Vec<u32> = (0..search.nodes.len() as u32).collect();
        by_priority.sort_unstable_by_key(|&node| search.priority(node as usize));
        Self { search, stays, by_priority, open_sizes }
    }

    pub fn moments(&self) -> usize {
        3 * self.search.expanded.len() + 2
    }

    /// What happens at `time`, and to which node: the one that is out of OPEN.
    pub fn at(&self, time: usize) -> (SearchEvent, usize) {
        let Some(since_start) = time.checked_sub(1) else { return (SearchEvent::Start, ROOT) };
        match self.search.expanded.get(since_start / 3) {
            Some(&node) => ([SearchEvent::Pop, SearchEvent::Take, SearchEvent::Skip][since_start % 3], node as usize),
            None => (SearchEvent::End, self.search.goal.or_else(|| self.open(time).next()).unwrap_or(ROOT)),
        }
    }

    pub fn exists(&self, node: usize, time: usize) -> bool {
        self.stays[node][0] as usize <= time
    }

    pub fn is_open(&self, node: usize, time: usize) -> bool {
        self.exists(node, time) && time < self.stays[node][1] as usize
    }

    /// OPEN, best first.
    pub fn open(&self, time: usize) -> impl Iterator<Item = usize> {
        self.by_priority.iter().map(|&node| node as usize).filter(move |&node| self.is_open(node, time))
    }
}
