//! What the player asks of the lesson: the frame of each step, the questions and the chapters.

use super::notation::exactly;
use super::run::{NUMBER_FIELD, NUMERAL_FIELD, RadixRun};
use super::steps::{FromDecimalStep, RadixStep, ToDecimalStep};
use super::{from_decimal, question, to_decimal};
use crate::coding::numeral::Ending;
use crate::lesson::frame::{Frame, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::scene::formula::Formula;
use crate::scene::{Panel, Row};
use crate::wording::t;

const NUMERAL_HEIGHT: f64 = 104.0;
const FORMULA_HEIGHT: f64 = 72.0;

impl Run for RadixRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let page = match self.steps[number] {
            RadixStep::FromDecimal(step) => from_decimal::page(self, step),
            RadixStep::ToDecimal(step) => to_decimal::page(self, step),
        };
        let formula = Panel::diagram("formula", page.formula_title, Formula(page.explanation.formula));
        let rows = vec![
            Row::fixed(NUMERAL_HEIGHT, vec![Panel::diagram("numeral", String::new(), page.numeral)]),
            Row::filling(page.tables),
            Row::fixed(FORMULA_HEIGHT, vec![formula]),
        ];
        let cycle_length = match self.numeral.ending {
            Ending::Exact => t!("radix-no-cycle"),
            Ending::RepeatsFrom(first) => (self.numeral.fraction.len() - first).to_string(),
            Ending::Cut => t!("radix-long-cycle"),
        };
        let figures = vec![
            Stat::answer(t!("radix-figure-decimal"), exactly(&self.number)),
            Stat::answer(t!("radix-figure-base", base = self.base()), self.full_numeral()),
            Stat::new(t!("radix-figure-cycle"), cycle_length),
        ];
        Frame::new(rows, Narration::plain(page.explanation.narration), page.listing, figures)
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next_step = *self.steps.get(number + 1)?;
        question::answered_by(self, next_step)?.finish(number, None)
    }

    /// When the viewer changes the direction, this run's result becomes the input of the next.
    fn turned_round(&self) -> Params {
        let mut params = Params::default();
        match self.conversion {
            Some(_) => params.set(NUMERAL_FIELD, self.numeral.to_string()),
            None => params.set(NUMBER_FIELD, exactly(&self.number)),
        }
        params
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            let title = match step {
                RadixStep::FromDecimal(FromDecimalStep::Start) => t!("radix-chapter-whole"),
                RadixStep::FromDecimal(FromDecimalStep::Multiply { index: 0 }) => t!("radix-chapter-fraction"),
                RadixStep::ToDecimal(ToDecimalStep::Start) => t!("radix-chapter-back"),
                _ => continue,
            };
            chapters.push((title, number));
        }
        chapters
    }
}
