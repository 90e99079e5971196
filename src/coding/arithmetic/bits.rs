//! Writing and reading bits that are packed into bytes, with the most significant first.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

/// A string of bits that grows at its end. The unused bits of its last byte are zeros.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct BitString {
    bytes: Vec<u8>,
    length: usize,
}

impl BitString {
    pub fn push(&mut self, bit: u8) {
        if self.length.is_multiple_of(8) {
            self.bytes.push(0);
        }
        self.bytes[self.length / 8] |= bit << (7 - self.length % 8);
        self.length += 1;
    }

    /// Appends the bits, each of which is 0 or 1. It packs up to eight at a time, which is quicker than pushing them.
    #[inline]
    pub fn extend(&mut self, bits: &[u8]) {
        for group in bits.chunks(8) {
            let used = self.length % 8;
            let number = group.iter().fold(0, |number, &bit| 2 * number + u16::from(bit));
            // The group goes after the used bits of the last byte, and may run over into one more.
            let [high, low] = (number << (16 - used - group.len())).to_be_bytes();
            match self.bytes.last_mut() {
                Some(last) if used > 0 => *last |= high,
                _ => self.bytes.push(high),
            }
            if used + group.len() > 8 {
                self.bytes.push(low);
            }
            self.length += group.len();
        }
    }

    /// Appends a number as `width` bits.
    pub fn push_number(&mut self, number: &BigUint, width: u64) {
        for place in (0..width).rev() {
            self.push(number.bit(place).into());
        }
    }

    /// Fills the unused bits of the last byte with ones. An AIFV decoder may peek at them, and would take zeros for the
    /// start of a longer codeword. Nothing may be pushed after this.
    pub fn padded_with_ones(mut self) -> Self {
        let used = self.length % 8;
        if used > 0
            && let Some(last) = self.bytes.last_mut()
        {
            *last |= u8::MAX >> used;
        }
        self
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn get(&self, index: usize) -> u8 {
        bit_or_zero(&self.bytes, index)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

pub struct BitReader<'input> {
    bytes: &'input [u8],
    position: usize,
}

impl<'input> BitReader<'input> {
    pub fn new(bytes: &'input [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// Reads a bit, as if endless zeros followed the input.
    pub fn next_or_zero(&mut self) -> u8 {
        self.position += 1;
        bit_or_zero(self.bytes, self.position - 1)
    }

    /// The bit `ahead` places after the next one, without reading it. `None` past the end.
    pub fn peek(&self, ahead: usize) -> Option<u8> {
        let index = self.position + ahead;
        (index / 8 < self.bytes.len()).then(|| bit_or_zero(self.bytes, index))
    }

    pub fn next(&mut self) -> Option<u8> {
        let bit = self.peek(0)?;
        self.position += 1;
        Some(bit)
    }

    /// Reads a number of `width` bits.
    pub fn number(&mut self, width: u32) -> Option<usize> {
        (0..width).try_fold(0, |number, _| Some(2 * number + usize::from(self.next()?)))
    }

    /// Reads these bits if they come next, and returns whether they did.
    pub fn skip_if(&mut self, bits: &[u8]) -> bool {
        let are_next = bits.iter().enumerate().all(|(ahead, &bit)| self.peek(ahead) == Some(bit));
        if are_next {
            self.position += bits.len();
        }
        are_next
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn bits_past_end(&self) -> usize {
        self.position.saturating_sub(8 * self.bytes.len())
    }
}

pub fn bits_of(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().flat_map(|byte| (0..8).rev().map(move |shift| byte >> shift & 1))
}

fn bit_or_zero(bytes: &[u8], index: usize) -> u8 {
    bytes.get(index / 8).map_or(0, |byte| byte >> (7 - index % 8) & 1)
}
