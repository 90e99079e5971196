//! The editor of the viewer's own lecture. It changes the title and the slides, and offers the lecture as a file or a
//! link.

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::links::{page_link, slide_link, start_links};
use super::own;
use crate::lectures::own::TOKEN;
use crate::lectures::{Lecture, Slide};
use crate::lesson::Lesson;
use crate::lesson::history::{Gesture, UndoDirection};
use crate::web::copy::CopyField;
use crate::web::download::save;
use crate::web::icon::Icon;
use crate::web::pointer::single_click;
use crate::web::shell::use_shell;
use crate::web::{address, dom, storage, undo};
use crate::wording::t;

enum LectureEdit {
    Title(String),
    Slide(usize, Slide),
    /// Moves the slide at this index by one place: -1 is up, and 1 is down.
    Move(usize, isize),
    Remove(usize),
    Clear,
}

impl LectureEdit {
    /// Returns how the edit was made, for Undo. If another tab has removed the slide, the edit does nothing.
    fn apply(self, lecture: &mut Lecture) -> Gesture {
        let slides = &mut lecture.slides;
        let mut gesture = Gesture::Whole;
        match self {
            Self::Title(title) => {
                gesture = Gesture::in_text("title", &lecture.title, &title);
                lecture.title = title;
            }
            Self::Slide(index, slide) if index < slides.len() => {
                gesture = Gesture::in_text(&index.to_string(), &slides[index].caption, &slide.caption);
                slides[index] = slide;
            }
            Self::Move(index, by) if index.max(index.wrapping_add_signed(by)) < slides.len() => {
                slides.swap(index, index.wrapping_add_signed(by));
            }
            Self::Remove(index) if index < slides.len() => {
                slides.remove(index);
            }
            Self::Clear => slides.clear(),
            _ => {}
        }
        gesture
    }

    /// The selector of the button that should have the focus after this edit, or `None` to leave the focus where it is.
    /// `slides` is the number of slides before the edit.
    fn next_focus(&self, slides: usize) -> Option<String> {
        match *self {
            Self::Move(index, by) => {
                let place = index.checked_add_signed(by)? + 1;
                let button = if by < 0 { 1 } else { 2 };
                Some(format!(".own li:nth-child({place}) button:nth-of-type({button})"))
            }
            Self::Remove(index) if index + 1 < slides => None,
            Self::Remove(_) | Self::Clear => Some(".own .undo button".to_owned()),
            Self::Title(_) | Self::Slide(..) => None,
        }
    }
}

/// The boxes for a slide's caption and steps. `id` tells one slide's controls from another's.
pub fn slide_fields(id: &str, slide: &Slide, on_change: &Callback<Slide>) -> Html {
    let current = slide.clone();
    let on_caption = on_change.reform(move |event: InputEvent| Slide {
        caption: event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        ..current.clone()
    });
    let current = slide.clone();
    let on_steps = on_change.reform(move |event: InputEvent| Slide {
        steps: event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u32,
        ..current.clone()
    });
    let [caption, steps] = ["caption", "steps"].map(|name| format!("{name}-{id}"));
    html! {
        <div class="slide-fields">
            <div class="field">
                <label for={caption.clone()}>{t!("slide-caption")}</label>
                <textarea id={caption} rows="2" value={slide.caption.clone()} oninput={on_caption} />
            </div>
            <div class="field">
                <label for={steps.clone()}>{t!("slide-steps")}</label>
                <input id={steps} type="number" min="0" placeholder="0" oninput={on_steps}
                    value={if slide.steps == 0 { String::new() } else { slide.steps.to_string() }} />
            </div>
        </div>
    }
}

#[derive(Properties)]
pub struct LectureEditorProps {
    pub on_undo: Callback<UndoDirection>,
}

/// The lecture is read from storage, which the page changes too. So the editor is drawn whenever the page is.
impl PartialEq for LectureEditorProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub fn LectureEditor(props: &LectureEditorProps) -> Html {
    let options = use_shell().options;
    let focus = use_mut_ref(|| None::<String>);
    use_effect({
        let focus = focus.clone();
        move || {
            if let Some(button) = focus.take().and_then(|selector| dom::find(&selector)) {
                dom::focus(&button);
            }
        }
    });
    let update = use_force_update();
    // The browser sends this event when another tab has changed the stored lecture.
    let on_storage = Callback::from({
        let update = update.clone();
        move |_| update.force_update()
    });
    dom::use_window_event("storage", on_storage);
    let lecture = match own::read() {
        Ok(lecture) => lecture,
        Err(cause) => {
            let start_afresh = move |_| {
                save("unreadable-lecture.json", storage::read(own::KEY).unwrap_or_default().as_bytes());
                own::replace(&Lecture::default(), Gesture::Whole);
                update.force_update();
            };
            return html! {
                <section class="lecture">
                    <p class="problem" role="alert">{cause}</p>
                    <div class="actions"><button type="button" onclick={start_afresh}>{t!("lecture-afresh")}</button></div>
                </section>
            };
        }
    };
    let count = lecture.slides.len();
    let on_edit = Callback::from(move |edit: LectureEdit| {
        focus.replace(edit.next_focus(count));
        // These edits add no slide, so this fails only if the stored lecture cannot be read. The next draw says so.
        own::change(|lecture| edit.apply(lecture)).ok();
        update.force_update();
    });

    let token = AttrValue::from(TOKEN);
    let item = |(index, slide): (usize, &Slide)| {
        let button = |icon: Icon, key: &str, edit: fn(usize) -> LectureEdit| {
            icon.button(t!(key, number = index + 1), None, single_click(on_edit.reform(move |()| edit(index))))
        };
        html! {
            <li>
                <div class="actions">
                    <a href={slide_link(&options, &token, index, slide)}>{slide.lesson().map(Lesson::title)}</a>
                    {button(Icon::Up, "slide-up", |index| LectureEdit::Move(index, -1))}
                    {button(Icon::Down, "slide-down", |index| LectureEdit::Move(index, 1))}
                    {button(Icon::Close, "slide-remove", LectureEdit::Remove)}
                </div>
                {slide_fields(&index.to_string(), slide, &on_edit.reform(move |slide| LectureEdit::Slide(index, slide)))}
            </li>
        }
    };
    let on_title = on_edit
        .reform(|event: InputEvent| LectureEdit::Title(event.target_unchecked_into::<HtmlInputElement>().value()));
    let json = lecture.to_json();
    let file_name = lecture.file_name();
    html! {
        <section class="lecture own">
            <div class="own-head">
                <h2>{t!("lecture-own")}</h2>
                {undo::buttons(own::undo_availability(), &props.on_undo)}
            </div>
            {own::warning(count > 0)}
            <div class="field">
                <label for="title">{t!("lecture-title")}</label>
                <input id="title" type="text" value={lecture.title.clone()} oninput={on_title} />
            </div>
            <ol>{for lecture.slides.iter().enumerate().map(item)}</ol>
            if lecture.slides.is_empty() {
                <p>{t!("lecture-empty")}</p>
            }
            <div class="actions">
                {start_links(&options, &token, &lecture)}
                if !lecture.slides.is_empty() {
                    <button type="button" onclick={move |_| save(&file_name, json.as_bytes())}>{t!("lecture-save")}</button>
                    <button type="button" onclick={on_edit.reform(|_| LectureEdit::Clear)}>{t!("lecture-clear")}</button>
                }
            </div>
            if !lecture.slides.is_empty() {
                <CopyField id="link" label={t!("lecture-link")} button={t!("copy-link")}
                    text={address::absolute(&page_link(&options, lecture.to_token().into()))} />
                if address::is_local() {
                    <p class="note">{t!("link-is-local")}</p>
                }
            }
        </section>
    }
}
