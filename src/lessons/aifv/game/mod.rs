//! AIFV codes by hand. In the first game the viewer encodes and decodes with the lesson's code, which
//! [`CodeWalk`] does for any code. In the `workshop` she builds a code of her own.

mod draft;
mod workshop;

#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::LESSON;
use super::code_of;
use super::job::QUICK_SEARCH_SYMBOLS;
use super::settings::CodeOrigin;
use crate::coding::code::TreeCode;
use crate::lesson::Stall;
use crate::lesson::game::{GameKind, LessonGames, Started, game_words, small_alphabet};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::shared::code_view;
use crate::lesson::shared::code_walk::{CodeWalk, WalkSetting};
use crate::lesson::shared::question::hide_codewords;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::solver::Solver;
use crate::wording::t;

/// For so few symbols, a code of any kind is found without the worker.
const SYMBOLS: RangeInclusive<usize> = 2..=QUICK_SEARCH_SYMBOLS;
/// She encodes at most this much of the message.
const LONGEST_MESSAGE: usize = 6;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[
        GameKind { id: "code", title: "game-aifv-title", start: start_walk },
        GameKind { id: "workshop", title: "game-aifv-workshop", start: workshop::start },
    ],
    words: game_words!(),
};

fn start_walk(inputs: &Inputs) -> Started {
    let alphabet = small_alphabet(inputs, SYMBOLS)?;
    let code = code_of(CodeOrigin::read(inputs)?, inputs, &alphabet.source, &mut Solver::default());
    let code = code.map_err(|stall| match stall {
        Stall::BadInput(problem) | Stall::Ambiguous(problem, _) => problem,
        Stall::Needs(_) => Problem { field: "source", text: t!("error-solver-gave-up") },
    })?;
    let mut message = inputs.message(&alphabet.source)?;
    message.truncate(LONGEST_MESSAGE);
    if message.is_empty() {
        message.extend(0..alphabet.len());
    }
    let mut trees = code_view::trees(&code, &alphabet);
    // She is to find the codewords by walking.
    for tree in &mut trees {
        hide_codewords(tree);
    }
    Ok(Rc::new(CodeWalk::new(WalkSetting {
        trees,
        legend: code_view::node_keys(&code),
        decoded: Transmission::new(inputs, code.clone(), secret_message(&code, &message))?,
        encoded: Transmission::new(inputs, code, message)?,
        alphabet: Rc::new(alphabet),
        conclusion: t!("game-aifv-conclusion"),
    })))
}

/// A message to decode. If T0 has a master, the decoder stops at it once, and once reads on past it.
fn secret_message(code: &TreeCode, encoded: &[usize]) -> Vec<usize> {
    let words = &code.trees()[0];
    let is_below =
        |master: usize, other: usize| other != master && words[other].digits().starts_with(words[master].digits());
    let pairs = (0..words.len()).flat_map(|master| (0..words.len()).map(move |other| (master, other)));
    let [first, last] = [encoded[0], encoded[encoded.len() - 1]];
    match pairs.filter(|&(master, other)| is_below(master, other)).min_by_key(|&(_, other)| words[other].next_tree()) {
        // The order varies, so that it cannot be learnt by heart. After a leaf, `below` is still coded in T0.
        Some((master, below)) if words[first].next_tree() == 0 => vec![first, below, master, last],
        Some((master, below)) => vec![below, master, last, first],
        None => vec![last, (first + 1) % words.len(), first],
    }
}
