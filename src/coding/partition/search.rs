//! A* over take-or-skip decisions on the candidates.
//!
//! g is the cost of the intervals given out. h prices the other symbols as if they got the next
//! candidates in turn, overlaps ignored, so f = g + h never falls and the first complete node to
//! leave OPEN is optimal. The graph is a tree: there is no CLOSED list.
//!
//! The stronger heuristic also knows that the other symbols must share the width that is left. And as
//! all the candidates of one width are alike, it skips them together.
//!
//! Of nodes with equal f, the one with more symbols placed leaves OPEN first, and then the older.
//!
//! Where the weights fall into several [`tiers`], the first node to leave OPEN with a tier complete settles that tier.
//! Its descendants go ahead of all other nodes, and are compared by the part of f that the later symbols add.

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
const NO_CHILD: u32 = 0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Heuristic {
    Thesis,
    Width,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SearchSettings {
    /// What a `(1)w` costs above its length, from 0 to 1.
    pub price: f64,
    pub heuristic: Heuristic,
    /// The most expansions.
    pub budget: usize,
}

#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub struct SearchNode {
    parent: u32,
    /// The take child and the skip child.
    children: [u32; 2],
    /// How many symbols have their intervals.
    pub placed: u8,
    /// The first candidate that remains; of no meaning once all symbols are placed.
    pub first: Candidate,
    pub g: f64,
    pub f: f64,
    /// How many symbols are in tiers that were settled when it was made.
    settled: u8,
    /// f without the cost of those symbols.
    unsettled_f: f64,
}

impl SearchNode {
    /// The take child and the skip child, unless dropped for lack of room or never made.
    pub fn children(&self) -> [Option<usize>; 2] {
        self.children.map(|child| (child != NO_CHILD).then_some(child as usize))
    }
}

/// A finished search, with all that is needed to replay it.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct PartitionSearch {
    pub state: WaitingState,
    pub settings: SearchSettings,
    /// In the order in which they were made.
    #[serde(with = "crate::coding::records")]
    pub nodes: Vec<SearchNode>,
    /// The nodes that were expanded, in order.
    #[serde(with = "crate::coding::records")]
    pub expanded: Vec<u32>,
    /// The complete node that left OPEN; `None` if the budget ran out first.
    pub goal: Option<usize>,
}

impl PartitionSearch {
    /// `probabilities` are in falling order.
    pub fn run(
        probabilities: &[f64],
        state: WaitingState,
        settings: SearchSettings,
        mut progress: impl FnMut(f64),
    ) -> Self {
        let mut search = Self { state, settings, nodes: Vec::new(), expanded: Vec::new(), goal: None };
        let (budget, price) = (settings.budget, settings.price);
        let bound = (settings.heuristic == Heuristic::Width)
            .then(|| WidthBound::new(probabilities, AifvKind::PLAIN, &[0.0, price]));
        let tier_starts = tiers::starts(probabilities, tiers::SEARCH_RESOLUTION);
        let mut judge = Judge { probabilities, tier_starts, price, bound };
        let root = judge.evaluate(ROOT, &[], 0, &FreeSpace::new(state, &[]), Candidate::default());
        search.nodes.extend(root);
        let mut open = BinaryHeap::from([Reverse(search.priority(ROOT))]);

        while let Some(Reverse((.., index))) = open.pop() {
            if usize::from(search.nodes[index].placed) == probabilities.len() {
                search.goal = Some(index);
                break;
            }
            if search.expanded.len() == budget {
                break;
            }
            for child in search.expand(&mut judge, index).into_iter().flatten() {
                open.push(Reverse(search.priority(child)));
            }
            if search.expanded.len().is_multiple_of(1024) {
                progress(search.expanded.len() as f64 / budget as f64);
            }
        }
        search
    }

    /// The order of OPEN, least first. Bits of floats that are not negative sort as the floats do.
    pub fn priority(&self, index: usize) -> ((Reverse<u8>, u64), Reverse<u8>, usize) {
        let SearchNode { settled, unsettled_f, placed, .. } = self.nodes[index];
        ((Reverse(settled), unsettled_f.to_bits()), Reverse(placed), index)
    }

    fn expand(&mut self, judge: &mut Judge, index: usize) -> [Option<usize>; 2] {
        let parent = self.nodes[index];
        let mut taken = self.taken(index);
        let settled = judge.tier_starts[taken.len()];
        let mut room = FreeSpace::new(self.state, &taken);
        let skip = judge.evaluate(index, &taken, settled, &room, self.after_skipping(parent.first));
        room.take(parent.first);
        taken.push(parent.first);
        let take = judge.evaluate(index, &taken, settled, &room, parent.first.successor());

        for (side, child) in [take, skip].into_iter().enumerate() {
            if let Some(mut child) = child {
                // What bounds the parent bounds its children too.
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

    pub fn after_skipping(&self, candidate: Candidate) -> Candidate {
        if self.settings.heuristic == Heuristic::Width { candidate.next_width_class() } else { candidate.successor() }
    }

    /// The best partition in AIFV's spelling, by rank.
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
            if usize::from(ancestor.placed) < placed {
                placed -= 1;
                taken[placed] = ancestor.first;
            }
        }
        taken
    }
}

struct Judge<'source> {
    probabilities: &'source [f64],
    tier_starts: Vec<usize>,
    price: f64,
    bound: Option<WidthBound>,
}

impl Judge<'_> {
    /// The node that has given out `taken`. `None` if symbols are left and there is no room for them.
    fn evaluate(
        &mut self,
        parent: usize,
        taken: &[Candidate],
        settled: usize,
        room: &FreeSpace,
        from: Candidate,
    ) -> Option<SearchNode> {
        let placed = taken.len();
        let cost_of = |ranks: Range<usize>| {
            ranks.fold(0.0, |cost, rank| cost + self.probabilities[rank] * taken[rank].cost(self.price))
        };
        let (settled_cost, unsettled_g) = (cost_of(0..settled), cost_of(settled..placed));
        let (mut first, mut unsettled_f) = (from, unsettled_g);
        let mut candidates = room.candidates(from);
        // Adding in the symbols' order, as g does, makes equal choices give bit-equal f: ties are real.
        for (offset, probability) in self.probabilities[placed..].iter().enumerate() {
            let candidate = candidates.next()?;
            unsettled_f += probability * candidate.cost(self.price);
            if offset == 0 {
                first = candidate;
            }
        }
        if let Some(bound) = &mut self.bound {
            let least = bound.least(placed, room.in_units_of(first));
            unsettled_f = unsettled_f.max(unsettled_g + bound.tails[placed] * f64::from(first.length()) + least);
        }
        Some(SearchNode {
            parent: parent as u32,
            children: [NO_CHILD; 2],
            placed: placed as u8,
            first,
            g: settled_cost + unsettled_g,
            f: settled_cost + unsettled_f,
            settled: settled as u8,
            unsettled_f,
        })
    }
}
