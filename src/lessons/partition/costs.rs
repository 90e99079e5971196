//! Where a node's g and h come from. The sum under the bar and the workings are both written from this.

use super::bar::rounded_cost;
use super::bar_diagram::CostSum;
use super::run::PartitionRun;
use super::snapshot::SearchSnapshot;
use crate::coding::partition::candidate::{Candidate, FreeSpace};
use crate::coding::partition::search::PartitionSearch;
use crate::scene::intervals::SpanStyle;
use crate::wording::t;

/// Two sums of the same terms in different orders differ by less than this.
const ROUNDING: f64 = 1e-12;

/// The costs of one node of a search.
pub struct NodeCosts {
    pub g: f64,
    pub h: f64,
    pub f: f64,
    /// Each symbol that is placed, with its interval.
    pub placed: Vec<(usize, Candidate)>,
    /// Each other symbol, with the candidate that the simple heuristic counts on for it.
    pub hoped: Vec<(usize, Candidate)>,
    pub free: FreeSpace,
    pub basis: EstimateBasis,
}

/// Which lower bound gave h. The simple heuristic has only the first, and the stronger takes the greatest of all three.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EstimateBasis {
    /// The other symbols get the next candidates in turn.
    NextCandidates,
    /// They must fit in the width that is free.
    FreeWidth,
    /// f may not fall below that of the parent, which is this node.
    Parent(usize),
}

impl NodeCosts {
    /// The costs of the node that a snapshot shows.
    pub fn new(snapshot: &SearchSnapshot) -> Self {
        Self::at(snapshot.run, snapshot.search, snapshot.shown_node())
    }

    /// The costs of the node with this index.
    pub fn at(run: &PartitionRun, search: &PartitionSearch, index: usize) -> Self {
        let node = search.nodes[index];
        let (g, f) = (node.g, node.f);
        let taken = search.taken(index);
        let free = FreeSpace::new(search.state, &taken);
        let (placed_symbols, other_symbols) = run.ranked.symbols.split_at(taken.len());
        let placed = placed_symbols.iter().copied().zip(taken).collect();
        let hoped: Vec<_> = other_symbols.iter().copied().zip(free.candidates(node.first_candidate)).collect();

        let probabilities = run.alphabet.source.probabilities();
        let price = search.settings.price;
        let hoped_cost: f64 =
            hoped.iter().map(|&(symbol, candidate)| probabilities[symbol] * candidate.cost(price)).sum();
        let basis = match search.path_to_root(index).nth(1) {
            _ if f - g - hoped_cost < ROUNDING => EstimateBasis::NextCandidates,
            Some(parent) if f - search.nodes[parent].f < ROUNDING => EstimateBasis::Parent(parent),
            _ => EstimateBasis::FreeWidth,
        };
        Self { g, h: f - g, f, placed, hoped, free, basis }
    }

    /// The line that shows how h comes about.
    pub fn sum_of_h(&self, snapshot: &SearchSnapshot) -> CostSum {
        let h = format!("{:.4}", self.h);
        match self.basis {
            _ if self.hoped.is_empty() => CostSum::note(t!("partition-sum-complete")),
            EstimateBasis::NextCandidates => written_sum(snapshot, "h", &self.hoped, SpanStyle::Tentative, self.h),
            EstimateBasis::FreeWidth => CostSum::note(t!("partition-sum-width", h = h)),
            EstimateBasis::Parent(_) => CostSum::note(t!("partition-sum-parent", h = h)),
        }
    }
}

/// The sum of p × cost over these symbols and their intervals, which is called `name` and comes to `total`.
pub fn written_sum(
    snapshot: &SearchSnapshot,
    name: &str,
    intervals: &[(usize, Candidate)],
    style: fn(usize) -> SpanStyle,
    total: f64,
) -> CostSum {
    let term = |&(symbol, candidate): &(usize, Candidate)| {
        let cost = rounded_cost(candidate, snapshot.search.settings.price);
        (format!("{} × {cost}", snapshot.run.alphabet.probabilities[symbol]), style(symbol))
    };
    CostSum { start: format!("{name} = "), terms: intervals.iter().map(term).collect(), end: format!(" = {total:.4}") }
}
