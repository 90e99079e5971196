//! "Show the working": a formula with one step's values in it, whose terms point at the picture.
//!
//! A lesson lists the [`Working`]s of a step, and need not say where their results are written. The page finds each
//! result by its value, among the numbers of the narration and the figures. The tests work every formula out, and check
//! that no computed number is left without one.

use super::number::precise;
use crate::scene::Place;

/// Of a longer sum, only the first terms and the last are written.
const MOST_SUMMANDS: usize = 8;

/// How one number comes about.
#[derive(Debug, Clone, PartialEq)]
pub struct Working {
    /// The number's name and its formula in words or letters, such as "Redundancy = L − H".
    pub rule: String,
    /// The same formula with numbers in it. It may use + − × / ^ ( ) ½ √ log₂ ln, and ⌈ ⌉ or ⌊ ⌋ for rounding.
    pub terms: Vec<FormulaTerm>,
    pub value: f64,
}

/// A piece of a formula, and what it stands for in the picture. A sign or a constant has no place.
#[derive(Debug, Clone, PartialEq)]
pub struct FormulaTerm {
    pub text: String,
    pub place: Option<Place>,
}

impl Working {
    /// A working whose formula is still empty. `value` is the algorithm's own result, never one made for the formula.
    pub fn new(rule: String, value: f64) -> Self {
        Self { rule, terms: Vec::new(), value }
    }

    /// Adds text that has no place in the picture.
    pub fn text(self, text: impl Into<String>) -> Self {
        self.with(text.into(), None)
    }

    /// Adds text that lights its place in the picture.
    pub fn term(self, text: impl Into<String>, place: Place) -> Self {
        self.with(text.into(), Some(place))
    }

    /// Adds a number that lights its place in the picture.
    pub fn number(self, value: f64, place: Place) -> Self {
        self.term(precise(value), place)
    }

    /// Adds the sum of `count` terms, which is 0 if there are none. `summand` is called only for those that are
    /// written.
    pub fn sum(mut self, count: usize, summand: impl Fn(usize) -> (String, Place)) -> Self {
        if count == 0 {
            return self.text("0");
        }
        let written = if count > MOST_SUMMANDS { MOST_SUMMANDS - 3 } else { count - 1 };
        for index in 0..written {
            let (text, place) = summand(index);
            self = self.term(text, place).text(" + ");
        }
        if count > MOST_SUMMANDS {
            self = self.text("… + ");
        }
        let (text, place) = summand(count - 1);
        self.term(text, place)
    }

    fn with(mut self, text: String, place: Option<Place>) -> Self {
        self.terms.push(FormulaTerm { text, place });
        self
    }
}
