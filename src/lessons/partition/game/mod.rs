//! The A* search by hand, and a game in which the viewer lays out a partition with no search at all.
//!
//! Both are on the state [0, 4). The search always uses the simple heuristic, as the stronger one takes a table that
//! nobody would work out by hand.
//!
//! | file | job |
//! | --- | --- |
//! | `searching.rs` | The order of the search's turns |
//! | `judging.rs` | What each of those turns asks, and the verdict on its move |
//! | `pictures.rs` | OPEN, and the bar with its candidates |
//! | `position.rs` | Joins those three into a game |
//! | `laying_out.rs` | The free partition |

mod judging;
mod laying_out;
mod pictures;
mod position;
mod searching;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::LESSON;
use super::price::read_price;
use crate::coding::partition::candidate::{Candidate, WaitingState};
use crate::coding::partition::search::{Heuristic, PartitionSearch, SearchSettings};
use crate::coding::source::Ranked;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{GameKind, LessonGames, game_words, small_alphabet};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::mention;
use crate::lesson::number::decimals;
use crate::wording::t;

const STATE: WaitingState = WaitingState::Whole;
const MOST_SYMBOLS: usize = 5;
/// A search of this many expansions takes a few milliseconds.
const BUDGET: usize = 3000;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[
        GameKind { id: "search", title: "game-partition-title", start: position::start },
        GameKind { id: "layout", title: "game-partition-layout", start: laying_out::start },
    ],
    words: game_words!(),
};

/// What stays the same throughout either game. A *rank* is a symbol's place from the likeliest down.
struct PartitionTask {
    alphabet: Alphabet,
    ranked: Ranked,
    settings: SearchSettings,
    /// The partition that the search finds, by rank, and how many expansions that takes.
    best: Vec<Candidate>,
    expansions: usize,
}

impl PartitionTask {
    fn read(inputs: &Inputs) -> Result<Rc<Self>, Problem> {
        let alphabet = small_alphabet(inputs, 2..=MOST_SYMBOLS)?;
        let ranked = alphabet.source.ranked();
        let settings = SearchSettings { price: read_price(inputs)?, heuristic: Heuristic::Thesis, budget: BUDGET };
        let search = PartitionSearch::run(&ranked.probabilities, STATE, settings, |_| ());
        let too_long = || Problem { field: "source", text: t!("game-partition-error-budget", limit = BUDGET) };
        let best = search.taken(search.goal.ok_or_else(too_long)?);
        Ok(Rc::new(Self { alphabet, ranked, settings, best, expansions: search.expanded.len() }))
    }

    fn name(&self, rank: usize) -> String {
        mention(self.ranked.symbols[rank])
    }

    fn probability(&self, rank: usize) -> &str {
        &self.alphabet.probabilities[self.ranked.symbols[rank]]
    }

    /// The sum of p × cost, where these intervals go to the symbols from the rank `first` on.
    fn cost_of(&self, first: usize, intervals: &[Candidate]) -> f64 {
        self.sum_with(first, intervals, |probability, interval| probability * interval.cost(self.settings.price))
    }

    fn sum_with(&self, first: usize, intervals: &[Candidate], term: impl Fn(f64, Candidate) -> f64) -> f64 {
        self.ranked.probabilities[first..].iter().zip(intervals).map(|(&p, &interval)| term(p, interval)).sum()
    }

    /// The same sum as [`Self::cost_of`], written out.
    fn written_cost(&self, first: usize, intervals: &[Candidate]) -> String {
        let term = |(rank, interval): (usize, &Candidate)| {
            format!("{} × {}", self.probability(rank), decimals(interval.cost(self.settings.price)))
        };
        (first..).zip(intervals).map(term).collect::<Vec<_>>().join(" + ")
    }
}

/// The id of a candidate's target: its word after a leading 1, and then a last bit that is set for a `(1)w`.
fn id_of(candidate: Candidate) -> usize {
    2 * (1 << candidate.length() | candidate.word as usize) + usize::from(candidate.is_master())
}

fn candidate_with(id: usize) -> Candidate {
    let length = (id / 2).ilog2();
    Candidate { width_class: 2 * length as u8 + (id % 2) as u8, word: (id / 2 - (1 << length)) as u128 }
}
