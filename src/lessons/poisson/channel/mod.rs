//! Both codes on the same arrivals: one at a time, and then in ever longer strides.

mod timeline_diagram;
mod pictures;

use std::rc::Rc;

use super::{ARRIVALS, Rivals, nats};
use crate::coding::poisson::arrivals::{Arrivals, Delivery};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, SEED};
use crate::lesson::narration::{Narration, mention};
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::{decimals, grouped, probability, side_by_side, significant};
use crate::wording::t;

const ONE_AT_A_TIME: usize = 30;

struct ChannelRun {
    rivals: Rivals,
    arrivals: Arrivals,
    deliveries: [Vec<Delivery>; 2],
    losses: [f64; 2],
    /// The arrivals that have come, at each step.
    counts: Vec<usize>,
}

pub fn open(inputs: &Inputs, rivals: Rivals) -> Opened {
    let (source, total) = (&rivals.alphabet.source, inputs.value(&ARRIVALS)? as usize);
    let arrivals = Arrivals::new(source, rivals.channel, inputs.value(&SEED)? as u32, total);
    let deliveries = rivals.lengths.each_ref().map(|lengths| arrivals.deliveries(source, lengths));
    let losses = rivals.lengths.each_ref().map(|lengths| rivals.channel.loss(source.probabilities(), lengths));
    let stride = |count: usize| if count < ONE_AT_A_TIME { 1 } else { 10_usize.pow(count.ilog10()) };
    let next = |&count: &usize| (count < total).then(|| (count + stride(count)).min(total));
    // The last arrival of a short run has its own step, before the one that sums up.
    let counts = std::iter::successors(Some(0), next).chain((total <= ONE_AT_A_TIME).then_some(total)).collect();
    Ok(Rc::new(ChannelRun { rivals, arrivals, deliveries, losses, counts }))
}

fn short(value: f64) -> String {
    if value >= 0.001 { format!("{value:.4}") } else { significant(value) }
}

impl ChannelRun {
    fn arrival_narration(&self, index: usize) -> String {
        let (symbol, rivals) = (self.arrivals.symbols[index], &self.rivals);
        let [huffman, optimal] = rivals.codes.each_ref().map(|code| word(code.trees()[0][symbol].digits()));
        let key = match rivals.lengths.each_ref().map(|lengths| self.arrivals.survives(index, lengths)) {
            [true, true] => "poisson-both-survive",
            [false, false] => "poisson-both-lost",
            [false, true] => "poisson-optimal-survives",
            [true, false] => "poisson-huffman-survives",
        };
        // Rounded down, so that it never seems enough for a word that was cut off.
        let room = format!("{:.2}", (100.0 * self.arrivals.digits_before_next(index)).floor() / 100.0);
        let gain = self.deliveries.iter().map(|sums| sums[index + 1].nats - sums[index].nats).fold(0.0, f64::max);
        let first = t!("poisson-arrival", name = mention(symbol), room = room);
        format!("{first} {}", t!(key, huffman = huffman, optimal = optimal, nats = significant(gain)))
    }

    fn narration(&self, step: usize) -> String {
        let (count, rivals) = (self.counts[step], &self.rivals);
        if step == 0 {
            let [arrivals, digits] = [rivals.channel.arrival_rate, rivals.channel.digit_rate].map(probability);
            return t!("poisson-start", arrivals = arrivals, digits = digits);
        }
        if count <= ONE_AT_A_TIME && step + 1 < self.steps() {
            return self.arrival_narration(count - 1);
        }
        let [huffman, optimal] = self.deliveries.each_ref().map(|sums| short(sums[count].nats / count as f64));
        let so_far = t!("poisson-so-far", count = grouped(count), huffman = huffman, optimal = optimal);
        let [huffman, optimal] = rivals.written_information();
        let [shortest, length] = side_by_side(rivals.mean_lengths(), decimals);
        let key = match () {
            () if step + 1 < self.steps() => "poisson-settling",
            () if rivals.is_flooded() => "poisson-flooded",
            () if rivals.is_huffman_optimal() => "poisson-end-equal",
            () if self.deliveries[1][count].nats <= self.deliveries[0][count].nats => "poisson-end-early",
            () if length == shortest => "poisson-end-as-short",
            () => "poisson-end",
        };
        let verdict =
            t!(key, huffman = huffman, optimal = optimal, gain = rivals.gain(), shortest = shortest, length = length);
        format!("{so_far} {verdict}")
    }
}

impl Run for ChannelRun {
    fn steps(&self) -> usize {
        self.counts.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let count = self.counts[step];
        let is_delivered = |lengths: &Vec<usize>| self.arrivals.survives(count - 1, lengths);
        let lit = match count {
            0 => 1..=1,
            1..=ONE_AT_A_TIME if self.rivals.lengths.iter().all(is_delivered) => 5..=6,
            1..=ONE_AT_A_TIME if !self.rivals.lengths.iter().any(is_delivered) => 3..=4,
            1..=ONE_AT_A_TIME => 3..=6,
            _ => 7..=8,
        };
        let mut figures = self.rivals.figures();
        figures.push(Stat::new(t!("poisson-figure-survival"), nats(self.rivals.channel.survival(1))));
        Frame::new(
            self.rows(count),
            Narration::naming(&self.rivals.alphabet, &self.narration(step)),
            Listing::new(t!("poisson-channel-listing"), lit),
            figures,
        )
        .with_table(self.rivals.table())
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.counts.get(step + 1).filter(|&&count| step < count && count <= ONE_AT_A_TIME)?;
        self.rivals.ask_arrival(&self.arrivals, step)?.finish(step, Some(&self.rivals.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let long_run =
            (self.arrivals.symbols.len() > ONE_AT_A_TIME).then(|| (t!("poisson-chapter-long-run"), ONE_AT_A_TIME + 1));
        std::iter::once((t!("poisson-chapter-arrivals"), 0)).chain(long_run).collect()
    }
}
