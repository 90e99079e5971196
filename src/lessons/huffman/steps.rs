//! The steps that build Huffman's code. The steps that code the message follow them.

use super::blocks::BlockCoding;
use super::reduced::ReducedStep;
use super::rewriting::Rewriting;
use super::run::HuffmanRun;
use super::settings::BuildingView;
use super::ties::OtherTieCode;

const STEPS_PER_MERGE: usize = 3;

/// In each variant, `merge` is the number of the merge, from 0.
#[derive(Clone, Copy)]
pub enum HuffmanStep<'run> {
    /// Each symbol is a tree of its own.
    Start,
    /// The lightest nodes are picked.
    Pick { merge: usize },
    /// The picked nodes become the children of a new node.
    Merge { merge: usize },
    /// The new node moves to its place in the order of weights.
    Sort { merge: usize },
    /// In the view of the reduced sources, these stand in for all the steps above.
    Reduced(ReducedStep),
    /// The codewords are read from the finished tree.
    CodeTable,
    /// The code stands beside the one that the other rule for ties gives.
    CompareTies { other_code: &'run OtherTieCode },
    /// A chart shows the mean length for each block length.
    CompareBlocks { blocks: &'run BlockCoding },
    /// The step with this index among those that limit the lengths, or make the words canonical.
    Rewrite { rewriting: &'run Rewriting, index: usize },
}

impl HuffmanRun {
    /// What the step with this number shows. The number must be less than [`Self::step_count`].
    pub fn step(&self, number: usize) -> HuffmanStep<'_> {
        if let Some(rewriting) = &self.rewriting
            && let Some(index) = number.checked_sub(self.first_rewriting_step())
        {
            return HuffmanStep::Rewrite { rewriting, index };
        }
        if number >= self.code_table_step() {
            return self.closing_steps()[number - self.code_table_step()];
        }
        if self.building_view == BuildingView::ReducedSources {
            return HuffmanStep::Reduced(ReducedStep::at(number, self.view.merges()));
        }
        if number == 0 {
            return HuffmanStep::Start;
        }
        let merge = (number - 1) / STEPS_PER_MERGE;
        match (number - 1) % STEPS_PER_MERGE {
            0 => HuffmanStep::Pick { merge },
            1 => HuffmanStep::Merge { merge },
            _ => HuffmanStep::Sort { merge },
        }
    }

    pub fn step_count(&self) -> usize {
        self.first_rewriting_step() + self.rewriting.as_ref().map_or(0, |rewriting| rewriting.steps.len())
    }

    pub fn first_rewriting_step(&self) -> usize {
        self.code_table_step() + self.closing_steps().len()
    }

    /// The number of the step that shows the code table.
    pub fn code_table_step(&self) -> usize {
        if self.building_view == BuildingView::ReducedSources {
            return ReducedStep::count(self.view.merges());
        }
        // The last merge leaves a single node, so it has no step for sorting.
        let merging_steps = (STEPS_PER_MERGE * self.view.merges()).saturating_sub(1);
        1 + merging_steps
    }

    /// The steps that follow the last merge.
    fn closing_steps(&self) -> Vec<HuffmanStep<'_>> {
        let mut steps = vec![HuffmanStep::CodeTable];
        if let Some(other_code) = &self.other_tie_code {
            steps.push(HuffmanStep::CompareTies { other_code });
        }
        if let Some(blocks) = &self.blocks {
            steps.push(HuffmanStep::CompareBlocks { blocks });
        }
        steps
    }
}
