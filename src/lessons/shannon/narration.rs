//! What is said at each step, and which line of the pseudocode is lit.

use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use crate::lesson::frame::Listing;
use crate::lesson::narration::mention;
use crate::lesson::number::{WeightFormat, decimals, short_of_one, side_by_side};
use crate::lesson::shared::code_view::word;
use crate::scene::formula::power;
use crate::scene::tree::Look;
use crate::wording::t;

pub fn text(run: &ShannonRun, step: ShannonStep) -> String {
    match step {
        ShannonStep::Source => t!("shannon-start"),
        ShannonStep::Sort => t!("shannon-sorted"),
        ShannonStep::Symbol { rank, phase } => describe_symbol(run, rank, phase),
        ShannonStep::UnusedBranches => describe_unused_branches(run),
        ShannonStep::Table => run.finished.conclusion(),
    }
}

pub fn listing(step: ShannonStep) -> Listing {
    let line = match step {
        ShannonStep::Source | ShannonStep::Sort => 1,
        ShannonStep::Symbol { phase: ShannonPhase::Length, .. } => 3,
        ShannonStep::Symbol { phase: ShannonPhase::Cumulative, .. } => 4,
        ShannonStep::Symbol { phase: ShannonPhase::Digits, .. } => 5,
        ShannonStep::Symbol { phase: ShannonPhase::Cut, .. } | ShannonStep::UnusedBranches | ShannonStep::Table => 6,
    };
    Listing::new(t!("shannon-listing"), line..=line)
}

fn describe_symbol(run: &ShannonRun, rank: usize, phase: ShannonPhase) -> String {
    let alphabet = &run.finished.alphabet;
    let source = &alphabet.source;
    let row = &run.rows[rank];
    let is_power_of_half = &source.weights()[row.symbol] << row.length == *source.total();
    let key = match phase {
        ShannonPhase::Length if source.len() == 1 => "shannon-length-lone",
        ShannonPhase::Length if is_power_of_half => "shannon-length-exact",
        ShannonPhase::Length => "shannon-length",
        ShannonPhase::Cumulative if rank == 0 => "shannon-cumulative-first",
        ShannonPhase::Cumulative => "shannon-cumulative",
        ShannonPhase::Digits => "shannon-digits",
        ShannonPhase::Cut if rank + 1 == run.rows.len() => "shannon-cut-last",
        ShannonPhase::Cut => "shannon-cut",
    };
    t!(
        key,
        name = mention(row.symbol),
        p = &alphabet.probabilities[row.symbol],
        information = self_information(source.probabilities()[row.symbol], row.length),
        length = row.length,
        width = power(2, -(row.length as isize)),
        equals = WeightFormat::new(source).relation(),
        sum = &run.cumulative[rank].text,
        digits = word(&run.shown_digits(rank)),
        word = word(run.codeword(rank)),
    )
}

/// Writes −log₂ p to three places. The narration says that it rounds up to `length`, so it is kept strictly between
/// `length` − 1 and `length`.
fn self_information(probability: f64, length: usize) -> String {
    let length = length as f64;
    format!("{:.3}", (-probability.log2()).clamp(length - 0.999, length - 0.001))
}

fn describe_unused_branches(run: &ShannonRun) -> String {
    let is_complete = run.finished.tree.nodes.iter().all(|node| node.look != Look::Unused);
    let [length, pruned] = side_by_side([run.finished.length, run.pruned_length()], decimals);
    let key = if is_complete {
        "shannon-full"
    } else if run.rows.len() == 1 {
        "shannon-unused-lone"
    } else if length == pruned {
        "shannon-unused-slight"
    } else {
        "shannon-unused"
    };
    t!(
        key,
        used = short_of_one(run.kraft_sum()),
        length = length,
        pruned = pruned,
        huffman = decimals(run.huffman_length)
    )
}
