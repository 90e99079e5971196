//! Puts a step's picture, words and numbers together for the player.

use std::ops::RangeInclusive;

use super::run::EntropyRun;
use super::steps::EntropyStep;
use super::{narration, pictures, question, working};
use crate::coding::code::spell;
use crate::lesson::frame::{Frame, Listing, Run, SideTable, Stat};
use crate::lesson::number::probability;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::symbol_table;
use crate::lesson::working::Working;
use crate::scene::Row;
use crate::wording::t;

impl Run for EntropyRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let step = self.steps[step];
        let rows = vec![Row::filling(vec![pictures::panel(self, step).hero()])];
        let listing = Listing::new(t!("entropy-listing"), lit_lines(step));
        let mut frame = Frame::new(rows, narration::of(self, step), listing, figures(self, step));
        if let EntropyStep::Surprise(symbol) = step {
            frame.lit_row = Some(symbol);
        }
        frame.with_table(table(self, step))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let start = |first: EntropyStep| self.steps.partition_point(|&step| step < first);
        vec![
            (t!("entropy-chapter-surprise"), 0),
            (t!("entropy-chapter-code"), start(EntropyStep::Code)),
            (t!("entropy-chapter-limit"), start(EntropyStep::Budget)),
            (t!("entropy-chapter-model"), start(EntropyStep::Model)),
        ]
    }

    fn workings(&self, step: usize) -> Vec<Working> {
        working::of(self, self.steps[step])
    }

    fn question(&self, step: usize) -> Option<Question> {
        question::answered_by(self, *self.steps.get(step + 1)?)?.finish(step, Some(&self.alphabet))
    }
}

fn lit_lines(step: EntropyStep) -> RangeInclusive<usize> {
    let line = match step {
        EntropyStep::Source => 1,
        EntropyStep::Surprise(_) => 2,
        EntropyStep::Entropy => 3,
        EntropyStep::Code | EntropyStep::Tree => 4,
        EntropyStep::Length => 5,
        EntropyStep::Budget => 6,
        EntropyStep::Trade | EntropyStep::Curve | EntropyStep::Bound => 7,
        EntropyStep::Model => 8,
        EntropyStep::CrossEntropy | EntropyStep::Divergence => 9,
    };
    line..=line
}

/// No number is shown before the step that works it out.
fn figures(run: &EntropyRun, step: EntropyStep) -> Vec<Stat> {
    let mut figures = vec![Stat::number(t!("figure-entropy"), (step >= EntropyStep::Entropy).then(|| run.entropy()))];
    figures.push(Stat::average_length(t!("figure-length"), (step >= EntropyStep::Length).then(|| run.mean_length())));
    if step >= EntropyStep::Length {
        figures.push(Stat::number(t!("figure-redundancy"), run.redundancy()));
    }
    if step >= EntropyStep::CrossEntropy {
        figures.push(Stat::number(t!("entropy-figure-cross"), run.cross_entropy()));
    }
    if step >= EntropyStep::Divergence {
        figures.push(Stat::number(t!("entropy-figure-divergence"), run.divergence()));
    }
    figures
}

/// Each symbol's surprise, beside its probability at first, then its codeword, and at last its cost.
fn table(run: &EntropyRun, step: EntropyStep) -> SideTable {
    let surprise = |symbol: usize| {
        if step >= EntropyStep::Surprise(symbol) { probability(run.surprise(symbol)) } else { String::new() }
    };
    let surprise_header = t!("entropy-column-surprise");
    let table = if step >= EntropyStep::Model {
        let cells = |symbol: usize| vec![surprise(symbol), probability(run.cost(symbol))];
        symbol_table(&run.alphabet, vec![surprise_header, t!("entropy-column-cost")], cells)
    } else if step >= EntropyStep::Code {
        let cells = |symbol: usize| vec![surprise(symbol), spell(run.codeword(symbol))];
        symbol_table(&run.alphabet, vec![surprise_header, t!("column-codeword")], cells)
    } else {
        let cells = |symbol: usize| vec![run.alphabet.probabilities[symbol].clone(), surprise(symbol)];
        symbol_table(&run.alphabet, vec![t!("column-probability"), surprise_header], cells)
    };
    SideTable { title: t!("entropy-table"), ..table }
}
