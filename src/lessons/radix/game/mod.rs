//! Base conversion by hand, in the direction that the lesson is set to.
//!
//! From decimal, the viewer picks each digit in turn, in `digits.rs`. To decimal, she gives what each digit is worth,
//! in `worth.rs`. That way back is also a game of its own, so that she can reach it without changing the setting.

mod digits;
mod worth;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::numeral_diagram::NumeralDiagram;
use super::run::{NUMBER_FIELD, NUMERAL_FIELD, RadixRun};
use super::{DIRECTION, FROM_DECIMAL, LESSON, read_number, read_numeral};
use crate::lesson::game::{GameKind, LessonGames, Started, game_words};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::number::grouped;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;
use digits::HandDigits;
use worth::HandWorth;

const MOST_DIGITS: usize = 14;
/// No place may be worth more than this, or less than one over it.
const GREATEST_PLACE: u64 = 1_000_000;
/// In a higher room the numeral would write out the value of each place, which is one of the answers.
const NUMERAL_HEIGHT: f64 = 104.0;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[
        GameKind { id: "convert", title: "game-radix-title", start },
        GameKind { id: "back", title: "game-radix-back-title", start: start_to_decimal },
    ],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    if inputs.value(&DIRECTION)? != FROM_DECIMAL {
        return start_to_decimal(inputs);
    }
    let run = RadixRun::of_number(read_number(inputs)?, inputs.radix()?);
    check_size(&run, NUMBER_FIELD)?;
    Ok(Rc::new(HandDigits::new(run)))
}

fn start_to_decimal(inputs: &Inputs) -> Started {
    let run = RadixRun::of_numeral(read_numeral(inputs, inputs.radix()?)?);
    check_size(&run, NUMERAL_FIELD)?;
    let farthest_place = (run.numeral.whole.len() - 1).max(run.numeral.fraction.len());
    if (run.base() as u64).pow(farthest_place as u32) > GREATEST_PLACE {
        return Err(Problem {
            field: NUMERAL_FIELD,
            text: t!("game-radix-error-place", most = grouped(GREATEST_PLACE)),
        });
    }
    if run.numeral.digits().all(|digit| digit == 0) {
        return Err(Problem { field: NUMERAL_FIELD, text: t!("game-radix-error-zero") });
    }
    Ok(Rc::new(HandWorth::new(run)))
}

fn check_size(run: &RadixRun, field: &'static str) -> Result<(), Problem> {
    if run.numeral.digits().count() > MOST_DIGITS {
        return Err(Problem { field, text: t!("game-radix-error-digits", most = MOST_DIGITS, base = run.base()) });
    }
    Ok(())
}

fn numeral_over_table(numeral: NumeralDiagram, table: Panel) -> Scene {
    Scene::new(vec![
        Row::fixed(NUMERAL_HEIGHT, vec![Panel::diagram("numeral", String::new(), numeral)]),
        Row::filling(vec![table.with_least_height(220.0).hero()]),
    ])
}
