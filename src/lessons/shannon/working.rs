//! How a step's numbers come about: a symbol's length and cumulative probability, and what the unused branches cost.

use num_bigint::BigUint;

use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::workings::huffman_length;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::scene::formula::subscript;
use crate::wording::t;

pub fn of_step(run: &ShannonRun, step: ShannonStep) -> Vec<Working> {
    // A lone symbol's length is set by a rule of its own, and it has nothing to add up.
    if run.rows.len() == 1 {
        return Vec::new();
    }
    match step {
        ShannonStep::Symbol { rank, phase: ShannonPhase::Length } => vec![length(run, rank), surprise(run, rank)],
        ShannonStep::Symbol { rank, phase: ShannonPhase::Cumulative } if run.is_elias() => vec![midpoint(run, rank)],
        ShannonStep::Symbol { rank: rank @ 1.., phase: ShannonPhase::Cumulative } => vec![cumulative(run, rank)],
        ShannonStep::Symbol { rank, phase: ShannonPhase::Cut } => vec![length(run, rank)],
        // A code that fills the interval has nothing to cut out, and is compared with no other.
        ShannonStep::UnusedBranches if run.kraft_sum() < 1.0 => {
            vec![kraft_sum(run), pruned_length(run), huffman_length(&run.finished.alphabet, run.radix())]
        }
        _ => Vec::new(),
    }
}

fn probability(run: &ShannonRun, rank: usize) -> f64 {
    run.finished.alphabet.source.probabilities()[run.rows[rank].symbol]
}

fn probability_cell(run: &ShannonRun, rank: usize) -> Place {
    Place::cell("working", run.rows[rank].symbol, 1)
}

fn surprise(run: &ShannonRun, rank: usize) -> Working {
    let p = probability(run, rank);
    Working::new(t!("shannon-working-surprise", base = subscript(run.radix().get())), -p.log2() / run.radix().bits())
        .text("−log₂(")
        .number(p, probability_cell(run, rank))
        .text(format!("){}", change_of_base(run)))
}

/// What turns a logarithm to the base 2 into one to the base of the code's radix.
fn change_of_base(run: &ShannonRun) -> String {
    if run.radix() == Radix::BINARY { String::new() } else { format!(" / log₂({})", run.radix().get()) }
}

fn midpoint(run: &ShannonRun, rank: usize) -> Working {
    Working::new(t!("shannon-working-midpoint"), run.cumulative[rank].value)
        .sum(rank, |above| (precise(probability(run, above)), probability_cell(run, above)))
        .text(" + ")
        .number(probability(run, rank), probability_cell(run, rank))
        .text(" / 2")
}

fn length(run: &ShannonRun, rank: usize) -> Working {
    let row = &run.rows[rank];
    let source = &run.finished.alphabet.source;
    // Rounding a probability that is close to a power of ½ could change the result, so that one is written exactly.
    let surprise = -probability(run, rank).log2() / run.radix().bits();
    let p = if (surprise - surprise.round()).abs() < 1e-4 {
        format!("{} / {}", source.weights()[row.symbol], source.total())
    } else {
        precise(probability(run, rank))
    };
    let key = if run.is_elias() { "shannon-working-elias-length" } else { "shannon-working-length" };
    // A quotient of logarithms that is whole comes out a little above that on a calculator, and must not be rounded up.
    let power = BigUint::from(run.radix().get()).pow(row.length as u32);
    let is_whole = run.radix() != Radix::BINARY && power * &source.weights()[row.symbol] == source.total().clone();
    let (opening, closing) = if is_whole { ("", "") } else { ("⌈", "⌉") };
    Working::new(t!(key, base = subscript(run.radix().get())), row.length as f64)
        .text(format!("{opening}−log₂("))
        .term(p, probability_cell(run, rank))
        .text(format!("){}{closing}{}", change_of_base(run), if run.is_elias() { " + 1" } else { "" }))
}

fn cumulative(run: &ShannonRun, rank: usize) -> Working {
    Working::new(t!("shannon-working-cumulative"), run.cumulative[rank].value)
        .number(run.cumulative[rank - 1].value, Place::cell("working", run.rows[rank - 1].symbol, 3))
        .text(" + ")
        .number(probability(run, rank - 1), probability_cell(run, rank - 1))
}

fn kraft_sum(run: &ShannonRun) -> Working {
    Working::new(t!("shannon-working-filled"), run.kraft_sum()).sum(run.rows.len(), |rank| {
        (format!("1 / {}^{}", run.radix().get(), run.rows[rank].length), Place::mark("interval", format!("word{rank}")))
    })
}

fn pruned_length(run: &ShannonRun) -> Working {
    let lengths = run.pruned_lengths();
    Working::new(t!("shannon-working-pruned"), run.pruned_length()).sum(lengths.len(), |rank| {
        let symbol = run.rows[rank].symbol;
        (format!("{} × {}", precise(probability(run, rank)), lengths[symbol]), Place::Symbol(symbol))
    })
}
