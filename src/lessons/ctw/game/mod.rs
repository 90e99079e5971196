//! CTW by hand, and a game against it.
//!
//! In `predicting.rs` the viewer does for two bits all that CTW does. In `betting.rs` she types bits, and CTW tries to
//! predict her. `pictures.rs` has what both show.

mod betting;
mod pictures;
mod predicting;
mod quantities;

#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use super::LESSON;
use super::settings::DEPTH;
use crate::lesson::game::{GameKind, LessonGames, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::wording::t;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[
        GameKind { id: "predict", title: "game-ctw-title", start: predicting::start },
        GameKind { id: "bet", title: "game-ctw-bet", start: betting::start },
    ],
    words: game_words!(),
};

fn read_depth_within(inputs: &Inputs, allowed: RangeInclusive<usize>) -> Result<usize, Problem> {
    let depth = inputs.value(&DEPTH).ok().map(|depth| depth as usize).filter(|depth| allowed.contains(depth));
    let text = || t!("game-ctw-error-depth", least = allowed.start(), most = allowed.end());
    depth.ok_or_else(|| Problem { field: DEPTH.name, text: text() })
}
