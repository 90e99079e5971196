//! The web worker, which does the jobs of every lesson.
//!
//! A worker does one job. It cannot hear a message while it computes, so Cancel ends it outright.

use std::rc::Rc;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::DedicatedWorkerGlobalScope;

use crate::jobs::message::{self, Reply};
use crate::jobs::{JobProgress, SendReply, answer};
use crate::lessons::JOB_LISTS;

const MILLISECONDS_PER_REPORT: f64 = 50.0;

/// The worker's `main`: it says that it is ready, and answers the first message.
pub fn serve_jobs() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let send_reply: SendReply = Rc::new({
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
        answer(JOB_LISTS, message::received(event), &mut report, send_reply.clone());
    });
    listener.forget();
}
