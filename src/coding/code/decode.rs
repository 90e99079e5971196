//! The decoder of every [`TreeCode`].
//!
//! It walks down the current tree, one digit at a time. At a leaf it puts out the symbol. At a master the codeword may
//! have ended or may go on, so the decoder *peeks* at the next digits without reading them. If they are the master's
//! [`TreeCode::continuation`], it walks on. Otherwise it puts out the master's symbol, and those digits belong to the
//! next codeword.

use std::ops::Range;

use super::trie::{ROOT, Trie};
use super::{CodeError, TreeCode};

impl TreeCode {
    /// Reads `count` symbols. The count is needed because a last empty codeword leaves no trace.
    /// Any padding after the digits must be the greatest digit, or for an alphabetic code `01`.
    ///
    /// # Errors
    /// If the digits run out, or are not this code's.
    pub fn decode(&self, digits: &[u8], count: usize) -> Result<Vec<usize>, CodeError> {
        let decoder = TreeDecoder::new(self);
        let mut cursor = Cursor::default();
        (0..count).map(|_| decoder.next_symbol(digits, &mut cursor, |_| ())).collect()
    }
}

/// Where the decoder is between two symbols.
#[derive(Debug, Clone, Copy, Default)]
pub struct Cursor {
    pub tree: usize,
    /// Digits read so far.
    pub position: usize,
}

/// One thing that the decoder did. The lessons show each as a step.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecodeEvent {
    /// One digit was read, and its edge followed.
    Read,
    /// At the master of `symbol`, the decoder looked at `length` digits and left them unread. `goes_on` says whether
    /// they lead on to a longer codeword.
    Peek { symbol: usize, length: usize, goes_on: bool },
    /// The decoder put out a symbol.
    Emit { symbol: usize },
}

pub struct TreeDecoder {
    pub tries: Vec<Trie>,
    /// For each tree, the [`TreeCode::continuation`] of a master that leads to it.
    continuations: Vec<(usize, Range<u8>)>,
    /// The two digits that repeat for ever after the end of the input.
    padding: [u8; 2],
}

impl TreeDecoder {
    pub fn new(code: &TreeCode) -> Self {
        Self {
            tries: code.trees.iter().map(|words| Trie::new(words, code.radix)).collect(),
            continuations: (0..code.trees.len()).map(|next| code.continuation(next)).collect(),
            padding: [0, 1].map(|beyond| code.padding(beyond)),
        }
    }

    /// The digit at a position, which may be past the end.
    pub fn digit(&self, digits: &[u8], position: usize) -> u8 {
        digits.get(position).copied().unwrap_or_else(|| self.padding[(position - digits.len()) % 2])
    }

    /// Decodes one symbol and moves the cursor past its codeword. `observe` is told of each step.
    pub fn next_symbol(
        &self,
        digits: &[u8],
        cursor: &mut Cursor,
        observe: impl FnMut(DecodeEvent),
    ) -> Result<usize, CodeError> {
        self.next_symbol_of(|position| digits.get(position).copied(), cursor, observe)
    }

    /// As [`Self::next_symbol`], for digits that are not in a slice. `digit_at` gives `None` past the end of the input.
    pub fn next_symbol_of(
        &self,
        digit_at: impl Fn(usize) -> Option<u8>,
        cursor: &mut Cursor,
        mut observe: impl FnMut(DecodeEvent),
    ) -> Result<usize, CodeError> {
        let trie = &self.tries[cursor.tree];
        let mut index = ROOT;
        loop {
            let node = &trie.nodes[index];
            if let Some(symbol) = node.symbol {
                let mut goes_on = false;
                if node.child_count() > 0 {
                    let (needed, allowed) = &self.continuations[node.next];
                    let unread = (cursor.position..).map_while(&digit_at);
                    let padded = unread.chain(self.padding.into_iter().cycle());
                    let matching = padded.take(*needed).take_while(|digit| allowed.contains(digit)).count();
                    goes_on = matching == *needed;
                    // The peek stops at the first digit that does not match.
                    observe(DecodeEvent::Peek { symbol, length: (*needed).min(matching + 1), goes_on });
                }
                if !goes_on {
                    observe(DecodeEvent::Emit { symbol });
                    cursor.tree = node.next;
                    return Ok(symbol);
                }
            }
            let digit = digit_at(cursor.position).ok_or(CodeError::CutShort)?;
            index = trie.child(index, digit).ok_or(CodeError::NoSuchWord(cursor.position))?;
            cursor.position += 1;
            observe(DecodeEvent::Read);
        }
    }
}
