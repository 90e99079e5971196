//! Huffman's construction by hand. The viewer merges whichever nodes she likes, and then codes with her own tree.
//!
//! No merge is refused, because it teaches more to see what a bad one costs. `merging.rs` has the merges, and
//! `comparison.rs` holds her finished tree against Huffman's.

mod comparison;
mod merging;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::LESSON;
use super::blocks::BlockCoding;
use crate::coding::code::Radix;
use crate::coding::prefix::labels::BranchLabels;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{GameKind, LessonGames, Started, check_symbol_count, game_words};
use crate::lesson::inputs::{Inputs, Problem, RADIX};
use crate::wording::t;
use merging::HandMerging;

const MOST_SYMBOLS: usize = 8;
const GREATEST_RADIX: usize = 4;
/// How many symbols she encodes, and how many she decodes.
const MESSAGE_LENGTH: usize = 3;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "merge", title: "game-huffman-title", start }],
    words: game_words!(),
};

/// What stays the same throughout the game.
struct HuffmanTask {
    inputs: Inputs,
    alphabet: Rc<Alphabet>,
    radix: Radix,
    labels: BranchLabels,
    /// The message to encode, which has [`MESSAGE_LENGTH`] symbols.
    message: Vec<usize>,
}

fn start(inputs: &Inputs) -> Started {
    let mut source = inputs.source()?;
    let radix = inputs.radix()?;
    if radix.get() > GREATEST_RADIX {
        return Err(Problem { field: RADIX.name, text: t!("game-huffman-error-radix", most = GREATEST_RADIX) });
    }
    // A message that does not fit the source must not keep her from building its tree.
    let mut message = inputs.message(&source).unwrap_or_default();
    if let Some(blocks) = BlockCoding::read(inputs, &source, radix, 0)? {
        message = source.in_blocks(&message, blocks.block_length);
        source = source.extension(blocks.block_length);
    }
    check_symbol_count(inputs, source.len(), 2..=MOST_SYMBOLS)?;
    let message = first_different(message, source.len());
    let alphabet = Rc::new(Alphabet::new(source));
    let task = HuffmanTask { inputs: inputs.clone(), alphabet, radix, labels: inputs.labels()?, message };
    Ok(Rc::new(HandMerging::new(Rc::new(task))))
}

/// The first symbols of the message that differ, as one path walked three times teaches nothing. The source's other
/// symbols fill up a message that has too few.
fn first_different(message: Vec<usize>, symbols: usize) -> Vec<usize> {
    let mut different = Vec::new();
    for symbol in message.into_iter().chain(0..symbols) {
        if !different.contains(&symbol) {
            different.push(symbol);
        }
    }
    different.into_iter().cycle().take(MESSAGE_LENGTH).collect()
}
