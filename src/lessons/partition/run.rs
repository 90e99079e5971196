//! The recorded searches and the codes that they found. All the lesson's frames are made from these.

use std::rc::Rc;

use super::goal::label_as_goal;
use crate::coding::aifv::aifv;
use crate::coding::code::{Analysis, TreeCode};
use crate::coding::partition;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::passes::Pass;
use crate::coding::partition::search::{Heuristic, SearchSettings};
use crate::coding::source::{Ranked, Source};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Listing, Stat};
use crate::lesson::shared::figures::length_figures;
use crate::wording::t;

pub struct PartitionRun {
    pub alphabet: Alphabet,
    /// The symbols from the most probable down, which is the order in which the search gives them intervals.
    pub ranked: Ranked,
    /// The most nodes that one search may expand.
    pub budget: usize,
    pub heuristic: Heuristic,
    /// There is at least one pass.
    pub passes: Rc<Vec<Pass>>,
    /// The code that each pass found, or `None` where a search ran out of budget.
    pub codes: Vec<Option<PassCode>>,
    /// The analysis of the optimal AIFV code, for comparison.
    pub optimal: Option<Analysis>,
    /// The address of the same lesson with Search = Repeat, unless that is chosen already.
    pub link_to_repeat: Option<String>,
}

/// The AIFV code that the two partitions of a pass make.
pub struct PassCode {
    pub code: TreeCode,
    pub analysis: Analysis,
}

impl PartitionRun {
    pub fn new(
        source: Source,
        settings: SearchSettings,
        passes: Rc<Vec<Pass>>,
        link_to_repeat: Option<String>,
    ) -> Self {
        let ranked = source.ranked();
        let code_of = |pass: &Pass| {
            let code = partition::code(&ranked, pass.replays.iter().map(|replay| &replay.search))?;
            Some(PassCode { analysis: code.analysis(source.probabilities()), code })
        };
        let codes = passes.iter().map(code_of).collect();
        // The search has accepted this source, so it has few symbols. For so few, this is quick and does not fail.
        let optimal = aifv(&source).ok().map(|code| code.analysis(source.probabilities()));
        let SearchSettings { budget, heuristic, .. } = settings;
        Self { alphabet: Alphabet::new(source), ranked, budget, heuristic, passes, codes, optimal, link_to_repeat }
    }

    /// The price that both searches of a pass used.
    pub fn price(&self, pass: usize) -> f64 {
        self.passes[pass].replays[0].search.settings.price
    }

    pub fn optimal_length(&self) -> f64 {
        self.optimal.as_ref().map_or(0.0, |optimal| optimal.average_length)
    }

    /// The figures beside the stage: the mean length that a pass reaches, the entropy, the redundancy and the price.
    /// Until the length `is_reached`, it and the redundancy are labelled as the goal.
    pub fn figures(&self, pass: usize, is_reached: bool) -> Vec<Stat> {
        let length = self.codes[pass].as_ref().map(|found| found.analysis.average_length);
        let mut figures = length_figures(&self.alphabet, length);
        if !is_reached {
            label_as_goal(&mut figures, &t!("partition-figure-goal"), &t!("partition-figure-goal-redundancy"));
        }
        figures.push(Stat::number(t!("figure-price"), self.price(pass)));
        figures
    }
}

pub fn state_name(state: WaitingState) -> &'static str {
    match state {
        WaitingState::Whole => "[0, 4)",
        WaitingState::ThreeQuarters => "[0, 3)",
    }
}

/// The pseudocode, with one line lit.
pub fn listing(line: usize) -> Listing {
    Listing::new(t!("partition-listing"), line..=line)
}
