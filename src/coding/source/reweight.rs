//! Writes a source back as text, either as it is or with one probability changed, as when the user drags a bar.

use super::distribution::Source;
use super::name::quoted;
use crate::coding::limits;

impl Source {
    /// Writes the source as `a:5 b:2 …`. If a count has more digits than a weight may have, the rounded probabilities
    /// are written instead.
    pub(crate) fn spell_counts(&self) -> String {
        let counts: Vec<String> = self.weights.iter().map(ToString::to_string).collect();
        if counts.iter().all(|count| count.len() <= limits::WEIGHT_DIGITS) {
            return self.spell(counts.into_iter());
        }
        self.spell(self.probabilities.iter().map(|probability| format!("{probability:e}")))
    }

    /// Writes the source that has the [`Self::weights_with_share`].
    pub(crate) fn spell_with_share(&self, symbol: usize, percent: u64) -> String {
        self.spell(self.weights_with_share(symbol, percent).into_iter())
    }

    /// The weights with which `symbol` has `percent` (1 to 99), and the others share the rest in their old proportions.
    /// They are short decimals that sum to exactly 1.
    pub(crate) fn weights_with_share(&self, symbol: usize, percent: u64) -> Vec<String> {
        let others: Vec<usize> = (0..self.len()).filter(|&other| other != symbol).collect();
        let Some(&largest) = others.iter().max_by_key(|&&other| &self.weights[other]) else {
            return vec!["1".to_owned()];
        };
        let mass: f64 = others.iter().map(|&other| self.probabilities[other]).sum();
        let share = |other: usize| self.probabilities[other] / mass * (100 - percent) as f64 / 100.0;
        // There must be enough decimal places for the rarest symbol to stay above zero, and for the largest of the
        // others to absorb all the rounding errors.
        let is_enough = |digits: &u32| {
            let scale = 10_u64.pow(*digits) as f64;
            share(largest) * scale >= 4.0 * others.len() as f64
                && others.iter().all(|&other| share(other) * scale >= 2.0)
        };
        let digits = (2..15).find(is_enough).unwrap_or(15);
        let scale = 10_u64.pow(digits);

        // Each weight is a whole number of units of the last decimal place.
        let mut units: Vec<u64> =
            (0..self.len()).map(|other| ((share(other) * scale as f64).round() as u64).max(1)).collect();
        units[symbol] = percent * (scale / 100);
        // The largest of the others takes whatever makes the sum exactly 1.
        units[largest] = 0;
        units[largest] = scale - units.iter().sum::<u64>();
        let width = digits as usize;
        units.iter().map(|unit| format!("0.{unit:0width$}").trim_end_matches('0').to_owned()).collect()
    }

    /// Writes `name:weight` for each symbol.
    fn spell(&self, weights: impl Iterator<Item = String>) -> String {
        let entries = self.names.iter().zip(weights).map(|(name, weight)| format!("{}:{weight}", quoted(name)));
        entries.collect::<Vec<_>>().join(" ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_others_keep_their_proportions() {
        let source: Source = "a:.4 b:.3 c:.2 d:.1".parse().unwrap();
        assert_eq!(source.spell_with_share(0, 70), "a:0.7 b:0.15 c:0.1 d:0.05");
    }

    #[test]
    fn any_share_keeps_every_symbol_and_sums_to_one() {
        for text in ["1 1 1", "1 1e-30 1e-90", &"1 ".repeat(256), "\" \":3 \",\":1 あ:7"] {
            let source: Source = text.parse().unwrap();
            for percent in [1, 33, 99] {
                let changed: Source = source.spell_with_share(1, percent).parse().unwrap();
                assert_eq!(changed.names(), source.names());
                assert_eq!(&changed.weights[1] * 100_u8, &changed.total * percent);
                assert_eq!(changed.notes(), []);
            }
        }
    }

    #[test]
    fn counted_punctuation_reads_back() {
        let text = "{a: \"b\", 'c' = 1/2; 50% \\ 「あ」、\t😀\r\n}";
        let counted = Source::from_text(text).unwrap();
        let read: Source = counted.spell_counts().parse().unwrap();
        assert_eq!((read.names(), read.probabilities()), (counted.names(), counted.probabilities()));
        assert_eq!(read.write_message(&read.read_message(text).unwrap()), text);
    }
}
