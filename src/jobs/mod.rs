//! Work that may take longer than a frame, as messages that can go to a web worker and back.
//!
//! A lesson describes its work as a type that implements [`Job`], in its `job.rs`. The page and the worker are separate
//! programs, and each forgets the job's type in its own way:
//!
//! - The page holds a [`PendingJob`], which can be compared, sent and matched with its solution, but not solved. So a
//!   solver that only the worker runs stays out of the page's download.
//! - The worker finds a [`JobHandler`] by the name at the start of the message.

mod handler;
pub mod message;
mod pending;

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

pub use handler::{JobHandler, SendReply, answer};
pub use pending::{AnySolution, PendingJob};

/// The inputs of a piece of work, and how to do it.
pub trait Job: Serialize + DeserializeOwned + PartialEq + 'static {
    /// Tells the worker which type of job a message holds. No two types may have the same name.
    const NAME: &'static str;

    /// It is cloned each time that the lesson is opened, so a large one belongs in an `Rc`.
    type Solution: Serialize + DeserializeOwned + Clone + 'static;

    /// Does the work, however long it takes. It calls `progress` with the number of its pass, from 0, and with the
    /// share of that pass that is done.
    fn solve(&self, progress: &mut dyn FnMut(usize, f64)) -> Self::Solution;

    /// Does the work if it takes only a few milliseconds, and otherwise returns `None`. This runs in the page, so all
    /// that it calls is downloaded with the lesson.
    fn solve_quickly(&self) -> Option<Self::Solution>;

    /// Whether the page may forget the solution of an earlier job of this type, once it has this one's.
    fn replaces(&self, _earlier: &Self) -> bool {
        true
    }

    /// What the worker calls. Only a job that must wait for the browser needs to override it, and call `finish` later.
    fn start(&self, progress: &mut dyn FnMut(usize, f64), finish: impl Fn(Self::Solution) + 'static) {
        finish(self.solve(progress));
    }
}

/// How far a job has come. Some jobs make several passes, and cannot tell beforehand how many.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct JobProgress {
    pub pass: usize,
    /// The share of this pass that is done, from 0 to 1.
    pub done: f64,
}

/// The contents of a file. They are shared without a copy, and go into a message as one block.
pub type Bytes = Rc<ByteBuf>;

pub fn shared_bytes(bytes: impl Into<Vec<u8>>) -> Bytes {
    Rc::new(ByteBuf::from(bytes))
}

/// Passes on the progress of a job with one pass, but only when it has grown by a thousandth. A report makes the worker
/// read the clock, which takes longer than a fast coder takes between two calls.
pub fn in_thousandths(progress: &mut dyn FnMut(usize, f64)) -> impl FnMut(f64) {
    let mut next_report = 0.0;
    move |done| {
        if done >= next_report {
            next_report = done + 0.001;
            progress(0, done);
        }
    }
}
