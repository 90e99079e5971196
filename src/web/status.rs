//! The notice over the stage. It says why the picture does not match the inputs, or shows the worker's progress.

use yew::prelude::*;

use super::bridge::{self, WorkerEvent};
use super::loading::use_part;
use crate::jobs::{JobProgress, PendingJob};
use crate::lesson::session::{Action, Halt, Status};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct StatusProps {
    pub status: Status,
    /// While the picture is on show but still lacks some results, this names the work that is being done.
    pub filling: Option<String>,
    pub on_action: Callback<Action>,
}

#[component]
pub fn StatusView(StatusProps { status, filling, on_action }: &StatusProps) -> Html {
    match status {
        Status::Current => Html::default(),
        Status::BadInput(_) => html! { <div class="notice quiet" role="status">{t!("stale")}</div> },
        Status::WithoutMessage(_) => {
            html! { <div class="notice quiet low" role="status">{t!("without-message")}</div> }
        }
        Status::Solving(job) => html! { <Solving job={job.clone()} filling={filling.clone()} {on_action} /> },
        Status::Halted(halt) => {
            let (role, text, resume) = match halt {
                Halt::Cancelled if filling.is_some() => ("status", t!("cancelled-filling"), t!("resume-filling")),
                Halt::Cancelled => ("status", t!("cancelled"), t!("resume")),
                Halt::WorkerFailed => ("alert", t!("error-worker"), t!("resume")),
            };
            html! {
                <div class={classes!("notice", filling.is_some().then_some("low"))}>
                    <span {role}>{text}</span>
                    <button type="button" onclick={on_action.reform(|_| Action::Resume)}>{resume}</button>
                </div>
            }
        }
    }
}

#[derive(Properties, PartialEq)]
struct SolvingProps {
    job: PendingJob,
    filling: Option<String>,
    on_action: Callback<Action>,
}

/// Gives the job to a worker and shows its progress. The worker ends when this component leaves the page.
#[component]
fn Solving(SolvingProps { job, filling, on_action }: &SolvingProps) -> Html {
    let progress = use_state(JobProgress::default);
    let start = use_part(&bridge::START, true);
    use_effect_with((job.clone(), start.is_some()), {
        let (progress, on_action) = (progress.setter(), on_action.clone());
        move |(job, _): &(PendingJob, bool)| {
            progress.set(JobProgress::default());
            let solved = job.clone();
            let on_event = Callback::from(move |event| match event {
                WorkerEvent::Progress(latest) => progress.set(latest),
                WorkerEvent::Solved(solution) => on_action.emit(Action::Solved(solved.clone(), solution)),
                WorkerEvent::Failed => on_action.emit(Action::Halt(Halt::WorkerFailed)),
            });
            let bridge = start.map(|start| start(job.clone(), on_event.clone()));
            let was_refused = matches!(bridge, Some(None));
            if was_refused {
                on_event.emit(WorkerEvent::Failed);
            }
            move || drop(bridge)
        }
    });
    let text = if progress.pass == 0 { t!("working") } else { t!("working-pass", pass = progress.pass + 1) };
    html! {
        <div class={classes!("notice", "working", filling.is_some().then_some("low"))}>
            <label for="progress">{filling.clone().unwrap_or(text)}</label>
            <progress id="progress" value={format!("{:.3}", progress.done)} />
            <button type="button" onclick={on_action.reform(|_| Action::Halt(Halt::Cancelled))}>{t!("cancel")}</button>
        </div>
    }
}
