//! What the player asks of the lesson: the frame of each step, the questions and the chapters.

use super::run::KraftRun;
use super::steps::{KraftStep, KraftSumStep};
use super::{intervals, narration, question, suffixes, verdict, working};
use crate::lesson::frame::{Frame, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::wording::t;

impl Run for KraftRun {
    fn steps(&self) -> usize {
        self.steps.count()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps.get(number);
        let rows = match step {
            KraftStep::Sum(sum_step) => intervals::rows(self, sum_step, number),
            KraftStep::SuffixTest(test_step) => suffixes::rows(self, test_step),
            KraftStep::Verdict => verdict::rows(self),
        };
        let codeword_count = self.code.words.len();
        let is_still_adding = matches!(step, KraftStep::Sum(KraftSumStep::Start | KraftSumStep::AddCodeword { .. }));
        let sum_label = if is_still_adding { t!("kraft-figure-sum-goal") } else { t!("kraft-figure-sum") };
        let figures = vec![
            Stat::new(t!("kraft-figure-words"), codeword_count.to_string()),
            Stat::new(sum_label, self.sum_text(codeword_count)),
        ];
        let text = narration::text(self, step);
        let frame = Frame::new(rows, Narration::naming(&self.alphabet, &text), narration::listing(self, step), figures);
        match &self.test.ambiguity {
            Some(readings) if step == KraftStep::Verdict => frame.with_table(verdict::ambiguity_table(self, readings)),
            _ => frame,
        }
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps.get(number))
    }

    fn question(&self, number: usize) -> Option<Question> {
        if number + 1 >= self.steps.count() {
            return None;
        }
        question::answered_by(self, self.steps.get(number + 1))?.finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("kraft-chapter-sum"), 0),
            (t!("kraft-chapter-suffixes"), self.steps.suffix_test),
            (t!("kraft-chapter-verdict"), self.steps.verdict),
        ]
    }
}
