//! Puts each step's frame together.

use super::run::{CompareRun, MeasuredMethod};
use super::steps::CompareStep;
use super::survey;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::question::Question;
use crate::lesson::shared::figures::rate_figures;
use crate::lesson::working::Working;
use crate::scene::Row;
use crate::wording::t;

impl CompareRun {
    /// The name and the figures of the method that the step is about.
    fn figures(&self, step: CompareStep, method: Option<&MeasuredMethod>) -> Vec<Stat> {
        let label = t!(match step {
            CompareStep::Start => "compare-figure-goal",
            CompareStep::Shortest => "compare-figure-best",
            _ => "compare-figure-method",
        });
        let mut figures = rate_figures(self.entropy, method.and_then(MeasuredMethod::length));
        if let Some(method) = method {
            figures.insert(0, Stat::new(label, method.name.clone()));
        }
        figures
    }
}

impl Run for CompareRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let method = self.featured_method(step).map(|index| &self.methods[index]);
        let panels = match step {
            CompareStep::Start | CompareStep::Method { .. } | CompareStep::Shortest => {
                self.method_panels(self.lit_method(step))
            }
            CompareStep::RedundancySurvey => {
                vec![survey::redundancy_panel(&self.alphabet.source, method.and_then(MeasuredMethod::length))]
            }
            CompareStep::FamilySurvey { family } => survey::family_panels(family),
        };
        let (narration, lines) = self.narration(step);
        Frame::new(
            vec![Row::filling(panels)],
            narration,
            Listing::new(t!("compare-listing"), lines),
            self.figures(step, method),
        )
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        self.workings_of(self.featured_method(self.steps[number]))
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next = *self.steps.get(number + 1)?;
        self.ask_about(next)?.finish(number, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            match step {
                CompareStep::Start => chapters.push((t!("compare-chapter-methods"), number)),
                CompareStep::Shortest => chapters.push((t!("compare-chapter-best"), number)),
                CompareStep::RedundancySurvey => chapters.push((t!("compare-chapter-survey"), number)),
                _ => {}
            }
        }
        chapters
    }
}
