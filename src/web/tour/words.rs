//! What a stop says: its heading and narration, any prediction, and the way on.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::Lesson;
use crate::lesson::guide::tour::StopWords;
use crate::lesson::guide::visit::TourVisit;
use crate::lesson::narration::{Narration, Phrase};
use crate::lesson::question::{Choice, Question};
use crate::lesson::session::Action;
use crate::lessons;
use crate::web::course;
use crate::web::editors::BarsView;
use crate::web::guide::Explain;
use crate::web::view::narration;
use crate::wording::t;

/// `lesson_link` is the address of the full lesson, and `has_conventions` says whether the viewer has chosen any there.
pub fn view(
    visit: &TourVisit,
    explain: &dyn Explain,
    lesson_link: String,
    has_conventions: bool,
    on_action: &Callback<Action>,
) -> Html {
    let lesson = visit.guide.lesson;
    let StopWords { heading, paragraphs, question } = visit.words();
    let paragraphs: Vec<Narration> = paragraphs.into_iter().map(unbroken).collect();
    let is_last = visit.index == visit.last_index();
    let is_asking = question.is_some() && visit.answer().is_none();
    let inputs = visit.session.inputs();
    let bars = inputs.bars().filter(|_| visit.stop().has_bars).map(Rc::new);
    html! {
        <section class="tour-words" tabindex="0" aria-labelledby="stop-heading">
            <div aria-live="polite" aria-atomic="true">
                <h2 id="stop-heading">{heading}</h2>
                <div class="narration" data-testid="narration">{explain.paragraphs(&paragraphs)}</div>
            </div>
            if let Some(bars) = bars {
                <BarsView {bars} inputs={inputs.clone()} is_stand_in=false source_box={NodeRef::default()} on_edit={on_action.reform(Action::Edit)} />
            }
            if let Some(question) = &question {
                {prediction(question, visit.answer(), explain, on_action)}
            }
            <div class="actions">
                if is_last {
                    <a class="button main" href={lesson_link}>{t!("tour-finish")}</a>
                } else {
                    <button type="button" class={(!is_asking).then_some("main")} onclick={on_action.reform(|_| Action::Move(1))}>{t!("tour-next")}</button>
                }
                if visit.stop().ticks > 0 {
                    <button type="button" class="replay" onclick={on_action.reform(|_| Action::Retake)}>{t!("tour-replay")}</button>
                }
            </div>
            if has_conventions {
                <p class="footnote">{t!("tour-own-conventions")}</p>
            }
            if visit.index == 0 {
                <p class="footnote">{t!("tour-first-hint")}</p>
                <dl class="neighbours">{course::links(t!("course-needs"), course::needed_by(lesson), Lesson::tour_link)}</dl>
            } else if is_last {
                <p class="footnote">{t!("tour-last-hint")}</p>
                <dl class="neighbours">{course::links(t!("course-next"), lessons::after(lesson), Lesson::tour_link)}</dl>
            }
        </section>
    }
}

/// The column is narrow, so sums often take two lines. This lets a line end after a + or an =, but not inside a
/// product, a quotient or a short bracket, such as `(β + 1)` or `[0, 4)`.
fn unbroken(mut paragraph: Narration) -> Narration {
    const LONGEST_BRACKET: usize = 18;
    let join_if_bracketed = |piece: &str| {
        let is_short_bracket = piece.ends_with(')') && piece.chars().count() <= LONGEST_BRACKET;
        if is_short_bracket { piece.replace(' ', "\u{a0}") } else { piece.to_owned() }
    };
    for Phrase { text, .. } in &mut paragraph.0 {
        let joined: String = text.split_inclusive(['[', '(', ')']).map(join_if_bracketed).collect();
        *text = joined.replace(" × ", "\u{a0}×\u{a0}").replace(" / ", "\u{a0}/\u{a0}");
    }
    paragraph
}

/// Nothing is scored, so the viewer may go on choosing, and read why each choice is right or wrong.
fn prediction(question: &Question, answer: Option<usize>, explain: &dyn Explain, on_action: &Callback<Action>) -> Html {
    let choice = |(index, choice): (usize, &Choice)| {
        let verdict = (answer == Some(index)).then_some(choice.is_right);
        html! {
            <button type="button" class={verdict.map(|is_right| if is_right { "right" } else { "wrong" })}
                onclick={on_action.reform(move |_| Action::Answer(index))}>
                <span>{narration(&choice.label)}</span>
                {verdict.map(|is_right| if is_right { "✓" } else { "✗" })}
            </button>
        }
    };
    html! {
        <div class="asking">
            <p id="prompt" data-testid="question">{narration(&question.prompt)}</p>
            <div class="choices" role="group" aria-labelledby="prompt">{for question.choices.iter().enumerate().map(choice)}</div>
            <p class="verdict" role="status" data-testid="verdict">
                if let Some(chosen) = answer.and_then(|index| question.choices.get(index)) {
                    <strong>{t!(if chosen.is_right { "quiz-right" } else { "quiz-wrong" })}</strong>{" "}{explain.narration(&chosen.why)}
                }
            </p>
        </div>
    }
}
