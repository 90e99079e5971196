//! Reads one weight exactly: a decimal, a fraction or a percentage, such as `0.25`, `1/4`, `¼`, `25%` or `2.5e-1`.
//!
//! It also has the small tests on numbers that the other stages use to recognise a layout.

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::Zero;

use crate::coding::limits;
use crate::coding::source::error::{Fault, excerpt};
use crate::coding::source::probability::ratio_to_f64;

/// A weight as an exact fraction.
pub type ExactWeight = Ratio<BigUint>;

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
pub enum MarkRole {
    Decimal,
    Thousands,
    /// It could be either, as in `1,200`.
    Doubtful,
}

/// The roles of the comma and the point in one number. Each is `None` if the number lacks that mark.
#[derive(Clone, Copy, Default)]
pub struct MarkRoles {
    pub comma: Option<MarkRole>,
    pub point: Option<MarkRole>,
}

/// A number taken apart. Its value may still be past the limits.
struct NumberParts {
    is_negative: bool,
    is_percentage: bool,
    numerator: DecimalParts,
    /// `None` unless the number is written as a fraction.
    denominator: Option<DecimalParts>,
}

/// An unsigned number such as `1,234.5e-3`, taken apart.
struct DecimalParts {
    /// All the digits before the exponent, without any marks.
    digits: String,
    /// How many of the digits come after the decimal mark.
    places: usize,
    /// `None` if the exponent does not fit an `i32`.
    exponent: Option<i32>,
    roles: MarkRoles,
}

/// Reads one weight. A comma in `text` is part of the number, as the caller has dealt with those that separate
/// weights.
pub fn weight(text: &str) -> Result<ExactWeight, Fault> {
    let fault = |fault: fn(String) -> Fault| fault(excerpt(text));
    let parts = NumberParts::of(text).ok_or_else(|| fault(Fault::NotANumber))?;
    let (mut numerator, mut denominator) = parts.numerator.value().map_err(fault)?;
    if let Some(divisor) = &parts.denominator {
        let (top, bottom) = divisor.value().map_err(fault)?;
        numerator *= bottom;
        denominator *= top;
    }
    if denominator.is_zero() {
        return Err(fault(Fault::ZeroDenominator));
    }
    if parts.is_negative && !numerator.is_zero() {
        return Err(fault(Fault::Negative));
    }
    if parts.is_percentage {
        denominator *= 100_u8;
    }
    let value = Ratio::new(numerator, denominator);
    // Both parts of `1e-100/1e100` are within the limits, but their quotient is not. A digit is about 10/3 bits.
    let widest_bits = (u64::from(limits::WEIGHT_EXPONENT) + limits::WEIGHT_DIGITS as u64) * 10 / 3;
    if value.numer().bits().abs_diff(value.denom().bits()) > widest_bits {
        return Err(fault(Fault::NumberTooLong));
    }
    Ok(value)
}

/// Reads a number in any form of a weight. Returns `None` unless it is valid and above zero.
pub fn positive(text: &str) -> Option<f64> {
    weight(text).ok().map(|weight| value(&weight)).filter(|&value| value > 0.0)
}

/// The weight as the nearest `f64`.
pub fn value(weight: &ExactWeight) -> f64 {
    ratio_to_f64(weight.numer(), weight.denom())
}

/// Whether a stated total is within 2% of a sum. They may differ because a spreadsheet adds values before it rounds
/// them.
pub fn is_near(total: f64, sum: f64) -> bool {
    (total - sum).abs() <= 0.02 * sum
}

/// Whether the texts count up from 0 or from 1, as the numbers of a table's rows do.
pub fn are_row_numbers<'text>(texts: impl Iterator<Item = &'text str>) -> bool {
    let numbers: Vec<Option<usize>> = texts.map(|text| text.parse().ok()).collect();
    [0, 1].into_iter().any(|first| numbers.iter().zip(first..).all(|(&number, expected)| number == Some(expected)))
}

/// Whether the numbers sum to about 1 or 100. Probabilities and percentages do, and other columns seldom do.
pub fn sum_to_one_or_hundred<'text>(texts: impl Iterator<Item = &'text str>) -> bool {
    let sum: f64 = texts.filter_map(positive).sum();
    [1.0, 100.0].into_iter().any(|whole| (sum - whole).abs() <= 0.02 * whole)
}

/// Whether the numbers sum to about 1 or 100 and are not all whole. Whole numbers may sum to 100 by chance.
pub fn are_probabilities<'text>(mut texts: impl Iterator<Item = &'text str> + Clone) -> bool {
    sum_to_one_or_hundred(texts.clone()) && !texts.all(is_whole)
}

/// Whether `text` is written as a number. It may still be invalid as a weight, as `-1` and `1/0` are.
pub fn is_numeric(text: &str) -> bool {
    NumberParts::of(text).is_some()
}

/// The roles of the comma and the point in `text`. Both are `None` if it is a fraction, or is not a number.
pub fn roles(text: &str) -> MarkRoles {
    match NumberParts::of(text) {
        Some(NumberParts { numerator, denominator: None, .. }) => numerator.roles,
        _ => MarkRoles::default(),
    }
}

/// Whether `text` is nothing but digits, which may be full-width.
pub fn is_whole(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|character| half_width(character).is_ascii_digit())
}

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|character| half_width(character).is_ascii_digit())
}

/// Whether `text` is a whole number with one kind of mark between its thousands, such as `1,234,500` or `12 400`.
pub fn has_thousands_marks(text: &str) -> bool {
    let Some(mark) = text.chars().find(|character| !character.is_ascii_digit()) else { return false };
    let mut groups = text.split(mark);
    (",.'’_ ".contains(mark) || is_typographic_space(mark))
        && groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && group.bytes().all(|digit| digit.is_ascii_digit()))
}

/// Whether the character is one of the no-break or thin spaces that typesetters put between thousands.
pub fn is_typographic_space(character: char) -> bool {
    matches!(character, '\u{a0}' | '\u{2009}' | '\u{202f}')
}

/// Converts a full-width character, such as `５`, to its ASCII form. The minus sign `−` and the full stop `。` are
/// converted too.
pub fn half_width(character: char) -> char {
    match character {
        '！'..='～' => char::from_u32(u32::from(character) - 0xfee0).unwrap_or(character),
        '−' => '-',
        '。' => '.',
        other => other,
    }
}

impl NumberParts {
    fn of(text: &str) -> Option<Self> {
        if !text.contains(char::is_numeric) {
            return None;
        }
        // Text that is copied from a web page or a calculator may have invisible zero-width spaces and direction
        // marks.
        let is_visible = |next: &char| !matches!(next, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}');
        let plain: String = text.chars().filter(is_visible).map(half_width).collect();
        let body = plain.trim();
        let body = body.strip_prefix('$').and_then(|maths| maths.strip_suffix('$')).unwrap_or(body);
        let body = FRACTION_SIGNS.iter().find(|(sign, _)| *sign == body).map_or(body, |(_, fraction)| fraction);
        let percent = body.strip_suffix(r"\%").or(body.strip_suffix('%'));
        let body = percent.unwrap_or(body);
        let unsigned = body.strip_prefix(['-', '+']).unwrap_or(body);
        let in_latex = |command| unsigned.strip_prefix(command)?.strip_suffix('}')?.split_once("}{");
        let fraction =
            [r"\frac{", r"\dfrac{", r"\tfrac{"].into_iter().find_map(in_latex).or(unsigned.split_once(['/', '⁄']));
        let (numerator, denominator) = match fraction {
            Some((above, below)) => (DecimalParts::of(above, false)?, Some(DecimalParts::of(below, false)?)),
            None => (DecimalParts::of(unsigned, percent.is_some())?, None),
        };
        Some(Self { is_negative: body.starts_with('-'), is_percentage: percent.is_some(), numerator, denominator })
    }
}

impl DecimalParts {
    fn of(text: &str, is_percentage: bool) -> Option<Self> {
        let text = text.trim();
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        // The decimal mark is the last comma or point, unless the same sign also comes earlier, as in `1,234,500`.
        let mark = mantissa.rfind([',', '.']).filter(|&at| !mantissa[..at].contains(&mantissa[at..=at]));
        let (whole, fraction) = mark.map_or((mantissa, ""), |at| (&mantissa[..at], &mantissa[at + 1..]));
        let has_groups = has_thousands_marks(whole);
        let digits: String =
            whole.chars().filter(|digit| !has_groups || digit.is_ascii_digit()).chain(fraction.chars()).collect();
        if !is_whole(&digits) || !is_whole(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) {
            return None;
        }
        // No one separates thousands in a percentage, or before an exponent.
        let is_doubtful = has_thousands_marks(text) && !is_percentage;
        let role = |sign: char| match mark {
            _ if whole.contains(sign) => Some(MarkRole::Thousands),
            Some(at) if mantissa[at..].starts_with(sign) => {
                Some(if is_doubtful { MarkRole::Doubtful } else { MarkRole::Decimal })
            }
            _ => None,
        };
        Some(Self {
            digits,
            places: fraction.len(),
            exponent: exponent.parse().ok(),
            roles: MarkRoles { comma: role(','), point: role('.') },
        })
    }

    /// The value as a numerator and a denominator. A doubtful point is taken for a decimal point, but a doubtful
    /// comma is refused. The error is a variant of [`Fault`], for the caller to fill in with the text.
    fn value(&self) -> Result<(BigUint, BigUint), fn(String) -> Fault> {
        if self.roles.comma == Some(MarkRole::Doubtful) {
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

/// Writes the number exactly, as a decimal or else as a fraction. If both would be too long to read, it is rounded.
pub fn spell(value: &ExactWeight) -> String {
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
