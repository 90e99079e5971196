//! The way to decimal: each digit is multiplied by the value of its place, and a cycle adds a geometric series.

use super::notation::{briefly, digit_name, digits_of, exactly, shortened};
use super::page::{RadixExplanation, RadixPage};
use super::run::RadixRun;
use super::steps::{ToDecimalStep, term_count};
use crate::coding::code::Radix;
use crate::coding::numeral::{Conversion, Ending, Number};
use crate::lesson::frame::Listing;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::formula::power;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// One term of the sum that gives a numeral's value.
struct PlaceValueTerm {
    /// The digit that it stands for. It is `None` for the term that stands for a cycle's repeats.
    digit: Option<u8>,
    /// How it is worked out, such as `1 × 2³`.
    working: String,
    value: Number,
    /// The sum of this term and all earlier ones.
    sum: Number,
}

impl PlaceValueTerm {
    fn new(run: &RadixRun, index: usize) -> Self {
        let numeral = &run.numeral;
        let digit = numeral.digits().nth(index);
        if digit.is_none()
            && let Ending::RepeatsFrom(first) = numeral.ending
        {
            // If a cycle of n digits is worth c the first time, its repeats add c/bⁿ + c/b²ⁿ + … = c/(bⁿ − 1).
            let first_time = numeral.value_of_digits(numeral.whole.len() + first..index);
            let cycle_length = numeral.fraction.len() - first;
            let working = format!("{} ÷ ({} − 1)", briefly(&first_time), run.base_to_the(cycle_length as isize));
            return Self { digit, working, value: numeral.value_of_repeats(), sum: numeral.value() };
        }
        Self {
            digit,
            working: format!("{} × {}", digit.unwrap_or(0), run.base_to_the(run.exponent_of(index))),
            value: numeral.value_of_digits(index..index + 1),
            sum: numeral.value_of_digits(0..index + 1),
        }
    }
}

pub fn page(run: &RadixRun, step: ToDecimalStep) -> RadixPage {
    let mut lit_digit = None;
    let (explanation, lines) = match step {
        ToDecimalStep::Start => {
            let narration = t!("radix-back-start", numeral = run.short_numeral(), base = run.base());
            (RadixExplanation { narration, formula: "0".to_owned() }, 1..=1)
        }
        ToDecimalStep::AddTerm { index } => {
            let term = PlaceValueTerm::new(run, index);
            if term.digit.is_some() {
                lit_digit = Some(index);
                (explain_term(&term), 2..=3)
            } else {
                (explain_term(&term), 4..=5)
            }
        }
        ToDecimalStep::Finish if run.numeral.ending == Ending::Cut => (explain_approximate_result(run), 6..=6),
        ToDecimalStep::Finish => (explain_exact_result(run), 6..=6),
    };
    let tables = match step {
        ToDecimalStep::Start => Vec::new(),
        ToDecimalStep::AddTerm { .. } => vec![term_table(run, step).hero()],
        ToDecimalStep::Finish => vec![term_table(run, step)],
    };
    RadixPage {
        numeral: run.diagram(lit_digit),
        tables,
        table_rows: terms_added(run, step),
        formula_title: if step == ToDecimalStep::Finish { t!("radix-panel-result") } else { t!("radix-panel-sum") },
        explanation,
        listing: Listing::new(t!("radix-listing-back", base = run.base()), lines),
    }
}

fn terms_added(run: &RadixRun, step: ToDecimalStep) -> usize {
    match step {
        ToDecimalStep::Start => 0,
        ToDecimalStep::AddTerm { index } => index + 1,
        ToDecimalStep::Finish => term_count(&run.numeral),
    }
}

/// The terms that have been added so far, each with the sum up to it.
fn term_table(run: &RadixRun, step: ToDecimalStep) -> Panel {
    let done = terms_added(run, step);
    let row = |index: usize| {
        let PlaceValueTerm { working, value, sum, .. } = PlaceValueTerm::new(run, index);
        let cells = vec![Cell::Text(working), Cell::Text(exactly(&value)), Cell::Strong(exactly(&sum))];
        TableRow::new(index, cells, Emphasis::lit_if(step == ToDecimalStep::AddTerm { index }))
    };
    let titles = [t!("radix-column-place"), t!("radix-column-worth"), t!("radix-column-sum")];
    let columns = titles.map(|title| Column::new(title, 7.0, Align::Middle)).into();
    let table = Table::windowed(columns, done, Some(done), row);
    Panel::table("places", t!("radix-panel-places"), table)
}

fn explain_term(term: &PlaceValueTerm) -> RadixExplanation {
    let working = &term.working;
    let value = briefly(&term.value);
    let sum = briefly(&term.sum);
    let sum_before = briefly(&(&term.sum - &term.value));
    let formula = format!("{sum_before} + {working} = {sum}");
    let narration = if let Some(digit) = term.digit {
        t!("radix-add", digit = digit_name(digit), working = working, term = value, sum = sum)
    } else {
        t!("radix-add-repeats", working = working, term = value)
    };
    RadixExplanation { narration, formula }
}

/// For a numeral that was cut off at the limit, and so falls short of the number.
fn explain_approximate_result(run: &RadixRun) -> RadixExplanation {
    let number = briefly(&run.number);
    let digits = run.numeral.fraction.len();
    let error_bound = power(run.base(), -(digits as isize));
    RadixExplanation {
        narration: t!("radix-back-cut", number = &number, digits = digits, bound = error_bound),
        formula: format!("{} ≈ {number}", run.full_numeral()),
    }
}

fn explain_exact_result(run: &RadixRun) -> RadixExplanation {
    let pieces = value_in_pieces(&run.numeral.value());
    let short_pieces: Vec<String> = pieces.iter().map(|piece| shortened(piece)).collect();
    let key = if run.conversion.is_some() { "radix-back-again" } else { "radix-back-result" };
    RadixExplanation {
        narration: t!(key, numeral = run.answer_numeral(), value = short_pieces.join(" ")),
        formula: format!("{} = {}", run.full_numeral(), pieces.join(" ")),
    }
}

/// The numbers and signs that give a value in decimal. One whose decimal does not end is given both as a fraction and
/// as a repeating decimal, such as `65 + 2/3 = 65.(6)`.
fn value_in_pieces(value: &Number) -> Vec<String> {
    let exact = exactly(value);
    if !exact.contains('/') {
        return vec![exact];
    }
    let mut pieces = if value.numer() > value.denom() {
        vec![exactly(&value.trunc()), "+".to_owned(), exactly(&value.fract())]
    } else {
        vec![exact]
    };
    let decimal = Conversion::new(value, Radix::DECIMAL).numeral;
    pieces.extend(["=".to_owned(), digits_of(&decimal)]);
    pieces
}
