//! The statistics that most lessons show beside the stage: the mean length L, the entropy H and the redundancy L − H.
//!
//! Any lesson that builds a code for a source wants one of these lists as its frames' `figures`.

use crate::coding::code::Radix;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::Stat;
use crate::wording::t;

/// L, H and the redundancy, in bits per symbol of this source. Until `length` is known, the redundancy is left out.
pub fn length_figures(alphabet: &Alphabet, length: Option<f64>) -> Vec<Stat> {
    rate_figures(alphabet.source.entropy(), length)
}

/// Like [`length_figures`], for a lesson that works out the entropy itself.
pub fn rate_figures(entropy: f64, length: Option<f64>) -> Vec<Stat> {
    labelled_figures(t!("figure-entropy"), entropy, length)
}

/// Like [`rate_figures`], where the entropy and the length are measured in digits of this radix.
pub fn digit_figures(entropy: f64, length: f64, radix: Radix) -> Vec<Stat> {
    if radix == Radix::BINARY {
        rate_figures(entropy, Some(length))
    } else {
        labelled_figures(t!("figure-entropy-in-base", radix = radix.get()), entropy, Some(length))
    }
}

fn labelled_figures(entropy_label: String, entropy: f64, length: Option<f64>) -> Vec<Stat> {
    let mut figures = vec![Stat::average_length(t!("figure-length"), length), Stat::number(entropy_label, entropy)];
    if let Some(length) = length {
        // A rounding error must not make the redundancy negative.
        figures.push(Stat::number(t!("figure-redundancy"), (length - entropy).max(0.0)));
    }
    figures
}
