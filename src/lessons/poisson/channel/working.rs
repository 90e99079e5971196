//! How the numbers of the channel view come about.

use super::run::ChannelRun;
use super::steps::ChannelStep;
use crate::lesson::number::precise;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

impl ChannelRun {
    pub fn workings_at(&self, step: ChannelStep) -> Vec<Working> {
        let mut all = match step {
            ChannelStep::Start => Vec::new(),
            ChannelStep::Arrival { index } => self.arrival_workings(index),
            ChannelStep::LongRun { count } | ChannelStep::Summary { count } => {
                let mean = |nats: f64| {
                    Working::new(t!("poisson-working-mean"), nats / count as f64)
                        .term(format!("{} / {count}", precise(nats)), Place::Panel("information"))
                };
                self.deliveries.iter().map(|totals| mean(totals[count].nats)).collect()
            }
        };
        all.extend(self.codes.figure_workings());
        all.push(self.codes.symbols().survival());
        all
    }

    fn arrival_workings(&self, index: usize) -> Vec<Working> {
        let gap = self.arrivals.times[index + 1] - self.arrivals.times[index];
        let room = Working::new(t!("poisson-working-room"), self.digits_in_time(index))
            .text("⌊100 × ")
            .number(gap, Place::mark("timeline", format!("arrival{index}")))
            .text(format!(" × {}⌋ / 100", precise(self.codes.channel.digit_rate)));
        let mut all = vec![room];
        if self.survives(index).contains(&true) {
            let symbol = self.arrivals.symbols[index];
            let p = self.codes.alphabet.source.probabilities()[symbol];
            let nats = Working::new(t!("poisson-working-nats"), self.delivered(index));
            all.push(nats.text("−ln(").number(p, Place::Symbol(symbol)).text(")"));
        }
        all
    }
}
