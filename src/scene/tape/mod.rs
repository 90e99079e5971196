//! A tape: a row of code digits, with the source symbols above the digits that they were encoded as.
//!
//! The tape scrolls to keep its cursor in view. Its digits are called bits here, though they may have any radix. Most
//! lessons make one with [`Tape::of_message`] or [`Tape::of_bits`].

mod draw;

use std::ops::Range;

use super::drawing::Colour;
use super::extent;
use super::text::Chip;

/// The part of a tape that is near its cursor.
#[derive(Default)]
pub struct Tape {
    /// It is enough to give [`Tape::reach`] groups on each side of the cursor.
    pub groups: Vec<TapeGroup>,
    /// How many groups are left out before `groups`, and how many after them.
    pub left_out: [usize; 2],
    /// The index in `groups` of the group to keep in view.
    pub cursor: usize,
    /// Whether to leave a row for symbols above the bits.
    pub has_symbols: bool,
    pub brace: Option<Brace>,
}

/// Symbols and the bits that belong to them, such as one symbol and its codeword.
pub struct TapeGroup {
    /// One symbol, a phrase of several, or none.
    pub symbols: Vec<TapeSymbol>,
    pub bits: Vec<Bit>,
}

/// A source symbol on a tape.
pub struct TapeSymbol {
    /// Its position in the message, which identifies it from frame to frame.
    pub position: usize,
    pub chip: Chip,
    pub state: TapeState,
}

/// A code digit on a tape.
pub struct Bit {
    /// Its position in the stream, which identifies it from frame to frame. Bits before the start are negative.
    pub position: isize,
    pub digit: u8,
    pub state: TapeState,
}

/// How far the coder has got with a symbol or a bit, which decides how it is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TapeState {
    /// A bit that does not exist yet. It is not drawn, but room is kept for it.
    Absent,
    /// The coder has not reached it yet.
    Ahead,
    /// This step is about it.
    Current,
    /// Like `Current`, for a bit that flies in from the highlighted path of a tree.
    Landing,
    /// A bit on the highlighted path of a tree, or a symbol that has been read but not yet encoded.
    Traced,
    /// It has the second highlight, as when the coder looks ahead at it.
    Flagged,
    /// The coder has finished with it. A symbol with no bits gets λ, the empty word, under it.
    Done,
    /// Like `Done`, but without the λ. It is for codes in which a symbol has no codeword of its own.
    Alone,
}

/// A line under some bits, with a label.
pub struct Brace {
    /// The positions of those bits in the stream. If there are none, nothing is drawn.
    pub positions: Range<isize>,
    pub label: String,
    pub colour: Colour,
}

impl TapeGroup {
    /// A group of one bit and no symbols.
    pub fn bit(position: isize, digit: u8, state: TapeState) -> Self {
        Self { symbols: Vec::new(), bits: vec![Bit { position, digit, state }] }
    }
}

impl Tape {
    /// How many groups a tape needs on each side of its cursor.
    pub fn reach() -> usize {
        extent::reach(48)
    }

    /// A tape with a group for each of the `length` symbols of a message. The coder has reached the first `begun`
    /// symbols, and the cursor is on the last of those. `group` is called with the positions near the cursor.
    pub fn of_message(length: usize, begun: usize, group: impl Fn(usize) -> TapeGroup) -> Self {
        let first = begun.saturating_sub(Self::reach());
        let end = length.min(begun + Self::reach());
        Self {
            groups: (first..end).map(group).collect(),
            left_out: [first, length - end],
            cursor: begun.saturating_sub(first + 1),
            has_symbols: true,
            brace: None,
        }
    }

    /// Gives up the room that is kept for the symbols' absent bits, as it tells how long their codewords are.
    pub fn close_up(&mut self) {
        for group in &mut self.groups {
            let is_absent = |bit: &Bit| bit.state == TapeState::Absent;
            if group.symbols.is_empty() || !group.bits.iter().any(is_absent) {
                continue;
            }
            group.bits.retain(|bit| !is_absent(bit));
            // These two states would put the empty word under a symbol that is left with no bits.
            for symbol in &mut group.symbols {
                symbol.state = match symbol.state {
                    TapeState::Current => TapeState::Traced,
                    TapeState::Done => TapeState::Alone,
                    other => other,
                };
            }
        }
    }

    /// Shows no more of the message than the next symbol, and keeps no room for that symbol's bits.
    pub fn end_at_next_symbol(&mut self) {
        let is_ahead = |group: &TapeGroup| group.symbols.iter().any(|symbol| symbol.state == TapeState::Ahead);
        if let Some(next) = self.groups.iter().position(is_ahead) {
            self.left_out[1] += self.groups.len() - (next + 1);
            self.groups.truncate(next + 1);
        }
        self.close_up();
    }

    /// A tape of bits without symbols, with the cursor at the position `now`. `bit` gives the digit and the state at a
    /// position, and is called with those of `positions` that are near the cursor.
    pub fn of_bits(positions: Range<isize>, now: isize, bit: impl Fn(isize) -> (u8, TapeState)) -> Self {
        let reach = Self::reach() as isize;
        let first = positions.start.max(now - reach);
        let end = positions.end.min(now + reach);
        let group = |position: isize| {
            let (digit, state) = bit(position);
            TapeGroup::bit(position, digit, state)
        };
        let left_out = [first - positions.start, positions.end - end].map(isize::unsigned_abs);
        Self { groups: (first..end).map(group).collect(), left_out, cursor: (now - first) as usize, ..Self::default() }
    }
}
