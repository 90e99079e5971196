//! `arithmetic`: arithmetic coding in exact fractions, from a message to its bits or from a point back to a message.

use num_bigint::BigUint;
use num_rational::Ratio;
use serde_json::json;

use super::radix::bad_number;
use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::Report;
use crate::api::tree_code::CODE_KEYS;
use crate::coding::arithmetic::exact::{ExactCoder, point_of};
use crate::coding::code::Radix;
use crate::coding::numeral::Number;
use crate::coding::source::excerpt;
use crate::coding::source::parse::number::weight;

pub const METHODS: &[MethodSpec] =
    &[MethodSpec { name: "arithmetic", keys: &[CODE_KEYS, &["bits", "point", "length"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    arguments.forbid_together("message", &["bits", "point", "length"])?;
    let point = read_point(arguments)?;
    let source = arguments.source()?;
    let coder = ExactCoder::new(&source);
    // Each symbol multiplies the denominator by the total weight.
    let longest = limits::EXACT_MESSAGE_SYMBOLS.min(limits::EXACT_DENOMINATOR_BITS / coder.total().bits() as usize);
    // In the long run, exact arithmetic coding takes just the entropy.
    let mut report = Report::of_source(&source, Radix::BINARY, source.entropy());

    let message = match (point, arguments.whole_number("length", 0..=longest)?) {
        (Some(point), Some(length)) => {
            let message: Vec<usize> = coder.decode(&point, length).into_iter().map(|(symbol, _)| symbol).collect();
            report = report.with("decoded", source.write_message(&message));
            message
        }
        (Some(_), None) => refuse!("decoding needs \"length\", as a code does not say where its message ends"),
        (None, Some(_)) => refuse!("\"length\" needs \"bits\" or \"point\" as well"),
        (None, None) => {
            let missing = || arguments.missing(&["message", "bits", "point"]);
            arguments.message_or_text(&source)?.ok_or_else(missing)?
        }
    };
    if message.len() > longest {
        refuse!(
            "the message has {} symbols, and the limit for this source is {longest}; use \"method\": \"arithmetic-machine\"",
            message.len()
        );
    }

    let interval = &coder.intervals(&message)[message.len()];
    let fraction = |numerator: BigUint| Ratio::new(numerator, interval.scale.clone()).to_string();
    Ok(report
        .with_encoded(&coder.encode(&message).bits)
        .with("interval", json!({"low": fraction(interval.low.clone()), "high": fraction(interval.high())}))
        .with("information", interval.information()))
}

/// The point to decode, in [0, 1): the binary fraction with the digits in `bits`, or the ordinary number in `point`.
fn read_point(arguments: &Arguments) -> Result<Option<Number>, RequestError> {
    arguments.forbid_together("bits", &["point"])?;
    // A code is at most two bits longer than its interval's denominator.
    if let Some(bits) = arguments.bits("bits", limits::EXACT_DENOMINATOR_BITS + 2)? {
        return Ok(Some(point_of(&bits)));
    }
    let Some(text) = arguments.exact_number("point")? else { return Ok(None) };
    let point = weight(&text).map_err(|fault| bad_number("point", &text, &fault))?;
    if point.numer() >= point.denom() {
        refuse!("\"point\" must be below 1, and is {}; give a code's digits as \"bits\"", excerpt(&text));
    }
    Ok(Some(point))
}
