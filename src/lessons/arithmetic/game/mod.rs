//! Arithmetic coding by hand, in exact intervals. For each of the first few symbols the viewer types the two ends of
//! the new interval, in `narrowing.rs`. She then picks the binary interval that is their code, in `naming.rs`, from
//! those that `cells_diagram.rs` draws.

mod cells_diagram;
mod naming;
mod narrowing;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::exact::encode_only;
use super::{EXACT_VIEW, LESSON, VIEW};
use crate::lesson::game::{GameKind, LessonGames, Started, check_symbol_count, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::wording::t;
use narrowing::HandNarrowing;

const MOST_SYMBOLS: usize = 6;
/// How many symbols of the message she encodes, at most.
const MESSAGE_LENGTH: usize = 3;
/// A typed number keeps six places, which must be enough to tell the ends of an interval apart.
const LEAST_WIDTH: f64 = 1e-4;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "narrow", title: "game-arithmetic-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    if inputs.value(&VIEW)? != EXACT_VIEW {
        return Err(Problem { field: VIEW.name, text: t!("game-arithmetic-error-view") });
    }
    let source = inputs.source()?;
    check_symbol_count(inputs, source.len(), 2..=MOST_SYMBOLS)?;
    let mut message = Vec::new();
    let mut width = 1.0;
    for symbol in inputs.message(&source)?.into_iter().take(MESSAGE_LENGTH) {
        width *= source.probabilities()[symbol];
        if width < LEAST_WIDTH {
            break;
        }
        message.push(symbol);
    }
    if message.is_empty() {
        let text = t!("game-arithmetic-error-message", least = LEAST_WIDTH);
        return Err(Problem { field: inputs.message_field(), text });
    }
    Ok(Rc::new(HandNarrowing::new(encode_only(source, message))))
}
