//! One weight: a decimal, a fraction or a percentage, read exactly.

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::Zero;

use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, ratio_to_f64};

pub type Weight = Ratio<BigUint>;

const FRACTION_SIGNS: [(&str, &str); 18] = [
    ("½", "1/2"),
    ("⅓", "1/3"),
    ("⅔", "2/3"),
    ("¼", "1/4"),
    ("¾", "3/4"),
    ("⅕", "1/5"),
    ("⅖", "2/5"),
    ("⅗", "3/5"),
    ("⅘", "4/5"),
    ("⅙", "1/6"),
    ("⅚", "5/6"),
    ("⅐", "1/7"),
    ("⅛", "1/8"),
    ("⅜", "3/8"),
    ("⅝", "5/8"),
    ("⅞", "7/8"),
    ("⅑", "1/9"),
    ("⅒", "1/10"),
];

/// What a comma or a point does in a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Decimal,
    Thousands,
    /// Either, as in 1,200.
    Doubtful,
}

/// A number taken apart. Its value may still be past the limits.
struct Spelling {
    is_negative: bool,
    is_percentage: bool,
    above: Decimal,
    below: Option<Decimal>,
}

struct Decimal {
    digits: String,
    places: usize,
    /// None if it is too long to read.
    exponent: Option<i32>,
    /// The comma's and the point's.
    roles: [Option<Role>; 2],
}

/// A comma in `text` is part of the number: the caller has dealt with those that separate.
pub fn weight(text: &str) -> Result<Weight, Fault> {
    let fault = |fault: fn(String) -> Fault| fault(excerpt(text));
    let spelling = Spelling::of(text).ok_or_else(|| fault(Fault::NotANumber))?;
    let (mut numerator, mut denominator) = spelling.above.value().map_err(fault)?;
    if let Some(below) = &spelling.below {
        let (top, bottom) = below.value().map_err(fault)?;
        (numerator, denominator) = (numerator * bottom, denominator * top);
    }
    if denominator.is_zero() {
        return Err(fault(Fault::ZeroDenominator));
    }
    if spelling.is_negative && !numerator.is_zero() {
        return Err(fault(Fault::Negative));
    }
    let value = Ratio::new(numerator, denominator * if spelling.is_percentage { 100_u8 } else { 1 });
    // A quotient of two extreme numbers could leave the range that each of them keeps to.
    let widest_bits = (u64::from(limits::WEIGHT_EXPONENT) + limits::WEIGHT_DIGITS as u64) * 10 / 3;
    if value.numer().bits().abs_diff(value.denom().bits()) > widest_bits {
        return Err(fault(Fault::NumberTooLong));
    }
    Ok(value)
}

/// A number above zero, in any form of a weight.
pub fn positive(text: &str) -> Option<f64> {
    weight(text).ok().map(|weight| value(&weight)).filter(|&value| value > 0.0)
}

pub fn value(weight: &Weight) -> f64 {
    ratio_to_f64(weight.numer(), weight.denom())
}

/// A spreadsheet sums the values before it rounds them for show.
pub fn is_near(total: f64, sum: f64) -> bool {
    (total - sum).abs() <= 0.02 * sum
}

/// Whether the texts count up from 0 or from 1, as the numbers of a table's rows do.
pub fn are_row_numbers<'text>(texts: impl Iterator<Item = &'text str>) -> bool {
    let numbers: Vec<Option<usize>> = texts.map(|text| text.parse().ok()).collect();
    [0, 1].into_iter().any(|first| numbers.iter().zip(first..).all(|(&number, expected)| number == Some(expected)))
}

/// Whether the numbers sum to about 1 or 100, as probabilities do and the values that were counted seldom do.
pub fn are_shares<'text>(texts: impl Iterator<Item = &'text str>) -> bool {
    let sum: f64 = texts.filter_map(positive).sum();
    [1.0, 100.0].into_iter().any(|whole| (sum - whole).abs() <= 0.02 * whole)
}

/// As [`are_shares`], but whole numbers may sum to 100 by chance, so some must be fractions or percentages.
pub fn are_probabilities<'text>(mut texts: impl Iterator<Item = &'text str> + Clone) -> bool {
    are_shares(texts.clone()) && !texts.all(is_whole)
}

/// Whether `text` is meant as a number, be it a usable one or not.
pub fn is_numeric(text: &str) -> bool {
    Spelling::of(text).is_some()
}

/// The roles of the comma and of the point, in a number that is not a fraction.
pub fn roles(text: &str) -> [Option<Role>; 2] {
    Spelling::of(text).filter(|spelling| spelling.below.is_none()).map_or([None; 2], |spelling| spelling.above.roles)
}

pub fn is_whole(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|character| narrow(character).is_ascii_digit())
}

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|character| narrow(character).is_ascii_digit())
}

/// Whether `text` is a whole number with one kind of mark between its thousands.
pub fn is_grouped(text: &str) -> bool {
    let Some(mark) = text.chars().find(|character| !character.is_ascii_digit()) else { return false };
    let mut groups = text.split(mark);
    (",.'’_ ".contains(mark) || is_fixed_space(mark))
        && groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && group.bytes().all(|digit| digit.is_ascii_digit()))
}

/// The no-break and thin spaces that typesetters put between thousands.
pub fn is_fixed_space(character: char) -> bool {
    matches!(character, '\u{a0}' | '\u{2009}' | '\u{202f}')
}

/// Full-width characters and the typographic minus, as ASCII.
pub fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from_u32(u32::from(character) - 0xfee0).unwrap_or(character),
        '−' => '-',
        '。' => '.',
        other => other,
    }
}

impl Spelling {
    fn of(text: &str) -> Option<Self> {
        if !text.contains(char::is_numeric) {
            return None;
        }
        // Marks of width and direction come along, unseen, from web pages and calculators.
        let is_seen = |next: &char| !matches!(next, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}');
        let plain: String = text.chars().filter(is_seen).map(narrow).collect();
        let body = plain.trim();
        let body = body.strip_prefix('$').and_then(|maths| maths.strip_suffix('$')).unwrap_or(body);
        let body = FRACTION_SIGNS.iter().find(|(sign, _)| *sign == body).map_or(body, |(_, fraction)| fraction);
        let percent = body.strip_suffix(r"\%").or(body.strip_suffix('%'));
        let body = percent.unwrap_or(body);
        let unsigned = body.strip_prefix(['-', '+']).unwrap_or(body);
        let in_latex = |command| unsigned.strip_prefix(command)?.strip_suffix('}')?.split_once("}{");
        let fraction =
            [r"\frac{", r"\dfrac{", r"\tfrac{"].into_iter().find_map(in_latex).or(unsigned.split_once(['/', '⁄']));
        let (above, below) = match fraction {
            Some((above, below)) => (Decimal::of(above, false)?, Some(Decimal::of(below, false)?)),
            None => (Decimal::of(unsigned, percent.is_some())?, None),
        };
        Some(Self { is_negative: body.starts_with('-'), is_percentage: percent.is_some(), above, below })
    }
}

impl Decimal {
    fn of(text: &str, is_percentage: bool) -> Option<Self> {
        let text = text.trim();
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let mark = mantissa.rfind([',', '.']).filter(|&at| !mantissa[..at].contains(&mantissa[at..=at]));
        let (whole, fraction) = mark.map_or((mantissa, ""), |at| (&mantissa[..at], &mantissa[at + 1..]));
        let has_groups = is_grouped(whole);
        let digits: String =
            whole.chars().filter(|digit| !has_groups || digit.is_ascii_digit()).chain(fraction.chars()).collect();
        if !is_whole(&digits) || !is_whole(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) {
            return None;
        }
        // No one separates thousands in a percentage, or before an exponent.
        let is_doubtful = is_grouped(text) && !is_percentage;
        let role = |sign: char| match mark {
            _ if whole.contains(sign) => Some(Role::Thousands),
            Some(at) if mantissa[at..].starts_with(sign) => {
                Some(if is_doubtful { Role::Doubtful } else { Role::Decimal })
            }
            _ => None,
        };
        Some(Self { digits, places: fraction.len(), exponent: exponent.parse().ok(), roles: [role(','), role('.')] })
    }

    /// A numerator and a denominator. A doubtful point is taken for a decimal one.
    fn value(&self) -> Result<(BigUint, BigUint), fn(String) -> Fault> {
        if self.roles[0] == Some(Role::Doubtful) {
            return Err(Fault::AmbiguousComma);
        }
        let is_short = |exponent: &i32| {
            exponent.unsigned_abs() <= limits::WEIGHT_EXPONENT && self.digits.len() <= limits::WEIGHT_DIGITS
        };
        let Some(exponent) = self.exponent.filter(is_short) else { return Err(Fault::NumberTooLong) };
        let Ok(digits) = self.digits.parse::<BigUint>() else { return Err(Fault::NotANumber) };
        let shift = exponent - self.places as i32;
        Ok((digits * power_of_ten(shift.max(0) as u32), power_of_ten(shift.min(0).unsigned_abs())))
    }
}

fn power_of_ten(exponent: u32) -> BigUint {
    BigUint::from(10_u8).pow(exponent)
}

/// The number exactly, as a decimal or a fraction, unless both are too long to read.
pub fn spell(value: &Weight) -> String {
    const LONGEST: u32 = 42;
    if value.numer().bits() < 160
        && let Some(places) = (0..=LONGEST).find(|&places| (power_of_ten(places) % value.denom()).is_zero())
    {
        let digits = (value.numer() * power_of_ten(places) / value.denom()).to_string();
        let places = places as usize;
        let padded = format!("{digits:0>width$}", width = places + 1);
        let (whole, fraction) = padded.split_at(padded.len() - places);
        return if places == 0 { digits } else { format!("{whole}.{fraction}") };
    }
    if value.numer().bits().max(value.denom().bits()) < 40 {
        return value.to_string();
    }
    match ratio_to_f64(value.numer(), value.denom()) {
        ordinary if (1e-4..1e12).contains(&ordinary) => format!("≈ {ordinary}"),
        extreme => format!("≈ {extreme:e}"),
    }
}
