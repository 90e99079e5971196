//! The cheapest T0 and T1 at one price, by Iwata and Yamamoto's dynamic program in Golin and
//! Harb's O(n³) form.
//!
//! Symbols fill a tree level by level from the likeliest down, leaves before masters. A state is
//! the symbols placed, the free nodes on this level, and the slave nodes on it. From there one
//! may place a leaf, or close the level: some free nodes become masters, and the rest branch.

use super::growth::TreeMove;
use crate::coding::sums::suffix_sums;

pub struct Table {
    /// `tails[i]` is the probability of all but the i likeliest symbols.
    tails: Vec<f64>,
    /// `costs[placed][slaves][free]` is the least cost of finishing the tree. Every open node needs a
    /// symbol below it, so only states with `free + slaves` at most the symbols left are stored.
    costs: Vec<Vec<Vec<f64>>>,
    price: f64,
}

/// `f64::min` minds NaN, which makes it a function call in WebAssembly.
fn least(one: f64, other: f64) -> f64 {
    if other < one { other } else { one }
}

fn triangle(left: usize) -> Vec<Vec<f64>> {
    (0..=left).map(|row| vec![f64::INFINITY; left - row + 1]).collect()
}

impl Table {
    /// `probabilities` are in falling order, and at least two.
    pub fn new(probabilities: &[f64]) -> Self {
        let symbols = probabilities.len();
        let mut costs: Vec<_> = (0..=symbols).map(|placed| triangle(symbols - placed)).collect();
        costs[symbols][0][0] = 0.0;
        Self { tails: suffix_sums(probabilities), costs, price: 0.0 }
    }

    fn symbols(&self) -> usize {
        self.tails.len() - 1
    }

    /// A state's `width` is 2 free + slaves, the next level's nodes if all free ones branch. States of
    /// one width choose from the same closings, so a running minimum serves them all.
    pub fn fill(&mut self, price: f64, mut progress: impl FnMut(f64)) {
        self.price = price;
        // One layer, and the one after it, as `[free][slaves]`: so every long read is of neighbours in memory.
        let (mut layer, mut after) = (triangle(self.symbols()), triangle(self.symbols()));
        after[0][0] = 0.0;
        for placed in (0..self.symbols()).rev() {
            let left = self.symbols() - placed;
            let mut closings = vec![f64::INFINITY; 2 * left + 1];
            layer[0].fill(f64::INFINITY);
            for free in 1..=left {
                if 2 * free <= left {
                    let toll = self.toll(placed, free);
                    for (best, rest) in closings[2 * free..].iter_mut().zip(&self.costs[placed + free][free]) {
                        *best = least(*best, toll + rest);
                    }
                }
                let choices = after[free - 1].iter().zip(&closings[2 * free..=left + free]);
                for (cost, (&leaf, &closing)) in layer[free].iter_mut().zip(choices) {
                    *cost = least(leaf, closing);
                }
            }

            // Closing with no master leads to a wider state of this same layer.
            closings.fill(f64::INFINITY);
            for width in (1..=left).rev() {
                closings[width] = self.toll(placed, 0) + least(layer[width][0], closings[2 * width]);
            }
            let stored = &mut self.costs[placed];
            for (free, row) in layer.iter_mut().enumerate().take(left + 1) {
                for ((cost, &closing), column) in
                    row.iter_mut().zip(&closings[2 * free..=left + free]).zip(&mut *stored)
                {
                    *cost = least(*cost, closing);
                    column[free] = *cost;
                }
            }
            std::mem::swap(&mut layer, &mut after);
            progress((left as f64 / self.symbols() as f64).powi(3));
        }
    }

    fn leaf_cost(&self, placed: usize, free: usize, slaves: usize) -> f64 {
        if free == 0 { f64::INFINITY } else { self.costs[placed + 1][slaves][free - 1] }
    }

    /// On closing a level, the masters pay the price, and every symbol after them pays one more digit.
    fn toll(&self, placed: usize, masters: usize) -> f64 {
        let unplaced = self.tails[placed + masters];
        self.price * (self.tails[placed] - unplaced) + unplaced
    }

    fn closing_cost(&self, placed: usize, width: usize, masters: usize) -> f64 {
        self.toll(placed, masters) + self.costs[placed + masters][masters][width - 2 * masters]
    }

    /// The moves that build T`tree`. Of equally cheap choices it takes a leaf, and then the fewest masters.
    pub fn cheapest(&self, tree: usize) -> Vec<TreeMove> {
        // T0 starts at its root, and T1 a level down, at the free node 1 and the slave 0.
        let (mut placed, mut free, mut slaves, mut moves) = (0, 1, tree, vec![TreeMove::Close; tree]);
        while placed < self.symbols() {
            let cost = self.costs[placed][slaves][free];
            if self.leaf_cost(placed, free, slaves) <= cost {
                moves.push(TreeMove::Place(0));
                (placed, free) = (placed + 1, free - 1);
            } else {
                let width = 2 * free + slaves;
                let masters = (0..free).take_while(|&masters| self.closing_cost(placed, width, masters) > cost).count();
                moves.extend(std::iter::repeat_n(TreeMove::Place(1), masters).chain([TreeMove::Close]));
                (placed, free, slaves) = (placed + masters, width - 2 * masters, masters);
            }
        }
        moves
    }
}
