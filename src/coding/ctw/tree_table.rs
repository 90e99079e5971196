//! Reads a tree source in any of the forms that a source can have.
//!
//! A tree source gives each context its probability of a 1. A table may have other columns too, such as counts or the
//! probability of a 0, so this module also works out which column to read.

use std::str::FromStr;

use num_traits::One;

use super::tree_source::{TreeSource, TreeSourceError};
use crate::coding::source::parse::number::{ExactWeight, half_width};
use crate::coding::source::{ChoiceOffer, Choices, Note, SourceReading, parse};

/// The result of reading a text as a tree source, with the choices that the user can make about it.
pub struct TreeFindings {
    pub source: Result<TreeSource, TreeSourceError>,
    pub offers: Vec<ChoiceOffer>,
    pub notes: Vec<Note>,
    /// If the column that was read has the probabilities of a 0, its heading. Each was subtracted from 1.
    pub complemented: Option<String>,
}

impl FromStr for TreeSource {
    type Err = TreeSourceError;

    /// Reads `00:0.5 10:0.3 1:0.1`, with each context's oldest bit first.
    fn from_str(text: &str) -> Result<Self, TreeSourceError> {
        TreeFindings::of(text, &Choices::default()).source
    }
}

impl TreeFindings {
    /// Reads the text with the user's choices. If that fails and no column was chosen, each offered column is tried.
    /// Where all that succeed give the same source, as `P(0)` and `P(1)` do, the user need not choose.
    pub fn of(text: &str, choices: &Choices) -> Self {
        let findings = Self::as_chosen(text, choices);
        if findings.source.is_ok() || choices.column.is_some() {
            return findings;
        }
        let columns = findings.offers.iter().filter(|offer| offer.reading.is_none());
        let read = |offer: &ChoiceOffer| {
            Self::as_chosen(text, &Choices { column: Some(offer.value.clone()), ..choices.clone() })
        };
        let mut readings: Vec<Self> = columns.map(read).filter(|reading| reading.source.is_ok()).collect();
        // A column that can be read as it stands is preferred.
        readings.sort_by_key(|reading| reading.complemented.is_some());
        let all_agree = readings.windows(2).all(|pair| pair[0].source == pair[1].source);
        match readings.into_iter().next() {
            Some(first) if all_agree => first,
            _ => findings,
        }
    }

    /// Reads the text once, with exactly these choices.
    fn as_chosen(text: &str, choices: &Choices) -> Self {
        let mut state = parse::ParseState::new(choices);
        let entries = parse::read(text, &mut state).map_err(TreeSourceError::Syntax);
        let complemented = state.weights_heading.take().filter(|heading| is_probability_of_zero(heading));
        let source = entries.and_then(|mut entries| {
            // A probability above 1 is left as it is, so that `from_entries` refuses it.
            for entry in entries.iter_mut().filter(|entry| complemented.is_some() && entry.weight <= ExactWeight::one())
            {
                entry.weight = ExactWeight::one() - &entry.weight;
            }
            TreeSource::from_entries(text, entries)
        });
        let notes = std::mem::take(&mut state.notes);
        let mut offers = state.into_offers();
        // The reader suspects a line of being a remark if the other weights sum to 1 without it. That means nothing
        // here, because the contexts' probabilities need not sum to 1.
        offers.retain(|offer| !matches!(offer.reading, Some(SourceReading::Remark | SourceReading::NoRemark)));
        Self { source, offers, notes, complemented }
    }
}

/// Whether the heading is like `P(0)`, `P(x = 0 | s)`, `p₀` or `0の確率`.
fn is_probability_of_zero(heading: &str) -> bool {
    let heading: String = heading.chars().map(half_width).collect();
    let event = heading.split('|').next().and_then(|event| event.rsplit('=').next()).unwrap_or_default();
    heading.contains(char::is_alphabetic)
        && event.chars().find(|next| next.is_numeric()).is_some_and(|digit| "0₀".contains(digit))
}
