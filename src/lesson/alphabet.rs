//! A source's symbols, ready to be shown.
//!
//! A lesson that has a source makes one [`Alphabet`] when it opens. Its pictures and its narration then take every name
//! and probability from there, so that a symbol looks the same everywhere.

use super::number::WeightFormat;
use crate::coding::source::{Source, visible};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::table::{Cell, Column};
use crate::scene::text::{self, Chip};
use crate::wording::t;

/// The width, in ems, that a tree on a phone has for all of a source's names side by side.
const ROW_EMS: f64 = 20.0;
/// The space that each name needs there in addition to its own width.
const SPACING_EMS: f64 = 1.5;

/// A source with the texts that show its symbols. Each list is indexed by symbol.
pub struct Alphabet {
    pub source: Source,
    /// The names, shortened to fit in a sentence.
    pub names: Vec<String>,
    /// The names on their colours, for pictures.
    pub chips: Vec<Chip>,
    /// The probabilities as [`WeightFormat`] writes them.
    pub probabilities: Vec<String>,
}

impl Alphabet {
    /// Prepares the texts. Chips keep long names only if all the names fit side by side on a phone.
    pub fn new(source: Source) -> Self {
        let whole: Vec<String> = source.names().iter().map(|name| visible(name)).collect();
        let names = whole.iter().map(|name| text::fitted(name, 1.0, 12.0)).collect();
        let row: f64 = whole.iter().map(|name| text::width(name, 1.0) + SPACING_EMS).sum();
        let ems = if row <= ROW_EMS { Chip::LONGEST_EMS } else { Chip::USUAL_EMS };
        let chips = whole.iter().enumerate().map(|(symbol, name)| Chip::within(symbol, name, ems)).collect();
        let weights = WeightFormat::new(&source);
        let probabilities = (0..source.len()).map(|symbol| weights.of_symbol(symbol)).collect();
        Self { source, names, chips, probabilities }
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// The name in full, with its blanks and control characters made visible.
    pub fn whole_name(&self, symbol: usize) -> String {
        self.chips[symbol].whole.to_string()
    }

    /// The labels for a symbol's [`Span`], from the longest to the shortest: what `fullest` makes of the name, the name
    /// alone, and the shortened name.
    pub fn labels(&self, symbol: usize, fullest: impl Fn(&str) -> String) -> Vec<String> {
        let chip = &self.chips[symbol];
        let mut labels = vec![fullest(&chip.whole), chip.whole.to_string(), chip.name.to_string()];
        labels.dedup();
        labels
    }

    /// A table's column for the symbols, wide enough for their chips.
    pub fn symbol_column(&self) -> Column {
        let widest = self.chips.iter().map(|chip| text::width(&chip.whole, 1.0)).fold(0.0, f64::max);
        let ems = Chip::width_for(widest.min(Chip::LONGEST_EMS), 1.5).max(3.2) + 0.6;
        Column::new(t!("column-symbol"), ems, Align::Middle)
    }

    /// A table's columns for the symbol and its probability, followed by `rest`.
    pub fn columns(&self, rest: impl IntoIterator<Item = Column>) -> Vec<Column> {
        [self.symbol_column(), Column::new(t!("column-probability"), 4.0, Align::Start)]
            .into_iter()
            .chain(rest)
            .collect()
    }

    /// One row's cells for [`Self::columns`]: the symbol and its probability, followed by `rest`.
    pub fn cells(&self, symbol: usize, rest: impl IntoIterator<Item = Cell>) -> Vec<Cell> {
        [Cell::Symbol(self.chips[symbol].clone()), Cell::text(&self.probabilities[symbol])]
            .into_iter()
            .chain(rest)
            .collect()
    }

    /// Intervals for these symbols that together fill a bar, with widths in the ratio of their probabilities.
    pub fn spans(&self, symbols: &[usize]) -> Vec<Span> {
        let probabilities = self.source.probabilities();
        let total: f64 = symbols.iter().map(|&symbol| probabilities[symbol]).sum();
        let mut spans = Vec::new();
        let mut start = 0.0;
        for &symbol in symbols {
            let end = start + probabilities[symbol] / total;
            let labels = self.labels(symbol, |name| format!("{name}  {}", self.probabilities[symbol]));
            spans.push(Span::new(format!("symbol{symbol}"), start..end, labels, SpanStyle::Symbol(symbol)));
            start = end;
        }
        spans
    }
}
