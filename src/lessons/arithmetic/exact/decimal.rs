//! Writes the ends of an exact interval as decimals that are short enough to read.

use std::f64::consts::LOG10_2;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use crate::coding::arithmetic::exact::ExactInterval;

/// A decimal that ends within this many places is written exactly.
const EXACT_PLACES: u32 = 10;
/// How many places are written after the zeros with which the interval's width starts, so that its ends look different.
const PLACES_TO_DIFFER: u32 = 4;
/// A decimal of up to this many places is written in one piece. A longer one has its middle left out.
const UNBROKEN_PLACES: u32 = 12;
/// How many places are kept before the middle that is left out.
const HEAD_PLACES: u32 = 3;
/// How many places are kept after it.
const TAIL_PLACES: u32 = 6;

/// The low end and the high end. Each is exact if that is short, and otherwise has enough places to tell the two apart.
pub fn ends(interval: &ExactInterval) -> [String; 2] {
    // The width is 2 to the power of minus the information, so it starts with about this many zeros after the point.
    let leading_zeros = (interval.information() * LOG10_2) as u32;
    [interval.low.clone(), interval.high()]
        .map(|end| write_fraction(&end, &interval.scale, leading_zeros + PLACES_TO_DIFFER))
}

/// Writes a fraction from 0 to 1. An ellipsis stands wherever digits are left out.
fn write_fraction(numerator: &BigUint, denominator: &BigUint, wanted_places: u32) -> String {
    if numerator.is_zero() {
        return "0".to_owned();
    }
    if numerator == denominator {
        return "1".to_owned();
    }
    let power_of_ten = |exponent: u32| BigUint::from(10_u8).pow(exponent);
    let divide_to = |places: u32| (numerator * power_of_ten(places)).div_rem(denominator);
    let padded = |digits: BigUint, places: u32| format!("{:0>width$}", digits.to_string(), width = places as usize);

    let (_, remainder) = divide_to(EXACT_PLACES);
    let places = if remainder.is_zero() { EXACT_PLACES } else { wanted_places };
    let (digits, remainder) = divide_to(places);
    let text = if places <= UNBROKEN_PLACES {
        format!("0.{}", padded(digits, places))
    } else {
        let (head, _) = divide_to(HEAD_PLACES);
        let tail = digits % power_of_ten(TAIL_PLACES);
        format!("0.{}…{}", padded(head, HEAD_PLACES), padded(tail, TAIL_PLACES))
    };
    if !remainder.is_zero() {
        return text + "…";
    }
    // Zeros at the end are dropped, unless the text would then end with the ellipsis and look unfinished.
    let trimmed = text.trim_end_matches('0');
    if trimmed.ends_with('…') { text } else { trimmed.to_owned() }
}
