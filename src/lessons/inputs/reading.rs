//! The text of the source box, read once. The lesson and each editor ask for the same source in turn.

use std::cell::RefCell;
use std::rc::Rc;

use super::Inputs;
use crate::coding::source::{Choices, Findings};

/// The parameters that say how the text is read, where there is more than one way.
pub const CHOICES: [&str; 2] = ["column", "reading"];

thread_local! {
    static LAST: RefCell<Option<(String, Choices, Rc<Findings>)>> = const { RefCell::new(None) };
}

impl Inputs {
    pub(super) fn findings(&self) -> Rc<Findings> {
        let [column, reading] = CHOICES.map(|name| self.params.get(name).map(str::to_owned));
        let (text, choices) = (self.text("source"), Choices { column, reading });
        let findings = match LAST.take() {
            Some((last_text, last_choices, findings)) if last_text == text && last_choices == choices => findings,
            _ => Rc::new(Findings::of(&text, &choices)),
        };
        LAST.set(Some((text, choices, findings.clone())));
        findings
    }
}
