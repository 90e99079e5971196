//! The steps of the two directions, and their order.

use crate::coding::numeral::{Ending, RadixNumeral};

/// What one step shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RadixStep {
    FromDecimal(FromDecimalStep),
    ToDecimal(ToDecimalStep),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FromDecimalStep {
    Start,
    /// A division finds a digit before the point. The first division, with index 0, finds the last of those digits.
    Divide {
        index: usize,
    },
    /// A multiplication finds the digit with this index after the point.
    Multiply {
        index: usize,
    },
    Finish,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ToDecimalStep {
    Start,
    /// A term is added to the sum. There is one for each digit, from the left, and then one for a cycle's repeats.
    AddTerm {
        index: usize,
    },
    Finish,
}

impl RadixStep {
    /// Whether it gives the result of its direction.
    pub fn is_finish(self) -> bool {
        matches!(self, Self::FromDecimal(FromDecimalStep::Finish) | Self::ToDecimal(ToDecimalStep::Finish))
    }
}

/// The steps that find this numeral's digits.
pub fn from_decimal(numeral: &RadixNumeral) -> Vec<RadixStep> {
    let mut steps = vec![FromDecimalStep::Start];
    steps.extend((0..numeral.whole.len()).map(|index| FromDecimalStep::Divide { index }));
    steps.extend((0..numeral.fraction.len()).map(|index| FromDecimalStep::Multiply { index }));
    steps.push(FromDecimalStep::Finish);
    steps.into_iter().map(RadixStep::FromDecimal).collect()
}

/// The steps that add up this numeral's value.
pub fn to_decimal(numeral: &RadixNumeral) -> Vec<RadixStep> {
    let mut steps = vec![ToDecimalStep::Start];
    steps.extend((0..term_count(numeral)).map(|index| ToDecimalStep::AddTerm { index }));
    steps.push(ToDecimalStep::Finish);
    steps.into_iter().map(RadixStep::ToDecimal).collect()
}

/// How many terms add up to the numeral's value: one for each digit, and one more if some digits repeat.
pub fn term_count(numeral: &RadixNumeral) -> usize {
    let digit_count = numeral.whole.len() + numeral.fraction.len();
    match numeral.ending {
        Ending::RepeatsFrom(_) => digit_count + 1,
        Ending::Exact | Ending::Cut => digit_count,
    }
}
