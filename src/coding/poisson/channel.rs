//! The channel on which each arrival cuts off the codeword being sent, and the information that it delivers.

use crate::coding::SolveError;

#[derive(Debug, Clone, Copy)]
pub struct Channel {
    /// λ, the mean number of symbols that arrive in unit time.
    pub arrival_rate: f64,
    /// R, the number of digits that are sent in unit time.
    pub digit_rate: f64,
}

impl Channel {
    pub fn new(arrival_rate: f64, digit_rate: f64) -> Result<Self, SolveError> {
        let check = |rate: f64, name: &str| {
            if rate > 0.0 && rate.is_finite() { Ok(rate) } else { Err(SolveError::BadRate { name: name.to_owned() }) }
        };
        Ok(Self { arrival_rate: check(arrival_rate, "arrival")?, digit_rate: check(digit_rate, "channel")? })
    }

    /// λ/R: the arrivals to expect while one digit is sent.
    pub fn load(self) -> f64 {
        (self.arrival_rate / self.digit_rate).min(f64::MAX)
    }

    /// The probability that a codeword of this length is sent in full before the next arrival.
    pub fn survival(self, length: usize) -> f64 {
        (-self.load() * length as f64).exp()
    }

    /// I, in nats for each symbol, for a code with these lengths. `weights` come from [`weights`].
    pub fn information(self, weights: &[f64], lengths: &[usize]) -> f64 {
        weights.iter().zip(lengths).map(|(weight, &length)| weight * self.survival(length)).sum()
    }

    /// The share of symbols that are cut off.
    pub fn loss(self, probabilities: &[f64], lengths: &[usize]) -> f64 {
        probabilities.iter().zip(lengths).map(|(p, &length)| p * -(-self.load() * length as f64).exp_m1()).sum()
    }
}

/// The information −ln P of each symbol, in nats.
pub fn self_information(probabilities: &[f64]) -> Vec<f64> {
    // A P near 1 has lost its last digits to rounding. The sum of the other probabilities gives 1 − P more precisely.
    let rest: f64 = probabilities.iter().filter(|&&p| p < 0.9).sum();
    let logarithm = |p: f64| if p < 0.9 { p.ln() } else { (-rest).ln_1p() };
    probabilities.iter().map(|&p| logarithm(p).abs()).collect()
}

/// The weight w = −P ln P of each symbol. It is greatest at P = 1/e, so the likeliest symbol need not have the largest.
pub fn weights(probabilities: &[f64]) -> Vec<f64> {
    self_information(probabilities).into_iter().zip(probabilities).map(|(nats, p)| p * nats).collect()
}
