//! The price iteration, which finds the optimal AIFV code one tree at a time.
//!
//! Give each degree d a price Cd, with C0 = 0 for a leaf. The price stands for the extra digits that are spent later
//! because the next symbol is coded with Td rather than T0. Then repeat two steps:
//!
//! 1. For each k, find the tree Tk that minimises Σ p (length + price of the degree). The trees no longer depend on one
//!    another.
//! 2. Work out what those trees make each degree really cost, and take that as its new price. With Lk for the mean
//!    length of Tk and Q(j | k) for the probability that it leads to Tj, solve L + Ck = Lk + Σ Q(j | k) Cj. For two
//!    trees this gives C1 = (L1 − L0) / (Q(1 | 0) + Q(0 | 1)).
//!
//! No round makes the code longer, and when the prices stay the same, no code is shorter. This is Howard's policy
//! iteration, on the Markov chain whose states are the trees. For AIFV codes it is due to Yamamoto, Tsuchihashi and
//! Honda (2015).

use serde::{Deserialize, Serialize};

use super::kind::AifvKind;
use crate::coding::code::{Analysis, Codeword, TreeCode};
use crate::coding::source::Ranked;
use crate::coding::{SolveError, markov};

/// The usual first price of a binary master. It takes 3/4 of its node's interval, which would cost an ideal coder
/// 2 − log₂ 3 bits. The number is written out so that every platform starts from the same bits.
pub const STARTING_PRICE: f64 = 0.415_037_499_278_843_8;

/// The iteration takes a handful of rounds; this only guards against rounding that never settles.
const MOST_ROUNDS: usize = 30;

/// What one round of the iteration found.
#[derive(Debug, Serialize, Deserialize)]
pub struct PriceRound {
    /// The price of each degree. The first is that of a leaf, which is 0.
    pub prices: Vec<f64>,
    /// The cheapest trees at those prices.
    pub code: TreeCode,
    /// The mean length of that code.
    pub length: f64,
    /// The prices for the next round.
    pub updated_prices: Vec<f64>,
    /// The nodes that A* expanded, or 0 for another solver.
    pub expansions: usize,
}

/// A solver's answer for one list of prices.
pub struct CheapestTrees {
    /// The codewords of each tree, by rank.
    pub trees: Vec<Vec<Codeword>>,
    /// The nodes that A* expanded, or 0 for another solver.
    pub expansions: usize,
}

/// What each degree really costs in the code that was analysed.
///
/// The result is clamped to [0, 1]. The optimal prices lie there, and the solvers rely on it: only then does no node
/// cost more than a node on the next level, so that the symbols can be placed level by level.
pub fn updated_prices(analysis: &Analysis) -> Vec<f64> {
    let values = markov::relative_values(&analysis.transitions, &analysis.tree_lengths);
    values.into_iter().map(|price| if price > 0.0 { price.min(1.0) } else { 0.0 }).collect()
}

/// Runs the iteration from `prices`, and returns all its rounds. `solve` is given the round's number and its prices.
pub fn iterate(
    source: &Ranked,
    kind: AifvKind,
    mut prices: Vec<f64>,
    mut solve: impl FnMut(usize, &[f64]) -> Result<CheapestTrees, SolveError>,
) -> Result<Vec<PriceRound>, SolveError> {
    let probabilities = source.in_input_order(source.probabilities.iter().copied());
    let mut rounds: Vec<PriceRound> = Vec::new();
    while rounds.len() < MOST_ROUNDS && !were_tried(&prices, &rounds) {
        let CheapestTrees { trees, expansions } = if source.symbols.len() == 1 {
            CheapestTrees { trees: kind.lone_symbol(), expansions: 0 }
        } else {
            solve(rounds.len(), &prices)?
        };
        let tidy =
            |(tree, words): (usize, &Vec<Codeword>)| source.in_input_order(without_childless_masters(tree, words));
        let code = TreeCode::with_radix(trees.iter().enumerate().map(tidy).collect(), kind.radix);
        let analysis = code.analysis(&probabilities);
        let updated = updated_prices(&analysis);
        rounds.push(PriceRound {
            prices,
            code,
            length: analysis.average_length,
            updated_prices: updated.clone(),
            expansions,
        });
        prices = updated;
    }
    Ok(rounds)
}

/// Whether any round had these prices. Comparing with the last round alone would not do, because rounding can make
/// two equally good codes alternate.
fn were_tried(prices: &[f64], rounds: &[PriceRound]) -> bool {
    rounds.iter().any(|round| round.prices.iter().zip(prices).all(|(old, new)| (old - new).abs() < 1e-12))
}

/// Turns each master that has nothing below it into a leaf. A solver may choose such a master at price 0, where the
/// two cost the same. In a tree other than T0, a codeword of nothing but zeros stays a master, as no leaf may be there.
fn without_childless_masters(tree: usize, words: &[Codeword]) -> Vec<Codeword> {
    let mut tidied = words.to_vec();
    for master in tidied.iter_mut().filter(|word| word.next > 0) {
        let may_be_leaf = tree == 0 || master.digits.iter().any(|&digit| digit > 0);
        let is_childless = words.iter().filter(|other| other.digits.starts_with(&master.digits)).count() == 1;
        if may_be_leaf && is_childless {
            master.next = 0;
        }
    }
    tidied
}

/// The last round's code, unless rounding left an earlier one shorter.
pub fn shortest(rounds: Vec<PriceRound>) -> TreeCode {
    let best = rounds.into_iter().reduce(|best, next| if best.length < next.length - 1e-12 { best } else { next });
    best.expect("the iteration makes at least one round").code
}
