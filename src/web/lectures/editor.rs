//! The viewer's own lecture: its title and slides, and the ways to take it away.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::{own, page_link, slide_link, start_links};
use crate::lectures::own::TOKEN;
use crate::lectures::{Lecture, Slide};
use crate::lesson::Lesson;
use crate::lesson::history::{Gesture, UndoDirection};
use crate::web::copy::CopyField;
use crate::web::download::save;
use crate::web::icon::Icon;
use crate::web::pointer::single_click;
use crate::web::shell::use_shell;
use crate::web::{address, storage, undo};
use crate::wording::t;

enum Edit {
    Title(String),
    Slide(usize, Slide),
    /// By one place, up or down.
    Move(usize, isize),
    Remove(usize),
    Clear,
}

impl Edit {
    /// Another tab may have removed the slide that it names, and it then does nothing.
    fn apply(self, lecture: &mut Lecture) -> Gesture {
        let (slides, mut gesture) = (&mut lecture.slides, Gesture::Whole);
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
            Self::Remove(index) if index < slides.len() => drop(slides.remove(index)),
            Self::Clear => slides.clear(),
            _ => {}
        }
        gesture
    }

    /// The button that should have the focus afterwards, of a lecture that had so many slides.
    fn next_focus(&self, slides: usize) -> Option<String> {
        match *self {
            Self::Move(index, by) => {
                let (place, button) = (index.checked_add_signed(by)? + 1, if by < 0 { 1 } else { 2 });
                Some(format!(".own li:nth-child({place}) button:nth-of-type({button})"))
            }
            Self::Remove(index) if index + 1 < slides => None,
            Self::Remove(_) | Self::Clear => Some(".own .undo button".to_owned()),
            Self::Title(_) | Self::Slide(..) => None,
        }
    }
}

/// A slide's caption and steps. `id` tells one slide's controls from another's.
pub fn slide_fields(id: &str, slide: &Slide, on_change: &Callback<Slide>) -> Html {
    let [first, second] = [slide.clone(), slide.clone()];
    let on_caption = on_change.reform(move |event: InputEvent| Slide {
        caption: event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        ..first.clone()
    });
    let on_steps = on_change.reform(move |event: InputEvent| Slide {
        steps: event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u32,
        ..second.clone()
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
pub struct Props {
    pub on_undo: Callback<UndoDirection>,
}

/// The lecture is read from storage, which the page changes too. So the editor is drawn whenever the page is.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let options = use_shell().options;
    let focus = use_mut_ref(|| None::<String>);
    use_effect({
        let focus = focus.clone();
        move || {
            if let Some(button) = focus.take().and_then(|selector| document().query_selector(&selector).ok()?) {
                button.unchecked_into::<HtmlElement>().focus().ok();
            }
        }
    });
    let update = use_force_update();
    use_memo((), |()| {
        let update = update.clone();
        EventListener::new(&window(), "storage", move |_| update.force_update())
    });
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
    let on_edit = Callback::from(move |edit: Edit| {
        focus.replace(edit.next_focus(count));
        own::change(|lecture| edit.apply(lecture)).ok();
        update.force_update();
    });

    let token = AttrValue::from(TOKEN);
    let item = |(index, slide): (usize, &Slide)| {
        let button = |icon: Icon, key: &str, edit: fn(usize) -> Edit| {
            icon.button(t!(key, number = index + 1), None, single_click(on_edit.reform(move |()| edit(index))))
        };
        html! {
            <li>
                <div class="actions">
                    <a href={slide_link(&options, &token, index, slide)}>{slide.lesson().map(Lesson::title)}</a>
                    {button(Icon::Up, "slide-up", |index| Edit::Move(index, -1))}
                    {button(Icon::Down, "slide-down", |index| Edit::Move(index, 1))}
                    {button(Icon::Close, "slide-remove", Edit::Remove)}
                </div>
                {slide_fields(&index.to_string(), slide, &on_edit.reform(move |slide| Edit::Slide(index, slide)))}
            </li>
        }
    };
    let on_title =
        on_edit.reform(|event: InputEvent| Edit::Title(event.target_unchecked_into::<HtmlInputElement>().value()));
    let json = lecture.to_json();
    let file_name = lecture.file_name();
    html! {
        <section class="lecture own">
            <div class="own-head">
                <h2>{t!("lecture-own")}</h2>
                {undo::buttons(own::reach(), &props.on_undo)}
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
                    <button type="button" onclick={on_edit.reform(|_| Edit::Clear)}>{t!("lecture-clear")}</button>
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
