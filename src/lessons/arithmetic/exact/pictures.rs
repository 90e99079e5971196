//! The nested intervals, the binary intervals under the last of them, and the tape of decoded symbols.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::decimal::ends;
use super::run::ExactRun;
use super::steps::ExactStep;
use super::zoom_diagram::{ZoomDiagram, ZoomLevel};
use crate::coding::arithmetic::exact::{ExactInterval, point_of};
use crate::coding::code::spell;
use crate::coding::source::ratio_to_f64;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::tape::{Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::{Panel, Row, extent};
use crate::wording::t;

/// How many rows of binary intervals are drawn.
const BINARY_ROWS: usize = 4;
/// A binary interval must cover more than this share of the bar to be drawn.
const NARROWEST_SPAN: f64 = 0.004;

/// The latest intervals, each enlarged from a part of the one before. Level n is the interval after n symbols.
pub fn zoom(run: &ExactRun, step: ExactStep) -> ZoomDiagram {
    // In some steps, a part of the last level has been chosen but not yet enlarged.
    let (last_level, has_chosen_part) = match step {
        ExactStep::Start => (0, false),
        ExactStep::Narrow { position } | ExactStep::SendBits { position } | ExactStep::FindSymbol { position } => {
            (position, true)
        }
        ExactStep::ZoomIn { position } => (position + 1, false),
        ExactStep::Flush => (run.output.message.len(), false),
        ExactStep::Decoded { count } => (count, false),
    };
    let is_decoding = step.is_decoding();
    let symbols: &[usize] = if is_decoding { &run.decoding.symbols } else { &run.output.message };
    let intervals = if is_decoding { &run.decoding.intervals } else { &run.intervals };
    let parts = run.coder.shares();

    let level = |number: usize| {
        let span = |(symbol, range): (usize, &Range<f64>)| {
            let labels = run.alphabet.labels(symbol, |name| format!("{name}  {}", run.alphabet.probabilities[symbol]));
            Span::new(format!("part{number}-{symbol}"), range.clone(), labels, SpanStyle::Symbol(symbol))
        };
        let chosen = (number < last_level || has_chosen_part).then(|| parts[symbols[number]].clone());
        // The ends of a chosen part are written over it, until it has a bar of its own.
        let cuts = match &chosen {
            Some(part) if number == last_level => {
                [part.start, part.end].into_iter().zip(ends(&intervals[number + 1])).collect()
            }
            _ => Vec::new(),
        };
        ZoomLevel {
            number,
            cuts,
            ends: ends(&intervals[number]),
            spans: parts.iter().enumerate().map(span).collect(),
            chosen,
            point: is_decoding.then(|| run.decoding.point_positions[number]),
        }
    };
    let first_level = (last_level + 1).saturating_sub(extent::reach(ZoomDiagram::MOST_LEVELS));
    // The decoder's first bar has the binary intervals too, to show how the code's bits lead to the point.
    let has_binary_rows = !is_decoding || (last_level == 0 && run.typed_point.is_none());
    ZoomDiagram {
        levels: (first_level..=last_level).map(level).collect(),
        binary_title: t!("arithmetic-grid"),
        binary_rows: if has_binary_rows { binary_rows(run, step, last_level) } else { Vec::new() },
    }
}

/// The binary intervals near one level. The first row has those that decide the next bit, and the other rows have those
/// that are about as wide as the level.
///
/// A binary interval is named by a string of bits, which is held here as a number and a length.
fn binary_rows(run: &ExactRun, step: ExactStep, level: usize) -> Vec<Vec<Span>> {
    let interval = &run.intervals[level];
    let bits_as_number = |length: usize| point_of(&run.output.bits[..length]).into_raw().0;
    let settled_length = run.output.settled[level];
    let settled_bits = bits_as_number(settled_length);
    let deciding_length = settled_length + 1;

    let new_bits = run.encoder_progress(step).new_bits;
    let sent_length = new_bits.end;
    // When no bit can be sent, the two halves that the interval straddles are flagged.
    let straddles = matches!(step, ExactStep::SendBits { .. }) && new_bits.is_empty();

    let row = |length: usize| {
        let sent_bits = (length <= sent_length).then(|| bits_as_number(length));
        let span = |(bits, range): (BigUint, Range<f64>)| {
            let style = if sent_bits.as_ref() == Some(&bits) {
                if length == sent_length { SpanStyle::Lit } else { SpanStyle::Filled }
            } else if straddles && length == deciding_length && &bits >> 1 == settled_bits {
                SpanStyle::Flagged
            } else {
                SpanStyle::Free
            };
            binary_span(&bits, length, range, style)
        };
        binary_intervals_in_view(interval, length).into_iter().map(span).collect()
    };
    let similar_length = (interval.information() as usize).max(deciding_length + 1);
    // Under the first bar, which is drawn large, the last row would have no room for its labels.
    let rows = if level == 0 { BINARY_ROWS - 1 } else { BINARY_ROWS };
    std::iter::once(deciding_length).chain(similar_length..).take(rows).map(row).collect()
}

/// The strings of this many bits whose binary intervals can be seen when `interval` fills the bar. Each comes with the
/// part of the bar that it covers.
pub fn binary_intervals_in_view(interval: &ExactInterval, length: usize) -> Vec<(BigUint, Range<f64>)> {
    let string_count = BigUint::one() << length;
    let width = ratio_to_f64(&interval.scale, &(&interval.width << length));
    // The bar overhangs a little, so the row starts one before the binary interval that holds the low end.
    let mut bits = (&interval.low << length) / &interval.scale;
    if !bits.is_zero() {
        bits -= 1_u8;
    }

    let mut in_view = Vec::new();
    let mut start = interval.locate(&bits, &string_count);
    while bits < string_count && start < 1.0 + ZoomDiagram::OVERHANG {
        let next_bits = &bits + 1_u8;
        // Adding up widths is accurate enough for the few that are in view, unless they are far wider than the bar.
        let end = if width > 1e3 { interval.locate(&next_bits, &string_count) } else { start + width };
        let range = start.max(-ZoomDiagram::OVERHANG)..end.min(1.0 + ZoomDiagram::OVERHANG);
        if range.end > range.start + NARROWEST_SPAN {
            in_view.push((bits, range));
        }
        bits = next_bits;
        start = end;
    }
    in_view
}

/// A binary interval, labelled with as many of its last bits as fit.
fn binary_span(bits: &BigUint, length: usize, range: Range<f64>, style: SpanStyle) -> Span {
    let last_bits = |count: usize| {
        let digits: Vec<u8> = (0..count.min(length) as u64).rev().map(|place| u8::from(bits.bit(place))).collect();
        let ellipsis = if count < length { "…" } else { "" };
        format!("{ellipsis}{}", spell(&digits))
    };
    Span::new(format!("cell{length}-{}", last_bits(8)), range, [16, 8, 4, 2].map(last_bits).into(), style)
}

/// The encoder's tape of bits, or while decoding, the symbols that have been decoded.
pub fn tape(run: &ExactRun, step: ExactStep) -> Row {
    let count = match step {
        ExactStep::Decoded { count } => count,
        ExactStep::FindSymbol { position } => position + 1,
        _ => return run.output.tape(&run.alphabet, &run.encoder_progress(step)),
    };
    let group = |position: usize| {
        let state = if step == (ExactStep::FindSymbol { position }) { TapeState::Traced } else { TapeState::Alone };
        let chip = run.alphabet.chips[run.decoding.symbols[position]].clone();
        TapeGroup { symbols: vec![TapeSymbol { position, chip, state }], bits: Vec::new() }
    };
    let first = count.saturating_sub(Tape::reach());
    let groups: Vec<TapeGroup> = (first..count).map(group).collect();
    let tape = Tape { cursor: groups.len(), groups, left_out: [first, 0], has_symbols: true, brace: None };
    let panel = Panel::tape("decoded", t!("arithmetic-panel-decoded", point = run.point_text()), tape);
    Row::strip(if count == 0 { panel.on_request() } else { panel })
}
