//! A number into another base, by division and multiplication, and back to decimal by place values.

mod back;
mod forth;
mod numeral_diagram;
mod question;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::coding::limits;
use crate::coding::numeral::{Conversion, Ending, Number, NumeralError, RadixNumeral};
use crate::coding::source::parse::number::weight;
use crate::coding::source::{Fault, visible};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem, RADIX, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::formula::{Formula, subscript};
use crate::scene::{Panel, Row, text};
use crate::wording::t;

const DIRECTION: Setting = Setting::new("direction", SettingKind::Choice(&["from-decimal", "to-decimal"]))
    .derived(|inputs| inputs.params.get("numeral").map(|_| "to-decimal".to_owned()));
const NUMBER: Setting = Setting::new("number", SettingKind::Text).only_when("direction", &["from-decimal"]);
const NUMERAL: Setting = Setting::new("numeral", SettingKind::Text)
    .only_when("direction", &["to-decimal"])
    .derived(|inputs| Some(convert(inputs).ok()?.1.numeral.to_string()));

pub static LESSON: Lesson = Lesson {
    id: "radix",
    defaults: "number=54.5625&radix=2&direction=from-decimal",
    examples: &[
        ("both", ""),
        ("whole", "number=54"),
        ("cycle", "number=0.3"),
        ("third", "number=197/3&radix=3"),
        ("hexadecimal", "number=2026.1&radix=16"),
        ("binary", "numeral=11011.01"),
        ("octal", "numeral=72.3&radix=8"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[DIRECTION, RADIX, NUMBER, NUMERAL],
    poster: ("number=54&step=6", "divisions"),
    content: content!(radix),
};

fn exercise(dice: &mut Dice) -> String {
    let whole = 20 + dice.below(80);
    let eighths = 1 + dice.below(7);
    let radix = [2, 2, 4, 8][dice.below(4)];
    format!("number={}&radix={radix}", whole as f64 + eighths as f64 / 8.0)
}

struct RadixRun {
    /// What was typed.
    number: Number,
    numeral: RadixNumeral,
    /// `None` if the numeral was typed, and there is only the way back.
    conversion: Option<Conversion>,
}

/// What one step shows.
struct Page {
    numeral: numeral_diagram::Numeral,
    tables: Vec<Panel>,
    formula: (String, String),
    narration: String,
    listing: Listing,
}

fn convert(inputs: &Inputs) -> Result<(Number, Conversion), Problem> {
    let number = weight(&inputs.text(NUMBER.name)).map_err(|fault| {
        let text = match fault {
            Fault::Negative(_) => t!("radix-error-negative"),
            Fault::ZeroDenominator(text) => t!("radix-error-zero", text = text),
            Fault::AmbiguousComma(text) => t!("radix-error-comma", text = text),
            Fault::NumberTooLong(_) => {
                t!("radix-error-long", digits = limits::WEIGHT_DIGITS, exponent = limits::WEIGHT_EXPONENT)
            }
            _ => t!("radix-error-number"),
        };
        Problem { field: NUMBER.name, text }
    })?;
    let conversion = Conversion::new(&number, inputs.radix()?);
    Ok((number, conversion))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let radix = inputs.radix()?;
    if inputs.value(&DIRECTION)? == 0 {
        let (number, conversion) = convert(inputs)?;
        return Ok(Rc::new(RadixRun { number, numeral: conversion.numeral.clone(), conversion: Some(conversion) }));
    }
    // An answer that was copied from this lesson ends with its base.
    let typed = inputs.text(NUMERAL.name);
    let digits = typed.trim_end().strip_suffix(&subscript(radix.get())).unwrap_or(&typed);
    let numeral = RadixNumeral::parse(digits, radix).map_err(|error| {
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
        Problem { field: NUMERAL.name, text }
    })?;
    Ok(Rc::new(RadixRun { number: numeral.value(), numeral, conversion: None }))
}

/// A decimal if the number has one that ends, and otherwise a fraction.
fn exactly(number: &Number) -> String {
    let places = number.denom().bits() as usize;
    let scaled = number.numer() * BigUint::from(10_u8).pow(places as u32);
    if !(&scaled % number.denom()).is_zero() {
        return number.to_string();
    }
    let digits = format!("{:0>width$}", (scaled / number.denom()).to_string(), width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    format!("{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// Short enough for a sentence or a formula.
fn short(text: &str) -> String {
    text::fitted(text, 1.0, 11.0)
}

fn briefly(number: &Number) -> String {
    short(&exactly(number))
}

impl RadixRun {
    fn base(&self) -> usize {
        self.numeral.radix.get()
    }

    fn digit_count(&self) -> usize {
        self.numeral.whole.len() + self.numeral.fraction.len()
    }

    fn in_base(&self, digits: &str) -> String {
        short(digits) + &subscript(self.base())
    }

    fn digits(&self) -> String {
        format!("{}{}", self.numeral, if self.numeral.ending == Ending::Cut { "…" } else { "" })
    }

    fn written(&self) -> String {
        self.in_base(&self.digits())
    }

    fn in_full(&self) -> String {
        self.digits() + &subscript(self.base())
    }

    /// For the sentence that gives it as the answer, which can spare it more room.
    fn as_answer(&self) -> String {
        text::fitted(&self.digits(), 1.0, 22.0) + &subscript(self.base())
    }

    /// The numeral with all its digits known.
    fn picture(&self, lit: Option<usize>) -> numeral_diagram::Numeral {
        let whole = self.numeral.whole.len();
        numeral_diagram::Numeral {
            base: self.base(),
            digits: self.numeral.digits().map(Some).collect(),
            whole,
            lit,
            focus: lit.unwrap_or(whole),
            cycle: if let Ending::RepeatsFrom(first) = self.numeral.ending { Some(whole + first) } else { None },
            goes_on: self.numeral.ending == Ending::Cut,
        }
    }

    /// The opening step, one for each digit, and the result.
    fn first_step_back(&self) -> usize {
        self.conversion.as_ref().map_or(0, |_| self.digit_count() + 2)
    }
}

impl Run for RadixRun {
    fn steps(&self) -> usize {
        self.first_step_back() + self.steps_back()
    }

    fn frame(&self, step: usize) -> Frame {
        let page = match &self.conversion {
            Some(conversion) if step < self.first_step_back() => self.page_forth(conversion, step),
            _ => self.page_back(step - self.first_step_back()),
        };
        let rows = vec![
            Row::fixed(104.0, vec![Panel::diagram("numeral", String::new(), page.numeral)]),
            Row::filling(page.tables),
            Row::fixed(72.0, vec![Panel::diagram("formula", page.formula.0, Formula(page.formula.1))]),
        ];
        let cycle = match self.numeral.ending {
            Ending::Exact => t!("radix-no-cycle"),
            Ending::RepeatsFrom(first) => (self.numeral.fraction.len() - first).to_string(),
            Ending::Cut => t!("radix-long-cycle"),
        };

        let figures = vec![
            Stat::answer(t!("radix-figure-decimal"), exactly(&self.number)),
            Stat::answer(t!("radix-figure-base", base = self.base()), self.in_full()),
            Stat::new(t!("radix-figure-cycle"), cycle),
        ];
        Frame::new(rows, Narration::plain(page.narration), page.listing, figures)
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, None)
    }

    fn turned_round(&self) -> Params {
        let mut params = Params::default();
        match self.conversion {
            Some(_) => params.set(NUMERAL.name, self.numeral.to_string()),
            None => params.set(NUMBER.name, exactly(&self.number)),
        }
        params
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        if self.conversion.is_some() {
            chapters.push((t!("radix-chapter-whole"), 0));
            chapters.extend(
                (!self.numeral.fraction.is_empty())
                    .then(|| (t!("radix-chapter-fraction"), 1 + self.numeral.whole.len())),
            );
        }
        chapters.push((t!("radix-chapter-back"), self.first_step_back()));
        chapters
    }
}
