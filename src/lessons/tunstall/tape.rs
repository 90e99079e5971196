//! The tape, which shows each phrase of the message over its codeword.
//!
//! A message can be very long, so a tape holds only the groups that could be in view, and counts the others.

use std::ops::Range;

use super::dictionary::{Dictionary, ParserState};
use super::run::TunstallRun;
use crate::scene::extent;
use crate::scene::tape::{Bit, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::text::Chip;

/// Of a phrase with more symbols than this, the tape shows the end and counts the rest.
const MOST_SYMBOLS: usize = 9;

/// The message before any of it has been read.
pub fn before_parsing(run: &TunstallRun) -> Tape {
    let end = run.message.len().min(Tape::reach());
    let groups = (0..end).map(|position| unsent_group(run, position..position + 1, TapeState::Ahead)).collect();
    Tape { groups, left_out: [0, run.message.len() - end], cursor: 0, has_symbols: true, brace: None }
}

/// The phrases that have been sent, the phrase that is being read, and the symbols that are still to come.
pub fn while_parsing(run: &TunstallRun, dictionary: &Dictionary, state: &ParserState) -> Tape {
    let first_phrase = state.phrase_index.saturating_sub(Tape::reach());
    let mut groups: Vec<TapeGroup> =
        (first_phrase..state.phrase_index).map(|index| sent_group(run, dictionary, index, false)).collect();

    let cursor = groups.len();
    let first_unread = state.position + 1;
    if state.ends_phrase() {
        groups.push(sent_group(run, dictionary, state.phrase_index, true));
    } else {
        groups.push(unsent_group(run, state.phrase.places.start..first_unread, TapeState::Traced));
    }

    // To stop at an inner node, the parser had to look at the next symbol.
    let has_looked_ahead = state.ends_phrase() && state.next_tree() > 0;
    let end = run.message.len().min(first_unread + Tape::reach());
    for position in first_unread..end {
        let look = if has_looked_ahead && position == first_unread { TapeState::Flagged } else { TapeState::Ahead };
        groups.push(unsent_group(run, position..position + 1, look));
    }
    Tape { groups, left_out: [first_phrase, run.message.len() - end], cursor, has_symbols: true, brace: None }
}

/// The whole message as this code has sent it, seen from its start.
pub fn after_parsing(run: &TunstallRun, dictionary: &Dictionary) -> Tape {
    let phrase_count = dictionary.phrases.len();
    let end = phrase_count.min(Tape::reach());
    let groups = (0..end).map(|index| sent_group(run, dictionary, index, false)).collect();
    Tape { groups, left_out: [0, phrase_count - end], has_symbols: true, ..Tape::default() }
}

/// A phrase over its codeword. `is_new` says that it is sent in this very step.
fn sent_group(run: &TunstallRun, dictionary: &Dictionary, phrase_index: usize, is_new: bool) -> TapeGroup {
    let phrase = &dictionary.phrases[phrase_index];
    let symbol_state = if is_new { TapeState::Current } else { TapeState::Done };
    let bit_state = if is_new { TapeState::Landing } else { TapeState::Done };
    let codeword = run.codeword(&dictionary.code.trees[phrase.tree], phrase.node);
    let first_bit = (phrase_index * run.codeword_length()) as isize;
    let bits = (first_bit..).zip(codeword).map(|(position, digit)| Bit { position, digit, state: bit_state });
    TapeGroup { symbols: headings(run, phrase.places.clone(), symbol_state), bits: bits.collect() }
}

/// Symbols that have no codeword under them yet.
fn unsent_group(run: &TunstallRun, positions: Range<usize>, state: TapeState) -> TapeGroup {
    TapeGroup { symbols: headings(run, positions, state), bits: Vec::new() }
}

/// The symbols at these positions of the message. If they are too many, the first heading stands for several.
fn headings(run: &TunstallRun, positions: Range<usize>, state: TapeState) -> Vec<TapeSymbol> {
    let hidden = positions.len().saturating_sub(extent::reach(MOST_SYMBOLS));
    let heading =
        |position: usize| TapeSymbol { position, chip: run.alphabet.chips[run.message[position]].clone(), state };
    let mut headings: Vec<TapeSymbol> = positions.skip(hidden).map(heading).collect();
    if hidden > 0 {
        headings[0].chip = Chip::new(headings[0].chip.symbol, &format!("+{}", hidden + 1));
    }
    headings
}
