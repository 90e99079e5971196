//! The page's end of a worker.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use web_sys::{Worker, WorkerOptions, WorkerType};
use yew::Callback;

use crate::jobs::message::{self, Reply};
use crate::jobs::{AnySolution, JobProgress, PendingJob};
use crate::part::{LazyPart, part};

/// Only a solution can be larger than this.
const LARGE_ANSWER_BYTES: usize = 1 << 12;

/// What the page hears of a job.
pub enum WorkerEvent {
    Progress(JobProgress),
    Solved(AnySolution),
    Failed,
}

/// A worker that is doing one job. Dropping it ends the worker.
pub struct Bridge {
    worker: Worker,
    _listeners: [EventListener; 2],
}

type StartBridge = fn(PendingJob, Callback<WorkerEvent>) -> Option<Bridge>;

/// [`Bridge::start`], which a page downloads only when it first needs a worker.
pub static START: LazyPart<StartBridge> = part!(bridge, start_bridge: StartBridge = Bridge::start);

impl Bridge {
    /// Returns `None` if the browser refuses to start a worker.
    fn start(job: PendingJob, on_event: Callback<WorkerEvent>) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        // The finished site names its own release's worker.
        let named = document().query_selector("meta[name=worker]").ok()?.and_then(|meta| meta.get_attribute("content"));
        let worker = Worker::new_with_options(named.as_deref().unwrap_or("worker_loader.js"), &options).ok()?;
        let errors = EventListener::new(&worker, "error", {
            let on_event = on_event.clone();
            move |_| on_event.emit(WorkerEvent::Failed)
        });
        let messages = EventListener::new(&worker, "message", {
            let worker = worker.clone();
            let timer = Rc::new(Cell::new(None));
            move |event| {
                let reply = message::received(event);
                if reply.len() > LARGE_ANSWER_BYTES {
                    deliver_in_separate_tasks(job.clone(), reply, &timer, on_event.clone());
                } else if let (Reply::Ready, _) = Reply::read(&reply) {
                    if !message::post(&job.to_message(), |buffer, list| worker.post_message_with_transfer(buffer, list))
                    {
                        on_event.emit(WorkerEvent::Failed);
                    }
                } else {
                    on_event.emit(decode(&job, &reply));
                }
            }
        });
        Some(Self { worker, _listeners: [errors, messages] })
    }
}

fn decode(job: &PendingJob, reply: &[u8]) -> WorkerEvent {
    match Reply::read(reply) {
        (Reply::Progress(progress), _) => WorkerEvent::Progress(progress),
        (Reply::Solved, solution) => job.read_solution(solution).map_or(WorkerEvent::Failed, WorkerEvent::Solved),
        (Reply::Ready | Reply::Failed, _) => WorkerEvent::Failed,
    }
}

/// Receiving a large solution, decoding it and drawing it would together block the page for too long, so each gets a
/// task of its own. `timer` holds the next task, and dropping it cancels the delivery.
fn deliver_in_separate_tasks(
    job: PendingJob,
    reply: Vec<u8>,
    timer: &Rc<Cell<Option<Timeout>>>,
    on_event: Callback<WorkerEvent>,
) {
    let weak_timer = Rc::downgrade(timer);
    timer.set(Some(Timeout::new(0, move || {
        let event = decode(&job, &reply);
        if let Some(timer) = weak_timer.upgrade() {
            timer.set(Some(Timeout::new(0, move || on_event.emit(event))));
        }
    })));
}

impl Drop for Bridge {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
