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
//! - `lines` is a view of its own, which shows why the iteration works and sets the bisection beside it.
//! - `table` is another, in which the dynamic program fills its table at one price.
//! - `settings` chooses among the views.
//! - `guide` and `tour_pictures` have the tour and the glossary's terms.

pub mod guide;
mod frame;
pub mod job;
mod levels;
mod lines;
mod narration;
mod question;
mod rounds;
mod run;
mod settings;
mod steps;
mod table;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::lessons::partition::price::{PRICE, read_price};
use crate::part::{LazyPart, part};
use job::{PriceIteration, RoundSolver};
use lines::LinesRun;
use run::OptimalRun;
use settings::{OptimalView, SOLVER, VIEW, read_solver};
use table::FillingRun;

pub static LESSON: Lesson = Lesson {
    id: "aifv-optimal",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]),
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&view=rounds&solver=dp",
    examples: &[
        ("four", ""),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("far", "source=a:0.6 b:0.2 c:0.12 d:0.08&price=1"),
        ("search", "solver=astar&price=0"),
        ("program", "solver=ip&price=0"),
        ("lines", "view=lines&price=0"),
        ("bisection", "view=lines&source=a:0.45 b:0.25 c:0.14 d:0.08 e:0.05 f:0.03&price=1"),
        ("table", "view=table&price=0.4"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[VIEW.leading(), SOLVER, PRICE],
    poster: ("price=1&step=end", "chart"),
    content: content!(aifv_optimal, later: &OPEN_OTHER_VIEW, |params| {
        params.get(VIEW.name).is_some_and(|view| view != "rounds")
    }),
};

type OpenView = fn(&Inputs, &mut Solver) -> Opened;

static OPEN_OTHER_VIEW: LazyPart<OpenView> = part!(envelopes, open_envelopes: OpenView = open_other_view);

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&price={}", source_with_masters(dice, dice.symbols), dice.below(2))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let view = OptimalView::read(inputs)?;
    view.check_size(&source)?;
    match view {
        OptimalView::Rounds => Ok(Rc::new(iterate(inputs, solver, read_solver(inputs)?)?)),
        _ => OPEN_OTHER_VIEW.get().ok_or_else(Stall::not_downloaded)?(inputs, solver),
    }
}

fn open_other_view(inputs: &Inputs, solver: &mut Solver) -> Opened {
    match OptimalView::read(inputs)? {
        OptimalView::Table => Ok(Rc::new(FillingRun::new(inputs.source()?, read_price(inputs)?))),
        _ => Ok(Rc::new(LinesRun::new(iterate(inputs, solver, RoundSolver::Table)?))),
    }
}

fn iterate(inputs: &Inputs, solver: &mut Solver, round_solver: RoundSolver) -> Result<OptimalRun, Stall> {
    let source = inputs.source()?;
    let job = PriceIteration { source: source.ranked(), price: read_price(inputs)?, solver: round_solver };
    let rounds = solver.solve(job)??;
    Ok(OptimalRun::new(source, round_solver, rounds, inputs.source_params()))
}
