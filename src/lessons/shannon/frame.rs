//! What the player asks of the lesson: the frame of each step, the questions and the chapters.

use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use super::{narration, pictures, question, working};
use crate::lesson::frame::Frame;
use crate::lesson::question::Draft;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::shared::prefix_run::PrefixConstruction;
use crate::lesson::working::Working;
use crate::scene::Row;
use crate::wording::t;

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
        let listing = narration::listing(self, step);
        let below = Row::fixed(pictures::INTERVAL_HEIGHT, vec![pictures::unit_interval(self, step)]);
        if step == ShannonStep::Table {
            return self.finished.table_frame(self.finished.tree.clone(), &[], below, &text, listing);
        }
        let tree = tree_panel("tree", t!("panel-code-tree"), pictures::growing_tree(self, step, number));
        let table = pictures::working_panel(self, step);
        let above = if step == ShannonStep::UnusedBranches {
            vec![tree.hero(), table]
        } else if step.has_reached(0, ShannonPhase::Cut) {
            vec![tree.minor(), table.hero()]
        } else {
            // The tree is only a root until the first codeword has been found.
            vec![tree.on_request(), table.hero()]
        };
        let mut frame = self.finished.frame(vec![Row::filling(above), below], &text, listing);
        if step == ShannonStep::UnusedBranches && self.is_elias() {
            frame.narration = frame.narration.leading_to(t!("shannon-elias-onward"), self.link_to_arithmetic.clone());
        }
        frame
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Draft> {
        question::answered_by(self, self.steps[number + 1])
    }

    fn length_step(&self) -> usize {
        self.steps.iter().take_while(|&&step| step != ShannonStep::UnusedBranches).count()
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
