//! A binary arithmetic coder in whole numbers, with Witten, Neal and Cleary's pending bits.
//!
//! Only IEEE multiplication touches a probability, so every platform writes the same bits.
//!
//! This is the coder that CTW drives. `exact` and `machine` are the two that the lesson shows: one in
//! fractions of any length, and one with so few bits that its states can be drawn.

pub mod bits;
pub mod exact;
pub mod grouping;
pub mod machine;

use bits::{BitReader, BitString};

const PRECISION: usize = 48;
const WHOLE: u64 = 1 << PRECISION;
const HALF: u64 = WHOLE / 2;
const QUARTER: u64 = WHOLE / 4;

/// [low, high) within [0, WHOLE). Between symbols it is wider than a quarter.
struct CoderInterval {
    low: u64,
    high: u64,
}

impl CoderInterval {
    const FULL: Self = Self { low: 0, high: WHOLE };

    /// Where the part for a 0 ends. Both parts are kept from being empty.
    fn split(&self, probability_of_one: f64) -> u64 {
        let width = self.high - self.low;
        self.high - ((width as f64 * probability_of_one) as u64).clamp(1, width - 1)
    }

    /// Keeps the bit's part, then doubles it while it lies in the lower, the upper or the middle
    /// half. `on_doubling` hears where that half starts.
    fn narrow(&mut self, split: u64, bit: u8, mut on_doubling: impl FnMut(u64)) {
        *(if bit == 0 { &mut self.high } else { &mut self.low }) = split;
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
    /// Doublings about the middle, whose bits will be the opposite of the next one settled.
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
            _ => settle(output, pending, u8::from(start == HALF)),
        });
    }

    /// The interval's low end, the split and its high end, as shares of the register's range.
    pub fn preview(&self, probability_of_one: f64) -> [f64; 3] {
        [self.interval.low, self.interval.split(probability_of_one), self.interval.high]
            .map(|point| point as f64 / WHOLE as f64)
    }

    pub fn written(&self) -> usize {
        self.output.len()
    }

    /// Two more bits name a quarter that lies inside the interval, whatever follows them.
    pub fn finish(mut self) -> BitString {
        self.pending += 1;
        settle(&mut self.output, &mut self.pending, u8::from(self.interval.low >= QUARTER));
        self.output
    }
}

fn settle(output: &mut BitString, pending: &mut usize, bit: u8) {
    output.push(bit);
    (0..std::mem::take(pending)).for_each(|_| output.push(1 - bit));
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

    /// Whether more was read than an encoder could have written.
    pub fn has_overrun(&self) -> bool {
        self.input.bits_past_end() > PRECISION
    }
}
