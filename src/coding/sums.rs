//! Running sums along a list of symbols.

use num_bigint::BigUint;

/// Entry i of the result is the sum of the first i weights. So the first entry is 0, and the last is the total.
pub fn prefix_sums<'weights>(weights: impl IntoIterator<Item = &'weights BigUint>) -> Vec<BigUint> {
    let mut sums = vec![BigUint::ZERO];
    for (index, weight) in weights.into_iter().enumerate() {
        sums.push(&sums[index] + weight);
    }
    sums
}

/// Entry i of the result is the sum of `values[i..]`, so the last entry is 0. The values are added from the end, which
/// keeps the precision of the rarest symbols.
pub fn suffix_sums(values: &[f64]) -> Vec<f64> {
    let mut sums = vec![0.0; values.len() + 1];
    for (index, value) in values.iter().enumerate().rev() {
        sums[index] = sums[index + 1] + value;
    }
    sums
}
