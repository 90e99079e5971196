//! The optimal AIFV code, found by the price iteration.
//!
//! A master saves bits, but sends the next symbol to the longer tree T1. Charging a price C for each master lets the
//! two trees be chosen separately. The first step shows the cheapest trees at the starting price. Each round then finds
//! the trees, measures them, and works out the next price, until the price stays the same.
//!
//! - `job` runs the iteration, `steps` lists its steps, and `run` holds both.
//! - `frame` puts a step together from `levels` (the trees level by level), `rounds` (the chart and the table of
//!   rounds) and `narration`.
//! - `working` has the formula behind each number, and `question` has the quiz.
//! - `guide` and `tour_pictures` have the tour and the glossary's terms.

pub mod guide;
mod frame;
pub mod job;
mod levels;
mod narration;
mod question;
mod rounds;
mod run;
mod steps;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::lessons::partition::price::{PRICE, read_price};
use job::{PriceIteration, RoundSolver};
use run::OptimalRun;

const SOLVER: Setting = Setting::new("solver", SettingKind::Choice(&["dp", "astar", "ip"]));
/// What each choice of [`SOLVER`] stands for.
const SOLVER_CHOICES: [RoundSolver; 3] = [RoundSolver::Table, RoundSolver::Search, RoundSolver::Program];

pub static LESSON: Lesson = Lesson {
    id: "aifv-optimal",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]),
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&solver=dp",
    examples: &[
        ("four", ""),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("far", "source=a:0.6 b:0.2 c:0.12 d:0.08&price=1"),
        ("search", "solver=astar&price=0"),
        ("program", "solver=ip&price=0"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[SOLVER, PRICE],
    poster: ("price=1&step=end", "chart"),
    content: content!(aifv_optimal),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&price={}", source_with_masters(dice, dice.symbols), dice.below(2))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let round_solver = SOLVER_CHOICES[inputs.value(&SOLVER)? as usize];
    let job = PriceIteration { source: source.ranked(), price: read_price(inputs)?, solver: round_solver };
    let rounds = solver.solve(job)??;
    Ok(Rc::new(OptimalRun::new(source, round_solver, rounds, inputs.source_params())))
}
