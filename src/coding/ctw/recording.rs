//! One run of CTW with its encoder and decoder, recorded so that the lesson can go to any bit of it.
//!
//! What the coders did is kept for every bit. The tree is too large for that, so it is copied only now and then, at
//! *checkpoints*. The tree at any other time is made again by replaying the bits since the last checkpoint.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::tree::ContextTree;
use super::unbounded::UnboundedTree;
use super::{Predictor, probability_of};
use crate::coding::arithmetic::bits::BitString;
use crate::coding::arithmetic::{ArithmeticDecoder, ArithmeticEncoder};

/// A checkpoint is made after this many visits to nodes, or after twice as many as the tree has nodes if that is more.
/// So a replay costs little more than the copy that it starts from.
const LEAST_VISITS_PER_CHECKPOINT: usize = 4096;

/// A tree that can be recorded. Its two measures decide how far apart the checkpoints are.
pub trait Recordable: Predictor + Clone {
    /// The nodes that one bit visits.
    fn visits_per_bit(&self) -> usize;

    /// The nodes that a checkpoint must copy.
    fn size(&self) -> usize;
}

impl Recordable for ContextTree {
    fn visits_per_bit(&self) -> usize {
        self.depth() + 1
    }

    fn size(&self) -> usize {
        self.node_count()
    }
}

impl Recordable for UnboundedTree {
    /// This is less than the real number. The tree grows with every bit, so its checkpoints must be further apart.
    fn visits_per_bit(&self) -> usize {
        4
    }

    fn size(&self) -> usize {
        self.fork_count()
    }
}

/// What coding one bit did.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub struct EncodedBit {
    pub bit: u8,
    /// The coder's low end, split and high end before the bit.
    pub interval: [f32; 3],
    /// −log₂ Pw of all the bits up to and including this one.
    pub ideal_bits: f64,
    /// How many bits the encoder has written after this one.
    pub written: usize,
}

/// What a decoder, with a tree of its own, did for one bit.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub struct DecodedBit {
    pub bit: u8,
    /// Where the output, read as a number, lay in the coder's range.
    pub point: f32,
    /// How many bits of the output had left the decoder's register before this bit.
    pub used: usize,
}

/// What the encoder and the decoder did for each bit.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Transcript {
    #[serde(with = "crate::coding::records")]
    pub coded: Vec<EncodedBit>,
    #[serde(with = "crate::coding::records")]
    pub decoded: Vec<DecodedBit>,
    /// All that the encoder wrote, with the final flush.
    pub output: BitString,
    /// The interval that the flush starts from.
    pub last_interval: [f32; 3],
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Recording<Tree> {
    pub transcript: Transcript,
    /// Copies of the tree, each with the number of bits that it had learnt.
    checkpoints: Vec<(usize, Tree)>,
}

impl<Tree: Recordable> Recording<Tree> {
    /// Encodes `bits` with `tree`, and decodes them again. `progress` is called with the share that is encoded.
    pub fn new(bits: &[u8], mut tree: Tree, mut progress: impl FnMut(f64)) -> Self {
        let mut encoder = ArithmeticEncoder::new();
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
            coded.push(EncodedBit { bit, interval, ideal_bits, written: encoder.written() });
            visits += tree.visits_per_bit();
            if visits >= LEAST_VISITS_PER_CHECKPOINT.max(2 * tree.size()) {
                visits = 0;
                checkpoints.push((coded.len(), tree.clone()));
                progress(coded.len() as f64 / bits.len() as f64);
            }
        }
        let last_interval = encoder.preview(0.5).map(|point| point as f32);
        let output = if bits.is_empty() { BitString::default() } else { encoder.finish() };
        let decoded = decode(&output, bits.len(), checkpoints[0].1.clone());
        Self { transcript: Transcript { coded, decoded, output, last_interval }, checkpoints }
    }

    /// The tree once it has learnt the first `count` bits.
    pub fn tree_after(&self, count: usize) -> Tree {
        let latest = self.checkpoints.partition_point(|&(learnt, _)| learnt <= count) - 1;
        let (learnt, mut tree) = self.checkpoints[latest].clone();
        for coded in &self.transcript.coded[learnt..count] {
            tree.predict();
            tree.update(coded.bit);
        }
        tree
    }
}

fn decode(output: &BitString, count: usize, mut tree: impl Predictor) -> Vec<DecodedBit> {
    let mut decoder = ArithmeticDecoder::new(output.bytes());
    let mut steps = Vec::with_capacity(count);
    for _ in 0..count {
        let (point, used) = decoder.position();
        let bit = decoder.decode(tree.predict());
        tree.update(bit);
        steps.push(DecodedBit { bit, point: point as f32, used });
    }
    steps
}
