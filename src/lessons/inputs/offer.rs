//! Other ways to read what the viewer gave, each one click away.

use super::{Edit, Inputs, Problem, SourceKind};
use crate::wording::t;

#[derive(Debug, PartialEq)]
pub struct Offer {
    pub label: String,
    pub edit: Edit,
    /// Of several readings, whether this is the one in use. `None` for an offer that stands alone.
    pub is_taken: Option<bool>,
}

impl Offer {
    fn of_text(label: String, text: &str) -> Self {
        Self { label, edit: Edit::Typed("text", text.to_owned()), is_taken: None }
    }
}

impl Inputs {
    /// For what is in the source box.
    pub fn source_offers(&self) -> Vec<Offer> {
        let (Some(typed), SourceKind::Memoryless) = (self.params.get("source"), self.lesson.source_kind) else {
            return Vec::new();
        };
        let mut offers = Vec::new();
        // Until its first weight, a source that is being typed has no digit either, but it has few words.
        let is_prose = !typed.chars().any(char::is_numeric) && typed.chars().count() > 8;
        if offers.is_empty() && (is_prose || self.is_source_from_file) && self.source().is_err() {
            offers.push(Offer::of_text(t!("offer-count-source"), typed));
        }
        offers
    }

    /// For a message that has something other than the source's symbols.
    pub fn message_offers(&self, problem: Option<&Problem>) -> Vec<Offer> {
        let is_refused = problem.is_some_and(|problem| problem.field == "message");
        let typed = self.given_message().map(|(_, typed)| typed).filter(|_| is_refused);
        let offer = match (typed, self.lesson.source_kind) {
            (Some(typed), SourceKind::Memoryless) => {
                let is_foreign = self.source().is_ok_and(|source| source.read_message(typed).is_err());
                is_foreign.then(|| Offer::of_text(t!("offer-count-message"), typed))
            }
            (Some(typed), SourceKind::Tree) => {
                typed.chars().any(char::is_alphabetic).then(|| Offer::of_text(t!("offer-take-bits"), typed))
            }
            _ => None,
        };
        offer.into_iter().collect()
    }
}
