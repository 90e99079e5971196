//! Over the stage, whenever the picture is not of the present inputs: why, and the worker's progress.

use std::rc::Rc;

use yew::prelude::*;

use crate::lessons::job::{Job, Progress};
use crate::lessons::session::{Action, Halt, Status};
use crate::web::worker::{Bridge, Reply};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub status: Status,
    pub on_action: Callback<Action>,
}

#[component]
pub fn StatusView(Props { status, on_action }: &Props) -> Html {
    match status {
        Status::Current => Html::default(),
        Status::BadInput(_) => html! { <div class="notice quiet" role="status">{t!("stale")}</div> },
        Status::WithoutMessage(_) => {
            html! { <div class="notice quiet low" role="status">{t!("without-message")}</div> }
        }
        Status::Solving(job) => html! { <Solving job={job.clone()} {on_action} /> },
        Status::Halted(halt) => {
            let (role, text) =
                if *halt == Halt::Cancelled { ("status", t!("cancelled")) } else { ("alert", t!("error-worker")) };
            html! {
                <div class="notice">
                    <span {role}>{text}</span>
                    <button type="button" onclick={on_action.reform(|_| Action::Resume)}>{t!("resume")}</button>
                </div>
            }
        }
    }
}

#[derive(Properties, PartialEq)]
struct SolvingProps {
    job: Rc<Job>,
    on_action: Callback<Action>,
}

/// The worker lives as long as this is on the page.
#[component]
fn Solving(SolvingProps { job, on_action }: &SolvingProps) -> Html {
    let progress = use_state(Progress::default);
    use_effect_with(job.clone(), {
        let (progress, on_action) = (progress.setter(), on_action.clone());
        move |job: &Rc<Job>| {
            let solved = job.clone();
            let on_reply = Callback::from(move |reply| match reply {
                Reply::Progress(latest) => progress.set(latest),
                Reply::Solved(solution) => on_action.emit(Action::Solved(solved.clone(), solution)),
                Reply::Ready | Reply::Failed => on_action.emit(Action::Halt(Halt::WorkerFailed)),
            });
            let bridge = Bridge::start(job.clone(), on_reply.clone());
            if bridge.is_none() {
                on_reply.emit(Reply::Failed);
            }
            move || drop(bridge)
        }
    });
    let text = if progress.pass == 0 { t!("working") } else { t!("working-pass", pass = progress.pass + 1) };
    html! {
        <div class="notice working">
            <label for="progress">{text}</label>
            <progress id="progress" value={format!("{:.3}", progress.done)} />
            <button type="button" onclick={on_action.reform(|_| Action::Halt(Halt::Cancelled))}>{t!("cancel")}</button>
        </div>
    }
}
