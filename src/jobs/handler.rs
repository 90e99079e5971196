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
    handle: fn(Vec<u8>, &mut dyn FnMut(JobProgress), SendReply),
}

impl JobHandler {
    pub const fn of<Work: Job>() -> Self {
        Self { name: Work::NAME, handle: handle::<Work> }
    }
}

/// Does the job that a message from the page holds, with its handler from the lists. The last reply is the solution, or
/// a failure.
pub fn answer(lists: &[&[JobHandler]], request: Vec<u8>, report: &mut dyn FnMut(JobProgress), send_reply: SendReply) {
    let name = message::job_name(&request);
    match lists.iter().copied().flatten().find(|handler| Some(handler.name) == name) {
        Some(handler) => (handler.handle)(request, report, send_reply),
        None => send_reply(message::encode(&Reply::Failed)),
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
