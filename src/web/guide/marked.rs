//! Texts in which the terms and the computed numbers are buttons.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::Explain;
use super::popover::{TermPopover, term_button};
use super::working::WorkingView;
use crate::lesson::Lesson;
use crate::lesson::guide::glossary::{Definition, known_to};
use crate::lesson::guide::marking::{self, Marking};
use crate::lesson::narration::{Narration, Phrase};
use crate::lesson::working::Working;
use crate::lessons::GUIDES;
use crate::web::view::phrase;
use crate::wording::t;

thread_local! {
    /// The definitions that were needed last, with the title of their lesson. That also tells their language.
    static LATEST: RefCell<(String, Rc<[Definition]>)> = RefCell::default();
}

pub struct Explanations {
    definitions: Rc<[Definition]>,
    workings: Rc<[Working]>,
}

impl Explanations {
    pub fn new(lesson: &'static Lesson, workings: Vec<Working>) -> Self {
        let title = lesson.title();
        let definitions = LATEST.with_borrow_mut(|latest| {
            if latest.0 != title {
                *latest = (title, known_to(lesson.id, GUIDES.get().unwrap_or_default()).into());
            }
            latest.1.clone()
        });
        Self { definitions, workings: workings.into() }
    }

    /// A term is a button only where it first appears, so that the sentence stays easy to read. `seen` has the indices
    /// of those that have appeared.
    fn term_buttons(&self, text: &str, seen: &mut BTreeSet<usize>) -> Vec<(Marking, Html)> {
        let first_times = marking::terms(text, &self.definitions).into_iter().filter(|(_, index)| seen.insert(*index));
        first_times.map(|(range, index)| ((range.clone(), index), term_button(&text[range], index))).collect()
    }

    fn marked(&self, narration: &Narration, seen: &mut BTreeSet<usize>) -> Html {
        let view = |piece: &Phrase| {
            if piece.symbol.is_some() || piece.link.is_some() {
                return phrase(piece);
            }
            let mut buttons = self.term_buttons(&piece.text, seen);
            buttons.extend(self.number_buttons(&piece.text));
            with_buttons(&piece.text, buttons)
        };
        narration.0.iter().map(view).collect()
    }

    fn number_buttons(&self, text: &str) -> Vec<(Marking, Html)> {
        let button = |(range, index): Marking| {
            let written = &text[range.clone()];
            let html = html! {
                <span class="worked" role="button" tabindex="0" title={t!("show-working")} data-working={index.to_string()}>{written}</span>
            };
            ((range, index), html)
        };
        marking::results(text, &self.workings).into_iter().map(button).collect()
    }
}

/// The text with these buttons in place of their stretches. Of two that overlap, the one that starts first is kept.
fn with_buttons(text: &str, mut buttons: Vec<(Marking, Html)>) -> Html {
    buttons.sort_by_key(|((range, _), _)| range.start);
    let mut pieces = Vec::new();
    let mut end = 0;
    for ((range, _), button) in buttons {
        if range.start >= end {
            pieces.extend([Html::from(&text[end..range.start]), button]);
            end = range.end;
        }
    }
    pieces.push(Html::from(&text[end..]));
    pieces.into_iter().collect()
}

impl Explain for Explanations {
    fn narration(&self, narration: &Narration) -> Html {
        self.marked(narration, &mut BTreeSet::new())
    }

    fn paragraphs(&self, paragraphs: &[Narration]) -> Html {
        let mut seen = BTreeSet::new();
        paragraphs.iter().map(|paragraph| html! { <p>{self.marked(paragraph, &mut seen)}</p> }).collect()
    }

    fn label(&self, text: &str) -> Html {
        let mut buttons = self.term_buttons(text, &mut BTreeSet::new());
        // "Mean length L" has two forms of one term, and both should open it.
        if let [((range, index), button)] = &mut buttons[..] {
            *range = 0..text.len();
            *button = term_button(text, *index);
        }
        with_buttons(text, buttons)
    }

    fn value(&self, text: &str) -> Html {
        with_buttons(text, self.number_buttons(text))
    }

    fn opened(&self, on_point: Callback<Option<&'static str>>) -> Html {
        html! {
            <>
                <WorkingView workings={self.workings.clone()} {on_point} />
                <TermPopover definitions={self.definitions.clone()} />
            </>
        }
    }
}
