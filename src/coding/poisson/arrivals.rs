//! A simulation of the channel, to set beside the formula for I.

use super::channel::{Channel, self_information};
use crate::coding::source::Source;
use crate::coding::source::sample::uniform;

/// Symbols that arrive at random times. One seed gives the same symbols at any rates, and the same times apart from
/// their scale.
pub struct Arrivals {
    pub symbols: Vec<usize>,
    /// The time at which each symbol arrives, and last that of the arrival that would follow them.
    pub times: Vec<f64>,
    channel: Channel,
}

/// The totals over the first few arrivals.
#[derive(Debug, Clone, Copy, Default)]
pub struct Delivery {
    /// The information of the symbols that got through.
    pub nats: f64,
    /// The number of symbols that were cut off.
    pub lost: usize,
}

impl Arrivals {
    pub fn new(source: &Source, channel: Channel, seed: u32, count: usize) -> Self {
        // No seed for symbols has bit 32 set, so the times are independent of the symbols.
        let draws = uniform(u64::from(seed) | 1 << 32).take(count + 1);
        let mut now = 0.0;
        let mut times = Vec::new();
        for draw in draws {
            // The gaps of a Poisson process are exponential, and −ln(1 − u) / λ turns a uniform draw u into such a gap.
            now -= (-draw).ln_1p() / channel.arrival_rate;
            times.push(now);
        }
        Self { symbols: source.sample(seed.into(), count), times, channel }
    }

    /// How many digits there is time for before the next arrival.
    pub fn digits_before_next(&self, index: usize) -> f64 {
        (self.times[index + 1] - self.times[index]) * self.channel.digit_rate
    }

    /// Whether the arrival at `index` is sent in full, by a code with these lengths.
    pub fn survives(&self, index: usize, lengths: &[usize]) -> bool {
        lengths[self.symbols[index]] as f64 <= self.digits_before_next(index)
    }

    /// The totals after 0, 1, 2, … arrivals, for a code with these lengths.
    pub fn deliveries(&self, source: &Source, lengths: &[usize]) -> Vec<Delivery> {
        let information = self_information(source.probabilities());
        let mut total = Delivery::default();
        let mut totals = vec![total];
        for (index, &symbol) in self.symbols.iter().enumerate() {
            if self.survives(index, lengths) {
                total.nats += information[symbol];
            } else {
                total.lost += 1;
            }
            totals.push(total);
        }
        totals
    }
}
