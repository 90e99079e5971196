//! The state of the code at one step, which the pictures and the narration both read.

use super::run::DynamicRun;
use super::steps::DynamicStep;
use crate::coding::dynamic::vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};
use crate::coding::dynamic::{DynamicCode, UpdateRule};

pub struct DynamicSnapshot<'run> {
    pub run: &'run DynamicRun,
    pub step: DynamicStep,
    /// How many symbols have been sent, counting the current one.
    pub sent_count: usize,
    /// The symbol that this step is about. The first and the last step have none.
    pub symbol: Option<usize>,
    /// The code before it learns that symbol.
    pub code: DynamicCode,
    /// The change that this step shows, if it shows one.
    pub change: Option<TreeChange>,
}

pub struct TreeChange {
    pub event: VitterEvent,
    /// The tree just after the event.
    pub tree: VitterTree,
}

impl TreeChange {
    /// Replays the symbol's update on a copy of the tree, and keeps the change with the number `wanted`.
    fn find(rule: UpdateRule, tree: &VitterTree, symbol: usize, wanted: usize) -> Option<Self> {
        let mut found = None;
        let mut number = 0;
        rule.update(&mut tree.clone(), symbol, |tree, event| {
            if number == wanted {
                found = Some(Self { event, tree: tree.clone() });
            }
            number += 1;
        });
        found
    }
}

impl<'run> DynamicSnapshot<'run> {
    pub fn new(run: &'run DynamicRun, step: DynamicStep) -> Self {
        let (learnt_count, symbol) = match step {
            DynamicStep::Start => (0, None),
            DynamicStep::Send { index } | DynamicStep::Change { index, .. } => (index, Some(run.message[index])),
            DynamicStep::Summary => (run.message.len(), None),
        };
        let code = run.code_after(learnt_count);
        let change = match step {
            DynamicStep::Change { index, change } => TreeChange::find(run.rule, &code.tree, run.message[index], change),
            _ => None,
        };
        let sent_count = if symbol.is_some() { learnt_count + 1 } else { learnt_count };
        Self { run, step, sent_count, symbol, code, change }
    }

    /// Vitter's tree, with the changes up to this step.
    pub fn tree(&self) -> &VitterTree {
        self.change.as_ref().map_or(&self.code.tree, |change| &change.tree)
    }

    /// Whether the tree is still the zero-node alone.
    pub fn is_before_first_leaf(&self) -> bool {
        self.tree().kind(ROOT) == VitterNodeKind::Zero
    }

    pub fn event(&self) -> Option<VitterEvent> {
        self.change.as_ref().map(|change| change.event)
    }

    /// Which of T0 and T1 codes the current symbol.
    pub fn aifv_tree_number(&self) -> usize {
        self.code.state.unwrap_or(0)
    }
}
