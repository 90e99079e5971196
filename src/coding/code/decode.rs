//! The one decoder. It walks a tree digit by digit, and peeks where a node is a master.

use super::trie::{ROOT, Trie};
use super::{CodeError, TreeCode};

/// What a peek sees past the end. A 1 never continues below a master.
pub const PADDING: u8 = 1;

#[derive(Debug, Clone, Copy, Default)]
pub struct Cursor {
    pub tree: usize,
    /// Digits read so far.
    pub position: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Event {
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

pub struct Decoder {
    pub tries: Vec<Trie>,
}

impl Decoder {
    pub fn new(code: &TreeCode) -> Self {
        Self { tries: code.trees.iter().map(|words| Trie::new(words, code.radix)).collect() }
    }

    pub fn next_symbol(
        &self,
        digits: &[u8],
        cursor: &mut Cursor,
        mut observe: impl FnMut(Event),
    ) -> Result<usize, CodeError> {
        let trie = &self.tries[cursor.tree];
        let mut index = ROOT;
        loop {
            let node = &trie.nodes[index];
            if let Some(symbol) = node.symbol {
                let mut goes_on = false;
                if node.child_count() > 0 {
                    // Below a master of degree d every word goes on with d + 1 zeros, and no output of T_d does.
                    let needed = node.next + 1;
                    let ahead = (cursor.position..).map(|position| digits.get(position).copied().unwrap_or(PADDING));
                    let zeros = ahead.take(needed).take_while(|&digit| digit == 0).count();
                    goes_on = zeros == needed;
                    observe(Event::Peek { symbol, length: needed.min(zeros + 1), goes_on });
                }
                if !goes_on {
                    observe(Event::Emit { symbol });
                    cursor.tree = node.next;
                    return Ok(symbol);
                }
            }
            let &digit = digits.get(cursor.position).ok_or(CodeError::CutShort)?;
            index = trie.child(index, digit).ok_or(CodeError::NoSuchWord(cursor.position))?;
            cursor.position += 1;
            observe(Event::Read);
        }
    }
}
