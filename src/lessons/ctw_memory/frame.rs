//! Puts together each frame of the stream view, and gives the player its chapters and questions.

use super::methods::rate_figures;
use super::snapshot::MemorySnapshot;
use super::steps::FIRST_BIT_STEP;
use super::stream::MemoryRun;
use super::{narration, pictures, question, working};
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::wording::t;

impl Run for MemoryRun {
    fn steps(&self) -> usize {
        self.end_step() + 1
    }

    fn frame(&self, number: usize) -> Frame {
        let snapshot = MemorySnapshot::new(self, self.step(number));
        let coded = snapshot.coded_bits();
        let rates = (coded > 0).then(|| self.code_lengths[coded].map(|length| length / coded as f64));
        let time_stamps = snapshot.recency.ranking.iter().filter(|(_, memory)| memory.is_none()).count();
        let mut figures = rate_figures(rates);
        figures.push(Stat::new(t!("memory-figure-stamps"), time_stamps.to_string()));

        let (text, lit_lines) = narration::of_step(&snapshot);
        let listing = Listing::new(t!("memory-listing"), lit_lines);
        Frame::new(pictures::rows(&snapshot), Narration::plain(text), listing, figures)
            .with_motions(pictures::motions(&snapshot))
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.step(number))
    }

    fn question(&self, number: usize) -> Option<Question> {
        question::at_step(self, number)?.finish(number, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-bits"), 0), (t!("chapter-result"), self.end_step())]
    }

    fn streams(&self) -> Vec<Stream> {
        // When the viewer types a bit, the player shows the last of that bit's steps.
        vec![Stream::even(self.message.clone(), FIRST_BIT_STEP, self.steps_per_bit(), usize::MAX)]
    }
}
