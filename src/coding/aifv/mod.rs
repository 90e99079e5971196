//! Optimal binary AIFV codes (Yamamoto, Tsuchihashi and Honda, 2015).
//!
//! A master node is charged a price C for sending the next symbol to the longer tree T1. For a
//! fixed price the two trees can be optimised apart; the trees then tell what the price should
//! have been. When the price stays, the code is optimal.

mod table;

use super::code::{Codeword, TreeCode};
use super::source::{Ranked, Source};
use super::{SolveError, limits};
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
    optimal(&source.ranked(), |_, _| ())
}

/// `progress` hears the round, from 0, and how much of that round is done.
pub fn optimal(source: &Ranked, mut progress: impl FnMut(usize, f64)) -> Result<TreeCode, SolveError> {
    SolveError::check_size(source.symbols.len(), limits::AIFV_SYMBOLS)?;
    if source.symbols.len() == 1 {
        return Ok(TreeCode::new(vec![vec![Codeword::default()], vec![Codeword { digits: vec![1], next: 0 }]]));
    }
    let probabilities = source.in_input_order(source.probabilities.iter().copied());
    let mut table = Table::new(&source.probabilities);
    let mut tried = Vec::new();
    let mut price = STARTING_PRICE;
    loop {
        table.fill(price, |done| progress(tried.len(), done));
        let code = TreeCode::new(table.best_trees().map(|words| source.in_input_order(words)).into());
        tried.push(price);

        let analysis = code.analysis(&probabilities);
        let switching = analysis.transitions[0][1] + analysis.transitions[1][0];
        // The optimal price lies in [0, 1], and the table's order of leaves and masters holds only there.
        price = ((analysis.tree_lengths[1] - analysis.tree_lengths[0]) / switching).clamp(0.0, 1.0);
        // Looking at all earlier prices ends the loop even if rounding makes tied trees alternate.
        if tried.iter().any(|earlier| (earlier - price).abs() < 1e-13) {
            return Ok(code);
        }
    }
}
