//! Whole numbers as the pictures write them: with thousands separators, as exponents and as subscripts.

use std::fmt::Display;

use fluent_bundle::FluentValue;

/// A whole number with a comma before each group of three digits, such as 12,345.
pub fn grouped(count: impl Display) -> String {
    let mut digits = count.to_string();
    for place in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// [`grouped`], as an argument for a message. A count below 1,000 stays a number, so that the message can choose
/// between singular and plural.
pub fn quantity(count: impl Display) -> FluentValue<'static> {
    let text = grouped(count);
    text.parse::<u16>().map_or_else(|_| text.into(), FluentValue::from)
}

/// The number in raised digits, such as ⁻¹².
pub fn superscript(number: isize) -> String {
    in_digits(&number.to_string(), "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
}

/// A power, such as 2⁻³.
pub fn power(base: usize, exponent: isize) -> String {
    format!("{base}{}", superscript(exponent))
}

/// The number in lowered digits, such as ₁₂.
pub fn subscript(number: usize) -> String {
    in_digits(&number.to_string(), "₀₁₂₃₄₅₆₇₈₉")
}

/// Rewrites a number in other digits. `digits` has the characters for 0 to 9, and then the one for the minus sign.
fn in_digits(number: &str, digits: &str) -> String {
    number.chars().filter_map(|digit| digits.chars().nth(digit.to_digit(10).unwrap_or(10) as usize)).collect()
}
