//! A context: the bits just before the next one, which name a node of a context tree.

use std::fmt;

/// The last `length` bits of the past; bit 0 of `bits` is the most recent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Context {
    pub length: usize,
    pub bits: u64,
}

impl Context {
    /// The last `length` bits of `past`, in which bit 0 is the most recent.
    pub fn of(past: u64, length: usize) -> Self {
        Self { length, bits: past & u64::MAX.checked_shr(64 - length as u32).unwrap_or(0) }
    }

    /// Reads zeros and ones, with the oldest first. The empty context may also be written λ.
    pub fn parse(text: &str) -> Option<Self> {
        if text.is_empty() || text == "λ" {
            return Some(Self::default());
        }
        if text.len() > 64 || !text.bytes().all(|digit| matches!(digit, b'0' | b'1')) {
            return None;
        }
        Some(Self { length: text.len(), bits: u64::from_str_radix(text, 2).ok()? })
    }

    /// The child that looks one bit further back.
    pub fn extended(self, older: u8) -> Self {
        Self { length: self.length + 1, bits: self.bits | u64::from(older) << self.length }
    }

    /// Its bits, with the oldest first.
    pub fn digits(self) -> impl Iterator<Item = u8> {
        (0..self.length).rev().map(move |age| (self.bits >> age & 1) as u8)
    }

    /// Its index in *heap order*, in which the root is 0 and the children of node n are 2n + 1 and 2n + 2. An index
    /// that is too large becomes `usize::MAX`.
    pub fn heap_index(self) -> usize {
        let index_in_level = self.bits.reverse_bits().unbounded_shr(64 - self.length as u32);
        usize::try_from((1_u128 << self.length) - 1 + u128::from(index_in_level)).unwrap_or(usize::MAX)
    }

    /// The inverse of [`Self::heap_index`].
    pub fn from_heap_index(index: usize) -> Self {
        let length = (index + 1).ilog2();
        Self::of((index as u64 + 1).reverse_bits().unbounded_shr(64 - length), length as usize)
    }

    /// Whether `other` ends with this context, so that this node is `other` or one of its ancestors.
    pub fn is_suffix_of(self, other: Self) -> bool {
        self.length <= other.length && Self::of(other.bits, self.length) == self
    }
}

impl fmt::Display for Context {
    /// Writes the oldest bit first, as the bits stand in the message.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.length {
            0 => formatter.write_str("λ"),
            length => write!(formatter, "{:0length$b}", self.bits),
        }
    }
}
