//! The viewer's own point to decode: how its text is read, and how many symbols are decoded from it.

use num_bigint::BigUint;

use crate::coding::arithmetic::exact::{ExactCoder, ExactInterval, point_of};
use crate::coding::numeral::Number;
use crate::coding::source::Fault;
use crate::coding::source::parse::number::{half_width, weight};
use crate::lesson::inputs::{Setting, SettingKind};
use crate::lesson::number::quantity;
use crate::wording::t;

/// A point in [0, 1) that is decoded in place of the message's code. It may be left empty.
pub const POINT: Setting = Setting::new("point", SettingKind::Text).only_when("view", &["exact"]);

pub struct TypedPoint {
    pub value: Number,
    /// Its bits, if it was read as binary. It is `None` for a decimal or a fraction.
    pub bits: Option<Vec<u8>>,
    /// The digits after the point, for a decimal that has only zeros and ones and so may have been meant as binary.
    binary_lookalike: Option<Vec<u8>>,
    /// Whether it is only zeros, with no mark of binary. That may just be the number 0, so it is not taken for a code
    /// when the number of symbols is chosen.
    is_plain_zero: bool,
}

/// How many symbols to decode from a point.
pub struct DecodingLength {
    pub length: usize,
    /// The lengths of the messages whose code is exactly the viewer's bits.
    pub fitting_lengths: Vec<usize>,
}

impl DecodingLength {
    /// As many symbols as the message on the page has.
    pub fn of_message(message: &[usize]) -> Self {
        Self { length: message.len(), fitting_lengths: Vec::new() }
    }
}

/// Reads one or more zeros and ones, and nothing else.
fn parse_bits(digits: &str) -> Option<Vec<u8>> {
    if digits.is_empty() {
        return None;
    }
    digits.chars().map(|digit| Some(digit.to_digit(2)? as u8)).collect()
}

/// The numeral without its mark, if it is marked as binary: `0.011₂`, `(0.011)₂`, `0.011_2`, `0.011b` or `0b011`.
fn strip_binary_mark(text: &str) -> Option<&str> {
    let Some(numeral) = ["₂", "_2", "_{2}", "b"].into_iter().find_map(|mark| text.strip_suffix(mark)) else {
        return text.strip_prefix("0b");
    };
    let within_brackets = numeral.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    Some(within_brackets.unwrap_or(numeral))
}

/// Refuses digits that have an ellipsis among them or after them.
fn check_no_ellipsis(text: &str) -> Result<(), String> {
    let without_mark = text.trim_end_matches(['₂', ')']);
    if without_mark.ends_with('…') || without_mark.ends_with("...") {
        Err(t!("arithmetic-error-endless"))
    } else if text.contains('…') || text.contains("...") {
        Err(t!("arithmetic-error-cut"))
    } else {
        Ok(())
    }
}

impl TypedPoint {
    /// Reads a point. The error is a message for the viewer.
    ///
    /// Zeros and ones are binary if they have no point, as in `0101`, or are marked as binary, as in `0.0101₂`.
    /// Anything else is a decimal or a fraction, even `0.0101`.
    pub fn read(text: &str, most_bits: usize) -> Result<Self, String> {
        let plain: String = text.split_whitespace().flat_map(str::chars).map(half_width).collect();
        check_no_ellipsis(&plain)?;
        let unmarked = strip_binary_mark(&plain);
        let is_marked = unmarked.is_some();
        let numeral = unmarked.unwrap_or(&plain);
        let after_point = numeral.strip_prefix("0.").or(numeral.strip_prefix('.'));
        match parse_bits(after_point.unwrap_or(numeral)) {
            Some(bits) if is_marked || after_point.is_none() => {
                if bits.len() > most_bits {
                    return Err(t!("arithmetic-error-bits", limit = quantity(most_bits)));
                }
                let is_plain_zero = !is_marked && !bits.contains(&1);
                Ok(Self { value: point_of(&bits), bits: Some(bits), binary_lookalike: None, is_plain_zero })
            }
            None if is_marked => Err(t!("arithmetic-error-binary")),
            binary_lookalike => match weight(text) {
                Ok(value) if value.numer() < value.denom() => {
                    Ok(Self { value, bits: None, binary_lookalike, is_plain_zero: false })
                }
                Err(Fault::NumberTooLong(_)) => Err(t!("arithmetic-error-digits")),
                _ => Err(t!("arithmetic-error-point")),
            },
        }
    }

    /// Whether it was read as a decimal, but was probably meant as binary. Short decimals such as 0.1 and 0.01 are
    /// ordinary numbers, so they count only if their digits are exactly the message's `code`.
    pub fn looks_binary(&self, code: &[u8]) -> bool {
        self.binary_lookalike.as_ref().is_some_and(|digits| digits.len() > 3 || digits == code)
    }

    fn lies_in(&self, interval: &ExactInterval) -> bool {
        // The fractions are compared by cross-multiplying.
        let point = self.value.numer() * &interval.scale;
        let denominator = self.value.denom();
        &interval.low * denominator <= point && point < interval.high() * denominator
    }

    /// Chooses how many symbols to decode, as a code does not say where its message ends. `limit` is the most that the
    /// view allows.
    ///
    /// The length is that of the message on the page if the viewer has set it, or if the point decodes to that very
    /// message. Otherwise it is that of the shortest message with exactly this code, which is also the likeliest.
    pub fn decoding_length(
        &self,
        coder: &ExactCoder,
        message: &[usize],
        is_length_set: bool,
        limit: usize,
    ) -> DecodingLength {
        let Some(bits) = &self.bits else { return DecodingLength::of_message(message) };
        let symbols: Vec<usize> = coder.decode(&self.value, limit).into_iter().map(|(symbol, _)| symbol).collect();
        let intervals = coder.intervals(&symbols);

        // A symbol is settled if it would be decoded whatever bits followed. That is so if its interval holds the whole
        // binary interval of the bits. The point is the low end of that, so only the high end needs to be checked.
        let high_end: BigUint = self.value.numer() + 1_u8;
        let holds_high_end =
            |interval: &&ExactInterval| &high_end * &interval.scale <= interval.high() * self.value.denom();
        let settled_symbols = intervals.iter().take_while(holds_high_end).count() - 1;

        // A code is less than two bits longer than its message's information, so few codes need to be worked out.
        let has_this_code = |&length: &usize| {
            intervals[length].information() + 2.5 > bits.len() as f64 && intervals[length].flush() == *bits
        };
        let fitting_lengths: Vec<usize> = (1..=settled_symbols).filter(has_this_code).collect();

        let decodes_to_message = !message.is_empty() && self.lies_in(&coder.intervals(message)[message.len()]);
        let length = if is_length_set || decodes_to_message || self.is_plain_zero {
            message.len()
        } else if let Some(&shortest) = fitting_lengths.first() {
            shortest
        } else if message.is_empty() {
            settled_symbols
        } else {
            message.len()
        };
        DecodingLength { length, fitting_lengths }
    }
}
