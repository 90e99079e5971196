//! The source and the message as the editors show them. The lesson's kind of source decides each answer.

use super::{Inputs, Offer, Problem, SourceBars};
use crate::part::AnyPart;

impl Inputs {
    /// What the Source box holds.
    pub fn source_text(&self) -> String {
        self.lesson.source_kind.map_or_else(|| self.text("source"), |kind| kind.source_text(self))
    }

    /// What the Message box holds, or `None` if that cannot be worked out from these inputs.
    pub fn message_text(&self) -> Option<String> {
        match self.params.get("message") {
            Some(typed) => Some(typed.to_owned()),
            None => self.lesson.source_kind?.message_text(self),
        }
    }

    pub fn bars(&self) -> Option<SourceBars> {
        self.lesson.source_kind?.bars(self)
    }

    /// The source's text with one bar dragged to `percent`.
    pub fn source_with_share(&self, bar: usize, percent: u64) -> Option<String> {
        self.lesson.source_kind?.with_bar_at(self, bar, percent)
    }

    /// Other ways to read what was typed in the Source box. Each list has the answers to one question.
    pub fn source_offers(&self) -> Vec<Vec<Offer>> {
        match (self.lesson.source_kind, self.params.get("source")) {
            (Some(kind), Some(typed)) => kind.source_offers(self, typed),
            _ => Vec::new(),
        }
    }

    /// Other ways to take the message, if it is what `problem` finds fault with.
    pub fn message_offers(&self, problem: Option<&Problem>) -> Vec<Offer> {
        let is_refused = problem.is_some_and(|problem| problem.field == "message");
        match (self.lesson.source_kind, self.given_message()) {
            (Some(kind), Some((_, typed))) if is_refused => kind.message_offer(self, typed).into_iter().collect(),
            _ => Vec::new(),
        }
    }

    /// The reader that is downloaded apart for this kind of source, if there is one.
    pub fn full_reader(&self) -> Option<&'static dyn AnyPart> {
        self.lesson.source_kind?.full_reader()
    }

    /// Whether only [`Self::full_reader`] can read the source.
    pub fn needs_reader(&self) -> bool {
        self.lesson.source_kind.is_some_and(|kind| kind.needs_full_reader(&self.text("source")))
    }
}
