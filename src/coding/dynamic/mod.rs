//! Dynamic codes, which need no probabilities in advance and send no table.
//!
//! The encoder codes each symbol with a Huffman tree for the counts of the symbols before it, and then counts it. The
//! decoder does the same after each symbol that it decodes, so the invariant is that both always have the same tree. A
//! symbol that has not yet been seen is sent as the codeword of a special leaf, the *zero-node*, followed by its index
//! in plain bits.
//!
//! [`vitter`] keeps the tree up to date, after Vitter (1987). [`rewrite`] turns the same tree into a dynamic AIFV code,
//! after Hiraoka and Yamamoto (2017). Compressed files use those two. Textbooks often keep the tree by the older rule in
//! [`fgk`], and name a new symbol in one of the other ways in [`escape`].

pub mod escape;
pub mod fgk;
pub mod rewrite;
pub mod vitter;

use super::arithmetic::bits::BitReader;
use rewrite::DynamicCodeword;
use vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};

/// The rule that keeps the tree a Huffman tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UpdateRule {
    Vitter,
    Fgk,
}

impl UpdateRule {
    /// The value of `algorithm` in a link or a request, for each rule. The first is the default.
    pub const NAMED: [(&'static str, Self); 2] = [("vitter", Self::Vitter), ("fgk", Self::Fgk)];

    /// Counts the symbol in a tree that only this rule has changed. `observe` is told of each change.
    pub fn update(self, tree: &mut VitterTree, symbol: usize, observe: impl FnMut(&VitterTree, VitterEvent)) {
        match self {
            Self::Vitter => tree.update(symbol, observe),
            Self::Fgk => fgk::update(tree, symbol, observe),
        }
    }
}

/// What the encoder or the decoder knows between two symbols.
#[derive(Clone)]
pub struct DynamicCode {
    pub tree: VitterTree,
    /// The AIFV tree that codes the next symbol, or `None` for the dynamic Huffman code.
    pub state: Option<usize>,
}

impl DynamicCode {
    /// A code for the symbols from 0 to `alphabet` − 1.
    pub fn new(alphabet: usize, is_aifv: bool) -> Self {
        Self { tree: VitterTree::new(alphabet), state: is_aifv.then_some(0) }
    }

    /// Writes the symbol's codeword into `word`, whose memory is reused, and then learns the symbol.
    pub fn send(&mut self, symbol: usize, word: &mut DynamicCodeword) {
        rewrite::spell(&self.tree, self.state, symbol, word);
        self.learn(symbol, word.next, |_, _| ());
    }

    /// Decodes one symbol and learns it. Returns `None` if the bits run out, or are not this code's.
    pub fn receive(&mut self, input: &mut BitReader) -> Option<usize> {
        let (leaf, next) = match self.state {
            Some(state) => rewrite::read(&self.tree, state, input)?,
            None => (descend(&self.tree, input)?, 0),
        };
        let symbol = match self.tree.kind(leaf) {
            VitterNodeKind::Symbol(symbol) => symbol,
            // The zero-node is followed by the index of a symbol, which must be a new one.
            _ => input.number(self.tree.raw_bits()).filter(|&symbol| self.tree.is_new(symbol))?,
        };
        self.learn(symbol, next, |_, _| ());
        Some(symbol)
    }

    /// Counts the symbol. `next` is the AIFV tree that its codeword leads to, and `observe` is told of each change to
    /// the tree.
    pub fn learn(&mut self, symbol: usize, next: usize, observe: impl FnMut(&VitterTree, VitterEvent)) {
        if let Some(state) = &mut self.state {
            *state = next;
        }
        self.tree.update(symbol, observe);
    }
}

/// Follows the next bits down from the root, and returns the place of the leaf that they reach.
fn descend(tree: &VitterTree, input: &mut BitReader) -> Option<usize> {
    let mut place = ROOT;
    while let Some(children) = tree.children(place) {
        place = children[usize::from(input.next()?)];
    }
    Some(place)
}
