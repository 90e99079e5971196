//! What is said at each step, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::run::{CompareRun, MeasuredMethod};
use super::steps::{CompareStep, SourceFamily};
use super::survey::RANDOM_SOURCES;
use crate::lesson::narration::Narration;
use crate::lesson::number::decimals;
use crate::wording::t;

impl CompareRun {
    pub fn narration(&self, step: CompareStep) -> (Narration, RangeInclusive<usize>) {
        let opening = || Narration::plain(t!("compare-start", entropy = decimals(self.entropy)));
        match step {
            CompareStep::Start => (opening(), 1..=1),
            CompareStep::Method { index } => (self.narrate_method(&self.methods[index]), 3..=4),
            CompareStep::Shortest => match self.shortest() {
                Some(index) => (self.narrate_shortest(&self.methods[index]), 5..=5),
                None => (opening(), 5..=5),
            },
            CompareStep::RedundancySurvey => {
                (Narration::plain(t!("compare-redundancy", sources = RANDOM_SOURCES)), 6..=6)
            }
            CompareStep::FamilySurvey { family: SourceFamily::Linear } => {
                (Narration::plain(t!("compare-linear")), 6..=6)
            }
            CompareStep::FamilySurvey { family: SourceFamily::Square } => {
                (Narration::plain(t!("compare-square")), 6..=6)
            }
        }
    }

    /// What this method achieves, or else why it has no result, and then a link to its lesson.
    fn narrate_method(&self, method: &MeasuredMethod) -> Narration {
        let text = match method.length() {
            None if self.alphabet.len() == 1 => t!("compare-too-few", method = &method.name),
            None => t!("compare-too-many", method = &method.name),
            Some(length) => t!(
                "compare-method",
                method = &method.name,
                length = decimals(length),
                redundancy = decimals(self.redundancy(length)),
                remark = t!(format!("method-{}-remark", method.id)),
            ),
        };
        Narration::plain(text).leading_to(t!("compare-open"), method.link.clone())
    }

    fn narrate_shortest(&self, method: &MeasuredMethod) -> Narration {
        let length = method.length().expect("the shortest method has a length");
        let others_as_short = self.methods.iter().filter(|other| other.id != method.id && other.ties_at(length));
        let text = t!(
            "compare-best",
            method = &method.name,
            length = decimals(length),
            redundancy = decimals(self.redundancy(length)),
            equals = others_as_short.count(),
        );
        Narration::plain(text).leading_to(t!("compare-open"), method.link.clone())
    }
}
