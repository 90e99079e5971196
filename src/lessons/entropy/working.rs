//! How each number in a step's narration and figures comes about.

use super::run::EntropyRun;
use super::steps::EntropyStep;
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

/// The step's own workings come first, as the page takes the first that gives a number.
pub fn of(run: &EntropyRun, step: EntropyStep) -> Vec<Working> {
    let mut own = match step {
        EntropyStep::Surprise(symbol) => {
            vec![bits_for(t!("entropy-working-surprise"), run.probability(symbol), run.surprise(symbol), symbol)]
        }
        EntropyStep::Budget => vec![share(run, run.longest())],
        EntropyStep::Trade => run.best_saver().map(|symbol| saving(run, symbol)).into_iter().collect(),
        EntropyStep::Model => {
            let symbol = run.most_underrated();
            vec![bits_for(t!("entropy-working-cost"), run.guess(symbol), run.cost(symbol), symbol), guess(run, symbol)]
        }
        _ => Vec::new(),
    };
    if step >= EntropyStep::CrossEntropy {
        own.push(cross_entropy(run));
    }
    if step >= EntropyStep::Divergence {
        own.push(divergence(run));
    }
    if step >= EntropyStep::Length {
        own.push(workings::mean_length(t!("figure-length"), &run.alphabet, &run.code.trees()[0]));
    }
    if step >= EntropyStep::Entropy {
        own.push(workings::entropy(&run.alphabet, Radix::BINARY));
    }
    if step >= EntropyStep::Length {
        own.push(workings::redundancy(run.mean_length(), run.entropy()));
    }
    own
}

/// A surprise or a cost, from the probability or the guess that it belongs to.
fn bits_for(rule: String, probability: f64, bits: f64, symbol: usize) -> Working {
    Working::new(rule, bits).text("log₂(1 / ").number(probability, Place::Symbol(symbol)).text(")")
}

fn share(run: &EntropyRun, symbol: usize) -> Working {
    let working = Working::new(t!("entropy-working-share"), run.share(symbol));
    working.text("1 / 2^").number(run.length(symbol), Place::Symbol(symbol))
}

fn saving(run: &EntropyRun, symbol: usize) -> Working {
    bits_for(t!("entropy-working-saving"), run.probability(symbol), run.saving(symbol), symbol)
        .text(" − ")
        .number(run.length(symbol), Place::mark("blocks", format!("block{symbol}")))
}

/// The model's weights need not add up to 1.
fn guess(run: &EntropyRun, symbol: usize) -> Working {
    let model = &run.model.source;
    Working::new(t!("entropy-working-guess"), run.guess(symbol))
        .term(model.weights()[symbol].to_string(), Place::Symbol(symbol))
        .text(format!(" / {}", model.total()))
}

fn cross_entropy(run: &EntropyRun) -> Working {
    Working::new(t!("entropy-working-cross"), run.cross_entropy()).sum(run.alphabet.len(), |symbol| {
        let (p, q) = (precise(run.probability(symbol)), precise(run.guess(symbol)));
        (format!("{p} × log₂(1 / {q})"), Place::Symbol(symbol))
    })
}

fn divergence(run: &EntropyRun) -> Working {
    Working::new(t!("entropy-working-divergence"), run.divergence())
        .number(run.cross_entropy(), Place::mark("blocks", "cross"))
        .text(" − ")
        .number(run.entropy(), Place::mark("blocks", "entropy"))
}
