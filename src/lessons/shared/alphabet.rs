//! A source's symbols, ready to be shown.

use super::number::Weights;
use crate::coding::source::{Source, visible};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, Style};
use crate::scene::table::{Cell, Column};
use crate::scene::text::{self, Chip};
use crate::wording::t;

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

    pub fn symbol_column(&self) -> Column {
        let ems = self.chips.iter().map(|chip| chip.width(1.5)).fold(3.2, f64::max) + 0.6;
        Column::new(t!("column-symbol"), ems, Align::Middle)
    }

    /// A table's columns for a symbol and its probability, and then `rest`.
    pub fn columns(&self, rest: impl IntoIterator<Item = Column>) -> Vec<Column> {
        [self.symbol_column(), Column::new(t!("column-probability"), 4.0, Align::Start)]
            .into_iter()
            .chain(rest)
            .collect()
    }

    /// The cells for [`Self::columns`].
    pub fn cells(&self, symbol: usize, rest: impl IntoIterator<Item = Cell>) -> Vec<Cell> {
        [Cell::Symbol(self.chips[symbol].clone()), Cell::text(&self.probabilities[symbol])]
            .into_iter()
            .chain(rest)
            .collect()
    }

    /// These symbols side by side, filling a bar in the ratio of their probabilities.
    pub fn spans(&self, symbols: &[usize]) -> Vec<Span> {
        let probabilities = self.source.probabilities();
        let whole: f64 = symbols.iter().map(|&symbol| probabilities[symbol]).sum();
        let mut end = 0.0;
        let span = |&symbol: &usize| {
            let (start, name) = (end, &self.names[symbol]);
            end += probabilities[symbol] / whole;
            let labels = vec![format!("{name}  {}", self.probabilities[symbol]), name.clone()];
            Span::new(format!("symbol{symbol}"), start..end, labels, Style::Symbol(symbol))
        };
        symbols.iter().map(span).collect()
    }
}
