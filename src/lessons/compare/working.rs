//! How a method's mean length, the entropy and the redundancy come about.

use super::run::CompareRun;
use crate::coding::code::Radix;
use crate::coding::comparison::{LengthBasis, Measure};
use crate::lesson::number::precise;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

/// The table's column for L.
const LENGTH_COLUMN: usize = 1;

impl CompareRun {
    /// The workings of a step that has the figures of the method in this row.
    pub fn workings_of(&self, row: Option<usize>) -> Vec<Working> {
        let entropy = workings::entropy(&self.alphabet, Radix::BINARY);
        let Some(row) = row else { return vec![entropy] };
        let Some(measure) = &self.methods[row].measure else { return vec![entropy] };
        let redundancy = Working::new(t!("working-redundancy"), self.redundancy(measure.length))
            .number(measure.length, Place::cell("table", row, LENGTH_COLUMN))
            .text(" − ")
            .number(self.entropy, Place::Panel("chart"));
        let length = self.length_working(measure, &Place::row("table", row));
        length.into_iter().chain([entropy, redundancy]).collect()
    }

    /// A length that is the entropy has no working but the entropy's own.
    fn length_working(&self, measure: &Measure, row: &Place) -> Option<Working> {
        let start = |rule: &str| Working::new(t!(rule), measure.length);
        let product = |(one, other): (f64, f64)| format!("{} × {}", precise(one), precise(other));
        let add_sum = |working: Working, factors: &[(f64, f64)]| {
            working.text("(").sum(factors.len(), |index| (product(factors[index]), row.clone())).text(")")
        };
        Some(match &measure.basis {
            LengthBasis::Codewords(factors) => start("compare-working-codewords")
                .sum(factors.len(), |symbol| (product(factors[symbol]), Place::Symbol(symbol))),
            LengthBasis::Pairs(factors) => add_sum(start("compare-working-pairs"), factors).text(" / 2"),
            LengthBasis::Trees(factors, Radix::BINARY) => {
                start("working-length-of-trees").sum(factors.len(), |tree| (product(factors[tree]), row.clone()))
            }
            LengthBasis::Trees(factors, radix) => {
                add_sum(start("compare-working-digits"), factors).text(format!(" × log₂({})", radix.get()))
            }
            LengthBasis::Phrases { word_bits, symbols } => {
                start("compare-working-phrases").term(format!("{word_bits} / {}", precise(*symbols)), row.clone())
            }
            LengthBasis::States { losses, waiting_share } => {
                let entropy = start("compare-working-states").number(self.entropy, Place::Panel("chart"));
                add_sum(entropy.text(" + "), losses).text(format!(" / {}", precise(*waiting_share)))
            }
            LengthBasis::Entropy => return None,
        })
    }
}
