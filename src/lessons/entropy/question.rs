//! The quiz's questions. Each asks for the number that the next step works out, among the results of usual mistakes.

use super::run::{EntropyRun, mean_text, share_text};
use super::steps::EntropyStep;
use crate::lesson::narration::mention;
use crate::lesson::number::probability;
use crate::lesson::question::Draft;
use crate::wording::t;

/// A sum over more symbols than this is too long to work by hand.
const MOST_SUMMANDS: usize = 8;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &EntropyRun, step: EntropyStep) -> Option<Draft> {
    match step {
        EntropyStep::Surprise(symbol) => Some(surprise(run, symbol)),
        EntropyStep::Budget => Some(share(run, run.longest())),
        _ if run.alphabet.len() > MOST_SUMMANDS => None,
        EntropyStep::Entropy => Some(mean(run, t!("quiz-entropy-entropy"), run.entropy(), EntropyRun::surprise)),
        EntropyStep::Length => Some(length(run)),
        EntropyStep::CrossEntropy => {
            let mut draft = mean(run, t!("quiz-entropy-cross"), run.cross_entropy(), EntropyRun::cost);
            draft.offer(mean_text(run.model.source.entropy()), false, t!("quiz-entropy-by-guesses"));
            draft.offer(mean_text(run.entropy()), false, t!("quiz-entropy-is-entropy"));
            Some(draft)
        }
        _ => None,
    }
}

fn surprise(run: &EntropyRun, symbol: usize) -> Draft {
    let (p, bits) = (run.probability(symbol), run.surprise(symbol));
    let written = &run.alphabet.probabilities[symbol];
    let mut draft = Draft::new(t!("quiz-entropy-surprise", name = mention(symbol), p = written));
    draft.offer(probability(bits), true, t!("quiz-entropy-surprise-right", p = written, surprise = probability(bits)));
    draft.offer(probability(bits.exp2()), false, t!("quiz-entropy-no-logarithm"));
    draft.offer(probability(p * bits), false, t!("quiz-entropy-is-area"));
    draft.offer(probability(bits * std::f64::consts::LOG10_2), false, t!("quiz-entropy-base-ten"));
    draft
}

/// Asks for the mean of the symbols' `bits`, which is `right`.
fn mean(run: &EntropyRun, prompt: String, right: f64, bits: fn(&EntropyRun, usize) -> f64) -> Draft {
    let sum: f64 = run.symbols().map(|symbol| bits(run, symbol)).sum();
    let mut draft = Draft::new(prompt);
    draft.offer(mean_text(right), true, t!("quiz-entropy-mean-right", mean = mean_text(right)));
    draft.offer(mean_text(sum / run.alphabet.len() as f64), false, t!("quiz-entropy-plain-mean"));
    draft.offer(mean_text(sum), false, t!("quiz-entropy-plain-sum"));
    draft
}

fn length(run: &EntropyRun) -> Draft {
    // The tree that is on show has the codewords but not the probabilities, and a worksheet has nothing else.
    let prompt = t!("quiz-entropy-length", probabilities = run.alphabet.probabilities.join(", "));
    let mut draft = mean(run, prompt, run.mean_length(), EntropyRun::length);
    draft.offer(mean_text(run.entropy()), false, t!("quiz-entropy-is-entropy"));
    draft
}

fn share(run: &EntropyRun, symbol: usize) -> Draft {
    let length = run.codeword(symbol).len();
    let mut draft = Draft::new(t!("quiz-entropy-share", name = mention(symbol), length = length));
    let why = |message: &str| t!(message, length = length, share = share_text(length));
    draft.offer(share_text(length), true, why("quiz-entropy-share-right"));
    for wrong in [format!("1/{length}"), format!("1/{}", 2 * length), share_text(length + 1)] {
        if wrong != "1/1" {
            draft.offer(wrong, false, why("quiz-entropy-share-wrong"));
        }
    }
    draft
}
