//! The bits that one code sends for the message.

use crate::coding::dynamic::vitter::VitterTree;
use crate::lesson::shared::code_view::word;

pub struct SentBits {
    digits: Vec<u8>,
    /// Where each symbol's codeword starts, and then where the last one ends.
    starts: Vec<usize>,
}

impl SentBits {
    pub fn new() -> Self {
        Self { digits: Vec::new(), starts: vec![0] }
    }

    pub fn push(&mut self, codeword: &[u8]) {
        self.digits.extend(codeword);
        self.starts.push(self.digits.len());
    }

    /// What is sent for the symbol at this position in the message.
    pub fn codeword(&self, index: usize) -> &[u8] {
        &self.digits[self.starts[index]..self.starts[index + 1]]
    }

    /// How many bits the first `symbols` symbols take.
    pub fn bits_for(&self, symbols: usize) -> usize {
        self.starts[symbols]
    }
}

/// Splits what is sent for a symbol into its path in the tree and its plain bits. Only a new symbol has plain bits.
pub fn split_codeword<'word>(tree: &VitterTree, symbol: usize, digits: &'word [u8]) -> (&'word [u8], &'word [u8]) {
    let plain_bits = if tree.is_new(symbol) { tree.raw_bits() as usize } else { 0 };
    digits.split_at(digits.len() - plain_bits)
}

/// Writes what is sent for a symbol, with a `+` before any plain bits.
pub fn written_codeword(tree: &VitterTree, symbol: usize, digits: &[u8]) -> String {
    match split_codeword(tree, symbol, digits) {
        (path, []) => word(path),
        (path, plain) => format!("{}+{}", word(path), word(plain)),
    }
}
