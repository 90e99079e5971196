//! The one code type: a list of trees that map a symbol to a codeword and the next tree.

mod analysis;
pub mod decode;
mod radix;
pub mod trie;

use std::fmt;

use serde::{Deserialize, Serialize};

pub use analysis::Analysis;
pub use radix::{Radix, spell};

/// What one tree sends for one symbol.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Codeword {
    pub(crate) digits: Vec<u8>,
    pub(crate) next: usize,
}

impl Codeword {
    /// The digits, which may be none.
    #[must_use]
    pub fn digits(&self) -> &[u8] {
        &self.digits
    }

    /// The tree that codes the next symbol: 0 after a leaf, and the degree after a master.
    #[must_use]
    pub fn next_tree(&self) -> usize {
        self.next
    }
}

impl fmt::Display for Codeword {
    /// Writes the digits alone; the empty word is the empty string.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&spell(&self.digits))
    }
}

/// A code of one or more trees. Coding starts in tree 0; a prefix code has no other.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct TreeCode {
    /// At least one tree, each with a codeword for every symbol.
    trees: Vec<Vec<Codeword>>,
    radix: Radix,
}

/// Why a code could not be used on some input.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CodeError {
    /// The message holds an index that the code has no word for.
    #[error("the code has no symbol {0}")]
    NoSuchSymbol(usize),
    /// The source is not the size of the code.
    #[error("the source and the code have different numbers of symbols")]
    WrongSource,
    /// The digits ended inside a codeword.
    #[error("the digits end inside a codeword")]
    CutShort,
    /// The digit at this index leads out of the tree.
    #[error("digit {0} belongs to no codeword")]
    NoSuchWord(usize),
}

impl TreeCode {
    pub(crate) fn new(trees: Vec<Vec<Codeword>>) -> Self {
        Self { trees, radix: Radix::BINARY }
    }

    /// A code of one tree. A lone symbol gets the word `0` in place of the empty one.
    pub(crate) fn prefix(words: Vec<Vec<u8>>, radix: Radix) -> Self {
        let codeword = |digits: Vec<u8>| Codeword { digits: if digits.is_empty() { vec![0] } else { digits }, next: 0 };
        Self { trees: vec![words.into_iter().map(codeword).collect()], radix }
    }

    /// How many digits its words are written in.
    #[must_use]
    pub fn radix(&self) -> Radix {
        self.radix
    }

    /// Each tree's codewords, in the order of the source's symbols.
    #[must_use]
    pub fn trees(&self) -> &[Vec<Codeword>] {
        &self.trees
    }

    /// The digits for a message, without padding.
    ///
    /// # Errors
    /// If the message holds an index past the source's last symbol.
    pub fn encode(&self, message: &[usize]) -> Result<Vec<u8>, CodeError> {
        let mut digits = Vec::new();
        self.encode_observed(message, |_, word| digits.extend(&word.digits))?;
        Ok(digits)
    }

    /// Reports each symbol's tree and codeword.
    pub(crate) fn encode_observed(
        &self,
        message: &[usize],
        mut observe: impl FnMut(usize, &Codeword),
    ) -> Result<(), CodeError> {
        let mut tree = 0;
        for &symbol in message {
            let word = self.trees[tree].get(symbol).ok_or(CodeError::NoSuchSymbol(symbol))?;
            observe(tree, word);
            tree = word.next;
        }
        Ok(())
    }

    /// Reads `count` symbols. The count is needed because a last empty codeword leaves no trace.
    /// Padding after the digits must be ones.
    ///
    /// # Errors
    /// If the digits run out, or are not this code's.
    pub fn decode(&self, digits: &[u8], count: usize) -> Result<Vec<usize>, CodeError> {
        let decoder = decode::Decoder::new(self);
        let mut cursor = decode::Cursor::default();
        (0..count).map(|_| decoder.next_symbol(digits, &mut cursor, |_| ())).collect()
    }
}
