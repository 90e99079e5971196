//! A student's exercises: their list, or the game of one of them. Every move is stored as it is made.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::stored;
use crate::homework::{Exercise, Submission};
use crate::lesson::document::Document;
use crate::lesson::game::play::Play;
use crate::web::download::save;
use crate::web::shell::use_shell;
use crate::web::solve::GameView;
use crate::web::{address, progress};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct WorkProps {
    /// Her work as it stood when she gave her ID.
    pub work: Submission,
    pub on_leave: Callback<()>,
}

#[component]
pub fn WorkPage(props: &WorkProps) -> Html {
    let shell = use_shell();
    // A move changes only the game's own view, so the work is not a state of this one.
    let work = use_mut_ref(|| props.work.clone());
    let exercises = use_memo((), |()| props.work.assignment.exercises_for(&props.work.student));
    let open = use_state(|| None::<usize>);
    // An exercise looks like a page of its own, so the browser's Back leads from it to the list.
    let has_history_entry = use_mut_ref(|| false);
    use_effect_with((), {
        let (open, has_history_entry) = (open.setter(), has_history_entry.clone());
        move |()| {
            let listener = EventListener::new(&window(), "popstate", move |_| {
                has_history_entry.replace(false);
                open.set(None);
            });
            move || drop(listener)
        }
    });
    let on_open = open.setter().to_callback().reform(move |index: Option<usize>| {
        if !has_history_entry.replace(true) {
            address::push();
        }
        index
    });
    let Some(index) = *open else { return overview(&work.borrow(), &exercises, &on_open, &props.on_leave) };
    let Exercise { games, inputs } = exercises[index].clone();
    let on_change = Callback::from({
        let (work, inputs) = (work.clone(), inputs.clone());
        move |play: Play| {
            let mut changed = work.borrow().clone();
            changed.moves[index] = play.moves();
            // If the stored record has become unreadable meanwhile, her file still gets every move.
            work.replace(stored::save_work(changed.clone()).unwrap_or(changed));
            if play.is_solved_without_help() {
                progress::change(|progress| progress.note_solved(&inputs));
            }
        }
    });
    let next = Some(index + 1).filter(|&next| next < exercises.len());
    let heading = t!("student-exercise", number = index + 1, count = exercises.len(), lesson = games.lesson.title());
    let onward = html! {
        <button type="button" class="main" onclick={on_open.reform(move |_| next)}>
            {t!(if next.is_some() { "student-next" } else { "student-finish" })}
        </button>
    };
    let footer = html! { <button type="button" onclick={on_open.reform(|_| None)}>{t!("student-list")}</button> };
    html! {
        <>
            <h1 class="unseen">{props.work.assignment.name()}</h1>
            <GameView key={format!("{index} {}", shell.language.tag())} {games} kind=0 {inputs} moves={work.borrow().moves[index].clone()}
                {on_change} heading={html! { <h2>{heading}</h2> }} {onward} {footer} />
        </>
    }
}

fn overview(
    work: &Submission,
    exercises: &[Exercise],
    on_open: &Callback<Option<usize>>,
    on_leave: &Callback<()>,
) -> Html {
    let play_of = |(exercise, moves): (&Exercise, &String)| exercise.replay(moves).unwrap_or_else(|_| exercise.start());
    let plays: Vec<Play> = exercises.iter().zip(&work.moves).map(play_of).collect();
    let first_open = plays.iter().position(|play| play.turn().is_some());
    let row = |(index, play): (usize, &Play)| {
        // The marks of an unfinished game would tell her of a bad move before the game does.
        let (state, action) = match play.turn() {
            None => {
                let score = play.score();
                (t!("solve-score", earned = score.earned, possible = score.possible), t!("student-review"))
            }
            Some(_) if play.entry_count() > 0 => (t!("student-begun"), t!("student-continue")),
            Some(_) => (String::new(), t!("student-begin")),
        };
        let title = exercises[index].games.lesson.title();
        html! {
            <li>
                <strong>{format!("{}. {title}", index + 1)}</strong>
                <span>{state}</span>
                <button type="button" class={(first_open == Some(index)).then_some("main")}
                    aria-label={format!("{action}: {}. {title}", index + 1)} onclick={on_open.reform(move |_| Some(index))}>{action.clone()}</button>
            </li>
        }
    };
    let (file_name, json) = (work.file_name(), work.to_json());
    html! {
        <main class="homework">
            <h1><bdi>{work.assignment.name()}</bdi></h1>
            <div class="actions">
                <p>{t!("student-id")}{": "}<bdi data-testid="student"><strong>{&work.student}</strong></bdi></p>
                <button type="button" onclick={on_leave.reform(|_| ())}>{t!("student-other")}</button>
            </div>
            <p>{t!("student-rules")}</p>
            <ol class="exercises">{for plays.iter().enumerate().map(row)}</ol>
            <div class="actions">
                <button type="button" class={first_open.is_none().then_some("main")} onclick={move |_| save(&file_name, json.as_bytes())}>
                    {t!("student-save")}
                </button>
                <p class="how">{t!("student-hand-in")}</p>
            </div>
            if stored::is_in_memory_only(work) {
                <p class="note" role="status">{t!("student-fleeting")}</p>
            }
        </main>
    }
}
