//! The text of the source box, read once. The lesson and each editor ask for the same source in turn.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::Inputs;
use crate::coding::source::{Choices, Offer, Source, SourceError, offers};

/// The parameters that say how the text is read, where there is more than one way.
pub const CHOICES: [&str; 2] = ["column", "reading"];

pub struct ReadText {
    text: String,
    choices: Choices,
    pub source: Result<Source, SourceError>,
    offers: OnceCell<Vec<Offer>>,
}

impl ReadText {
    pub fn offers(&self) -> &[Offer] {
        self.offers.get_or_init(|| offers(&self.text, &self.choices))
    }
}

impl Inputs {
    pub(super) fn read_text(&self) -> Rc<ReadText> {
        thread_local! {
            static LAST: RefCell<Option<Rc<ReadText>>> = const { RefCell::new(None) };
        }
        let [column, reading] = CHOICES.map(|name| self.params.get(name).map(str::to_owned));
        let (text, choices) = (self.text("source"), Choices { column, reading });
        let known = LAST.take().filter(|last| last.text == text && last.choices == choices);
        let read = known.unwrap_or_else(|| {
            Rc::new(ReadText { source: Source::read(&text, &choices), text, choices, offers: OnceCell::new() })
        });
        LAST.set(Some(read.clone()));
        read
    }
}
