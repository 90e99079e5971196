//! A type of job, as the worker knows it.

use std::rc::Rc;

use super::message::{self, Reply};
use super::{Job, JobProgress};

/// Sends an encoded reply to the page.
pub type SendReply = Rc<dyn Fn(Vec<u8>)>;

/// A lesson's `job.rs` lists one for each of its jobs, as `pub const JOBS`.
pub struct JobHandler {
    pub name: &'static str,
    /// Decodes the page's message, does the job, and replies with the solution or with a failure.
    pub handle: fn(Vec<u8>, &mut dyn FnMut(JobProgress), SendReply),
}

impl JobHandler {
    pub const fn of<Work: Job>() -> Self {
        Self { name: Work::NAME, handle: handle::<Work> }
    }
}

fn handle<Work: Job>(request: Vec<u8>, report: &mut dyn FnMut(JobProgress), send_reply: SendReply) {
    let Ok((_, job)) = postcard::from_bytes::<(String, Work)>(&request) else {
        return send_reply(message::encode(&Reply::Failed));
    };
    // The message may hold a large file, so its memory is freed before the work starts.
    drop(request);
    job.start(&mut |pass, done| report(JobProgress { pass, done }), move |solution| {
        send_reply(message::encode(&(Reply::Solved, solution)));
    });
}
