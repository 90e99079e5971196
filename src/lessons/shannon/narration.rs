//! What is said at each step, and which line of the pseudocode is lit.

use num_bigint::BigUint;

use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use crate::coding::code::Radix;
use crate::lesson::frame::Listing;
use crate::lesson::narration::mention;
use crate::lesson::number::{WeightFormat, decimals, short_of_one, side_by_side};
use crate::lesson::shared::code_view::word;
use crate::scene::formula::subscript;
use crate::scene::tree::Look;
use crate::wording::t;

pub fn text(run: &ShannonRun, step: ShannonStep) -> String {
    match step {
        ShannonStep::Source if run.is_elias() => t!("shannon-elias-start"),
        ShannonStep::Source => t!("shannon-start"),
        ShannonStep::Sort => t!("shannon-sorted"),
        ShannonStep::Symbol { rank, phase } => describe_symbol(run, rank, phase),
        ShannonStep::UnusedBranches => describe_unused_branches(run),
        ShannonStep::Table => run.finished.conclusion(),
    }
}

pub fn listing(run: &ShannonRun, step: ShannonStep) -> Listing {
    let line = match step {
        ShannonStep::Source | ShannonStep::Sort => 1,
        ShannonStep::Symbol { phase: ShannonPhase::Length, .. } => 3,
        ShannonStep::Symbol { phase: ShannonPhase::Cumulative, .. } => 4,
        ShannonStep::Symbol { phase: ShannonPhase::Digits, .. } => 5,
        ShannonStep::Symbol { phase: ShannonPhase::Cut, .. } | ShannonStep::UnusedBranches | ShannonStep::Table => 6,
    };
    let radix = run.radix().get();
    let key = if run.is_elias() { "shannon-elias-listing" } else { "shannon-listing" };
    Listing::new(t!(key, radix = radix, base = subscript(radix)), line..=line)
}

fn describe_symbol(run: &ShannonRun, rank: usize, phase: ShannonPhase) -> String {
    let alphabet = &run.finished.alphabet;
    let source = &alphabet.source;
    let row = &run.rows[rank];
    let radix = run.radix().get();
    let is_power = &source.weights()[row.symbol] * BigUint::from(radix).pow(row.length as u32) == *source.total();
    // A midpoint is written as a decimal, which is exact only if the probabilities are short decimals too.
    let is_rounded = run.is_elias() && phase != ShannonPhase::Length && alphabet.probabilities[0].contains('/');
    let key = match phase {
        ShannonPhase::Length if run.is_elias() => "shannon-elias-length",
        ShannonPhase::Cumulative if run.is_elias() => "shannon-elias-midpoint",
        ShannonPhase::Cut if run.is_elias() => "shannon-elias-cut",
        ShannonPhase::Length if source.len() == 1 => "shannon-length-lone",
        ShannonPhase::Length if is_power => "shannon-length-exact",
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
        information = self_information(source.probabilities()[row.symbol], row.length, run.radix()),
        radix = radix,
        base = subscript(radix),
        rounded = row.length - usize::from(run.is_elias()),
        length = row.length,
        width = run.width_text(row.length),
        equals = if is_rounded { "≈" } else { WeightFormat::new(source).relation() },
        sum = &run.cumulative[rank].text,
        digits = word(&run.shown_digits(rank)),
        word = word(run.codeword(rank)),
    )
}

/// Writes −log p to three places. The narration says that it rounds up to `length`, so it is kept strictly between
/// `length` − 1 and `length`.
fn self_information(probability: f64, length: usize, radix: Radix) -> String {
    let length = length as f64;
    format!("{:.3}", (-probability.log2() / radix.bits()).clamp(length - 0.999, length - 0.001))
}

fn describe_unused_branches(run: &ShannonRun) -> String {
    let is_complete = run.finished.tree.nodes.iter().all(|node| node.look != Look::Unused);
    let [length, pruned] = side_by_side([run.finished.length, run.pruned_length()], decimals);
    let key = if run.is_elias() {
        "shannon-elias-unused"
    } else if is_complete {
        "shannon-full"
    } else if !run.is_classic() {
        "shannon-unused-digits"
    } else if run.rows.len() == 1 {
        "shannon-unused-lone"
    } else if length == pruned {
        "shannon-unused-slight"
    } else {
        "shannon-unused"
    };
    t!(
        key,
        radix = run.radix().get(),
        used = short_of_one(run.kraft_sum()),
        length = length,
        pruned = pruned,
        huffman = decimals(run.huffman_length)
    )
}
