//! The nested intervals, and the binary intervals under the last of them.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::zoom_diagram::{Level, Zoom};
use super::{ExactRun, Moment};
use crate::coding::arithmetic::exact::{ExactInterval, point_of};
use crate::coding::code::spell;
use crate::coding::source::ratio_to_f64;
use crate::scene::extent;
use crate::scene::intervals::{Span, SpanStyle};
use crate::wording::t;

const GRID_ROWS: usize = 4;

/// Both ends in decimal: exactly if that is short, and else far enough to tell them apart.
pub fn ends(interval: &ExactInterval) -> [String; 2] {
    const WHOLE_PLACES: u32 = 10;
    const TAIL: usize = 6;
    let needed = (interval.information() * std::f64::consts::LOG10_2) as u32 + 4;
    let power = |places: u32| BigUint::from(10_u8).pow(places);
    [interval.low.clone(), interval.high()].map(|end| {
        if end.is_zero() || end == interval.scale {
            return u8::from(!end.is_zero()).to_string();
        }
        let digits = |places: u32| (&end * power(places)).div_rem(&interval.scale);
        let places = if digits(WHOLE_PLACES).1.is_zero() { WHOLE_PLACES } else { needed };
        let (kept, rest) = digits(places);
        let text = if places <= WHOLE_PLACES + 2 {
            format!("0.{:0>width$}", kept.to_string(), width = places as usize)
        } else {
            format!("0.{:0>3}…{:0>TAIL$}", digits(3).0.to_string(), (kept % power(TAIL as u32)).to_string())
        };
        match text.trim_end_matches('0') {
            _ if !rest.is_zero() => text + "…",
            exact if exact.ends_with('…') => text,
            exact => exact.to_owned(),
        }
    })
}

impl ExactRun {
    pub(super) fn zoom(&self, moment: Moment) -> Zoom {
        let is_decoding = matches!(moment, Moment::Decoded(_) | Moment::Find(_));
        let (last, is_choosing) = match moment {
            Moment::Start => (0, false),
            Moment::Narrow(place) | Moment::Settle(place) | Moment::Find(place) => (place, true),
            Moment::Zoom(place) => (place + 1, false),
            Moment::Flush => (self.output.message.len(), false),
            Moment::Decoded(count) => (count, false),
        };
        let (intervals, shares) =
            (if is_decoding { &self.decoded_intervals } else { &self.intervals }, self.coder.shares());
        let level = |number: usize| {
            let span = |(symbol, range): (usize, &std::ops::Range<f64>)| {
                Span::new(
                    format!("part{number}-{symbol}"),
                    range.clone(),
                    self.alphabet.labels(symbol, str::to_owned),
                    SpanStyle::Symbol(symbol),
                )
            };
            let symbol = || if is_decoding { self.decoded[number].0 } else { self.output.message[number] };
            Level {
                number,
                ends: ends(&intervals[number]),
                spans: shares.iter().enumerate().map(span).collect(),
                chosen: (number < last || is_choosing).then(|| shares[symbol()].clone()),
                point: is_decoding.then(|| self.decoded[number].1),
            }
        };
        Zoom {
            levels: ((last + 1).saturating_sub(extent::reach(Zoom::MOST_LEVELS))..=last).map(level).collect(),
            reserve: intervals.len(),
            grid_title: if is_decoding { String::new() } else { t!("arithmetic-grid") },
            grid: if is_decoding { Vec::new() } else { self.grid(last, moment) },
        }
    }

    /// The words whose choice decides the next bit, and under them those about as wide as the interval.
    fn grid(&self, level: usize, moment: Moment) -> Vec<Vec<Span>> {
        let (interval, next) = (&self.intervals[level], self.output.settled[level] + 1);
        let near = (interval.information() as usize).max(next + 1);
        let fresh = self.progress(moment).1;
        let (sent, is_held_back) = (fresh.end, matches!(moment, Moment::Settle(_)) && fresh.is_empty());
        let settled = point_of(&self.output.bits[..next - 1]).into_raw().0;
        let row = |length: usize| {
            let (count, lowest) = (BigUint::one() << length, (&interval.low << length) / &interval.scale);
            let own = (length <= sent).then(|| point_of(&self.output.bits[..length]));
            // Only a word's end is worked out exactly: the words in view are too few for rounding to add up.
            let (mut word, mut spans) = (if lowest.is_zero() { lowest } else { lowest - 1_u8 }, Vec::new());
            let width = ratio_to_f64(&interval.scale, &(&interval.width << length));
            let mut start = interval.locate(&word, &count);
            while word < count && start < 1.0 + Zoom::OVERHANG {
                let end = if width > 1e3 { interval.locate(&(&word + 1_u8), &count) } else { start + width };
                let range = start.max(-Zoom::OVERHANG)..end.min(1.0 + Zoom::OVERHANG);
                if range.end > range.start + 0.004 {
                    let style = match &own {
                        Some(own) if *own.numer() == word && length == sent => SpanStyle::Lit,
                        Some(own) if *own.numer() == word => SpanStyle::Filled,
                        _ if is_held_back && length == next && &word >> 1 == settled => SpanStyle::Flagged,
                        _ => SpanStyle::Free,
                    };
                    spans.push(cell(&word, length, range, style));
                }
                (word, start) = (word + 1_u8, end);
            }
            spans
        };
        std::iter::once(next).chain(near..).take(GRID_ROWS).map(row).collect()
    }
}

fn cell(word: &BigUint, length: usize, range: std::ops::Range<f64>, style: SpanStyle) -> Span {
    let ending = |count: usize| {
        let digits: Vec<u8> = (0..count.min(length) as u64).rev().map(|place| u8::from(word.bit(place))).collect();
        format!("{}{}", if count < length { "…" } else { "" }, spell(&digits))
    };
    Span::new(format!("cell{length}-{}", ending(8)), range, [16, 8, 4, 2].map(ending).into(), style)
}
