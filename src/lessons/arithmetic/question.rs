//! The quiz's question that both views ask: which bits go out now?

use crate::lesson::question::{Draft, choice_kind};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

/// Asks which bits an interval settles. `interval` is its name, `sent` are the bits that went out earlier, and
/// `new_bits` is the right answer.
pub fn which_bits(prompt: String, interval: &str, sent: &[u8], new_bits: &[u8]) -> Draft {
    let one_fewer = &new_bits[..new_bits.len().saturating_sub(1)];
    let with_zero = [new_bits, &[0]].concat();
    let with_one = [new_bits, &[1]].concat();
    let flipped: Vec<u8> = new_bits.iter().map(|bit| 1 - bit).collect();
    // A binary interval is named by all its bits, including those that were sent earlier.
    let binary_interval = |bits: &[u8]| word(&[sent, bits].concat());

    let mut draft = Draft::new(prompt);
    for bits in [new_bits, &[], one_fewer, &with_zero, &with_one, &flipped] {
        let is_right = bits == new_bits;
        let kind = if !is_right && new_bits.starts_with(bits) { "short" } else { choice_kind(is_right, false) };
        let why = t!(
            "quiz-arithmetic-bits-why",
            kind = kind,
            interval = interval,
            word = binary_interval(bits),
            own = binary_interval(new_bits),
            lower = binary_interval(&with_zero),
            upper = binary_interval(&with_one),
        );
        let label = if bits.is_empty() { t!("quiz-nothing") } else { word(bits) };
        draft.offer(label, is_right, why);
    }
    draft
}
