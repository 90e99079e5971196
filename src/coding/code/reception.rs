//! Follows a binary decoder bit by bit, so that its run on a damaged stream can be compared with that on the intact one.
//!
//! The decoder is an [`Automaton`]. Once both runs are in the same state after the same number of bits, they give the
//! same symbols from there on, and the decoder has recovered from the error.

use std::ops::{Range, RangeInclusive};

use super::TreeCode;
use super::synchrony::Automaton;

/// These bits follow the stream. They decide a last symbol that sits on a master node.
const PADDING: [u8; 2] = [1, 1];

pub struct Reception {
    /// The decoder after each number of bits, from none to all of them and the padding.
    pub progress: Vec<DecoderProgress>,
    /// Each decoded symbol, with the positions of its codeword's bits.
    pub output: Vec<(usize, Range<usize>)>,
}

pub struct DecoderProgress {
    pub state: usize,
    /// How many symbols the decoder has put out.
    pub symbols: usize,
}

impl Reception {
    /// `automaton` is that of `code`.
    pub fn new(automaton: &Automaton, code: &TreeCode, bits: &[u8]) -> Self {
        let mut progress = vec![DecoderProgress { state: 0, symbols: 0 }];
        let mut output = Vec::new();
        for (position, &bit) in bits.iter().chain(&PADDING).enumerate() {
            let state = progress[position].state;
            let (first_tree, undecided_bits) = &automaton.states[state];
            let (next_state, symbols) = &automaton.moves[state][usize::from(bit)];
            let mut tree = *first_tree;
            let mut start = position - undecided_bits.len();
            for &symbol in symbols {
                let word = &code.trees()[tree][symbol];
                let end = start + word.digits().len();
                output.push((symbol, start..end));
                tree = word.next_tree();
                start = end;
            }
            progress.push(DecoderProgress { state: *next_state, symbols: output.len() });
        }
        Self { progress, output }
    }

    /// The least of `bit_counts` after which this run and the other are in the same state.
    pub fn first_agreement(&self, other: &Self, mut bit_counts: RangeInclusive<usize>) -> Option<usize> {
        bit_counts.find(|&count| self.progress[count].state == other.progress[count].state)
    }
}
