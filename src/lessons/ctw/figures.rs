//! What the bits so far have cost: the figures and the chart.

use super::View;
use super::instant::{Instant, Learnt};
use crate::lesson::frame::Stat;
use crate::lesson::shared::number::{grouped, significant};
use crate::scene::chart::{Chart, Guide};
use crate::wording::t;

impl Instant<'_> {
    pub fn figures(&self) -> Vec<Stat> {
        let (coded, ideal) = (self.coded(), self.ideal_bits(self.coded()));
        let mut figures = vec![Stat::average_length(t!("ctw-figure-rate"), (coded > 0).then(|| ideal / coded as f64))];
        figures.extend(self.run.entropy_rate.map(|rate| Stat::number(t!("ctw-figure-entropy"), rate)));
        figures.push(Stat::new(t!("ctw-figure-probability"), block_probability(coded, ideal)));
        figures.push(Stat::number(t!("ctw-figure-ideal"), ideal));
        match self.run.view {
            View::Encode => {
                figures.push(Stat::new(
                    t!("ctw-figure-counts"),
                    format!("{} → {}", grouped(coded), grouped(self.written(coded))),
                ));
            }
            View::Decode => figures.push(Stat::new(t!("ctw-figure-decoded"), grouped(coded))),
            View::Models => {}
        }
        if let Learnt::Unbounded(tree) = &self.learnt {
            figures.push(Stat::new(t!("ctw-figure-forks"), grouped(tree.fork_count())));
        }
        figures
    }

    pub fn chart(&self) -> Chart {
        let guides = self.run.entropy_rate.map(Guide::entropy).into_iter().collect();
        Chart::running_mean(
            [t!("axis-bits-coded"), t!("axis-rate", radix = 2)],
            self.coded(),
            self.run.bits.len(),
            |count| self.ideal_bits(count),
            guides,
        )
    }
}

/// The probability of `count` bits that cost `ideal_bits`. It is a fraction over a power of two, which is shown
/// for the few bits that can be checked by hand.
pub fn block_probability(count: usize, ideal_bits: f64) -> String {
    let numerator = |power: u32| (f64::from(power) - ideal_bits).exp2();
    let is_exact = |&power: &u32| {
        count <= 10 && numerator(power) > 0.5 && (numerator(power) - numerator(power).round()).abs() < 1e-8
    };
    match (0..=20).find(is_exact) {
        Some(0) => "1".to_owned(),
        Some(power) => format!("{:.0}/{}", numerator(power), 1_u32 << power),
        None if ideal_bits < 29.0 => significant((-ideal_bits).exp2()),
        None => {
            let digits = ideal_bits * std::f64::consts::LOG10_2;
            let exponent = (digits - 0.002).ceil();
            format!("{:.1}e−{exponent}", 10_f64.powf(exponent - digits))
        }
    }
}
