//! The channel, simulated.

use super::{Channel, surprises};
use crate::coding::source::Source;
use crate::coding::source::sample::uniform;

/// A seed gives the same symbols at any rates, and times that only stretch with λ.
pub struct Arrivals {
    pub symbols: Vec<usize>,
    /// Each symbol's, and then that of the one that would follow.
    pub times: Vec<f64>,
    channel: Channel,
}

/// What some first arrivals came to.
#[derive(Debug, Clone, Copy, Default)]
pub struct Delivery {
    pub nats: f64,
    pub lost: usize,
}

impl Arrivals {
    pub fn new(source: &Source, channel: Channel, seed: u32, count: usize) -> Self {
        let mut now = 0.0;
        let after = |share: f64| {
            now -= (-share).ln_1p() / channel.arrival_rate;
            now
        };
        // No seed for symbols is this large, so the times are independent of them.
        let times = uniform(u64::from(seed) | 1 << 32).take(count + 1).map(after).collect();
        Self { symbols: source.sample(seed.into(), count), times, channel }
    }

    /// How many digits there is time for before the next arrival.
    pub fn digits_before_next(&self, index: usize) -> f64 {
        (self.times[index + 1] - self.times[index]) * self.channel.digit_rate
    }

    pub fn survives(&self, index: usize, lengths: &[usize]) -> bool {
        lengths[self.symbols[index]] as f64 <= self.digits_before_next(index)
    }

    /// After each number of arrivals, from 0.
    pub fn deliveries(&self, source: &Source, lengths: &[usize]) -> Vec<Delivery> {
        let (surprises, mut total) = (surprises(source.probabilities()), Delivery::default());
        let after = |(index, &symbol): (usize, &usize)| {
            if self.survives(index, lengths) {
                total.nats += surprises[symbol];
            } else {
                total.lost += 1;
            }
            total
        };
        std::iter::once(Delivery::default()).chain(self.symbols.iter().enumerate().map(after)).collect()
    }
}
