//! One run of CTW and the coder, kept so that any moment of it can be had again.

use serde::{Deserialize, Serialize};

use super::tree::{ContextTree, probability_of};
use crate::coding::arithmetic::Encoder;
use crate::coding::arithmetic::bits::BitString;

/// Replaying this many bits takes a few milliseconds at the deepest tree that the site allows.
const CHECKPOINT_SPACING: usize = 8192;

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
    checkpoints: Vec<ContextTree>,
}

impl Recording {
    pub fn new(bits: &[u8], depth: usize, past: u64, mut progress: impl FnMut(f64)) -> Self {
        let mut tree = ContextTree::new(depth, past);
        let mut encoder = Encoder::new();
        let mut checkpoints = vec![tree.clone()];
        let mut coded = Vec::with_capacity(bits.len());
        let mut ideal_bits = 0.0;
        for &bit in bits {
            let probability_of_one = tree.predict();
            let interval = encoder.preview(probability_of_one).map(|point| point as f32);
            encoder.encode(bit, probability_of_one);
            tree.update(bit);
            ideal_bits -= probability_of(bit, probability_of_one).log2();
            coded.push(Coded { bit, interval, ideal_bits, written: encoder.written() });
            if coded.len().is_multiple_of(CHECKPOINT_SPACING) {
                checkpoints.push(tree.clone());
                progress(coded.len() as f64 / bits.len() as f64);
            }
        }
        let last_interval = encoder.preview(0.5).map(|point| point as f32);
        let output = if bits.is_empty() { BitString::default() } else { encoder.finish() };
        Self { coded, output, last_interval, checkpoints }
    }

    /// The tree once it has learnt the first `count` bits.
    pub fn tree_after(&self, count: usize) -> ContextTree {
        let checkpoint = count / CHECKPOINT_SPACING;
        let mut tree = self.checkpoints[checkpoint].clone();
        for coded in &self.coded[checkpoint * CHECKPOINT_SPACING..count] {
            tree.predict();
            tree.update(coded.bit);
        }
        tree
    }
}
