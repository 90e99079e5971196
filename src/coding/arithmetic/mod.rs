//! Arithmetic coding, and the binary coder in whole numbers that CTW drives.
//!
//! An arithmetic coder names a message by an interval in [0, 1). For each bit it splits its interval in the ratio of
//! the two probabilities, and keeps the part of the bit that came. The final width is the probability of the whole
//! message, and about −log₂ of that many bits are enough to name a point inside. The decoder makes the same splits, and
//! sees on which side of each the point lies.
//!
//! To work in a register of fixed size, the coder doubles its interval whenever that lies within one half of the range:
//!
//! - In the lower or the upper half, the next bit of the point is known to be 0 or 1, and is written.
//! - In the middle half, the next two bits are 01 or 10, but it is not yet known which. A *pending* bit is counted, and
//!   is later written as the opposite of the next known bit.
//!
//! The invariant is that the interval is wider than a quarter of the range before each split, so that the split is
//! precise. Only IEEE multiplication touches a probability, so every platform writes the same bits. The source is
//! Witten, Neal and Cleary (1987), *Arithmetic coding for data compression*.
//!
//! The lesson shows two other coders: [`exact`] works in fractions of any length, and [`machine`] has so few bits that
//! its states can be drawn.

pub mod bits;
pub mod exact;
pub mod grouping;
pub mod machine;

use bits::{BitReader, BitString};

const PRECISION: usize = 48;
const WHOLE: u64 = 1 << PRECISION;
const HALF: u64 = WHOLE / 2;
const QUARTER: u64 = WHOLE / 4;

/// The interval [low, high) within [0, WHOLE). The encoder and the decoder change it in exactly the same way.
struct CoderInterval {
    low: u64,
    high: u64,
}

impl CoderInterval {
    const FULL: Self = Self { low: 0, high: WHOLE };

    /// Where the part for a 0 ends and the part for a 1 starts. Neither part is ever empty, so any bit can be coded.
    fn split(&self, probability_of_one: f64) -> u64 {
        let width = self.high - self.low;
        self.high - ((width as f64 * probability_of_one) as u64).clamp(1, width - 1)
    }

    /// Keeps the bit's part, and then doubles it for as long as it lies in the lower, the upper or the middle half. For
    /// each doubling, `on_doubling` is called with the start of that half: 0, `HALF` or `QUARTER`.
    fn narrow(&mut self, split: u64, bit: u8, mut on_doubling: impl FnMut(u64)) {
        if bit == 0 {
            self.high = split;
        } else {
            self.low = split;
        }
        while let Some(start) =
            [0, HALF, QUARTER].into_iter().find(|&start| start <= self.low && self.high <= start + HALF)
        {
            self.low = 2 * (self.low - start);
            self.high = 2 * (self.high - start);
            on_doubling(start);
        }
    }
}

pub struct ArithmeticEncoder {
    interval: CoderInterval,
    /// How many bits are pending.
    pending: usize,
    output: BitString,
}

impl ArithmeticEncoder {
    pub fn new() -> Self {
        Self { interval: CoderInterval::FULL, pending: 0, output: BitString::default() }
    }

    pub fn encode(&mut self, bit: u8, probability_of_one: f64) {
        let Self { interval, pending, output } = self;
        interval.narrow(interval.split(probability_of_one), bit, |start| match start {
            QUARTER => *pending += 1,
            _ => write_with_pending(output, pending, u8::from(start == HALF)),
        });
    }

    /// The interval's low end, the split and its high end, as shares of the register's range.
    pub fn preview(&self, probability_of_one: f64) -> [f64; 3] {
        [self.interval.low, self.interval.split(probability_of_one), self.interval.high]
            .map(|point| point as f64 / WHOLE as f64)
    }

    /// How many bits have been written. Pending bits are not counted.
    pub fn written(&self) -> usize {
        self.output.len()
    }

    /// Ends the message. Two more bits name a quarter that lies inside the interval, so any bits may follow them.
    pub fn finish(mut self) -> BitString {
        self.pending += 1;
        write_with_pending(&mut self.output, &mut self.pending, u8::from(self.interval.low >= QUARTER));
        self.output
    }
}

/// Writes a bit, and then its opposite for each pending bit.
fn write_with_pending(output: &mut BitString, pending: &mut usize, bit: u8) {
    output.push(bit);
    for _ in 0..std::mem::take(pending) {
        output.push(1 - bit);
    }
}

pub struct ArithmeticDecoder<'input> {
    interval: CoderInterval,
    /// The next `PRECISION` bits of input, on the interval's scale.
    point: u64,
    input: BitReader<'input>,
}

impl<'input> ArithmeticDecoder<'input> {
    pub fn new(bytes: &'input [u8]) -> Self {
        let mut input = BitReader::new(bytes);
        let point = (0..PRECISION).fold(0, |point, _| 2 * point + u64::from(input.next_or_zero()));
        Self { interval: CoderInterval::FULL, point, input }
    }

    /// The next bit. The probability must be the one that the encoder was given for it.
    pub fn decode(&mut self, probability_of_one: f64) -> u8 {
        let Self { interval, point, input } = self;
        let split = interval.split(probability_of_one);
        let bit = u8::from(*point >= split);
        interval.narrow(split, bit, |start| *point = 2 * (*point - start) + u64::from(input.next_or_zero()));
        bit
    }

    /// The point as a share of the register's range, and how many bits have left the register.
    pub fn position(&self) -> (f64, usize) {
        (self.point as f64 / WHOLE as f64, self.input.position() - PRECISION)
    }

    /// Whether it has read further past the end of its input than any encoder's output would make it.
    pub fn has_overrun(&self) -> bool {
        self.input.bits_past_end() > PRECISION
    }
}
