//! How a lesson gets the result of a job: from memory, on the spot if the job is small, or else from the worker.

use std::rc::Rc;

use super::Stall;
use crate::jobs::{AnySolution, Job, PendingJob};

/// Remembers the latest solution of each kind of job, so that typing a message does not solve its code again.
#[derive(Clone, Default)]
pub struct Solver {
    solved: Vec<(PendingJob, AnySolution)>,
}

impl Solver {
    /// The job's solution. If the job is too large for the page, the error asks for the worker: pass it up with `?`.
    pub fn solve<Work: Job>(&mut self, job: Work) -> Result<Work::Solution, Stall> {
        self.solve_or_wait(job).map_err(Stall::Needs)
    }

    /// As [`Self::solve`], for a run that can be shown while it waits. The error is for its `Run::waits_for`.
    pub fn solve_or_wait<Work: Job>(&mut self, job: Work) -> Result<Work::Solution, PendingJob> {
        let job = Rc::new(job);
        let pending = PendingJob::new(job.clone());
        let remembered = self.solved.iter().find(|(solved, _)| *solved == pending);
        if let Some(solution) = remembered.and_then(|(_, solution)| solution.downcast_ref::<Work::Solution>()) {
            return Ok(solution.clone());
        }
        let Some(solution) = job.solve_quickly() else { return Err(pending) };
        self.accept(pending, Rc::new(solution.clone()));
        Ok(solution)
    }

    /// Remembers a solution, and forgets those that it replaces.
    pub fn accept(&mut self, job: PendingJob, solution: AnySolution) {
        self.solved.retain(|(earlier, _)| !job.replaces(earlier));
        self.solved.push((job, solution));
    }
}
