//! The A* search for each state's best partition, and the AIFV code that the two make.

mod bar;
mod closing;
pub mod comparison;
mod instant;
pub mod job;
mod narration;
mod open_list;
mod opening;
pub mod price;
mod question;
mod search_tree;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::aifv::aifv;
use crate::coding::partition;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::passes::Pass;
use crate::coding::partition::replay::SearchEvent;
use crate::coding::partition::search::{Heuristic, SearchSettings};
use crate::coding::source::Ranked;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Run, Stat};
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::number::quantity;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::wording::t;
use closing::Outcome;
use instant::Instant;
use job::RecordSearches;
use price::{PRICE, read_price};

const LARGEST_BUDGET: usize = 200_000;
const BUDGET: Setting = Setting::new("budget", SettingKind::Number(1..=LARGEST_BUDGET as u64));
const HEURISTIC: Setting = Setting::new("heuristic", SettingKind::Choice(&["thesis", "width"]));
const REPEAT: Setting = Setting::new("repeat", SettingKind::Choice(&["no", "yes"]));

pub static LESSON: Lesson = Lesson {
    id: "partition",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&budget=50000&heuristic=thesis&repeat=no",
    examples: &[
        ("four", ""),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("stronger", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005&heuristic=width"),
        ("repeated", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005&heuristic=width&repeat=yes"),
        ("three", "source=a:0.1 b:0.4 c:0.5"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[HEURISTIC, REPEAT, BUDGET, PRICE],
    poster: ("step=40", "open"),
    content: content!(partition),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&heuristic=width", dice.source(4, 20))
}

struct PartitionRun {
    alphabet: Alphabet,
    ranked: Ranked,
    budget: usize,
    passes: Rc<Vec<Pass>>,
    /// For each pass; `None` if a search ran out of budget.
    outcomes: Vec<Option<Outcome>>,
    /// That of the optimal AIFV code.
    optimal_length: f64,
    /// To the end of the same search with Search = Repeat, unless this is that one.
    repeating_link: Option<String>,
}

/// What a run of steps shows, in which pass.
#[derive(Clone, Copy)]
enum Part {
    Search { pass: usize, state: usize },
    Closing { pass: usize },
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let (ranked, budget) = (source.ranked(), inputs.value(&BUDGET)? as usize);
    let heuristic = [Heuristic::Thesis, Heuristic::Width][inputs.value(&HEURISTIC)? as usize];
    let (settings, repeats) =
        (SearchSettings { price: read_price(inputs)?, heuristic, budget }, inputs.value(&REPEAT)? == 1);
    let passes = solver.solve(RecordSearches { source: ranked.clone(), settings, repeats })??;
    let outcome = |pass: &Pass| {
        let code = partition::code(&ranked, pass.replays.iter().map(|replay| &replay.search))?;
        Some(Outcome { analysis: code.analysis(source.probabilities()), code })
    };
    let outcomes = passes.iter().map(outcome).collect();
    // The search takes so few symbols that this is quick.
    let optimal_length = aifv(&source).map_or(0.0, |code| code.length(&source));
    let repeating_link = (!repeats).then(|| {
        let mut params = inputs.link_params();
        params.set(REPEAT.name, "yes");
        params.set("step", "end");
        LESSON.link(&params)
    });
    let alphabet = Alphabet::new(source);
    Ok(Rc::new(PartitionRun { alphabet, ranked, budget, passes, outcomes, optimal_length, repeating_link }))
}

fn state_name(state: WaitingState) -> &'static str {
    match state {
        WaitingState::Whole => "[0, 4)",
        WaitingState::ThreeQuarters => "[0, 3)",
    }
}

impl PartitionRun {
    fn price(&self, pass: usize) -> f64 {
        self.passes[pass].replays[0].search.settings.price
    }

    fn figures(&self, pass: usize) -> Vec<Stat> {
        let length = self.outcomes[pass].as_ref().map(|outcome| outcome.analysis.average_length);
        let mut figures = length_figures(&self.alphabet, length);
        figures.push(Stat::number(t!("figure-price"), self.price(pass)));
        figures
    }

    /// Each part with its first step, and then the step after the last.
    fn parts(&self) -> (Vec<(usize, Part)>, usize) {
        let (mut parts, mut step) = (Vec::new(), opening::STEPS);
        for (pass, Pass { replays, .. }) in self.passes.iter().enumerate() {
            let searches =
                replays.iter().enumerate().map(|(state, replay)| (Part::Search { pass, state }, replay.moments()));
            for (part, steps) in
                searches.chain(self.outcomes[pass].as_ref().map(|_| (Part::Closing { pass }, closing::STEPS)))
            {
                parts.push((step, part));
                step += steps;
            }
        }
        (parts, step)
    }

    /// With the steps since it began; `None` in the opening.
    fn part_at(&self, step: usize) -> Option<(Part, usize)> {
        self.parts().0.into_iter().rfind(|&(start, _)| start <= step).map(|(start, part)| (part, step - start))
    }
}

impl Run for PartitionRun {
    fn steps(&self) -> usize {
        self.parts().1
    }

    fn frame(&self, step: usize) -> Frame {
        match self.part_at(step) {
            Some((Part::Search { pass, state }, time)) => Instant::new(self, pass, state, time).frame(),
            Some((Part::Closing { pass }, since)) if let Some(outcome) = &self.outcomes[pass] => {
                self.closing_frame(pass, outcome, since)
            }
            _ => self.opening_frame(step),
        }
    }

    fn asking_frame(&self, step: usize) -> Frame {
        match self.part_at(step) {
            Some((Part::Search { pass, state }, time))
                if self.passes[pass].replays[state].at(time).0 == SearchEvent::Skip
                    && self.question(step).is_some() =>
            {
                Instant::new(self, pass, state, time).mixed().frame()
            }
            _ => self.frame(step),
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let is_repeated = self.passes.len() > 1;
        let chapter = |(start, part): (usize, Part)| match part {
            Part::Search { pass, state: 0 } if is_repeated => Some((t!("chapter-round", round = pass + 1), start)),
            _ if is_repeated => None,
            Part::Search { pass, state } => Some((
                t!("partition-chapter-search", state = state_name(self.passes[pass].replays[state].search.state)),
                start,
            )),
            Part::Closing { .. } => Some((t!("partition-chapter-code"), start)),
        };
        std::iter::once((t!("partition-chapter-goal"), 0))
            .chain(self.parts().0.into_iter().filter_map(chapter))
            .collect()
    }

    fn warning(&self) -> Option<Problem> {
        if self.outcomes.iter().all(Option::is_some) {
            return None;
        }
        let has_simple_heuristic = self.passes[0].replays[0].search.settings.heuristic == Heuristic::Thesis;
        let advice = t!(match (self.budget < LARGEST_BUDGET, has_simple_heuristic) {
            (true, true) => "partition-advice-both",
            (true, false) => "partition-advice-budget",
            (false, true) => "partition-advice-heuristic",
            (false, false) => "partition-advice-symbols",
        });
        let text = t!("partition-error-budget", budget = quantity(self.budget), advice = advice);
        Some(Problem { field: BUDGET.name, text })
    }
}
