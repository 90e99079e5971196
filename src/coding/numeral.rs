//! Converting a number to its digits in any base, and back, in exact arithmetic.
//!
//! The integer part is divided by the base again and again, and the remainders are its digits from the right. The
//! fraction is multiplied by the base again and again, and the integer parts are its digits from the left. For example,
//! 0.3 doubles to 0.6, 1.2, 0.4, 0.8 and 1.6. Then 0.6 is left a second time, so the digits repeat: 0.3 is 0.0(1001) in
//! binary. A rational number can leave only finitely many remainders, so its digits always end or repeat.
//!
//! The invariant is that what is left after each step is exactly the value of the digits that are still to be found.
//! See Knuth, *The Art of Computer Programming*, volume 2, section 4.4.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{ToPrimitive, Zero};

use super::code::{Radix, spell};
use super::limits;
use super::source::parse::number::half_width;

/// An exact rational number that is not negative.
pub type Number = Ratio<BigUint>;

/// A number as it is written in some base.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RadixNumeral {
    pub radix: Radix,
    /// The digits before the point. There is at least one.
    pub whole: Vec<u8>,
    /// The digits after the point, with one copy of any repeating cycle.
    pub fraction: Vec<u8>,
    pub ending: Ending,
}

/// How the digits after the point end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Exact,
    /// The fraction's digits from this index on repeat for ever.
    RepeatsFrom(usize),
    /// The digits had neither ended nor repeated when the limit on their number was reached.
    Cut,
}

/// A number's numeral, and the working that led to it.
pub struct Conversion {
    pub numeral: RadixNumeral,
    /// The integer part, and what is left of it after each division.
    pub quotients: Vec<BigUint>,
    /// The fraction, and what is left of it after each multiplication. These are numerators over the number's
    /// denominator.
    pub remainders: Vec<BigUint>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum NumeralError {
    NotADigit(char),
    Malformed,
    TooLong,
}

/// The digits of a fraction below 1, without end. Each comes with the numerator that is left after it.
pub fn fraction_digits(numerator: BigUint, denominator: &BigUint, radix: Radix) -> impl Iterator<Item = (u8, BigUint)> {
    let mut left = numerator;
    std::iter::repeat_with(move || {
        let digit;
        (digit, left) = (&left * radix.get()).div_rem(denominator);
        (digit.to_u8().unwrap_or(0), left.clone())
    })
}

impl Conversion {
    pub fn new(number: &Number, radix: Radix) -> Self {
        let (mut quotient, remainder) = number.numer().div_rem(number.denom());

        let mut quotients = vec![quotient.clone()];
        let mut whole = Vec::new();
        while whole.is_empty() || !quotient.is_zero() {
            let digit;
            (quotient, digit) = quotient.div_rem(&radix.get().into());
            quotients.push(quotient.clone());
            whole.push(digit.to_u8().unwrap_or(0));
        }
        whole.reverse();

        // A remainder that comes a second time starts the same digits again, so note where each one came.
        let mut seen = HashMap::from([(remainder.clone(), 0)]);
        let mut remainders = vec![remainder.clone()];
        let mut fraction = Vec::new();
        let mut ending = if remainder.is_zero() { Ending::Exact } else { Ending::Cut };
        let mut digits = fraction_digits(remainder, number.denom(), radix).take(limits::FRACTION_DIGITS);
        while ending == Ending::Cut
            && let Some((digit, left)) = digits.next()
        {
            fraction.push(digit);
            ending = match seen.insert(left.clone(), fraction.len()) {
                Some(first) => Ending::RepeatsFrom(first),
                None if left.is_zero() => Ending::Exact,
                None => Ending::Cut,
            };
            remainders.push(left);
        }
        Self { numeral: RadixNumeral { radix, whole, fraction, ending }, quotients, remainders }
    }
}

impl RadixNumeral {
    /// Reads `101`, `.11` or `0.0(1001)`, in which the digits in brackets repeat.
    pub fn parse(text: &str, radix: Radix) -> Result<Self, NumeralError> {
        let plain: String = text.split_whitespace().flat_map(str::chars).map(half_width).collect();
        let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
        let (once, cycle) = match fraction.split_once('(') {
            Some((once, rest)) => {
                (once, rest.strip_suffix(')').filter(|cycle| !cycle.is_empty()).ok_or(NumeralError::Malformed)?)
            }
            None => (fraction, ""),
        };
        let digit = |character: char| match character {
            '.' | '(' | ')' => Err(NumeralError::Malformed),
            _ => radix.digit(character).ok_or(NumeralError::NotADigit(character)),
        };
        let mut whole: Vec<u8> = whole.chars().map(digit).collect::<Result<_, _>>()?;
        let fraction: Vec<u8> = once.chars().chain(cycle.chars()).map(digit).collect::<Result<_, _>>()?;
        if whole.len() > limits::WHOLE_DIGITS || fraction.len() > limits::FRACTION_DIGITS {
            return Err(NumeralError::TooLong);
        }
        match (whole.is_empty(), fraction.is_empty()) {
            (true, true) => return Err(NumeralError::Malformed),
            (true, false) => whole.push(0),
            _ => {}
        }
        let ending = if cycle.is_empty() { Ending::Exact } else { Ending::RepeatsFrom(once.len()) };
        Ok(Self { radix, whole, fraction, ending })
    }

    pub fn digits(&self) -> impl Iterator<Item = u8> {
        self.whole.iter().chain(&self.fraction).copied()
    }

    /// The value of the digits at `places`, which count from the leftmost digit. A repeating digit is counted once.
    pub fn value_of_digits(&self, places: std::ops::Range<usize>) -> Number {
        let base = BigUint::from(self.radix.get());
        let digits = self.digits().take(places.end).skip(places.start);
        let integer = digits.fold(BigUint::ZERO, |sum, digit| sum * &base + digit);
        match self.whole.len().checked_sub(places.end) {
            Some(places_after) => Ratio::from_integer(integer * base.pow(places_after as u32)),
            None => Ratio::new(integer, base.pow((places.end - self.whole.len()) as u32)),
        }
    }

    /// The value of the second and later copies of the repeating cycle, which is the sum of a geometric series.
    pub fn value_of_repeats(&self) -> Number {
        let Ending::RepeatsFrom(first) = self.ending else { return Number::zero() };
        let cycle_scale = BigUint::from(self.radix.get()).pow((self.fraction.len() - first) as u32);
        self.value_of_digits(self.whole.len() + first..self.whole.len() + self.fraction.len()) / (cycle_scale - 1_u8)
    }

    pub fn value(&self) -> Number {
        self.value_of_digits(0..self.whole.len() + self.fraction.len()) + self.value_of_repeats()
    }
}

impl std::fmt::Display for RadixNumeral {
    /// Writes the numeral as [`Self::parse`] reads it. Nothing shows that a numeral was cut at the limit.
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (whole, fraction) = (spell(&self.whole), spell(&self.fraction));
        match self.ending {
            Ending::RepeatsFrom(first) => write!(formatter, "{whole}.{}({})", &fraction[..first], &fraction[first..]),
            _ if fraction.is_empty() => formatter.write_str(&whole),
            _ => write!(formatter, "{whole}.{fraction}"),
        }
    }
}
