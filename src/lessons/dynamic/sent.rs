//! The bits that one code sends for the message.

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
