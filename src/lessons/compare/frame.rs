//! Puts each step's frame together.

use super::run::{CompareRun, MeasuredMethod};
use super::steps::CompareStep;
use super::survey;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::question::Question;
use crate::lesson::shared::figures::rate_figures;
use crate::scene::Row;
use crate::wording::t;

impl CompareRun {
    fn aifv(&self) -> Option<&MeasuredMethod> {
        self.methods.iter().find(|method| method.id == "aifv")
    }

    /// The name and the figures of the method that the step is about. The opening step has those of the shortest.
    fn figures(&self, step: CompareStep) -> Vec<Stat> {
        let (label, method) = match step {
            CompareStep::Start | CompareStep::Shortest => {
                (t!("compare-figure-best"), self.shortest().map(|index| &self.methods[index]))
            }
            CompareStep::Method { index } => (t!("compare-figure-method"), Some(&self.methods[index])),
            CompareStep::RedundancySurvey | CompareStep::FamilySurvey { .. } => {
                (t!("compare-figure-method"), self.aifv())
            }
        };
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
        let panels = match step {
            CompareStep::Start | CompareStep::Method { .. } | CompareStep::Shortest => {
                self.method_panels(self.lit_method(step))
            }
            CompareStep::RedundancySurvey => {
                vec![survey::redundancy_panel(&self.source, self.aifv().and_then(MeasuredMethod::length))]
            }
            CompareStep::FamilySurvey { family } => survey::family_panels(family),
        };
        let (narration, lines) = self.narration(step);
        Frame::new(
            vec![Row::filling(panels)],
            narration,
            Listing::new(t!("compare-listing"), lines),
            self.figures(step),
        )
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
