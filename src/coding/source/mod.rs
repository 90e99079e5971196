//! Memoryless sources with exact probabilities, and messages from them.

mod choices;
pub mod encoding;
mod error;
mod escape;
mod extension;
mod message;
mod name;
pub mod parse;
mod reweight;
pub mod sample;

use std::collections::{HashMap, HashSet};
use std::str::FromStr;

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, ToPrimitive, Zero};
use unicode_segmentation::UnicodeSegmentation;

pub use choices::{ChoiceOffer, Choices, Findings, SourceReading};
pub use error::{Fault, Note, SourceError, excerpt};
pub use message::UnknownSymbol;
pub use name::{automatic, escape_formulas, quoted, split_quoted, visible};

use super::limits;
use parse::SourceEntry;

/// Named symbols, in input order, with exact positive probabilities. Never empty.
///
/// ```
/// let source: bitgrove::Source = "a:2/5 b:30% c:0.3".parse()?;
/// assert_eq!(source.probabilities(), [0.4, 0.3, 0.3]);
/// # Ok::<(), bitgrove::SourceError>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Source {
    names: Vec<String>,
    /// Whole numbers in the ratio of the probabilities, so that sums and ties are exact.
    weights: Vec<BigUint>,
    total: BigUint,
    probabilities: Vec<f64>,
    notes: Vec<Note>,
}

impl Source {
    /// Counts the grapheme clusters of `text`, in order of first appearance.
    ///
    /// ```
    /// let source = bitgrove::Source::from_text("あ😀aa")?;
    /// assert_eq!(source.names(), ["あ", "😀", "a"]);
    /// assert_eq!(source.entropy(), 1.5);
    /// # Ok::<(), bitgrove::SourceError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is empty or has too many different symbols.
    pub fn from_text(text: &str) -> Result<Self, SourceError> {
        let mut positions: HashMap<&str, usize> = HashMap::new();
        let mut counts: Vec<(&str, u64)> = Vec::new();
        for grapheme in text.graphemes(true) {
            let position = *positions.entry(grapheme).or_insert_with(|| {
                counts.push((grapheme, 0));
                counts.len() - 1
            });
            if position == limits::SYMBOLS {
                return Err(Fault::TooManySymbols.into());
            }
            counts[position].1 += 1;
        }
        Self::from_counts(counts)
    }

    /// Makes a source from names and whole weights. Zero weights are left out.
    ///
    /// # Errors
    /// If a name is empty or repeated, no weight is positive, or there are too many symbols.
    pub fn from_counts<Name: Into<String>>(counts: impl IntoIterator<Item = (Name, u64)>) -> Result<Self, SourceError> {
        let entries = counts.into_iter().map(|(name, count)| SourceEntry {
            name: name.into(),
            weight: Ratio::from_integer(count.into()),
            line: None,
        });
        let mut source = Self::from_entries(entries.collect(), Vec::new())?;
        source.notes.retain(|note| !matches!(note, Note::Normalised { .. }));
        Ok(source)
    }

    /// Reads a text as [`str::parse`] does, with the user's choices for what is ambiguous.
    pub(crate) fn read(text: &str, choices: &Choices) -> Result<Self, SourceError> {
        Self::read_by(text, &mut parse::Reader::new(choices))
    }

    /// `None` unless the text is a source in the [plainest form](parse::plain).
    pub(crate) fn from_plain(text: &str) -> Option<Self> {
        Self::from_entries(parse::plain::entries(text)?, Vec::new()).ok()
    }

    fn read_by(text: &str, reader: &mut parse::Reader) -> Result<Self, SourceError> {
        let entries = parse::read(text, reader)?;
        Self::from_entries(entries, std::mem::take(&mut reader.notes))
    }

    fn from_entries(entries: Vec<SourceEntry>, mut notes: Vec<Note>) -> Result<Self, SourceError> {
        check_names(&entries)?;
        let (kept, zeros): (Vec<SourceEntry>, Vec<SourceEntry>) =
            entries.into_iter().partition(|entry| !entry.weight.is_zero());
        if kept.is_empty() {
            return Err(if zeros.is_empty() { Fault::Empty } else { Fault::AllZero }.into());
        }
        if !zeros.is_empty() {
            notes.push(Note::ZeroWeights { names: zeros.into_iter().map(|entry| entry.name).collect() });
        }

        let denominator = common_denominator(&kept)?;
        let weights: Vec<BigUint> =
            kept.iter().map(|entry| entry.weight.numer() * (&denominator / entry.weight.denom())).collect();
        let total: BigUint = weights.iter().sum();
        if total != denominator {
            notes.push(Note::Normalised { sum: parse::number::spell(&Ratio::new(total.clone(), denominator)) });
        }
        let probabilities = weights.iter().map(|weight| ratio_to_f64(weight, &total)).collect();
        Ok(Self { names: kept.into_iter().map(|entry| entry.name).collect(), weights, total, probabilities, notes })
    }

    /// The symbols' names. A symbol is known everywhere else by its index in this list.
    #[must_use]
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The probabilities, each rounded to the nearest `f64`.
    #[must_use]
    pub fn probabilities(&self) -> &[f64] {
        &self.probabilities
    }

    /// What was done to the input on the way in, which the user should be told.
    #[must_use]
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The entropy H, in bits per symbol.
    #[must_use]
    pub fn entropy(&self) -> f64 {
        entropy(&self.probabilities)
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn weights(&self) -> &[BigUint] {
        &self.weights
    }

    pub(crate) fn total(&self) -> &BigUint {
        &self.total
    }

    /// The probability that a sum of [`Self::weights`] stands for.
    pub(crate) fn probability_of(&self, weight: &BigUint) -> f64 {
        ratio_to_f64(weight, &self.total)
    }

    /// Equal symbols keep their input order.
    pub(crate) fn ranked(&self) -> Ranked {
        let mut symbols: Vec<usize> = (0..self.len()).collect();
        symbols.sort_by(|&left, &right| self.weights[right].cmp(&self.weights[left]));
        Ranked { probabilities: symbols.iter().map(|&symbol| self.probabilities[symbol]).collect(), symbols }
    }
}

impl FromStr for Source {
    type Err = SourceError;

    /// Reads named weights, bare weights or a table, in the forms of `docs/input.md`.
    fn from_str(text: &str) -> Result<Self, SourceError> {
        Self::read(text, &Choices::default())
    }
}

/// A source's symbols from the likeliest down.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Ranked {
    pub symbols: Vec<usize>,
    pub probabilities: Vec<f64>,
}

impl Ranked {
    /// Each symbol's rank.
    pub fn ranks(&self) -> Vec<usize> {
        self.in_input_order(0..self.symbols.len())
    }

    /// Puts one item for each rank back into the source's order.
    pub fn in_input_order<Item: Clone + Default>(&self, by_rank: impl IntoIterator<Item = Item>) -> Vec<Item> {
        let mut items = vec![Item::default(); self.symbols.len()];
        for (&symbol, item) in self.symbols.iter().zip(by_rank) {
            items[symbol] = item;
        }
        items
    }
}

pub fn entropy(probabilities: &[f64]) -> f64 {
    // Folding from +0 keeps a certain source's entropy from printing as −0.
    probabilities.iter().filter(|&&p| p > 0.0).fold(0.0, |sum, p| sum - p * p.log2())
}

pub fn ratio_to_f64(numerator: &BigUint, denominator: &BigUint) -> f64 {
    // Both are then exact as floats, and one division rounds correctly.
    if let (Some(numerator), Some(denominator @ 1..)) = (numerator.to_u32(), denominator.to_u32()) {
        return f64::from(numerator) / f64::from(denominator);
    }
    Ratio::new_raw(numerator.clone(), denominator.clone()).to_f64().unwrap_or(0.0)
}

pub fn check_names(entries: &[SourceEntry]) -> Result<(), SourceError> {
    if entries.len() > limits::SYMBOLS {
        return Err(Fault::TooManySymbols.into());
    }
    let mut seen = HashSet::new();
    for entry in entries {
        if entry.name.is_empty() {
            return Err(Fault::MissingName(parse::number::spell(&entry.weight)).at(entry.line));
        }
        if !seen.insert(&entry.name) {
            return Err(Fault::RepeatedName(excerpt(&visible(&entry.name))).at(entry.line));
        }
    }
    Ok(())
}

fn common_denominator(entries: &[SourceEntry]) -> Result<BigUint, SourceError> {
    let mut common = BigUint::one();
    for entry in entries {
        let denominator = entry.weight.denom();
        // Reducing first keeps the gcd to the size of one weight.
        common *= denominator / denominator.gcd(&(&common % denominator));
        if common.bits() > limits::DENOMINATOR_BITS {
            return Err(Fault::DenominatorTooLarge.at(entry.line));
        }
    }
    Ok(common)
}
