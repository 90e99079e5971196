//! The sentences of each step, and the lines of pseudocode that are lit with them.

use std::ops::RangeInclusive;

use super::run::AifvRun;
use super::settings::CodeOrigin;
use super::steps::AifvStep;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, quantity, side_by_side};
use crate::lesson::shared::code_view::{tree_name, word};
use crate::lesson::shared::transmission::DecoderStep;
use crate::wording::t;

/// Returns the step's text, and the lines to light.
pub fn of_step(run: &AifvRun, step: &AifvStep) -> (String, RangeInclusive<usize>) {
    match *step {
        AifvStep::Introduce { tree: 0 } => (introduce_first_tree(run), 1..=1),
        AifvStep::Introduce { tree } => (introduce_later_tree(run, tree), 1..=1),
        AifvStep::ShowOrder => (t!("aifv-order"), 3..=3),
        AifvStep::Send { index } => {
            let is_empty = run.transmission.codeword(index).digits().is_empty();
            let key = if is_empty { "aifv-send-empty" } else { "aifv-send" };
            (encoder_text(run, key, index), 3..=3)
        }
        AifvStep::Switch { index } => {
            let (key, lines) = match (run.tree_at(index), run.transmission.codeword(index).next_tree()) {
                (0, 0) => ("aifv-stay-leaf", 4..=4),
                (_, 0) => ("aifv-switch-leaf", 4..=4),
                _ => ("aifv-switch-master", 5..=5),
            };
            (encoder_text(run, key, index), lines)
        }
        AifvStep::Decode { ref decoder } => of_decoding(run, decoder),
        AifvStep::Summary => (summary(run), 1..=1),
    }
}

/// Says how many digits have been saved against Huffman's code, or lost if `saved` is negative.
fn score(run: &AifvRun, saved: isize) -> String {
    let key = match saved {
        0 => "aifv-level",
        1.. => "aifv-saved",
        _ => "aifv-lost",
    };
    t!(key, radix = run.radix().get(), amount = quantity(saved.unsigned_abs()))
}

fn summary(run: &AifvRun) -> String {
    let symbols = run.message_length();
    if symbols == 0 {
        return run.transmission.summary();
    }
    let digits = run.transmission.digits.len();
    t!(
        "aifv-all-decoded",
        radix = run.radix().get(),
        symbols = quantity(symbols),
        bits = quantity(digits),
        rate = decimals(digits as f64 / symbols as f64),
        score = score(run, run.huffman_totals[symbols] as isize - digits as isize)
    )
}

/// Introduces T0, and compares the whole code's mean length with that of Huffman's code.
fn introduce_first_tree(run: &AifvRun) -> String {
    let has_masters = run.transmission.code.trees()[0].iter().any(|codeword| codeword.next_tree() > 0);
    let [length, huffman] = side_by_side([run.analysis.average_length, run.huffman_length], decimals);
    let key = if !has_masters {
        "aifv-no-masters"
    } else if length == huffman {
        "aifv-first-tree-level"
    } else if run.analysis.average_length > run.huffman_length {
        "aifv-first-tree-longer"
    } else {
        "aifv-first-tree"
    };
    let why_no_masters = match run.origin {
        CodeOrigin::Optimal => t!("aifv-no-masters-optimal"),
        CodeOrigin::Alphabetic => t!("aifv-no-masters-alphabetic"),
        CodeOrigin::Typed => t!("aifv-no-masters-typed"),
    };
    t!(key, radix = run.radix().get(), length = length, huffman = huffman, reason = why_no_masters)
}

fn introduce_later_tree(run: &AifvRun, tree: usize) -> String {
    let share = run.analysis.shares[tree];
    let key = if share > 0.0 { "aifv-later-tree" } else { "aifv-later-tree-unused" };
    let percent = format!("{:.1}", 100.0 * share);
    t!(key, radix = run.radix().get(), tree = tree_name(tree), way = run.continuation(tree), share = percent)
}

/// Fills in the message `key`, which is about encoding the symbol at `index`.
fn encoder_text(run: &AifvRun, key: &str, index: usize) -> String {
    let symbol = run.transmission.message[index];
    let codeword = run.transmission.codeword(index);
    t!(
        key,
        name = mention(symbol),
        p = &run.alphabet.probabilities[symbol],
        radix = run.radix().get(),
        next = tree_name(codeword.next_tree()),
        way = run.continuation(codeword.next_tree()),
        tree = tree_name(run.tree_at(index)),
        word = word(codeword.digits()),
        bits = quantity(run.transmission.cursors[index + 1].position),
        symbols = quantity(index + 1),
        score = score(run, run.saved_by(index))
    )
}

fn of_decoding(run: &AifvRun, decoder: &DecoderStep) -> (String, RangeInclusive<usize>) {
    match decoder.event {
        DecodeEvent::Read => (read_text(run, decoder), 2..=2),
        DecodeEvent::Peek { symbol, goes_on, .. } => {
            let (key, lines) = if goes_on {
                ("aifv-peek-on", 4..=5)
            } else if decoder.sees_padding {
                ("aifv-peek-padding", 4..=4)
            } else {
                ("aifv-peek-stop", 4..=4)
            };
            (decoder_text(run, key, decoder, symbol), lines)
        }
        DecodeEvent::Emit { symbol } => {
            let has_peeked = !decoder.peeked.is_empty();
            let is_last_symbol = decoder.index + 1 == run.message_length();
            let is_master = run.transmission.codeword(decoder.index).next_tree() > 0;
            let (key, lines) = if has_peeked && is_last_symbol {
                ("aifv-emit-last", 6..=6)
            } else if has_peeked {
                ("aifv-emit-master", 6..=6)
            } else if is_master {
                ("aifv-emit-childless", 6..=6)
            } else if decoder.walked.is_empty() {
                ("aifv-emit-root", 3..=3)
            } else {
                ("aifv-emit-leaf", 3..=3)
            };
            (decoder_text(run, key, decoder, symbol), lines)
        }
    }
}

/// The text for reading a digit that leads to an inner node. That node may be a master.
fn read_text(run: &AifvRun, decoder: &DecoderStep) -> String {
    let tree = &run.trees[decoder.tree];
    let follow = |node: usize, &digit: &u8| tree.nodes[node].children[usize::from(digit)];
    let node_reached = decoder.walked.iter().try_fold(tree.roots[0], follow);
    if let Some(symbol) = node_reached.and_then(|node| tree.nodes[node].look.symbol()) {
        decoder_text(run, "aifv-read-master", decoder, symbol)
    } else {
        t!("coding-read", digit = last_digit(decoder), word = word(&decoder.walked))
    }
}

/// Fills in the message `key`, which is about the decoder at the node of `symbol`.
fn decoder_text(run: &AifvRun, key: &str, decoder: &DecoderStep, symbol: usize) -> String {
    let next_tree = run.transmission.code.trees()[decoder.tree][symbol].next_tree();
    t!(
        key,
        radix = run.radix().get(),
        next = tree_name(next_tree),
        way = run.continuation(next_tree),
        name = mention(symbol),
        bit = last_digit(decoder),
        word = word(&decoder.walked),
        peeked = word(&decoder.peeked)
    )
}

/// The digit that was read last. At the root there is none, and no message mentions the 0 that stands in for it.
fn last_digit(decoder: &DecoderStep) -> u8 {
    decoder.walked.last().copied().unwrap_or(0)
}
