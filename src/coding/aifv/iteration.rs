//! The price iteration, which is Howard's policy iteration on the chain of trees.

use serde::{Deserialize, Serialize};

use super::AifvKind;
use crate::coding::code::{Analysis, Codeword, TreeCode};
use crate::coding::source::Ranked;
use crate::coding::{SolveError, markov};

/// The iteration takes a handful of rounds; this only guards against rounding that never settles.
const MOST_ROUNDS: usize = 30;

#[derive(Debug, Serialize, Deserialize)]
pub struct PriceRound {
    /// By degree, from a leaf's 0.
    pub prices: Vec<f64>,
    /// The cheapest trees at those prices.
    pub code: TreeCode,
    pub length: f64,
    /// What those trees say that the prices should be.
    pub updated_prices: Vec<f64>,
    /// The expansions of a solver that counts them.
    pub expansions: usize,
}

/// The optimal prices lie in [0, 1], and only there may symbols be placed level by level.
pub fn updated_prices(analysis: &Analysis) -> Vec<f64> {
    let values = markov::relative_values(&analysis.transitions, &analysis.tree_lengths);
    values.into_iter().map(|price| if price > 0.0 { price.min(1.0) } else { 0.0 }).collect()
}

/// `solve` hears the round and the prices, and gives each tree's words by rank, and its expansions.
pub fn iterate(
    source: &Ranked,
    kind: AifvKind,
    mut prices: Vec<f64>,
    mut solve: impl FnMut(usize, &[f64]) -> Result<(Vec<Vec<Codeword>>, usize), SolveError>,
) -> Result<Vec<PriceRound>, SolveError> {
    let probabilities = source.in_input_order(source.probabilities.iter().copied());
    let mut rounds: Vec<PriceRound> = Vec::new();
    // Looking at all earlier prices ends the loop even if rounding makes tied trees alternate.
    let is_tried = |rounds: &[PriceRound], prices: &[f64]| {
        rounds.iter().any(|round| round.prices.iter().zip(prices).all(|(old, new)| (old - new).abs() < 1e-12))
    };
    while rounds.len() < MOST_ROUNDS && !is_tried(&rounds, &prices) {
        let (trees, expansions) =
            if source.symbols.len() == 1 { (kind.lone_symbol(), 0) } else { solve(rounds.len(), &prices)? };
        let code = TreeCode::with_radix(
            trees
                .into_iter()
                .enumerate()
                .map(|(tree, words)| source.in_input_order(without_idle_masters(tree, &words)))
                .collect(),
            kind.radix,
        );
        let analysis = code.analysis(&probabilities);
        let updated_prices = updated_prices(&analysis);
        let prices = std::mem::replace(&mut prices, updated_prices.clone());
        rounds.push(PriceRound { prices, code, length: analysis.average_length, updated_prices, expansions });
    }
    Ok(rounds)
}

/// At price 0 a solver may end on a master with nothing below it, where a leaf costs the same. One on a
/// spine is left as it is, as no leaf can be there.
fn without_idle_masters(tree: usize, words: &[Codeword]) -> Vec<Codeword> {
    let is_idle = |word: &Codeword| {
        word.next > 0
            && (tree == 0 || word.digits.iter().any(|&digit| digit > 0))
            && words.iter().filter(|other| other.digits.starts_with(&word.digits)).count() == 1
    };
    words
        .iter()
        .map(|word| Codeword { digits: word.digits.clone(), next: if is_idle(word) { 0 } else { word.next } })
        .collect()
}

/// The last round's code, unless rounding left an earlier one shorter.
pub fn shortest(rounds: Vec<PriceRound>) -> TreeCode {
    let best = rounds.into_iter().reduce(|best, next| if best.length < next.length - 1e-12 { best } else { next });
    best.expect("the iteration makes at least one round").code
}
