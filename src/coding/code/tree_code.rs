//! The type that holds a code, and its encoder.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::codeword::Codeword;
use super::error::CodeError;
use super::mode::Mode;
use super::radix::Radix;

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
#[serde(try_from = "UncheckedCode")]
pub struct TreeCode {
    /// At least one tree, each with a codeword for every symbol.
    pub(super) trees: Vec<Vec<Codeword>>,
    pub(super) radix: Radix,
    /// Whether T2 is the tree that never starts with 11, as in an alphabetic AIFV code.
    is_alphabetic: bool,
    /// The mode of each tree.
    modes: Vec<Mode>,
    /// Whether a stream ends with a start of its last mode. A prefix or AIFV code needs no such ending, because its
    /// [padding](Self::padding) is in all of its modes.
    has_ending: bool,
}

/// The most trees of a serialised code that does not give its modes. Each tree's mode is longer than the last one's.
const MOST_TREES_WITHOUT_MODES: usize = 64;

/// A code as serde reads it. The coders use a codeword's digits and next tree as indices, so those must be checked
/// before it becomes a [`TreeCode`].
#[derive(Deserialize)]
struct UncheckedCode {
    trees: Vec<Vec<Codeword>>,
    radix: Radix,
    is_alphabetic: bool,
    /// Where this is missing, the code is a prefix or AIFV code, whose modes follow from the trees' numbers.
    #[serde(default)]
    modes: Vec<Mode>,
    #[serde(default)]
    has_ending: bool,
}

impl TryFrom<UncheckedCode> for TreeCode {
    type Error = &'static str;

    fn try_from(code: UncheckedCode) -> Result<Self, Self::Error> {
        let UncheckedCode { trees, radix, is_alphabetic, modes, has_ending } = code;
        let symbols = trees.first().map_or(0, Vec::len);
        if symbols == 0 || trees.iter().any(|words| words.len() != symbols) {
            return Err("a code needs a tree, and in each tree a word for every symbol");
        }
        let is_in_radix = |digits: &Vec<u8>| digits.iter().all(|&digit| usize::from(digit) < radix.get());
        if !trees.iter().flatten().all(|word| word.next < trees.len() && is_in_radix(&word.digits)) {
            return Err("a word has a digit or a next tree that the code lacks");
        }
        if modes.is_empty() && !has_ending && trees.len() <= MOST_TREES_WITHOUT_MODES {
            return Ok(Self::of_aifv_family(trees, radix, is_alphabetic));
        }
        if modes.len() != trees.len() {
            return Err("a code needs a mode for every tree");
        }
        if !modes.iter().all(|mode| !mode.starts().is_empty() && mode.starts().iter().all(is_in_radix)) {
            return Err("a mode is empty, or has a digit that the code lacks");
        }
        Ok(Self { trees, radix, is_alphabetic, modes, has_ending })
    }
}

impl TreeCode {
    /// A binary prefix or AIFV code.
    pub(crate) fn new(trees: Vec<Vec<Codeword>>) -> Self {
        Self::with_radix(trees, Radix::BINARY)
    }

    pub(crate) fn with_radix(trees: Vec<Vec<Codeword>>, radix: Radix) -> Self {
        Self::of_aifv_family(trees, radix, false)
    }

    pub(crate) fn alphabetic(trees: Vec<Vec<Codeword>>) -> Self {
        Self::of_aifv_family(trees, Radix::BINARY, true)
    }

    /// A binary code with any modes.
    pub(crate) fn with_modes(trees: Vec<Vec<Codeword>>, modes: Vec<Mode>) -> Self {
        Self { trees, radix: Radix::BINARY, is_alphabetic: false, modes, has_ending: true }
    }

    /// T0 may start in any way, and each other tree in any way but its [`Self::continuation`].
    fn of_aifv_family(trees: Vec<Vec<Codeword>>, radix: Radix, is_alphabetic: bool) -> Self {
        let mut code = Self { trees, radix, is_alphabetic, modes: vec![Mode::everything()], has_ending: false };
        for tree in 1..code.trees.len() {
            let (length, barred) = code.continuation(tree);
            code.modes.push(Mode::barring(length, &barred, radix));
        }
        code
    }

    pub(crate) fn is_alphabetic(&self) -> bool {
        self.is_alphabetic
    }

    /// What comes after an AIFV master's codeword when a longer codeword is meant: a number of digits, each of which
    /// lies in the range. The master leads to tree `next`, whose output never starts in that way.
    pub(crate) fn continuation(&self, next: usize) -> (usize, Range<u8>) {
        let degree = next as u8;
        if self.is_alphabetic {
            // T1 never starts with 00, and T2 never starts with 11.
            (2, degree.saturating_sub(1)..degree)
        } else if self.radix == Radix::BINARY {
            (next + 1, 0..1)
        } else {
            (1, 0..degree)
        }
    }

    /// The digit that the decoder sees when it looks `beyond` digits past the end of its input. The padding is never a
    /// [`Self::continuation`], so a message can end on a master.
    pub(crate) fn padding(&self, beyond: usize) -> u8 {
        if self.is_alphabetic { (beyond % 2) as u8 } else { self.radix.get() as u8 - 1 }
    }

    /// A code of one tree. A lone symbol gets the word `0` in place of the empty one.
    pub(crate) fn prefix(words: Vec<Vec<u8>>, radix: Radix) -> Self {
        let codeword = |digits: Vec<u8>| Codeword { digits: if digits.is_empty() { vec![0] } else { digits }, next: 0 };
        Self::with_radix(vec![words.into_iter().map(codeword).collect()], radix)
    }

    /// The length of each symbol's codeword in the first tree.
    pub(crate) fn word_lengths(&self) -> Vec<usize> {
        self.trees[0].iter().map(|word| word.digits.len()).collect()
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

    /// The mode of each tree.
    #[must_use]
    pub fn modes(&self) -> &[Mode] {
        &self.modes
    }

    /// What is sent after the last codeword, which leads to tree `last`, so that the decoder has bits to look ahead at.
    pub(crate) fn ending(&self, last: usize) -> &[u8] {
        if self.has_ending { self.modes[last].shortest_start() } else { &[] }
    }

    /// The digits for a message, without padding. For a code from [`delay`](crate::delay), they end with the shortest
    /// of the last mode's [starts](Mode::starts), which the decoder needs to tell the last symbols.
    ///
    /// # Errors
    /// If the message holds an index past the source's last symbol.
    pub fn encode(&self, message: &[usize]) -> Result<Vec<u8>, CodeError> {
        let mut digits = Vec::new();
        let mut last = 0;
        self.encode_observed(message, |_, word| {
            digits.extend(&word.digits);
            last = word.next;
        })?;
        digits.extend(self.ending(last));
        Ok(digits)
    }

    /// Calls `observe` for each symbol of the message, with the tree that codes it and its codeword.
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
}
