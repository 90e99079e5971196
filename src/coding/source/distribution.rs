//! The type [`Source`]: a memoryless source, held as whole-number weights so that its probabilities are exact.

use std::collections::HashMap;
use std::str::FromStr;

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, Zero};
use unicode_segmentation::UnicodeSegmentation;

use super::choices::Choices;
use super::error::{Fault, Note, SourceError};
use super::probability::ratio_to_f64;
use super::{parse, probability};
use crate::coding::limits;

/// Named symbols, in input order, with exact positive probabilities. Never empty.
///
/// ```
/// let source: bitgrove::Source = "a:2/5 b:30% c:0.3".parse()?;
/// assert_eq!(source.probabilities(), [0.4, 0.3, 0.3]);
/// # Ok::<(), bitgrove::SourceError>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Source {
    pub(super) names: Vec<String>,
    /// Whole numbers in the ratio of the probabilities, so that sums and ties are exact.
    pub(super) weights: Vec<BigUint>,
    /// The sum of the weights.
    pub(super) total: BigUint,
    pub(super) probabilities: Vec<f64>,
    pub(super) notes: Vec<Note>,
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
        let entries = counts.into_iter().map(|(name, count)| parse::SourceEntry {
            name: name.into(),
            weight: Ratio::from_integer(count.into()),
            line: None,
        });
        let mut source = Self::from_entries(entries.collect(), Vec::new())?;
        // Counts are not expected to sum to 1, so normalising them needs no note.
        source.notes.retain(|note| !matches!(note, Note::Normalised { .. }));
        Ok(source)
    }

    /// Reads a text as [`str::parse`] does, with the user's choices for what is ambiguous.
    pub(crate) fn read(text: &str, choices: &Choices) -> Result<Self, SourceError> {
        Self::read_with(text, &mut parse::ParseState::new(choices))
    }

    /// Reads a text in the [plainest form](parse::plain), without the full reader. Returns `None` for any other text.
    pub(crate) fn from_plain(text: &str) -> Option<Self> {
        Self::from_entries(parse::plain::entries(text)?, Vec::new()).ok()
    }

    /// The same symbols with other weights. There must be one for each symbol, and none may be zero.
    pub(super) fn with_weights(&self, weights: Vec<Ratio<BigUint>>) -> Result<Self, SourceError> {
        let entry = |(name, weight): (&String, _)| parse::SourceEntry { name: name.clone(), weight, line: None };
        Self::from_entries(self.names.iter().zip(weights).map(entry).collect(), Vec::new())
    }

    /// Reads a text, and leaves in `state` the questions that it raised.
    pub(super) fn read_with(text: &str, state: &mut parse::ParseState) -> Result<Self, SourceError> {
        let entries = parse::read(text, state)?;
        Self::from_entries(entries, std::mem::take(&mut state.notes))
    }

    /// Leaves out the zero weights and normalises the others. `notes` are those that the reader has made so far.
    fn from_entries(entries: Vec<parse::SourceEntry>, mut notes: Vec<Note>) -> Result<Self, SourceError> {
        parse::check_names(&entries)?;
        let (kept, zeros): (Vec<_>, Vec<_>) = entries.into_iter().partition(|entry| !entry.weight.is_zero());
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

    /// What was changed or left out as the input was read. The user should be told of each.
    #[must_use]
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The entropy H, in bits per symbol.
    #[must_use]
    pub fn entropy(&self) -> f64 {
        probability::entropy(&self.probabilities)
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

    /// Sorts the symbols from the likeliest down. Symbols of equal probability keep their input order.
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

/// A source's symbols from the likeliest down. A symbol's *rank* is its index in these lists.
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

/// The least common multiple of the weights' denominators.
fn common_denominator(entries: &[parse::SourceEntry]) -> Result<BigUint, SourceError> {
    let mut common = BigUint::one();
    for entry in entries {
        let denominator = entry.weight.denom();
        // Taking the remainder first keeps both arguments of the gcd as small as one denominator.
        common *= denominator / denominator.gcd(&(&common % denominator));
        if common.bits() > limits::DENOMINATOR_BITS {
            return Err(Fault::DenominatorTooLarge.at(entry.line));
        }
    }
    Ok(common)
}
