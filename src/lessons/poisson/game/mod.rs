//! The exact merge by hand. The viewer picks the two lightest nodes, and types what their parent weighs, until one node
//! is left.
//!
//! The views `channel` and `search` are about the same optimal code, so they have this game too. `bounds` has no source
//! of its own to merge. `merging.rs` has the turns.

mod merging;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::LESSON;
use super::code_pair::CodePair;
use super::settings::{ARRIVAL_RATE, PoissonView, VIEW, read_channel};
use crate::lesson::game::{GameKind, LessonGames, Started, check_symbol_count, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::wording::t;
use merging::HandExactMerge;

const MOST_SYMBOLS: usize = 7;
/// The greatest λ/R. Past it, the weights soon shrink to less than the tolerance of a typed number.
const GREATEST_LOAD: f64 = 2.0;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "merge", title: "game-poisson-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    if matches!(PoissonView::read(inputs)?, PoissonView::Bounds) {
        return Err(Problem { field: VIEW.name, text: t!("game-poisson-error-view") });
    }
    let channel = read_channel(inputs)?;
    if channel.load() > GREATEST_LOAD {
        return Err(Problem { field: ARRIVAL_RATE.name, text: t!("game-poisson-error-load", most = GREATEST_LOAD) });
    }
    let source = inputs.source()?;
    check_symbol_count(inputs, source.len(), 2..=MOST_SYMBOLS)?;
    Ok(Rc::new(HandExactMerge::new(CodePair::new(source, channel))))
}
