//! Opening a file into the Source box. The viewer picks the file, or drops it on a lesson that has no other use for
//! files.

use std::rc::Rc;

use gloo::file::FileList;
use yew::prelude::*;

use super::file::{charset_decoder, file_fields, on_pick, read, use_drops};
use crate::lesson::inputs::{Edit, Inputs, SourceFile};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct SourceOpenerProps {
    pub inputs: Rc<Inputs>,
    pub on_edit: Callback<Edit>,
}

/// The result of opening a file.
struct OpenedFile {
    /// A note on how the file was read, if it needs one, or why it was refused.
    note: Result<Option<String>, String>,
    /// The text of the Source box just afterwards. The note is shown until that changes.
    source: Option<String>,
}

#[component]
pub fn SourceOpener(SourceOpenerProps { inputs, on_edit }: &SourceOpenerProps) -> Html {
    let outcome = use_state(|| None::<OpenedFile>);
    let source = inputs.params.get("source").map(str::to_owned);
    let on_files = use_callback((on_edit.clone(), inputs.clone()), {
        let outcome = outcome.setter();
        move |files: FileList, (on_edit, inputs)| {
            let (on_edit, inputs, outcome) = (on_edit.clone(), inputs.clone(), outcome.clone());
            read(&files, SourceFile::MOST_BYTES, move |name, content| {
                match SourceFile::read_for(&inputs, &name, content, charset_decoder) {
                    Ok(SourceFile { text, note }) => {
                        outcome.set(Some(OpenedFile { note: Ok(note), source: Some(text.clone()) }));
                        on_edit.emit(Edit::SourceFile(text));
                    }
                    Err(cause) => {
                        let source = inputs.params.get("source").map(str::to_owned);
                        outcome.set(Some(OpenedFile { note: Err(cause), source }));
                    }
                }
            });
        }
    });
    let takes_drops = file_fields(inputs.lesson).next().is_none();
    use_drops(takes_drops.then(|| on_files.reform(|(files, _)| files)));
    let notice = match outcome.as_ref().filter(|opened| opened.source == source).map(|opened| &opened.note) {
        Some(Ok(Some(note))) => html! { <p class="note" role="status">{note}</p> },
        Some(Err(cause)) => html! { <p class="problem" role="alert">{cause}</p> },
        _ => Html::default(),
    };
    html! {
        <>
            <label class="file opener">
                {t!("source-file")}
                <input type="file" title={t!("source-file-hint")} onchange={on_pick(on_files)} />
            </label>
            {notice}
        </>
    }
}
