//! The price iteration: each round's trees, how the solver finds them, and the new price.

pub mod job;
mod levels;
mod question;
mod rounds;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::partition;
use crate::coding::aifv::iteration::PriceRound;
use crate::coding::code::Analysis;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::number::{decimals, quantity};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::lessons::partition::price::{PRICE, read_price};
use crate::scene::Row;
use crate::wording::t;
use job::{PriceIteration, ROUND_BUDGET, RoundSolver};

const SOLVER: Setting = Setting::new("solver", SettingKind::Choice(&["dp", "astar", "ip"]));

pub static LESSON: Lesson = Lesson {
    id: "aifv-optimal",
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

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    /// The trees at the starting price, for the viewer to drag it.
    Try,
    /// The dynamic program fills this level; the other solvers take one step.
    Solve(usize),
    Measure,
    Reprice,
}

struct OptimalRun {
    alphabet: Alphabet,
    solver: RoundSolver,
    rounds: Rc<Vec<PriceRound>>,
    analyses: Vec<Analysis>,
    /// Each step's round and phase.
    moments: Vec<(usize, Phase)>,
    source_params: Params,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let by = [RoundSolver::Table, RoundSolver::Search, RoundSolver::Program][inputs.value(&SOLVER)? as usize];
    let rounds = solver.solve(PriceIteration { source: source.ranked(), price: read_price(inputs)?, solver: by })??;
    let mut moments = vec![(0, Phase::Try)];
    for (index, round) in rounds.iter().enumerate() {
        let steps = if by == RoundSolver::Table { code_view::levels(&round.code) } else { 1 };
        moments
            .extend((0..steps).map(Phase::Solve).chain([Phase::Measure, Phase::Reprice]).map(|phase| (index, phase)));
    }
    let analyses = rounds.iter().map(|round| round.code.analysis(source.probabilities())).collect();
    Ok(Rc::new(OptimalRun {
        alphabet: Alphabet::new(source),
        solver: by,
        rounds,
        analyses,
        moments,
        source_params: inputs.source_params(),
    }))
}

impl OptimalRun {
    fn narration(&self, index: usize, phase: Phase) -> (Narration, usize) {
        let (round, analysis) = (&self.rounds[index], &self.analyses[index]);
        let is_filling = self.solver == RoundSolver::Table;
        let (key, line) = match phase {
            Phase::Try => ("optimal-try", 1),
            Phase::Solve(level) if is_filling => {
                return (Narration::naming(&self.alphabet, &levels::narration(round, level)), 3);
            }
            Phase::Solve(_) if self.solver == RoundSolver::Search => ("optimal-search", 3),
            Phase::Solve(_) => ("optimal-program", 3),
            Phase::Measure => ("optimal-measure", 4),
            Phase::Reprice if index + 1 < self.rounds.len() => ("optimal-reprice", 5),
            Phase::Reprice => ("optimal-settled", 6),
        };
        let narration = Narration::plain(t!(
            key,
            price = decimals(round.prices[1]),
            fair = decimals(round.updated_prices[1]),
            first = decimals(analysis.tree_lengths[0]),
            second = decimals(analysis.tree_lengths[1]),
            leave = decimals(analysis.transitions[0][1]),
            back = decimals(analysis.transitions[1][0]),
            length = format!("{:.6}", round.length),
            effort = quantity(round.expansions)
        ));
        if key != "optimal-search" {
            return (narration, line);
        }
        let params = Params::parse(&format!(
            "{}&heuristic=width&budget={ROUND_BUDGET}&price={}",
            self.source_params, round.prices[1]
        ));
        (narration.leading_to(t!("optimal-watch"), partition::LESSON.link(&params)), line)
    }
}

impl Run for OptimalRun {
    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let (index, phase) = self.moments[step];
        let (round, analysis) = (&self.rounds[index], &self.analyses[index]);
        let mut trees = code_view::trees(&round.code, &self.alphabet);
        let beside = match phase {
            Phase::Solve(level) if self.solver == RoundSolver::Table => {
                for tree in &mut trees {
                    levels::fill_to(tree, level);
                }
                levels::table(&round.code, Some(level))
            }
            Phase::Solve(_) if self.solver == RoundSolver::Program => levels::table(&round.code, None),
            _ => self.round_table(index, phase),
        };
        let rows = vec![
            Row::filling(code_view::tree_panels(trees, &analysis.tree_lengths)),
            Row::fixed(232.0, vec![self.chart(index, phase), beside]),
        ];
        let mut figures = length_figures(&self.alphabet, Some(round.length));
        figures.push(Stat::number(t!("figure-price"), round.prices[1]));
        let (narration, line) = self.narration(index, phase);
        let table = code_view::code_table(&round.code, &self.alphabet);
        Frame::new(rows, narration, Listing::new(t!("optimal-listing"), line..=line), figures).with_table(table)
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let starts = self.moments.iter().enumerate().filter(|(_, (_, phase))| *phase == Phase::Solve(0));
        let rounds = starts.map(|(step, (round, _))| (t!("chapter-round", round = round + 1), step));
        std::iter::once((t!("optimal-chapter-price"), 0)).chain(rounds).collect()
    }
}
