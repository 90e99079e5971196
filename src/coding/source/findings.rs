//! Reads a source for the site or the command, which also show the other ways to read its text.

use super::choices::{ChoiceOffer, Choices};
use super::distribution::Source;
use super::error::SourceError;
use super::parse;

/// The result of reading a text, with the choices that the user can make about it.
pub struct Findings {
    pub source: Result<Source, SourceError>,
    /// The ways to read the text, whether or not one has been chosen. Empty for an ordinary source.
    pub offers: Vec<ChoiceOffer>,
    /// If the user chose a column that the table does not have, the names of the columns that could be chosen.
    pub columns_instead: Option<Vec<String>>,
}

impl Findings {
    /// Reads the text with the user's choices.
    pub fn of(text: &str, choices: &Choices) -> Self {
        let mut state = parse::ParseState::new(choices);
        let source = Source::read_with(text, &mut state);
        // A text that is refused before its columns are found has a better error of its own.
        let columns_instead = state.take_columns_instead().filter(|columns| source.is_ok() || !columns.is_empty());
        Self { source, offers: state.into_offers(), columns_instead }
    }
}
