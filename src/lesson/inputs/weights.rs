//! A setting that gives each of the source's symbols a second weight, such as a model's guess of its probability.
//!
//! Its text has one weight for each symbol, in the source's order, with spaces between them. A weight may have its
//! symbol's name before it, as in `a:0.25`, so that a source can be pasted. The empty text makes all weights equal.

use num_traits::Zero;

use super::{Inputs, Problem, SourceBar, SourceBars, problem};
use crate::coding::source::parse::number::weight;
use crate::coding::source::{Fault, Source, excerpt, visible};
use crate::wording::t;

impl Inputs {
    /// The symbols of `source`, with the weights of the setting `field` in place of their own.
    pub fn weights(&self, field: &'static str, source: &Source) -> Result<Source, Problem> {
        let refuse = |text: String| Problem { field, text };
        let typed = self.text(field);
        let mut entries: Vec<&str> = typed.split_whitespace().map(|entry| entry.trim_end_matches(',')).collect();
        if entries.is_empty() {
            entries = vec!["1"; source.len()];
        }
        if entries.len() != source.len() {
            return Err(refuse(t!("error-weight-count", weights = entries.len(), symbols = source.len())));
        }
        let mut weights = Vec::new();
        for (entry, name) in entries.into_iter().zip(source.names()) {
            let number = entry.strip_prefix(name.as_str()).and_then(|rest| rest.strip_prefix(':')).unwrap_or(entry);
            match weight(number) {
                Ok(weight) if weight.is_zero() => return Err(refuse(t!("error-weight-zero", name = visible(name)))),
                Ok(weight) => weights.push(weight),
                Err(Fault::NotANumber(_)) => {
                    return Err(refuse(t!("error-weight-for", text = excerpt(entry), name = visible(name))));
                }
                Err(fault) => return Err(refuse(problem::source_error(&fault.into()))),
            }
        }
        source.with_weights(weights).map_err(|error| refuse(problem::source_error(&error)))
    }

    /// The setting's bars, or `None` if it or the source is wrong.
    pub fn weight_bars(&self, field: &'static str) -> Option<SourceBars> {
        let weighted = self.weights(field, &self.source().ok()?).ok()?;
        Some(SourceBars { bars: SourceBar::all_of(&weighted), notes: Vec::new() })
    }

    /// The setting's text with one bar dragged to `percent`.
    pub fn weights_with_share(&self, field: &'static str, bar: usize, percent: u64) -> Option<String> {
        let weighted = self.weights(field, &self.source().ok()?).ok().filter(|weighted| bar < weighted.len())?;
        Some(weighted.weights_with_share(bar, percent.clamp(1, 99)).join(" "))
    }
}
