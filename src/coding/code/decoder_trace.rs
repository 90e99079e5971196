//! Follows a binary decoder bit by bit, so that its run on a damaged stream can be compared with that on the intact
//! one.
//!
//! The decoder is an [`Automaton`]. Once both runs are in the same state after the same number of bits, they give the
//! same symbols from there on, and the decoder has recovered from the error.

use std::ops::Range;

use super::TreeCode;
use super::synchrony::Automaton;

/// The automaton's state before any bit has arrived.
pub const START_STATE: usize = 0;

/// A symbol on a master is decided only by the next two bits, so these are added after the message.
const PADDING: [u8; 2] = [1, 1];

/// A symbol, and the positions of its codeword in the stream of bits.
#[derive(Clone)]
pub struct PlacedSymbol {
    pub symbol: usize,
    pub positions: Range<usize>,
}

pub struct DecoderTrace {
    /// `states[n]` is the decoder's state after n bits.
    pub states: Vec<usize>,
    /// `output_counts[n]` is the number of symbols that it has output after n bits.
    pub output_counts: Vec<usize>,
    pub output: Vec<PlacedSymbol>,
}

impl DecoderTrace {
    /// `automaton` is the decoder of `code`.
    pub fn new(automaton: &Automaton, code: &TreeCode, bits: &[u8]) -> Self {
        let mut trace = Self { states: vec![START_STATE], output_counts: vec![0], output: Vec::new() };
        // The next codeword belongs to this tree, and starts at this position.
        let mut tree = 0;
        let mut word_start = 0;
        for (position, &bit) in bits.iter().chain(&PADDING).enumerate() {
            let (state, symbols) = &automaton.moves[trace.states[position]][usize::from(bit)];
            for &symbol in symbols {
                let word = &code.trees()[tree][symbol];
                let word_end = word_start + word.digits().len();
                trace.output.push(PlacedSymbol { symbol, positions: word_start..word_end });
                tree = word.next_tree();
                word_start = word_end;
            }
            // The decoder drops bits that lead out of its tree, so only its state tells where it now stands.
            let (state_tree, undecided) = &automaton.states[*state];
            tree = *state_tree;
            word_start = position + 1 - undecided.len();
            trace.states.push(*state);
            trace.output_counts.push(trace.output.len());
        }
        trace
    }

    /// The symbols that the decoder outputs when the bits at these positions arrive.
    pub fn output_during(&self, positions: Range<usize>) -> &[PlacedSymbol] {
        &self.output[self.output_counts[positions.start]..self.output_counts[positions.end]]
    }

    /// The number of bits that were decoded, without the padding.
    fn bit_count(&self) -> usize {
        self.states.len() - 1 - PADDING.len()
    }

    /// For a stream whose bit at position `flipped` is wrong, the number of bits after which the decoder is first in
    /// the same state as it is on the intact stream. Returns `None` if the stream ends before that.
    pub fn recovery(&self, intact: &Self, flipped: usize) -> Option<usize> {
        (flipped + 1..=self.bit_count()).find(|&count| self.states[count] == intact.states[count])
    }

    /// All that a damaged stream decodes to, where the intact one holds `symbols_sent` symbols.
    ///
    /// The padding decides the last symbols. It may also give symbols that were never sent, so only as many are taken
    /// from it as it has to decide when there is no error.
    pub fn final_output(&self, intact: &Self, symbols_sent: usize) -> &[PlacedSymbol] {
        let bits = self.bit_count();
        let decided_by_padding = symbols_sent.saturating_sub(intact.output_counts[bits]);
        let count = self.output_counts[bits] + decided_by_padding;
        &self.output[..count.min(self.output.len())]
    }
}
