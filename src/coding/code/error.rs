//! Why a code cannot encode, decode or analyse some input.

/// Why a code could not be used on some input.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CodeError {
    /// The message holds an index that the code has no word for.
    #[error("the code has no symbol {0}")]
    NoSuchSymbol(usize),
    /// The source is not the size of the code.
    #[error("the source and the code have different numbers of symbols")]
    WrongSource,
    /// The digits ended inside a codeword.
    #[error("the digits end inside a codeword")]
    CutShort,
    /// The digit at this index leads out of the tree.
    #[error("digit {0} belongs to no codeword")]
    NoSuchWord(usize),
}
