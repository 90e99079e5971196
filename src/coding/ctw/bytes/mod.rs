//! CTW over whole bytes, in bounded memory. This is the variant that compresses files best.
//!
//! A byte is coded as eight binary decisions. Each decision has its own context tree, which is chosen by the bits of
//! this byte so far, and whose levels look back over whole bytes. To predict, the nodes of the path first make their
//! estimates from the root down, and then mix them from the deepest up, as in the binary tree. Three things differ:
//!
//! - A node does not use the KT estimator. It interpolates between its parent's estimate and its own discounted counts,
//!   with a weight that is learnt from similar nodes. So it soon believes a context that has always been followed by
//!   the same bit.
//! - The weight of a node in its mix drifts back to a small resting value, so that the best depth can change along the
//!   file. This is the idea of Veness, Ng, Hutter and Bowling (2012), *Context tree switching*.
//! - The deep levels are several bytes apart, and the nodes are kept in a hash table that forgets the rare ones.
//!
//! All the arithmetic is in `f32`. Compressed files depend on every constant and rounding in this folder.

mod clamp;
mod node;
mod interpolation;
mod table;

use std::array::from_fn;

use super::Predictor;
use clamp::within;
use interpolation::{CLASSES, Interpolation};
use node::PackedNode;
use table::NodeTable;

/// The bytes of context at each level.
const ORDERS: [usize; 8] = [0, 1, 2, 3, 4, 6, 10, 20];
const LEVELS: usize = ORDERS.len();
/// No estimate is nearer than this to 0 or to 1.
const LEAST_PROBABILITY: f32 = 1.0 / 65_536.0;

/// The weight of a new node's own estimate in its mix.
const FIRST_WEIGHT: f32 = 0.0125;
/// After each bit, that weight moves towards this value by the share `SWITCHING_RATE` of the distance.
const RESTING_WEIGHT: f32 = 0.025;
const SWITCHING_RATE: f32 = 0.04;

/// What a prediction found at each level, from the root down, for the update to use. Each field is an array of its own,
/// so that vector instructions can work on several levels at once. The probabilities are those of a 1.
#[derive(Default)]
struct PathColumns {
    nodes: [PackedNode; LEVELS],
    frequencies: [f32; LEVELS],
    classes: [usize; LEVELS],
    shares: [f32; LEVELS],
    sample_counts: [f32; LEVELS],
    estimates: [f32; LEVELS],
    weighted: [f32; LEVELS],
    /// How many levels come before the first node that has seen nothing. Only those take part in the prediction.
    seen: usize,
}

pub struct ByteTree {
    table: NodeTable,
    /// For each level, what each class of nodes has learnt.
    interpolations: Vec<[Interpolation; CLASSES]>,
    /// The last bytes, with the most recent first.
    past: [u8; ORDERS[LEVELS - 1]],
    /// The hash of the bytes that each level looks back over.
    context_hashes: [u64; LEVELS],
    /// Where each level's nodes for this half of the byte are.
    buckets: [usize; LEVELS],
    /// The bits of this byte so far, after a leading 1.
    in_byte: usize,
    /// The same for this half of the byte. It is the offset of the next node in its bucket.
    in_half: usize,
    path: PathColumns,
}

fn extend_hash(hash: u64, value: u64) -> u64 {
    let mixed = (hash ^ (value + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mixed ^ mixed >> 29
}

impl ByteTree {
    /// A model for a file of `length` bytes, which decides the size of its table.
    pub fn new(length: u64) -> Self {
        let mut tree = Self {
            table: NodeTable::new(length),
            interpolations: vec![from_fn(Interpolation::initial); LEVELS],
            past: Default::default(),
            context_hashes: [0; LEVELS],
            buckets: [0; LEVELS],
            in_byte: 1,
            in_half: 1,
            path: PathColumns::default(),
        };
        tree.start_byte();
        tree
    }

    pub fn table_bytes(length: u64) -> usize {
        NodeTable::bytes_for(length)
    }

    /// An upper bound on the length of the file that a payload decodes to. It exists because every bit costs something,
    /// and it lets a false length be refused before any table is made.
    pub fn most_bytes_in(payload: &[u8]) -> u64 {
        (payload.len() as f32 / LEAST_PROBABILITY) as u64
    }

    fn start_byte(&mut self) {
        // Each level's hash goes on from that of the level above it.
        let mut hash = 0;
        let mut hashed = 0;
        for (context, order) in self.context_hashes.iter_mut().zip(ORDERS) {
            hash = self.past[hashed..order].iter().fold(hash, |hash, &byte| extend_hash(hash, byte.into()));
            *context = hash;
            hashed = order;
        }
        self.in_byte = 1;
        self.start_half();
    }

    fn start_half(&mut self) {
        // Adding 256 keeps the bits of this byte from being mistaken for one more byte of context.
        let keys = self.context_hashes.map(|context| extend_hash(extend_hash(context, 256 + self.in_byte as u64), 0));
        self.buckets = self.table.find_all(keys);
        self.in_half = 1;
    }
}

/// The probability of `bit`, given that of a 1, without a branch.
#[inline]
fn probability_of(bit: u8, probability_of_one: f32) -> f32 {
    (f32::from(1 - bit) - probability_of_one).abs()
}

impl Predictor for ByteTree {
    fn predict(&mut self) -> f64 {
        let path = &mut self.path;
        path.nodes = self.buckets.map(|bucket| self.table.get(bucket + self.in_half));
        path.frequencies = path.nodes.map(PackedNode::frequency);
        path.seen = 0;

        // Going down, each node moves its parent's estimate towards its own counts.
        let mut estimate = 0.5;
        let mut parent = PackedNode::default();
        for (level, &node) in path.nodes.iter().enumerate().take_while(|(_, node)| node.total() > 0) {
            let child = path.nodes.get(level + 1).copied().unwrap_or_default();
            let inherited = interpolation::inherited_class(probability_of(node.last_bit(), estimate));
            path.classes[level] = (interpolation::own_class(node, parent, child) + inherited) % CLASSES;
            let Interpolation { share, samples } = self.interpolations[level][path.classes[level]];
            estimate = within(
                estimate + share * (path.frequencies[level] - estimate),
                LEAST_PROBABILITY,
                1.0 - LEAST_PROBABILITY,
            );
            path.shares[level] = share;
            path.sample_counts[level] = samples;
            path.estimates[level] = estimate;
            path.seen = level + 1;
            parent = node;
        }

        // Going up, each node mixes its estimate with its child's prediction. Here and in `update`, the `min` and the
        // `% CLASSES` change no value. They let the compiler leave out its bounds checks.
        let mut weighted = estimate;
        for level in (0..path.seen.min(LEVELS)).rev() {
            let own_weight = path.nodes[level].own_weight();
            weighted = own_weight * path.estimates[level] + (1.0 - own_weight) * weighted;
            path.weighted[level] = weighted;
        }
        weighted.into()
    }

    fn update(&mut self, bit: u8) {
        let path = &self.path;
        let PathColumns { mut nodes, mut shares, mut sample_counts, .. } = *path;
        // Every level is worked out, seen or not, so that the loop has no branch and can use vector instructions.
        for level in 0..LEVELS {
            let estimate = probability_of(bit, path.estimates[level]);
            let responsibility =
                within(shares[level] * probability_of(bit, path.frequencies[level]) / estimate, 0.0, 1.0);
            let interpolation =
                Interpolation { share: shares[level], samples: sample_counts[level] }.after(responsibility);
            shares[level] = interpolation.share;
            sample_counts[level] = interpolation.samples;

            let posterior =
                within(nodes[level].own_weight() * estimate / probability_of(bit, path.weighted[level]), 0.0, 1.0);
            let own_weight = posterior + (RESTING_WEIGHT - posterior) * SWITCHING_RATE;
            let was_seen = (level as u32) < path.seen as u32;
            nodes[level] = nodes[level].after(bit, if was_seen { own_weight } else { FIRST_WEIGHT });
        }
        for level in 0..path.seen.min(LEVELS) {
            self.interpolations[level][path.classes[level] % CLASSES] =
                Interpolation { share: shares[level], samples: sample_counts[level] };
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
