//! Other ways to read what the viewer gave, each one click away.

use super::{Edit, problem};
use crate::coding::decodability::WordsError;
use crate::coding::source;

/// A button that makes an edit.
#[derive(Debug, Clone, PartialEq)]
pub struct Offer {
    pub label: String,
    pub edit: Edit,
    /// If this is one of several readings, whether it is the one in use. It is `None` for an offer that stands alone.
    pub is_taken: Option<bool>,
}

impl Offer {
    /// An offer to move what was typed into the Text box.
    pub fn of_text(label: String, text: &str) -> Self {
        Self { label, edit: Edit::Typed("text", text.to_owned()), is_taken: None }
    }

    /// An offer for each code that a text could mean, if that is what is wrong with it. It writes that code into the
    /// box `field`, in a form that can be read in only one way.
    pub fn of_readings(error: &WordsError, field: &'static str) -> Vec<Self> {
        let WordsError::SeveralReadings(readings) = error else { return Vec::new() };
        let mut offers = Vec::new();
        for reading in readings {
            let code = reading.spell();
            let label = reading.heading.clone().unwrap_or_else(|| source::excerpt(&code));
            offers.push(Self { label, edit: Edit::Typed(field, code), is_taken: None });
        }
        offers
    }

    /// Turns a reader's offers into buttons. Each list has the answers to one question.
    pub fn by_question(offers: &[source::ChoiceOffer]) -> Vec<Vec<Self>> {
        let offer = |reading: &source::ChoiceOffer| Self {
            label: problem::offer_label(reading),
            edit: Edit::Typed(reading.parameter, reading.value.clone()),
            is_taken: Some(reading.is_taken),
        };
        let questions = offers.chunk_by(|one, other| one.question == other.question);
        questions.map(|answers| answers.iter().map(offer).collect()).collect()
    }
}
