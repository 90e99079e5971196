//! One-pass codes: Vitter's dynamic Huffman code (1987), and the dynamic AIFV code on the same tree
//! (after Hiraoka and Yamamoto, 2017).
//!
//! A symbol that is new is sent as the zero-node's word, and then its index in plain bits.

pub mod rewrite;
pub mod vitter;

use super::arithmetic::bits::{BitReader, BitString};
use super::container::{ByteDecoder, ByteEncoder, FileError};
use rewrite::DynamicCodeword;
use vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};

#[derive(Clone)]
pub struct DynamicCode {
    pub tree: VitterTree,
    /// The AIFV tree that codes the next symbol; `None` for Huffman's code.
    pub state: Option<usize>,
}

impl DynamicCode {
    pub fn new(alphabet: usize, is_aifv: bool) -> Self {
        Self { tree: VitterTree::new(alphabet), state: is_aifv.then_some(0) }
    }

    /// Writes the symbol's word into `word`, and learns the symbol.
    pub fn send(&mut self, symbol: usize, word: &mut DynamicCodeword) {
        rewrite::spell(&self.tree, self.state, symbol, word);
        self.learn(symbol, word.next, |_, _| ());
    }

    /// `None` if the bits run out, or are not this code's.
    pub fn receive(&mut self, input: &mut BitReader) -> Option<usize> {
        let (leaf, next) = match self.state {
            Some(state) => rewrite::read(&self.tree, state, input)?,
            None => (descend(&self.tree, input)?, 0),
        };
        let symbol = match self.tree.kind(leaf) {
            VitterNodeKind::Symbol(symbol) => symbol,
            _ => Some(input.number(self.tree.raw_bits())?).filter(|&symbol| self.tree.is_new(symbol))?,
        };
        self.learn(symbol, next, |_, _| ());
        Some(symbol)
    }

    /// `next` is the tree that the symbol's word leads to.
    pub fn learn(&mut self, symbol: usize, next: usize, observe: impl FnMut(&VitterTree, VitterEvent)) {
        self.state = self.state.map(|_| next);
        self.tree.update(symbol, observe);
    }
}

fn descend(tree: &VitterTree, input: &mut BitReader) -> Option<usize> {
    let mut place = ROOT;
    while let Some(children) = tree.children(place) {
        place = children[usize::from(input.next()?)];
    }
    Some(place)
}

pub struct Encoding {
    code: DynamicCode,
    word: DynamicCodeword,
    output: BitString,
}

impl Encoding {
    pub fn new(is_aifv: bool) -> Self {
        Self { code: DynamicCode::new(256, is_aifv), word: DynamicCodeword::default(), output: BitString::default() }
    }
}

impl ByteEncoder for Encoding {
    fn encode(&mut self, stretch: &[u8], costs: &mut [f64]) -> Result<(), FileError> {
        for (&byte, cost) in stretch.iter().zip(costs) {
            self.code.send(byte.into(), &mut self.word);
            self.output.extend(&self.word.digits);
            *cost = self.word.digits.len() as f64;
        }
        Ok(())
    }

    fn finish(&mut self) -> BitString {
        std::mem::take(&mut self.output).padded_with_ones()
    }
}

pub struct Decoding<'payload> {
    code: DynamicCode,
    input: BitReader<'payload>,
}

impl<'payload> Decoding<'payload> {
    pub fn new(is_aifv: bool, payload: &'payload [u8]) -> Self {
        Self { code: DynamicCode::new(256, is_aifv), input: BitReader::new(payload) }
    }
}

impl ByteDecoder for Decoding<'_> {
    fn decode(&mut self, stretch: &mut [u8]) -> Result<(), FileError> {
        for byte in stretch {
            *byte = self.code.receive(&mut self.input).ok_or(FileError::Damaged)? as u8;
        }
        Ok(())
    }
}
