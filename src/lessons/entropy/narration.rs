//! What each step says.

use super::run::{EntropyRun, ROUNDING, mean_text, share_text};
use super::steps::EntropyStep;
use crate::lesson::narration::{Narration, mention};
use crate::lesson::number::{probability, side_by_side};
use crate::wording::t;

pub fn of(run: &EntropyRun, step: EntropyStep) -> Narration {
    let text = match step {
        EntropyStep::Source => t!("entropy-source"),
        EntropyStep::Surprise(symbol) => surprise(run, symbol),
        EntropyStep::Entropy => t!("entropy-area", entropy = mean_text(run.entropy())),
        EntropyStep::Code if run.alphabet.len() == 1 => t!("entropy-code-lone"),
        EntropyStep::Code => t!("entropy-code"),
        EntropyStep::Tree => t!("entropy-tree"),
        EntropyStep::Length => length(run),
        EntropyStep::Budget => {
            let symbol = run.longest();
            let length = run.codeword(symbol).len();
            t!("entropy-budget", name = mention(symbol), length = length, share = share_text(length))
        }
        EntropyStep::Trade => trade(run),
        EntropyStep::Curve => t!("entropy-curve"),
        EntropyStep::Bound => t!("entropy-bound"),
        EntropyStep::Model => {
            let symbol = run.most_underrated();
            let (guess, cost) = (&run.model.probabilities[symbol], probability(run.cost(symbol)));
            t!("entropy-model", name = mention(symbol), q = guess, cost = cost)
        }
        EntropyStep::CrossEntropy => t!("entropy-cross", cross = mean_text(run.cross_entropy())),
        EntropyStep::Divergence if run.divergence() <= ROUNDING => t!("entropy-divergence-none"),
        EntropyStep::Divergence => {
            let [cross, entropy] = side_by_side([run.cross_entropy(), run.entropy()], mean_text);
            t!("entropy-divergence", cross = cross, entropy = entropy, divergence = mean_text(run.divergence()))
        }
    };
    Narration::naming(&run.alphabet, &text)
}

fn surprise(run: &EntropyRun, symbol: usize) -> String {
    let message = match symbol {
        0 if run.alphabet.len() == 1 => "entropy-surprise-lone",
        0 => "entropy-surprise-first",
        _ => "entropy-surprise",
    };
    let (p, bits) = (&run.alphabet.probabilities[symbol], probability(run.surprise(symbol)));
    t!(message, name = mention(symbol), p = p, surprise = bits)
}

fn length(run: &EntropyRun) -> String {
    let length = mean_text(run.mean_length());
    if run.redundancy() <= ROUNDING {
        return t!("entropy-length-exact", length = length);
    }
    t!("entropy-length", length = length, redundancy = mean_text(run.redundancy()))
}

fn trade(run: &EntropyRun) -> String {
    let Some(symbol) = run.best_saver() else { return t!("entropy-trade-none") };
    t!("entropy-trade", name = mention(symbol), saving = probability(run.saving(symbol)))
}
