//! One run of CTW and the coder, kept so that any moment of it can be had again.

use serde::{Deserialize, Serialize};

use super::tree::{ContextTree, probability_of};
use crate::coding::arithmetic::Encoder;
use crate::coding::arithmetic::bits::BitString;

/// A checkpoint follows this many node visits, or twice as many as the tree has nodes if that is
/// more. So a replay costs little more than the copy that it starts from.
const LEAST_VISITS_PER_CHECKPOINT: usize = 4096;

/// What coding one bit did.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Coded {
    pub bit: u8,
    /// The coder's low end, split and high end before the bit.
    pub interval: [f32; 3],
    /// −log₂ Pw of all bits up to and with this one.
    pub ideal_bits: f64,
    /// Output bits settled by then.
    pub written: usize,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Recording {
    pub coded: Vec<Coded>,
    /// With the final flush.
    pub output: BitString,
    /// The interval that the flush starts from.
    pub last_interval: [f32; 3],
    /// Each with the number of bits that it has learnt.
    checkpoints: Vec<(usize, ContextTree)>,
}

impl Recording {
    pub fn new(bits: &[u8], depth: usize, past: u64, mut progress: impl FnMut(f64)) -> Self {
        let mut tree = ContextTree::new(depth, past);
        let mut encoder = Encoder::new();
        let mut checkpoints = vec![(0, tree.clone())];
        let mut visits = 0;
        let mut coded = Vec::with_capacity(bits.len());
        let mut ideal_bits = 0.0;
        for &bit in bits {
            let probability_of_one = tree.predict();
            let interval = encoder.preview(probability_of_one).map(|point| point as f32);
            encoder.encode(bit, probability_of_one);
            tree.update(bit);
            ideal_bits -= probability_of(bit, probability_of_one).log2();
            coded.push(Coded { bit, interval, ideal_bits, written: encoder.written() });
            visits += depth + 1;
            if visits >= LEAST_VISITS_PER_CHECKPOINT.max(2 * tree.nodes().len()) {
                visits = 0;
                checkpoints.push((coded.len(), tree.clone()));
                progress(coded.len() as f64 / bits.len() as f64);
            }
        }
        let last_interval = encoder.preview(0.5).map(|point| point as f32);
        let output = if bits.is_empty() { BitString::default() } else { encoder.finish() };
        Self { coded, output, last_interval, checkpoints }
    }

    /// The tree once it has learnt the first `count` bits.
    pub fn tree_after(&self, count: usize) -> ContextTree {
        let latest = self.checkpoints.partition_point(|&(learnt, _)| learnt <= count) - 1;
        let (learnt, mut tree) = self.checkpoints[latest].clone();
        for coded in &self.coded[learnt..count] {
            tree.predict();
            tree.update(coded.bit);
        }
        tree
    }
}
