//! Almost instantaneous variable-to-fixed codes (Yamamoto and Yokoo, 2001), with the longest mean phrase.
//!
//! As for AIFV codes, each tree has a price: what it is worth to go on in it rather than in T0. For
//! fixed prices a dynamic program finds the best trees, and those tell what the prices should have been.

use super::{ParseCode, ParseTree, ROOT, chain};
use crate::coding::markov;
use crate::coding::sums::suffix_sums;

/// Policy iteration ends in a handful of rounds; this only guards against rounding that never settles.
const MOST_ROUNDS: usize = 40;

/// `probabilities` fall, and number from 2 to `words`. Every root has all the children that it can.
/// `progress` hears the round, from 0, and how much of that round is done.
pub fn optimal(probabilities: &[f64], words: usize, mut progress: impl FnMut(usize, f64)) -> ParseCode {
    let mut prices = vec![0.0; probabilities.len() - 1];
    let mut round = 0;
    loop {
        let table = Table::new(probabilities, &prices, words, |done| progress(round, done));
        let trees: Vec<ParseTree> = (0..prices.len()).map(|tree| table.tree(tree, words)).collect();
        let (lengths, transitions) = chain(&trees, probabilities);
        let fair = markov::relative_values(&transitions, &lengths);
        round += 1;
        if round == MOST_ROUNDS || fair.iter().zip(&prices).all(|(new, old)| (new - old).abs() < 1e-11) {
            return ParseCode::new(trees, probabilities);
        }
        prices = fair;
    }
}

/// The best choices for each number of words that a part of a tree may use.
struct Table {
    /// `[words]`: how many children a node has.
    children: Vec<usize>,
    /// `[rank][words]`: of the words for a node's children up to this rank, how many the last gets.
    last_share: Vec<Vec<usize>>,
    /// `[rank][words]`: of the words for a root's children from this rank on, how many the first gets.
    first_share: Vec<Vec<usize>>,
}

impl Table {
    fn new(probabilities: &[f64], prices: &[f64], words: usize, mut progress: impl FnMut(f64)) -> Self {
        let (symbols, tails) = (probabilities.len(), suffix_sums(probabilities));
        let grid = || vec![vec![0; words + 1]; symbols];
        let mut table = Self { children: vec![0; words + 1], last_share: grid(), first_share: grid() };
        // What a node is worth once it is reached: its own symbol, those after it, and the next tree's price.
        let mut node = vec![1.0; words + 1];
        // `[count][words]`: the worth of the `count` likeliest children together.
        let mut likeliest = vec![vec![0.0; words + 1]; symbols + 1];
        for budget in 1..=words {
            progress(0.5 * (budget as f64 / words as f64).powi(2));
            // A node with one child needs that child's worth for one word fewer, which is known by now.
            for count in 2..=symbols.min(budget) {
                let rank = count - 1;
                (table.last_share[rank][budget], likeliest[count][budget]) =
                    best_share(probabilities[rank], &node, &likeliest[rank][rank..budget]);
            }
            let incomplete = (1..(symbols - 1).min(budget))
                .map(|count| (count, likeliest[count][budget - 1] + tails[count] * prices[count]));
            let complete = (budget >= symbols).then(|| (symbols, likeliest[symbols][budget]));
            for (count, worth) in complete.into_iter().chain(incomplete) {
                if 1.0 + worth > node[budget] {
                    (table.children[budget], node[budget]) = (count, 1.0 + worth);
                }
            }
            (table.last_share[0][budget], likeliest[1][budget]) = (budget, probabilities[0] * node[budget]);
        }

        let mut rarest: Vec<f64> = node.iter().map(|worth| probabilities[symbols - 1] * worth).collect();
        table.first_share[symbols - 1] = (0..=words).collect();
        for rank in (0..symbols - 1).rev() {
            progress(1.0 - 0.5 * rank as f64 / symbols as f64);
            let later = symbols - 1 - rank;
            for budget in (later + 1..=words).rev() {
                (table.first_share[rank][budget], rarest[budget]) =
                    best_share(probabilities[rank], &node, &rarest[later..budget]);
            }
        }
        table
    }

    fn tree(&self, first_rank: usize, words: usize) -> ParseTree {
        let symbols = self.first_share.len();
        let mut tree = ParseTree::new(first_rank..symbols);
        let mut budgets = vec![words];
        budgets.extend(shares(&self.first_share[first_rank..], words));
        let mut index = ROOT + 1;
        while let Some(&budget) = budgets.get(index) {
            let count = self.children[budget];
            tree.expand(index, 0..count);
            let from_last = shares(self.last_share[..count].iter().rev(), budget - usize::from(count < symbols));
            budgets.extend(from_last.into_iter().rev());
            index += 1;
        }
        tree.numbered(symbols)
    }
}

/// How many words to give a child of this probability, and the worth of it and its siblings then.
/// `siblings` ends with their worth if it gets one word, after their worth if it gets two, and so on.
fn best_share(probability: f64, node: &[f64], siblings: &[f64]) -> (usize, f64) {
    let totals = node[1..].iter().zip(siblings.iter().rev()).map(|(own, others)| probability * own + others);
    (1..).zip(totals).fold((0, f64::NEG_INFINITY), |best, next| if next.1 > best.1 { next } else { best })
}

/// Deals `words` out, by one row of choices for each child.
fn shares<'table>(rows: impl IntoIterator<Item = &'table Vec<usize>>, mut words: usize) -> Vec<usize> {
    let share = |row: &Vec<usize>| {
        let share = row[words];
        words -= share;
        share
    };
    rows.into_iter().map(share).collect()
}
