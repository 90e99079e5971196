//! The quiz's questions: which digit comes next, and what is a digit worth?

use super::notation::briefly;
use super::run::RadixRun;
use super::steps::{FromDecimalStep, RadixStep, ToDecimalStep};
use crate::coding::numeral::Number;
use crate::lesson::question::{Draft, choice_kind};
use crate::lesson::repeats::{MOST_REPEATS, is_early, is_fresh};
use crate::wording::t;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &RadixRun, step: RadixStep) -> Option<Draft> {
    match step {
        RadixStep::FromDecimal(FromDecimalStep::Divide { index }) if is_early(index, MOST_REPEATS) => {
            Some(which_remainder(run, index))
        }
        RadixStep::FromDecimal(FromDecimalStep::Multiply { index }) if is_early(index, MOST_REPEATS) => {
            Some(which_integer_part(run, index))
        }
        RadixStep::ToDecimal(ToDecimalStep::AddTerm { index }) => which_value(run, index),
        _ => None,
    }
}

fn integer(value: usize) -> Number {
    Number::from_integer(value.into())
}

/// Asks for the digit that a division finds, and for the quotient that it leaves.
fn which_remainder(run: &RadixRun, index: usize) -> Draft {
    let quotients = &run.conversion().quotients;
    let dividend = Number::from_integer(quotients[index].clone());
    let quotient = Number::from_integer(quotients[index + 1].clone());
    let remainder = usize::from(run.numeral.whole[run.numeral.whole.len() - 1 - index]);
    // The mistakes are a wrong digit, the two results swapped, and a quotient that is rounded up.
    let choices = [
        (integer(remainder), quotient.clone()),
        (integer((remainder + 1) % run.base()), quotient.clone()),
        (quotient.clone(), integer(remainder)),
        (integer(remainder), quotient + integer(1)),
    ];

    let mut draft = Draft::new(t!("quiz-radix-divide", before = briefly(&dividend), base = run.base()));
    for (digit, left) in choices {
        let total = &left * integer(run.base()) + &digit;
        let is_right = total == dividend;
        let why = t!(
            "quiz-radix-divide-why",
            kind = choice_kind(is_right, false),
            digit = briefly(&digit),
            left = briefly(&left),
            total = briefly(&total),
            before = briefly(&dividend),
            base = run.base(),
        );
        draft.offer(choice_label(&digit, &left), is_right, why);
    }
    draft
}

/// Asks for the digit that a multiplication finds, and for the fraction that it leaves.
fn which_integer_part(run: &RadixRun, index: usize) -> Draft {
    let before = run.fraction_after(index);
    let after = run.fraction_after(index + 1);
    let product = &before * integer(run.base());
    let integer_part = usize::from(run.numeral.fraction[index]);
    // The mistakes are a wrong digit, a division in place of the multiplication, and an integer part that is kept.
    let choices = [
        (integer(integer_part), after.clone()),
        (integer((integer_part + 1) % run.base()), after),
        (integer(0), &before / integer(run.base())),
        (integer(integer_part), product.clone()),
    ];

    let mut draft = Draft::new(t!("quiz-radix-multiply", before = briefly(&before), base = run.base()));
    for (digit, left) in choices {
        let total = &digit + &left;
        let is_right = total == product;
        let why = t!(
            "quiz-radix-multiply-why",
            kind = choice_kind(is_right, false),
            digit = briefly(&digit),
            left = briefly(&left),
            total = briefly(&total),
            before = briefly(&before),
            target = briefly(&product),
            base = run.base(),
        );
        draft.offer(choice_label(&digit, &left), is_right, why);
    }
    draft
}

fn choice_label(digit: &Number, left: &Number) -> String {
    t!("quiz-radix-digit", digit = briefly(digit), left = briefly(left))
}

/// Asks what a digit is worth in its place. There is no question for a 0, or for a cycle's repeats.
fn which_value(run: &RadixRun, index: usize) -> Option<Draft> {
    let digit_at = |index: usize| run.numeral.digits().nth(index).filter(|&digit| digit > 0);
    // The places before the point and those after it share the questions.
    let point = run.numeral.whole.len();
    let is_on_same_side = |other: usize| (other < point) == (index < point);
    if !is_fresh(index, MOST_REPEATS / 2, &|other| digit_at(other).filter(|_| is_on_same_side(other)).map(|_| other)) {
        return None;
    }
    let digit = digit_at(index)?;
    let right_exponent = run.exponent_of(index);
    let mut draft =
        Draft::new(t!("quiz-radix-worth", number = index + 1, digit = digit, numeral = run.short_numeral()));
    for exponent in [right_exponent, right_exponent + 1, -right_exponent, right_exponent - 1] {
        let is_right = exponent == right_exponent;
        let value = integer(digit.into()) * integer(run.base()).pow(exponent as i32);
        let why = t!(
            "quiz-radix-worth-why",
            kind = choice_kind(is_right, false),
            digit = digit,
            place = run.base_to_the(exponent),
            own = run.base_to_the(right_exponent),
            unit = run.base_to_the(0),
        );
        draft.offer(briefly(&value), is_right, why);
    }
    Some(draft)
}
