//! Arithmetic coding in exact fractions. Intervals are half-open, and symbols lie in input order.

use std::ops::Range;

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, Zero};

use crate::coding::source::{Source, ratio_to_f64};
use crate::coding::sums::prefix_sums;

/// From `low` to `low + width`, over `scale`.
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
        let shift = self.scale.bits() - self.width.bits();
        (shift as f64 + ratio_to_f64(&self.scale, &(&self.width << shift)).log2()).max(0.0)
    }

    /// If it lies within one half of [0, 1): that half's bit, and the interval is doubled.
    pub fn settle(&mut self) -> Option<u8> {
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

    /// The word of the widest binary interval that lies within it, and the lower of two such. Whatever
    /// bits follow that word, the point stays inside.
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
    /// The weight before each symbol, and last the total.
    sums: Vec<BigUint>,
}

pub struct ExactEncoding {
    pub bits: Vec<u8>,
    /// How many bits are out after each number of symbols, from none. The rest are the flush.
    pub settled: Vec<usize>,
}

impl ExactCoder {
    pub fn new(source: &Source) -> Self {
        // The least whole numbers keep the fractions short.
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

    fn narrowed(&self, interval: &ExactInterval, symbol: usize) -> ExactInterval {
        ExactInterval {
            low: &interval.low * self.total() + &interval.width * &self.sums[symbol],
            width: &interval.width * (&self.sums[symbol + 1] - &self.sums[symbol]),
            scale: &interval.scale * self.total(),
        }
    }

    /// The interval of each start of the message, from the empty one.
    pub fn intervals(&self, message: &[usize]) -> Vec<ExactInterval> {
        let mut intervals = vec![ExactInterval::unit()];
        for (index, &symbol) in message.iter().enumerate() {
            intervals.push(self.narrowed(&intervals[index], symbol));
        }
        intervals
    }

    pub fn encode(&self, message: &[usize]) -> ExactEncoding {
        // As seen from the binary interval of the bits that are out.
        let mut interval = ExactInterval::unit();
        let mut encoding = ExactEncoding { bits: Vec::new(), settled: vec![0] };
        for &symbol in message {
            interval = self.narrowed(&interval, symbol);
            encoding.bits.extend(std::iter::from_fn(|| interval.settle()));
            encoding.settled.push(encoding.bits.len());
        }
        encoding.bits.extend(interval.flush());
        encoding
    }

    /// The first `count` symbols of a point in [0, 1), each with where the point lay in the interval before it.
    pub fn decode(&self, point: &Ratio<BigUint>, count: usize) -> Vec<(usize, f64)> {
        let (mut above, mut below) = (point.numer().clone(), point.denom().clone());
        let next = |_| {
            let place = ratio_to_f64(&above, &below);
            above *= self.total();
            let target = &above / &below;
            let symbol = self.sums.partition_point(|sum| *sum <= target) - 1;
            above -= &below * &self.sums[symbol];
            below *= &self.sums[symbol + 1] - &self.sums[symbol];
            (symbol, place)
        };
        (0..count).map(next).collect()
    }
}

/// The binary fraction with these digits.
pub fn point_of(bits: &[u8]) -> Ratio<BigUint> {
    Ratio::new_raw(BigUint::from_radix_be(bits, 2).unwrap_or_else(BigUint::zero), BigUint::one() << bits.len())
}
