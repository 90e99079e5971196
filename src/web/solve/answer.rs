//! The box into which the viewer types a number. A text that is no number is refused here, and costs no mark.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::lesson::game::typed::{LONGEST_ANSWER, read_number};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct AnswerBoxProps {
    pub wants_whole_number: bool,
    pub tolerance: f64,
    pub on_number: Callback<f64>,
}

#[component]
pub fn AnswerBox(&AnswerBoxProps { wants_whole_number, tolerance, ref on_number }: &AnswerBoxProps) -> Html {
    let node = use_node_ref();
    let problem = use_state_eq(|| None::<String>);
    let onsubmit = {
        let (node, problem, on_number) = (node.clone(), problem.setter(), on_number.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let Some(input) = node.cast::<HtmlInputElement>() else { return };
            let number = read_number(&input.value(), wants_whole_number);
            problem.set(number.clone().err());
            // If the answer is wrong, her next try replaces it.
            input.select();
            if let Ok(number) = number {
                on_number.emit(number);
            }
        }
    };
    let note = if wants_whole_number {
        t!("solve-whole")
    } else {
        t!("solve-tolerance", tolerance = tolerance, percent = 100.0 * tolerance)
    };
    html! {
        <form class="answer" {onsubmit}>
            <input ref={node} aria-label={t!("solve-answer")} placeholder={t!("solve-answer")} aria-describedby="prompt tolerance"
                maxlength={LONGEST_ANSWER.to_string()} autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done" />
            <button class="main">{t!("solve-check")}</button>
            if let Some(problem) = problem.as_ref() {
                <p class="problem" role="alert">{problem}</p>
            }
            <p id="tolerance" class="how">{note}</p>
        </form>
    }
}
