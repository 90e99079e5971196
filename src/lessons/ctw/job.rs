//! The job that codes the whole message once. It keeps checkpoints, from which any step can be replayed.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::ctw::recording::Recording;
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::unbounded::UnboundedTree;
use crate::jobs::{Job, JobHandler};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<RecordCtw>()];

/// A job that visits no more nodes than this takes a few milliseconds, and is done in the page.
const QUICK_NODE_VISITS: usize = 60_000;
/// In estimating the work, a tree of unbounded depth counts as this deep.
const UNBOUNDED_DEPTH_ESTIMATE: usize = 64;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct RecordCtw {
    pub bits: Vec<u8>,
    /// The depth of the context tree, or `None` if it is unbounded.
    pub depth: Option<usize>,
    /// The bits before the message, with the latest in the lowest place.
    pub past: u64,
}

/// The recording of a run, with the type of tree that its depth calls for.
#[derive(Clone, Serialize, Deserialize)]
pub enum CtwRecord {
    Bounded(Rc<Recording<ContextTree>>),
    Unbounded(Rc<Recording<UnboundedTree>>),
}

impl Job for RecordCtw {
    const NAME: &'static str = "record-ctw";
    type Solution = CtwRecord;

    fn solve(&self, progress: &mut dyn FnMut(usize, f64)) -> CtwRecord {
        let progress = |done: f64| progress(0, done);
        if let Some(depth) = self.depth {
            CtwRecord::Bounded(Rc::new(Recording::new(&self.bits, ContextTree::new(depth, self.past), progress)))
        } else {
            CtwRecord::Unbounded(Rc::new(Recording::new(&self.bits, UnboundedTree::new(self.past), progress)))
        }
    }

    fn solve_quickly(&self) -> Option<CtwRecord> {
        let visits = self.bits.len() * (self.depth.unwrap_or(UNBOUNDED_DEPTH_ESTIMATE) + 2);
        (visits <= QUICK_NODE_VISITS).then(|| self.solve(&mut |_, _| ()))
    }
}
