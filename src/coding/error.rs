use serde::{Deserialize, Serialize};

/// Why a code could not be built.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The source is too large for this method.
    #[error("this method takes at most {limit} symbols, and the source has {symbols}; use {instead}")]
    TooManySymbols {
        /// The source's size.
        symbols: usize,
        /// The method's limit.
        limit: usize,
        /// A method that takes this source.
        instead: String,
    },
    /// The A* search used up its expansions.
    #[error(
        "the search stopped at its budget of {budget} expansions; raise the budget, or use aifv, which needs no search"
    )]
    OverBudget {
        /// The expansions that were allowed.
        budget: usize,
    },
}

impl SolveError {
    pub(crate) fn check_size(symbols: usize, limit: usize) -> Result<(), Self> {
        if symbols <= limit {
            return Ok(());
        }
        let instead = if symbols <= super::limits::AIFV_SYMBOLS { "aifv" } else { "huffman" };
        Err(Self::TooManySymbols { symbols, limit, instead: instead.to_owned() })
    }
}
