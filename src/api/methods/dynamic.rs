//! `dynamic`: a message sent with Vitter's dynamic Huffman code, and with the dynamic AIFV code on the same tree.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::RequestError;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::{Report, SymbolReport};
use crate::api::tree_code::CODE_KEYS;
use crate::coding::code::spell;
use crate::coding::dynamic::DynamicCode;
use crate::coding::dynamic::rewrite::DynamicCodeword;

pub const METHODS: &[MethodSpec] = &[MethodSpec { name: "dynamic", keys: &[CODE_KEYS], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let source = arguments.source()?;
    let message = arguments.message_or_text(&source)?.ok_or_else(|| arguments.missing(&["message"]))?;
    Ok(Report::empty()
        .with("symbols", json!(SymbolReport::list(&source)))
        .with("entropy", source.entropy())
        .with("huffman", send(DynamicCode::new(source.len(), false), &message, arguments)?)
        .with("aifv", send(DynamicCode::new(source.len(), true), &message, arguments)?))
}

fn send(mut code: DynamicCode, message: &[usize], arguments: &Arguments) -> Result<Value, RequestError> {
    let mut word = DynamicCodeword::default();
    let mut words = Vec::new();
    for &symbol in message {
        code.send(symbol, &mut word);
        words.push(spell(&word.digits));
    }
    let encoded = words.concat();
    arguments.check_encoded_length(encoded.len())?;
    let bits_per_symbol = encoded.len() as f64 / message.len().max(1) as f64;
    Ok(json!({"words": words, "encoded": encoded, "bits_per_symbol": bits_per_symbol}))
}
