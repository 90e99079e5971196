//! How a step's numbers come about: quotients and remainders, products, and the sums of digits times their places.

use std::ops::Range;

use super::notation::{briefly, exactly};
use super::run::RadixRun;
use super::steps::{FromDecimalStep, RadixStep, ToDecimalStep, term_count};
use crate::coding::numeral::{Ending, Number};
use crate::coding::source::ratio_to_f64;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &RadixRun, step: RadixStep) -> Vec<Working> {
    let mut workings = match step {
        RadixStep::FromDecimal(FromDecimalStep::Divide { index }) => of_division(run, index),
        RadixStep::FromDecimal(FromDecimalStep::Multiply { index }) => {
            vec![product(run, index), fraction_left(run, index + 1), fraction_left(run, index)]
        }
        RadixStep::ToDecimal(ToDecimalStep::AddTerm { index }) => of_term(run, index),
        _ => Vec::new(),
    };
    let is_last = step == RadixStep::ToDecimal(ToDecimalStep::Finish);
    // The value of a typed numeral is among the figures at every step.
    if is_last || run.conversion.is_none() {
        workings.push(whole_sum(run));
    }
    // A value whose decimal does not end is given as its integer part plus a fraction.
    if is_last && exactly(&run.number).contains('/') && run.number.numer() > run.number.denom() {
        workings.push(fraction_part(run));
    }
    workings
}

fn working(rule: String, value: &Number) -> Working {
    Working::new(rule, ratio_to_f64(value.numer(), value.denom()))
}

/// The box of the digit with this index, from the left.
fn digit_box(index: usize) -> Place {
    Place::mark("numeral", format!("place{index}"))
}

fn of_division(run: &RadixRun, index: usize) -> Vec<Working> {
    let [dividend, quotient] =
        [index, index + 1].map(|done| Number::from_integer(run.conversion().quotients[done].clone()));
    let remainder = run.numeral.whole[run.numeral.whole.len() - 1 - index];
    let cell = |column: usize| Place::cell("divisions", index, column);
    vec![
        working(t!("radix-working-quotient"), &quotient)
            .text("⌊")
            .term(format!("{} / {}", briefly(&dividend), run.base()), cell(0))
            .text("⌋"),
        Working::new(t!("radix-working-remainder"), f64::from(remainder))
            .term(briefly(&dividend), cell(0))
            .text(" − ")
            .term(briefly(&quotient), cell(1))
            .text(format!(" × {}", run.base())),
    ]
}

fn product(run: &RadixRun, index: usize) -> Working {
    let formula = format!("{} × {}", briefly(&run.fraction_after(index)), run.base());
    working(t!("radix-working-product"), &run.product(index)).term(formula, Place::cell("multiplications", index, 0))
}

/// What is left of the fraction after this many multiplications.
fn fraction_left(run: &RadixRun, multiplications: usize) -> Working {
    let Some(index) = multiplications.checked_sub(1) else { return fraction_part(run) };
    let cell = |column: usize| Place::cell("multiplications", index, column);
    working(t!("radix-working-left"), &run.fraction_after(multiplications))
        .term(briefly(&run.product(index)), cell(1))
        .text(" − ")
        .term(run.numeral.fraction[index].to_string(), cell(2))
}

fn fraction_part(run: &RadixRun) -> Working {
    working(t!("radix-working-fraction"), &run.number.fract())
        .term(briefly(&run.number), Place::Panel("numeral"))
        .text(format!(" − {}", briefly(&run.number.trunc())))
}

/// The workings of the term with this index, and of the sum that it leads to.
fn of_term(run: &RadixRun, index: usize) -> Vec<Working> {
    let numeral = &run.numeral;
    let digit_count = numeral.whole.len() + numeral.fraction.len();
    if let Ending::RepeatsFrom(first) = numeral.ending
        && index == digit_count
    {
        let (formula, place) = summand(run, index);
        let repeats = working(t!("radix-working-repeats"), &numeral.value_of_repeats()).term(formula, place);
        return vec![repeats, sum_of_digits(run, t!("radix-working-cycle"), numeral.whole.len() + first..index)];
    }
    let mut workings = vec![sum_of_digits(run, t!("radix-working-worth"), index..index + 1)];
    if index > 0 {
        workings.push(
            working(t!("radix-working-sum"), &numeral.value_of_digits(0..index + 1))
                .term(briefly(&numeral.value_of_digits(0..index)), Place::cell("places", index - 1, 2))
                .text(" + ")
                .term(briefly(&numeral.value_of_digits(index..index + 1)), Place::cell("places", index, 1)),
        );
    }
    workings
}

fn sum_of_digits(run: &RadixRun, rule: String, digits: Range<usize>) -> Working {
    let value = run.numeral.value_of_digits(digits.clone());
    working(rule, &value).sum(digits.len(), |offset| summand(run, digits.start + offset))
}

fn whole_sum(run: &RadixRun) -> Working {
    let numeral = &run.numeral;
    let has_cycle = matches!(numeral.ending, Ending::RepeatsFrom(_));
    let rule = t!(if has_cycle { "radix-working-value-with-cycle" } else { "radix-working-value" });
    working(rule, &numeral.value()).sum(term_count(numeral), |index| summand(run, index))
}

/// One term of the numeral's value: a digit times its place, or after the last digit the repeats of the cycle.
fn summand(run: &RadixRun, index: usize) -> (String, Place) {
    let numeral = &run.numeral;
    let base = run.base();
    let digit = numeral.digits().nth(index);
    if let (None, Ending::RepeatsFrom(first)) = (digit, numeral.ending) {
        let first_time = briefly(&numeral.value_of_digits(numeral.whole.len() + first..index));
        let cycle_length = numeral.fraction.len() - first;
        return (format!("{first_time} / ({base}^{cycle_length} − 1)"), Place::mark("numeral", "cycle"));
    }
    let exponent = run.exponent_of(index);
    let sign = if exponent < 0 { "/" } else { "×" };
    (format!("{} {sign} {base}^{}", digit.unwrap_or(0), exponent.unsigned_abs()), digit_box(index))
}
