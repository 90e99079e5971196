//! The A* search for each state's best partition, and the AIFV code that the two make.

mod bar;
mod instant;
mod narration;

use std::rc::Rc;

use super::frame::{Frame, Listing, Run, Stat};
use super::inputs::{Inputs, Problem, Setting, SourceKind};
use super::job::{Job, Solution, Solver};
use super::narration::Narration;
use super::shared::alphabet::Alphabet;
use super::shared::code_view::{self, tree_name};
use super::{Lesson, Opened};
use crate::coding::code::{Analysis, TreeCode};
use crate::coding::partition::candidate::State;
use crate::coding::partition::{self, replay::Replay};
use crate::coding::source::Ranked;
use crate::scene::intervals::Intervals;
use crate::scene::{Figure, Panel, Row, Scene};
use crate::wording::t;
use instant::Instant;

const BUDGET: Setting = Setting::Number("budget", 1..=200_000);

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
    poster: ("step=38", "open"),
    open,
};

struct PartitionRun {
    alphabet: Alphabet,
    ranked: Ranked,
    budget: usize,
    replays: Rc<Vec<Replay>>,
    /// `None` if a search ran out of budget.
    result: Option<(TreeCode, Analysis)>,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let (ranked, budget) = (source.ranked(), inputs.value(&BUDGET)? as usize);
    let replays = match solver.solve(Job::Partition { source: ranked.clone(), budget })? {
        Solution::Searches(replays) => replays,
        failure => return Err(failure.into()),
    };
    let result = partition::code(&ranked, replays.iter().map(|replay| &replay.search)).map(|code| {
        let analysis = code.analysis(source.probabilities());
        (code, analysis)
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
        code_view::length_figures(&self.alphabet, self.result.as_ref().map(|(_, analysis)| analysis.average_length))
    }

    fn code_frame(&self, code: &TreeCode, analysis: &Analysis) -> Frame {
        let mut figures = self.figures();
        let mut bars = Vec::new();
        for (index, (Replay { search, .. }, id)) in self.replays.iter().zip(["bar0", "bar1"]).enumerate() {
            let goal = search.goal.unwrap_or_default();
            let state = state_name(search.state);
            let title = t!(
                "partition-panel-result",
                state = state,
                tree = tree_name(index),
                f = format!("{:.6}", search.nodes[goal].f)
            );
            let spans = self.given_spans(search.state, &search.taken(goal));
            bars.push(Panel::new(id, title, Figure::Intervals(Intervals { spans, ticks: bar::ticks(), detail: None })));
            figures.push(Stat::new(t!("partition-figure-total", state = state), search.expanded.len().to_string()));
        }
        let trees = code_view::tree_panels(code_view::trees(code, &self.alphabet), &analysis.tree_lengths);
        Frame {
            scene: Scene { rows: vec![Row::fixed(80.0, bars), Row::filling(trees), code_view::node_legend()] },
            narration: Narration::plain(t!(
                "partition-code",
                share = format!("{:.1}", 100.0 * analysis.shares[0]),
                length = format!("{:.6}", analysis.average_length),
            )),
            listing: Listing { text: t!("partition-listing"), lit: 7..=7 },
            figures,
            table: Some(Rc::new(code_view::code_table(code, &self.alphabet))),
        }
    }
}

impl Run for PartitionRun {
    fn steps(&self) -> usize {
        self.replays.iter().map(Replay::moments).sum::<usize>() + usize::from(self.result.is_some())
    }

    fn frame(&self, step: usize) -> Frame {
        if let Some((code, analysis)) = self.result.as_ref().filter(|_| step + 1 == self.steps()) {
            return self.code_frame(code, analysis);
        }
        match step.checked_sub(self.replays[0].moments()) {
            None => Instant::new(self, &self.replays[0], step).frame(),
            Some(time) => Instant::new(self, &self.replays[1], time).frame(),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let starts = [0, self.replays[0].moments()];
        let searches =
            self.replays.iter().zip(starts).map(|(replay, start)| {
                (t!("partition-chapter-search", state = state_name(replay.search.state)), start)
            });
        searches.chain(self.result.as_ref().map(|_| (t!("partition-chapter-code"), self.steps() - 1))).collect()
    }

    fn warning(&self) -> Option<Problem> {
        self.result
            .is_none()
            .then(|| Problem { field: BUDGET.name(), text: t!("partition-error-budget", budget = self.budget) })
    }
}
