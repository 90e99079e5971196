//! AIFV codes (Yamamoto, Tsuchihashi and Honda, 2015; Hu, Yamamoto and Honda, 2017).
//!
//! A master node is charged a price for sending the next symbol to a longer tree. For fixed prices
//! the trees can be optimised apart; the trees then tell what the prices should have been. When the
//! prices stay, the code is optimal.

pub mod bound;
pub mod grafting;
mod growth;
pub mod iteration;
mod kind;
mod program;
mod search;
pub mod shapes;
mod table;
pub mod tiers;
pub mod typed;

use super::code::TreeCode;
use super::source::{Ranked, Source};
use super::{SolveError, limits};
use iteration::{PriceRound, iterate};
pub use kind::AifvKind;
use table::Table;

/// 2 − log₂ 3, written out so that every platform starts from the same bits.
pub const STARTING_PRICE: f64 = 0.415_037_499_278_843_8;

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

/// `progress` hears the round, from 0, and how much of that round is done.
pub fn optimal(source: &Ranked, kind: AifvKind, mut progress: impl FnMut(usize, f64)) -> Result<TreeCode, SolveError> {
    if kind == AifvKind::PLAIN {
        return by_table(source, STARTING_PRICE, progress).map(iteration::shortest);
    }
    SolveError::check_size(source.symbols.len(), kind.most_symbols())?;
    let rounds = iterate(source, kind, kind.starting_prices(), |round, prices| {
        let mut bound = bound::WidthBound::new(&source.probabilities, kind, prices);
        let tree = |tree: usize| {
            progress(round, tree as f64 / kind.trees as f64);
            growth::grow(kind, tree, &search::cheapest(&source.probabilities, kind, prices, tree, &mut bound))
        };
        Ok(((0..kind.trees).map(tree).collect(), 0))
    });
    rounds.map(iteration::shortest)
}

/// The rounds of the binary iteration from `price`, by dynamic programming.
pub fn by_table(
    source: &Ranked,
    price: f64,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PriceRound>, SolveError> {
    SolveError::check_size(source.symbols.len(), limits::AIFV_SYMBOLS)?;
    let mut table = Table::new(&source.probabilities);
    iterate(source, AifvKind::PLAIN, vec![0.0, price], |round, prices| {
        table.fill(prices[1], |done| progress(round, done));
        Ok(((0..2).map(|tree| growth::grow(AifvKind::PLAIN, tree, &table.cheapest(tree))).collect(), 0))
    })
}

/// The same by integer programming.
pub fn by_program(
    source: &Ranked,
    price: f64,
    mut progress: impl FnMut(usize, f64),
) -> Result<Vec<PriceRound>, SolveError> {
    SolveError::check_size(source.symbols.len(), limits::PROGRAM_SYMBOLS)?;
    iterate(source, AifvKind::PLAIN, vec![0.0, price], |round, prices| {
        let tree = |tree: usize| {
            progress(round, tree as f64 / 2.0);
            let moves = program::cheapest(&source.probabilities, prices[1], tree).ok_or(SolveError::ProgramFailed)?;
            Ok(growth::grow(AifvKind::PLAIN, tree, &moves))
        };
        Ok(((0..2).map(tree).collect::<Result<_, _>>()?, 0))
    })
}
