//! Tunstall's tree by hand. The viewer expands one leaf after another, says when the codewords have run out, and then
//! works out the mean phrase length.
//!
//! `growing.rs` has the turns, and `leaves_diagram.rs` draws the tree so that every leaf can be picked.

mod growing;
mod leaves_diagram;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::{LESSON, WORDS, read_source_and_words};
use crate::coding::parsing::tunstall::inner_nodes;
use crate::lesson::game::{GameKind, LessonGames, Started, check_symbol_count, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::wording::t;
use growing::HandGrowing;

const MOST_SYMBOLS: usize = 5;
/// The most nodes that may be expanded, counting the root. On a phone each takes a row.
const MOST_INNER_NODES: usize = 8;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "expand", title: "game-tunstall-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    let (source, words) = read_source_and_words(inputs)?;
    let symbols = source.len();
    check_symbol_count(inputs, symbols, 2..=MOST_SYMBOLS)?;
    if inner_nodes(symbols, words) > MOST_INNER_NODES {
        let most = (MOST_INNER_NODES + 1) * (symbols - 1);
        return Err(Problem {
            field: WORDS.name,
            text: t!("game-tunstall-error-words", symbols = symbols, most = most),
        });
    }
    Ok(Rc::new(HandGrowing::new(source, words)))
}
