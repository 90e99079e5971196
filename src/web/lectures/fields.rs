//! The boxes in which one slide is written. Under them, its maths is shown as it will look, or said to be wrong.

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::lectures::{LessonSlide, Slide, SlidePage, TextSlide};
use crate::lesson::prose::{self, ProseSpan};
use crate::web::prose::{inline, text};
use crate::wording::t;

fn faults(texts: &[&str]) -> Html {
    let faults = texts.iter().flat_map(|text| prose::faults(text));
    html! { <div role="status">{for faults.take(3).map(|fault| html! { <p class="problem">{fault}</p> })}</div> }
}

fn text_of(event: &InputEvent) -> String {
    event.target_unchecked_into::<HtmlTextAreaElement>().value()
}

/// `id` tells one slide's controls from another's.
pub fn lesson_fields(id: &str, slide: &LessonSlide, on_change: &Callback<LessonSlide>) -> Html {
    let current = slide.clone();
    let on_caption =
        on_change.reform(move |event: InputEvent| LessonSlide { caption: text_of(&event), ..current.clone() });
    let current = slide.clone();
    let on_steps = on_change.reform(move |event: InputEvent| LessonSlide {
        steps: event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u32,
        ..current.clone()
    });
    let [caption, steps] = ["caption", "steps"].map(|name| format!("{name}-{id}"));
    let has_maths = prose::spans(&slide.caption).iter().any(|span| matches!(span, ProseSpan::Maths(_)));
    html! {
        <div class="slide-fields">
            <div class="field">
                <label for={caption.clone()}>{t!("slide-caption")}</label>
                <textarea id={caption} rows="2" value={slide.caption.clone()} oninput={on_caption} />
                {faults(&[&slide.caption])}
                if has_maths {
                    <p class="typeset">{inline(&slide.caption)}</p>
                }
            </div>
            if slide.page() != SlidePage::Game {
                <div class="field">
                    <label for={steps.clone()}>{t!("slide-steps")}</label>
                    <input id={steps} type="number" min="0" placeholder="0" oninput={on_steps}
                        value={if slide.steps == 0 { String::new() } else { slide.steps.to_string() }} />
                </div>
            }
        </div>
    }
}

fn text_fields(id: &str, slide: &TextSlide, on_change: &Callback<TextSlide>) -> Html {
    let current = slide.clone();
    let on_title = on_change.reform(move |event: InputEvent| TextSlide {
        title: event.target_unchecked_into::<HtmlInputElement>().value(),
        ..current.clone()
    });
    let current = slide.clone();
    let on_text = on_change.reform(move |event: InputEvent| TextSlide { text: text_of(&event), ..current.clone() });
    let [title, body] = ["heading", "text"].map(|name| format!("{name}-{id}"));
    let rows = (slide.text.lines().count() + 1).clamp(5, 16).to_string();
    html! {
        <div class="text-fields">
            <div class="field">
                <label for={title.clone()}>{t!("slide-heading")}</label>
                <input id={title} type="text" value={slide.title.clone()} oninput={on_title} />
                <label for={body.clone()}>{t!("slide-text")}</label>
                <textarea id={body} {rows} value={slide.text.clone()} oninput={on_text} />
                {faults(&[&slide.title, &slide.text])}
            </div>
            if *slide == TextSlide::default() {
                <div class="typeset prose syntax">{for t!("slide-syntax").lines().map(|line| html! { <p>{line}</p> })}</div>
            } else {
                <div class={classes!("typeset", "prose", slide.is_title_page().then_some("title-page"))}>
                    <p class="heading">{inline(slide.heading())}</p>
                    {text(&slide.text)}
                </div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct SlideFieldsProps {
    pub index: usize,
    pub slide: Slide,
    /// It gets the index and the changed slide.
    pub on_change: Callback<(usize, Slide)>,
}

/// It is a component, so that typing in one slide does not typeset all the others again.
#[component]
pub fn SlideFields(&SlideFieldsProps { index, ref slide, ref on_change }: &SlideFieldsProps) -> Html {
    let id = index.to_string();
    match slide {
        Slide::Text(slide) => text_fields(&id, slide, &on_change.reform(move |slide| (index, Slide::Text(slide)))),
        Slide::Lesson(slide) => {
            lesson_fields(&id, slide, &on_change.reform(move |slide| (index, Slide::Lesson(slide))))
        }
    }
}
