//! `radix`: a number written in another base, or the value of such a numeral.

use crate::api::arguments::Arguments;
use crate::api::error::RequestError;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::Report;
use crate::coding::code::Radix;
use crate::coding::limits;
use crate::coding::numeral::{Conversion, Ending, NumeralError, RadixNumeral};
use crate::coding::source::parse::number::weight;
use crate::coding::source::{Fault, excerpt};

pub const METHODS: &[MethodSpec] = &[MethodSpec { name: "radix", keys: &[&["number", "numeral", "radix"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    arguments.forbid_together("number", &["numeral"])?;
    let radix = arguments.radix()?;
    let (number, numeral) = if let Some(text) = arguments.exact_number("number")? {
        let number = weight(&text).map_err(|fault| bad_number("number", &text, &fault))?;
        let numeral = Conversion::new(&number, radix).numeral;
        (number, numeral)
    } else if let Some(text) = arguments.string("numeral")? {
        let numeral = RadixNumeral::parse(text, radix).map_err(|error| bad_numeral(&error, radix))?;
        (numeral.value(), numeral)
    } else {
        return Err(arguments.missing(&["number", "numeral"]));
    };
    Ok(Report::empty()
        .with("radix", radix.get())
        .with("number", number.to_string())
        .with("numeral", numeral.to_string())
        .with("exact", numeral.ending != Ending::Cut))
}

/// The error for a key whose `text` could not be read as a decimal or a fraction.
pub fn bad_number(key: &str, text: &str, fault: &Fault) -> RequestError {
    let cause = match fault {
        Fault::Negative(_) => "is negative".to_owned(),
        Fault::ZeroDenominator(_) => "divides by zero".to_owned(),
        Fault::AmbiguousComma(_) => "has a comma that could mark thousands or decimals; write it without".to_owned(),
        Fault::NumberTooLong(_) => format!(
            "is past the limit of {} digits, with an exponent within ±{}",
            limits::WEIGHT_DIGITS,
            limits::WEIGHT_EXPONENT
        ),
        _ => "is not a number such as 54, 0.3 or 2/3".to_owned(),
    };
    RequestError::new(format!("“{}” in \"{key}\" {cause}", excerpt(text)))
}

fn bad_numeral(error: &NumeralError, radix: Radix) -> RequestError {
    RequestError::new(match error {
        NumeralError::NotADigit(character) => {
            format!("“{}” in \"numeral\" is not a digit in radix {}", excerpt(&character.to_string()), radix.get())
        }
        NumeralError::Malformed => {
            "\"numeral\" must be written as 101, 0.11 or 0.0(1001), where the digits in brackets repeat".to_owned()
        }
        NumeralError::TooLong => format!(
            "\"numeral\" is past the limit of {} digits before the point and {} after it",
            limits::WHOLE_DIGITS,
            limits::FRACTION_DIGITS
        ),
    })
}
