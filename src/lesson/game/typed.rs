//! The numbers that a viewer types as answers.

use crate::coding::source::excerpt;
use crate::coding::source::parse::number::{half_width, value, weight};
use crate::wording::t;

/// An answer may be this far from the right one, or this share of it if that is above 1. So two decimals always do.
pub const TOLERANCE: f64 = 0.005;
pub const GREATEST_NUMBER: f64 = 1e9;
/// The most characters that the answer's box takes.
pub const LONGEST_ANSWER: usize = 40;

/// Whether a typed number counts as `right`.
pub fn is_near(typed: f64, right: f64) -> bool {
    is_within(typed, right, TOLERANCE)
}

/// As [`is_near`], for a turn that has a tolerance of its own.
pub fn is_within(typed: f64, right: f64, tolerance: f64) -> bool {
    // The margin keeps a rounding error from refusing 0.13 for 0.125.
    (typed - right).abs() <= tolerance * right.max(1.0) + 1e-6
}

/// Reads a decimal, a fraction or a percentage. The error says what is wrong, in the viewer's language.
pub fn read_number(text: &str, wants_whole_number: bool) -> Result<f64, String> {
    // No answer is written with thousands, so a comma is always a decimal comma. A Japanese keyboard types 、 for it,
    // and ・ for the slash.
    let plain = |character: char| match half_width(character) {
        ',' | '、' => '.',
        '・' => '/',
        other => other,
    };
    let spelling: String = text.chars().map(plain).collect();
    let has_thousands = spelling.split('/').any(|number| number.matches('.').count() > 1);
    let number = weight(&spelling).ok().map(|exact| value(&exact));
    match number.filter(|&number| number <= GREATEST_NUMBER && !has_thousands) {
        Some(number) if wants_whole_number && number.fract() != 0.0 => {
            Err(t!("solve-error-whole", text = excerpt(text.trim())))
        }
        Some(number) => Ok(number),
        None if text.trim().is_empty() => Err(t!("solve-error-empty")),
        None => Err(t!("solve-error-number", text = excerpt(text.trim()))),
    }
}

/// Of some typical mistakes, each with the number that it gives, the first that explains what was typed.
pub fn likely_mistake<Mistake>(typed: f64, mistakes: impl IntoIterator<Item = (Mistake, f64)>) -> Option<Mistake> {
    mistakes.into_iter().find(|&(_, number)| is_near(typed, number)).map(|(mistake, _)| mistake)
}
