//! Picking a file, or dropping one anywhere on the page.

use std::cell::Cell;
use std::rc::Rc;

use gloo::file::FileList;
use gloo::file::callbacks::{FileReader, read_as_bytes};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement, TextDecoder, TextDecoderOptions};
use yew::prelude::*;

use super::props::EditorsProps;
use crate::jobs::shared_bytes;
use crate::lesson::Lesson;
use crate::lesson::document::{Document, too_large};
use crate::lesson::inputs::{Edit, SettingKind, Upload, UploadFault};
use crate::web::dom::use_window_event;
use crate::web::tab;
use crate::wording::t;

thread_local! {
    /// The reader of the latest file. Replacing it ends the reading of an earlier file, which could otherwise finish
    /// last.
    static READER: Cell<Option<FileReader>> = const { Cell::new(None) };
}

/// Reads a file, and gives its name and content to `deliver`. Several files at once are a fault, and so is a large one.
pub fn read(files: &FileList, most_bytes: u64, deliver: impl FnOnce(String, Result<Vec<u8>, UploadFault>) + 'static) {
    let Some(file) = files.first() else { return };
    let name = file.name();
    READER.take();
    if files.len() > 1 {
        deliver(name, Err(UploadFault::Several(files.len())));
    } else if file.size() > most_bytes {
        deliver(name, Err(UploadFault::TooLarge));
    } else {
        READER.set(Some(read_as_bytes(file, |bytes| deliver(name, bytes.map_err(|_| UploadFault::Unreadable)))));
    }
}

/// Reads one file of a JSON format. The error names the file and the cause.
pub fn read_document<Content: Document>(files: &FileList, deliver: impl FnOnce(Result<Content, String>) + 'static) {
    read(files, Content::MOST_BYTES as u64, |name, content| {
        let bytes = content.map_err(|fault| match fault {
            UploadFault::TooLarge => too_large::<Content>(),
            UploadFault::Unreadable => t!("error-document-unreadable"),
            UploadFault::Several(_) => t!("error-document-several"),
        });
        let document = bytes.and_then(|bytes| Content::from_json(&bytes));
        deliver(document.map_err(|cause| t!("error-document-file", name = name, cause = cause)));
    });
}

/// A button that asks for JSON files.
pub fn file_button(label: String, multiple: bool, on_files: Callback<FileList>) -> Html {
    html! { <label class="button file">{label}<input type="file" accept=".json,application/json" {multiple} onchange={on_pick(on_files)} /></label> }
}

/// Decodes text with the browser's decoder for the encoding. Returns `None` if the bytes are not valid in it.
pub fn charset_decoder(encoding: &str, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    TextDecoder::new_with_label_and_options(encoding, &options).ok()?.decode_with_u8_array(bytes).ok()
}

/// The handler for the `change` event of a file input.
pub fn on_pick(on_files: Callback<FileList>) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files() {
            on_files.emit(files.into());
        }
        // Without this, picking the same file again would send no event.
        input.set_value("");
    })
}

/// Reports the files that are dropped anywhere, and the id of what they land on. With `None`, drops are left alone.
#[hook]
pub fn use_drops(on_files: Option<Callback<(FileList, String)>>) {
    let on_drag = Callback::from(move |event: Event| {
        let Some(on_files) = &on_files else { return };
        let Some(transfer) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
        if !transfer.types().includes(&"Files".into(), 0) {
            return;
        }
        // Otherwise the browser would leave the page to show the file.
        event.prevent_default();
        if let Some(files) = transfer.files().filter(|_| event.type_() == "drop") {
            let target = event.target_dyn_into::<Element>().map(|target| target.id());
            on_files.emit((files.into(), target.unwrap_or_default()));
        }
    });
    use_window_event("dragover", on_drag.clone());
    use_window_event("drop", on_drag);
}

/// The names of the lesson's settings that are files.
pub fn file_fields(lesson: &Lesson) -> impl Iterator<Item = &'static str> {
    lesson.settings.iter().filter(|setting| matches!(setting.kind, SettingKind::File)).map(|setting| setting.name)
}

fn upload(field: &'static str, files: &FileList, on_edit: Callback<Edit>) {
    read(files, Upload::MOST_BYTES, move |name, content| {
        on_edit.emit(Edit::File(Rc::new(Upload { field, name, content: content.map(shared_bytes), charset_decoder })));
    });
}

/// Accepts files that are dropped on the page. A file goes to the picker that it lands on, or else to the first picker.
#[hook]
pub fn use_dropped_files(lesson: &'static Lesson, on_edit: Callback<Edit>) {
    use_drops(file_fields(lesson).next().map(|first| {
        Callback::from(move |(files, target): (FileList, String)| {
            upload(file_fields(lesson).find(|&field| field == target).unwrap_or(first), &files, on_edit.clone());
        })
    }));
}

/// The control for a setting that is a file.
pub fn file_picker(props: &EditorsProps, name: &'static str, label: String, hint: String) -> Html {
    let on_edit = props.on_edit.clone();
    let onchange = on_pick(Callback::from(move |files| upload(name, &files, on_edit.clone())));
    let chosen = props.inputs.upload.as_ref().filter(|upload| upload.field == name);
    html! {
        <>
            <label for={name}>{label}</label>
            <div class="picker">
                <input id={name} type="file" title="" {onchange} aria-describedby={format!("{name}-note {name}-hint")} />
                <p id={format!("{name}-hint")}>
                    if let Some(upload) = chosen {
                        <bdi>{&upload.name}</bdi>
                    }
                    {hint}
                </p>
            </div>
            {props.alert(name)}
            if let Some(closed) = tab::closed_file(&props.inputs).filter(|_| file_fields(props.inputs.lesson).next() == Some(name)) {
                <p class="note" role="status">{t!("note-file-closed", name = closed)}</p>
            }
        </>
    }
}
