//! What the player asks of the lesson: the frame of each step, the questions and the chapters.

use super::notation::exactly;
use super::run::{NUMBER_FIELD, NUMERAL_FIELD, RadixRun};
use super::steps::{FromDecimalStep, RadixStep, ToDecimalStep};
use super::{from_decimal, question, to_decimal, working};
use crate::coding::numeral::Ending;
use crate::lesson::frame::{Frame, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::shared::panels::list_height;
use crate::lesson::working::Working;
use crate::scene::formula::Formula;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

/// The least height of the numeral.
const NUMERAL_HEIGHT: f64 = 104.0;
const FORMULA_HEIGHT: f64 = 72.0;
/// The height that the panels on show have among them, which is about what a projector has room for.
const SHARED_HEIGHT: f64 = 360.0;
/// A longer table has to make do with the height of this many rows, and whatever the stage can spare.
const MOST_TABLE_ROWS: usize = 6;

impl Run for RadixRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let page = match step {
            RadixStep::FromDecimal(step) => from_decimal::page(self, step),
            RadixStep::ToDecimal(step) => to_decimal::page(self, step),
        };
        let numeral = Panel::diagram("numeral", String::new(), page.numeral);
        let formula = Panel::diagram("formula", page.formula_title, Formula(page.explanation.formula));
        let rows = rows(step, numeral, Row::fixed(table_height(page.table_rows), page.tables), formula);
        Frame::new(rows, Narration::plain(page.explanation.narration), page.listing, figures(self, step))
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps[number])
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

fn table_height(rows: usize) -> f64 {
    list_height(rows.min(MOST_TABLE_ROWS))
}

/// The numeral takes the room that the tables do not need yet. It is the hero of the steps that fill in no table.
fn rows(step: RadixStep, numeral: Panel, tables: Row, formula: Panel) -> Vec<Row> {
    let mut spare_height = SHARED_HEIGHT - tables.height.unwrap_or_default();
    let formula = if step.is_finish() {
        spare_height -= FORMULA_HEIGHT;
        formula.hero()
    } else {
        formula.on_request()
    };
    let has_other_hero = tables.panels.iter().any(|table| table.prominence == Prominence::Hero);
    let numeral = if has_other_hero { numeral } else { numeral.hero() };

    let mut rows = vec![Row::filling(vec![numeral.with_least_height(spare_height.max(NUMERAL_HEIGHT))])];
    if !tables.panels.is_empty() {
        rows.push(tables);
    }
    rows.push(Row::fixed(FORMULA_HEIGHT, vec![formula]));
    rows
}

/// The number in both bases, and the length of its cycle. What the run has still to find is labelled as its goal.
fn figures(run: &RadixRun, step: RadixStep) -> Vec<Stat> {
    let seeks_numeral = matches!(step, RadixStep::FromDecimal(_)) && !step.is_finish();
    let seeks_number = run.conversion.is_none() && !step.is_finish();
    let decimal_label = t!(if seeks_number { "radix-goal-decimal" } else { "radix-figure-decimal" });
    let base_label = t!(if seeks_numeral { "radix-goal-base" } else { "radix-figure-base" }, base = run.base());
    let cycle_label = t!(if seeks_numeral { "radix-goal-cycle" } else { "radix-figure-cycle" });
    let cycle_length = match run.numeral.ending {
        Ending::Exact => t!("radix-no-cycle"),
        Ending::RepeatsFrom(first) => (run.numeral.fraction.len() - first).to_string(),
        Ending::Cut => t!("radix-long-cycle"),
    };
    vec![
        Stat::answer(decimal_label, exactly(&run.number)),
        Stat::answer(base_label, run.full_numeral()),
        Stat::new(cycle_label, cycle_length),
    ]
}
