//! The viewer's own point to decode: how its text is read, and how many symbols are taken from it.

use num_bigint::BigUint;

use super::MOST_DENOMINATOR_BITS;
use crate::coding::arithmetic::exact::{ExactCoder, ExactInterval, point_of};
use crate::coding::numeral::Number;
use crate::coding::source::Fault;
use crate::coding::source::parse::number::{narrow, weight};
use crate::lesson::shared::number::quantity;
use crate::wording::t;

/// The longest code that this view makes.
const MOST_BITS: usize = MOST_DENOMINATOR_BITS + 2;

pub struct OwnPoint {
    pub value: Number,
    /// `None` if it was read as an ordinary number.
    pub bits: Option<Vec<u8>>,
    /// The digits after the point, of a decimal that could have been meant as binary.
    doubtful: Option<Vec<u8>>,
    /// Bare zeros are the number 0 as much as they are a code, so they do not choose a length.
    is_plain_zero: bool,
}

fn bits_of(digits: &str) -> Option<Vec<u8>> {
    digits.chars().map(|digit| Some(digit.to_digit(2)? as u8)).collect()
}

impl OwnPoint {
    /// Bits are binary if they stand bare or are marked so. With a point and no mark they are a decimal.
    pub fn read(text: &str) -> Result<Self, String> {
        let plain: String = text.split_whitespace().flat_map(str::chars).map(narrow).collect();
        let numeral_end = plain.trim_end_matches(['₂', ')']);
        if numeral_end.ends_with('…') || numeral_end.ends_with("...") {
            return Err(t!("arithmetic-error-endless"));
        }
        if plain.contains('…') || plain.contains("...") {
            return Err(t!("arithmetic-error-cut"));
        }
        let marked = ["₂", "_2", "_{2}", "b"].into_iter().find_map(|mark| plain.strip_suffix(mark));
        // Textbooks write (0.011)₂.
        let marked =
            marked.map(|numeral| numeral.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(numeral));
        let marked = marked.or(plain.strip_prefix("0b"));
        let numeral = marked.unwrap_or(&plain);
        let fraction = numeral.strip_prefix("0.").or(numeral.strip_prefix('.'));
        let bits = bits_of(fraction.unwrap_or(numeral)).filter(|bits| !bits.is_empty());
        match bits {
            Some(bits) if marked.is_some() || fraction.is_none() => {
                if bits.len() > MOST_BITS {
                    return Err(t!("arithmetic-error-bits", limit = quantity(MOST_BITS)));
                }
                let is_plain_zero = marked.is_none() && !bits.contains(&1);
                Ok(Self { value: point_of(&bits), bits: Some(bits), doubtful: None, is_plain_zero })
            }
            None if marked.is_some() => Err(t!("arithmetic-error-binary")),
            doubtful => match weight(text) {
                Ok(value) if value.numer() < value.denom() => {
                    Ok(Self { value, bits: None, doubtful, is_plain_zero: false })
                }
                Err(Fault::NumberTooLong(_)) => Err(t!("arithmetic-error-digits")),
                _ => Err(t!("arithmetic-error-point")),
            },
        }
    }

    /// Whether it is a decimal that looks like a code, as 0.1 and 0.01 hardly do.
    pub fn looks_binary(&self, code: &[u8]) -> bool {
        self.doubtful.as_ref().is_some_and(|digits| digits.len() > 3 || digits == code)
    }

    fn lies_in(&self, interval: &ExactInterval) -> bool {
        let (point, below) = (self.value.numer() * &interval.scale, self.value.denom());
        &interval.low * below <= point && point < interval.high() * below
    }

    /// How many symbols to decode, and the lengths of the messages whose code is exactly these bits.
    ///
    /// A code does not say where its message ends. The message on the page does, if the point is one of its own or the
    /// viewer has set the length. Otherwise it is the shortest message with this code, which is also the likeliest.
    pub fn length(&self, coder: &ExactCoder, message: &[usize], is_set: bool, limit: usize) -> (usize, Vec<usize>) {
        let Some(bits) = &self.bits else { return (message.len(), Vec::new()) };
        let symbols: Vec<usize> = coder.decode(&self.value, limit).into_iter().map(|(symbol, _)| symbol).collect();
        let intervals = coder.intervals(&symbols);
        // The symbols that the bits settle, whatever bits might follow them.
        let end: BigUint = self.value.numer() + 1_u8;
        let holds_all = |interval: &&ExactInterval| &end * &interval.scale <= interval.high() * self.value.denom();
        let settled = intervals.iter().take_while(holds_all).count() - 1;
        // A code is less than two bits longer than its message's information, so few need to be tried.
        let fits = |&length: &usize| {
            intervals[length].information() + 2.5 > bits.len() as f64 && intervals[length].flush() == *bits
        };
        let fitting: Vec<usize> = (1..=settled).filter(fits).collect();

        let is_its_own = !message.is_empty() && self.lies_in(&coder.intervals(message)[message.len()]);
        let length = match fitting.first() {
            _ if is_set || is_its_own || self.is_plain_zero => message.len(),
            Some(&shortest) => shortest,
            None if message.is_empty() => settled,
            None => message.len(),
        };
        (length, fitting)
    }
}
