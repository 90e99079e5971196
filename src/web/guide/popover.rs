//! The card that defines a term, just beside where the viewer has asked about it.
//!
//! In the narration and the figures a term is a button. The labels of a picture are too many for that, and are drawn
//! again too often. So a label is searched for terms only when it is pointed at.

use std::rc::Rc;

use gloo::utils::document_element;
use web_sys::Element;
use yew::prelude::*;

use super::definition::DefinitionView;
use crate::lesson::guide::glossary::Definition;
use crate::lesson::guide::marking;
use crate::web::dom::{self, use_window_event};
use crate::web::icon::Icon;
use crate::wording::t;

/// The texts that may have terms in them, but no buttons. A source symbol's name is never a term.
const LABELS: &str =
    ".stage :is(figcaption, .chart text, .mark:not([data-symbol]) > text), .listing li, .side-table thead th";
/// The most definitions on one card.
const MOST_DEFINITIONS: usize = 3;

/// A stretch of text that opens the definition with this index. It is no `<button>`, as that cannot wrap with its line.
pub fn term_button(text: &str, index: usize) -> Html {
    html! { <span class="term" role="button" tabindex="0" aria-haspopup="dialog" data-term={index.to_string()}>{text}</span> }
}

#[derive(Properties)]
pub struct PopoverProps {
    pub definitions: Rc<[Definition]>,
}

impl PartialEq for PopoverProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.definitions, &other.definitions)
    }
}

/// What has been asked about, and where.
#[derive(Clone, PartialEq)]
struct Enquiry {
    indices: Vec<usize>,
    anchor: Element,
    /// The style that puts the card beside the anchor.
    position: String,
}

/// The element that the event is on, and the indices of the terms that it has, if it has any.
fn terms_under(event: &Event, definitions: &[Definition]) -> Option<(Element, Vec<usize>)> {
    if let Some(button) = dom::closest(event, "[data-term]") {
        let index = button.get_attribute("data-term")?.parse().ok()?;
        return Some((button, vec![index]));
    }
    let label = dom::closest(event, LABELS)?;
    let mut indices = Vec::new();
    for (_, index) in marking::terms(&label.text_content()?, definitions) {
        if !indices.contains(&index) && indices.len() < MOST_DEFINITIONS {
            indices.push(index);
        }
    }
    (!indices.is_empty()).then_some((label, indices))
}

/// The card goes above the anchor or below it, wherever there is more room. The style sheet keeps it on the screen.
fn position_beside(anchor: &Element) -> String {
    let bounds = anchor.get_bounding_client_rect();
    let (above, below) = (bounds.top(), f64::from(document_element().client_height()) - bounds.bottom());
    let (edge, distance, room) =
        if above > below { ("bottom", below + bounds.height(), above) } else { ("top", bounds.bottom(), below) };
    format!(
        "--x:{:.0}px;{edge}:{:.0}px;max-height:{:.0}px",
        bounds.x() + bounds.width() / 2.0,
        distance + 6.0,
        room - 14.0
    )
}

/// A definition's sentences, in which other terms are buttons too.
fn meaning(index: usize, definitions: &[Definition]) -> Html {
    let text = &definitions[index].meaning;
    let mut seen = vec![index];
    let mut pieces = Vec::new();
    let mut end = 0;
    for (range, other) in marking::terms(text, definitions) {
        if !seen.contains(&other) {
            seen.push(other);
            pieces.extend([Html::from(&text[end..range.start]), term_button(&text[range.clone()], other)]);
            end = range.end;
        }
    }
    pieces.push(Html::from(&text[end..]));
    pieces.into_iter().collect()
}

#[component]
pub fn TermPopover(PopoverProps { definitions }: &PopoverProps) -> Html {
    let enquiry = use_state_eq(|| None::<Enquiry>);
    let card = use_node_ref();
    let close = Callback::from({
        let enquiry = enquiry.clone();
        move |()| {
            if let Some(anchor) =
                enquiry.as_ref().map(|open| &open.anchor).filter(|anchor| anchor.has_attribute("tabindex"))
            {
                dom::focus(anchor);
            }
            enquiry.set(None);
        }
    });
    let on_click = Callback::from({
        let (enquiry, definitions) = (enquiry.clone(), definitions.clone());
        move |event: Event| {
            let is_on_card = dom::closest(&event, ".term-card").is_some();
            match (terms_under(&event, &definitions), enquiry.as_ref()) {
                // A term in a definition takes that definition's place.
                (Some((_, indices)), Some(open)) if is_on_card => {
                    enquiry.set(Some(Enquiry { indices, ..open.clone() }));
                }
                (Some((anchor, indices)), open) if open.is_none_or(|open| open.anchor != anchor) => {
                    enquiry.set(Some(Enquiry { indices, position: position_beside(&anchor), anchor }));
                }
                _ if is_on_card => {}
                _ => enquiry.set(None),
            }
        }
    });
    use_window_event("click", on_click);
    let known = definitions.clone();
    use_window_event(
        "pointerover",
        Callback::from(move |event: Event| {
            if let Some(label) = dom::closest(&event, LABELS) {
                // This fails only for a name that is not valid.
                label.toggle_attribute_with_force("data-has-term", terms_under(&event, &known).is_some()).ok();
            }
        }),
    );
    use_effect_with(((*enquiry).clone(), card.clone()), |(_, card)| {
        if let Some(card) = card.cast::<Element>() {
            dom::focus(&card);
        }
    });

    let Some(Enquiry { indices, position, .. }) = enquiry.as_ref() else { return Html::default() };
    let on_escape = close.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            on_escape.emit(());
        }
    };
    let definition = |&index: &usize| {
        html! { <DefinitionView definition={definitions[index].clone()}>{meaning(index, definitions)}</DefinitionView> }
    };
    html! {
        <div class="term-card" ref={card} role="dialog" aria-label={definitions[indices[0]].title.clone()} tabindex="-1"
            style={position.clone()} {onkeydown}>
            {Icon::Close.button(t!("close"), None, close.reform(|_| ()))}
            {for indices.iter().map(definition)}
            <a href="#/glossary">{t!("glossary-all")}</a>
        </div>
    }
}
