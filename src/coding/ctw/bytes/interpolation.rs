//! How much weight a node gives to its own counts, against its parent's estimate.
//!
//! A node's estimate is an interpolation: `share` times the frequency in its own counts, plus 1 − `share` times its
//! parent's estimate. One node sees too few bits to learn a good share. So the nodes of a level are sorted into classes
//! by a few features, and each class learns one share for all its nodes.

use super::clamp::within;
use super::node::PackedNode;

/// The bounds between the eight bins that a probability is sorted into.
const BIN_BOUNDS: [f32; 7] = [0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.998];
const BIN_STEPS: usize = 512;
/// The bin of a probability p, at the index ⌊512 p⌋.
const BINS: [u8; BIN_STEPS] = {
    let mut bins = [0; BIN_STEPS];
    let mut bin = 0;
    let mut step = 0;
    while step < BIN_STEPS {
        if bin < BIN_BOUNDS.len() && (step as f32 + 0.5) / BIN_STEPS as f32 > BIN_BOUNDS[bin] {
            bin += 1;
        }
        bins[step] = bin as u8;
        step += 1;
    }
    bins
};

// A class is a number of ten bits: four flags, then three bits for the node's total, and three for how well its parent
// predicts it.
const IS_DETERMINISTIC: usize = 1;
const HAS_PARENTS_TOTAL: usize = 2;
const HAS_REPEATED: usize = 4;
const HAS_SEEN_CHILD: usize = 8;
const TOTAL_UNIT: usize = 16;
const PARENT_UNIT: usize = 128;
pub const CLASSES: usize = 1024;

/// The part of a node's class that is known before its parent's estimate is.
#[inline]
pub fn own_class(node: PackedNode, parent: PackedNode, child: PackedNode) -> usize {
    usize::from(node.is_deterministic()) * IS_DETERMINISTIC
        + usize::from(node.total() == parent.total()) * HAS_PARENTS_TOTAL
        + usize::from(node.has_repeated()) * HAS_REPEATED
        + usize::from(child.total() > 0) * HAS_SEEN_CHILD
        + node.total_class() * TOTAL_UNIT
}

/// The rest of a node's class, from the probability that its parent gives to the last bit that the node saw.
#[inline]
pub fn inherited_class(probability: f32) -> usize {
    // The first nine bits of the mantissa of 1 + p are ⌊512 p⌋, and reading them is quicker than a cast.
    usize::from(BINS[((1.0 + probability).to_bits() >> 14) as usize % BIN_STEPS]) * PARENT_UNIT
}

/// What one class of nodes has learnt.
#[derive(Clone, Copy)]
pub struct Interpolation {
    /// The weight of a node's own counts.
    pub share: f32,
    /// How many bits the share is a running mean of. It stops growing at 32, so that the share keeps adapting.
    pub samples: f32,
}

impl Interpolation {
    /// The share before anything is learnt. It is what a Dirichlet prior around the parent's estimate would give.
    pub fn initial(class: usize) -> Self {
        let total = PackedNode::TYPICAL_TOTALS[class % PARENT_UNIT / TOTAL_UNIT];
        let prior_strength = if class & HAS_PARENTS_TOTAL != 0 {
            6.0
        } else if class & IS_DETERMINISTIC != 0 {
            4.5
        } else {
            8.5
        };
        Self { share: total / (total + prior_strength), samples: 6.0 }
    }

    /// One step of online expectation-maximisation. `responsibility` is the part of the bit's estimated probability
    /// that came from the node's own counts.
    #[inline]
    pub fn after(self, responsibility: f32) -> Self {
        let share = self.share + (responsibility - self.share) / self.samples;
        Self { share: within(share, 0.001, 0.9995), samples: within(self.samples + 1.0, 0.0, 32.0) }
    }
}
