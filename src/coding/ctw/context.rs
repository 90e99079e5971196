//! The bits just before the next one, which name a node of a context tree.

use std::fmt;

/// The last `length` bits of the past; bit 0 of `bits` is the most recent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Context {
    pub length: usize,
    pub bits: u64,
}

impl Context {
    /// The end of a past whose most recent bit is bit 0.
    pub fn of(past: u64, length: usize) -> Self {
        Self { length, bits: past & u64::MAX.checked_shr(64 - length as u32).unwrap_or(0) }
    }

    /// Reads zeros and ones, oldest first, or λ.
    pub fn parse(text: &str) -> Option<Self> {
        if text.is_empty() || text == "λ" {
            return Some(Self::default());
        }
        let is_binary = text.len() <= 64 && text.bytes().all(|digit| matches!(digit, b'0' | b'1'));
        Some(Self { length: text.len(), bits: u64::from_str_radix(text, 2).ok().filter(|_| is_binary)? })
    }

    /// The child that looks one bit further back.
    pub fn extended(self, older: u8) -> Self {
        Self { length: self.length + 1, bits: self.bits | u64::from(older) << self.length }
    }

    /// Oldest first.
    pub fn digits(self) -> impl Iterator<Item = u8> {
        (0..self.length).rev().map(move |age| (self.bits >> age & 1) as u8)
    }

    /// Its place in the order in which node n's children are 2n + 1 and 2n + 2, or the greatest if that is less.
    pub fn heap_index(self) -> usize {
        let across = self.bits.reverse_bits().unbounded_shr(64 - self.length as u32);
        usize::try_from((1_u128 << self.length) - 1 + u128::from(across)).unwrap_or(usize::MAX)
    }

    pub fn from_heap_index(place: usize) -> Self {
        let length = (place + 1).ilog2();
        Self::of((place as u64 + 1).reverse_bits().unbounded_shr(64 - length), length as usize)
    }

    pub fn is_suffix_of(self, other: Self) -> bool {
        self.length <= other.length && Self::of(other.bits, self.length) == self
    }
}

impl fmt::Display for Context {
    /// Oldest bit first, as it stands on the tape.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.length {
            0 => formatter.write_str("λ"),
            length => write!(formatter, "{:0length$b}", self.bits),
        }
    }
}
