//! The pictures of the chapter on the Sardinas-Patterson test.
//!
//! The codewords, and the dangling suffixes that each round finds, are columns of cards. Under them are the two
//! readings that lead to the current comparison.

use std::ops::Range;

use super::run::KraftRun;
use super::steps::SuffixTestStep;
use crate::coding::code::spell;
use crate::coding::decodability::Comparison;
use crate::lesson::shared::panels::list_height;
use crate::scene::formula::subscript;
use crate::scene::rounds::{Card, Round, Rounds};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, extent, text};
use crate::wording::t;

/// The height of a row that shows two readings.
pub const READINGS_HEIGHT: f64 = 162.0;
/// No screen has room for more columns of suffixes than this.
const MOST_ROUNDS: usize = 10;
/// No screen has room for more cards in a column than this.
const MOST_CARDS: usize = 24;

/// What a card stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CardSubject {
    Codeword { symbol: usize },
    Suffix { index: usize },
}

impl CardSubject {
    /// What a comparison matches its codeword against.
    fn matched_in(comparison: Comparison) -> Self {
        if comparison.round == 1 {
            Self::Codeword { symbol: comparison.against }
        } else {
            Self::Suffix { index: comparison.against }
        }
    }

    /// The suffix that a comparison leaves, or its codeword if nothing is left over.
    fn result_of(comparison: Comparison) -> Self {
        match comparison.leaves {
            Some(index) => Self::Suffix { index },
            None => Self::Codeword { symbol: comparison.word },
        }
    }

    fn id(self) -> String {
        match self {
            Self::Codeword { symbol } => format!("word{symbol}"),
            Self::Suffix { index } => format!("suffix{index}"),
        }
    }

    fn emphasis_in(self, comparison: Comparison) -> Emphasis {
        if comparison.leaves.is_some() && self == Self::result_of(comparison) {
            Emphasis::Flagged
        } else {
            let codeword = Self::Codeword { symbol: comparison.word };
            Emphasis::lit_if(self == codeword || self == Self::matched_in(comparison))
        }
    }
}

/// The name of the set of suffixes that a round finds, such as S₁.
pub fn set_name(round: usize) -> String {
    format!("S{}", subscript(round))
}

pub fn rows(run: &KraftRun, step: SuffixTestStep) -> Vec<Row> {
    let readings = match step {
        SuffixTestStep::Start => None,
        SuffixTestStep::Compare { index } => Some(run.test.readings(index)),
        SuffixTestStep::Finish => run.test.ambiguity.clone(),
    };
    let rounds = rounds(run, step);
    let least_height = list_height(rounds.reserve.1).clamp(170.0, 210.0);
    let rounds_panel = Panel::diagram("rounds", t!("kraft-panel-rounds"), rounds).with_least_height(least_height);
    let mut rows = vec![Row::filling(vec![rounds_panel.hero()])];
    if let Some(readings) = readings {
        let panel = Panel::diagram("readings", t!("kraft-panel-readings"), run.readings_diagram(&readings));
        rows.push(Row::fixed(READINGS_HEIGHT, vec![panel]));
    }
    rows
}

/// The column of codewords, and a column for each round so far.
fn rounds(run: &KraftRun, step: SuffixTestStep) -> Rounds {
    let test = &run.test;
    let codewords = &run.code.words;
    let (comparisons_done, comparison) = match step {
        SuffixTestStep::Start => (0, None),
        SuffixTestStep::Compare { index } => (index + 1, Some(test.comparisons[index])),
        SuffixTestStep::Finish => (test.comparisons.len(), None),
    };
    let found = test.found_after(comparisons_done);
    // The test of a decodable code ends with a round that finds nothing, and that round gets an empty column.
    let ends_with_empty_round = test.ambiguity.is_none();
    let mut latest_round = last_round(run, found);
    if ends_with_empty_round && step == SuffixTestStep::Finish {
        latest_round += 1;
    }

    let codeword_subject = |symbol| CardSubject::Codeword { symbol };
    let mut columns = vec![column(run, 0, 0..codewords.len(), codeword_subject, comparison)];
    let first_shown_round = latest_round.saturating_sub(extent::columns(MOST_ROUNDS)) + 1;
    for round in first_shown_round..=latest_round {
        let suffixes = suffixes_of_round(run, round, found);
        columns.push(column(run, round, suffixes, |index| CardSubject::Suffix { index }, comparison));
    }

    let mut arrows = Vec::new();
    if let Some(comparison) = comparison {
        arrows.push((CardSubject::matched_in(comparison).id(), CardSubject::result_of(comparison).id()));
    }

    // Every step keeps room for the finished picture, so that its scale does not change.
    let all_found = test.suffixes.len();
    let round_count = last_round(run, all_found);
    let most_columns = 1 + round_count + usize::from(ends_with_empty_round);
    let round_sizes = (1..=round_count).map(|round| suffixes_of_round(run, round, all_found).len());
    let most_cards = round_sizes.fold(codewords.len(), usize::max);
    let longest_codeword = (0..codewords.len()).max_by_key(|&symbol| codewords[symbol].len());
    // One more digit allows for a shorter codeword with a wider name.
    let widest = longest_codeword.map(|symbol| codeword_label(run, symbol)).unwrap_or_default() + "0";
    Rounds { columns, reserve: (most_columns, most_cards), widest, arrows }
}

/// The round that found the last of the first `found` suffixes, or 0 if there are none.
fn last_round(run: &KraftRun, found: usize) -> usize {
    run.test.suffixes[..found].last().map_or(0, |suffix| suffix.round)
}

/// The indices of a round's suffixes, among the first `found`.
fn suffixes_of_round(run: &KraftRun, round: usize, found: usize) -> Range<usize> {
    let suffixes = &run.test.suffixes[..found];
    suffixes.partition_point(|suffix| suffix.round < round)..suffixes.partition_point(|suffix| suffix.round <= round)
}

/// A column for the codewords or the suffixes with these indices. A long one has cards only for its first few, and for
/// the indices that the comparison refers to.
fn column(
    run: &KraftRun,
    number: usize,
    indices: Range<usize>,
    subject_of: fn(usize) -> CardSubject,
    comparison: Option<Comparison>,
) -> Round {
    let is_compared = |index: usize| {
        comparison.is_some_and(|Comparison { against, word, leaves, .. }| {
            index == against || index == word || Some(index) == leaves
        })
    };
    let needs_card = |&index: &usize| index - indices.start < extent::reach(MOST_CARDS) || is_compared(index);
    let cards = indices.clone().filter(needs_card).map(|index| card(run, subject_of(index), comparison)).collect();
    let title = if number == 0 { t!("kraft-set-words") } else { set_name(number) };
    Round { number, title, cards, length: indices.len() }
}

fn card(run: &KraftRun, subject: CardSubject, comparison: Option<Comparison>) -> Card {
    let (text, symbol) = match subject {
        CardSubject::Codeword { symbol } => (codeword_label(run, symbol), Some(symbol)),
        CardSubject::Suffix { index } => (spell(run.test.digits(index)), None),
    };
    let emphasis = comparison.map_or(Emphasis::Plain, |comparison| subject.emphasis_in(comparison));
    Card { id: subject.id(), text, symbol, emphasis }
}

fn codeword_label(run: &KraftRun, symbol: usize) -> String {
    format!("{}: {}", text::fitted(&run.alphabet.names[symbol], 1.0, 3.0), spell(&run.code.words[symbol]))
}
