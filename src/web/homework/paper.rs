//! An assignment on paper: several variants to hand out, or their keys as another document.
//!
//! Variant 3 has the exercises of the ID `3`. Each exercise has inputs of its own, so none answers another.

use std::rc::Rc;

use yew::prelude::*;

use crate::coding::source::parse::number::half_width;
use crate::homework::{Assignment, Exercise};
use crate::lesson::document::Document;
use crate::lesson::params::Params;
use crate::scene::export::Picture;
use crate::web::download::svg_url;
use crate::web::extras::{givens, print};
use crate::web::gradual::use_gradual_rows;
use crate::web::shell::use_shell;
use crate::web::view::narration;
use crate::wording::t;

/// The most exercises in all the variants together. Each has a picture, which the browser must hold and print.
const MOST_PRINTED: usize = 600;

pub fn link(assignment: &Assignment, variants: usize, is_key: bool) -> String {
    let sheet = if is_key { "&sheet=keys" } else { "" };
    format!("#/homework?view=print&variants={variants}{sheet}&assignment={}", assignment.to_token())
}

pub fn read_variants(text: &str, assignment: &Assignment) -> Result<usize, String> {
    let most = MOST_PRINTED / assignment.exercise_count();
    let count = text.trim().chars().map(half_width).collect::<String>().parse().ok();
    count.filter(|count| (1..=most).contains(count)).ok_or_else(|| t!("error-paper-variants", most = most))
}

#[derive(Properties, PartialEq)]
pub struct PaperProps {
    pub assignment: Assignment,
    pub params: Params,
}

#[component]
pub fn Paper(PaperProps { assignment, params }: &PaperProps) -> Html {
    let shell = use_shell();
    let is_key = params.get("sheet") == Some("keys");
    let read = read_variants(params.get("variants").unwrap_or("1"), assignment);
    let count = read.clone().unwrap_or(0);
    let variants: Rc<Vec<Vec<Exercise>>> =
        use_memo((), |()| (1..=count).map(|number| assignment.exercises_for(&number.to_string())).collect());
    let each = assignment.exercise_count();
    let shown = use_gradual_rows(count * each);
    let variant = |(index, exercises): (usize, &Vec<Exercise>)| {
        let heading = t!("paper-variant", title = assignment.name(), number = index + 1);
        let items = exercises.iter().take(shown.saturating_sub(index * each));
        html! {
            <section class={if is_key { "variant key" } else { "variant" }}>
                <div class="title">
                    if is_key {
                        <h1>{t!("worksheet-key", heading = heading)}</h1>
                    } else {
                        <h1>{heading}</h1>
                        <p class="name">{t!("worksheet-name")}</p>
                    }
                </div>
                <ol class="questions">{for items.map(|exercise| html! { <PrintedExercise exercise={exercise.clone()} {is_key} /> })}</ol>
            </section>
        }
    };
    html! {
        <main class="worksheet" key={shell.language.tag()}>
            <div class="actions unprinted">
                <button type="button" class="main" disabled={count == 0 || shown < count * each} onclick={|_| print()}>{t!("worksheet-print")}</button>
                <a class="button" href={link(assignment, count.max(1), !is_key)}>{t!(if is_key { "paper-questions" } else { "paper-keys" })}</a>
                <a class="button" href="#/homework">{t!("paper-back")}</a>
            </div>
            if let Err(problem) = read {
                <p class="problem" role="alert">{problem}</p>
            }
            {for variants.iter().enumerate().map(variant)}
        </main>
    }
}

#[derive(Properties, PartialEq)]
struct PrintedExerciseProps {
    exercise: Exercise,
    is_key: bool,
}

#[component]
fn PrintedExercise(&PrintedExerciseProps { ref exercise, is_key }: &PrintedExerciseProps) -> Html {
    let play = exercise.start();
    let game = play.game();
    let task = game.on_paper().expect("every lesson's first game has a form for paper");
    let title = exercise.games.lesson.title();
    let given = |(label, value): (String, String)| html! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    html! {
        <li>
            <p class="prompt">{&title}</p>
            <dl>{for givens(&exercise.inputs, game.unused_settings()).into_iter().map(given)}</dl>
            if is_key {
                {for task.key.iter().map(|line| html! { <p>{narration(&play.narrate(line))}</p> })}
            } else {
                <p>{narration(&play.narrate(&task.question))}</p>
                <img src={svg_url(&Picture::new(&game.scene(), None).to_svg(&title))} alt={t!("paper-picture")} />
            }
        </li>
    }
}
