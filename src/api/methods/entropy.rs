//! `entropy`: a source's surprises and entropy, and the price of coding it with a model.

use serde_json::json;

use crate::api::arguments::{Arguments, SOURCE_KEYS};
use crate::api::error::RequestError;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::{Report, SymbolReport};
use crate::coding::source::{cross_entropy, divergence, surprise};

pub const METHODS: &[MethodSpec] = &[MethodSpec { name: "entropy", keys: &[SOURCE_KEYS, &["model"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let source = arguments.source()?;
    let model = source
        .with_second_weights(arguments.string("model")?.unwrap_or_default())
        .map_err(|error| RequestError::new(format!("\"model\" cannot be read: {error}")))?;
    let (probabilities, guesses) = (source.probabilities(), model.probabilities());
    Ok(Report::empty()
        .with("symbols", json!(SymbolReport::list(&source)))
        .with("surprises", probabilities.iter().copied().map(surprise).collect::<Vec<f64>>())
        .with("entropy", source.entropy())
        .with("model", guesses)
        .with("cross_entropy", cross_entropy(probabilities, guesses))
        .with("divergence", divergence(probabilities, guesses)))
}
