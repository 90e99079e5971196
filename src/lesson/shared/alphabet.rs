//! A source's symbols, ready to be shown.

use super::number::WeightFormat;
use crate::coding::source::{Source, visible};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::table::{Cell, Column};
use crate::scene::text::{self, Chip};
use crate::wording::t;

/// The room for all of a source's names side by side, in a tree on a phone.
const ROW_EMS: f64 = 20.0;
/// What a name takes there besides its own width.
const SPACING_EMS: f64 = 1.5;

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
        let whole: Vec<String> = source.names().iter().map(|name| visible(name)).collect();
        let names = whole.iter().map(|name| text::fitted(name, 1.0, 12.0)).collect();
        let row: f64 = whole.iter().map(|name| text::width(name, 1.0) + SPACING_EMS).sum();
        let ems = if row <= ROW_EMS { Chip::LONGEST_EMS } else { Chip::USUAL_EMS };
        let chips = whole.iter().enumerate().map(|(symbol, name)| Chip::within(symbol, name, ems)).collect();
        let weights = WeightFormat::new(&source);
        let probabilities = (0..source.len()).map(|symbol| weights.of_symbol(symbol)).collect();
        Self { source, names, chips, probabilities }
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn whole_name(&self, symbol: usize) -> String {
        self.chips[symbol].whole.to_string()
    }

    /// For an interval, from the fullest down: what `fullest` makes of the name, the name, and the name cut short.
    pub fn labels(&self, symbol: usize, fullest: impl Fn(&str) -> String) -> Vec<String> {
        let chip = &self.chips[symbol];
        let mut labels = vec![fullest(&chip.whole), chip.whole.to_string(), chip.name.to_string()];
        labels.dedup();
        labels
    }

    pub fn symbol_column(&self) -> Column {
        let widest = self.chips.iter().map(|chip| text::width(&chip.whole, 1.0)).fold(0.0, f64::max);
        let ems = Chip::width_for(widest.min(Chip::LONGEST_EMS), 1.5).max(3.2) + 0.6;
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
            let start = end;
            end += probabilities[symbol] / whole;
            let labels = self.labels(symbol, |name| format!("{name}  {}", self.probabilities[symbol]));
            Span::new(format!("symbol{symbol}"), start..end, labels, SpanStyle::Symbol(symbol))
        };
        symbols.iter().map(span).collect()
    }
}
