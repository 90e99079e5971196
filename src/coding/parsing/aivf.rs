//! Almost instantaneous variable-to-fixed (AIVF) codes, with the longest mean phrase.
//!
//! A source of n symbols has the trees T0 to T(n − 2). A phrase that stops at a node with j children is followed by one
//! in Tj, so the trees depend on each other. As for [AIFV codes](crate::coding::aifv::iteration), policy iteration
//! separates them. Each tree gets a *price*: how many more symbols are parsed in the long run by going on in that tree
//! than by going on in T0. For fixed prices, each tree is chosen to maximise its *value*, which is the mean of its
//! phrase's length plus the next tree's price. Those trees give the next prices, and when the prices stay the same the
//! code is optimal.
//!
//! The best trees come from a dynamic program. The best subtree below a node depends only on how many codewords it may
//! use, and not on where it is. So for each budget of codewords in turn, the program chooses how many children a node
//! has, and shares the budget among them as in the knapsack problem.
//!
//! AIVF codes are from Yamamoto and Yokoo (2001).

use super::{ParseCode, ParseTree, ROOT, tree_chain};
use crate::coding::markov;
use crate::coding::sums::suffix_sums;

/// Policy iteration ends in a handful of rounds; this only guards against rounding that never settles.
const MOST_ROUNDS: usize = 40;

/// The best code with at most `words` codewords in each tree, among those whose roots have all the children that they
/// can. `probabilities` are in falling order, and there are from 2 to `words` of them.
///
/// `progress` is called with the round, counted from 0, and the share of that round that is done.
pub fn optimal(probabilities: &[f64], words: usize, mut progress: impl FnMut(usize, f64)) -> ParseCode {
    let mut prices = vec![0.0; probabilities.len() - 1];
    let mut round = 0;
    loop {
        let table = ChoiceTable::new(probabilities, &prices, words, |done| progress(round, done));
        let trees: Vec<ParseTree> = (0..prices.len()).map(|tree| table.tree(tree, words)).collect();
        let (lengths, transitions) = tree_chain(&trees, probabilities);
        let updated_prices = markov::relative_values(&transitions, &lengths);
        round += 1;
        if round == MOST_ROUNDS || updated_prices.iter().zip(&prices).all(|(new, old)| (new - old).abs() < 1e-11) {
            return ParseCode::new(trees, probabilities);
        }
        prices = updated_prices;
    }
}

/// The best choices for each budget, which is the number of codewords that a part of a tree may use.
struct ChoiceTable {
    /// `children[budget]` is how many children a node has.
    children: Vec<usize>,
    /// If a node's children up to `rank` share a budget, the last of them gets `last_share[rank][budget]` of it.
    last_share: Vec<Vec<usize>>,
    /// If a root's children from `rank` on share a budget, the first of them gets `first_share[rank][budget]` of it.
    first_share: Vec<Vec<usize>>,
}

impl ChoiceTable {
    fn new(probabilities: &[f64], prices: &[f64], words: usize, mut progress: impl FnMut(f64)) -> Self {
        let symbols = probabilities.len();
        let tails = suffix_sums(probabilities);
        let grid = || vec![vec![0; words + 1]; symbols];
        let mut table = Self { children: vec![0; words + 1], last_share: grid(), first_share: grid() };
        // For each budget, the value of a node once it is reached. That counts its own symbol, the symbols after it,
        // and the next tree's price. A leaf has the value 1.
        let mut node_values = vec![1.0; words + 1];
        // At `[count][budget]`, the value of the `count` likeliest children together, weighted by their probabilities.
        let mut likeliest_values = vec![vec![0.0; words + 1]; symbols + 1];
        for budget in 1..=words {
            progress(0.5 * (budget as f64 / words as f64).powi(2));
            // Among two or more children, each gets less than the whole budget, so their values are already known.
            for count in 2..=symbols.min(budget) {
                let rank = count - 1;
                (table.last_share[rank][budget], likeliest_values[count][budget]) =
                    best_share(probabilities[rank], &node_values, &likeliest_values[rank][rank..budget]);
            }
            // A node that lacks some children spends one codeword on itself. A complete node needs none.
            let incomplete = (1..(symbols - 1).min(budget))
                .map(|count| (count, likeliest_values[count][budget - 1] + tails[count] * prices[count]));
            let complete = (budget >= symbols).then(|| (symbols, likeliest_values[symbols][budget]));
            for (count, value) in complete.into_iter().chain(incomplete) {
                if 1.0 + value > node_values[budget] {
                    table.children[budget] = count;
                    node_values[budget] = 1.0 + value;
                }
            }
            table.last_share[0][budget] = budget;
            likeliest_values[1][budget] = probabilities[0] * node_values[budget];
        }

        // A root has the rarest symbols rather than the likeliest, so its children are added from the last rank back.
        let mut rarest_values: Vec<f64> = node_values.iter().map(|value| probabilities[symbols - 1] * value).collect();
        table.first_share[symbols - 1] = (0..=words).collect();
        for rank in (0..symbols - 1).rev() {
            progress(1.0 - 0.5 * rank as f64 / symbols as f64);
            let later = symbols - 1 - rank;
            for budget in (later + 1..=words).rev() {
                (table.first_share[rank][budget], rarest_values[budget]) =
                    best_share(probabilities[rank], &node_values, &rarest_values[later..budget]);
            }
        }
        table
    }

    /// Builds the best tree whose root has the symbols from `first_rank` on.
    fn tree(&self, first_rank: usize, words: usize) -> ParseTree {
        let symbols = self.first_share.len();
        let mut tree = ParseTree::new(first_rank..symbols);
        // The budget of each node. Nodes are expanded in the order in which they are made.
        let mut budgets = vec![words];
        budgets.extend(share_out(&self.first_share[first_rank..], words));
        let mut index = ROOT + 1;
        while let Some(&budget) = budgets.get(index) {
            let count = self.children[budget];
            tree.expand(index, 0..count);
            let for_children = if count < symbols { budget - 1 } else { budget };
            let from_last = share_out(self.last_share[..count].iter().rev(), for_children);
            budgets.extend(from_last.into_iter().rev());
            index += 1;
        }
        tree.numbered(symbols)
    }
}

/// How many codewords to give to a child of this probability, and the value of it and its siblings together if it gets
/// so many. `siblings` has their values for rising budgets, and ends with the one that is left if the child gets a
/// single codeword.
fn best_share(probability: f64, node_values: &[f64], siblings: &[f64]) -> (usize, f64) {
    let totals = node_values[1..].iter().zip(siblings.iter().rev()).map(|(own, others)| probability * own + others);
    let mut best_share = 0;
    let mut best_total = f64::NEG_INFINITY;
    for (share, total) in (1..).zip(totals) {
        if total > best_total {
            best_share = share;
            best_total = total;
        }
    }
    (best_share, best_total)
}

/// Shares `words` codewords among some children. Each child has a row that says how many it takes of those that are
/// left.
fn share_out<'table>(rows: impl IntoIterator<Item = &'table Vec<usize>>, mut words: usize) -> Vec<usize> {
    let mut shares = Vec::new();
    for row in rows {
        shares.push(row[words]);
        words -= row[words];
    }
    shares
}
