//! Upper bounds on the delivered information I, from letting the lengths be any real numbers.
//!
//! Maximising I under Kraft's equality, with a Lagrange multiplier, gives I = (Σ w^β)^(1/β). For lengths in nats, β = R
//! / (R − λ), as in Takeda (2009). For lengths in bits, R ln 2 takes the place of R. That bound is lower, and is the
//! one to compare with a binary code.

use std::f64::consts::LN_2;

use super::channel::Channel;

/// The unit of a length.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    /// Σ e^−l = 1, as in the thesis. It is as if the channel had e digits.
    Nats,
    /// Σ 2^−l = 1.
    Bits,
}

pub struct InformationBound {
    pub information: f64,
    /// The lengths that reach the bound. They are `None` if λ/R is too high for the formula. The best is then to give
    /// the largest weight the length 0, and to give up the other symbols.
    pub lengths: Option<Vec<f64>>,
}

impl Unit {
    /// The size of this unit in nats. The formula holds only while λ/R is less than this.
    pub fn nats(self) -> f64 {
        if self == Self::Nats { 1.0 } else { LN_2 }
    }

    /// The exponent β of the formula, where that holds.
    pub fn exponent(self, channel: Channel) -> f64 {
        self.nats() / (self.nats() - channel.load())
    }

    /// The bound for lengths in this unit. A symbol of weight w gets the length log(Σ w^β / w^β).
    pub fn bound(self, weights: &[f64], channel: Channel) -> InformationBound {
        let largest = weights.iter().copied().fold(0.0, f64::max);
        if channel.load() >= self.nats() || largest == 0.0 {
            return InformationBound { information: largest, lengths: None };
        }
        // β can be huge, so each weight is divided by the largest before it is raised to that power.
        let beta = self.exponent(channel);
        let exponents: Vec<f64> = weights.iter().map(|weight| beta * (weight / largest).ln()).collect();
        let log_sum = exponents.iter().map(|exponent| exponent.exp()).sum::<f64>().ln();
        let lengths = exponents.iter().map(|exponent| (log_sum - exponent) / self.nats()).collect();
        InformationBound { information: largest * (log_sum / beta).exp(), lengths: Some(lengths) }
    }
}
