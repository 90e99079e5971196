//! The dialog that adds this step, as a slide, to the viewer's own lecture.

use std::cell::RefCell;

use yew::prelude::*;

use crate::lectures::Slide;
use crate::lesson::Lesson;
use crate::lesson::history::Gesture;
use crate::lesson::params::Params;
use crate::web::lectures::{own, slide_fields};
use crate::wording::t;

thread_local! {
    /// The caption and the further steps of a slide that was not added. They outlast the dialog, however it is closed.
    static UNFINISHED: RefCell<(String, u32)> = RefCell::default();
}

#[derive(Properties, PartialEq)]
pub struct CollectProps {
    pub lesson: &'static Lesson,
    pub params: Params,
    /// A note on what the slide will not hold.
    pub left_out: Html,
    pub is_quiz: bool,
}

#[component]
pub fn Collect(props: &CollectProps) -> Html {
    let draft = use_state(|| {
        let mut params = props.params.clone();
        if props.is_quiz {
            params.set("quiz", "yes");
        }
        let (caption, steps) = UNFINISHED.with_borrow(Clone::clone);
        Slide { lesson: props.lesson.id.to_owned(), query: params.to_string(), steps, caption }
    });
    let on_change = draft.setter().to_callback().reform(|slide: Slide| {
        UNFINISHED.set((slide.caption.clone(), slide.steps));
        slide
    });
    let outcome = use_state(|| None);
    let onclick = Callback::from({
        let (slide, outcome) = ((*draft).clone(), outcome.clone());
        // The button is not disabled, as it would then drop the keyboard's focus.
        move |_| {
            if matches!(*outcome, Some(Ok(_))) {
                return;
            }
            let added = own::change(|lecture| {
                lecture.slides.push(slide.clone());
                Gesture::Whole
            });
            if added.is_ok() {
                UNFINISHED.take();
            }
            outcome.set(Some(added));
        }
    });
    let added = outcome.as_ref().and_then(|outcome| outcome.as_ref().ok()).map(|lecture| lecture.slides.len());
    html! {
        <>
            {props.left_out.clone()}
            if added.is_none() {
                <p>{t!("collect-hint")}</p>
                {slide_fields("new", &draft, &on_change)}
            }
            <p role="status">{added.map(|count| t!("collect-added", count = count))}</p>
            if let Some(Err(cause)) = &*outcome {
                <p class="problem" role="alert">{cause}</p>
            }
            {own::warning(added.is_some())}
            <div class="actions">
                <button type="button" class="main" aria-disabled={added.map(|_| "true")} {onclick}>{t!("collect-add")}</button>
                <a class="button" href="#/lectures">{t!("collect-open")}</a>
            </div>
        </>
    }
}
