//! What all the editors are drawn from, and the error that each shows under its field.

use std::rc::Rc;

use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::{Edit, Inputs, Offer, Problem};
use crate::web::undo::UndoAvailability;

#[derive(Properties, PartialEq)]
pub struct EditorsProps {
    pub inputs: Rc<Inputs>,
    /// The last inputs that gave a picture. While `inputs` are wrong, the bars and the message come from these.
    pub last_good: Option<Rc<Inputs>>,
    pub problem: Option<Problem>,
    /// The ways to read the setting that has the problem, if there are several.
    pub offers: Rc<[Offer]>,
    pub is_quiz: bool,
    pub undo_availability: UndoAvailability,
    pub on_edit: Callback<Edit>,
    pub on_undo: Callback<UndoDirection>,
}

impl EditorsProps {
    /// What `read` makes of the inputs, or else of the last good ones.
    pub(super) fn latest<Value>(&self, read: impl Fn(&Rc<Inputs>) -> Option<Value>) -> Option<Value> {
        read(&self.inputs).or_else(|| read(self.last_good.as_ref()?))
    }

    /// What is wrong with the field of this name, if anything.
    pub(super) fn problem_in(&self, name: &str) -> Option<&str> {
        self.problem.as_ref().filter(|problem| problem.field == name).map(|problem| problem.text.as_str())
    }

    /// The error to show under the field of this name. It is empty if the field has none.
    pub(super) fn alert(&self, name: &str) -> Html {
        html! {
            if let Some(text) = self.problem_in(name) {
                <Alert id={format!("{name}-note")} text={text.to_owned()} />
            }
        }
    }
}

#[derive(Properties, PartialEq)]
struct AlertProps {
    id: AttrValue,
    text: AttrValue,
}

/// An error message. It scrolls itself into view, because a long source can push a field to the edge of the screen.
#[component]
fn Alert(AlertProps { id, text }: &AlertProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        if let Some(element) = node.cast::<Element>() {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
    html! { <p class="problem" {id} role="alert" ref={node}>{text}</p> }
}
