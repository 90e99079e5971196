//! Explanations in place: a term opens its definition, and a computed number opens its working.
//!
//! All this is downloaded after the first picture. A page must reach it only through [`use_explainer`] and the trait
//! [`Explain`], because a direct call would bring it into the first download. Until it has come, texts are plain.

mod definition;
mod marked;
mod popover;
mod working;

use std::rc::Rc;

use yew::prelude::*;

use super::loading::use_part;
use crate::lesson::Lesson;
use crate::lesson::narration::Narration;
use crate::lesson::working::Working;
use crate::lessons::GUIDES;
use crate::part::{LazyPart, part};
use crate::wording::{self, Words};
pub use definition::DefinitionView;

/// The explanations of one step.
pub trait Explain {
    /// The narration, with its terms and its computed numbers as buttons.
    fn narration(&self, narration: &Narration) -> Html;

    /// The same for a text of several paragraphs.
    fn paragraphs(&self, paragraphs: &[Narration]) -> Html;

    /// The same for the label of a figure, which has terms.
    fn label(&self, text: &str) -> Html;

    /// The same for the value of a figure, which may have a working.
    fn value(&self, text: &str) -> Html;

    /// Whatever the viewer has opened. `on_point` gets the id of the panel that a formula's term is pointing at.
    fn opened(&self, on_point: Callback<Option<&'static str>>) -> Html;
}

/// Makes the explanations of a step that has these workings.
pub type Explainer = fn(&'static Lesson, Vec<Working>) -> Rc<dyn Explain>;

pub static EXPLAINER: LazyPart<Explainer> = part!(guide, explainer: Explainer = |lesson, workings| {
    learn_words();
    Rc::new(marked::Explanations::new(lesson, workings))
});

/// The explainer, once it and the guides are here. They are fetched if they are needed.
#[hook]
pub fn use_explainer(is_needed: bool) -> Option<Explainer> {
    use_part(&GUIDES, is_needed).and(use_part(&EXPLAINER, is_needed))
}

/// Makes the messages of `guide.ftl` known to `t!`.
pub fn learn_words() {
    const WORDS: Words =
        [include_str!("../../../www/locales/en/guide.ftl"), include_str!("../../../www/locales/ja/guide.ftl")];
    wording::learn(WORDS);
}
