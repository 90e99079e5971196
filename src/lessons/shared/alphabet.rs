//! A source's symbols, ready to be shown.

use super::number::Weights;
use crate::coding::source::{Source, visible};
use crate::scene::text::{self, Chip};

/// Each list has an entry for each symbol.
pub struct Alphabet {
    pub source: Source,
    /// Short enough for a sentence.
    pub names: Vec<String>,
    pub chips: Vec<Chip>,
    pub probabilities: Vec<String>,
}

impl Alphabet {
    pub fn new(source: Source) -> Self {
        let names: Vec<String> = source.names().iter().map(|name| text::fitted(&visible(name), 1.0, 12.0)).collect();
        let chips = names.iter().enumerate().map(|(symbol, name)| Chip::new(symbol, name)).collect();
        let weights = Weights::new(&source);
        let probabilities = (0..source.len()).map(|symbol| weights.of_symbol(symbol)).collect();
        Self { source, names, chips, probabilities }
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }
}
