//! The way from decimal, on which the viewer picks one digit after another.

use std::rc::Rc;

use super::numeral_over_table;
use crate::coding::numeral::Number;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::target::Target;
use crate::lessons::radix::from_decimal;
use crate::lessons::radix::notation::{briefly, digit_name, exactly};
use crate::lessons::radix::page::RadixPage;
use crate::lessons::radix::run::RadixRun;
use crate::lessons::radix::steps::FromDecimalStep;
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Scene};
use crate::wording::t;

/// A target's id is its digit.
pub struct HandDigits {
    run: Rc<RadixRun>,
    /// How many digits she has found.
    found: usize,
}

impl HandDigits {
    pub fn new(run: RadixRun) -> Self {
        Self { run: Rc::new(run), found: 0 }
    }

    /// The lesson's step that finds a digit after `found` others.
    fn step_after(&self, found: usize) -> FromDecimalStep {
        match found.checked_sub(self.run.numeral.whole.len()) {
            None => FromDecimalStep::Divide { index: found },
            Some(index) if index < self.run.numeral.fraction.len() => FromDecimalStep::Multiply { index },
            Some(_) => FromDecimalStep::Finish,
        }
    }

    /// The index from the left of the digit that she is to find. The integer part is found from right to left.
    fn asked_place(&self) -> usize {
        self.run.numeral.whole.len().checked_sub(self.found + 1).unwrap_or(self.found)
    }

    fn asked_digit(&self) -> Option<usize> {
        self.run.numeral.digits().nth(self.asked_place()).map(usize::from)
    }

    fn page_so_far(&self) -> RadixPage {
        let step = self.found.checked_sub(1).map_or(FromDecimalStep::Start, |earlier| self.step_after(earlier));
        from_decimal::page(&self.run, step)
    }

    fn wrong_remainder(&self, index: usize, digit: usize) -> Outcome {
        let (dividend, base) = (&self.run.conversion().quotients[index], self.run.base());
        let describe = |key: &str| t!(key, digit = digit, dividend = dividend.to_string(), base = base);
        if *dividend < digit.into() {
            return Outcome::wrong("mistake-radix-remainder", describe("game-radix-remainder-large"));
        }
        // In binary there is only one wrong digit, so it says nothing of how she came by it.
        if base > 2 && dividend / base == digit.into() {
            return Outcome::wrong("mistake-radix-quotient", describe("game-radix-remainder-quotient"));
        }
        let rest = (dividend - digit).to_string();
        let text =
            t!("game-radix-remainder-wrong", digit = digit, dividend = dividend.to_string(), rest = rest, base = base);
        Outcome::wrong("mistake-radix-remainder", text)
    }

    fn wrong_integer_part(&self, index: usize, digit: usize) -> Outcome {
        let [low, high] = [digit, digit + 1].map(|count| briefly(&Number::new(count.into(), self.run.base().into())));
        let fraction = briefly(&self.run.fraction_after(index));
        let text = t!("game-radix-integer-wrong", digit = digit, low = low, high = high, fraction = fraction);
        Outcome::wrong("mistake-radix-integer-part", text)
    }
}

impl Game for HandDigits {
    fn scene(&self) -> Scene {
        let RadixPage { mut numeral, mut tables, .. } = self.page_so_far();
        let place = self.asked_place();
        numeral.lit = self.asked_digit().map(|_| place);
        numeral.focus = place;
        // Empty boxes for all the later digits would tell where the fraction ends.
        numeral.digits.truncate(numeral.integer_digits.max(place + 1));

        let (table_index, asked_row) = match self.step_after(self.found) {
            FromDecimalStep::Divide { index } => (0, Some(index)),
            FromDecimalStep::Multiply { index } => (1, Some(index)),
            FromDecimalStep::Start | FromDecimalStep::Finish => (tables.len() - 1, None),
        };
        let mut panel = tables.swap_remove(table_index);
        if let Figure::Table(table) = &mut panel.figure {
            for row in table.rows.iter_mut().filter(|row| row.emphasis != Emphasis::Flagged) {
                row.emphasis = Emphasis::lit_if(asked_row == Some(row.index));
            }
        }
        numeral_over_table(numeral, panel)
    }

    fn turn(&self) -> Option<Turn> {
        let digit = self.asked_digit()?;
        let (prompt, hint, left) = match self.step_after(self.found) {
            FromDecimalStep::Multiply { index } => {
                ("game-radix-multiply", "game-radix-multiply-hint", briefly(&self.run.fraction_after(index)))
            }
            _ => {
                ("game-radix-divide", "game-radix-divide-hint", self.run.conversion().quotients[self.found].to_string())
            }
        };
        let base = self.run.base();
        let prompt = t!(prompt, number = briefly(&self.run.number), base = base, left = left);
        Some(Turn::pick(prompt, t!(hint, base = base), [digit]))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let digits = if picked.is_empty() { 0..self.run.base() } else { 0..0 };
        digits.map(|digit| Target::button(digit, digit_name(digit as u8)).with_digit_key(digit)).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        let digit = made.picks()[0];
        if self.asked_digit() == Some(digit) {
            let next = Self { run: self.run.clone(), found: self.found + 1 };
            let text = next.page_so_far().explanation.narration;
            return Outcome::right(next, text);
        }
        match self.step_after(self.found) {
            FromDecimalStep::Multiply { index } => self.wrong_integer_part(index, digit),
            _ => self.wrong_remainder(self.found, digit),
        }
    }

    fn conclusion(&self) -> String {
        from_decimal::page(&self.run, FromDecimalStep::Finish).explanation.narration
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let number = exactly(&self.run.number);
        Some(PaperTask {
            question: t!("game-radix-paper", number = &number, base = self.run.base()),
            key: vec![format!("{number} = {}", self.run.full_numeral())],
        })
    }
}
