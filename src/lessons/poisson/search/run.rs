//! The record of every tree that a search visits, and the steps that show them.

use std::collections::HashMap;
use std::rc::Rc;

use super::work_chart::work_chart;
use crate::coding::poisson::search::{ExhaustiveSearch, TreeVisit, VisitOutcome};
use crate::lessons::poisson::code_pair::CodePair;
use crate::scene::chart::Chart;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TreeSearchStep {
    Start,
    /// The search visits a tree. Visits are counted from 0.
    Visit {
        index: usize,
    },
    Summary,
}

pub struct VisitRecord {
    /// The depths of the tree's leaves, from left to right.
    pub lengths: Vec<u8>,
    /// After a split, the index of the first of the two new leaves. After a join, the number of leaves on the left.
    pub place: usize,
    pub outcome: VisitOutcome,
    /// If an earlier tree had the same lengths in some order, its number among the evaluated trees, from 1.
    pub repeats: Option<usize>,
    /// The totals up to and including this visit.
    pub totals: SearchTotals,
}

#[derive(Clone, Copy, Default)]
pub struct SearchTotals {
    pub evaluated: usize,
    pub repeated: usize,
    pub pruned: usize,
    pub best: Option<BestVisit>,
}

#[derive(Clone, Copy)]
pub struct BestVisit {
    pub index: usize,
    pub information: f64,
}

pub struct TreeSearchRun {
    pub codes: CodePair,
    pub search: ExhaustiveSearch,
    /// There is at least one.
    pub visits: Vec<VisitRecord>,
    /// This chart is the same at every step, and is slow to make.
    pub work_chart: Rc<Chart>,
}

impl TreeSearchRun {
    pub fn new(codes: CodePair, search: ExhaustiveSearch) -> Self {
        let mut visits = Vec::new();
        let mut totals = SearchTotals::default();
        // This maps each sorted list of lengths to the number of the first tree that had it.
        let mut first_trees = HashMap::new();
        search.run(&codes.weights, codes.channel, |TreeVisit { lengths, place, fate: outcome }| {
            let mut repeats = None;
            match outcome {
                VisitOutcome::Grown => {}
                VisitOutcome::Pruned => totals.pruned += 1,
                VisitOutcome::Evaluated { information, is_best } => {
                    totals.evaluated += 1;
                    let first = *first_trees.entry(ascending(lengths)).or_insert(totals.evaluated);
                    if first < totals.evaluated {
                        repeats = Some(first);
                        totals.repeated += 1;
                    }
                    if is_best {
                        totals.best = Some(BestVisit { index: visits.len(), information });
                    }
                }
            }
            visits.push(VisitRecord { lengths: lengths.to_vec(), place, outcome, repeats, totals });
        });
        let work_chart = Rc::new(work_chart(search, codes.alphabet.len()));
        Self { codes, search, visits, work_chart }
    }

    /// The number of the last step.
    pub fn summary_step(&self) -> usize {
        self.visits.len() + 1
    }

    pub fn step_at(&self, number: usize) -> TreeSearchStep {
        match number {
            0 => TreeSearchStep::Start,
            _ if number < self.summary_step() => TreeSearchStep::Visit { index: number - 1 },
            _ => TreeSearchStep::Summary,
        }
    }

    pub fn visits_so_far(&self, step: TreeSearchStep) -> &[VisitRecord] {
        match step {
            TreeSearchStep::Start => &[],
            TreeSearchStep::Visit { index } => &self.visits[..=index],
            TreeSearchStep::Summary => &self.visits,
        }
    }

    pub fn totals(&self, step: TreeSearchStep) -> SearchTotals {
        self.visits_so_far(step).last().map(|visit| visit.totals).unwrap_or_default()
    }
}

pub fn ascending(lengths: &[u8]) -> Vec<u8> {
    let mut sorted = lengths.to_vec();
    sorted.sort_unstable();
    sorted
}

pub fn written_lengths(lengths: &[u8]) -> String {
    lengths.iter().map(u8::to_string).collect::<Vec<_>>().join(" ")
}
