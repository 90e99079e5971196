//! A* over take-or-skip decisions on the candidates.
//!
//! g is the cost of the intervals given out. h prices the other symbols as if they got the next
//! candidates in turn, overlaps ignored, so f = g + h never falls and the first complete node to
//! leave OPEN is optimal. The graph is a tree: there is no CLOSED list.
//!
//! Of nodes with equal f, the one with more symbols placed leaves OPEN first, and then the older.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};

use super::candidate::{Candidate, Room, State};

pub const ROOT: usize = 0;
const NO_CHILD: u32 = 0;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Node {
    parent: u32,
    /// The take child and the skip child.
    children: [u32; 2],
    /// How many symbols have their intervals.
    pub placed: u8,
    /// The first candidate that remains; of no meaning once all symbols are placed.
    pub first: Candidate,
    pub g: f64,
    pub f: f64,
}

impl Node {
    /// The take child and the skip child, unless dropped for lack of room or never made.
    pub fn children(&self) -> [Option<usize>; 2] {
        self.children.map(|child| (child != NO_CHILD).then_some(child as usize))
    }
}

/// A finished search, with all that is needed to replay it.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Search {
    pub state: State,
    /// In the order in which they were made.
    pub nodes: Vec<Node>,
    /// The nodes that were expanded, in order.
    pub expanded: Vec<u32>,
    /// The complete node that left OPEN; `None` if the budget ran out first.
    pub goal: Option<usize>,
}

impl Search {
    /// `probabilities` are in falling order.
    pub fn run(probabilities: &[f64], state: State, budget: usize, mut progress: impl FnMut(f64)) -> Self {
        let mut search = Self { state, nodes: Vec::new(), expanded: Vec::new(), goal: None };
        let root = evaluate(probabilities, ROOT, 0, 0.0, &Room::new(state, &[]), Candidate::default());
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
            for child in search.expand(probabilities, index).into_iter().flatten() {
                open.push(Reverse(search.priority(child)));
            }
            if search.expanded.len().is_multiple_of(1024) {
                progress(search.expanded.len() as f64 / budget as f64);
            }
        }
        search
    }

    /// The order of OPEN, least first. Bits of floats that are not negative sort as the floats do.
    pub fn priority(&self, index: usize) -> (u64, Reverse<u8>, usize) {
        (self.nodes[index].f.to_bits(), Reverse(self.nodes[index].placed), index)
    }

    fn expand(&mut self, probabilities: &[f64], index: usize) -> [Option<usize>; 2] {
        let Node { placed, first, g, .. } = self.nodes[index];
        let mut room = Room::new(self.state, &self.taken(index));
        let skip = evaluate(probabilities, index, placed, g, &room, first.successor());
        room.take(first);
        let cost = probabilities[usize::from(placed)] * first.cost();
        let take = evaluate(probabilities, index, placed + 1, g + cost, &room, first.successor());

        for (side, child) in [take, skip].into_iter().enumerate() {
            if let Some(child) = child {
                self.nodes[index].children[side] = self.nodes.len() as u32;
                self.nodes.push(child);
            }
        }
        self.expanded.push(index as u32);
        self.nodes[index].children()
    }

    /// A node, its parent, and so on up to the root.
    pub fn lineage(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&node| (node != ROOT).then(|| self.nodes[node].parent as usize))
    }

    /// The intervals that a node has given out, from the likeliest symbol down.
    pub fn taken(&self, index: usize) -> Vec<Candidate> {
        let mut taken = vec![Candidate::default(); usize::from(self.nodes[index].placed)];
        let mut placed = taken.len();
        for ancestor in self.lineage(index).map(|node| &self.nodes[node]) {
            if usize::from(ancestor.placed) < placed {
                placed -= 1;
                taken[placed] = ancestor.first;
            }
        }
        taken
    }
}

/// `None` if symbols are left and there is no room for them.
fn evaluate(probabilities: &[f64], parent: usize, placed: u8, g: f64, room: &Room, from: Candidate) -> Option<Node> {
    let mut node = Node { parent: parent as u32, children: [NO_CHILD; 2], placed, first: from, g, f: g };
    let mut candidates = room.candidates(from);
    // Adding in the symbols' order, as g does, makes equal choices give bit-equal f: ties are real.
    for (offset, probability) in probabilities[usize::from(placed)..].iter().enumerate() {
        let candidate = candidates.next()?;
        node.f += probability * candidate.cost();
        if offset == 0 {
            node.first = candidate;
        }
    }
    Some(node)
}
