//! What the player asks of the lesson: the frame of each step, the questions and the chapters.

use super::run::ShannonRun;
use super::steps::ShannonStep;
use super::{narration, pictures, question};
use crate::lesson::frame::Frame;
use crate::lesson::question::Draft;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::shared::prefix_run::PrefixConstruction;
use crate::scene::Row;
use crate::wording::t;

const INTERVAL_HEIGHT: f64 = 124.0;

impl PrefixConstruction for ShannonRun {
    fn finished_code(&self) -> &FinishedCode {
        &self.finished
    }

    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let text = narration::text(self, step);
        let listing = narration::listing(step);
        let below = Row::fixed(INTERVAL_HEIGHT, vec![pictures::unit_interval(self, step)]);
        if step == ShannonStep::Table {
            return self.finished.table_frame(self.finished.tree.clone(), &[], below, &text, listing);
        }
        let tree = tree_panel("tree", t!("panel-code-tree"), pictures::growing_tree(self, step, number));
        let above = Row::filling(vec![tree.minor(), pictures::working_table(self, step)]);
        self.finished.frame(vec![above, below], &text, listing)
    }

    fn question(&self, number: usize) -> Option<Draft> {
        question::answered_by(self, self.steps[number + 1])
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            match step {
                ShannonStep::Source => chapters.push((t!("chapter-build"), number)),
                ShannonStep::Table => chapters.push((t!("chapter-table"), number)),
                _ => {}
            }
        }
        chapters
    }
}
