//! The optimal AIFV code: the price iteration, joined to each way of finding the cheapest trees.
//!
//! Each function that takes `progress` calls it with the round, counted from 0, and the share of that round that is
//! done.

use super::bound::WidthBound;
use super::growth::codewords;
use super::iteration::{CheapestTrees, PriceRound, STARTING_PRICE, iterate, shortest};
use super::kind::AifvKind;
use super::table::CostTable;
use super::{program, search};
use crate::coding::code::TreeCode;
use crate::coding::source::{Ranked, Source};
use crate::coding::{SolveError, limits};

/// The optimal binary AIFV code: trees T0 and T1, with a decoding delay of at most two bits.
///
/// Costs are compared in `f64`, so a code whose length is within rounding error of the optimum
/// may stand in for it. A source of one symbol gets the empty codeword.
///
/// # Errors
/// If the source has more than 512 symbols.
pub fn aifv(source: &Source) -> Result<TreeCode, SolveError> {
    aifv_of_kind(source, AifvKind::PLAIN)
}

/// The optimal AIFV code of any kind, as [`aifv`] finds it for the plain one.
///
/// ```
/// use bitgrove::{AifvKind, aifv_of_kind};
///
/// let source = ".9 .05 .05".parse()?;
/// let code = aifv_of_kind(&source, AifvKind::with_trees(3).unwrap())?;
/// assert_eq!(format!("{:.3}", code.analyse(&source)?.average_length), "0.639"); // 0.726 with two trees
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the source has more than 512, 48, 32 or 24 symbols for 2 to 5 binary trees, or 96 for more digits.
pub fn aifv_of_kind(source: &Source, kind: AifvKind) -> Result<TreeCode, SolveError> {
    optimal(&source.ranked(), kind, |_, _| ())
}

/// The optimal code of this kind, by the quickest solver that can find it.
pub fn optimal(source: &Ranked, kind: AifvKind, progress: impl FnMut(usize, f64)) -> Result<TreeCode, SolveError> {
    let rounds = if kind == AifvKind::PLAIN {
        by_table(source, STARTING_PRICE, progress)?
    } else {
        by_best_first_search(source, kind, progress)?
    };
    Ok(shortest(rounds))
}

/// The rounds of the iteration for a code of any kind, from its usual starting prices.
fn by_best_first_search(
    source: &Ranked,
    kind: AifvKind,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PriceRound>, SolveError> {
    SolveError::check_size(source.symbols.len(), kind.most_symbols())?;
    iterate(source, kind, kind.starting_prices(), |round, prices| {
        let mut bound = WidthBound::new(&source.probabilities, kind, prices);
        let mut trees = Vec::new();
        for tree in 0..kind.trees {
            progress(round, tree as f64 / kind.trees as f64);
            let moves = search::cheapest(&source.probabilities, kind, prices, tree, &mut bound);
            trees.push(codewords(kind, tree, &moves));
        }
        Ok(CheapestTrees { trees, expansions: 0 })
    })
}

/// The rounds of the iteration for two binary trees, starting from `price`, by dynamic programming.
pub fn by_table(
    source: &Ranked,
    price: f64,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PriceRound>, SolveError> {
    SolveError::check_size(source.symbols.len(), limits::AIFV_SYMBOLS)?;
    let mut table = CostTable::new(&source.probabilities);
    iterate(source, AifvKind::PLAIN, vec![0.0, price], |round, prices| {
        table.fill(prices[1], |done| progress(round, done));
        let trees = (0..2).map(|tree| codewords(AifvKind::PLAIN, tree, &table.cheapest(tree))).collect();
        Ok(CheapestTrees { trees, expansions: 0 })
    })
}

/// The rounds of the iteration for two binary trees, starting from `price`, by integer programming.
pub fn by_program(
    source: &Ranked,
    price: f64,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PriceRound>, SolveError> {
    SolveError::check_size(source.symbols.len(), limits::PROGRAM_SYMBOLS)?;
    iterate(source, AifvKind::PLAIN, vec![0.0, price], |round, prices| {
        let mut trees = Vec::new();
        for tree in 0..2 {
            progress(round, tree as f64 / 2.0);
            let moves = program::cheapest(&source.probabilities, prices[1], tree).ok_or(SolveError::ProgramFailed)?;
            trees.push(codewords(AifvKind::PLAIN, tree, &moves));
        }
        Ok(CheapestTrees { trees, expansions: 0 })
    })
}
