//! The simulated arrivals, and what each code makes of them.

use super::steps::ChannelStep;
use crate::coding::poisson::arrivals::{Arrivals, Delivery};
use crate::lesson::number::significant;
use crate::lessons::poisson::code_pair::CodePair;

/// Each pair has the value for Huffman's code first.
pub struct ChannelRun {
    pub codes: CodePair,
    pub arrivals: Arrivals,
    /// Each code's running totals after 0, 1, 2, … arrivals.
    pub deliveries: [Vec<Delivery>; 2],
    /// The share of symbols that each code loses, by the formula.
    pub losses: [f64; 2],
    pub steps: Vec<ChannelStep>,
}

impl ChannelRun {
    pub fn new(codes: CodePair, seed: u32, total: usize) -> Self {
        let source = &codes.alphabet.source;
        let arrivals = Arrivals::new(source, codes.channel, seed, total);
        let deliveries = codes.both().map(|code| arrivals.deliveries(source, &code.lengths));
        let losses = codes.both().map(|code| codes.channel.loss(source.probabilities(), &code.lengths));
        Self { codes, arrivals, deliveries, losses, steps: ChannelStep::list(total) }
    }

    /// How many digits there is time for before the next arrival. It is rounded down to two places, so that it never
    /// seems enough for a codeword that was cut off.
    pub fn digits_in_time(&self, index: usize) -> f64 {
        (100.0 * self.arrivals.digits_before_next(index)).floor() / 100.0
    }

    /// The nats that this arrival delivers in either code, which are 0 if both lose it.
    pub fn delivered(&self, index: usize) -> f64 {
        self.deliveries.iter().map(|totals| totals[index + 1].nats - totals[index].nats).fold(0.0, f64::max)
    }

    /// Whether each code sends this arrival's whole codeword before the next arrival.
    pub fn survives(&self, index: usize) -> [bool; 2] {
        self.codes.both().map(|code| self.arrivals.survives(index, &code.lengths))
    }
}

/// Writes a mean to four places, unless that would hide it.
pub fn written_mean(value: f64) -> String {
    if value >= 0.001 { format!("{value:.4}") } else { significant(value) }
}
