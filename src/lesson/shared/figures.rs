//! The figures that most lessons show beside the stage.

use super::alphabet::Alphabet;
use crate::coding::code::Radix;
use crate::lesson::frame::Stat;
use crate::wording::t;

/// L, H and the redundancy.
pub fn length_figures(alphabet: &Alphabet, length: Option<f64>) -> Vec<Stat> {
    rate_figures(alphabet.source.entropy(), length)
}

pub fn rate_figures(entropy: f64, length: Option<f64>) -> Vec<Stat> {
    let mut figures =
        vec![Stat::average_length(t!("figure-length"), length), Stat::number(t!("figure-entropy"), entropy)];
    figures.extend(length.map(|length| Stat::number(t!("figure-redundancy"), (length - entropy).max(0.0))));
    figures
}

/// For a code whose length and entropy are in its own digits.
pub fn digit_figures(entropy: f64, length: f64, radix: Radix) -> Vec<Stat> {
    let mut figures = rate_figures(entropy, Some(length));
    if radix != Radix::BINARY {
        figures[1].label = t!("figure-entropy-in-base", radix = radix.get());
    }
    figures
}
