//! What the player asks of the lesson: the frame and the workings of each step, the questions and the chapters.

use super::run::HuTuckerRun;
use super::steps::HuTuckerStep;
use super::{narration, pictures, question, working};
use crate::lesson::frame::Frame;
use crate::lesson::question::Draft;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::merge_motion::slide_at_once;
use crate::lesson::shared::panels::tree_rows;
use crate::lesson::shared::prefix_run::PrefixConstruction;
use crate::lesson::working::Working;
use crate::scene::motion::Motion;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl PrefixConstruction for HuTuckerRun {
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
        let merges_done = step.first_tree_merges();
        let below = Row::strip(self.combined.length_bar(merges_done, self.finished.entropy));
        let rows = match step {
            HuTuckerStep::Source => {
                first_tree_rows(pictures::first_tree(self, 0, &[]), pictures::pair_table(self, 0, None), below)
            }
            HuTuckerStep::PickPair { merge } => {
                let pair = self.combined_pair(merge);
                let tree = pictures::first_tree(self, merge, &pair);
                first_tree_rows(tree, pictures::pair_table(self, merge, Some(pair)), below)
            }
            HuTuckerStep::Combine { merge } => {
                let pair @ [left, right] = self.combined_pair(merge);
                let tree = pictures::first_tree(self, merge + 1, &[left, right, self.node_made_by(merge)]);
                first_tree_rows(tree, pictures::pair_table(self, merge, Some(pair)), below)
            }
            HuTuckerStep::ReadLevels => {
                first_tree_rows(pictures::first_tree_with_levels(self), pictures::level_table(self, &[]), below)
            }
            HuTuckerStep::RestoreOrder => {
                tree_rows(pictures::ordered_tree(self, 0, &[]), Some(pictures::level_table(self, &[])), below)
            }
            HuTuckerStep::Join { merge } => {
                let children = &self.rebuilt.forest.merges[merge];
                let lit = [children[0], children[1], self.node_made_by(merge)];
                let tree = pictures::ordered_tree(self, merge + 1, &lit);
                tree_rows(tree, Some(pictures::level_table(self, children)), below)
            }
            HuTuckerStep::Table | HuTuckerStep::Compare => {
                return self.finished.table_frame(self.finished.tree.clone(), &[], below, &text, listing);
            }
        };
        let mut frame = self.finished.frame(rows, &text, listing);
        self.combined.label_goals(merges_done, &mut frame.figures);
        frame.with_motions(self.motions(step))
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Draft> {
        question::answered_by(self, self.steps[number + 1])
    }

    /// The table of pairs has the sums that the question is about.
    fn asking_frame(&self, number: usize) -> Frame {
        let is_asking = matches!(self.steps.get(number + 1), Some(HuTuckerStep::PickPair { .. }));
        self.frame(number).without_panels(if is_asking { &["pairs"] } else { &[] })
    }

    /// The first tree's last merge completes the sum of the merged weights.
    fn length_step(&self) -> usize {
        self.steps.iter().rposition(|step| matches!(step, HuTuckerStep::Combine { .. })).unwrap_or(0)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            match step {
                HuTuckerStep::Source => chapters.push((t!("hu-tucker-chapter-combine"), number)),
                HuTuckerStep::ReadLevels => chapters.push((t!("hu-tucker-chapter-rebuild"), number)),
                _ => {}
            }
        }
        chapters
    }
}

impl HuTuckerRun {
    fn motions(&self, step: HuTuckerStep) -> Vec<Motion> {
        match step {
            HuTuckerStep::PickPair { merge } => slide_at_once(&self.combined_pair(merge)),
            HuTuckerStep::Combine { merge } => self.combined.merge_motions(merge, false),
            HuTuckerStep::Join { merge } => {
                let children = &self.rebuilt.forest.merges[merge];
                slide_at_once(&[children[0], children[1]].map(|child| self.finished.tree.nodes[child].id))
            }
            _ => Vec::new(),
        }
    }
}

/// The usual rows of a tree and a table, with a title which says that this is not yet the code tree.
fn first_tree_rows(tree: Tree, table: Panel, below: Row) -> Vec<Row> {
    let mut rows = tree_rows(tree, Some(table), below);
    let tree_panel = &mut rows[0].panels[0];
    tree_panel.title = t!("hu-tucker-panel-first");
    rows
}
