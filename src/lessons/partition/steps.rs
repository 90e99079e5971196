//! The lesson's steps. A search can take hundreds of thousands, so they are not listed, but found by their section.

use super::run::{PartitionRun, PassCode};
use crate::coding::partition::replay::Replay;

#[derive(Clone, Copy)]
pub enum PartitionStep<'run> {
    /// Huffman's code is shown as a partition, with its cost.
    HuffmanPartition,
    /// The (1)w candidates are added to that picture.
    Candidates,
    /// One event of a search. `time` is its number within that search, as [`Replay::at`] takes it.
    Search { pass: usize, replay: &'run Replay, time: usize },
    /// The numbers of expansions that the two heuristics need are compared.
    CompareHeuristics { pass: usize },
    /// The two partitions are read as the trees of an AIFV code.
    Trees { pass: usize, found: &'run PassCode },
    /// That code's mean length is compared with the optimum.
    MeanLength { pass: usize, found: &'run PassCode },
}

/// Steps that follow one another and belong together.
#[derive(Clone, Copy)]
pub enum PartitionSection<'run> {
    Opening,
    Search { pass: usize, replay: &'run Replay },
    Closing { pass: usize, found: &'run PassCode },
}

impl<'run> PartitionSection<'run> {
    pub fn step_count(self) -> usize {
        match self {
            Self::Opening => 2,
            Self::Search { replay, .. } => replay.moments(),
            Self::Closing { .. } => 3,
        }
    }

    /// `offset` counts from the section's first step.
    fn step(self, offset: usize) -> PartitionStep<'run> {
        match (self, offset) {
            (Self::Opening, 0) => PartitionStep::HuffmanPartition,
            (Self::Opening, _) => PartitionStep::Candidates,
            (Self::Search { pass, replay }, time) => PartitionStep::Search { pass, replay, time },
            (Self::Closing { pass, .. }, 0) => PartitionStep::CompareHeuristics { pass },
            (Self::Closing { pass, found }, 1) => PartitionStep::Trees { pass, found },
            (Self::Closing { pass, found }, _) => PartitionStep::MeanLength { pass, found },
        }
    }
}

impl PartitionRun {
    /// All the sections, in order.
    pub fn sections(&self) -> Vec<PartitionSection<'_>> {
        let mut sections = vec![PartitionSection::Opening];
        for (pass, code) in self.codes.iter().enumerate() {
            for replay in &self.passes[pass].replays {
                sections.push(PartitionSection::Search { pass, replay });
            }
            if let Some(found) = code {
                sections.push(PartitionSection::Closing { pass, found });
            }
        }
        sections
    }

    /// What the step with this number shows. The number must be less than [`Self::step_count`].
    pub fn step(&self, number: usize) -> PartitionStep<'_> {
        let sections = self.sections();
        let mut index = 0;
        let mut offset = number;
        while index + 1 < sections.len() && offset >= sections[index].step_count() {
            offset -= sections[index].step_count();
            index += 1;
        }
        sections[index].step(offset)
    }

    pub fn step_count(&self) -> usize {
        self.sections().into_iter().map(PartitionSection::step_count).sum()
    }
}
