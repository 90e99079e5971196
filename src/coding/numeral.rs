//! Numbers written in a base: the integer part by division, the fraction by multiplication, and back.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{ToPrimitive, Zero};

use super::code::{Radix, spell};
use super::limits;
use super::source::parse::number::narrow;

pub type Number = Ratio<BigUint>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RadixNumeral {
    pub radix: Radix,
    /// At least one digit.
    pub whole: Vec<u8>,
    pub fraction: Vec<u8>,
    pub ending: Ending,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Exact,
    /// The fraction's digits from this one on repeat for ever.
    RepeatsFrom(usize),
    /// It goes on past the limit.
    Cut,
}

/// A number's numeral, and the working that led to it.
pub struct Conversion {
    pub numeral: RadixNumeral,
    /// The integer part, and what is left of it after each division.
    pub quotients: Vec<BigUint>,
    /// The fraction, and what is left of it after each multiplication, over the number's denominator.
    pub remainders: Vec<BigUint>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum NumeralError {
    NotADigit(char),
    Malformed,
    TooLong,
}

/// Endless digits of a proper fraction, each with the numerator that is left after it.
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
        let (mut quotients, mut whole) = (vec![quotient.clone()], Vec::new());
        while whole.is_empty() || !quotient.is_zero() {
            let digit;
            (quotient, digit) = quotient.div_rem(&radix.get().into());
            quotients.push(quotient.clone());
            whole.push(digit.to_u8().unwrap_or(0));
        }
        whole.reverse();

        let mut seen = HashMap::from([(remainder.clone(), 0)]);
        let (mut remainders, mut fraction) = (vec![remainder.clone()], Vec::new());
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
        let plain: String = text.split_whitespace().flat_map(str::chars).map(narrow).collect();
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

    /// What the digits at these places from the left are worth, each counted once.
    pub fn value_of_digits(&self, places: std::ops::Range<usize>) -> Number {
        let base = BigUint::from(self.radix.get());
        let digits = self.digits().take(places.end).skip(places.start);
        let integer = digits.fold(BigUint::ZERO, |sum, digit| sum * &base + digit);
        match self.whole.len().checked_sub(places.end) {
            Some(places_after) => Ratio::from_integer(integer * base.pow(places_after as u32)),
            None => Ratio::new(integer, base.pow((places.end - self.whole.len()) as u32)),
        }
    }

    /// What the cycle's second and later rounds add: a geometric series.
    pub fn value_of_repeats(&self) -> Number {
        let Ending::RepeatsFrom(first) = self.ending else { return Number::zero() };
        let round = BigUint::from(self.radix.get()).pow((self.fraction.len() - first) as u32);
        self.value_of_digits(self.whole.len() + first..self.whole.len() + self.fraction.len()) / (round - 1_u8)
    }

    pub fn value(&self) -> Number {
        self.value_of_digits(0..self.whole.len() + self.fraction.len()) + self.value_of_repeats()
    }
}

impl std::fmt::Display for RadixNumeral {
    /// As [`Self::parse`] reads it. A numeral that is cut shows no sign of it.
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (whole, fraction) = (spell(&self.whole), spell(&self.fraction));
        match self.ending {
            Ending::RepeatsFrom(first) => write!(formatter, "{whole}.{}({})", &fraction[..first], &fraction[first..]),
            _ if fraction.is_empty() => formatter.write_str(&whole),
            _ => write!(formatter, "{whole}.{fraction}"),
        }
    }
}
