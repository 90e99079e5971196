//! A read-only text box, with a button that copies its text.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct CopyFieldProps {
    pub id: AttrValue,
    pub label: String,
    /// The button's label.
    pub button: String,
    pub text: String,
}

#[component]
pub fn CopyField(props: &CopyFieldProps) -> Html {
    let node = use_node_ref();
    // This has the text at the last click, and whether it was copied. It is shown until the text changes.
    let outcome = use_state(|| None::<(String, bool)>);
    let onclick = Callback::from({
        let (node, outcome, text) = (node.clone(), outcome.setter(), props.text.clone());
        move |_| {
            if let Some(text_box) = node.cast::<HtmlTextAreaElement>() {
                text_box.select();
            }
            // Unlike the clipboard API, this also works over plain HTTP.
            let is_copied = document().unchecked_into::<HtmlDocument>().exec_command("copy") == Ok(true);
            outcome.set(Some((text.clone(), is_copied)));
        }
    });
    let outcome = outcome.as_ref().filter(|(text, _)| *text == props.text);
    html! {
        <div class="field">
            <label for={&props.id}>{&props.label}</label>
            <textarea id={&props.id} ref={node} class="code" rows="2" readonly=true value={props.text.clone()} />
            <div class="actions">
                <button type="button" {onclick}>{&props.button}</button>
                <span role="status">{outcome.map(|&(_, is_copied)| t!(if is_copied { "copied" } else { "not-copied" }))}</span>
            </div>
        </div>
    }
}
