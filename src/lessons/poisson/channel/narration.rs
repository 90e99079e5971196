//! What is said at each step of the channel view, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::run::{ChannelRun, written_mean};
use super::steps::{ChannelStep, ONE_AT_A_TIME};
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, grouped, probability, side_by_side, significant};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl ChannelRun {
    pub fn narration(&self, step: ChannelStep) -> String {
        let channel = self.codes.channel;
        match step {
            ChannelStep::Start => {
                t!(
                    "poisson-start",
                    arrivals = probability(channel.arrival_rate),
                    digits = probability(channel.digit_rate)
                )
            }
            ChannelStep::Arrival { index } => self.narrate_arrival(index),
            ChannelStep::LongRun { count } => format!("{} {}", self.narrate_means(count), t!("poisson-settling")),
            ChannelStep::Summary { count } => format!("{} {}", self.narrate_means(count), self.conclusion(count)),
        }
    }

    pub fn lit_lines(&self, step: ChannelStep) -> RangeInclusive<usize> {
        match step.arrived() {
            0 => 1..=1,
            count @ 1..=ONE_AT_A_TIME => match self.survives(count - 1) {
                [true, true] => 5..=6,
                [false, false] => 3..=4,
                _ => 3..=6,
            },
            _ => 7..=8,
        }
    }

    fn narrate_arrival(&self, index: usize) -> String {
        let symbol = self.arrivals.symbols[index];
        let digits_in_time = self.digits_in_time(index);
        let arrival = t!("poisson-arrival", name = mention(symbol), room = format!("{digits_in_time:.2}"));

        let key = match self.survives(index) {
            [true, true] => "poisson-both-survive",
            [false, false] => "poisson-both-lost",
            [false, true] => "poisson-optimal-survives",
            [true, false] => "poisson-huffman-survives",
        };
        let [huffman, optimal] = self.codes.both().map(|code| word(code.codeword(symbol)));
        let delivered = self.delivered(index);
        format!("{arrival} {}", t!(key, huffman = huffman, optimal = optimal, nats = significant(delivered)))
    }

    fn narrate_means(&self, count: usize) -> String {
        let [huffman, optimal] =
            self.deliveries.each_ref().map(|totals| written_mean(totals[count].nats / count as f64));
        t!("poisson-so-far", count = grouped(count), huffman = huffman, optimal = optimal)
    }

    /// Compares the two codes by the formula, and says if `count` arrivals were too few to show the difference.
    fn conclusion(&self, count: usize) -> String {
        let codes = &self.codes;
        let [huffman_total, optimal_total] = self.deliveries.each_ref().map(|totals| totals[count].nats);
        let [shortest, length] = side_by_side(codes.mean_lengths(), decimals);
        let key = if codes.is_flooded() {
            "poisson-flooded"
        } else if codes.is_huffman_optimal() {
            "poisson-end-equal"
        } else if optimal_total <= huffman_total {
            "poisson-end-early"
        } else if length == shortest {
            "poisson-end-as-short"
        } else {
            "poisson-end"
        };
        let [huffman, optimal] = codes.written_information();
        t!(key, huffman = huffman, optimal = optimal, gain = codes.written_gain(), shortest = shortest, length = length)
    }
}
