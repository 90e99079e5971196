//! The cheapest T0 and T1 at one price, by Iwata and Yamamoto's dynamic program in Golin and
//! Harb's O(n³) form.
//!
//! Symbols fill a tree level by level from the likeliest down, leaves before masters. A state is
//! the symbols placed, the free nodes on this level, and the slave nodes on it. From there one
//! may place a leaf, or close the level: some free nodes become masters, and the rest branch.

use crate::coding::code::Codeword;

pub struct Table {
    /// `tails[i]` is the probability of all but the i likeliest symbols.
    tails: Vec<f64>,
    /// `costs[placed][cell(free, slaves)]` is the least cost of finishing the tree.
    costs: Vec<Vec<f64>>,
    price: f64,
}

/// Every open node needs a symbol below it, so only states with `free + slaves` at most the
/// symbols left are stored: a triangle for each number placed.
fn cell(free: usize, slaves: usize) -> usize {
    let open = free + slaves;
    open * (open + 1) / 2 + slaves
}

impl Table {
    /// `probabilities` are in falling order, and at least two.
    pub fn new(probabilities: &[f64]) -> Self {
        let symbols = probabilities.len();
        let mut tails = vec![0.0; symbols + 1];
        for (index, probability) in probabilities.iter().enumerate().rev() {
            tails[index] = tails[index + 1] + probability;
        }
        let mut costs: Vec<Vec<f64>> =
            (0..=symbols).map(|placed| vec![f64::INFINITY; cell(symbols - placed + 1, 0)]).collect();
        costs[symbols][0] = 0.0;
        Self { tails, costs, price: 0.0 }
    }

    fn symbols(&self) -> usize {
        self.tails.len() - 1
    }

    pub fn fill(&mut self, price: f64, mut progress: impl FnMut(f64)) {
        self.price = price;
        for placed in (0..self.symbols()).rev() {
            let left = self.symbols() - placed;
            // `width` is 2 free + slaves, the next level's nodes if all free ones branch. States of
            // one width choose from the same closings, so a running minimum serves them all.
            for width in (1..=2 * left).rev() {
                let mut best_closing = f64::INFINITY;
                for free in width.saturating_sub(left)..=width / 2 {
                    let slaves = width - 2 * free;
                    if width <= left {
                        best_closing = best_closing.min(self.closing_cost(placed, width, free));
                    }
                    self.costs[placed][cell(free, slaves)] = self.leaf_cost(placed, free, slaves).min(best_closing);
                }
            }
            progress((left as f64 / self.symbols() as f64).powi(3));
        }
    }

    fn leaf_cost(&self, placed: usize, free: usize, slaves: usize) -> f64 {
        if free == 0 { f64::INFINITY } else { self.costs[placed + 1][cell(free - 1, slaves)] }
    }

    /// The masters pay the price, and every symbol after them pays one more digit.
    fn closing_cost(&self, placed: usize, width: usize, masters: usize) -> f64 {
        let unplaced = self.tails[placed + masters];
        self.price * (self.tails[placed] - unplaced)
            + unplaced
            + self.costs[placed + masters][cell(width - 2 * masters, masters)]
    }

    /// T0 grows from the root. T1 grows from the free node 1 and the slave 0, whose child is 01.
    pub fn best_trees(&self) -> [Vec<Codeword>; 2] {
        [self.grow(vec![vec![]], vec![]), self.grow(vec![vec![1]], vec![vec![0, 1]])]
    }

    /// Follows the cheapest choices. Of equal ones it takes a leaf, and then the fewest masters.
    fn grow(&self, mut free: Vec<Vec<u8>>, mut below_slaves: Vec<Vec<u8>>) -> Vec<Codeword> {
        let mut words = Vec::new();
        while words.len() < self.symbols() {
            let (placed, slaves) = (words.len(), below_slaves.len());
            let cost = self.costs[placed][cell(free.len(), slaves)];
            if self.leaf_cost(placed, free.len(), slaves) <= cost {
                words.push(Codeword { digits: free.remove(0), next: 0 });
                continue;
            }
            let width = 2 * free.len() + slaves;
            let master_count =
                (0..free.len()).take_while(|&masters| self.closing_cost(placed, width, masters) > cost).count();
            let (masters, branching) = free.split_at(master_count);
            let extended = |word: &[u8], digits: &[u8]| [word, digits].concat();

            words.extend(masters.iter().map(|word| Codeword { digits: word.clone(), next: 1 }));
            let mut next_level =
                std::mem::replace(&mut below_slaves, masters.iter().map(|word| extended(word, &[0, 0])).collect());
            next_level.extend(branching.iter().flat_map(|word| [extended(word, &[0]), extended(word, &[1])]));
            next_level.sort();
            free = next_level;
        }
        words
    }
}
