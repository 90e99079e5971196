//! The most that I can be if lengths may be any real numbers.

use std::f64::consts::LN_2;

use super::Channel;

/// What a length counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    /// Σ e^−l = 1, as in the thesis. It is as if the channel had e digits.
    Nats,
    /// Σ 2^−l = 1.
    Bits,
}

pub struct InformationBound {
    pub information: f64,
    /// `None` where the formula does not hold: the largest weight then takes length 0, and the rest are given up.
    pub lengths: Option<Vec<f64>>,
}

impl Unit {
    /// Its size in nats, and so the λ/R at which the formula ends.
    pub fn nats(self) -> f64 {
        if self == Self::Nats { 1.0 } else { LN_2 }
    }

    /// I = (Σ w^β)^(1/β), at lengths log(Σ w^β / w^β).
    pub fn bound(self, weights: &[f64], channel: Channel) -> InformationBound {
        let largest = weights.iter().copied().fold(0.0, f64::max);
        if channel.load() >= self.nats() || largest == 0.0 {
            return InformationBound { information: largest, lengths: None };
        }
        // β grows without limit, so the powers are taken of ratios to the largest.
        let beta = self.nats() / (self.nats() - channel.load());
        let exponents: Vec<f64> = weights.iter().map(|weight| beta * (weight / largest).ln()).collect();
        let log_sum = exponents.iter().map(|exponent| exponent.exp()).sum::<f64>().ln();
        let lengths = exponents.iter().map(|exponent| (log_sum - exponent) / self.nats()).collect();
        InformationBound { information: largest * (log_sum / beta).exp(), lengths: Some(lengths) }
    }
}
