//! Chooses the frame, the quiz question and the workings for each step that builds the code.

use super::run::HuffmanRun;
use super::steps::HuffmanStep;
use super::{merging, working};
use crate::coding::prefix::huffman::reduced_source;
use crate::lesson::frame::Frame;
use crate::lesson::question::Draft;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::prefix_run::PrefixConstruction;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::working::Working;
use crate::scene::Row;
use crate::wording::t;

impl PrefixConstruction for HuffmanRun {
    fn finished_code(&self) -> &FinishedCode {
        &self.finished
    }

    fn steps(&self) -> usize {
        self.step_count()
    }

    fn frame(&self, step: usize) -> Frame {
        match self.step(step) {
            HuffmanStep::Start => merging::start_frame(self),
            HuffmanStep::Pick { merge } => merging::pick_frame(self, merge),
            HuffmanStep::Merge { merge } => merging::merge_frame(self, merge),
            HuffmanStep::Sort { merge } => merging::sort_frame(self, merge),
            HuffmanStep::CodeTable => code_table_frame(self),
            HuffmanStep::CompareTies { other_code } => {
                other_code.frame(&self.finished, self.view.block, self.listing(3))
            }
            HuffmanStep::CompareBlocks { blocks } => blocks.frame(&self.finished, self.listing(6)),
        }
    }

    /// Just before nodes are picked, the quiz asks which they will be.
    fn question(&self, step: usize) -> Option<Draft> {
        let HuffmanStep::Pick { merge } = self.step(step + 1) else { return None };
        self.view.which_merge(&reduced_source(&self.view.forest, merge), self.radix())
    }

    fn asking_frame(&self, step: usize) -> Frame {
        let merges_done = match self.step(step) {
            HuffmanStep::Start => 0,
            HuffmanStep::Sort { merge } => merge + 1,
            _ => return self.frame(step),
        };
        if self.question(step).is_some() { merging::mixed_frame(self, merges_done) } else { self.frame(step) }
    }

    /// The last merge completes the sum of the merged weights.
    fn length_step(&self) -> usize {
        self.code_table_step() - 1
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-build"), 0), (t!("chapter-table"), self.code_table_step())]
    }

    fn workings(&self, step: usize) -> Vec<Working> {
        working::of_step(self, self.step(step))
    }

    fn figure_workings(&self) -> Vec<Working> {
        match &self.blocks {
            Some(blocks) => blocks.figure_workings(&self.finished),
            None => self.finished.workings(),
        }
    }

    fn probability_working(&self, symbol: usize) -> Option<Working> {
        working::of_symbol(self, symbol)
    }

    fn block_length(&self) -> usize {
        self.view.block
    }

    fn summary(&self, transmission: &Transmission) -> String {
        match &self.blocks {
            Some(blocks) => blocks.summary(transmission),
            None => transmission.summary(),
        }
    }
}

fn code_table_frame(run: &HuffmanRun) -> Frame {
    let finished = &run.finished;
    // The bar lights the latest merge. A count beyond the last merge shows them all, with none lit.
    let length_bar = Row::strip(run.view.length_bar(usize::MAX, finished.entropy));
    let narration = match &run.blocks {
        Some(blocks) => blocks.conclusion(finished),
        None => finished.conclusion(),
    };
    finished.table_frame(finished.tree.clone(), &[], length_bar, &narration, run.listing(6))
}
