//! Reading a tree source in any form. A table's columns may hold counts, the chance of a 0 or the chance of a 1.

use std::str::FromStr;

use num_traits::One;

use super::tree_source::{TreeSource, TreeSourceError};
use crate::coding::source::parse::number::{Weight, narrow};
use crate::coding::source::{ChoiceOffer, Choices, Note, SourceReading, parse};

/// All that one reading of a text finds.
pub struct TreeFindings {
    pub source: Result<TreeSource, TreeSourceError>,
    pub offers: Vec<ChoiceOffer>,
    pub notes: Vec<Note>,
    /// The heading of the column that was read, if it has the chances of a 0.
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
    /// Each offered column is tried. If those that give a tree source agree, as `P(0)` and `P(1)` do, it is taken unasked.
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
        readings.sort_by_key(|reading| reading.complemented.is_some());
        let do_agree = readings.windows(2).all(|pair| pair[0].source == pair[1].source);
        readings.into_iter().next().filter(|_| do_agree).unwrap_or(findings)
    }

    fn as_chosen(text: &str, choices: &Choices) -> Self {
        let mut reader = parse::Reader::new(choices);
        let entries = parse::read(text, &mut reader).map_err(TreeSourceError::Syntax);
        let complemented = reader.weights_heading.take().filter(|heading| names_chance_of_zero(heading));
        let source = entries.and_then(|mut entries| {
            // A chance above 1 is left as it is, to be refused.
            for entry in entries.iter_mut().filter(|entry| complemented.is_some() && entry.weight <= Weight::one()) {
                entry.weight = Weight::one() - &entry.weight;
            }
            TreeSource::from_entries(text, entries)
        });
        let notes = std::mem::take(&mut reader.notes);
        let mut offers = reader.into_offers();
        // The contexts' probabilities need not sum to 1, so a line that takes them past 1 is in no doubt.
        offers.retain(|offer| !matches!(offer.reading, Some(SourceReading::Remark | SourceReading::NoRemark)));
        Self { source, offers, notes, complemented }
    }
}

/// Whether the heading is like `P(0)`, `P(x = 0 | s)`, `p₀` or `0の確率`.
fn names_chance_of_zero(heading: &str) -> bool {
    let heading: String = heading.chars().map(narrow).collect();
    let event = heading.split('|').next().and_then(|event| event.rsplit('=').next()).unwrap_or_default();
    heading.contains(char::is_alphabetic)
        && event.chars().find(|next| next.is_numeric()).is_some_and(|digit| "0₀".contains(digit))
}
