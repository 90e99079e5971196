//! Puts each frame of the channel view together.

use super::run::ChannelRun;
use super::steps::{ChannelStep, ONE_AT_A_TIME};
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::lessons::poisson::code_pair::nats;
use crate::wording::t;

impl Run for ChannelRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let mut figures = self.codes.figures(matches!(step, ChannelStep::Summary { .. }));
        figures.push(Stat::new(t!("poisson-figure-survival"), nats(self.codes.channel.survival(1))));
        Frame::new(
            self.rows(step.arrived()),
            Narration::naming(&self.codes.alphabet, &self.narration(step)),
            Listing::new(t!("poisson-channel-listing"), self.lit_lines(step)),
            figures,
        )
        .with_table(self.codes.code_table())
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        self.workings_at(self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Question> {
        let ChannelStep::Arrival { index } = *self.steps.get(number + 1)? else { return None };
        self.ask_survivors(index)?.finish(number, Some(&self.codes.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = vec![(t!("poisson-chapter-arrivals"), 0)];
        if let Some(number) = self.steps.iter().position(|step| step.arrived() > ONE_AT_A_TIME) {
            chapters.push((t!("poisson-chapter-long-run"), number));
        }
        chapters
    }
}
