//! Picking a file, or dropping one anywhere on the page.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::FileList;
use gloo::file::callbacks::{FileReader, read_as_bytes};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement, TextDecoder, TextDecoderOptions};
use yew::prelude::*;

use super::Props;
use crate::jobs::shared_bytes;
use crate::lesson::Lesson;
use crate::lesson::inputs::{Edit, SettingKind, Upload, UploadFault};
use crate::web::tab;
use crate::wording::t;

thread_local! {
    /// Replacing it ends the reading of an earlier file, which could otherwise finish last.
    static READER: std::cell::Cell<Option<FileReader>> = const { std::cell::Cell::new(None) };
}

/// Delivers the one file's name and content.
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

pub fn decoder(encoding: &str, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    TextDecoder::new_with_label_and_options(encoding, &options).ok()?.decode_with_u8_array(bytes).ok()
}

pub fn on_pick(on_files: Callback<FileList>) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files() {
            on_files.emit(files.into());
        }
        // The same file may be picked again, once it has changed.
        input.set_value("");
    })
}

/// Reports the files that are dropped anywhere, and the id of what they land on.
pub fn on_drops(on_files: &Callback<(FileList, String)>) -> [EventListener; 2] {
    ["dragover", "drop"].map(|kind| {
        let on_files = on_files.clone();
        EventListener::new_with_options(&window(), kind, EventListenerOptions::enable_prevent_default(), move |event| {
            let Some(transfer) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
            if !transfer.types().includes(&"Files".into(), 0) {
                return;
            }
            // Otherwise the browser would leave the page to show the file.
            event.prevent_default();
            if let Some(files) = transfer.files().filter(|_| kind == "drop") {
                let target = event.target_dyn_into::<Element>().map(|target| target.id());
                on_files.emit((files.into(), target.unwrap_or_default()));
            }
        })
    })
}

pub fn file_fields(lesson: &Lesson) -> impl Iterator<Item = &'static str> {
    lesson.settings.iter().filter(|setting| matches!(setting.kind, SettingKind::File)).map(|setting| setting.name)
}

fn upload(field: &'static str, files: &FileList, on_edit: Callback<Edit>) {
    read(files, Upload::MOST_BYTES, move |name, content| {
        on_edit.emit(Edit::File(Rc::new(Upload { field, name, content: content.map(shared_bytes), decoder })));
    });
}

/// A file goes to the picker that it is dropped on, or else to the lesson's first.
#[hook]
pub fn use_dropped_files(lesson: &'static Lesson, on_edit: Callback<Edit>) {
    use_effect_with(on_edit, move |on_edit| {
        let on_edit = on_edit.clone();
        let listeners = file_fields(lesson).next().map(|first| {
            on_drops(&Callback::from(move |(files, target): (FileList, String)| {
                upload(file_fields(lesson).find(|&field| field == target).unwrap_or(first), &files, on_edit.clone());
            }))
        });
        move || drop(listeners)
    });
}

impl Props {
    pub(super) fn file_picker(&self, name: &'static str, label: String, hint: String) -> Html {
        let on_edit = self.on_edit.clone();
        let onchange = on_pick(Callback::from(move |files| upload(name, &files, on_edit.clone())));
        let chosen = self.inputs.upload.as_ref().filter(|upload| upload.field == name);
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
                {self.alert(name)}
                if let Some(closed) = tab::closed_file(&self.inputs).filter(|_| file_fields(self.inputs.lesson).next() == Some(name)) {
                    <p class="note" role="status">{t!("note-file-closed", name = closed)}</p>
                }
            </>
        }
    }
}
