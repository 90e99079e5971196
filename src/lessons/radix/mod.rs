//! The lesson on base conversion, which takes a decimal number into another base and back.
//!
//! On the way *from decimal* there is a step for each digit: a division for each digit before the point, and a
//! multiplication for each one after it. On the way back *to decimal*, each step adds one digit times the value of its
//! place. If the viewer types a numeral in place of a number, only the way back is shown.
//!
//! The arithmetic is in [`crate::coding::numeral`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `notation.rs` writes numbers, and `numeral_diagram.rs` draws a row of digits.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `page.rs` has the parts that a step of either direction is made of.
//! - `from_decimal.rs` and `to_decimal.rs` make the tables, the formula and the narration of each direction.
//! - `question.rs` asks the quiz's question about a step.
//! - `working.rs` says how the numbers of a step come about.
//! - `frame.rs` puts these together for the player.
//! - `guide.rs` lists the stops of the tour, and the terms for the glossary.
//!
//! `proof/` shows the invariants of the two loops.
//!
//! `game/` is "Do it yourself": the viewer finds each digit, or what it is worth.

pub mod game;
pub mod guide;
mod frame;
mod from_decimal;
mod notation;
mod numeral_diagram;
mod page;
mod proof;
mod question;
mod run;
mod steps;
mod to_decimal;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::code::Radix;
use crate::coding::limits;
use crate::coding::numeral::{Conversion, Number, NumeralError, RadixNumeral};
use crate::coding::source::parse::number::weight;
use crate::coding::source::{Fault, visible};
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Problem, RADIX, Setting, SettingKind};
use crate::lesson::shared::{self, proof::OpenProof};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::part::{LazyPart, part};
use crate::scene::formula::subscript;
use crate::wording::t;
use run::{NUMBER_FIELD, NUMERAL_FIELD, RadixRun};

/// A link that gives a numeral goes to decimal, unless it says otherwise.
const DIRECTION: Setting = Setting::new("direction", SettingKind::Choice(&["from-decimal", "to-decimal"]))
    .derived(|inputs| inputs.params.get(NUMERAL_FIELD).map(|_| "to-decimal".to_owned()));
/// The index of `from-decimal` among the choices of [`DIRECTION`].
const FROM_DECIMAL: u64 = 0;
const VIEW: Setting = Setting::view(&["lesson", "proof"]).only_when("direction", &["from-decimal"]);
const NUMBER: Setting = Setting::new(NUMBER_FIELD, SettingKind::Text).only_when("direction", &["from-decimal"]);
/// Until a numeral is typed, it is the number written in the chosen base.
const NUMERAL: Setting =
    Setting::new(NUMERAL_FIELD, SettingKind::Text).only_when("direction", &["to-decimal"]).derived(|inputs| {
        let conversion = Conversion::new(&read_number(inputs).ok()?, inputs.radix().ok()?);
        Some(conversion.numeral.to_string())
    });

pub static LESSON: Lesson = Lesson {
    id: "radix",
    course: Course::new(CoursePart::Foundations, &[]),
    defaults: "number=54.5625&radix=2&direction=from-decimal&view=lesson",
    examples: &[
        ("both", ""),
        ("whole", "number=54"),
        ("cycle", "number=0.3"),
        ("third", "number=197/3&radix=3"),
        ("hexadecimal", "number=2026.1&radix=16"),
        ("binary", "numeral=11011.01"),
        ("octal", "numeral=72.3&radix=8"),
        ("proof", "view=proof"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[DIRECTION.leading(), RADIX, VIEW, NUMBER, NUMERAL],
    poster: ("number=54&step=6", "divisions"),
    content: content!(radix, later: &OPEN_PROOF, shared::proof::is_asked_for),
};

static OPEN_PROOF: LazyPart<OpenProof> = part!(radix_proof, open_radix_proof: OpenProof = proof::open);

fn exercise(dice: &mut Dice) -> String {
    let whole = 20 + dice.below(80);
    let eighths = 1 + dice.below(7);
    let radix = [2, 2, 4, 8][dice.below(4)];
    format!("number={}&radix={radix}", whole as f64 + eighths as f64 / 8.0)
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let radix = inputs.radix()?;
    let is_from_decimal = inputs.value(&DIRECTION)? == FROM_DECIMAL;
    if is_from_decimal && inputs.value(&VIEW)? == 1 {
        return shared::proof::open(&OPEN_PROOF, inputs, solver);
    }
    let run = if is_from_decimal {
        RadixRun::of_number(read_number(inputs)?, radix)
    } else {
        RadixRun::of_numeral(read_numeral(inputs, radix)?)
    };
    Ok(Rc::new(run))
}

/// Reads the decimal or the fraction that is to be converted. It is written as a weight in a source is.
fn read_number(inputs: &Inputs) -> Result<Number, Problem> {
    weight(&inputs.text(NUMBER_FIELD)).map_err(|fault| {
        let text = match fault {
            Fault::Negative(_) => t!("radix-error-negative"),
            Fault::ZeroDenominator(text) => t!("radix-error-zero", text = text),
            Fault::AmbiguousComma(text) => t!("radix-error-comma", text = text),
            Fault::NumberTooLong(_) => {
                t!("radix-error-long", digits = limits::WEIGHT_DIGITS, exponent = limits::WEIGHT_EXPONENT)
            }
            _ => t!("radix-error-number"),
        };
        Problem { field: NUMBER_FIELD, text }
    })
}

fn read_numeral(inputs: &Inputs, radix: Radix) -> Result<RadixNumeral, Problem> {
    // An answer that was copied from this lesson ends with its base as a subscript.
    let typed = inputs.text(NUMERAL_FIELD);
    let digits = typed.trim_end().strip_suffix(&subscript(radix.get())).unwrap_or(&typed);
    RadixNumeral::parse(digits, radix).map_err(|error| {
        let text = match error {
            NumeralError::NotADigit('-') => t!("radix-error-negative"),
            NumeralError::NotADigit(digit) => {
                t!("error-not-a-digit", character = visible(&digit.to_string()), radix = radix.get())
            }
            NumeralError::Malformed => t!("radix-error-numeral"),
            NumeralError::TooLong => {
                t!("radix-error-long-numeral", whole = limits::WHOLE_DIGITS, fraction = limits::FRACTION_DIGITS)
            }
        };
        Problem { field: NUMERAL_FIELD, text }
    })
}
