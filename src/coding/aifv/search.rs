//! The cheapest AIFV tree of any kind at given prices, by best-first search.
//!
//! A tree is built level by level, with the moves of [`super::growth`]. Placing a symbol costs its probability times
//! the price of its degree. Closing a level costs the probability of all the symbols that are not yet placed, since
//! each of them gets one more digit. What can still happen depends only on how many symbols are placed, how many nodes
//! are free on the next few levels, and where the spine is. So the cheapest tree is a shortest path through those
//! states.
//!
//! With more than two trees there are too many states to fill a table, as [`super::table`] does. They are visited in
//! the order of their cost so far plus [`WidthBound`]'s estimate of the rest, as in A*. That estimate is never too
//! high, so the first complete tree to be visited is a cheapest one, and most states are never seen.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use super::bound::WidthBound;
use super::growth::TreeMove;
use super::kind::AifvKind;
use super::tiers;

/// All that the rest of a tree depends on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct LevelState {
    /// How many symbols have their nodes.
    placed: u16,
    /// The number of free nodes on this level and on each of the next few.
    free: [u16; AifvKind::MOST + 1],
    /// `None` in T0, and once the spine has ended.
    spine: Option<SpineNode>,
}

/// The next node of the spine.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SpineNode {
    /// How far below the present level it is.
    levels_down: u8,
    /// The node follows the rules of the root of Tk for this k. For 0, it is the slave that ends a binary spine.
    tree: u8,
}

impl LevelState {
    fn at_root(tree: usize) -> Self {
        let mut state = Self { placed: 0, free: [0; AifvKind::MOST + 1], spine: None };
        if tree == 0 {
            state.free[0] = 1;
        } else {
            state.spine = Some(SpineNode { levels_down: 0, tree: tree as u8 });
        }
        state
    }

    /// The state after a move, or `None` if the move is not possible here.
    fn after(mut self, step: TreeMove, kind: AifvKind, symbols: u16) -> Option<Self> {
        match step {
            TreeMove::Place(degree) => self.place(degree, kind)?,
            TreeMove::PlaceOnSpine(degree) => self.place_on_spine(degree, kind)?,
            TreeMove::Close => self.close_level(kind),
        }
        // The symbols that are left can use at most one free node each, and the highest nodes are the best. Forgetting
        // the other nodes keeps the number of states small.
        let mut wanted = symbols - self.placed;
        for free in &mut self.free {
            *free = wanted.min(*free);
            wanted -= *free;
        }
        Some(self)
    }

    fn place(&mut self, degree: u8, kind: AifvKind) -> Option<()> {
        self.free[0] = self.free[0].checked_sub(1)?;
        if !kind.is_binary() {
            self.free[1] += u16::from(degree);
        } else if degree > 0 {
            self.free[usize::from(degree) + 1] += 1;
        }
        self.placed += 1;
        Some(())
    }

    /// A master on the spine must have a lower degree than its tree in a binary code, and a higher one in a K-ary code.
    fn place_on_spine(&mut self, degree: u8, kind: AifvKind) -> Option<()> {
        let Some(SpineNode { levels_down: 0, tree }) = self.spine else { return None };
        if kind.is_binary() {
            self.spine = Some(SpineNode { levels_down: degree + 1, tree: tree.checked_sub(degree + 1)? });
        } else if degree > tree {
            self.free[1] = (degree - tree).into();
            self.spine = None;
        } else {
            return None;
        }
        self.placed += 1;
        Some(())
    }

    fn close_level(&mut self, kind: AifvKind) {
        let radix = kind.radix.get() as u16;
        self.free[1] += radix * std::mem::take(&mut self.free[0]);
        self.free.rotate_left(1);
        match self.spine {
            None => {}
            Some(SpineNode { levels_down: 0, tree }) if kind.is_binary() => {
                // Its 1-child is free, and its 0-child, if it has one, is on the spine.
                self.free[0] += 1;
                self.spine = tree.checked_sub(1).map(|tree| SpineNode { levels_down: 0, tree });
            }
            Some(SpineNode { levels_down: 0, tree }) => {
                self.free[0] += radix - u16::from(tree);
                self.spine = None;
            }
            Some(SpineNode { levels_down, tree }) => {
                self.spine = Some(SpineNode { levels_down: levels_down - 1, tree });
            }
        }
    }

    /// The width that is still free, measured in nodes of this level.
    fn room(&self, kind: AifvKind) -> f64 {
        let radix = kind.radix.get() as f64;
        let in_free_nodes = self.free.iter().rev().fold(0.0, |below, &free| below / radix + f64::from(free));
        let Some(SpineNode { levels_down, tree }) = self.spine else { return in_free_nodes };
        let spine_width = if tree == 0 { 0.5 } else { kind.width(tree.into()) };
        in_free_nodes + spine_width / f64::from(1 << levels_down)
    }
}

/// One way of reaching a state.
#[derive(Clone, Copy)]
struct PartialTree {
    state: LevelState,
    cost: f64,
    /// The index of the partial tree that `last_move` was made on. Neither has a meaning for the first, at index 0.
    parent: usize,
    last_move: TreeMove,
}

/// The moves that build the cheapest tree Tk, where k is `tree`.
///
/// `probabilities` are in falling order, and there are at least two. `bound` must have been made for the same
/// probabilities, kind and prices.
pub fn cheapest(
    probabilities: &[f64],
    kind: AifvKind,
    prices: &[f64],
    tree: usize,
    bound: &mut WidthBound,
) -> Vec<TreeMove> {
    let symbols = probabilities.len() as u16;
    let moves = possible_moves(kind);
    let tier_starts = tiers::starts(probabilities, tiers::SEARCH_RESOLUTION);
    let mut tier_start = 0;

    let start = LevelState::at_root(tree);
    let mut partial_trees = vec![PartialTree { state: start, cost: 0.0, parent: 0, last_move: TreeMove::Close }];
    let mut cheapest_way_to = HashMap::from([(start, 0)]);
    // The least estimate comes out first, then the most symbols placed, and then the lowest index.
    let mut open = BinaryHeap::from([Reverse((0, Reverse(0), 0))]);
    while let Some(Reverse((_, _, index))) = open.pop() {
        let state = partial_trees[index].state;
        let placed = usize::from(state.placed);
        if state.placed == symbols {
            return moves_to(index, &partial_trees);
        }
        if cheapest_way_to[&state] != index {
            continue;
        }
        if tier_starts[placed] > tier_start {
            // The tier before is complete, so the search starts again from here, and counts its costs from 0.
            tier_start = placed;
            partial_trees[index].cost = 0.0;
            open.clear();
            cheapest_way_to = HashMap::from([(state, index)]);
        }
        for &step in &moves {
            let Some(next) = state.after(step, kind, symbols) else { continue };
            let step_cost = match step {
                TreeMove::Place(degree) | TreeMove::PlaceOnSpine(degree) => {
                    probabilities[placed] * prices[usize::from(degree)]
                }
                TreeMove::Close => bound.tails[placed],
            };
            let cost = partial_trees[index].cost + step_cost;
            let room = next.room(kind);
            let can_be_finished = room > 0.0 || next.placed == symbols;
            if can_be_finished && cheapest_way_to.get(&next).is_none_or(|&known| cost < partial_trees[known].cost) {
                let estimate: f64 = cost + bound.least_cost(next.placed.into(), room);
                // The bits of floats that are not negative sort as the floats do.
                open.push(Reverse((estimate.to_bits(), Reverse(next.placed), partial_trees.len())));
                cheapest_way_to.insert(next, partial_trees.len());
                partial_trees.push(PartialTree { state: next, cost, parent: index, last_move: step });
            }
        }
    }
    unreachable!("closing levels always makes room for every symbol")
}

/// Every move, in the order in which the search tries them. That order decides between equally cheap trees.
fn possible_moves(kind: AifvKind) -> Vec<TreeMove> {
    let degrees = kind.trees as u8;
    let mut moves: Vec<TreeMove> = (0..degrees).map(TreeMove::Place).collect();
    moves.extend((1..degrees).map(TreeMove::PlaceOnSpine));
    moves.push(TreeMove::Close);
    moves
}

/// The moves that lead from the root to the partial tree at `index`.
fn moves_to(mut index: usize, partial_trees: &[PartialTree]) -> Vec<TreeMove> {
    let mut moves = Vec::new();
    while index > 0 {
        moves.push(partial_trees[index].last_move);
        index = partial_trees[index].parent;
    }
    moves.reverse();
    moves
}
