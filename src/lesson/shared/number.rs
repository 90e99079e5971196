//! Numbers as the lessons write them.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use crate::coding::code::Radix;
use crate::coding::source::Source;
pub use crate::scene::formula::{grouped, quantity};

/// Three significant digits, without trailing zeros.
pub fn probability(value: f64) -> String {
    let text = significant(value);
    if text.contains('.') && !text.contains('e') {
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        text
    }
}

/// As [`probability`], for a value that is known to be below 1 and must not be rounded up to it.
pub fn short_of_one(value: f64) -> String {
    if value < 0.9995 { probability(value) } else { ((value * 1e5).round().min(99_999.0) / 1e5).to_string() }
}

/// To four places, without trailing zeros.
pub fn decimals(value: f64) -> String {
    ((value * 1e4).round() / 1e4).to_string()
}

/// About three significant digits, in at most seven characters.
pub fn significant(value: f64) -> String {
    match value {
        0.0 => "0".to_owned(),
        0.001..0.1 => format!("{value:.4}"),
        0.1..1.0 => format!("{value:.3}"),
        1.0..10.0 => format!("{value:.2}"),
        10.0..100.0 => format!("{value:.1}"),
        100.0..100_000.0 => format!("{value:.0}"),
        1e-9..1e10 => format!("{value:.1e}").replace('-', "−"),
        _ => format!("{value:.0e}").replace('-', "−"),
    }
}

/// Two numbers that a sentence sets against each other: as `write` has them, or with as many more digits as it takes
/// to tell them apart. `None` if they differ by no more than rounding does, so that neither may be called the greater.
pub fn apart(values: [f64; 2], write: impl Fn(f64) -> String) -> Option<[String; 2]> {
    let size = values[0].abs().max(values[1].abs());
    if (values[0] - values[1]).abs() <= 1e-12 * size {
        return None;
    }
    let with_digits = |digits: usize| {
        values.map(|value| {
            let scientific = format!("{value:.*e}", digits - 1);
            match scientific.parse::<f64>() {
                Ok(0.0) => "0".to_owned(),
                // Both get as many places, or 0.413 would stand against 0.4133 and seem to be the same number.
                Ok(_) if (1e-6..1e6).contains(&size) => {
                    let places = (digits as f64 - 1.0 - size.log10().floor()).max(0.0) as usize;
                    format!("{value:.places$}")
                }
                _ => scientific.replace('-', "−"),
            }
        })
    };
    std::iter::once(values.map(write)).chain((3..=17).map(with_digits)).find(|[one, other]| one != other)
}

/// [`apart`], for a sentence that stays true if the two are written alike.
pub fn side_by_side(values: [f64; 2], write: impl Fn(f64) -> String) -> [String; 2] {
    apart(values, &write).unwrap_or_else(|| values.map(write))
}

/// Writes the probabilities of a source, and sums of them, in one way: exactly, if that is short.
pub struct WeightFormat<'source> {
    source: &'source Source,
    style: Notation,
}

enum Notation {
    Decimals,
    Over(u64),
    Rounded,
}

impl<'source> WeightFormat<'source> {
    pub fn new(source: &'source Source) -> Self {
        let total = source.total();
        let style = match total.to_u64() {
            _ if source.weights().iter().all(|weight| (weight * 10_000_u32 % total).is_zero()) => Notation::Decimals,
            Some(total @ ..1000) => Notation::Over(total),
            _ => Notation::Rounded,
        };
        Self { source, style }
    }

    /// The sign between a quantity and what is written for it.
    pub fn relation(&self) -> &'static str {
        if matches!(self.style, Notation::Rounded) { "≈" } else { "=" }
    }

    pub fn of(&self, weight: &BigUint) -> String {
        match self.style {
            Notation::Decimals => self.source.probability_of(weight).to_string(),
            Notation::Over(_) if weight.is_zero() => "0".to_owned(),
            Notation::Over(total) if *weight == total.into() => "1".to_owned(),
            Notation::Over(total) => format!("{weight}/{total}"),
            Notation::Rounded => match self.source.probability_of(weight) {
                0.0 if !weight.is_zero() => "≈0".to_owned(),
                value if weight < self.source.total() => short_of_one(value),
                value => probability(value),
            },
        }
    }

    pub fn of_symbol(&self, symbol: usize) -> String {
        self.of(&self.source.weights()[symbol])
    }
}

/// The numbers in [0, 1) that start with these digits.
pub fn interval_of(digits: &[u8], radix: Radix) -> Range<f64> {
    let value = |rest: f64| digits.iter().rfold(rest, |rest, &digit| (rest + f64::from(digit)) / radix.get() as f64);
    value(0.0)..value(1.0)
}
