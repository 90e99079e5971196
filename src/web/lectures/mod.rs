//! The lectures page: one that a link or a file brought, those that we ship, and the viewer's own.

pub mod bar;
mod editor;
pub mod own;

use gloo::file::callbacks::read_as_bytes;
use gloo::utils::window;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::header::Header;
use super::loading::use_prefetch;
use super::pointer::single_click;
use super::shell::{Mode, Options, use_shell};
use super::undo::use_undo_keys;
use crate::lectures::own::is_own;
use crate::lectures::shipped::SHIPPED;
use crate::lectures::{Lecture, MOST_BYTES, Slide};
use crate::lesson::Lesson;
use crate::lesson::history::Gesture;
use crate::lesson::params::Params;
use crate::wording::t;
use editor::Editor;
pub use editor::slide_fields;

/// The lecture that a link names.
pub fn find(token: &str) -> Result<Lecture, String> {
    match SHIPPED.iter().find(|shipped| shipped.id == token) {
        Some(shipped) => Ok(shipped.lecture()),
        None if is_own(token) => own::read(),
        None => Lecture::from_token(token),
    }
}

pub fn slide_link(options: &Options, token: &AttrValue, index: usize, slide: &Slide) -> String {
    link_within_slide(options, token, index, slide, slide.params())
}

/// `params` are the slide's, perhaps at another step.
fn link_within_slide(options: &Options, token: &AttrValue, index: usize, slide: &Slide, mut params: Params) -> String {
    let is_quiz = Options::take_from(&mut params).is_quiz;
    let token = if is_own(token) { slide.own_token().into() } else { token.clone() };
    Options { lecture: Some((token, index)), is_quiz, ..options.clone() }.link(&slide.lesson, params)
}

pub fn page_link(options: &Options, token: AttrValue) -> String {
    Options { lecture: (!is_own(&token)).then_some((token, 0)), ..options.plain() }.link("lectures", Params::default())
}

fn start_links(options: &Options, token: &AttrValue, lecture: &Lecture) -> Html {
    let Some(first) = lecture.slides.first() else { return Html::default() };
    let link = |mode: Mode| slide_link(&Options { mode, ..options.clone() }, token, 0, first);
    html! {
        <>
            <a class="button main" href={link(Mode::Usual)}>{t!("lecture-start")}</a>
            <a class="button" href={link(Mode::Present)}>{t!("tool-present")}</a>
        </>
    }
}

fn card(options: &Options, token: &AttrValue, lecture: &Lecture, lead: String, on_copy: &Callback<Lecture>) -> Html {
    let slide = |(index, slide): (usize, &Slide)| {
        let title = slide.lesson().map(Lesson::title);
        html! { <li><a href={slide_link(options, token, index, slide)}>{title}</a>{" "}{&slide.caption}</li> }
    };
    let copied = lecture.clone();
    html! {
        <section class="lecture">
            <h2>{lecture.name()}</h2>
            <p>{lead}</p>
            <div class="actions">
                {start_links(options, token, lecture)}
                <button type="button" onclick={single_click(on_copy.reform(move |()| copied.clone()))}>{t!("lecture-copy")}</button>
            </div>
            <details>
                <summary>{t!("lecture-slides", count = lecture.slides.len())}</summary>
                <ol>{for lecture.slides.iter().enumerate().map(slide)}</ol>
            </details>
        </section>
    }
}

#[component]
pub fn LecturesPage() -> Html {
    let options = use_shell().options;
    use_prefetch(true);
    // What the last thing done came to. Setting it also shows the viewer's lecture afresh.
    let outcome = use_state(|| None::<Result<String, String>>);
    let reader = use_mut_ref(|| None);
    let on_copy = outcome.setter().to_callback().reform(|copied: Lecture| {
        let added = own::change(|lecture| {
            if lecture.slides.is_empty() && lecture.title.is_empty() {
                lecture.title = copied.title;
            }
            lecture.slides.extend(copied.slides);
            Gesture::Whole
        });
        Some(added.map(|lecture| t!("collect-added", count = lecture.slides.len())))
    });
    // What was said of the last change is no longer true once it is undone.
    let on_undo = use_callback(outcome.setter(), |way, outcome| {
        own::go(way);
        outcome.set(None);
    });
    use_undo_keys(on_undo.clone());
    // A file is shown as a link's lecture is, so that opening one never replaces the viewer's own.
    let on_file = Callback::from({
        let (options, outcome) = (options.clone(), outcome.setter());
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let Some(file) = input.files().and_then(|files| files.get(0)).map(gloo::file::File::from) else { return };
            input.set_value("");
            let (options, outcome, name) = (options.clone(), outcome.clone(), file.name());
            let open = move |lecture: Result<Lecture, String>| match lecture {
                Ok(lecture) => {
                    outcome.set(None);
                    window().location().set_hash(&page_link(&options, lecture.to_token().into())).ok();
                }
                Err(cause) => outcome.set(Some(Err(t!("error-lecture-file", name = name, cause = cause)))),
            };
            if file.size() > MOST_BYTES as u64 {
                return open(Err(t!("error-lecture-large", limit = MOST_BYTES >> 20)));
            }
            *reader.borrow_mut() =
                Some(read_as_bytes(&file, move |bytes| open(Lecture::from_json(&bytes.unwrap_or_default()))));
        }
    });

    let is_listed = |token: &str| is_own(token) || SHIPPED.iter().any(|shipped| shipped.id == token);
    let brought = options.lecture.as_ref().filter(|(token, _)| !is_listed(token)).map(|(token, _)| match find(token) {
        Ok(lecture) => card(&options, token, &lecture, t!("lecture-brought"), &on_copy),
        Err(cause) => html! { <p class="problem" role="alert">{cause}</p> },
    });
    let shipped = SHIPPED
        .iter()
        .map(|shipped| card(&options, &shipped.id.into(), &shipped.lecture(), shipped.summary(), &on_copy));
    html! {
        <>
            <Header />
            <main class="lectures">
                <h1>{t!("lectures")}</h1>
                <p class="lead">{t!("lectures-lead")}</p>
                {brought}
                <div class="shelf">{for shipped}</div>
                <div class="actions">
                    <label class="button file">{t!("lecture-open")}<input type="file" accept=".json,application/json" onchange={on_file} /></label>
                    <span role="status">{outcome.as_ref().and_then(|outcome| outcome.clone().ok())}</span>
                </div>
                if let Some(Err(cause)) = &*outcome {
                    <p class="problem" role="alert">{cause}</p>
                }
                <Editor {on_undo} />
            </main>
        </>
    }
}
