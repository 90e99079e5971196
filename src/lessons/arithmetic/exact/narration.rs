//! What is said at each step of the exact view, and which lines of the pseudocode are lit.

use super::decimal::ends;
use super::point::TypedPoint;
use super::run::ExactRun;
use super::steps::ExactStep;
use crate::lesson::frame::Listing;
use crate::lesson::narration::mention;
use crate::lesson::number::{apart, quantity};
use crate::lesson::shared::code_view::word;
use crate::scene::text;
use crate::wording::t;

pub fn text(run: &ExactRun, step: ExactStep) -> String {
    let decoding = &run.decoding;
    match step {
        ExactStep::Start => t!("arithmetic-start"),
        ExactStep::Narrow { position } => {
            let symbol = run.output.message[position];
            let p = &run.alphabet.probabilities[symbol];
            let [low, high] = ends(&run.intervals[position + 1]);
            t!("arithmetic-narrow", name = mention(symbol), p = p, low = low, high = high)
        }
        ExactStep::SendBits { .. } => describe_new_bits(run, step),
        ExactStep::ZoomIn { position } => t!(
            "arithmetic-zoom",
            information = write_information(run.intervals[position + 1].information()),
            total = quantity(run.output.settled[position + 1]),
        ),
        ExactStep::Flush => describe_flush(run),
        ExactStep::Decoded { count } if count == decoding.symbols.len() => {
            t!("arithmetic-decoded", symbols = quantity(count))
        }
        ExactStep::Decoded { count: 0 } => describe_decoding_start(run),
        ExactStep::Decoded { count } => {
            t!("arithmetic-follow", place = format!("{:.1}", decoding.thousandths_along(count) / 10.0))
        }
        ExactStep::FindSymbol { position } => {
            let [low, high] = ends(&decoding.intervals[position + 1]);
            t!("arithmetic-find", name = mention(decoding.symbols[position]), low = low, high = high)
        }
    }
}

pub fn listing(run: &ExactRun, step: ExactStep) -> Listing {
    let lines = match step {
        ExactStep::Decoded { count } if count == run.decoding.symbols.len() => 5..=5,
        ExactStep::Start | ExactStep::Decoded { count: 0 } => 1..=1,
        ExactStep::Narrow { .. } | ExactStep::FindSymbol { .. } => 3..=3,
        ExactStep::SendBits { .. } | ExactStep::Decoded { .. } => 4..=4,
        ExactStep::ZoomIn { .. } => 5..=5,
        ExactStep::Flush => 6..=7,
    };
    let pseudocode = if step.is_decoding() { t!("arithmetic-listing-decode") } else { t!("arithmetic-listing") };
    Listing::new(pseudocode, lines)
}

/// Writes bits so that they fit in a sentence.
fn shortened(bits: &[u8]) -> String {
    text::fitted(&word(bits), 1.0, 12.0)
}

/// To two places, or to four if it is less than one bit.
fn write_information(value: f64) -> String {
    if value < 1.0 { format!("{value:.4}") } else { format!("{value:.2}") }
}

fn describe_new_bits(run: &ExactRun, step: ExactStep) -> String {
    let positions = run.encoder_progress(step).new_bits;
    let sent = &run.output.bits[..positions.end];
    let new_bits = &run.output.bits[positions];
    if new_bits.is_empty() {
        let [lower_half, upper_half] = [0, 1].map(|bit| shortened(&[sent, &[bit]].concat()));
        t!("arithmetic-straddle", lower = lower_half, upper = upper_half)
    } else {
        t!("arithmetic-settle", word = shortened(sent), bits = shortened(new_bits), count = new_bits.len())
    }
}

fn describe_flush(run: &ExactRun) -> String {
    let message = &run.output.message;
    if message.is_empty() {
        return if run.typed_point.is_some() { t!("arithmetic-only-decoding") } else { t!("coding-empty") };
    }
    let code = &run.output.bits;
    let flush = &code[run.output.flush()];
    if flush.is_empty() {
        return t!("arithmetic-flush-none", word = shortened(code), total = quantity(code.len()));
    }
    // The sentence says that the code is less than 2 bits longer than the information. So the information gets as many
    // places as it needs not to look exactly 2 less.
    let information = run.intervals[message.len()].information();
    let information_text = match apart([information, code.len() as f64 - 2.0], write_information) {
        Some([text, _]) => text,
        None => write_information(information),
    };
    t!(
        "arithmetic-flush",
        word = word(code),
        bits = shortened(flush),
        total = quantity(code.len()),
        information = information_text,
    )
}

/// Says how the point was read, and how the decoder knows when to stop.
fn describe_decoding_start(run: &ExactRun) -> String {
    let length = run.decoding.symbols.len();
    let key = match &run.typed_point {
        None => "arithmetic-point",
        Some(TypedPoint { bits: None, .. }) => "arithmetic-own-point",
        Some(_) if length == run.output.message.len() => "arithmetic-own-bits",
        Some(_) if run.fitting_lengths.is_empty() => "arithmetic-own-bits-settled",
        Some(_) => "arithmetic-own-bits-fitting",
    };
    let advice =
        if run.has_typed_message { t!("arithmetic-clear-and-set-length") } else { t!("arithmetic-set-length") };
    t!(key, point = run.point_text(), symbols = quantity(length), advice = advice)
}
