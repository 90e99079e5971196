//! Synchronising strings, which bring a binary decoder back into step after an error.
//!
//! One flipped bit can make the decoder cut the later codewords in the wrong places. But all that it remembers is its
//! tree and the bits that it has not yet decided, so it is a finite automaton. A *synchronising string* takes every
//! state of that automaton to one and the same state. Wherever such a string arrives intact, the decoder is right again
//! from there on. Not every code has one: with the codewords 00, 01, 10 and 11, a decoder that is one bit out stays one
//! bit out.
//!
//! To find one, follow the set of all the states that the decoder might be in. A bit maps that set to another, which is
//! never larger. A breadth-first search for a set of one state gives a shortest string.
//!
//! See Ferguson and Rabinowitz (1984), *Self-synchronizing Huffman codes*.

use std::collections::{HashMap, HashSet, VecDeque};

use serde::{Deserialize, Serialize};

use super::decode::{Cursor, DecodeEvent, TreeDecoder};
use super::{CodeError, TreeCode};

/// The search for a shortest string gives up after this many sets of states, and a longer string is used.
const MOST_SETS: usize = 20_000;

/// The decoder of a binary code as a finite automaton. It starts in state 0.
#[derive(Debug, Serialize, Deserialize)]
pub struct Automaton {
    /// Each state is a tree, and the bits that have arrived in that tree and are not yet decided.
    pub states: Vec<(usize, Vec<u8>)>,
    /// For each state and bit: the next state, and the symbols that come out.
    pub moves: Vec<[(usize, Vec<usize>); 2]>,
    /// `None` if the code has no synchronising string.
    pub synchroniser: Option<Synchroniser>,
}

/// A synchronising string.
#[derive(Debug, Serialize, Deserialize)]
pub struct Synchroniser {
    pub bits: Vec<u8>,
    /// Whether it is known that no shorter one exists.
    pub is_shortest: bool,
}

/// Returns all the symbols that `bits` decide, and updates `tree`. The bits that are still undecided stay in `bits`.
fn decode_decided(decoder: &TreeDecoder, tree: &mut usize, bits: &mut Vec<u8>) -> Vec<usize> {
    let mut symbols = Vec::new();
    loop {
        let mut cursor = Cursor { tree: *tree, position: 0 };
        let mut read = 0;
        let mut has_peeked_past_end = false;
        let outcome = decoder.next_symbol(bits, &mut cursor, |event| match event {
            DecodeEvent::Read => read += 1,
            DecodeEvent::Peek { length, .. } => has_peeked_past_end |= read + length > bits.len(),
            DecodeEvent::Emit { .. } => {}
        });
        match outcome {
            Ok(symbol) if !has_peeked_past_end => {
                symbols.push(symbol);
                *tree = cursor.tree;
                bits.drain(..cursor.position);
            }
            // The next symbol depends on bits that have not arrived.
            Ok(_) | Err(CodeError::CutShort) => return symbols,
            // Bits that lead out of the tree are dropped, and decoding starts again in T0.
            Err(_) => {
                *tree = 0;
                bits.clear();
            }
        }
    }
}

impl Automaton {
    /// Finds every state that the decoder can reach. The code must have at least two symbols.
    pub fn new(code: &TreeCode) -> Self {
        let decoder = TreeDecoder::new(code);
        let mut automaton = Self { states: vec![(0, Vec::new())], moves: Vec::new(), synchroniser: None };
        let mut indices = HashMap::from([(automaton.states[0].clone(), 0)]);
        while let Some(state) = automaton.states.get(automaton.moves.len()).cloned() {
            let moves = [0, 1].map(|bit| {
                let (mut tree, mut bits) = state.clone();
                bits.push(bit);
                let symbols = decode_decided(&decoder, &mut tree, &mut bits);
                let next = *indices.entry((tree, bits)).or_insert_with_key(|state| {
                    automaton.states.push(state.clone());
                    automaton.states.len() - 1
                });
                (next, symbols)
            });
            automaton.moves.push(moves);
        }
        automaton.synchroniser = automaton.find_synchroniser();
        automaton
    }

    pub fn all_states(&self) -> Vec<usize> {
        (0..self.states.len()).collect()
    }

    /// The states that `states` go to on one bit, sorted and without repeats.
    pub fn image(&self, states: &[usize], bit: u8) -> Vec<usize> {
        let mut image: Vec<usize> = states.iter().map(|&state| self.moves[state][usize::from(bit)].0).collect();
        image.sort_unstable();
        image.dedup();
        image
    }

    /// A shortest string that takes all of `states` to one state. `None` if there is none, or if the breadth-first
    /// search sees more than `budget` sets.
    fn shortest_merging_string(&self, states: Vec<usize>, budget: usize) -> Option<Vec<u8>> {
        let mut seen = HashSet::from([states.clone()]);
        let mut queue = VecDeque::from([(states, Vec::new())]);
        while seen.len() <= budget
            && let Some((states, bits)) = queue.pop_front()
        {
            if states.len() == 1 {
                return Some(bits);
            }
            for bit in [0, 1] {
                let image = self.image(&states, bit);
                if seen.insert(image.clone()) {
                    queue.push_back((image, [&bits[..], &[bit]].concat()));
                }
            }
        }
        None
    }

    /// A synchronising string exists exactly when every two states can be merged. Merging them pair by pair decides
    /// that quickly, and gives a string to fall back on if the search for a shortest one gives up.
    fn find_synchroniser(&self) -> Option<Synchroniser> {
        let mut states = self.all_states();
        let mut bits = Vec::new();
        while states.len() > 1 {
            for bit in self.shortest_merging_string(states[..2].to_vec(), usize::MAX)? {
                states = self.image(&states, bit);
                bits.push(bit);
            }
        }
        let shortest = self.shortest_merging_string(self.all_states(), MOST_SETS);
        Some(Synchroniser { is_shortest: shortest.is_some(), bits: shortest.unwrap_or(bits) })
    }
}
