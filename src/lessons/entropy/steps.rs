//! The steps of the lesson.

/// What a step shows. Steps compare by their order in the lesson, so `step >= Entropy` means that H is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum EntropyStep {
    /// The source, and a message from it.
    Source,
    /// This symbol's block rises to its surprise.
    Surprise(usize),
    /// The blocks' area is H.
    Entropy,
    /// The message is written in a good code.
    Code,
    /// That code as a tree.
    Tree,
    /// The blocks are as tall as the codewords are long, and their area is L.
    Length,
    /// Each codeword takes a share of the budget.
    Budget,
    /// Some codewords are shorter than their symbol's surprise, and others longer.
    Trade,
    /// What a symbol saves is the logarithm of its share divided by its probability.
    Curve,
    /// The mean saving is under that curve, and so L ≥ H.
    Bound,
    /// The model's guesses give each symbol a cost.
    Model,
    /// The costs' area is the cross-entropy.
    CrossEntropy,
    /// Its excess over H is the divergence.
    Divergence,
}

/// The steps for a source with this many symbols.
pub fn list(symbols: usize) -> Vec<EntropyStep> {
    let mut steps = vec![EntropyStep::Source];
    steps.extend((0..symbols).map(EntropyStep::Surprise));
    steps.extend([
        EntropyStep::Entropy,
        EntropyStep::Code,
        EntropyStep::Tree,
        EntropyStep::Length,
        EntropyStep::Budget,
        EntropyStep::Trade,
        EntropyStep::Curve,
        EntropyStep::Bound,
        EntropyStep::Model,
        EntropyStep::CrossEntropy,
        EntropyStep::Divergence,
    ]);
    steps
}
