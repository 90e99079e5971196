//! A setting that gives each of the source's symbols a second weight, such as a model's guess of its probability.

use super::{Inputs, Problem, SourceBar, SourceBars, problem};
use crate::coding::source::{SecondWeightsError, Source};
use crate::wording::t;

impl Inputs {
    /// The symbols of `source`, with the weights of the setting `field` in place of their own.
    pub fn weights(&self, field: &'static str, source: &Source) -> Result<Source, Problem> {
        let describe = |error: SecondWeightsError| match error {
            SecondWeightsError::Count { weights, symbols } => {
                t!("error-weight-count", weights = weights, symbols = symbols)
            }
            SecondWeightsError::Zero { name } => t!("error-weight-zero", name = name),
            SecondWeightsError::NotAWeight { text, name } => t!("error-weight-for", text = text, name = name),
            SecondWeightsError::Source(error) => problem::source_error(&error),
        };
        source.with_second_weights(&self.text(field)).map_err(|error| Problem { field, text: describe(error) })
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
