//! The state of one search just after one of its events. The panels of a search's frame are all drawn from it.

use super::run::PartitionRun;
use crate::coding::partition::replay::{Replay, SearchEvent};
use crate::coding::partition::search::PartitionSearch;
use crate::lesson::question::mix_head;

/// An expansion is replayed as a pop, a take and a skip.
const EVENTS_PER_EXPANSION: usize = 3;

/// Nodes are given by their index in the search's list of nodes, which the page shows as `#index`.
pub struct SearchSnapshot<'run> {
    pub run: &'run PartitionRun,
    pub replay: &'run Replay,
    pub search: &'run PartitionSearch,
    /// The number of the event within its search.
    pub time: usize,
    pub event: SearchEvent,
    /// The node that the event is about: the root at the start, then the node that is being expanded, and at the end
    /// the goal. If the budget ran out, the end is about the best node that is left in OPEN.
    pub node: usize,
    /// The child that a take or a skip has made. There is none if the child had no room and was dropped.
    pub child: Option<usize>,
    /// The nodes in OPEN, with the least f first.
    pub open: Vec<usize>,
    /// Whether the first nodes of `open` have been put out of order, so that they do not give away a quiz's answer.
    pub hides_order: bool,
}

impl<'run> SearchSnapshot<'run> {
    pub fn new(run: &'run PartitionRun, replay: &'run Replay, time: usize) -> Self {
        let search = &replay.search;
        let (event, node) = replay.at(time);
        let [take_child, skip_child] = search.nodes[node].children();
        let child = match event {
            SearchEvent::Take => take_child,
            SearchEvent::Skip => skip_child,
            _ => None,
        };
        Self { run, replay, search, time, event, node, child, open: replay.open(time).collect(), hides_order: false }
    }

    /// The same snapshot, with the first nodes of OPEN out of order.
    pub fn hiding_order(mut self) -> Self {
        mix_head(&mut self.open);
        self.hides_order = true;
        self
    }

    /// The node whose intervals and costs are on show: the new child, or else the event's own node.
    pub fn shown_node(&self) -> usize {
        self.child.unwrap_or(self.node)
    }

    /// Whether the event is a take or a skip whose child had no room.
    pub fn is_child_dropped(&self) -> bool {
        matches!(self.event, SearchEvent::Take | SearchEvent::Skip) && self.child.is_none()
    }

    /// How many expansions have begun.
    pub fn expansions(&self) -> usize {
        self.time.div_ceil(EVENTS_PER_EXPANSION).min(self.search.expanded.len())
    }

    /// Whether the event's node has been taken out of OPEN.
    pub fn is_node_popped(&self) -> bool {
        !self.replay.is_open(self.node, self.time)
    }

    /// A node's place in OPEN, counted from 1.
    pub fn rank_in_open(&self, node: usize) -> Option<usize> {
        self.open.iter().position(|&other| other == node).map(|index| index + 1)
    }
}
