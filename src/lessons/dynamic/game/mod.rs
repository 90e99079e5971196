//! Vitter's algorithm by hand. The viewer says where a leaf swaps to, and how far a node slides.
//!
//! Most changes to the tree only add 1 to a weight, so the game makes those itself and skips from one swap or slide to
//! the next. `moments.rs` chooses them, and `moving.rs` has the turns. The row of nodes is not drawn, because its
//! blocks would show the answer.

mod moments;
mod moving;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::LESSON;
use super::run::DynamicRun;
use crate::coding::dynamic::UpdateRule;
use crate::coding::dynamic::escape::NewSymbolCode;
use crate::lesson::game::{GameKind, LessonGames, Started, check_symbol_count, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::wording::t;
use moving::HandMoving;

const MOST_SYMBOLS: usize = 6;
/// Only this many symbols of the message are counted.
const LONGEST_MESSAGE: usize = 40;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "swap", title: "game-dynamic-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    let source = inputs.source()?;
    check_symbol_count(inputs, source.len(), 2..=MOST_SYMBOLS)?;
    let mut message = inputs.message(&source)?;
    message.truncate(LONGEST_MESSAGE);
    let moments = moments::choose(source.len(), &message);
    if moments.is_empty() {
        return Err(Problem { field: inputs.message_field(), text: t!("game-dynamic-error-short") });
    }
    let escape = NewSymbolCode::plain(source.len());
    Ok(Rc::new(HandMoving::new(DynamicRun::new(source, message, true, UpdateRule::Vitter, escape), moments)))
}
