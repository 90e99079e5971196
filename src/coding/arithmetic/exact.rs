//! Arithmetic coding in exact fractions, as a textbook first presents it.
//!
//! Start with [0, 1). For each symbol, divide the interval among all the symbols in proportion to their probabilities,
//! and keep that symbol's part. The invariant is that the width is the probability of the message so far. The code is
//! the bits of the widest binary interval inside the last one, which are less than two bits more than the message's
//! information.
//!
//! For example, with the weights (1, 2, 3), the message `abc` narrows to [0, 1/6), [1/36, 1/12) and [1/18, 1/12). The
//! widest binary interval inside that is [4/64, 5/64), so the code is 000100.
//!
//! Intervals are half-open, and the symbols lie in the order of the source.

use std::ops::Range;

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, Zero};

use crate::coding::source::{Source, ratio_to_f64};
use crate::coding::sums::prefix_sums;

/// The interval from `low / scale` to `(low + width) / scale`.
#[derive(Clone)]
pub struct ExactInterval {
    pub low: BigUint,
    pub width: BigUint,
    pub scale: BigUint,
}

impl ExactInterval {
    pub fn unit() -> Self {
        Self { low: BigUint::ZERO, width: BigUint::one(), scale: BigUint::one() }
    }

    pub fn high(&self) -> BigUint {
        &self.low + &self.width
    }

    /// −log₂ of its width.
    pub fn information(&self) -> f64 {
        // The width may be too small for a float, so its power of two is taken out first.
        let shift = self.scale.bits() - self.width.bits();
        (shift as f64 + ratio_to_f64(&self.scale, &(&self.width << shift)).log2()).max(0.0)
    }

    /// If the interval lies within one half of [0, 1), doubles it and returns that half's bit.
    pub fn shift_out_bit(&mut self) -> Option<u8> {
        let is_upper = &self.low << 1 >= self.scale;
        if !is_upper && self.high() << 1 > self.scale {
            return None;
        }
        self.low <<= 1;
        self.width <<= 1;
        if is_upper {
            self.low -= &self.scale;
        }
        Some(u8::from(is_upper))
    }

    /// The bits of the widest binary interval that lies within this one, and of the lower if there are two. Whatever
    /// bits follow them, the point stays inside.
    pub fn flush(&self) -> Vec<u8> {
        let mut length = (self.scale.bits() - self.width.bits()) as usize;
        loop {
            let word = (&self.low << length).div_ceil(&self.scale);
            if (&word + 1_u8) * &self.scale <= self.high() << length {
                return (0..length as u64).rev().map(|place| u8::from(word.bit(place))).collect();
            }
            length += 1;
        }
    }

    /// Where `numerator / denominator` lies, from 0 at the interval's low end to 1 at its high end.
    pub fn locate(&self, numerator: &BigUint, denominator: &BigUint) -> f64 {
        let (point, low, width) = (numerator * &self.scale, &self.low * denominator, &self.width * denominator);
        if point >= low { ratio_to_f64(&(point - low), &width) } else { -ratio_to_f64(&(low - point), &width) }
    }
}

pub struct ExactCoder {
    /// The total weight before each symbol. The last entry is the weight of all the symbols.
    sums: Vec<BigUint>,
}

pub struct ExactEncoding {
    pub bits: Vec<u8>,
    /// How many bits are known after 0, 1, 2, … symbols. The bits after the last of those come from the flush.
    pub settled: Vec<usize>,
}

impl ExactCoder {
    pub fn new(source: &Source) -> Self {
        // Dividing the weights by their greatest common divisor keeps the fractions short.
        let common = source.weights().iter().fold(BigUint::ZERO, |common, weight| common.gcd(weight));
        Self { sums: prefix_sums(source.weights()).into_iter().map(|sum| sum / &common).collect() }
    }

    /// What the denominator is multiplied by with each symbol.
    pub fn total(&self) -> &BigUint {
        &self.sums[self.sums.len() - 1]
    }

    /// Where each symbol lies in any interval, from 0 to 1.
    pub fn shares(&self) -> Vec<Range<f64>> {
        let share = |sum: &BigUint| ratio_to_f64(sum, self.total());
        self.sums.windows(2).map(|ends| share(&ends[0])..share(&ends[1])).collect()
    }

    /// The symbol's part of the interval.
    fn narrowed(&self, interval: &ExactInterval, symbol: usize) -> ExactInterval {
        ExactInterval {
            low: &interval.low * self.total() + &interval.width * &self.sums[symbol],
            width: &interval.width * (&self.sums[symbol + 1] - &self.sums[symbol]),
            scale: &interval.scale * self.total(),
        }
    }

    /// The interval after 0, 1, 2, … symbols of the message.
    pub fn intervals(&self, message: &[usize]) -> Vec<ExactInterval> {
        let mut intervals = vec![ExactInterval::unit()];
        for (index, &symbol) in message.iter().enumerate() {
            intervals.push(self.narrowed(&intervals[index], symbol));
        }
        intervals
    }

    pub fn encode(&self, message: &[usize]) -> ExactEncoding {
        // This interval is doubled for each bit that is written, so it is relative to the binary interval of those
        // bits.
        let mut interval = ExactInterval::unit();
        let mut encoding = ExactEncoding { bits: Vec::new(), settled: vec![0] };
        for &symbol in message {
            interval = self.narrowed(&interval, symbol);
            while let Some(bit) = interval.shift_out_bit() {
                encoding.bits.push(bit);
            }
            encoding.settled.push(encoding.bits.len());
        }
        encoding.bits.extend(interval.flush());
        encoding
    }

    /// The first `count` symbols of a point in [0, 1). Each comes with the position, from 0 to 1, that the point had in
    /// the interval before that symbol.
    pub fn decode(&self, point: &Ratio<BigUint>, count: usize) -> Vec<(usize, f64)> {
        // Rather than narrow an interval around the point, stretch each symbol's part back to [0, 1), with the point in
        // it.
        let (mut numerator, mut denominator) = (point.numer().clone(), point.denom().clone());
        let mut decoded = Vec::new();
        for _ in 0..count {
            let position = ratio_to_f64(&numerator, &denominator);
            numerator *= self.total();
            let target = &numerator / &denominator;
            let symbol = self.sums.partition_point(|sum| *sum <= target) - 1;
            numerator -= &denominator * &self.sums[symbol];
            denominator *= &self.sums[symbol + 1] - &self.sums[symbol];
            decoded.push((symbol, position));
        }
        decoded
    }
}

/// The binary fraction with these digits.
pub fn point_of(bits: &[u8]) -> Ratio<BigUint> {
    Ratio::new_raw(BigUint::from_radix_be(bits, 2).unwrap_or_else(BigUint::zero), BigUint::one() << bits.len())
}
