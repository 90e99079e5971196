//! The three trees as they stand at one step of the stream view. Every panel is drawn from this.

use super::steps::MemoryStep;
use super::stream::{ComparedTrees, MemoryRun, code_bit};
use crate::coding::ctw::limited::{LimitedTree, TouchOutcome};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, Predictor, Tally};

pub struct MemorySnapshot<'run> {
    pub run: &'run MemoryRun,
    pub step: MemoryStep,
    /// How many bits come before the current one. At the end, it is the length of the message.
    pub index: usize,
    /// The deepest node of the current bit's path. At the start and at the end there is none.
    pub path_end: Option<Context>,
    pub full: ContextTree,
    pub lru: PolicyState,
    pub recency: PolicyState,
}

/// Which nodes have memory under `lru`, or under `recency`, and what this step has changed.
pub struct PolicyState {
    /// The nodes by their last touch, from the newest to the oldest holder. A holder comes with its counts, and a node
    /// that has only a time stamp comes with `None`.
    pub ranking: Vec<(Context, Option<Tally>)>,
    /// The touches that the step shows: one in a touch step, and the whole path in a step that codes a bit.
    pub touches: Vec<NodeTouch>,
}

#[derive(Clone, Copy)]
pub struct NodeTouch {
    pub node: Context,
    pub outcome: TouchOutcome,
}

impl<'run> MemorySnapshot<'run> {
    pub fn new(run: &'run MemoryRun, step: MemoryStep) -> Self {
        let index = match step {
            MemoryStep::Start => 0,
            MemoryStep::Touch { index, .. } | MemoryStep::Code { index } => index,
            MemoryStep::End => run.message.len(),
        };
        let ComparedTrees { mut full, lru, recency } = run.trees_after(index);
        let has_path = matches!(step, MemoryStep::Touch { .. } | MemoryStep::Code { .. });
        let path_end = has_path.then(|| Context::of(full.past(), run.depth));
        if let MemoryStep::Code { index } = step {
            code_bit(&mut full, run.message[index] as u8);
        }
        let lru = PolicyState::new(run, lru, step);
        let recency = PolicyState::new(run, recency, step);
        Self { run, step, index, path_end, full, lru, recency }
    }

    pub fn is_coding(&self) -> bool {
        matches!(self.step, MemoryStep::Code { .. })
    }

    /// How many bits of the message have been coded.
    pub fn coded_bits(&self) -> usize {
        if self.is_coding() { self.index + 1 } else { self.index }
    }
}

impl PolicyState {
    /// Takes `tree` from just before the step's bit to the end of the step.
    fn new(run: &MemoryRun, mut tree: LimitedTree, step: MemoryStep) -> Self {
        let mut touches = Vec::new();
        let mut ranking = Vec::new();
        match step {
            MemoryStep::Start | MemoryStep::End => ranking = tree.recency_list().ranking().collect(),
            MemoryStep::Touch { depth, .. } => {
                // A prediction touches the whole path, so the ranking is copied as it stands just after this touch.
                tree.predict_observed(|list, node, outcome| {
                    if node.length == depth {
                        touches.push(NodeTouch { node, outcome });
                        ranking = list.ranking().collect();
                    }
                });
            }
            MemoryStep::Code { index } => {
                tree.predict_observed(|_, node, outcome| touches.push(NodeTouch { node, outcome }));
                tree.update(run.message[index] as u8);
                ranking = tree.recency_list().ranking().collect();
            }
        }
        Self { ranking, touches }
    }

    /// The step's touch, if it shows exactly one.
    pub fn single_touch(&self) -> Option<NodeTouch> {
        match self.touches[..] {
            [touch] => Some(touch),
            _ => None,
        }
    }

    /// How many of the step's touches took another node's memory.
    pub fn evictions(&self) -> usize {
        self.touches.iter().filter(|touch| matches!(touch.outcome, TouchOutcome::Evicts(_))).count()
    }

    /// How many of the step's touches got no memory.
    pub fn refusals(&self) -> usize {
        self.touches.iter().filter(|touch| touch.outcome == TouchOutcome::Refused).count()
    }

    /// The name of the holder that was touched longest ago. It is empty if no node has memory.
    pub fn oldest_holder_name(&self) -> String {
        self.ranking.last().map(|(node, _)| node.to_string()).unwrap_or_default()
    }
}
