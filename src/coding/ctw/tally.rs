//! What a node of a binary context tree knows, and its arithmetic.
//!
//! A node keeps β = Pe / (Pw(0s) Pw(1s)) in place of those probabilities, which would underflow.
//! Compressed files depend on every rounding here: see `docs/format.md` before changing a formula.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

/// 2^−500 and 2^500.
const BETA_RANGE: (f64, f64) = (power_of_two(-500), power_of_two(500));

pub(super) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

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

    /// −log₂ of the product of all its estimates so far.
    pub fn code_length(&self) -> f64 {
        // A running product, whose exponent is set aside before it can overflow.
        let rising_bits = |start: f64, count: u32| {
            let (bits, product) = (0..count).fold((0.0, 1.0_f64), |(bits, product), step| {
                let factor = start + f64::from(step);
                if product > 1e200 { (bits + product.log2(), factor) } else { (bits, product * factor) }
            });
            bits + product.log2()
        };
        let [zeros, ones] = self.counts;
        rising_bits(1.0, zeros + ones) - rising_bits(0.5, zeros) - rising_bits(0.5, ones)
    }

    /// The weight of this node's own estimate in its mix, against its child's.
    pub fn own_weight(&self) -> f64 {
        self.beta / (self.beta + 1.0)
    }

    /// Its two probabilities, given its child's weighted one if it has a child.
    #[inline]
    pub(super) fn mix(&self, child: Option<f64>) -> NodePrediction {
        let estimate = self.estimate();
        // The reciprocal does not wait for the child, so the divisions of all levels overlap.
        let weighted = child.map_or(estimate, |child| (self.beta * estimate + child) * (1.0 / (self.beta + 1.0)));
        NodePrediction { estimate, weighted }
    }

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

/// The two probabilities of a 1 at one node of the path.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct NodePrediction {
    pub estimate: f64,
    pub weighted: f64,
}

impl NodePrediction {
    pub const EVEN: Self = Self { estimate: 0.5, weighted: 0.5 };
}

#[inline]
pub fn probability_of(bit: u8, probability_of_one: f64) -> f64 {
    // The bit is what no processor can predict, so it must not be branched on.
    (f64::from(1 - bit) - probability_of_one).abs()
}
