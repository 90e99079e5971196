//! What is worked out once for a number, and then read by every step.

use super::notation::{digits_of, shortened};
use super::numeral_diagram::NumeralDiagram;
use super::steps::{self, RadixStep};
use crate::coding::code::Radix;
use crate::coding::numeral::{Conversion, Ending, Number, RadixNumeral};
use crate::scene::formula::{subscript, superscript};
use crate::scene::text;

/// The name of the parameter that holds a decimal number.
pub const NUMBER_FIELD: &str = "number";
/// The name of the parameter that holds a numeral in the chosen base.
pub const NUMERAL_FIELD: &str = "numeral";
/// The room for the numeral in a sentence that gives it as the answer, in ems.
const ANSWER_EMS: f64 = 22.0;

pub struct RadixRun {
    /// The exact value of what was typed. A numeral that is cut off at the limit falls a little short of it.
    pub number: Number,
    /// The number in the chosen base.
    pub numeral: RadixNumeral,
    /// The working that found the numeral. It is `None` if the numeral was typed.
    pub conversion: Option<Conversion>,
    /// A step's number is its index in this list.
    pub steps: Vec<RadixStep>,
}

impl RadixRun {
    /// A run that converts a number to this base, and back.
    pub fn of_number(number: Number, radix: Radix) -> Self {
        let conversion = Conversion::new(&number, radix);
        let numeral = conversion.numeral.clone();
        let steps = [steps::from_decimal(&numeral), steps::to_decimal(&numeral)].concat();
        Self { number, numeral, conversion: Some(conversion), steps }
    }

    /// A run that only converts a numeral to decimal.
    pub fn of_numeral(numeral: RadixNumeral) -> Self {
        Self { number: numeral.value(), steps: steps::to_decimal(&numeral), numeral, conversion: None }
    }

    pub fn base(&self) -> usize {
        self.numeral.radix.get()
    }

    /// The working, for a step that converts from decimal.
    pub fn conversion(&self) -> &Conversion {
        self.conversion.as_ref().expect("only a run with a conversion has steps from decimal")
    }

    /// What is left of the fraction after this many multiplications.
    pub fn fraction_after(&self, multiplications: usize) -> Number {
        Number::new(self.conversion().remainders[multiplications].clone(), self.number.denom().clone())
    }

    /// The result of the multiplication with this index.
    pub fn product(&self, index: usize) -> Number {
        self.fraction_after(index) * Number::from_integer(self.base().into())
    }

    /// The power of the base that a digit's place is worth. The digits are counted from the left.
    pub fn exponent_of(&self, index: usize) -> isize {
        self.numeral.whole.len() as isize - 1 - index as isize
    }

    /// Writes the base with an exponent, as in 2³.
    pub fn base_to_the(&self, exponent: isize) -> String {
        format!("{}{}", self.base(), superscript(exponent))
    }

    /// Shortens some digits for a sentence or a formula, and adds the base as a subscript.
    pub fn with_subscript(&self, digits: &str) -> String {
        shortened(digits) + &subscript(self.base())
    }

    /// The numeral with its base, short enough for any sentence.
    pub fn short_numeral(&self) -> String {
        self.with_subscript(&digits_of(&self.numeral))
    }

    /// The numeral with its base, for a sentence that gives it as the answer and so has more room for it.
    pub fn answer_numeral(&self) -> String {
        text::fitted(&digits_of(&self.numeral), 1.0, ANSWER_EMS) + &subscript(self.base())
    }

    /// The numeral with its base, however long it is.
    pub fn full_numeral(&self) -> String {
        digits_of(&self.numeral) + &subscript(self.base())
    }

    /// A picture of the numeral with all its digits. The one with the index `lit`, from the left, is lit.
    pub fn diagram(&self, lit: Option<usize>) -> NumeralDiagram {
        let integer_digits = self.numeral.whole.len();
        let cycle_start = match self.numeral.ending {
            Ending::RepeatsFrom(first) => Some(integer_digits + first),
            Ending::Exact | Ending::Cut => None,
        };
        NumeralDiagram {
            base: self.base(),
            digits: self.numeral.digits().map(Some).collect(),
            integer_digits,
            lit,
            focus: lit.unwrap_or(integer_digits),
            cycle_start,
            is_cut_off: self.numeral.ending == Ending::Cut,
        }
    }
}
