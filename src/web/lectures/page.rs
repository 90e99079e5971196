//! The lectures page. It shows the lecture that a link or a file brought, the shipped lectures, and the viewer's own.

use gloo::file::callbacks::read_as_bytes;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::editor::LectureEditor;
use super::links::{find_lecture, page_link, slide_link, start_links};
use super::own;
use crate::lectures::own::is_own;
use crate::lectures::shipped::ShippedLecture;
use crate::lectures::{Lecture, MOST_BYTES, Slide};
use crate::lesson::history::Gesture;
use crate::web::header::Header;
use crate::web::pointer::single_click;
use crate::web::shell::{PageOptions, use_report_shown, use_shell};
use crate::web::undo::use_undo_keys;
use crate::web::{address, dom, prose};
use crate::wording::t;

/// How a lecture comes into the viewer's own.
#[derive(Clone, Copy)]
enum Copying {
    AsNewLecture,
    ToEndOfCurrent,
}

/// A lecture that can be played, or copied into the viewer's own. `lead` is the sentence under its title.
fn card(
    options: &PageOptions,
    token: &AttrValue,
    lecture: &Lecture,
    lead: String,
    on_copy: &Callback<(Lecture, Copying)>,
) -> Html {
    let slide = |(index, slide): (usize, &Slide)| {
        let href = slide_link(options, token, index, slide);
        match slide {
            Slide::Text(slide) if slide.heading().trim().is_empty() => {
                html! { <li><a {href}>{t!("slide-of-text")}</a></li> }
            }
            Slide::Text(slide) => html! { <li><a {href}>{prose::inline(slide.heading())}</a></li> },
            Slide::Lesson(slide) => {
                html! { <li><a {href}>{slide.heading()}</a>{" "}{prose::inline(&slide.caption)}</li> }
            }
        }
    };
    let copy_button = |label: String, copying: Copying| {
        let copied = lecture.clone();
        html! { <button type="button" onclick={single_click(on_copy.reform(move |()| (copied.clone(), copying)))}>{label}</button> }
    };
    html! {
        <section class="lecture">
            <h2>{lecture.name()}</h2>
            <p>{lead}</p>
            <div class="actions">
                {start_links(options, token, lecture)}
                {copy_button(t!("lecture-edit-copy"), Copying::AsNewLecture)}
            </div>
            <details>
                <summary>{t!("lecture-slides", count = lecture.slides.len())}</summary>
                <ol>{for lecture.slides.iter().enumerate().map(slide)}</ol>
                {copy_button(t!("lecture-copy"), Copying::ToEndOfCurrent)}
            </details>
        </section>
    }
}

/// Returns the message that says what was done.
fn copy(copied: Lecture, copying: Copying) -> Result<String, String> {
    let shelf = own::change(|shelf| {
        match copying {
            Copying::ToEndOfCurrent if *shelf.current() != Lecture::default() => {
                shelf.current_mut().slides.extend(copied.slides);
            }
            Copying::AsNewLecture | Copying::ToEndOfCurrent => shelf.add(copied),
        }
        Gesture::Whole
    })?;
    Ok(t!("lecture-copied", name = shelf.current().name(), count = shelf.current().slides.len()))
}

#[component]
pub fn LecturesPage() -> Html {
    let shell = use_shell();
    use_report_shown(&shell, true);
    let options = shell.options;
    // This is the message or the error from the viewer's last action. Setting it also draws her own lecture again.
    let outcome = use_state(|| None::<Result<String, String>>);
    let reader = use_mut_ref(|| None);
    let on_copy = outcome.setter().to_callback().reform(|(copied, copying)| {
        let outcome = copy(copied, copying);
        // The editor is further down the page, and the focus takes the viewer there.
        if let Some(title) = dom::find("#title").filter(|_| outcome.is_ok()) {
            dom::focus(&title);
        }
        Some(outcome)
    });
    // The message about the last change is no longer true once that is undone.
    let on_undo = use_callback(outcome.setter(), |direction, outcome| {
        own::undo_or_redo(direction);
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
            let (options, outcome) = (options.clone(), outcome.clone());
            let name = file.name();
            let open = move |lecture: Result<Lecture, String>| match lecture {
                Ok(lecture) => {
                    outcome.set(None);
                    address::follow_link(&page_link(&options, lecture.to_token().into()));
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

    let is_listed = |token: &str| is_own(token) || ShippedLecture::find(token).is_some();
    let brought =
        options.lecture.as_ref().filter(|(token, _)| !is_listed(token)).map(|(token, _)| match find_lecture(token) {
            Ok(lecture) => card(&options, token, &lecture, t!("lecture-brought"), &on_copy),
            Err(cause) => html! { <p class="problem" role="alert">{cause}</p> },
        });
    let shipped = ShippedLecture::in_order(shell.language)
        .into_iter()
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
                <LectureEditor {on_undo} />
            </main>
        </>
    }
}
