//! The viewer's progress on the course map: its sum, and the buttons that save, open and clear it.

use gloo::file::FileList;
use yew::prelude::*;

use crate::lesson::document::Document;
use crate::lesson::progress::Progress;
use crate::lessons::LESSONS;
use crate::web::download::save;
use crate::web::editors::{file_button, read_document};
use crate::web::progress;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct ProgressBarProps {
    pub stored: Result<Progress, String>,
    pub on_change: Callback<()>,
}

#[component]
pub fn ProgressBar(ProgressBarProps { stored, on_change }: &ProgressBarProps) -> Html {
    let problem = use_state(|| None::<String>);
    // What Clear has taken away, so that it can be brought back.
    let cleared = use_state(|| None::<Progress>);
    let add = Callback::from({
        let (cleared, on_change) = (cleared.setter(), on_change.clone());
        move |added: Progress| {
            progress::change(|progress| progress.add(added));
            cleared.set(None);
            on_change.emit(());
        }
    });
    let on_files = Callback::from({
        let (problem, add) = (problem.setter(), add.clone());
        move |files: FileList| {
            let (problem, add) = (problem.clone(), add.clone());
            read_document(&files, move |opened: Result<Progress, String>| {
                problem.set(opened.map(|opened| add.emit(opened)).err());
            });
        }
    });
    let clear = {
        let (cleared, on_change) = (cleared.setter(), on_change.clone());
        move |_| {
            cleared.set(progress::read().ok());
            progress::replace(&Progress::default());
            on_change.emit(());
        }
    };
    let shown = stored.clone().unwrap_or_default();
    let tours = LESSONS.iter().filter(|lesson| shown.has_seen_tour(lesson)).count();
    let solved: usize = LESSONS.iter().map(|lesson| shown.solved_count(lesson)).sum();
    let has_any = shown != Progress::default();
    let stored_problem = stored.clone().err().map(|cause| t!("error-progress-stored", cause = cause));
    html! {
        <div class="progress">
            <div class="actions">
                <p role="status" data-testid="progress">{t!("progress-sum", tours = tours, lessons = LESSONS.len(), solved = solved)}</p>
                if has_any {
                    <button type="button" onclick={move |_| save("bitgrove-progress.json", shown.to_json().as_bytes())}>{t!("progress-save")}</button>
                }
                if stored.is_ok() {
                    {file_button(t!("progress-open"), false, on_files)}
                }
                if let Some(cleared) = (*cleared).clone() {
                    <button type="button" onclick={add.reform(move |_| cleared.clone())}>{t!("progress-restore")}</button>
                } else if has_any || stored.is_err() {
                    <button type="button" onclick={clear}>{t!("progress-clear")}</button>
                }
            </div>
            if let Some(problem) = (*problem).clone().or(stored_problem) {
                <p class="problem" role="alert">{problem}</p>
            }
            if progress::is_in_memory_only() {
                <p class="note">{t!("progress-fleeting")}</p>
            }
        </div>
    }
}
