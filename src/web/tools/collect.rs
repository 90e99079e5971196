//! The dialog that adds this step, as a slide, to one of the viewer's own lectures.

use std::cell::RefCell;

use yew::prelude::*;

use crate::coding::source::excerpt;
use crate::lectures::shelf::Shelf;
use crate::lectures::{LessonSlide, Slide};
use crate::lesson::Lesson;
use crate::lesson::history::Gesture;
use crate::lesson::params::Params;
use crate::web::lectures::{chooser, lesson_fields, own};
use crate::web::select::Select;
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
    /// How many steps of its chapter come after this one.
    #[prop_or_default]
    pub rest_of_chapter: u32,
}

/// The list of places in the current lecture that the slide can go to.
fn place_chooser(shelf: &Shelf, place: &UseStateHandle<Option<usize>>) -> Html {
    let slides = &shelf.current().slides;
    let before = |(number, slide): (usize, &Slide)| {
        let heading = match slide {
            Slide::Text(slide) => excerpt(slide.heading()),
            Slide::Lesson(slide) => slide.heading(),
        };
        t!("collect-before", number = number, heading = heading)
    };
    let options: Vec<String> = (1..).zip(slides).map(before).chain([t!("collect-last")]).collect();
    html! {
        if !slides.is_empty() {
            <label for="slide-place">{t!("collect-place")}</label>
            <Select id="slide-place" {options} chosen={place.unwrap_or(slides.len())} on_choose={place.setter().to_callback().reform(Some)} />
        }
    }
}

#[component]
pub fn Collect(props: &CollectProps) -> Html {
    let draft = use_state(|| {
        let mut params = props.params.clone();
        if props.is_quiz {
            params.set("quiz", "yes");
        }
        let (caption, steps) = UNFINISHED.with_borrow(Clone::clone);
        LessonSlide { lesson: props.lesson.id.to_owned(), query: params.to_string(), steps, caption }
    });
    let on_change = draft.setter().to_callback().reform(|slide: LessonSlide| {
        UNFINISHED.set((slide.caption.clone(), slide.steps));
        slide
    });
    let shelf = use_state(|| own::read().ok());
    // The index that the slide is to have. With none, it goes to the end.
    let place = use_state(|| None::<usize>);
    let on_lecture = Callback::from({
        let (shelf, place) = (shelf.setter(), place.setter());
        move |index| {
            let choose = |shelf: &mut Shelf| {
                shelf.choose(index);
                Gesture::Whole
            };
            shelf.set(own::change(choose).ok());
            place.set(None);
        }
    });
    let outcome = use_state(|| None::<Result<usize, String>>);
    let onclick = Callback::from({
        let (slide, place, outcome) = ((*draft).clone(), *place, outcome.clone());
        // The button is not disabled, as it would then drop the keyboard's focus.
        move |_| {
            if matches!(*outcome, Some(Ok(_))) {
                return;
            }
            let mut index = 0;
            let added = own::change(|shelf| {
                let slides = &mut shelf.current_mut().slides;
                index = place.unwrap_or(usize::MAX).min(slides.len());
                slides.insert(index, Slide::Lesson(slide.clone()));
                Gesture::Whole
            });
            if added.is_ok() {
                UNFINISHED.take();
            }
            outcome.set(Some(added.map(|_| index + 1)));
        }
    });
    let whole_chapter = LessonSlide { steps: props.rest_of_chapter, ..(*draft).clone() };
    let added = outcome.as_ref().and_then(|outcome| outcome.as_ref().ok());
    html! {
        <>
            {props.left_out.clone()}
            if added.is_none() {
                <p>{t!("collect-hint")}</p>
                {lesson_fields("new", &draft, &on_change)}
                if props.rest_of_chapter > 0 {
                    <div class="actions">
                        <button type="button" onclick={on_change.reform(move |_| whole_chapter.clone())}>{t!("collect-chapter")}</button>
                    </div>
                }
                if let Some(shelf) = &*shelf {
                    <div class="actions">{chooser(shelf, on_lecture)}{place_chooser(shelf, &place)}</div>
                }
            }
            <p role="status">{added.map(|number| t!("collect-added", number = number))}</p>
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
