//! Each symbol over the bits that went out while it was in hand, and the flush after them.

use std::ops::Range;

use crate::lesson::shared::alphabet::Alphabet;
use crate::scene::drawing::Colour;
use crate::scene::tape::{Bit, Brace, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct Output {
    pub message: std::rc::Rc<[usize]>,
    pub bits: Vec<u8>,
    /// How many bits are out after each number of symbols, from none. The rest are the flush.
    pub settled: Vec<usize>,
}

impl Output {
    pub fn flush(&self) -> Range<usize> {
        self.settled[self.message.len()]..self.bits.len()
    }

    /// `begun` symbols have been taken in, of which the last may still be in hand. The bits in `fresh`
    /// have just gone out, and those after it have not.
    pub fn tape(&self, alphabet: &Alphabet, begun: usize, is_in_hand: bool, fresh: &Range<usize>) -> Row {
        let bit = |position: usize| {
            let state = if position < fresh.start {
                TapeState::Done
            } else if position < fresh.end {
                TapeState::Current
            } else {
                TapeState::Absent
            };
            Bit { position: position as isize, digit: self.bits[position], state }
        };
        let group = |position: usize| {
            let state = match begun.saturating_sub(position) {
                0 => TapeState::Ahead,
                1 if is_in_hand => TapeState::Traced,
                _ => TapeState::Alone,
            };
            let bits = if position < begun { self.settled[position]..self.settled[position + 1] } else { 0..0 };
            let chip = alphabet.chips[self.message[position]].clone();
            TapeGroup { symbols: vec![TapeSymbol { position, chip, state }], bits: bits.map(bit).collect() }
        };
        let mut tape = Tape::of_message(self.message.len(), begun, group);
        let flush = self.flush();
        if fresh.end > flush.start {
            tape.cursor = tape.groups.len();
            tape.groups.push(TapeGroup { symbols: Vec::new(), bits: flush.clone().map(bit).collect() });
        }
        let positions = flush.start as isize..flush.end as isize;
        tape.brace = Some(Brace { positions, label: t!("arithmetic-tape-flush"), colour: Colour::Flag });
        Row::strip(Panel::tape("tape", String::new(), tape))
    }
}
