//! How a step's numbers come about: a codeword's width, and Kraft's sum.

use super::run::KraftRun;
use super::steps::{KraftStep, KraftSumStep};
use crate::coding::source::ratio_to_f64;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &KraftRun, step: KraftStep) -> Vec<Working> {
    match step {
        KraftStep::Sum(KraftSumStep::AddCodeword { symbol }) => vec![width(run, symbol), kraft_sum(run)],
        _ => vec![kraft_sum(run)],
    }
}

fn width(run: &KraftRun, symbol: usize) -> Working {
    Working::new(t!("kraft-working-width"), run.width(symbol))
        .text(format!("1 / {}^", run.code.radix.get()))
        .term(run.code.words[symbol].len().to_string(), Place::cell("words", symbol, 1))
}

fn kraft_sum(run: &KraftRun) -> Working {
    let codewords = &run.code.words;
    let sum = run.code.kraft_sum(codewords.len());
    let summand =
        |symbol: usize| (format!("1 / {}^{}", run.code.radix.get(), codewords[symbol].len()), Place::Symbol(symbol));
    Working::new(t!("kraft-working-sum"), ratio_to_f64(sum.numer(), sum.denom())).sum(codewords.len(), summand)
}
