//! CTW as it was first published, with a node for every context up to a fixed depth.
//!
//! The *path* is the nodes whose contexts match the present past, one at each depth. To predict, each node of the path
//! mixes its own estimate with its child's prediction, from the deepest up to the root. To update, the same nodes count
//! the bit. No other node changes.
//!
//! The path is not found by a walk down from the root. The next bit's context of length d + 1 is this bit's context of
//! length d, followed by this bit. So each node links to those two *successors*, rather than to its children. Every
//! node of the next path is then one link away from a node of this path, and the processor can load them all at once.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::{Context, NodePrediction, Predictor, Tally};
use crate::coding::limits;

const ROOT: u32 = 0;
/// The root is no node's successor, so its index can mean that the successor does not exist yet.
const NOT_MADE: u32 = ROOT;

#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct ContextNode {
    tally: Tally,
    /// For each bit, the node whose context is this one's followed by that bit.
    successors: [u32; 2],
}

impl ContextNode {
    const UNSEEN: Self = Self { tally: Tally::UNSEEN, successors: [NOT_MADE; 2] };
}

/// A context tree. Its nodes are made when their contexts are first seen.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ContextTree {
    #[serde(with = "crate::coding::records")]
    nodes: Vec<ContextNode>,
    /// The next bit's nodes, from the root to the full depth.
    path: Vec<u32>,
    /// What each node of the path gave in the last prediction.
    levels: Vec<NodePrediction>,
    /// The last 64 bits. Bit 0 is the most recent.
    past: u64,
}

impl ContextTree {
    /// A tree that has seen nothing. `depth` is at most 64, and `past` has the bits before the message.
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

    /// The statistics of any context, whether or not it has been seen.
    pub fn tally(&self, context: Context) -> Tally {
        let mut node = ROOT;
        for bit in context.digits() {
            node = self.nodes[node as usize].successors[usize::from(bit)];
            if node == NOT_MADE {
                return Tally::UNSEEN;
            }
        }
        self.nodes[node as usize].tally
    }

    /// What each node of the path gave in the last prediction, from the root down.
    pub fn levels(&self) -> &[NodePrediction] {
        &self.levels
    }

    pub fn past(&self) -> u64 {
        self.past
    }
}

/// The node's successor on this bit, which is made if it does not exist.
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
        // New nodes only get their indices in the loop, and are made after it. A loop that may allocate cannot keep
        // its values in registers.
        let nodes = self.nodes.as_mut_slice();
        let first_new = nodes.len() as u32;
        let mut new_nodes = 0;
        let mut index = ROOT;
        for (node_and_child, one_deeper) in levels.windows(2).zip(&mut path[1..]) {
            let ContextNode { tally, successors } = &mut nodes[index as usize];
            tally.learn(bit, node_and_child[0].estimate, Some(node_and_child[1].weighted));
            let link = &mut successors[usize::from(bit & 1)];
            if *link == NOT_MADE {
                *link = first_new + new_nodes;
                new_nodes += 1;
            }
            // The successor is the next path's node one level down. The node that it replaces is the next to learn.
            index = std::mem::replace(one_deeper, *link);
        }
        nodes[index as usize].tally.learn(bit, levels[depth].estimate, None);
        self.nodes.resize((first_new + new_nodes) as usize, ContextNode::UNSEEN);
        self.past = self.past << 1 | u64::from(bit);
    }

    fn make_room(&mut self) -> bool {
        self.nodes.len() <= limits::CTW_NODES && self.nodes.try_reserve(8 * self.depth()).is_ok()
    }
}
