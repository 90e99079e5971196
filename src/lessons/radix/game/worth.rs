//! The way to decimal, on which the viewer gives what each digit other than 0 is worth.
//!
//! A digit after the point may be worth less than the tolerance of a typed number. So she gives the denominator of its
//! worth, and every answer is a whole number.

use std::rc::Rc;

use super::numeral_over_table;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::target::Target;
use crate::lessons::radix::notation::digit_name;
use crate::lessons::radix::run::RadixRun;
use crate::lessons::radix::steps::ToDecimalStep;
use crate::lessons::radix::to_decimal;
use crate::scene::table::Cell;
use crate::scene::{Figure, Scene};
use crate::wording::t;

pub struct HandWorth {
    run: Rc<RadixRun>,
    /// The digit that she is at, with its index from the left.
    asked: Option<(usize, u8)>,
}

impl HandWorth {
    pub fn new(run: RadixRun) -> Self {
        Self::starting_at(Rc::new(run), 0)
    }

    fn starting_at(run: Rc<RadixRun>, first: usize) -> Self {
        let asked = run.numeral.digits().enumerate().skip(first).find(|&(_, digit)| digit > 0);
        Self { run, asked }
    }

    /// The answer for this digit, if it stood `distance` places from the units, on the same side of the point.
    fn answer_at(&self, index: usize, digit: u8, distance: usize) -> u64 {
        let place = (self.run.base() as u64).pow(distance as u32);
        if self.run.exponent_of(index) < 0 { place } else { u64::from(digit) * place }
    }

    fn distance_of(&self, index: usize) -> usize {
        self.run.exponent_of(index).unsigned_abs()
    }
}

impl Game for HandWorth {
    fn scene(&self) -> Scene {
        let step = self.asked.map_or(ToDecimalStep::Finish, |(index, _)| ToDecimalStep::AddTerm { index });
        let mut page = to_decimal::page(&self.run, step);
        let mut panel = page.tables.swap_remove(0);
        if let Figure::Table(table) = &mut panel.figure
            && let Some(row) = table.rows.last_mut().filter(|_| self.asked.is_some())
        {
            row.cells[1..].fill_with(|| Cell::Awaited);
        }
        numeral_over_table(page.numeral, panel)
    }

    fn turn(&self) -> Option<Turn> {
        let (index, digit) = self.asked?;
        let (prompt, hint) = if self.run.exponent_of(index) < 0 {
            ("game-radix-denominator", "game-radix-denominator-hint")
        } else {
            ("game-radix-worth", "game-radix-worth-hint")
        };
        let prompt = t!(prompt, numeral = self.run.short_numeral(), digit = digit_name(digit), value = digit);
        let own = self.answer_at(index, digit, self.distance_of(index));
        Some(Turn::whole_number(prompt, t!(hint, base = self.run.base()), own as usize))
    }

    fn targets(&self, _: &[usize]) -> Vec<Target> {
        Vec::new()
    }

    fn play(&self, made: &Move) -> Outcome {
        let (index, digit) = self.asked.expect("a move is made only at a turn");
        let (typed, distance) = (made.typed() as u64, self.distance_of(index));
        let exponent = self.run.exponent_of(index);
        let is_at = |distance: usize| typed == self.answer_at(index, digit, distance);
        if is_at(distance) {
            let text = to_decimal::page(&self.run, ToDecimalStep::AddTerm { index }).explanation.narration;
            return Outcome::right(Self::starting_at(self.run.clone(), index + 1), text);
        }
        let worth = if exponent < 0 { format!("{digit}/{typed}") } else { typed.to_string() };
        let describe =
            |key: &str, exponent: isize| t!(key, worth = &worth, digit = digit, place = self.run.base_to_the(exponent));
        match [distance + 1, distance.saturating_sub(1)].into_iter().find(|&other| is_at(other)) {
            Some(other) => {
                let exponent = if exponent < 0 { -(other as isize) } else { other as isize };
                Outcome::wrong("mistake-radix-place", describe("game-radix-worth-place", exponent))
            }
            None => Outcome::wrong("mistake-radix-worth", describe("game-radix-worth-wrong", exponent)),
        }
    }

    fn conclusion(&self) -> String {
        to_decimal::page(&self.run, ToDecimalStep::Finish).explanation.narration
    }

    fn on_paper(&self) -> Option<PaperTask> {
        Some(PaperTask {
            question: t!("game-radix-back-paper", numeral = self.run.full_numeral()),
            key: vec![to_decimal::page(&self.run, ToDecimalStep::Finish).explanation.formula],
        })
    }
}
