//! The Sardinas-Patterson test, a step for each word that fits what dangles.

use super::KraftRun;
use crate::coding::code::spell;
use crate::coding::decodability::Comparison;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::word;
use crate::scene::extent;
use crate::scene::formula::subscript;
use crate::scene::rounds::{Card, Round, Rounds};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, text};
use crate::wording::t;

/// More of either would not fit on a screen.
const MOST_ROUNDS: usize = 10;
const MOST_CARDS: usize = 24;

fn set_name(round: usize) -> String {
    format!("S{}", subscript(round))
}

impl KraftRun {
    /// `step` counts from the test's opening.
    pub(super) fn suffix_frame(&self, step: usize) -> Frame {
        let comparisons = &self.test.comparisons;
        let (done, current) =
            (step.min(comparisons.len()), step.checked_sub(1).filter(|&index| index < comparisons.len()));
        let (narration, lines, readings) = match (current, &self.test.ambiguity) {
            (Some(index), _) => {
                let lines = match comparisons[index] {
                    Comparison { leaves: None, .. } => 5..=5,
                    Comparison { round: 1, .. } => 1..=1,
                    _ => 3..=4,
                };
                (self.comparison_narration(index), lines, Some(self.test.readings(index)))
            }
            _ if step == 0 => (t!("kraft-suffixes-start"), 1..=1, None),
            (None, Some(readings)) => (self.say_readings("kraft-shortest", readings), 5..=5, Some(readings.clone())),
            (None, None) if comparisons.is_empty() => (t!("kraft-no-suffixes"), 6..=6, None),
            (None, None) => (t!("kraft-no-new-suffixes"), 6..=6, None),
        };
        let is_exhausted = step > comparisons.len() && self.test.ambiguity.is_none();
        let rounds = self.rounds(done, current.map(|index| comparisons[index]), is_exhausted);
        let title = readings.as_ref().map_or_else(String::new, |_| t!("kraft-panel-readings"));
        let rows = vec![
            Row::filling(vec![Panel::diagram("rounds", t!("kraft-panel-rounds"), rounds).with_stacked_height(250.0)]),
            Row::fixed(162.0, vec![Panel::diagram("readings", title, self.readings(&readings.unwrap_or_default()))]),
        ];
        self.page(rows, &narration, Listing::new(t!("kraft-listing-suffixes"), lines))
    }

    fn comparison_narration(&self, index: usize) -> String {
        let (test, words) = (&self.test, &self.list.words);
        let Comparison { against, round, word: symbol, leaves, overtakes } = test.comparisons[index];
        let short = |digits: &[u8]| text::fitted(&word(digits), 1.0, 10.0);
        let (dangling, other) =
            if round == 1 { (&words[against][..], against) } else { (test.digits(against), symbol) };
        let key = match (round, leaves) {
            (1, None) => "kraft-twins",
            (1, _) => "kraft-starts-word",
            (_, None) => "kraft-caught-up",
            _ if overtakes => "kraft-overtakes",
            _ => "kraft-starts-suffix",
        };
        let then = leaves.map_or_else(String::new, |suffix| {
            let key = if suffix < test.found_after(index) { "kraft-suffix-known" } else { "kraft-suffix-new" };
            t!(key, suffix = short(test.digits(suffix)), set = set_name(test.suffixes[suffix].round))
        });
        t!(
            key,
            name = mention(symbol),
            word = short(&words[symbol]),
            other = mention(other),
            dangling = short(dangling),
            then = then
        )
    }

    fn rounds(&self, done: usize, current: Option<Comparison>, is_exhausted: bool) -> Rounds {
        let (test, words) = (&self.test, &self.list.words);
        let (word_id, suffix_id) = (|symbol: usize| format!("word{symbol}"), |suffix: usize| format!("suffix{suffix}"));
        let mut marked: Vec<(String, Emphasis)> = Vec::new();
        let mut arrows = Vec::new();
        if let Some(Comparison { against, round, word, leaves, .. }) = current {
            let from = if round == 1 { word_id(against) } else { suffix_id(against) };
            arrows.push((from.clone(), leaves.map_or_else(|| word_id(word), suffix_id)));
            marked.extend([(from, Emphasis::Lit), (word_id(word), Emphasis::Lit)]);
            marked.extend(leaves.map(|suffix| (suffix_id(suffix), Emphasis::Flagged)));
        }
        let named = |symbol: usize| {
            format!("{}: {}", text::fitted(&self.alphabet.names[symbol], 1.0, 3.0), spell(&words[symbol]))
        };
        let involved: Vec<usize> =
            current.iter().flat_map(|one| [one.against, one.word, one.leaves.unwrap_or(0)]).collect();
        let column = |title: String, members: std::ops::Range<usize>, are_words: bool| {
            let card = |index: usize| {
                let (id, digits) = if are_words {
                    (word_id(index), &words[index][..])
                } else {
                    (suffix_id(index), test.digits(index))
                };
                let emphasis =
                    marked.iter().rfind(|(other, _)| *other == id).map_or(Emphasis::Plain, |&(_, emphasis)| emphasis);
                Card {
                    id,
                    text: if are_words { named(index) } else { spell(digits) },
                    symbol: are_words.then_some(index),
                    emphasis,
                }
            };
            let given = members
                .clone()
                .filter(|index| index - members.start < extent::reach(MOST_CARDS) || involved.contains(index));
            Round { title, cards: given.map(card).collect(), length: members.len() }
        };

        let members = |round: usize, found: usize| {
            let before = |round: usize| test.suffixes[..found].partition_point(|suffix| suffix.round < round);
            before(round)..before(round + 1)
        };
        let (found, all) = (test.found_after(done), test.suffixes.len());
        let last_round = test.suffixes.last().map_or(0, |suffix| suffix.round);
        let reached = test.suffixes[..found].last().map_or(0, |suffix| suffix.round) + usize::from(is_exhausted);
        let sets = (reached.saturating_sub(extent::columns(MOST_ROUNDS)) + 1..=reached)
            .map(|round| column(set_name(round), members(round, found), false));
        let tallest = (1..=last_round).map(|round| members(round, all).len()).fold(words.len(), usize::max);
        Rounds {
            columns: std::iter::once(column(t!("kraft-set-words"), 0..words.len(), true)).chain(sets).collect(),
            reserve: (1 + last_round + usize::from(test.ambiguity.is_none()), tallest),
            widest: (0..words.len()).max_by_key(|&symbol| words[symbol].len()).map(named).unwrap_or_default() + "0",
            arrows,
        }
    }
}
