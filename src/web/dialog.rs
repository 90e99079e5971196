//! A modal dialog, open for as long as it is on the page.

use gloo::events::EventListener;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::icon::Icon;
use super::pointer::single_click;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: String,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), {
        let on_close = props.on_close.clone();
        move |node| {
            let listener = node.cast::<HtmlDialogElement>().map(|dialog| {
                // This fails only for a dialog that is open already or is not on the page.
                dialog.show_modal().ok();
                EventListener::new(&dialog, "close", move |_| on_close.emit(()))
            });
            move || drop(listener)
        }
    });
    // The button asks the browser to close the dialog. Only then does the focus go back to where it was before.
    // It may appear just where the item of a menu was, so it must not take the second half of a double click on that.
    let close = single_click(Callback::from({
        let node = node.clone();
        move |()| {
            if let Some(dialog) = node.cast::<HtmlDialogElement>() {
                dialog.close();
            }
        }
    }));
    let on_backdrop = Callback::from(|event: MouseEvent| {
        // The second half of a double click on the button that opened it must not close it again.
        if let Some(dialog) = event.target_dyn_into::<HtmlDialogElement>().filter(|_| event.detail() <= 1) {
            dialog.close();
        }
    });
    html! {
        <dialog class="dialog" ref={node} aria-labelledby="dialog-title" onmousedown={on_backdrop}>
            <div class="dialog-head">
                <h2 id="dialog-title">{&props.title}</h2>
                {Icon::Close.button(t!("close"), None, close)}
            </div>
            <div class="dialog-body" tabindex="0" role="group" aria-labelledby="dialog-title">{props.children.clone()}</div>
        </dialog>
    }
}
