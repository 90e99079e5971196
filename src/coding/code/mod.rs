//! The one code type: a list of trees that map a symbol to a codeword and the next tree.

mod analysis;
pub mod decode;
mod radix;
pub mod synchrony;
pub mod trie;

use std::fmt;
use std::ops::Range;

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
///
/// Symbols are known by their indices in the [`Source`](crate::Source), and each digit takes a `u8`.
///
/// ```
/// let source = "a:.9 b:.05 c:.05".parse()?;
/// let code = bitgrove::aifv(&source)?;
///
/// // In T0 the likeliest symbol sends nothing, and only changes the tree.
/// let word = &code.trees()[0][0];
/// assert!(word.digits().is_empty() && word.next_tree() == 1);
///
/// assert_eq!(code.encode(&[0, 0, 0, 1])?, [1, 0, 1, 0]);
/// assert_eq!(code.decode(&[1, 0, 1, 0], 4)?, [0, 0, 0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct TreeCode {
    /// At least one tree, each with a codeword for every symbol.
    trees: Vec<Vec<Codeword>>,
    radix: Radix,
    /// Whether T2 is the tree that never starts with 11, as in an alphabetic AIFV code.
    is_alphabetic: bool,
}

/// The coders index by a word's digits and next tree, so those are checked on the way in.
#[derive(Deserialize)]
struct Unchecked {
    trees: Vec<Vec<Codeword>>,
    radix: Radix,
    is_alphabetic: bool,
}

impl TryFrom<Unchecked> for TreeCode {
    type Error = &'static str;

    fn try_from(Unchecked { trees, radix, is_alphabetic }: Unchecked) -> Result<Self, Self::Error> {
        let symbols = trees.first().map_or(0, Vec::len);
        if symbols == 0 || trees.iter().any(|words| words.len() != symbols) {
            return Err("a code needs a tree, and in each tree a word for every symbol");
        }
        let fits = |word: &Codeword| {
            word.next < trees.len() && word.digits.iter().all(|&digit| usize::from(digit) < radix.get())
        };
        if !trees.iter().flatten().all(fits) {
            return Err("a word has a digit or a next tree that the code lacks");
        }
        Ok(Self { trees, radix, is_alphabetic })
    }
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
        Self::with_radix(trees, Radix::BINARY)
    }

    pub(crate) fn with_radix(trees: Vec<Vec<Codeword>>, radix: Radix) -> Self {
        Self { trees, radix, is_alphabetic: false }
    }

    pub(crate) fn alphabetic(trees: Vec<Vec<Codeword>>) -> Self {
        Self { is_alphabetic: true, ..Self::new(trees) }
    }

    pub(crate) fn is_alphabetic(&self) -> bool {
        self.is_alphabetic
    }

    /// What follows a master that leads to tree `next` if a longer word is meant, and never starts that
    /// tree's output: so many digits, each in this range.
    pub(crate) fn continuation(&self, next: usize) -> (usize, Range<u8>) {
        match next as u8 {
            next if self.is_alphabetic => (2, next.saturating_sub(1)..next),
            next if self.radix != Radix::BINARY => (1, 0..next),
            _ => (next + 1, 0..1),
        }
    }

    /// What a peek sees so far past the end. It never leads on down from a master.
    pub(crate) fn padding(&self, beyond: usize) -> u8 {
        if self.is_alphabetic { (beyond % 2) as u8 } else { self.radix.get() as u8 - 1 }
    }

    /// The most digits that the decoder looks at past a word, in the trees that this source reaches.
    pub(crate) fn delay(&self, analysis: &Analysis) -> usize {
        let in_use = self.trees.iter().zip(&analysis.shares).filter(|&(_, &share)| share > 0.0);
        let masters = in_use.flat_map(|(words, _)| words).filter(|word| word.next > 0);
        masters.map(|word| self.continuation(word.next).0).max().unwrap_or(0)
    }

    /// A code of one tree. A lone symbol gets the word `0` in place of the empty one.
    pub(crate) fn prefix(words: Vec<Vec<u8>>, radix: Radix) -> Self {
        let codeword = |digits: Vec<u8>| Codeword { digits: if digits.is_empty() { vec![0] } else { digits }, next: 0 };
        Self::with_radix(vec![words.into_iter().map(codeword).collect()], radix)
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
    /// Any padding after the digits must be the greatest digit, or for an alphabetic code `01`.
    ///
    /// # Errors
    /// If the digits run out, or are not this code's.
    pub fn decode(&self, digits: &[u8], count: usize) -> Result<Vec<usize>, CodeError> {
        let decoder = decode::TreeDecoder::new(self);
        let mut cursor = decode::Cursor::default();
        (0..count).map(|_| decoder.next_symbol(digits, &mut cursor, |_| ())).collect()
    }
}
