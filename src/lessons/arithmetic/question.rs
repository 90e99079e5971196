//! Which bits go out, in either view.

use crate::lesson::question::{Draft, standing};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

/// `interval` settles the bits `fresh`, after those `sent`.
pub fn which_bits(prompt: String, interval: &str, sent: &[u8], fresh: &[u8]) -> Draft {
    let (mut draft, whole) = (Draft::new(prompt), |bits: &[u8]| word(&[sent, bits].concat()));
    let fewer = &fresh[..fresh.len().saturating_sub(1)];
    let flipped: Vec<u8> = fresh.iter().map(|bit| 1 - bit).collect();
    for bits in [fresh, &[], fewer, &[fresh, &[0]].concat(), &[fresh, &[1]].concat(), &flipped] {
        let kind = if bits != fresh && fresh.starts_with(bits) { "short" } else { standing(bits == fresh, false) };
        let why = t!(
            "quiz-arithmetic-bits-why",
            kind = kind,
            interval = interval,
            word = whole(bits),
            own = whole(fresh),
            lower = whole(&[fresh, &[0]].concat()),
            upper = whole(&[fresh, &[1]].concat()),
        );
        draft.offer(if bits.is_empty() { t!("quiz-nothing") } else { word(bits) }, bits == fresh, why);
    }
    draft
}
