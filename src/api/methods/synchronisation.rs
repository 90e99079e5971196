//! `aifv-sync`: a code's synchronising string, and how its decoder recovers from one flipped bit.

use crate::api::arguments::Arguments;
use crate::api::caller::SolvedFor;
use crate::api::error::refuse;
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::tree_code::{CODE_KEYS, CodeInput};
use crate::coding::aifv::aifv;
use crate::coding::code::decoder_trace::DecoderTrace;
use crate::coding::code::spell;
use crate::coding::code::synchrony::Automaton;
use crate::coding::prefix::huffman::huffman;

pub const METHODS: &[MethodSpec] = &[MethodSpec { name: "aifv-sync", keys: &[CODE_KEYS, &["family", "flip"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let is_aifv = arguments.choice("family", &[("aifv", true), ("huffman", false)])?;
    arguments.require_with("flip", "message")?;
    let flip = arguments.whole_number("flip", 1..=limits::ENCODED_DIGITS)?;
    let source = arguments.source_of_size(2..=limits::SYNCHRONISED_SYMBOLS)?;
    let message = arguments.message(&source)?;
    let code = if is_aifv {
        aifv(&source).map_err(|error| arguments.caller.advise(&error, SolvedFor::Aifv))?
    } else {
        huffman(&source)
    };
    let input = CodeInput { source, message };
    let report = input.report(&code, arguments)?;

    let message = input.message.as_deref().unwrap_or_default();
    let sent = code.encode(message)?;
    if flip.is_some_and(|flip| flip > sent.len()) {
        refuse!("\"flip\" is past the end of the message, which takes {} bits", sent.len());
    }

    let automaton = Automaton::new(&code);
    let string = automaton.synchroniser.as_ref();
    let report = report
        .with("decoder_states", automaton.states.len())
        .with("synchronising_string", string.map(|string| spell(&string.bits)))
        .with("is_shortest", string.map(|string| string.is_shortest));
    let Some(flip) = flip else { return Ok(report) };

    let mut received = sent.clone();
    received[flip - 1] ^= 1;
    let intact = DecoderTrace::new(&automaton, &code, &sent);
    let damaged = DecoderTrace::new(&automaton, &code, &received);
    let decoded: Vec<usize> = damaged.final_output(&intact, message.len()).iter().map(|placed| placed.symbol).collect();
    Ok(report
        .with("received", spell(&received))
        .with("decoded", input.source.write_message(&decoded))
        .with("recovered_at", damaged.recovery(&intact, flip - 1)))
}
