//! The bits that an arithmetic encoder sends for a message, and the tape that shows them.

use std::ops::Range;
use std::rc::Rc;

use crate::lesson::alphabet::Alphabet;
use crate::scene::drawing::Colour;
use crate::scene::tape::{Bit, Brace, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct EncoderOutput {
    pub message: Rc<[usize]>,
    pub bits: Vec<u8>,
    /// `settled[n]` is the number of bits that have been sent once n symbols are encoded.
    pub settled: Vec<usize>,
}

/// How far the encoder has come at one step.
pub struct EncoderProgress {
    /// How many symbols it has read.
    pub symbols_read: usize,
    /// Whether it is still working on the last of those symbols.
    pub is_within_symbol: bool,
    /// The positions of the bits that this step sends. All earlier bits have been sent, and no later ones.
    pub new_bits: Range<usize>,
}

impl EncoderOutput {
    /// The positions of the flush, which is the bits that are sent after the last symbol.
    pub fn flush(&self) -> Range<usize> {
        self.settled[self.message.len()]..self.bits.len()
    }

    /// The progress before the first symbol is read.
    pub fn at_start() -> EncoderProgress {
        EncoderProgress { symbols_read: 0, is_within_symbol: false, new_bits: 0..0 }
    }

    /// The progress in the step that sends the flush.
    pub fn at_flush(&self) -> EncoderProgress {
        EncoderProgress { symbols_read: self.message.len(), is_within_symbol: false, new_bits: self.flush() }
    }

    /// Each symbol over the bits that were sent while it was being encoded, and the flush after them all.
    pub fn tape(&self, alphabet: &Alphabet, progress: &EncoderProgress) -> Row {
        let EncoderProgress { symbols_read, is_within_symbol, ref new_bits } = *progress;
        let bit = |position: usize| {
            let state = if position < new_bits.start {
                TapeState::Done
            } else if position < new_bits.end {
                TapeState::Current
            } else {
                TapeState::Absent
            };
            Bit { position: position as isize, digit: self.bits[position], state }
        };
        let group = |position: usize| {
            let is_read = position < symbols_read;
            let state = if !is_read {
                TapeState::Ahead
            } else if is_within_symbol && position + 1 == symbols_read {
                TapeState::Traced
            } else {
                TapeState::Alone
            };
            let bits = if is_read { self.settled[position]..self.settled[position + 1] } else { 0..0 };
            let chip = alphabet.chips[self.message[position]].clone();
            TapeGroup { symbols: vec![TapeSymbol { position, chip, state }], bits: bits.map(bit).collect() }
        };
        let mut tape = Tape::of_message(self.message.len(), symbols_read, group);
        let flush = self.flush();
        if new_bits.end > flush.start {
            tape.cursor = tape.groups.len();
            tape.groups.push(TapeGroup { symbols: Vec::new(), bits: flush.clone().map(bit).collect() });
        }
        let positions = flush.start as isize..flush.end as isize;
        tape.brace = Some(Brace { positions, label: t!("arithmetic-tape-flush"), colour: Colour::Flag });
        Row::strip(Panel::tape("tape", String::new(), tape))
    }
}
