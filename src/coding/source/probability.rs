//! Probabilities as floating-point numbers: rounding an exact ratio, and the measures of information.

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::ToPrimitive;

/// The entropy −Σ p log₂ p, in bits.
pub fn entropy(probabilities: &[f64]) -> f64 {
    // Folding from +0 keeps the entropy of a source with one symbol from printing as −0.
    probabilities.iter().filter(|&&p| p > 0.0).fold(0.0, |sum, p| sum - p * p.log2())
}

/// The surprise log₂(1 / p), in bits.
pub fn surprise(probability: f64) -> f64 {
    // Taking it from +0 keeps the surprise of a certain symbol from printing as −0.
    0.0 - probability.log2()
}

/// The cross-entropy Σ p log₂(1 / q): the mean cost, in bits, of taking the `probabilities` p to be the `guesses` q.
pub fn cross_entropy(probabilities: &[f64], guesses: &[f64]) -> f64 {
    probabilities.iter().zip(guesses).fold(0.0, |sum, (p, &q)| sum + p * surprise(q))
}

/// The Kullback-Leibler divergence Σ p log₂(p / q), which is the cross-entropy less the entropy.
pub fn divergence(probabilities: &[f64], guesses: &[f64]) -> f64 {
    let sum = probabilities.iter().zip(guesses).fold(0.0, |sum, (&p, &q)| sum + p * (surprise(q) - surprise(p)));
    // Only a rounding error can make the sum negative.
    sum.max(0.0)
}

/// The `f64` nearest to the ratio, even if the two numbers are themselves too large for an `f64`.
pub fn ratio_to_f64(numerator: &BigUint, denominator: &BigUint) -> f64 {
    // Numbers of 32 bits are exact as floats, so one division rounds correctly.
    if let (Some(numerator), Some(denominator @ 1..)) = (numerator.to_u32(), denominator.to_u32()) {
        return f64::from(numerator) / f64::from(denominator);
    }
    Ratio::new_raw(numerator.clone(), denominator.clone()).to_f64().unwrap_or(0.0)
}
