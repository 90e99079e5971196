//! Opening a file into the source box, by its link or by a drop.

use std::rc::Rc;

use gloo::file::FileList;
use yew::prelude::*;

use super::file::{decoder, file_fields, on_drops, on_pick, read};
use crate::lesson::inputs::{Edit, Inputs, SourceFile};
use crate::web::loading::with_part;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub inputs: Rc<Inputs>,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn SourceOpener(Props { inputs, on_edit }: &Props) -> Html {
    // What came of the last file, and the source that was in the box then. It is shown until that changes.
    let outcome = use_state(|| None::<(Result<Option<String>, String>, Option<String>)>);
    let source = inputs.params.get("source").map(str::to_owned);
    let on_files = use_callback((on_edit.clone(), inputs.clone()), {
        let outcome = outcome.setter();
        move |files: FileList, (on_edit, inputs)| {
            let (on_edit, inputs, outcome) = (on_edit.clone(), inputs.clone(), outcome.clone());
            read(&files, SourceFile::MOST_BYTES, move |name, content| {
                with_part(inputs.full_reader(), move || match SourceFile::read_for(&inputs, &name, content, decoder) {
                    Ok(SourceFile { text, note }) => {
                        outcome.set(Some((Ok(note), Some(text.clone()))));
                        on_edit.emit(Edit::SourceFile(text));
                    }
                    Err(cause) => outcome.set(Some((Err(cause), inputs.params.get("source").map(str::to_owned)))),
                });
            });
        }
    });
    let takes_drops = file_fields(inputs.lesson).next().is_none();
    use_effect_with((on_files.clone(), takes_drops), |(on_files, takes_drops)| {
        let listeners = takes_drops.then(|| on_drops(&on_files.reform(|(files, _)| files)));
        move || drop(listeners)
    });
    let said = match outcome.as_ref().filter(|(_, then)| *then == source) {
        Some((Ok(Some(note)), _)) => html! { <p class="note" role="status">{note}</p> },
        Some((Err(cause), _)) => html! { <p class="problem" role="alert">{cause}</p> },
        _ => Html::default(),
    };
    html! {
        <>
            <label class="file opener">
                {t!("source-file")}
                <input type="file" title={t!("source-file-hint")} onchange={on_pick(on_files)} />
            </label>
            {said}
        </>
    }
}
