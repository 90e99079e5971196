//! The first page that a student sees. She gives her ID, or opens the result file that she saved on another computer.

use gloo::file::FileList;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::stored;
use super::work::WorkPage;
use crate::homework::marking::MarkedWork;
use crate::homework::{Assignment, LONGEST_ID, Submission, read_student_id};
use crate::web::editors::{file_button, read_document};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct StudentProps {
    pub assignment: Assignment,
}

/// Joins the work with what this browser has, once it is sure that every move in it can be followed.
fn resume(work: Submission, assignment: &Assignment) -> Result<Submission, String> {
    if work.assignment != *assignment {
        return Err(t!("error-result-other", title = work.assignment.name()));
    }
    let joined = stored::save_work(MarkedWork::of(work)?.submission)?;
    Ok(MarkedWork::of(joined)?.submission)
}

#[component]
pub fn StudentPage(StudentProps { assignment }: &StudentProps) -> Html {
    let opened = use_state(|| None::<Result<Submission, String>>);
    let id = use_state(stored::last_student);
    let node = use_node_ref();
    if let Some(Ok(work)) = &*opened {
        return html! { <WorkPage work={work.clone()} on_leave={opened.setter().to_callback().reform(|()| None)} /> };
    }
    let on_work = Callback::from({
        let (opened, assignment) = (opened.setter(), assignment.clone());
        move |work: Result<Submission, String>| opened.set(Some(work.and_then(|work| resume(work, &assignment))))
    });
    let onsubmit = on_work.reform({
        let (node, assignment) = (node.clone(), assignment.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let typed = node.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default();
            Ok(Submission::new(assignment.clone(), read_student_id(&typed)?))
        }
    });
    let oninput =
        id.setter().to_callback().reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    let on_files = Callback::from(move |files: FileList| {
        let on_work = on_work.clone();
        read_document(&files, move |work| on_work.emit(work));
    });
    html! {
        <main class="homework">
            <h1><bdi>{assignment.name()}</bdi></h1>
            <p>{t!("student-lead", count = assignment.exercise_count())}</p>
            <form class="actions" {onsubmit}>
                <div class="field">
                    <label for="student">{t!("student-id")}</label>
                    <input id="student" ref={node} maxlength={LONGEST_ID.to_string()} autocapitalize="off" spellcheck="false"
                        value={(*id).clone()} {oninput} />
                </div>
                <button class="main">{t!("student-start")}</button>
            </form>
            if let Some(Err(problem)) = &*opened {
                <p class="problem" role="alert">{problem}</p>
            }
            <p class="how">{t!("student-resume")}</p>
            <div class="actions">{file_button(t!("student-open"), false, on_files)}</div>
            <p class="how">{t!("homework-caution")}</p>
        </main>
    }
}
