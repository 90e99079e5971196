//! A binary decoder as an automaton, and strings that bring it into step whatever state it is in.

use std::collections::{HashMap, VecDeque};

use serde::{Deserialize, Serialize};

use super::decode::{Cursor, DecodeEvent, TreeDecoder};
use super::{CodeError, TreeCode};

/// Sets of states to try for a shortest string, before making do with any.
const MOST_SETS: usize = 20_000;

/// A state is a tree, and the bits that have arrived in it and are not yet decided. State 0 is the start.
#[derive(Debug, Serialize, Deserialize)]
pub struct Automaton {
    pub states: Vec<(usize, Vec<u8>)>,
    /// For each state and bit: the next state, and the symbols that come out.
    pub moves: Vec<[(usize, Vec<usize>); 2]>,
    pub synchroniser: Option<Synchroniser>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Synchroniser {
    pub bits: Vec<u8>,
    pub is_shortest: bool,
}

/// Decodes all that `bits` decide, and leaves the rest in them.
fn settle(decoder: &TreeDecoder, tree: &mut usize, bits: &mut Vec<u8>) -> Vec<usize> {
    let mut symbols = Vec::new();
    loop {
        let (mut cursor, mut read, mut is_waiting) = (Cursor { tree: *tree, position: 0 }, 0, false);
        let outcome = decoder.next_symbol(bits, &mut cursor, |event| match event {
            DecodeEvent::Read => read += 1,
            DecodeEvent::Peek { length, .. } => is_waiting |= read + length > bits.len(),
            DecodeEvent::Emit { .. } => {}
        });
        match outcome {
            Ok(symbol) if !is_waiting => {
                symbols.push(symbol);
                *tree = cursor.tree;
                bits.drain(..cursor.position);
            }
            Ok(_) | Err(CodeError::CutShort) => return symbols,
            // Bits that lead out of the tree are dropped, and decoding starts afresh.
            Err(_) => (*tree, *bits) = (0, Vec::new()),
        }
    }
}

impl Automaton {
    /// The code has at least two symbols.
    pub fn new(code: &TreeCode) -> Self {
        let decoder = TreeDecoder::new(code);
        let mut automaton = Self { states: vec![(0, Vec::new())], moves: Vec::new(), synchroniser: None };
        let mut indices = HashMap::from([(automaton.states[0].clone(), 0)]);
        while let Some(state) = automaton.states.get(automaton.moves.len()).cloned() {
            let moves = [0, 1].map(|bit| {
                let (mut tree, mut bits) = state.clone();
                bits.push(bit);
                let symbols = settle(&decoder, &mut tree, &mut bits);
                let next = *indices.entry((tree, bits)).or_insert_with_key(|state| {
                    automaton.states.push(state.clone());
                    automaton.states.len() - 1
                });
                (next, symbols)
            });
            automaton.moves.push(moves);
        }
        automaton.synchroniser = automaton.synchronise();
        automaton
    }

    pub fn all_states(&self) -> Vec<usize> {
        (0..self.states.len()).collect()
    }

    /// Where a set of states goes on one bit, in order and without repeats.
    pub fn image(&self, states: &[usize], bit: u8) -> Vec<usize> {
        let mut image: Vec<usize> = states.iter().map(|&state| self.moves[state][usize::from(bit)].0).collect();
        image.sort_unstable();
        image.dedup();
        image
    }

    /// A shortest string that takes these states to one, by breadth-first search over at most `budget` sets.
    fn merge(&self, states: Vec<usize>, budget: usize) -> Option<Vec<u8>> {
        let mut seen = std::collections::HashSet::from([states.clone()]);
        let mut queue = VecDeque::from([(states, Vec::new())]);
        while let Some((states, bits)) = queue.pop_front().filter(|_| seen.len() <= budget) {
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

    /// There is a string just if every two states can be merged, and merging them pair by pair finds one.
    fn synchronise(&self) -> Option<Synchroniser> {
        let (mut states, mut bits) = (self.all_states(), Vec::new());
        while states.len() > 1 {
            for bit in self.merge(states[..2].to_vec(), usize::MAX)? {
                states = self.image(&states, bit);
                bits.push(bit);
            }
        }
        let shortest = self.merge(self.all_states(), MOST_SETS);
        Some(Synchroniser { is_shortest: shortest.is_some(), bits: shortest.unwrap_or(bits) })
    }
}
