//! How this lesson writes numbers and digits.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::coding::code::spell;
use crate::coding::numeral::{Ending, Number, RadixNumeral};
use crate::scene::text;

/// The room for a number in a sentence or a formula, in ems.
const SHORT_EMS: f64 = 11.0;

/// Writes a number as a decimal if it has one that ends, and otherwise as a fraction.
pub fn exactly(number: &Number) -> String {
    // If the decimal ends, the denominator is 2ᵃ5ᵇ. It then needs max(a, b) places, which is fewer than its bits.
    let places = number.denom().bits() as usize;
    let scaled = number.numer() * BigUint::from(10_u8).pow(places as u32);
    if !(&scaled % number.denom()).is_zero() {
        return number.to_string();
    }
    let digits = format!("{:0>width$}", (scaled / number.denom()).to_string(), width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    format!("{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// Shortens a number's text, if that is needed for it to fit in a sentence or a formula.
pub fn shortened(text: &str) -> String {
    text::fitted(text, 1.0, SHORT_EMS)
}

/// Writes a number exactly, unless that is too long for a sentence or a formula.
pub fn briefly(number: &Number) -> String {
    shortened(&exactly(number))
}

/// A digit's value, and also its letter if it has one.
pub fn digit_name(digit: u8) -> String {
    if digit < 10 { digit.to_string() } else { format!("{digit} = {}", spell(&[digit])) }
}

/// A numeral's digits, followed by an ellipsis if it was cut off at the limit.
pub fn digits_of(numeral: &RadixNumeral) -> String {
    if numeral.ending == Ending::Cut { format!("{numeral}…") } else { numeral.to_string() }
}
