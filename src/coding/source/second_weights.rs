//! Reads a second weight for each of a source's symbols, such as a model's guess of its probability.
//!
//! The text has one weight for each symbol, in the source's order, with spaces between them. A weight may have its
//! symbol's name before it, as in `a:0.25`, so that a source can be pasted. The empty text makes all weights equal.

use num_traits::Zero;

use super::distribution::Source;
use super::error::{Fault, SourceError, excerpt};
use super::name::visible;
use super::parse::number::weight;

/// Why a text does not give a weight for each symbol. Names and texts are ready to be shown.
#[derive(Debug, thiserror::Error)]
pub enum SecondWeightsError {
    #[error("it needs a weight for each of the source's {symbols} symbols, and has {weights}")]
    Count { weights: usize, symbols: usize },
    #[error("the weight for “{name}” is zero, but the source does give that symbol")]
    Zero { name: String },
    #[error("“{text}” is not a weight for “{name}”; write a number above zero, and keep the source's order")]
    NotAWeight { text: String, name: String },
    #[error(transparent)]
    Source(SourceError),
}

impl Source {
    /// The same symbols, with the weights in `text` in place of their own.
    pub(crate) fn with_second_weights(&self, text: &str) -> Result<Self, SecondWeightsError> {
        let mut entries: Vec<&str> = text.split_whitespace().map(|entry| entry.trim_end_matches(',')).collect();
        if entries.is_empty() {
            entries = vec!["1"; self.len()];
        }
        if entries.len() != self.len() {
            return Err(SecondWeightsError::Count { weights: entries.len(), symbols: self.len() });
        }
        let mut weights = Vec::new();
        for (entry, name) in entries.into_iter().zip(self.names()) {
            let number = entry.strip_prefix(name.as_str()).and_then(|rest| rest.strip_prefix(':')).unwrap_or(entry);
            match weight(number) {
                Ok(weight) if weight.is_zero() => return Err(SecondWeightsError::Zero { name: visible(name) }),
                Ok(weight) => weights.push(weight),
                Err(Fault::NotANumber(_)) => {
                    return Err(SecondWeightsError::NotAWeight { text: excerpt(entry), name: visible(name) });
                }
                Err(fault) => return Err(SecondWeightsError::Source(fault.into())),
            }
        }
        self.with_weights(weights).map_err(SecondWeightsError::Source)
    }
}
