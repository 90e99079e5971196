//! What is said at each step, and which lines of the pseudocode are lit. The sentences are in `en.ftl` and `ja.ftl`.

use std::ops::Range;

use super::run::{FanoRun, InvertedPair};
use super::steps::FanoStep;
use crate::coding::prefix::fano::Split;
use crate::lesson::frame::Listing;
use crate::lesson::narration::{mention, mention_all};
use crate::lesson::number::{WeightFormat, apart, decimals, side_by_side};
use crate::wording::t;

/// The step's sentences. Symbols are named with [`mention`], so that they get their colours.
pub fn text(run: &FanoRun, step: FanoStep) -> String {
    let splits = &run.construction.splits;
    match step {
        FanoStep::Source => t!("fano-start"),
        FanoStep::Sort => t!("fano-sorted"),
        FanoStep::Cut { split } => describe_cut(run, &splits[split]),
        FanoStep::AssignDigits { split } => describe_digits(run, &splits[split]),
        FanoStep::Table => run.finished.conclusion(),
        FanoStep::Compare => compare_with_huffman(run),
    }
}

/// The pseudocode, with the step's lines lit.
pub fn listing(run: &FanoRun, step: FanoStep) -> Listing {
    let lines = match step {
        FanoStep::Source | FanoStep::Sort => 1..=1,
        FanoStep::Table => 2..=2,
        FanoStep::Cut { .. } | FanoStep::Compare => 3..=4,
        FanoStep::AssignDigits { .. } => 5..=6,
    };
    let [first, second] = run.digits_of_sides();
    Listing::new(t!("fano-listing", first = first, second = second), lines)
}

fn describe_cut(run: &FanoRun, split: &Split) -> String {
    let Split { ref group, cut, tied_cut } = *split;
    let construction = &run.construction;
    let weights = WeightFormat::new(&run.finished.alphabet.source);
    let key = match tied_cut {
        _ if group.len() == 2 => "fano-cut-pair",
        Some(tied_cut) if cut < tied_cut => "fano-cut-earlier",
        Some(_) => "fano-cut-later",
        None => "fano-cut",
    };
    t!(
        key,
        upper = mention_ranks(run, group.start..cut),
        lower = mention_ranks(run, cut..group.end),
        last = mention(run.symbol_above(cut)),
        rival = mention(run.symbol_above(tied_cut.unwrap_or(cut))),
        p = weights.of(&construction.weight(group.start..cut)),
        q = weights.of(&construction.weight(cut..group.end)),
        difference = weights.of(&construction.difference(group, cut)),
    )
}

fn describe_digits(run: &FanoRun, split: &Split) -> String {
    let Split { ref group, cut, .. } = *split;
    let key = if group.len() == 2 { "fano-assign-both" } else { "fano-assign" };
    let [first, second] = run.digits_of_sides();
    let [upper, lower] = [group.start..cut, cut..group.end].map(|ranks| mention_ranks(run, ranks));
    t!(key, upper = upper, lower = lower, first = first, second = second)
}

/// Points out a weakness of the method, if this source shows one, and then gives the length of Huffman's code.
fn compare_with_huffman(run: &FanoRun) -> String {
    let [length, huffman] = side_by_side([run.finished.length, run.huffman_length], decimals);
    let key = if length == huffman { "fano-optimal" } else { "fano-beaten" };
    let comparison = t!(key, length = length, huffman = huffman);

    if let Some(InvertedPair { likelier, rarer }) = run.inverted_pair() {
        t!("fano-rarer", rarer = mention(rarer), likelier = mention(likelier), then = comparison)
    } else if let Some([other_length, _]) = apart([run.other_rule_length(), run.finished.length], decimals) {
        t!("fano-other-rule", other = other_length, then = comparison)
    } else {
        t!("fano-greedy", then = comparison)
    }
}

fn mention_ranks(run: &FanoRun, ranks: Range<usize>) -> String {
    mention_all(run.construction.symbols[ranks].iter().copied())
}
