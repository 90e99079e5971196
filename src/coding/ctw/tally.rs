//! What one node of a binary context tree stores, and its arithmetic.
//!
//! Pe and Pw are probabilities of whole sequences, and would soon underflow. So a node keeps only its counts and the
//! ratio β = Pe(s) / (Pw(0s) Pw(1s)), which says how much better it has predicted than its children. That is enough for
//! the probability of the next bit x. With Pchild for the prediction of the child on the present path:
//!
//! ```text
//! Pw(x) = (β Pe(x) + Pchild(x)) / (β + 1)      to predict
//! β ← β Pe(x) / Pchild(x)                      once x is known
//! ```
//!
//! Compressed files depend on every rounding here: see `docs/format.md` before changing a formula.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

/// β is clamped to this range, so that it can neither overflow nor reach 0.
const BETA_RANGE: (f64, f64) = (power_of_two(-500), power_of_two(500));

/// An exact power of two. The exponent must be one that a normal `f64` can have.
pub(super) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The statistics of one context.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Pod, Zeroable)]
#[repr(C)]
pub struct Tally {
    /// The zeros and the ones that followed this context.
    pub counts: [u32; 2],
    pub beta: f64,
}

impl Tally {
    pub const UNSEEN: Self = Self { counts: [0; 2], beta: 1.0 };

    pub fn is_unseen(&self) -> bool {
        self.counts == [0, 0]
    }

    /// The Krichevsky-Trofimov estimate that the next bit is 1.
    #[inline]
    pub fn estimate(&self) -> f64 {
        (f64::from(self.counts[1]) + 0.5) / (f64::from(self.counts[0] + self.counts[1]) + 1.0)
    }

    /// −log₂ Pe: the bits that its own estimates would have spent on all that it has seen.
    pub fn code_length(&self) -> f64 {
        // The order of the bits does not matter to Pe. The denominators of the estimates are 1, 2, 3 and so on, and
        // the numerators for each value of the bit are ½, 1½, 2½ and so on.
        let [zeros, ones] = self.counts;
        log2_rising_factorial(1.0, zeros + ones) - log2_rising_factorial(0.5, zeros) - log2_rising_factorial(0.5, ones)
    }

    /// β / (β + 1): the weight of this node's own estimate in its mix. The rest of the weight goes to its child.
    pub fn own_weight(&self) -> f64 {
        self.beta / (self.beta + 1.0)
    }

    /// The node's prediction. `child` is its child's weighted probability of a 1, or `None` at the full depth.
    #[inline]
    pub(super) fn mix(&self, child: Option<f64>) -> NodePrediction {
        let estimate = self.estimate();
        // The reciprocal does not depend on the child, so the processor can do the divisions of all levels at once.
        let weighted = child.map_or(estimate, |child| (self.beta * estimate + child) * (1.0 / (self.beta + 1.0)));
        NodePrediction { estimate, weighted }
    }

    /// Counts the bit and updates β. `estimate` and `child` are the probabilities of a 1 that went into the prediction.
    #[inline]
    pub(super) fn learn(&mut self, bit: u8, estimate: f64, child: Option<f64>) {
        self.counts[usize::from(bit & 1)] += 1;
        if let Some(child) = child {
            let beta = self.beta * probability_of(bit, estimate) / probability_of(bit, child);
            // WebAssembly's min and max are slow, and positive floats sort as their bits do.
            self.beta = if cfg!(target_arch = "wasm32") {
                f64::from_bits(beta.to_bits().clamp(BETA_RANGE.0.to_bits(), BETA_RANGE.1.to_bits()))
            } else {
                beta.clamp(BETA_RANGE.0, BETA_RANGE.1)
            };
        }
    }
}

/// log₂ of the product of `count` factors: start, start + 1, start + 2 and so on.
fn log2_rising_factorial(start: f64, count: u32) -> f64 {
    let mut bits = 0.0;
    let mut product = 1.0_f64;
    for step in 0..count {
        // Move the product into the logarithm before it can overflow.
        if product > 1e200 {
            bits += product.log2();
            product = 1.0;
        }
        product *= start + f64::from(step);
    }
    bits + product.log2()
}

/// The probabilities that one node gives to the next bit being 1.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct NodePrediction {
    /// Pe, from its own counts.
    pub estimate: f64,
    /// Pw, the mix of that estimate with its child's prediction.
    pub weighted: f64,
}

impl NodePrediction {
    pub const EVEN: Self = Self { estimate: 0.5, weighted: 0.5 };
}

/// The probability of `bit`, given that of a 1.
#[inline]
pub fn probability_of(bit: u8, probability_of_one: f64) -> f64 {
    // This is written without a branch, because the processor would often guess the bit wrongly, which is slow.
    (f64::from(1 - bit) - probability_of_one).abs()
}
