//! What the player asks of the lesson: the frame of each step, the questions and the chapters.

use super::run::FanoRun;
use super::steps::FanoStep;
use super::{narration, pictures, question, working};
use crate::lesson::frame::Frame;
use crate::lesson::question::Draft;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::panels::tree_rows;
use crate::lesson::shared::prefix_run::PrefixConstruction;
use crate::lesson::working::Working;
use crate::scene::{Prominence, Row};
use crate::wording::t;

const BALANCE_HEIGHT: f64 = 152.0;

impl PrefixConstruction for FanoRun {
    fn finished_code(&self) -> &FinishedCode {
        &self.finished
    }

    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let finished = &self.finished;
        let text = narration::text(self, step);
        let listing = narration::listing(self, step);
        let below = Row::fixed(BALANCE_HEIGHT, vec![pictures::balance(self, step)]);
        match step {
            FanoStep::Source | FanoStep::Sort | FanoStep::Cut { .. } | FanoStep::AssignDigits { .. } => {
                let table = pictures::codeword_table(self, step).hero();
                let mut rows = tree_rows(pictures::growing_tree(self, step), Some(table), below);
                // The cuts are made in the table. The tree is only a root until the first digits have been given out.
                let tree_panel = &mut rows[0].panels[0];
                tree_panel.prominence =
                    if self.splits_done(step) == 0 { Prominence::OnRequest } else { Prominence::Minor };
                finished.frame(rows, &text, listing)
            }
            FanoStep::Table => finished.table_frame(finished.tree.clone(), &[], below, &text, listing),
            FanoStep::Compare => {
                let lit_symbols = match self.inverted_pair() {
                    Some(pair) => vec![pair.likelier, pair.rarer],
                    None => Vec::new(),
                };
                finished.table_frame(finished.tree.clone(), &lit_symbols, below, &text, listing)
            }
        }
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Draft> {
        question::answered_by(self, self.steps[number + 1])
    }

    fn length_step(&self) -> usize {
        self.steps.iter().take_while(|&&step| step != FanoStep::Table).count()
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            match step {
                FanoStep::Source => chapters.push((t!("chapter-build"), number)),
                FanoStep::Table => chapters.push((t!("chapter-table"), number)),
                _ => {}
            }
        }
        chapters
    }
}
