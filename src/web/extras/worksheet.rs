//! Questions as a page to print, with the answer key on a page of its own.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use crate::lesson::frame::Run;
use crate::lesson::inputs::{Inputs, SettingKind, SettingPlace};
use crate::lesson::question::Question;
use crate::lesson::session::{Action, Session, Status};
use crate::lesson::worksheet::{further_inputs, question};
use crate::scene::export::Picture;
use crate::web::download::svg_url;
use crate::web::status::StatusView;
use crate::web::view::narration;
use crate::wording::t;

fn letter(index: usize) -> String {
    format!("{}. ", char::from(b'A' + index as u8))
}

/// The inputs, as labels and values. The message is left out, because it would answer the questions on decoding.
pub fn givens(inputs: &Inputs, unused_settings: &[&str]) -> Vec<(String, String)> {
    let mut givens = Vec::new();
    if inputs.has_source() && !unused_settings.contains(&"source") {
        givens.push((t!("source"), inputs.source_text()));
    }
    for setting in inputs
        .settings()
        .filter(|setting| !matches!(setting.kind, SettingKind::File) && !unused_settings.contains(&setting.name))
    {
        let name = setting.name;
        let value = inputs.text(name);
        // A first visitor never sees these, and so they are printed only if they were changed.
        if matches!(setting.place, SettingPlace::Top | SettingPlace::Folded) && value == inputs.default_text(name) {
            continue;
        }
        let value = if let SettingKind::Choice(_) = setting.kind {
            t!(format!("setting-{name}-{}", value.trim()))
        } else {
            value
        };
        if !value.is_empty() {
            givens.push((t!(format!("setting-{name}")), value));
        }
    }
    givens
}

fn question_view(run: &dyn Run, inputs: &Inputs, step: usize, question: &Question) -> Html {
    let mut scene = run.asking_frame(step).scene;
    scene.turn_trees(inputs.tree_direction());
    let picture = svg_url(&Picture::new(&scene, None).to_svg(&inputs.lesson.title()));
    let given = |(label, value): (String, String)| html! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    let choices = question.choices.iter().enumerate();
    html! {
        <li>
            <p class="prompt">{narration(&question.prompt)}</p>
            <div class="options">
                {for choices.map(|(index, choice)| html! { <p>{letter(index)}{narration(&choice.label)}</p> })}
            </div>
            <dl>{for givens(inputs, &[]).into_iter().map(given)}</dl>
            <img src={picture} alt={t!("worksheet-picture", step = step)} />
        </li>
    }
}

fn answer_view(question: &Question) -> Html {
    let right = question.choices.iter().enumerate().filter(|(_, choice)| choice.is_right);
    let lines = right.map(|(index, choice)| {
        html! { <p><strong>{letter(index)}{narration(&choice.label)}</strong>{" — "}{narration(&choice.why)}</p> }
    });
    html! { <li>{for lines}</li> }
}

/// The sessions for the questions after the first. The worker does their jobs one at a time.
#[derive(Clone)]
struct FurtherSessions(Vec<Session>);

impl FurtherSessions {
    /// The index of the first session that still needs the worker.
    fn first_waiting(&self) -> Option<usize> {
        self.0.iter().position(|session| matches!(session.status(), Status::Solving(_) | Status::Halted(_)))
    }
}

impl Reducible for FurtherSessions {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut further = Rc::unwrap_or_clone(self);
        if let Some(index) = further.first_waiting() {
            further.0[index].apply(action);
        }
        Rc::new(further)
    }
}

#[derive(Properties)]
struct WorksheetProps {
    run: Rc<dyn Run>,
    inputs: Rc<Inputs>,
    back: String,
}

impl PartialEq for WorksheetProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run) && self.back == other.back
    }
}

/// The worksheet. Its first question is from `run`, and `back` is the link to the quiz.
pub fn view(run: Rc<dyn Run>, inputs: Rc<Inputs>, back: String) -> Html {
    html! { <Worksheet {run} {inputs} {back} /> }
}

pub fn print() {
    // Where the browser refuses, as in a sandboxed frame, the viewer can still print from its menu.
    window().print().ok();
}

#[component]
fn Worksheet(WorksheetProps { run, inputs, back }: &WorksheetProps) -> Html {
    let further = use_reducer(|| {
        FurtherSessions(
            further_inputs(inputs).into_iter().map(|inputs| Session::open(inputs.lesson, inputs.params)).collect(),
        )
    });
    let on_action = use_callback(further.dispatcher(), |action: Action, dispatcher| dispatcher.dispatch(action));
    let ready = further.0.iter().filter(|session| session.status() == &Status::Current);
    let runs = std::iter::once((run, inputs))
        .chain(ready.filter_map(|session| session.shown().map(|shown| (&shown.run, &shown.inputs))));
    let (mut questions, mut answers) = (Vec::new(), Vec::new());
    for (index, (run, inputs)) in runs.enumerate() {
        if let Some((step, question)) = question(run.as_ref(), index) {
            questions.push(question_view(run.as_ref(), inputs, step, &question));
            answers.push(answer_view(&question));
        }
    }
    let title = inputs.lesson.title();
    let heading =
        inputs.exercise().map_or_else(|| title.clone(), |seed| t!("worksheet-exercise", lesson = &title, seed = seed));
    let status = further.first_waiting().map_or(Status::Current, |index| further.0[index].status().clone());
    html! {
        <>
            <div class="actions unprinted">
                <button type="button" class="main" disabled={matches!(status, Status::Solving(_))} onclick={|_| print()}>
                    {t!("worksheet-print")}
                </button>
                <a class="button" href={back.clone()}>{t!("worksheet-back")}</a>
            </div>
            <div class="title">
                <h1>{&heading}</h1>
                <p class="name">{t!("worksheet-name")}</p>
            </div>
            if !questions.is_empty() {
                <ol class="questions">{for questions}</ol>
                <section class="answer-key">
                    <h2>{t!("worksheet-key", heading = heading)}</h2>
                    <ol>{for answers}</ol>
                </section>
            } else if status == Status::Current {
                <p>{t!("quiz-none")}</p>
            }
            <StatusView {status} filling={None::<String>} {on_action} />
        </>
    }
}
