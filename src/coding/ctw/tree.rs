//! The context tree: predict a bit, then learn it.
//!
//! A node keeps β = Pe / (Pw(0s) Pw(1s)) in place of those probabilities, which would underflow.
//! Compressed files depend on every rounding here: see `docs/format.md` before changing a formula.

use serde::{Deserialize, Serialize};

pub const ROOT: usize = 0;
const NO_CHILD: u32 = 0;
/// 2^−500 and 2^500.
const BETA_RANGE: (f64, f64) = (f64::from_bits((1023 - 500) << 52), f64::from_bits((1023 + 500) << 52));

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Node {
    /// The zeros and the ones that followed this context.
    pub counts: [u32; 2],
    children: [u32; 2],
    pub beta: f64,
}

impl Node {
    pub const UNSEEN: Self = Self { counts: [0; 2], children: [NO_CHILD; 2], beta: 1.0 };

    pub fn child(&self, older: u8) -> Option<usize> {
        Some(self.children[usize::from(older)]).filter(|&child| child != NO_CHILD).map(|child| child as usize)
    }

    /// The Krichevsky-Trofimov estimate that the next bit is 1.
    pub fn estimate(&self) -> f64 {
        let [zeros, ones] = self.counts.map(f64::from);
        (ones + 0.5) / (zeros + ones + 1.0)
    }

    /// The weight of this node's own estimate in its mix, against its child's.
    pub fn trust(&self) -> f64 {
        self.beta / (self.beta + 1.0)
    }
}

/// One node on the current path, and its two probabilities that the next bit is 1.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Level {
    pub node: usize,
    pub estimate: f64,
    pub weighted: f64,
}

pub fn probability_of(bit: u8, probability_of_one: f64) -> f64 {
    if bit == 1 { probability_of_one } else { 1.0 - probability_of_one }
}

/// Nodes are made when their context is first seen.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ContextTree {
    nodes: Vec<Node>,
    /// From the root to the full depth, as the last prediction left it.
    path: Vec<Level>,
    /// Bit 0 is the most recent.
    past: u64,
}

impl ContextTree {
    /// `depth` is at most 64.
    pub fn new(depth: usize, past: u64) -> Self {
        Self { nodes: vec![Node::UNSEEN], path: vec![Level::default(); depth + 1], past }
    }

    pub fn depth(&self) -> usize {
        self.path.len() - 1
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn path(&self) -> &[Level] {
        &self.path
    }

    pub fn past(&self) -> u64 {
        self.past
    }

    /// Walks down by the past and mixes on the way back. Returns the probability of a 1.
    pub fn predict(&mut self) -> f64 {
        let (mut node, mut past) = (ROOT, self.past);
        for level in &mut self.path[1..] {
            let older = (past & 1) as u8;
            node = self.nodes[node].child(older).unwrap_or_else(|| {
                self.nodes[node].children[usize::from(older)] = self.nodes.len() as u32;
                self.nodes.push(Node::UNSEEN);
                self.nodes.len() - 1
            });
            level.node = node;
            past >>= 1;
        }

        let mut below: Option<f64> = None;
        for level in self.path.iter_mut().rev() {
            let node = &self.nodes[level.node];
            level.estimate = node.estimate();
            // The reciprocal does not wait for the child, so the divisions of all levels overlap.
            level.weighted =
                below.map_or(level.estimate, |child| (node.beta * level.estimate + child) * (1.0 / (node.beta + 1.0)));
            below = Some(level.weighted);
        }
        self.path[0].weighted
    }

    /// Learns the bit that the last [`Self::predict`] was about.
    pub fn update(&mut self, bit: u8) {
        for (depth, level) in self.path.iter().enumerate() {
            let node = &mut self.nodes[level.node];
            node.counts[usize::from(bit)] += 1;
            if let Some(child) = self.path.get(depth + 1) {
                let beta = node.beta * probability_of(bit, level.estimate) / probability_of(bit, child.weighted);
                node.beta = beta.clamp(BETA_RANGE.0, BETA_RANGE.1);
            }
        }
        self.past = self.past << 1 | u64::from(bit);
    }
}
