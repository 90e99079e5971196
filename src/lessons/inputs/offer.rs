//! Other ways to read what the viewer gave, each one click away.

use super::{Edit, Inputs, Problem, SourceKind, problem};
use crate::coding::source;
use crate::wording::t;

#[derive(Debug, Clone, PartialEq)]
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

fn by_question(offers: &[source::Offer]) -> Vec<Vec<Offer>> {
    let offer = |reading: &source::Offer| Offer {
        label: problem::offer_label(reading),
        edit: Edit::Typed(reading.parameter, reading.value.clone()),
        is_taken: Some(reading.is_taken),
    };
    let questions = offers.chunk_by(|one, other| one.question == other.question);
    questions.map(|answers| answers.iter().map(offer).collect()).collect()
}

impl Inputs {
    /// For what is in the source box. Each list has the answers to one question.
    pub fn source_offers(&self) -> Vec<Vec<Offer>> {
        let typed = match (self.params.get("source"), self.lesson.source_kind) {
            (Some(typed), SourceKind::Memoryless) => typed,
            (Some(_), SourceKind::Tree) => return by_question(&self.tree_findings().offers),
            _ => return Vec::new(),
        };
        let read = self.findings();
        // A source that is being typed has no digit either until its first weight, but it is short.
        let is_prose = !typed.chars().any(char::is_numeric) && typed.chars().count() > 8;
        if read.source.is_err() && read.offers.is_empty() && (is_prose || self.is_source_from_file) {
            let edit = if self.is_source_from_file { Edit::CountFile } else { Edit::Typed("text", typed.to_owned()) };
            return vec![vec![Offer { label: t!("offer-count-source"), edit, is_taken: None }]];
        }
        by_question(&read.offers)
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
