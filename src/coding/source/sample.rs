//! Seeded sampling that gives the same symbols on every platform, since links hold only the seed.

use rand_core::Rng;
use rand_pcg::Pcg64;

use super::Source;

/// Endless numbers in [0, 1).
pub fn uniform(seed: u64) -> impl Iterator<Item = f64> {
    let mut generator = Pcg64::new(seed.into(), 0);
    std::iter::repeat_with(move || (generator.next_u64() >> 11) as f64 / (1_u64 << 53) as f64)
}

impl Source {
    pub(crate) fn sample(&self, seed: u64, length: usize) -> Vec<usize> {
        let mut sum = 0.0;
        let upper_ends: Vec<f64> = self
            .probabilities
            .iter()
            .map(|p| {
                sum += p;
                sum
            })
            .collect();
        let symbol_at = |point: f64| upper_ends.partition_point(|&end| end <= point).min(self.len() - 1);
        uniform(seed).take(length).map(symbol_at).collect()
    }
}
