//! The one decoder. It walks a tree digit by digit, and peeks where a node is a master.

use std::ops::Range;

use super::trie::{ROOT, Trie};
use super::{CodeError, TreeCode};

#[derive(Debug, Clone, Copy, Default)]
pub struct Cursor {
    pub tree: usize,
    /// Digits read so far.
    pub position: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecodeEvent {
    /// One digit was read, and its edge followed.
    Read,
    /// At the master of `symbol`, `length` digits were looked at and left unread.
    Peek {
        symbol: usize,
        length: usize,
        goes_on: bool,
    },
    Emit {
        symbol: usize,
    },
}

pub struct TreeDecoder {
    pub tries: Vec<Trie>,
    /// For each tree, its [`TreeCode::continuation`].
    ways_down: Vec<(usize, Range<u8>)>,
    padding: [u8; 2],
}

impl TreeDecoder {
    pub fn new(code: &TreeCode) -> Self {
        Self {
            tries: code.trees.iter().map(|words| Trie::new(words, code.radix)).collect(),
            ways_down: (0..code.trees.len()).map(|next| code.continuation(next)).collect(),
            padding: [0, 1].map(|beyond| code.padding(beyond)),
        }
    }

    /// The digit at a position, which may be past the end.
    pub fn digit(&self, digits: &[u8], position: usize) -> u8 {
        digits.get(position).copied().unwrap_or_else(|| self.padding[(position - digits.len()) % 2])
    }

    pub fn next_symbol(
        &self,
        digits: &[u8],
        cursor: &mut Cursor,
        observe: impl FnMut(DecodeEvent),
    ) -> Result<usize, CodeError> {
        self.next_symbol_of(|position| digits.get(position).copied(), cursor, observe)
    }

    /// `digit_at` gives `None` past the end.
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
                    let (needed, way_down) = &self.ways_down[node.next];
                    let given = (cursor.position..).map_while(&digit_at);
                    let ahead = given.chain(self.padding.into_iter().cycle());
                    let matching = ahead.take(*needed).take_while(|digit| way_down.contains(digit)).count();
                    goes_on = matching == *needed;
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
