//! What is said at each moment, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::levels::ends;
use super::point::OwnPoint;
use super::{ExactRun, Moment};
use crate::coding::source::parse::number::spell;
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::{apart, quantity};
use crate::scene::text;
use crate::wording::t;

fn short(bits: &[u8]) -> String {
    text::fitted(&word(bits), 1.0, 12.0)
}

impl ExactRun {
    pub(super) fn point_name(&self) -> String {
        let bits = match &self.own_point {
            None => &self.output.bits,
            Some(OwnPoint { bits: Some(bits), .. }) => bits,
            Some(own) => return text::fitted(&spell(&own.value), 1.0, 12.0),
        };
        if bits.is_empty() { "0".to_owned() } else { format!("0.{}₂", word(bits)) }
    }

    /// They are always neighbours: a longer message has a narrower interval, and so a code that is no shorter.
    pub(super) fn fitting_lengths_name(&self) -> String {
        match self.fitting_lengths[..] {
            [] => String::new(),
            [only] => only.to_string(),
            [first, .., last] => format!("{first}–{last}"),
        }
    }

    /// How the point was read, and how the decoder knows when to stop.
    fn decoding_start(&self) -> String {
        let (point, length) = (self.point_name(), self.decoded_length());
        let key = match &self.own_point {
            None => "arithmetic-point",
            Some(OwnPoint { bits: None, .. }) => "arithmetic-own-point",
            Some(_) if length == self.output.message.len() => "arithmetic-own-bits",
            Some(_) if self.fitting_lengths.is_empty() => "arithmetic-own-bits-settled",
            Some(_) => "arithmetic-own-bits-fitting",
        };
        let advice =
            t!(if self.has_typed_message { "arithmetic-clear-and-set-length" } else { "arithmetic-set-length" });
        t!(key, point = point, symbols = quantity(length), advice = advice)
    }

    pub(super) fn narration(&self, moment: Moment) -> (String, RangeInclusive<usize>) {
        let (bits, message) = (&self.output.bits, &self.output.message);
        let (begun, fresh) = self.progress(moment);
        let information = format!("{:.2}", self.intervals[begun].information());
        match moment {
            Moment::Start => (t!("arithmetic-start"), 1..=1),
            Moment::Narrow(place) => {
                let ([low, high], symbol) = (ends(&self.intervals[place + 1]), message[place]);
                let p = &self.alphabet.probabilities[symbol];
                (t!("arithmetic-narrow", name = mention(symbol), p = p, low = low, high = high), 3..=3)
            }
            Moment::Settle(_) if fresh.is_empty() => {
                let [lower, upper] = [0, 1].map(|bit| short(&[&bits[..fresh.end], &[bit]].concat()));
                (t!("arithmetic-straddle", lower = lower, upper = upper), 4..=4)
            }
            Moment::Settle(_) => {
                let (word, count) = (short(&bits[..fresh.end]), fresh.len());
                (t!("arithmetic-settle", word = word, bits = short(&bits[fresh]), count = count), 4..=4)
            }
            Moment::Zoom(_) => (t!("arithmetic-zoom", information = information, total = quantity(fresh.end)), 5..=5),
            Moment::Flush if message.is_empty() && self.own_point.is_some() => (t!("arithmetic-only-decoding"), 6..=7),
            Moment::Flush if message.is_empty() => (t!("coding-empty"), 6..=7),
            Moment::Flush if fresh.is_empty() => {
                (t!("arithmetic-flush-none", word = short(bits), total = quantity(bits.len())), 6..=7)
            }
            Moment::Flush => {
                let (word, flush) = (word(bits), short(&bits[fresh]));
                // The information must not be rounded down to just two bits less than the code.
                let ends = [self.intervals[begun].information(), bits.len() as f64 - 2.0];
                let information = apart(ends, |bits| format!("{bits:.2}")).map_or(information, |[own, _]| own);
                (
                    t!(
                        "arithmetic-flush",
                        word = word,
                        bits = flush,
                        total = quantity(bits.len()),
                        information = information
                    ),
                    6..=7,
                )
            }
            Moment::Decoded(count) if count == self.decoded_length() => {
                (t!("arithmetic-decoded", symbols = quantity(count)), 5..=5)
            }
            Moment::Decoded(0) => (self.decoding_start(), 1..=1),
            Moment::Decoded(count) => {
                let place = (1e3 * self.decoded[count].1).floor().min(999.0) / 10.0;
                (t!("arithmetic-follow", place = format!("{place:.1}")), 4..=4)
            }
            Moment::Find(place) => {
                let [low, high] = ends(&self.decoded_intervals[place + 1]);
                (t!("arithmetic-find", name = mention(self.decoded[place].0), low = low, high = high), 3..=3)
            }
        }
    }
}
