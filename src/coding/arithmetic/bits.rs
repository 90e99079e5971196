//! Bits packed into bytes, most significant first.

use serde::{Deserialize, Serialize};

/// The last byte is padded with zeros.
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

    pub fn next_or_zero(&mut self) -> u8 {
        self.position += 1;
        bit_or_zero(self.bytes, self.position - 1)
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
