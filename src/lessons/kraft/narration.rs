//! What is said at each step, and which lines of the pseudocode are lit.

use std::cmp::Ordering;

use super::run::{KraftRun, VerdictEvidence};
use super::steps::{KraftStep, KraftSumStep, SuffixTestStep};
use super::suffixes::set_name;
use crate::coding::decodability::{Ambiguity, Comparison};
use crate::lesson::frame::Listing;
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::word;
use crate::scene::text;
use crate::wording::t;

/// A sentence names at most this many symbols of a reading.
const MOST_SYMBOLS_NAMED: usize = 7;

pub fn text(run: &KraftRun, step: KraftStep) -> String {
    match step {
        KraftStep::Sum(KraftSumStep::Start) => t!("kraft-start", radix = run.code.radix.get()),
        KraftStep::Sum(KraftSumStep::AddCodeword { symbol }) => describe_codeword(run, symbol),
        KraftStep::Sum(KraftSumStep::Finish) => describe_sum(run),
        KraftStep::SuffixTest(SuffixTestStep::Start) => t!("kraft-suffixes-start"),
        KraftStep::SuffixTest(SuffixTestStep::Compare { index }) => describe_comparison(run, index),
        KraftStep::SuffixTest(SuffixTestStep::Finish) => match &run.test.ambiguity {
            Some(readings) => describe_readings(run, "kraft-shortest", readings),
            None if run.test.comparisons.is_empty() => t!("kraft-no-suffixes"),
            None => t!("kraft-no-new-suffixes"),
        },
        KraftStep::Verdict => describe_verdict(run),
    }
}

pub fn listing(run: &KraftRun, step: KraftStep) -> Listing {
    let lines = match step {
        KraftStep::Sum(KraftSumStep::Start) | KraftStep::SuffixTest(SuffixTestStep::Start) => 1..=1,
        KraftStep::Sum(KraftSumStep::AddCodeword { .. }) => 2..=3,
        KraftStep::Sum(KraftSumStep::Finish) => 4..=4,
        KraftStep::SuffixTest(SuffixTestStep::Compare { index }) => match run.test.comparisons[index] {
            Comparison { leaves: None, .. } => 5..=5,
            Comparison { round: 1, .. } => 1..=1,
            _ => 3..=4,
        },
        KraftStep::SuffixTest(SuffixTestStep::Finish) | KraftStep::Verdict => match run.test.ambiguity {
            Some(_) => 5..=5,
            None => 6..=6,
        },
    };
    let pseudocode = match step {
        KraftStep::Sum(_) => t!("kraft-listing", radix = run.code.radix.get()),
        KraftStep::SuffixTest(_) | KraftStep::Verdict => t!("kraft-listing-suffixes"),
    };
    Listing::new(pseudocode, lines)
}

fn describe_codeword(run: &KraftRun, symbol: usize) -> String {
    let codewords = &run.code.words;
    let overlap = match run.first_overlap(symbol) {
        Some(other) if codewords[other] == codewords[symbol] => t!("kraft-same", other = mention(other)),
        Some(other) => t!("kraft-overlap", other = mention(other)),
        None => t!("kraft-clear"),
    };
    t!(
        "kraft-word",
        name = mention(symbol),
        word = word(&codewords[symbol]),
        width = run.width_text(symbol),
        then = overlap,
    )
}

fn describe_sum(run: &KraftRun) -> String {
    let count = run.code.words.len();
    let sum = run.code.kraft_sum(count);
    let is_prefix_code = run.test.comparisons.is_empty();
    let key = match sum.numer().cmp(sum.denom()) {
        _ if is_prefix_code => "kraft-sum-apart",
        Ordering::Less => "kraft-sum-under",
        Ordering::Equal => "kraft-sum-one",
        Ordering::Greater => "kraft-sum-over",
    };
    t!(key, sum = run.sum_text(count))
}

fn describe_comparison(run: &KraftRun, index: usize) -> String {
    let test = &run.test;
    let comparison @ Comparison { against, round, word: symbol, leaves, overtakes } = test.comparisons[index];
    let shortened = |digits: &[u8]| text::fitted(&word(digits), 1.0, 10.0);
    let key = match (round, leaves) {
        (1, None) => "kraft-twins",
        (1, Some(_)) => "kraft-starts-word",
        (_, None) => "kraft-caught-up",
        (_, Some(_)) if overtakes => "kraft-overtakes",
        (_, Some(_)) => "kraft-starts-suffix",
    };
    let what_is_left = leaves.map(|suffix| {
        let was_known = suffix < test.found_after(index);
        let key = if was_known { "kraft-suffix-known" } else { "kraft-suffix-new" };
        t!(key, suffix = shortened(test.digits(suffix)), set = set_name(test.suffixes[suffix].round))
    });
    // Only in the first round is `against` a symbol, and only that round's sentences name it.
    let other_symbol = if round == 1 { mention(against) } else { String::new() };
    t!(
        key,
        name = mention(symbol),
        word = shortened(&run.code.words[symbol]),
        other = other_symbol,
        dangling = shortened(run.dangling_digits(comparison)),
        then = what_is_left.unwrap_or_default(),
    )
}

/// Names the code's class, and gives the reason.
pub fn describe_verdict(run: &KraftRun) -> String {
    match run.evidence() {
        VerdictEvidence::SharedCodeword { first, second } => {
            t!("kraft-singular", first = mention(first), second = mention(second))
        }
        VerdictEvidence::TwoReadings(readings) => describe_readings(run, "kraft-ambiguous", readings),
        VerdictEvidence::Prefix { shorter, longer } => {
            t!("kraft-decodable", short = mention(shorter), long = mention(longer))
        }
        VerdictEvidence::PrefixFree => t!("kraft-instantaneous"),
    }
}

/// Fills the message `key` with an ambiguous string and its two readings.
fn describe_readings(run: &KraftRun, key: &str, readings: &Ambiguity) -> String {
    let [first, second] = readings;
    t!(key, string = word(&run.encode(first)), first = mention_reading(first), second = mention_reading(second))
}

fn mention_reading(symbols: &[usize]) -> String {
    let mut names: Vec<String> = symbols.iter().take(MOST_SYMBOLS_NAMED).copied().map(mention).collect();
    if symbols.len() > MOST_SYMBOLS_NAMED {
        names.push("…".to_owned());
    }
    names.join(" ")
}
