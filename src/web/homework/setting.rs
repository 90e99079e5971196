//! The lecturer's view for setting an assignment: a number of exercises for each lesson, and the link that results.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{paper, stored};
use crate::homework::{Assignment, LONGEST_TITLE, MOST_EXERCISES};
use crate::lesson::Lesson;
use crate::lesson::document::Document;
use crate::lesson::params::Params;
use crate::lessons::{self, LESSONS_WITH_GAMES};
use crate::web::address;
use crate::web::copy::CopyField;
use crate::web::select::Select;
use crate::web::shell::{DisplayMode, PageOptions};
use crate::wording::{self, t};

/// The most exercises of one lesson that the list offers.
const MOST_OF_A_LESSON: usize = 10;
const USUAL_VARIANTS: &str = "4";

fn typed_text(event: &InputEvent) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

#[component]
pub fn AssignmentEditor() -> Html {
    let draft = use_state(stored::draft);
    let variants = use_state(|| USUAL_VARIANTS.to_owned());
    let assignment = (*draft).clone().unwrap_or_default();
    // A change starts from what is stored, because it may come before the last one has been drawn.
    let change = {
        let draft = draft.setter();
        move |change: &dyn Fn(&mut Assignment)| {
            let mut assignment = stored::draft().unwrap_or_default();
            change(&mut assignment);
            stored::save_draft(&assignment);
            draft.set(Ok(assignment));
        }
    };
    let row = |&lesson: &&'static Lesson| {
        let count = assignment.count_of(lesson);
        let most = (MOST_EXERCISES + count - assignment.exercise_count()).min(MOST_OF_A_LESSON);
        let id = format!("count-{}", lesson.id);
        let change = change.clone();
        let on_choose = move |count: usize| change(&|assignment| assignment.set_count(lesson, count));
        let options: Vec<String> = (0..=most.max(count)).map(|count| count.to_string()).collect();
        let example = PageOptions { mode: DisplayMode::Solve, ..PageOptions::default() };
        html! {
            <li class={(count > 0).then_some("chosen")}>
                <Select id={id.clone()} {options} chosen={count} {on_choose} />
                <label for={id}>{lesson.title()}</label>
                <a href={example.link(lesson.id, Params::parse("exercise=1"))}>{game_title(lesson)}</a>
            </li>
        }
    };
    let (main, others): (Vec<_>, Vec<_>) = LESSONS_WITH_GAMES.iter().partition(|lesson| lesson.course.is_main);
    let on_title = {
        let change = change.clone();
        move |event: InputEvent| change(&|assignment| assignment.title = typed_text(&event))
    };
    html! {
        <>
            if let Err(problem) = &*draft {
                <p class="problem" role="alert">{problem}</p>
            }
            <div class="field">
                <label for="title">{t!("homework-title")}</label>
                <input id="title" maxlength={LONGEST_TITLE.to_string()} value={assignment.title.clone()} oninput={on_title} />
            </div>
            <h2>{t!("homework-counts", limit = MOST_EXERCISES)}</h2>
            <ul class="tasks">{for main.into_iter().chain(others).map(row)}</ul>
            if assignment.tasks.is_empty() {
                <p class="how">{t!("homework-no-tasks")}</p>
            } else {
                {online(&assignment)}
                {on_paper(&assignment, &variants)}
            }
        </>
    }
}

fn game_title(lesson: &Lesson) -> Option<String> {
    let games = lessons::games_of(lesson.id)?;
    wording::learn(games.words);
    Some(t!(games.kinds[0].title))
}

fn online(assignment: &Assignment) -> Html {
    let link = format!("#/homework?assignment={}", assignment.to_token());
    html! {
        <section>
            <h2>{t!("homework-online")}</h2>
            <CopyField id="assignment-link" label={t!("homework-link")} button={t!("homework-copy")} text={address::absolute(&link)} />
            if address::is_local() {
                <p class="note">{t!("homework-local")}</p>
            }
            <p class="how">{t!("homework-link-hint")}{" "}<a href={link}>{t!("homework-try")}</a></p>
        </section>
    }
}

fn on_paper(assignment: &Assignment, variants: &UseStateHandle<String>) -> Html {
    let oninput = variants.setter().to_callback().reform(|event: InputEvent| typed_text(&event));
    let buttons = match paper::read_variants(variants, assignment) {
        Ok(count) => html! {
            <div class="actions">
                <a class="button" href={paper::link(assignment, count, false)}>{t!("paper-questions")}</a>
                <a class="button" href={paper::link(assignment, count, true)}>{t!("paper-keys")}</a>
            </div>
        },
        Err(problem) => html! { <p class="problem" role="alert">{problem}</p> },
    };
    html! {
        <section>
            <h2>{t!("homework-paper")}</h2>
            <div class="field short">
                <label for="variants">{t!("paper-variants")}</label>
                <input id="variants" inputmode="numeric" maxlength="4" value={(**variants).clone()} {oninput} />
            </div>
            {buttons}
        </section>
    }
}
