//! The A* search for each state's best partition, and the AIFV code that the two make.

mod bar;
mod closing;
mod instant;
mod narration;
mod opening;

use std::rc::Rc;

use super::frame::{Frame, Run, Stat};
use super::inputs::{Inputs, Kind, Problem, Setting, SourceKind};
use super::job::{Job, Solution, Solver};
use super::shared::alphabet::Alphabet;
use super::shared::code_view;
use super::shared::method::{Measure, Method};
use super::{Lesson, Opened, Stall};
use crate::coding::aifv::aifv;
use crate::coding::partition::candidate::State;
use crate::coding::partition::{self, replay::Replay};
use crate::coding::source::{Ranked, Source};
use crate::wording::t;
use closing::Outcome;
use instant::Instant;

const BUDGET: Setting = Setting::new("budget", Kind::Number(1..=200_000));
/// The default budget, and the most symbols that a search within it has a chance with.
const USUAL_REACH: (usize, usize) = (50_000, 16);

pub static LESSON: Lesson = Lesson {
    id: "partition",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&budget=50000",
    examples: &[
        ("four", ""),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("three", "source=a:0.1 b:0.4 c:0.5"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05"),
    ],
    source_kind: SourceKind::Memoryless,
    has_message: false,
    settings: &[BUDGET],
    poster: ("step=40", "open"),
    methods: &[Method { id: "partition", query: "", measure }],
    open,
};

struct PartitionRun {
    alphabet: Alphabet,
    ranked: Ranked,
    budget: usize,
    replays: Rc<Vec<Replay>>,
    /// `None` if a search ran out of budget.
    result: Option<Outcome>,
}

fn search(source: &Ranked, budget: usize, solver: &mut Solver) -> Result<Rc<Vec<Replay>>, Stall> {
    match solver.solve(Job::Partition { source: source.clone(), budget })? {
        Solution::Searches(replays) => Ok(replays),
        failure => Err(failure.into()),
    }
}

fn measure(source: &Source, solver: &mut Solver) -> Result<Option<Measure>, Stall> {
    let (ranked, (budget, most_symbols)) = (source.ranked(), USUAL_REACH);
    if source.len() > most_symbols {
        return Ok(None);
    }
    let replays = search(&ranked, budget, solver)?;
    Ok(partition::code(&ranked, replays.iter().map(|replay| &replay.search)).map(|code| Measure::of(&code, source)))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let (ranked, budget) = (source.ranked(), inputs.value(&BUDGET)? as usize);
    let replays = search(&ranked, budget, solver)?;
    let result = partition::code(&ranked, replays.iter().map(|replay| &replay.search)).and_then(|code| {
        // The search takes so few symbols that this is quick.
        let optimal_length = aifv(&source).ok()?.analysis(source.probabilities()).average_length;
        Some(Outcome { analysis: code.analysis(source.probabilities()), code, optimal_length })
    });
    Ok(Rc::new(PartitionRun { alphabet: Alphabet::new(source), ranked, budget, replays, result }))
}

fn state_name(state: State) -> &'static str {
    match state {
        State::Whole => "[0,4)",
        State::ThreeQuarters => "[0,3)",
    }
}

impl PartitionRun {
    fn figures(&self) -> Vec<Stat> {
        code_view::length_figures(&self.alphabet, self.result.as_ref().map(|outcome| outcome.analysis.average_length))
    }

    /// The first step of each search, and then the step after the last.
    fn search_starts(&self) -> Vec<usize> {
        let ends = self.replays.iter().scan(opening::STEPS, |step, replay| {
            *step += replay.moments();
            Some(*step)
        });
        std::iter::once(opening::STEPS).chain(ends).collect()
    }
}

impl Run for PartitionRun {
    fn steps(&self) -> usize {
        self.search_starts()[self.replays.len()] + self.result.as_ref().map_or(0, |_| closing::STEPS)
    }

    fn frame(&self, step: usize) -> Frame {
        let starts = self.search_starts();
        match (starts.iter().rposition(|&start| start <= step), &self.result) {
            (None, _) => self.opening_frame(step),
            (Some(part), Some(outcome)) if part == self.replays.len() => {
                self.closing_frame(outcome, step - starts[part])
            }
            (Some(part), _) => Instant::new(self, &self.replays[part], step - starts[part]).frame(),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let searches =
            self.replays.iter().map(|replay| t!("partition-chapter-search", state = state_name(replay.search.state)));
        let titles = searches.chain(self.result.as_ref().map(|_| t!("partition-chapter-code")));
        std::iter::once((t!("partition-chapter-goal"), 0)).chain(titles.zip(self.search_starts())).collect()
    }

    fn warning(&self) -> Option<Problem> {
        self.result
            .is_none()
            .then(|| Problem { field: BUDGET.name, text: t!("partition-error-budget", budget = self.budget) })
    }
}
