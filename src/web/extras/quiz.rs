//! The quiz. It takes the side panel's place, as the figures there could give an answer away.

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::lesson::frame::Run;
use crate::lesson::inputs::Edit;
use crate::lesson::question::{Choice, Question};
use crate::lesson::quiz::{Answer, Quiz};
use crate::lesson::session::{Action, Session};
use crate::web::dom;
use crate::web::pointer::single_click;
use crate::web::shell::{DisplayMode, use_shell};
use crate::web::view::narration;
use crate::wording::t;

/// The question and its choices. Once it is answered, the right choices are marked, and so is the viewer's wrong one.
fn question_view(question: &Question, given: Option<Answer>, on_action: &Callback<Action>) -> Html {
    let choice = |(index, choice): (usize, &Choice)| {
        let verdict =
            given.filter(|&given| choice.is_right || given == Answer::Chosen(index, false)).map(|_| choice.is_right);
        html! {
            <button type="button" class={verdict.map(|is_right| if is_right { "right" } else { "wrong" })}
                disabled={given.is_some()} onclick={single_click(on_action.reform(move |()| Action::Answer(index)))}>
                <span>{narration(&choice.label)}</span>
                {verdict.map(|is_right| if is_right { "✓" } else { "✗" })}
            </button>
        }
    };
    let most_places = question.choices.iter().map(|choice| choice.places.len()).max().unwrap_or(0);
    html! {
        <>
            <p id="prompt" data-testid="question">{narration(&question.prompt)}</p>
            <div class="choices" role="group" aria-labelledby="prompt">{for question.choices.iter().enumerate().map(choice)}</div>
            if given.is_none() && question.has_places() {
                <p class="hint on-picture">{t!("quiz-on-picture", count = most_places)}</p>
            }
        </>
    }
}

/// The quiz's panel. `worksheet` is the link to the same questions on paper.
pub fn view(session: &Session, quiz: &Quiz, run: &dyn Run, worksheet: String, on_action: &Callback<Action>) -> Html {
    let step = quiz.reviewed.unwrap_or(session.step());
    let question = quiz.question_at(run, step).filter(|_| !session.is_stale());
    let given = quiz.answer_at(step);
    let explained = question.as_ref().zip(given).and_then(|(question, given)| match given {
        Answer::Chosen(index, _) => question.choices.get(index),
        Answer::Shown => question.choices.iter().find(|choice| choice.is_right),
    });
    let is_waiting = question.is_some() && given.is_none();
    let has_more = is_waiting || quiz.next_open(run, session.step()).is_some();
    let (right, answered) = quiz.score();
    let seed = session.inputs().exercise();
    let on_seed = {
        let on_action = on_action.clone();
        move |event: InputEvent| {
            if let Ok(seed) = event.target_unchecked_into::<HtmlInputElement>().value().parse() {
                on_action.emit(Action::Edit(Edit::Exercise(seed)));
            }
        }
    };
    let another = on_action.reform(move |_| Action::Edit(Edit::Exercise(seed.map_or(1, |seed| seed.wrapping_add(1)))));
    html! {
        <aside class="aside quiz" aria-label={t!("tool-quiz")}>
            <div class="actions">
                <h2>{t!("quiz-heading")}</h2>
                if answered > 0 {
                    <span data-testid="score">{t!("quiz-score", right = right, answered = answered)}</span>
                }
            </div>
            <FocusGroup {step} {given}>
                if let Some(question) = &question {
                    {question_view(question, given, on_action)}
                }
                <p class="verdict" role="status" data-testid="verdict">
                    if let Some(Answer::Chosen(_, is_right)) = given.filter(|_| explained.is_some()) {
                        <strong>{t!(if is_right { "quiz-right" } else { "quiz-wrong" })}</strong>{" "}
                    }
                    if let Some(choice) = explained {
                        {narration(&choice.why)}
                    }
                </p>
                if !has_more {
                    <p>{t!(if quiz.has_begun() { "quiz-done" } else { "quiz-none" })}</p>
                } else if !is_waiting {
                    <button type="button" class="main" onclick={single_click(on_action.reform(|()| Action::NextQuestion))}>{t!("quiz-next")}</button>
                }
            </FocusGroup>
            <div class="actions exercise">
                <div class="field">
                    <label for="exercise">{t!("quiz-seed")}</label>
                    <input id="exercise" type="number" min="0" value={seed.map(|seed| seed.to_string())} oninput={on_seed} />
                </div>
                <button type="button" onclick={another}>{t!("quiz-another")}</button>
                <a class="button" href={worksheet}>{t!("worksheet")}</a>
                if quiz.has_begun() {
                    <button type="button" onclick={on_action.reform(|_| Action::Retake)}>{t!("quiz-retake")}</button>
                }
            </div>
        </aside>
    }
}

#[derive(Properties, PartialEq)]
struct FocusGroupProps {
    step: usize,
    given: Option<Answer>,
    children: Html,
}

/// Keeps the keyboard's focus in the quiz.
///
/// The quiz comes last on the page, so it takes the focus as it opens, and one Tab then leads to the first choice. A
/// button that was pressed with a key is gone or disabled afterwards, so the focus then goes to the first that is left.
#[component]
fn FocusGroup(props: &FocusGroupProps) -> Html {
    let node = use_node_ref();
    let was_pressed_by_key = use_mut_ref(|| false);
    let shell = use_shell();
    use_effect_with((node.clone(), shell.options.mode), |(node, mode)| {
        // An embedded lesson must not take the focus from the page around it, nor a slide from the lecture's buttons.
        let may_take_focus = *mode != DisplayMode::Embed && dom::find(".lecture-bar :focus").is_none();
        if may_take_focus && let Some(group) = node.cast::<Element>() {
            dom::focus(&group);
        }
    });
    use_effect_with((props.step, props.given), {
        let (node, was_pressed_by_key) = (node.clone(), was_pressed_by_key.clone());
        move |_| {
            if let Some(group) = node.cast::<Element>()
                && was_pressed_by_key.take()
                && let Ok(Some(button)) = group.query_selector("button:enabled")
            {
                dom::focus(&button);
            }
        }
    });
    // A click that a key has caused has a click count of 0.
    let onclick = move |event: MouseEvent| *was_pressed_by_key.borrow_mut() = event.detail() == 0;
    html! { <div class="asking" tabindex="-1" ref={node} {onclick}>{props.children.clone()}</div> }
}
