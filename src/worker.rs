//! The web worker, which does the jobs of every lesson.
//!
//! A worker does one job. It cannot hear a message while it computes, so Cancel ends it outright.

use crate::jobs::message::{self, Reply};
use crate::jobs::{JobHandler, JobProgress, SendReply};

/// The `JOBS` of each lesson that has a `job.rs`.
pub static JOB_LISTS: &[&[JobHandler]] = include!(concat!(env!("OUT_DIR"), "/job_lists.rs"));

/// Does the job that a message from the page holds. The last reply is its solution, or a failure.
pub fn answer(request: Vec<u8>, report: &mut dyn FnMut(JobProgress), send_reply: SendReply) {
    let name = message::job_name(&request);
    match JOB_LISTS.iter().copied().flatten().find(|handler| Some(handler.name) == name) {
        Some(handler) => (handler.handle)(request, report, send_reply),
        None => send_reply(message::encode(&Reply::Failed)),
    }
}

/// The worker's `main`: it says that it is ready, and answers the first message.
#[cfg(feature = "worker")]
pub fn serve_jobs() {
    use gloo::events::EventListener;
    use wasm_bindgen::JsCast;

    const MILLISECONDS_PER_REPORT: f64 = 50.0;

    let scope: web_sys::DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let send_reply: SendReply = std::rc::Rc::new({
        let scope = scope.clone();
        move |reply| {
            // If a reply cannot be posted, there is no other way to tell the page.
            message::post(&reply, |buffer, transfer| scope.post_message_with_transfer(buffer, transfer));
        }
    });
    send_reply(message::encode(&Reply::Ready));
    let listener = EventListener::once(&scope, "message", move |event| {
        let mut reported_at = 0.0;
        let mut report = |progress: JobProgress| {
            let now = js_sys::Date::now();
            if now - reported_at >= MILLISECONDS_PER_REPORT {
                reported_at = now;
                send_reply(message::encode(&Reply::Progress(progress)));
            }
        };
        answer(message::received(event), &mut report, send_reply.clone());
    });
    listener.forget();
}
