//! CTW over whole bytes, in bounded memory.
//!
//! A byte is eight binary decisions, and each has its own tree of the bytes before it. Three things
//! differ from the binary tree:
//!
//! - A node's estimate starts from its parent's, and moves towards its own discounted counts by as much
//!   as that has paid in nodes like it. So it learns to trust a context that has been deterministic.
//! - A node's weight drifts back to a small resting value, as in context-tree switching (Veness, Ng, Hutter
//!   and Bowling, 2012).
//! - The deep levels are several bytes apart, and nodes live in a hash table that forgets the rare ones.
//!
//! Compressed files depend on every constant and rounding in this folder. All of it is `f32`.

mod node;
mod reliance;
mod table;

use std::array::from_fn;

use super::Predictor;
use node::Node;
use reliance::{KINDS, Reliance};
use table::Table;

/// The bytes of context at each level.
const ORDERS: [usize; 8] = [0, 1, 2, 3, 4, 6, 10, 20];
const LEVELS: usize = ORDERS.len();
const LEAST_PROBABILITY: f32 = 1.0 / 65_536.0;

const FIRST_TRUST: f32 = 0.0125;
const RESTING_TRUST: f32 = 0.025;
const SWITCHING_RATE: f32 = 0.04;

/// The nodes of one bit, from the root, as columns: a processor then works on several levels at once.
/// Probabilities are of a 1.
#[derive(Default)]
struct Path {
    nodes: [Node; LEVELS],
    frequencies: [f32; LEVELS],
    kinds: [usize; LEVELS],
    shares: [f32; LEVELS],
    memories: [f32; LEVELS],
    estimates: [f32; LEVELS],
    weighted: [f32; LEVELS],
    /// The levels whose nodes have been seen before, as have all above them.
    seen: usize,
}

pub struct ByteTree {
    table: Table,
    reliances: Vec<[Reliance; KINDS]>,
    /// The most recent first.
    past: [u8; ORDERS[LEVELS - 1]],
    contexts: [u64; LEVELS],
    /// Where each level's nodes for this half of the byte are.
    buckets: [usize; LEVELS],
    /// This byte's bits so far, and this half's, each after a leading 1.
    in_byte: usize,
    in_half: usize,
    path: Path,
}

fn absorb(hash: u64, value: u64) -> u64 {
    let mixed = (hash ^ (value + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mixed ^ mixed >> 29
}

impl ByteTree {
    /// `length` is the file's, in bytes.
    pub fn new(length: u64) -> Self {
        let mut tree = Self {
            table: Table::new(length),
            reliances: vec![from_fn(Reliance::first); LEVELS],
            past: Default::default(),
            contexts: [0; LEVELS],
            buckets: [0; LEVELS],
            in_byte: 1,
            in_half: 1,
            path: Path::default(),
        };
        tree.start_byte();
        tree
    }

    pub fn table_bytes(length: u64) -> usize {
        Table::bytes_for(length)
    }

    /// Every bit costs something, so a payload can stand for only so many bytes.
    pub fn most_bytes_in(payload: &[u8]) -> u64 {
        (payload.len() as f32 / LEAST_PROBABILITY) as u64
    }

    fn start_byte(&mut self) {
        let (mut hash, mut hashed) = (0, 0);
        for (context, order) in self.contexts.iter_mut().zip(ORDERS) {
            hash = self.past[hashed..order].iter().fold(hash, |hash, &byte| absorb(hash, byte.into()));
            (*context, hashed) = (hash, order);
        }
        self.in_byte = 1;
        self.start_half();
    }

    fn start_half(&mut self) {
        // Past 255, so that a half is never taken for one more byte of context.
        let keys = self.contexts.map(|context| absorb(absorb(context, 256 + self.in_byte as u64), 0));
        self.buckets = self.table.find_all(keys);
        self.in_half = 1;
    }
}

/// Unlike `clamp`, `min` and `max`, this spends nothing on NaN.
#[inline]
fn within(value: f32, least: f32, most: f32) -> f32 {
    let raised = if value < least { least } else { value };
    if most < raised { most } else { raised }
}

#[inline]
fn of_bit(bit: u8, probability_of_one: f32) -> f32 {
    (f32::from(1 - bit) - probability_of_one).abs()
}

impl Predictor for ByteTree {
    fn predict(&mut self) -> f64 {
        let path = &mut self.path;
        path.nodes = self.buckets.map(|bucket| self.table.get(bucket + self.in_half));
        path.frequencies = path.nodes.map(Node::frequency);
        path.seen = 0;

        let (mut estimate, mut parent) = (0.5, Node::default());
        for (level, &node) in path.nodes.iter().enumerate().take_while(|(_, node)| node.total() > 0) {
            let child = path.nodes.get(level + 1).copied().unwrap_or_default();
            let inherited = reliance::inherited_kind(of_bit(node.last_bit(), estimate));
            path.kinds[level] = (reliance::own_kind(node, parent, child) + inherited) % KINDS;
            let Reliance { share, memory } = self.reliances[level][path.kinds[level]];
            estimate = within(
                estimate + share * (path.frequencies[level] - estimate),
                LEAST_PROBABILITY,
                1.0 - LEAST_PROBABILITY,
            );
            (path.shares[level], path.memories[level], path.estimates[level]) = (share, memory, estimate);
            (path.seen, parent) = (level + 1, node);
        }

        let mut weighted = estimate;
        for level in (0..path.seen.min(LEVELS)).rev() {
            let trust = path.nodes[level].own_weight();
            weighted = trust * path.estimates[level] + (1.0 - trust) * weighted;
            path.weighted[level] = weighted;
        }
        weighted.into()
    }

    fn update(&mut self, bit: u8) {
        let path = &self.path;
        let (mut nodes, mut shares, mut memories) = (path.nodes, path.shares, path.memories);
        for level in 0..LEVELS {
            let estimate = of_bit(bit, path.estimates[level]);
            let credit = within(shares[level] * of_bit(bit, path.frequencies[level]) / estimate, 0.0, 1.0);
            let reliance = Reliance { share: shares[level], memory: memories[level] }.after(credit);
            (shares[level], memories[level]) = (reliance.share, reliance.memory);

            let posterior = within(nodes[level].own_weight() * estimate / of_bit(bit, path.weighted[level]), 0.0, 1.0);
            let trust = posterior + (RESTING_TRUST - posterior) * SWITCHING_RATE;
            nodes[level] = nodes[level].after(bit, if (level as u32) < path.seen as u32 { trust } else { FIRST_TRUST });
        }
        for level in 0..path.seen.min(LEVELS) {
            self.reliances[level][path.kinds[level] % KINDS] =
                Reliance { share: shares[level], memory: memories[level] };
        }
        for (node, bucket) in nodes.into_iter().zip(self.buckets) {
            self.table.set(bucket + self.in_half, node);
        }
        self.in_byte = 2 * self.in_byte + usize::from(bit);
        self.in_half = 2 * self.in_half + usize::from(bit);
        if self.in_byte >= 256 {
            self.past.rotate_right(1);
            self.past[0] = self.in_byte as u8;
            self.start_byte();
        } else if self.in_half >= 16 {
            self.start_half();
        }
    }
}
