//! Running sums along a list of symbols.

use num_bigint::BigUint;

/// `heads[i]` is the weight before place i, so the last is the total.
pub fn prefix_sums<'weights>(weights: impl IntoIterator<Item = &'weights BigUint>) -> Vec<BigUint> {
    let mut heads = vec![BigUint::ZERO];
    for (place, weight) in weights.into_iter().enumerate() {
        heads.push(&heads[place] + weight);
    }
    heads
}

/// `tails[i]` is the sum from place i on, so the last is 0. Adding from the end keeps the rarest symbols' precision.
pub fn suffix_sums(values: &[f64]) -> Vec<f64> {
    let mut tails = vec![0.0; values.len() + 1];
    for (place, value) in values.iter().enumerate().rev() {
        tails[place] = tails[place + 1] + value;
    }
    tails
}
