//! How a step's numbers come about: the weights on the two sides of a cut, and the mean lengths of rival codes.

use std::ops::Range;

use super::run::FanoRun;
use super::steps::FanoStep;
use crate::coding::code::Radix;
use crate::coding::prefix::fano::Split;
use crate::lesson::number::{apart, decimals, precise};
use crate::lesson::shared::workings::{huffman_length, mean_length};
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &FanoRun, step: FanoStep) -> Vec<Working> {
    match step {
        FanoStep::Cut { split } => of_cut(run, &run.construction.splits[split]),
        FanoStep::Compare => of_rivals(run),
        FanoStep::Source | FanoStep::Sort | FanoStep::AssignDigits { .. } | FanoStep::Table => Vec::new(),
    }
}

fn of_cut(run: &FanoRun, split: &Split) -> Vec<Working> {
    let Split { ref group, cut, .. } = *split;
    // A pair can be cut in only one place, so nothing is weighed.
    if group.len() == 2 {
        return Vec::new();
    }
    let sides = [group.start..cut, cut..group.end];
    let mut workings = Vec::new();
    for (ranks, key) in sides.iter().zip(["fano-working-upper", "fano-working-lower"]) {
        // The weight of a lone symbol is its probability, which is given.
        if ranks.len() > 1 {
            workings.push(side_weight(run, t!(key), ranks));
        }
    }

    let weights = sides.each_ref().map(|ranks| weight(run, ranks));
    let heavier = usize::from(weights[1] > weights[0]);
    let span = |side: usize| Place::mark("balance", format!("fano-side{side}"));
    let difference = run.finished.alphabet.source.probability_of(&run.construction.difference(group, cut));
    workings.push(
        Working::new(t!("fano-working-difference"), difference)
            .number(weights[heavier], span(heavier))
            .text(" − ")
            .number(weights[1 - heavier], span(1 - heavier)),
    );
    workings
}

fn weight(run: &FanoRun, ranks: &Range<usize>) -> f64 {
    run.finished.alphabet.source.probability_of(&run.construction.weight(ranks.clone()))
}

fn side_weight(run: &FanoRun, rule: String, ranks: &Range<usize>) -> Working {
    let symbols = &run.construction.symbols[ranks.clone()];
    let probabilities = run.finished.alphabet.source.probabilities();
    Working::new(rule, weight(run, ranks)).sum(symbols.len(), |index| {
        let symbol = symbols[index];
        (precise(probabilities[symbol]), Place::cell("words", symbol, 1))
    })
}

/// A rival that is just as long is left out, so that its working is not taken for that of this code's L.
fn of_rivals(run: &FanoRun) -> Vec<Working> {
    let alphabet = &run.finished.alphabet;
    let mut rivals = vec![huffman_length(alphabet, Radix::BINARY)];
    // The narration speaks of the other rule only if it has no inverted pair to point out.
    if run.inverted_pair().is_none() {
        rivals.push(mean_length(t!("fano-working-other-rule"), alphabet, &run.other_rule_code.trees()[0]));
    }
    rivals.retain(|rival| apart([rival.value, run.finished.length], decimals).is_some());
    rivals
}
