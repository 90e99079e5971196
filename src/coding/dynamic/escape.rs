//! The ways to say which symbol is new, once the zero-node's codeword has said that one is.
//!
//! Two of them use a *truncated binary code*, which wastes no word when the number m of choices is not a power of 2.
//! With m = 2^e + r, the first 2r choices get e + 1 bits, and the others e bits. For the letters a to z that is 5 bits
//! up to t, and 4 bits from u on. It is the form in Sayood's *Introduction to Data Compression*, after Knuth (1985).

use super::rewrite::{self, DynamicCodeword};
use super::vitter::VitterTree;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EscapeKind {
    /// The symbol's index, in the same number of bits for all.
    Plain,
    /// Its index in the truncated binary code.
    Truncated,
    /// Its index among the symbols that have not been seen, in the truncated binary code.
    Unseen,
    /// The 8 bits of its name, which must be one ASCII character.
    Ascii,
}

impl EscapeKind {
    /// The value of `escape` in a link or a request, for each kind. The first is the default.
    pub const NAMED: [(&'static str, Self); 4] =
        [("plain", Self::Plain), ("truncated", Self::Truncated), ("unseen", Self::Unseen), ("ascii", Self::Ascii)];
}

/// A kind of escape, for one alphabet.
#[derive(Clone)]
pub struct NewSymbolCode {
    kind: EscapeKind,
    /// For each symbol, the number that names it.
    numbers: Vec<usize>,
}

impl NewSymbolCode {
    /// The error is the first name that is not one ASCII character, if the kind needs that.
    pub fn new(kind: EscapeKind, names: &[String]) -> Result<Self, &str> {
        let mut numbers = Vec::new();
        for (symbol, name) in names.iter().enumerate() {
            numbers.push(match (kind, name.as_bytes()) {
                (EscapeKind::Ascii, &[byte]) => usize::from(byte),
                (EscapeKind::Ascii, _) => return Err(name),
                _ => symbol,
            });
        }
        Ok(Self { kind, numbers })
    }

    pub fn plain(symbols: usize) -> Self {
        Self { kind: EscapeKind::Plain, numbers: (0..symbols).collect() }
    }

    /// The bits that would name the symbol if it were new to this tree.
    pub fn bits(&self, tree: &VitterTree, symbol: usize) -> Vec<u8> {
        let symbols = self.numbers.len();
        match self.kind {
            EscapeKind::Plain => binary(symbol, tree.raw_bits()),
            EscapeKind::Ascii => binary(self.numbers[symbol], u8::BITS),
            EscapeKind::Truncated => truncated_binary(symbol, symbols),
            EscapeKind::Unseen => {
                let [before, after] =
                    [0..symbol, symbol + 1..symbols].map(|others| others.filter(|&other| tree.is_new(other)).count());
                truncated_binary(before, before + 1 + after)
            }
        }
    }

    /// The symbol's codeword in the AIFV tree `state`, or with `None` in Huffman's. A new symbol's ends with its
    /// [`Self::bits`].
    pub fn spell(&self, tree: &VitterTree, state: Option<usize>, symbol: usize) -> DynamicCodeword {
        let mut word = DynamicCodeword::default();
        self.spell_into(tree, state, symbol, &mut word);
        word
    }

    /// As [`Self::spell`], for a caller that reuses the word's memory.
    pub fn spell_into(&self, tree: &VitterTree, state: Option<usize>, symbol: usize, word: &mut DynamicCodeword) {
        rewrite::spell(tree, state, symbol, word);
        if tree.is_new(symbol) {
            word.digits.truncate(word.digits.len() - tree.raw_bits() as usize);
            word.digits.extend(self.bits(tree, symbol));
        }
    }
}

fn binary(number: usize, bits: u32) -> Vec<u8> {
    (0..bits).rev().map(|shift| (number >> shift & 1) as u8).collect()
}

fn truncated_binary(index: usize, choices: usize) -> Vec<u8> {
    let short = choices.ilog2();
    let excess = choices - (1 << short);
    if index < 2 * excess { binary(index, short + 1) } else { binary(index - excess, short) }
}
