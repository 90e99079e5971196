//! Finds the moments in a message at which the viewer has something to decide.

use crate::coding::dynamic::vitter::{VitterEvent, VitterTree};
use crate::lessons::dynamic::steps::DynamicStep;

const FEWEST_MOMENTS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MomentKind {
    Swap,
    /// A symbol comes whose leaf is the leader of its block already.
    Stay,
    Slide,
}

impl MomentKind {
    /// How many of them a game has at most. A likely symbol would otherwise fill it with moves that change nothing.
    fn limit(self) -> usize {
        match self {
            Self::Swap => 4,
            Self::Slide => 3,
            Self::Stay => 2,
        }
    }
}

#[derive(Clone, Copy)]
pub struct VitterMoment {
    pub kind: MomentKind,
    /// The position in the message of the symbol that is being counted.
    pub index: usize,
    /// How many changes that symbol has made to the tree before.
    pub change: usize,
    /// The places in the row that the node moves between.
    pub from: usize,
    pub to: usize,
}

impl VitterMoment {
    /// The lesson's step that shows the tree before the move.
    pub fn step_before(self) -> DynamicStep {
        let index = self.index;
        self.change.checked_sub(1).map_or(DynamicStep::Send { index }, |change| DynamicStep::Change { index, change })
    }

    pub fn step_after(self) -> DynamicStep {
        DynamicStep::Change { index: self.index, change: self.change }
    }
}

/// Every moment of a message, in order.
pub fn all(symbols: usize, message: &[usize]) -> Vec<VitterMoment> {
    let mut tree = VitterTree::new(symbols);
    let mut moments = Vec::new();
    for (index, &symbol) in message.iter().enumerate() {
        let known_leaf = (!tree.is_new(symbol)).then(|| tree.leaf(symbol));
        let mut change = 0;
        tree.update(symbol, |_, event| {
            let mut note = |kind, from, to| moments.push(VitterMoment { kind, index, change, from, to });
            if let VitterEvent::Swap { from, to } = event {
                note(MomentKind::Swap, from, to);
            } else if let Some(leaf) = known_leaf.filter(|_| change == 0) {
                note(MomentKind::Stay, leaf, leaf);
            }
            if let VitterEvent::Slide { from, to } = event {
                note(MomentKind::Slide, from, to);
            }
            change += 1;
        });
    }
    moments
}

/// The first few moments of each kind.
pub fn choose(symbols: usize, message: &[usize]) -> Vec<VitterMoment> {
    let mut moments = all(symbols, message);
    // While the tree has only one leaf there is no choice, so those moments are used only to make up the number.
    let first_choice =
        moments.partition_point(|moment| message[..=moment.index].iter().all(|&seen| seen == message[0]));
    moments.drain(..first_choice.min(moments.len().saturating_sub(FEWEST_MOMENTS)));

    let mut chosen: Vec<VitterMoment> = Vec::new();
    for moment in moments {
        if chosen.iter().filter(|earlier| earlier.kind == moment.kind).count() < moment.kind.limit() {
            chosen.push(moment);
        }
    }
    chosen
}
