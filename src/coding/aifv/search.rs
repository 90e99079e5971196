//! The cheapest tree of any kind at given prices: the level-by-level dynamic program, whose states are
//! visited best first, so that [`WidthBound`] spares most of them.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use super::AifvKind;
use super::bound::WidthBound;
use super::growth::TreeMove;
use super::tiers;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    placed: u16,
    /// The free nodes on this level and the next few; no more than there are symbols left.
    free: [u16; AifvKind::MOST + 1],
    /// The levels down to the spine's next node, and k of the Tk that would have this node as its root.
    spine: Option<(u8, u8)>,
}

impl State {
    fn after(mut self, step: TreeMove, kind: AifvKind, symbols: u16) -> Option<Self> {
        let radix = kind.radix.get() as u16;
        match (step, self.spine) {
            (TreeMove::Place(degree), _) => {
                self.free[0] = self.free[0].checked_sub(1)?;
                if kind.is_binary() {
                    self.free[usize::from(degree) + 1] += u16::from(degree > 0);
                } else {
                    self.free[1] += u16::from(degree);
                }
            }
            (TreeMove::PlaceOnSpine(degree), Some((0, tree))) if kind.is_binary() => {
                self.spine = Some((degree + 1, tree.checked_sub(degree + 1)?));
            }
            (TreeMove::PlaceOnSpine(degree), Some((0, tree))) if degree > tree => {
                (self.free[1], self.spine) = ((degree - tree).into(), None);
            }
            (TreeMove::PlaceOnSpine(_), _) => return None,
            (TreeMove::Close, spine) => {
                self.free[1] += radix * std::mem::take(&mut self.free[0]);
                self.free.rotate_left(1);
                self.spine = match spine {
                    Some((0, tree)) => {
                        self.free[0] += if kind.is_binary() { 1 } else { radix - u16::from(tree) };
                        tree.checked_sub(1).filter(|_| kind.is_binary()).map(|tree| (0, tree))
                    }
                    other => other.map(|(levels, tree)| (levels - 1, tree)),
                };
            }
        }
        self.placed += u16::from(step != TreeMove::Close);
        // The nearest nodes are the best, and the symbols left cannot use more than one each.
        let mut wanted = symbols - self.placed;
        for free in &mut self.free {
            *free = wanted.min(*free);
            wanted -= *free;
        }
        Some(self)
    }

    /// In nodes of this level.
    fn room(&self, kind: AifvKind) -> f64 {
        let radix = kind.radix.get() as f64;
        let spine = self.spine.map_or(0.0, |(levels, tree)| {
            (if tree == 0 { 0.5 } else { kind.width(tree.into()) }) / f64::from(1 << levels)
        });
        self.free.iter().rev().fold(0.0, |below, &free| below / radix + f64::from(free)) + spine
    }
}

/// The moves that build T`tree`. `probabilities` fall, and are at least two.
pub fn cheapest(
    probabilities: &[f64],
    kind: AifvKind,
    prices: &[f64],
    tree: usize,
    bound: &mut WidthBound,
) -> Vec<TreeMove> {
    let (symbols, degrees) = (probabilities.len() as u16, 0..kind.trees as u8);
    let moves: Vec<TreeMove> = degrees
        .clone()
        .map(TreeMove::Place)
        .chain(degrees.skip(1).map(TreeMove::PlaceOnSpine))
        .chain([TreeMove::Close])
        .collect();
    let mut start = State { placed: 0, free: [0; AifvKind::MOST + 1], spine: (tree > 0).then_some((0, tree as u8)) };
    start.free[0] = u16::from(tree == 0);

    // Each visit is a state, its cost, and the visit and move that led to it.
    let mut visits = vec![(start, 0.0, 0, TreeMove::Close)];
    let mut cheapest_visit = HashMap::from([(start, 0)]);
    let mut open = BinaryHeap::from([Reverse((0, Reverse(0), 0))]);
    let (tier_starts, mut tier_start) = (tiers::starts(probabilities, tiers::SEARCH_RESOLUTION), 0);
    while let Some(Reverse((.., index))) = open.pop() {
        let (state, mut cost, ..) = visits[index];
        if state.placed == symbols {
            let back =
                std::iter::successors(Some(index), |&visit| Some(visits[visit].2)).take_while(|&visit| visit > 0);
            let mut path: Vec<TreeMove> = back.map(|visit| visits[visit].3).collect();
            path.reverse();
            return path;
        }
        if cheapest_visit[&state] != index {
            continue;
        }
        if tier_starts[usize::from(state.placed)] > tier_start {
            // The tier before is settled, so the search starts afresh from here.
            tier_start = usize::from(state.placed);
            cost = 0.0;
            visits[index].1 = 0.0;
            open.clear();
            cheapest_visit = HashMap::from([(state, index)]);
        }
        for &step in &moves {
            let Some(next) = state.after(step, kind, symbols) else { continue };
            let cost = cost
                + match step {
                    TreeMove::Place(degree) | TreeMove::PlaceOnSpine(degree) => {
                        probabilities[usize::from(state.placed)] * prices[usize::from(degree)]
                    }
                    TreeMove::Close => bound.tails[usize::from(state.placed)],
                };
            let room = next.room(kind);
            if (room > 0.0 || next.placed == symbols)
                && cheapest_visit.get(&next).is_none_or(|&known| cost < visits[known].1)
            {
                // Bits of floats that are not negative sort as the floats do.
                let estimate: f64 = cost + bound.least(next.placed.into(), room);
                open.push(Reverse((estimate.to_bits(), Reverse(next.placed), visits.len())));
                cheapest_visit.insert(next, visits.len());
                visits.push((next, cost, index, step));
            }
        }
    }
    unreachable!("closing levels always makes room for every symbol")
}
