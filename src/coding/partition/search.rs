//! A* over take-or-skip decisions on the candidates.
//!
//! A node has given intervals to the likeliest few symbols, and has a list of the candidates that remain. It has two
//! children. The *take* child gives the first of those candidates to the next symbol, and strikes out all that overlap
//! it. The *skip* child just strikes out the first. The graph is a tree, so there is no CLOSED list.
//!
//! g is the cost of the intervals given out. h prices the other symbols as if they got the next candidates in turn,
//! with overlaps ignored. That is never too high, and f = g + h never falls from parent to child. So the first complete
//! node to leave OPEN is optimal.
//!
//! The stronger heuristic also knows that the other symbols must share the width that is left. And as all the
//! candidates of one width are alike, it skips them together.
//!
//! Of nodes with equal f, the one with more symbols placed leaves OPEN first, and then the older.
//!
//! Where the weights fall into several [`tiers`], the first node to leave OPEN with a tier complete settles that tier.
//! Its descendants go ahead of all other nodes, and are compared by the part of f that the later symbols add.
//!
//! A* is from Hart, Nilsson and Raphael (1968), and this use of it from Uchida (2018).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::candidate::{Candidate, FreeSpace, WaitingState};
use crate::coding::aifv::bound::WidthBound;
use crate::coding::aifv::{AifvKind, tiers};
use crate::coding::code::Codeword;

pub const ROOT: usize = 0;
/// The root is no node's child, so its index can mean that there is none.
const NO_CHILD: u32 = 0;

/// How h is estimated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Heuristic {
    /// The symbols that are left get the next candidates in turn, as in the thesis.
    Thesis,
    /// The greater of that estimate and the [`WidthBound`].
    Width,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SearchSettings {
    /// What a `(1)w` costs above its length, from 0 to 1.
    pub price: f64,
    pub heuristic: Heuristic,
    /// The most nodes that the search may expand.
    pub budget: usize,
}

/// A partition in the making. It is packed, because a search keeps millions of them.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub struct SearchNode {
    parent: u32,
    /// The take child and the skip child.
    children: [u32; 2],
    /// How many symbols have their intervals.
    pub placed: u8,
    /// The first candidate that remains. It has no meaning once all the symbols are placed.
    pub first_candidate: Candidate,
    pub g: f64,
    pub f: f64,
    /// How many symbols are in tiers that were settled when it was made.
    settled: u8,
    /// f without the cost of those symbols.
    unsettled_f: f64,
}

impl SearchNode {
    /// The take child and the skip child. A child is `None` if it had no room for its symbols, or if this node was
    /// never expanded.
    pub fn children(&self) -> [Option<usize>; 2] {
        self.children.map(|child| (child != NO_CHILD).then_some(child as usize))
    }
}

/// A node's position in OPEN. The fields are compared in turn, and the least priority leaves first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Priority {
    settled: Reverse<u8>,
    /// The bits of floats that are not negative sort as the floats do.
    f_bits: u64,
    placed: Reverse<u8>,
    index: usize,
}

impl Priority {
    /// Whether the two nodes have the same f, so that only the rule for ties puts one before the other.
    pub fn ties_with(self, other: Self) -> bool {
        self.settled == other.settled && self.f_bits == other.f_bits
    }
}

/// A finished search, with all that is needed to replay it.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct PartitionSearch {
    pub state: WaitingState,
    pub settings: SearchSettings,
    /// All the nodes, in the order in which they were made.
    #[serde(with = "crate::coding::records")]
    pub nodes: Vec<SearchNode>,
    /// The nodes that were expanded, in order.
    #[serde(with = "crate::coding::records")]
    pub expanded: Vec<u32>,
    /// The complete node that left OPEN, or `None` if the budget ran out first.
    pub goal: Option<usize>,
}

impl PartitionSearch {
    /// Searches one state. `probabilities` are in falling order. Now and then, `progress` is called with the share of
    /// the budget that is used.
    pub fn run(
        probabilities: &[f64],
        state: WaitingState,
        settings: SearchSettings,
        mut progress: impl FnMut(f64),
    ) -> Self {
        let mut search = Self::with_root(probabilities, state, settings);
        let mut evaluator = Evaluator::new(probabilities, settings);
        let budget = settings.budget;
        let mut open = BinaryHeap::from([Reverse(search.priority(ROOT))]);

        while let Some(Reverse(Priority { index, .. })) = open.pop() {
            if usize::from(search.nodes[index].placed) == probabilities.len() {
                search.goal = Some(index);
                break;
            }
            if search.expanded.len() == budget {
                break;
            }
            for child in search.expand(&mut evaluator, index).into_iter().flatten() {
                open.push(Reverse(search.priority(child)));
            }
            if search.expanded.len().is_multiple_of(1024) {
                progress(search.expanded.len() as f64 / budget as f64);
            }
        }
        search
    }

    /// A search that has expanded nothing yet.
    pub fn with_root(probabilities: &[f64], state: WaitingState, settings: SearchSettings) -> Self {
        let whole = FreeSpace::new(state, &[]);
        let root = Evaluator::new(probabilities, settings).evaluate(ROOT, &[], 0, &whole, Candidate::default());
        Self { state, settings, nodes: root.into_iter().collect(), expanded: Vec::new(), goal: None }
    }

    /// Makes one expansion for a caller that keeps OPEN itself, and returns the take child and the skip child.
    pub fn expand_node(&mut self, probabilities: &[f64], index: usize) -> [Option<usize>; 2] {
        self.expand(&mut Evaluator::new(probabilities, self.settings), index)
    }

    pub fn priority(&self, index: usize) -> Priority {
        let SearchNode { settled, unsettled_f, placed, .. } = self.nodes[index];
        Priority { settled: Reverse(settled), f_bits: unsettled_f.to_bits(), placed: Reverse(placed), index }
    }

    /// Makes the node's take child and skip child, and returns their indices.
    fn expand(&mut self, evaluator: &mut Evaluator, index: usize) -> [Option<usize>; 2] {
        let parent = self.nodes[index];
        let mut taken = self.taken(index);
        let settled = evaluator.tier_starts[taken.len()];
        let mut space = FreeSpace::new(self.state, &taken);
        let skip = evaluator.evaluate(index, &taken, settled, &space, self.after_skipping(parent.first_candidate));
        space.take(parent.first_candidate);
        taken.push(parent.first_candidate);
        let take = evaluator.evaluate(index, &taken, settled, &space, parent.first_candidate.successor());

        for (side, child) in [take, skip].into_iter().enumerate() {
            if let Some(mut child) = child {
                // A lower bound for the parent is one for its children too, so f never falls.
                child.f = child.f.max(parent.f);
                if child.settled == parent.settled {
                    child.unsettled_f = child.unsettled_f.max(parent.unsettled_f);
                }
                self.nodes[index].children[side] = self.nodes.len() as u32;
                self.nodes.push(child);
            }
        }
        self.expanded.push(index as u32);
        self.nodes[index].children()
    }

    /// Where the list of candidates goes on once this one has been skipped.
    pub fn after_skipping(&self, candidate: Candidate) -> Candidate {
        if self.settings.heuristic == Heuristic::Width { candidate.next_width_class() } else { candidate.successor() }
    }

    /// The best partition as AIFV codewords, by rank, or `None` if the budget ran out.
    pub fn words(&self) -> Option<Vec<Codeword>> {
        Some(self.taken(self.goal?).iter().map(|interval| interval.codeword()).collect())
    }

    /// A node, its parent, and so on up to the root.
    pub fn path_to_root(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&node| (node != ROOT).then(|| self.nodes[node].parent as usize))
    }

    /// The intervals that a node has given out, from the likeliest symbol down.
    pub fn taken(&self, index: usize) -> Vec<Candidate> {
        let mut taken = vec![Candidate::default(); usize::from(self.nodes[index].placed)];
        let mut placed = taken.len();
        for ancestor in self.path_to_root(index).map(|node| &self.nodes[node]) {
            // An ancestor with one symbol fewer is one at which the path took the first candidate.
            if usize::from(ancestor.placed) < placed {
                placed -= 1;
                taken[placed] = ancestor.first_candidate;
            }
        }
        taken
    }
}

/// Works out g and f for new nodes.
struct Evaluator<'source> {
    probabilities: &'source [f64],
    tier_starts: Vec<usize>,
    price: f64,
    /// Only the stronger heuristic has this.
    bound: Option<WidthBound>,
}

impl<'source> Evaluator<'source> {
    fn new(probabilities: &'source [f64], SearchSettings { price, heuristic, .. }: SearchSettings) -> Self {
        let bound = match heuristic {
            Heuristic::Thesis => None,
            Heuristic::Width => Some(WidthBound::new(probabilities, AifvKind::PLAIN, &[0.0, price])),
        };
        Self { probabilities, tier_starts: tiers::starts(probabilities, tiers::SEARCH_RESOLUTION), price, bound }
    }

    /// The child of `parent` that has given out `taken`, and whose remaining candidates are those in `space` that are
    /// not before `from`. The first `settled` symbols are in settled tiers.
    ///
    /// Returns `None` if there are fewer such candidates than symbols left.
    fn evaluate(
        &mut self,
        parent: usize,
        taken: &[Candidate],
        settled: usize,
        space: &FreeSpace,
        from: Candidate,
    ) -> Option<SearchNode> {
        let placed = taken.len();
        let cost_of = |ranks: Range<usize>| {
            ranks.fold(0.0, |cost, rank| cost + self.probabilities[rank] * taken[rank].cost(self.price))
        };
        let (settled_cost, unsettled_g) = (cost_of(0..settled), cost_of(settled..placed));
        let mut first = from;
        let mut unsettled_f = unsettled_g;
        let mut candidates = space.candidates(from);
        // The terms are added in the symbols' order, as they are for g. Equal choices then give exactly the same f, so
        // rounding never breaks a tie.
        for (offset, probability) in self.probabilities[placed..].iter().enumerate() {
            let candidate = candidates.next()?;
            unsettled_f += probability * candidate.cost(self.price);
            if offset == 0 {
                first = candidate;
            }
        }
        if let Some(bound) = &mut self.bound {
            // No symbol that is left gets a shorter word than `first` has, and the bound counts depths from there.
            let cost_down_to_first = bound.tails[placed] * f64::from(first.length());
            let cost_below_first = bound.least_cost(placed, space.in_units_of(first));
            unsettled_f = unsettled_f.max(unsettled_g + cost_down_to_first + cost_below_first);
        }
        Some(SearchNode {
            parent: parent as u32,
            children: [NO_CHILD; 2],
            placed: placed as u8,
            first_candidate: first,
            g: settled_cost + unsettled_g,
            f: settled_cost + unsettled_f,
            settled: settled as u8,
            unsettled_f,
        })
    }
}
