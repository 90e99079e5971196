//! Hu and Tucker's algorithm by hand. The viewer merges the pairs of the first tree, reads a level off it, and then
//! joins the neighbours of the ordered tree.
//!
//! `combining.rs` has the first tree, and `joining.rs` the ordered one. In both, a target's id is its node's index in
//! that tree's forest: the symbols come first, and then a node for each merge.

mod combining;
mod joining;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::LESSON;
use crate::lesson::game::{GameKind, LessonGames, Started, game_words, small_alphabet};
use crate::lesson::inputs::Inputs;
use combining::HandCombining;

const MOST_SYMBOLS: usize = 6;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "pair", title: "game-hu-tucker-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    Ok(Rc::new(HandCombining::new(Rc::new(small_alphabet(inputs, 2..=MOST_SYMBOLS)?))))
}
