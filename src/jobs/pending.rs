//! A job of any type, as the page holds it.

use std::any::Any;
use std::rc::Rc;

use super::{Job, message};

/// The solution of a job of any type. Whoever knows the job can downcast it.
pub type AnySolution = Rc<dyn Any>;

/// Two are equal if they have the same type and the same inputs.
#[derive(Clone)]
pub struct PendingJob(Rc<dyn AnyJob>);

impl PendingJob {
    pub fn new(job: Rc<impl Job>) -> Self {
        Self(job)
    }

    /// The message that asks the worker to do this job.
    pub fn to_message(&self) -> Vec<u8> {
        self.0.to_message()
    }

    /// Decodes what follows `Reply::Solved` in the worker's answer.
    pub fn read_solution(&self, bytes: &[u8]) -> Option<AnySolution> {
        self.0.read_solution(bytes)
    }

    /// See [`Job::replaces`]. A job never replaces one of another type.
    pub fn replaces(&self, earlier: &Self) -> bool {
        self.0.replaces_any(earlier.0.as_ref())
    }
}

impl PartialEq for PendingJob {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.equals_any(other.0.as_ref())
    }
}

/// What the page needs of a [`Job`], in a form that can be a trait object. It leaves out `solve` on purpose: every
/// method of a trait object is linked, whether it is called or not.
trait AnyJob: Any {
    fn to_message(&self) -> Vec<u8>;
    fn read_solution(&self, bytes: &[u8]) -> Option<AnySolution>;
    fn equals_any(&self, other: &dyn Any) -> bool;
    fn replaces_any(&self, earlier: &dyn Any) -> bool;
}

impl<Work: Job> AnyJob for Work {
    fn to_message(&self) -> Vec<u8> {
        message::encode(&(Work::NAME, self))
    }

    fn read_solution(&self, bytes: &[u8]) -> Option<AnySolution> {
        let solution: Work::Solution = postcard::from_bytes(bytes).ok()?;
        Some(Rc::new(solution))
    }

    fn equals_any(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn replaces_any(&self, earlier: &dyn Any) -> bool {
        earlier.downcast_ref().is_some_and(|earlier| self.replaces(earlier))
    }
}
