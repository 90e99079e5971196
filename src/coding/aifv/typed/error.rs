//! Why a typed text is not an AIFV code.

/// The index of the tree that is at fault, and the rule that it breaks.
#[derive(Debug, PartialEq, Eq)]
pub struct TableError(pub usize, pub Rule);

/// The ways in which a tree can be wrong. Each number is a symbol, unless it is said to be something else.
#[derive(Debug, PartialEq, Eq)]
pub enum Rule {
    /// This piece of the text is not a name with a codeword.
    Unreadable(String),
    /// The source has no symbol of this name.
    Unknown(String),
    /// The symbol has two codewords.
    Repeated(usize),
    /// The symbol has no codeword.
    Missing(usize),
    /// The code has more than this number of trees, which is the most that its radix allows.
    TooManyTrees(usize),
    /// The symbol's codeword leads to a tree that the code does not have.
    NoSuchTree(usize),
    /// The two symbols have the same codeword.
    SameWord(usize, usize),
    /// The first symbol is on a leaf, but its codeword is the start of the second's.
    BelowLeaf(usize, usize),
    /// The first symbol is on a master, and the second's codeword goes on from there with digits that the next tree
    /// can also start with. The third number is the master's degree.
    BelowMaster(usize, usize, usize),
    /// With this symbol, the tree's output can start in a way that is forbidden to it.
    Start(usize),
}
