//! The order of the turns of a search by hand. The real search makes every child, and the viewer says what it holds.
//!
//! A whole search is too long for that. So she works out the children of the first few nodes, and for the next few she
//! only takes the node out of OPEN. Then the search runs on alone, and leaves her the last two.

use std::rc::Rc;

use super::{BUDGET, PartitionTask, STATE};
use crate::coding::partition::candidate::{Candidate, FreeSpace};
use crate::coding::partition::search::{PartitionSearch, ROOT};

pub const EXPANSIONS_IN_FULL: usize = 3;
const EXPANSIONS_BY_HAND: usize = 6;
/// How many rows of OPEN she chooses among.
const MOST_ROWS: usize = 7;

/// What the viewer is to do. A number is a node's index in the search.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SearchTurn {
    Pop,
    /// She picks the interval that this node's take child gives to the next symbol.
    Take(usize),
    G(usize),
    /// She picks the candidate that this child's h counts on for a symbol, after so many others.
    Hope(usize, usize),
    H(usize),
    /// This complete node has left OPEN.
    Over(usize),
}

#[derive(Clone)]
pub struct HandSearch {
    pub task: Rc<PartitionTask>,
    pub search: Rc<PartitionSearch>,
    open: Vec<usize>,
    /// The turns until the next pop, with the present one first.
    turns: Vec<SearchTurn>,
    /// How many expansions the search has just made alone.
    pub skipped: usize,
}

impl HandSearch {
    pub fn new(task: Rc<PartitionTask>) -> Self {
        let search = Rc::new(PartitionSearch::with_root(&task.ranked.probabilities, STATE, task.settings));
        Self { task, search, open: vec![ROOT], turns: Vec::new(), skipped: 0 }
    }

    pub fn now(&self) -> SearchTurn {
        self.turns.first().copied().unwrap_or(SearchTurn::Pop)
    }

    /// The position after any turn but a pop.
    pub fn next_turn(&self) -> Self {
        Self { turns: self.turns[1..].to_vec(), ..self.clone() }
    }

    pub fn is_complete(&self, node: usize) -> bool {
        usize::from(self.search.nodes[node].placed) == self.task.alphabet.len()
    }

    /// The node that the real search takes out next.
    pub fn least(&self) -> usize {
        self.open.iter().copied().min_by_key(|&node| self.search.priority(node)).unwrap_or(ROOT)
    }

    /// The nodes of OPEN with the least f, in the order in which they were made, and how many others there are.
    pub fn rows(&self) -> (Vec<usize>, usize) {
        let mut rows = self.open.clone();
        rows.sort_by_key(|&node| self.search.priority(node));
        rows.truncate(MOST_ROWS);
        rows.sort_unstable();
        let others = self.open.len() - rows.len();
        (rows, others)
    }

    /// The candidates that a node's h counts on, one for each symbol that is left.
    pub fn hoped(&self, node: usize) -> Vec<Candidate> {
        let taken = self.search.taken(node);
        let free = FreeSpace::new(STATE, &taken);
        free.candidates(self.search.nodes[node].first_candidate).take(self.task.alphabet.len() - taken.len()).collect()
    }

    pub fn parent(&self, child: usize) -> usize {
        self.search.path_to_root(child).nth(1).unwrap_or(ROOT)
    }

    fn expand(&mut self, node: usize) -> [Option<usize>; 2] {
        let children = Rc::make_mut(&mut self.search).expand_node(&self.task.ranked.probabilities, node);
        self.open.retain(|&other| other != node);
        self.open.extend(children.into_iter().flatten());
        children
    }

    pub fn after_popping(&self, node: usize) -> Self {
        let mut next = Self { skipped: 0, ..self.clone() };
        if self.is_complete(node) {
            next.turns = vec![SearchTurn::Over(node)];
            return next;
        }
        let [take, skip] = next.expand(node);
        let done = next.search.expanded.len();
        if done <= EXPANSIONS_IN_FULL {
            next.turns = vec![SearchTurn::Take(node)];
            next.turns.extend(take.map(SearchTurn::G));
            for child in [take, skip].into_iter().flatten() {
                let hoped = next.hoped(child).len();
                next.turns.extend((0..hoped).map(|count| SearchTurn::Hope(child, count)));
                if hoped > 0 {
                    next.turns.push(SearchTurn::H(child));
                }
            }
        } else if done == EXPANSIONS_BY_HAND {
            next.skipped = next.clone().run_alone(BUDGET).saturating_sub(1);
            next.run_alone(next.skipped);
        }
        next
    }

    /// Expands as the real search does, until a complete node is next or `most` are done. Returns how many it did.
    pub fn run_alone(&mut self, most: usize) -> usize {
        let mut done = 0;
        while done < most && !self.is_complete(self.least()) {
            self.expand(self.least());
            done += 1;
        }
        done
    }
}
