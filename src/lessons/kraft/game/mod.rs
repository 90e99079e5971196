//! Deciding by hand whether a code can be decoded. The viewer adds up Kraft's sum, finds the dangling suffixes, and
//! names the code's class.
//!
//! The test's result does not depend on the order of its comparisons, so she may make them in any order. `board.rs`
//! holds the suffixes that she has found, and `testing.rs` has the turns.

mod board;
mod testing;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::{CODE, LESSON, problem_for, run_of};
use crate::coding::decodability::{SuffixTest, WordList};
use crate::lesson::game::{GameKind, LessonGames, Started, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::wording::t;
use board::SuffixBoard;
use testing::HandTesting;

const MOST_WORDS: usize = 6;
const LONGEST_WORD: usize = 6;
const MOST_SUFFIXES: usize = 8;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "suffixes", title: "game-kraft-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    let radix = inputs.radix()?;
    let code = WordList::parse(&inputs.text(CODE.name), radix).map_err(|error| problem_for(&error, radix.get()))?;
    if !(2..=MOST_WORDS).contains(&code.words.len()) || code.words.iter().any(|word| word.len() > LONGEST_WORD) {
        let text = t!("game-kraft-error-large", words = MOST_WORDS, digits = LONGEST_WORD);
        return Err(Problem { field: CODE.name, text });
    }
    let board = SuffixBoard::new(&code.words);
    if board.most_suffixes() > MOST_SUFFIXES {
        return Err(Problem { field: CODE.name, text: t!("game-kraft-error-suffixes", most = MOST_SUFFIXES) });
    }
    let test = Rc::new(SuffixTest::new(&code.words));
    Ok(Rc::new(HandTesting::new(run_of(code, test)?, board)))
}
