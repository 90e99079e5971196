//! Seeded sampling that gives the same symbols on every platform, since links hold only the seed.

use rand_core::Rng;
use rand_pcg::Pcg64;

use super::distribution::Source;

/// An endless sequence of random numbers, uniform in [0, 1). Each is made from the top 53 bits of a draw.
pub fn uniform(seed: u64) -> impl Iterator<Item = f64> {
    let mut generator = Pcg64::new(seed.into(), 0);
    std::iter::repeat_with(move || (generator.next_u64() >> 11) as f64 / (1_u64 << 53) as f64)
}

impl Source {
    /// Draws a message. Each symbol has a part of [0, 1) as long as its probability, and a uniform number picks one.
    pub(crate) fn sample(&self, seed: u64, length: usize) -> Vec<usize> {
        let mut sum = 0.0;
        let mut upper_ends = Vec::with_capacity(self.len());
        for probability in &self.probabilities {
            sum += probability;
            upper_ends.push(sum);
        }
        let symbol_at = |point: f64| upper_ends.partition_point(|&end| end <= point).min(self.len() - 1);
        uniform(seed).take(length).map(symbol_at).collect()
    }
}
