//! Chooses the frame, the quiz question and the workings for each step that builds the code.

use super::reduced::{self, ReducedStep};
use super::rewriting::Rewriting;
use super::run::HuffmanRun;
use super::settings::BuildingView;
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
        self.rewriting.as_ref().map_or(&self.finished, |rewriting| &rewriting.finished)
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
            HuffmanStep::Reduced(step) => reduced::frame(self, step),
            HuffmanStep::Rewrite { rewriting, index } => rewriting.frame(&self.finished, index),
            HuffmanStep::CodeTable => code_table_frame(self),
            HuffmanStep::CompareTies { other_code } => {
                other_code.frame(&self.finished, self.view.block, self.listing(3))
            }
            HuffmanStep::CompareBlocks { blocks } => blocks.frame(&self.finished, self.listing(6)),
        }
    }

    fn question(&self, step: usize) -> Option<Draft> {
        match self.step(step + 1) {
            HuffmanStep::Pick { merge } => {
                self.view.which_merge(&reduced_source(&self.view.forest, merge), self.radix())
            }
            HuffmanStep::Reduced(next) => reduced::question(self, next),
            HuffmanStep::Rewrite { rewriting, index } => rewriting.question(index),
            _ => None,
        }
    }

    fn asking_frame(&self, step: usize) -> Frame {
        let merges_done = match self.step(step) {
            HuffmanStep::Start => 0,
            HuffmanStep::Sort { merge } => merge + 1,
            _ => return self.frame(step),
        };
        if self.question(step).is_some() { merging::mixed_frame(self, merges_done) } else { self.frame(step) }
    }

    /// The last merge completes the sum of the merged weights, unless a limit changes the lengths afterwards.
    fn length_step(&self) -> usize {
        match self.rewriting.as_ref().and_then(Rewriting::length_step) {
            Some(index) => self.first_rewriting_step() + index,
            None if self.building_view == BuildingView::Tree => self.code_table_step() - 1,
            None => ReducedStep::turning_step(self.view.merges()),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = vec![(t!("chapter-build"), 0)];
        if self.building_view == BuildingView::ReducedSources && self.view.merges() > 0 {
            chapters.push((t!("huffman-chapter-back"), ReducedStep::turning_step(self.view.merges())));
        }
        chapters.push((t!("chapter-table"), self.code_table_step()));
        let later = self.rewriting.iter().flat_map(Rewriting::chapters);
        chapters.extend(later.map(|(title, index)| (title, self.first_rewriting_step() + index)));
        chapters
    }

    fn workings(&self, step: usize) -> Vec<Working> {
        let mut all = working::of_step(self, self.step(step));
        // Until the code is rewritten, the figures are those of Huffman's own.
        if self.rewriting.is_some() {
            all.extend(working::of_figures(self, &self.finished));
        }
        all
    }

    fn figure_workings(&self) -> Vec<Working> {
        working::of_figures(self, self.finished_code())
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
