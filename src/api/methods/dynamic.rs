//! `dynamic`: a message sent with a dynamic Huffman code, and with the dynamic AIFV code on the same tree.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::{Report, SymbolReport};
use crate::api::tree_code::CODE_KEYS;
use crate::coding::code::spell;
use crate::coding::dynamic::UpdateRule;
use crate::coding::dynamic::escape::{EscapeKind, NewSymbolCode};
use crate::coding::dynamic::vitter::VitterTree;
use crate::coding::source::{excerpt, visible};

pub const METHODS: &[MethodSpec] =
    &[MethodSpec { name: "dynamic", keys: &[CODE_KEYS, &["book", "algorithm", "escape"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let rule = arguments.convention("algorithm", &UpdateRule::NAMED)?;
    let escape = arguments.convention("escape", &EscapeKind::NAMED)?;
    let source = arguments.source()?;
    let message = arguments.message_or_text(&source)?.ok_or_else(|| arguments.missing(&["message"]))?;
    let escape = match NewSymbolCode::new(escape, source.names()) {
        Ok(escape) => escape,
        Err(name) => refuse!("“{}” is not one ASCII character, as the escape \"ascii\" needs", excerpt(&visible(name))),
    };

    let mut tree = VitterTree::new(source.len());
    let mut aifv_tree = 0;
    let (mut huffman, mut aifv) = (Vec::new(), Vec::new());
    for symbol in message {
        huffman.push(spell(&escape.spell(&tree, None, symbol).digits));
        let word = escape.spell(&tree, Some(aifv_tree), symbol);
        aifv.push(spell(&word.digits));
        aifv_tree = word.next;
        rule.update(&mut tree, symbol, |_, _| ());
    }
    Ok(Report::empty()
        .with("symbols", json!(SymbolReport::list(&source)))
        .with("entropy", source.entropy())
        .with("huffman", report_of(&huffman, arguments)?)
        .with("aifv", report_of(&aifv, arguments)?))
}

fn report_of(words: &[String], arguments: &Arguments) -> Result<Value, RequestError> {
    let encoded = words.concat();
    arguments.check_encoded_length(encoded.len())?;
    let bits_per_symbol = encoded.len() as f64 / words.len().max(1) as f64;
    Ok(json!({"words": words, "encoded": encoded, "bits_per_symbol": bits_per_symbol}))
}
