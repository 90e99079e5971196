//! The editor of the viewer's own lectures. It changes the title and the slides of one, and offers that as a file or a
//! link.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::edit::LectureEdit;
use super::fields::SlideFields;
use super::links::{page_link, slide_link, start_links};
use super::own;
use crate::lectures::own::TOKEN;
use crate::lectures::shelf::Shelf;
use crate::lectures::{Lecture, LessonSlide, Slide};
use crate::lesson::history::{Gesture, UndoDirection};
use crate::web::copy::CopyField;
use crate::web::download::save;
use crate::web::icon::Icon;
use crate::web::pointer::single_click;
use crate::web::select::Select;
use crate::web::shell::{PageOptions, use_shell};
use crate::web::{address, dom, undo};
use crate::wording::t;

#[derive(Properties)]
pub struct LectureEditorProps {
    pub on_undo: Callback<UndoDirection>,
}

/// The lectures are read from storage, which the page changes too. So the editor is drawn whenever the page is.
impl PartialEq for LectureEditorProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// The list to choose one of the viewer's lectures from. It is left out while she has only one.
pub fn chooser(shelf: &Shelf, on_choose: Callback<usize>) -> Html {
    let options: Vec<String> = shelf.lectures().iter().map(Lecture::name).collect();
    html! {
        if options.len() > 1 {
            <label for="which-lecture">{t!("lecture-which")}</label>
            <Select id="which-lecture" {options} chosen={shelf.current_index()} {on_choose} />
        }
    }
}

/// A slide's link and its buttons.
fn slide_head(options: &PageOptions, index: usize, slide: &Slide, on_edit: &Callback<LectureEdit>) -> Html {
    let button = |icon: Icon, key: &str, edit: fn(usize) -> LectureEdit| {
        icon.button(t!(key, number = index + 1), None, single_click(on_edit.reform(move |()| edit(index))))
    };
    let heading = slide.as_lesson().map_or_else(|| t!("slide-of-text"), LessonSlide::heading);
    html! {
        <div class="actions">
            <a href={slide_link(options, &TOKEN.into(), index, slide)}>{heading}</a>
            {button(Icon::Plus, "slide-insert", LectureEdit::InsertText)}
            {button(Icon::Up, "slide-up", |index| LectureEdit::Move(index, -1))}
            {button(Icon::Down, "slide-down", |index| LectureEdit::Move(index, 1))}
            {button(Icon::Close, "slide-remove", LectureEdit::Remove)}
        </div>
    }
}

/// The ways to play the lecture, and to take it elsewhere.
fn ways_out(options: &PageOptions, lecture: &Lecture) -> Html {
    let (json, file_name) = (lecture.to_json(), lecture.file_name());
    html! {
        <>
            <div class="actions">
                {start_links(options, &TOKEN.into(), lecture)}
                <button type="button" onclick={move |_| save(&file_name, json.as_bytes())}>{t!("lecture-save")}</button>
            </div>
            <CopyField id="link" label={t!("lecture-link")} button={t!("copy-link")}
                text={address::absolute(&page_link(options, lecture.to_token().into()))} />
            if address::is_local() {
                <p class="note">{t!("link-is-local")}</p>
            }
        </>
    }
}

fn unreadable(cause: &str, update: UseForceUpdateHandle) -> Html {
    let start_afresh = move |_| {
        save("unreadable-lecture.json", own::stored().as_bytes());
        own::replace(&Lecture::default().into(), Gesture::Whole);
        update.force_update();
    };
    html! {
        <section class="lecture">
            <p class="problem" role="alert">{cause}</p>
            <div class="actions"><button type="button" onclick={start_afresh}>{t!("lecture-afresh")}</button></div>
        </section>
    }
}

#[component]
pub fn LectureEditor(props: &LectureEditorProps) -> Html {
    let options = use_shell().options;
    let focus = use_mut_ref(|| None::<String>);
    use_effect({
        let focus = focus.clone();
        move || {
            if let Some(control) = focus.take().and_then(|selector| dom::find(&selector)) {
                dom::focus(&control);
            }
        }
    });
    let update = use_force_update();
    // The browser sends this event when another tab has changed the stored lectures.
    let on_storage = Callback::from({
        let update = update.clone();
        move |_| update.force_update()
    });
    dom::use_window_event("storage", on_storage);
    // This is why the last edit was refused. Setting it also draws the editor again.
    let refusal = use_state(|| None::<String>);
    let on_edit = use_callback(refusal.setter(), move |edit: LectureEdit, refusal| {
        let changed = own::change(|shelf| {
            focus.replace(edit.next_focus(shelf.current().slides.len()));
            edit.apply(shelf)
        });
        refusal.set(changed.err());
    });
    let on_change =
        use_callback(on_edit.clone(), |(index, slide), on_edit| on_edit.emit(LectureEdit::Slide(index, slide)));

    let shelf = match own::read() {
        Ok(shelf) => shelf,
        Err(cause) => return unreadable(&cause, update),
    };
    let lecture = shelf.current();
    let count = lecture.slides.len();
    let item = |(index, slide): (usize, &Slide)| {
        html! { <li>{slide_head(&options, index, slide, &on_edit)}<SlideFields {index} slide={slide.clone()} on_change={&on_change} /></li> }
    };
    let on_title = on_edit
        .reform(|event: InputEvent| LectureEdit::Title(event.target_unchecked_into::<HtmlInputElement>().value()));
    html! {
        <section class="lecture own">
            <div class="own-head">
                <h2>{t!("lecture-own")}</h2>
                {undo::buttons(own::undo_availability(), &props.on_undo)}
            </div>
            {own::warning(count > 0)}
            if shelf != Lecture::default().into() {
                <div class="actions">
                    {chooser(&shelf, on_edit.reform(LectureEdit::Choose))}
                    <button type="button" onclick={on_edit.reform(|_| LectureEdit::New)}>{t!("lecture-new")}</button>
                    <button type="button" onclick={single_click(on_edit.reform(|()| LectureEdit::Delete))}>{t!("lecture-delete")}</button>
                </div>
            }
            <div class="field">
                <label for="title">{t!("lecture-title")}</label>
                <input id="title" type="text" value={lecture.title.clone()} oninput={on_title} />
            </div>
            <ol>{for lecture.slides.iter().enumerate().map(item)}</ol>
            if let Some(refusal) = &*refusal {
                <p class="problem refusal" role="alert">{refusal}</p>
            }
            <div class="actions">
                <button type="button" onclick={single_click(on_edit.reform(move |()| LectureEdit::InsertText(count)))}>{t!("lecture-add-text")}</button>
                <span class="hint">{t!("lecture-add-hint")}</span>
            </div>
            if count > 0 {
                {ways_out(&options, lecture)}
            }
        </section>
    }
}
