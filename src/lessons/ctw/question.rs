//! The quiz. It asks which context a bit has, and what a node's Krichevsky-Trofimov (KT) estimate is.

use num_rational::Ratio;

use super::run::CtwRun;
use super::snapshot::CtwSnapshot;
use super::steps::{BitPhase, CtwStep};
use crate::coding::ctw::Context;
use crate::lesson::number::{quantity, significant};
use crate::lesson::question::Draft;
use crate::wording::t;

/// The question that `next_step` answers, if there is one.
pub fn before(run: &CtwRun, next_step: CtwStep) -> Option<Draft> {
    let CtwStep::Bit { index, phase } = next_step else { return None };
    match (phase, run.depth) {
        // The first bit's context is not asked for, because the opening step has already marked it on the tape.
        (BitPhase::Context | BitPhase::WholeBit, Some(depth @ 1..)) if index > 0 => {
            Some(which_context(run, index, depth))
        }
        (BitPhase::Walk, _) => what_estimate(&CtwSnapshot::new(run, next_step)),
        _ => None,
    }
}

/// The 64 bits before this place in the message, with the most recent in the lowest place.
fn past_before(run: &CtwRun, index: usize) -> u64 {
    let recent_bits = &run.message[index.saturating_sub(64)..index];
    recent_bits.iter().fold(run.past.bits, |past, &bit| past << 1 | bit as u64)
}

/// Asks for the context of the bit at this place in the message.
fn which_context(run: &CtwRun, index: usize, depth: usize) -> Draft {
    let past = past_before(run, index);
    let right = Context::of(past, depth);
    // One mistake is to count the bit itself into its context. The decoder's tape does not show that bit, so there
    // the mistake cannot be made. It is then given the right answer's label, and the quiz leaves it out.
    let past_with_bit = if run.is_decoding() { past } else { past_before(run, index + 1) };
    // The right answer comes first, and then the mistakes. Each has the name that selects its explanation.
    let answers = [
        ("own", right),
        ("reversed", Context::of(past.reverse_bits() >> (64 - depth), depth)),
        ("old", Context::of(past_before(run, index - 1), depth)),
        ("ahead", Context::of(past_with_bit, depth)),
        ("misread", Context::of(past ^ 1, depth)),
        ("short", Context::of(past, depth - 1)),
    ];
    let mut draft = Draft::new(t!("quiz-ctw-context", number = quantity(index + 1), depth = depth));
    for (kind, context) in answers {
        let why = t!(
            "quiz-ctw-context-why",
            kind = kind,
            own = right.to_string(),
            number = quantity(index + 1),
            last = quantity(index),
            depth = depth
        );
        draft.offer(context.to_string(), kind == "own", why);
    }
    draft
}

/// Asks for the KT estimate of a 1 at a node on the path, which is (ones + ½) / (zeros + ones + 1).
fn what_estimate(walk: &CtwSnapshot) -> Option<Draft> {
    // A new context always gives ½, so the deepest one with counts makes the better question.
    let node = walk.path.iter().rfind(|node| !node.tally.is_unseen()).or(walk.path.last())?;
    let [zeros, ones] = node.tally.counts;
    let total = zeros + ones;
    let answers = [
        ("own", Ratio::new(2 * ones + 1, 2 * total + 2)),
        ("frequency", Ratio::new(ones, total.max(1))),
        ("laplace", Ratio::new(ones + 1, total + 2)),
        ("zero", Ratio::new(2 * zeros + 1, 2 * total + 2)),
        ("whole", Ratio::new(ones + 1, total + 1)),
    ];
    let mut draft = Draft::new(t!("quiz-ctw-estimate", context = &node.short_name, zeros = zeros, ones = ones));
    for (kind, estimate) in answers {
        let why = t!("quiz-ctw-estimate-why", kind = kind, ones = quantity(ones), total = quantity(total));
        draft.offer(fraction_label(estimate), kind == "own", why);
    }
    Some(draft)
}

/// A fraction with its decimal value, such as "3/4 (0.75)". A whole number stands alone.
fn fraction_label(fraction: Ratio<u32>) -> String {
    if fraction.is_integer() {
        return fraction.to_string();
    }
    format!("{fraction} ({})", significant(f64::from(*fraction.numer()) / f64::from(*fraction.denom())))
}
