//! The full context tree.
//!
//! The next bit's context of length d + 1 is this bit's context of length d, followed by this bit. So
//! a node links to those two successors, and not to its children: the next path is then found by
//! loads that do not wait for each other, as a walk down from the root would.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::{Context, NodePrediction, Predictor, Tally};
use crate::coding::limits;

const ROOT: u32 = 0;
/// The root is no node's successor.
const NOT_MADE: u32 = ROOT;

#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct ContextNode {
    tally: Tally,
    successors: [u32; 2],
}

impl ContextNode {
    const UNSEEN: Self = Self { tally: Tally::UNSEEN, successors: [NOT_MADE; 2] };
}

/// Nodes are made when their context is first seen.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ContextTree {
    #[serde(with = "crate::coding::records")]
    nodes: Vec<ContextNode>,
    /// The next bit's nodes, from the root to the full depth.
    path: Vec<u32>,
    /// As the last prediction left them.
    levels: Vec<NodePrediction>,
    /// Bit 0 is the most recent.
    past: u64,
}

impl ContextTree {
    /// `depth` is at most 64.
    pub fn new(depth: usize, past: u64) -> Self {
        let mut nodes = vec![ContextNode::UNSEEN];
        let make = |length| Context::of(past, length).digits().fold(ROOT, |node, bit| successor(&mut nodes, node, bit));
        let path = (0..=depth).map(make).collect();
        Self { nodes, path, levels: vec![NodePrediction::EVEN; depth + 1], past }
    }

    pub fn depth(&self) -> usize {
        self.path.len() - 1
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    pub fn tally(&self, context: Context) -> Tally {
        let follow = |node: u32, bit: u8| {
            Some(self.nodes[node as usize].successors[usize::from(bit)]).filter(|&next| next != NOT_MADE)
        };
        context.digits().try_fold(ROOT, follow).map_or(Tally::UNSEEN, |node| self.nodes[node as usize].tally)
    }

    /// From the root down.
    pub fn levels(&self) -> &[NodePrediction] {
        &self.levels
    }

    pub fn past(&self) -> u64 {
        self.past
    }
}

fn successor(nodes: &mut Vec<ContextNode>, node: u32, bit: u8) -> u32 {
    let unused = nodes.len() as u32;
    let link = &mut nodes[node as usize].successors[usize::from(bit & 1)];
    if *link != NOT_MADE {
        return *link;
    }
    *link = unused;
    nodes.push(ContextNode::UNSEEN);
    unused
}

impl Predictor for ContextTree {
    fn predict(&mut self) -> f64 {
        let mut child = None;
        for (level, &node) in self.levels.iter_mut().zip(&self.path).rev() {
            *level = self.nodes[node as usize].tally.mix(child);
            child = Some(level.weighted);
        }
        self.levels[0].weighted
    }

    fn update(&mut self, bit: u8) {
        let depth = self.depth();
        let (path, levels) = (&mut self.path[..=depth], &self.levels[..=depth]);
        // New nodes are only numbered here: a loop that may allocate cannot keep its values in registers.
        let (nodes, mut count, mut index) = (self.nodes.as_mut_slice(), 0, ROOT);
        let unused = nodes.len() as u32;
        for (pair, next) in levels.windows(2).zip(&mut path[1..]) {
            let ContextNode { tally, successors } = &mut nodes[index as usize];
            tally.learn(bit, pair[0].estimate, Some(pair[1].weighted));
            let link = &mut successors[usize::from(bit & 1)];
            if *link == NOT_MADE {
                (*link, count) = (unused + count, count + 1);
            }
            index = std::mem::replace(next, *link);
        }
        nodes[index as usize].tally.learn(bit, levels[depth].estimate, None);
        self.nodes.resize((unused + count) as usize, ContextNode::UNSEEN);
        self.past = self.past << 1 | u64::from(bit);
    }

    fn make_room(&mut self) -> bool {
        self.nodes.len() <= limits::CTW_NODES && self.nodes.try_reserve(8 * self.depth()).is_ok()
    }
}
