//! The quiz. It has a question for each phase of a bit: the context, a node's Krichevsky-Trofimov (KT) estimate, its
//! mix, the bit's cost, and a node's new β. Each is asked at the first few bits that differ in it.

use num_rational::Ratio;

use super::context_tree::node_id;
use super::run::CtwRun;
use super::snapshot::{CtwSnapshot, PathNode};
use super::steps::{BitPhase, CtwStep};
use crate::coding::ctw::{Context, probability_of};
use crate::lesson::number::{probability, quantity, significant};
use crate::lesson::question::Draft;
use crate::lesson::repeats::{asks_all_repeats, is_early, is_fresh};
use crate::scene::Place;
use crate::wording::t;

/// How often each of the five questions is asked.
const REPEATS: usize = 3;
/// Only so many bits get questions, because the tree is replayed for each to see whether it is worth one.
const BITS_ASKED: usize = 24;
/// Two numbers that are closer than this would let a mistake give much the same as the right answer.
const LEAST_GAP: f64 = 0.04;
/// The same for how far a β is from 1.
const LEAST_TILT: f64 = 0.15;

/// The question that `next_step` answers, if there is one.
pub fn before(run: &CtwRun, next_step: CtwStep) -> Option<Draft> {
    let CtwStep::Bit { index, phase } = next_step else { return None };
    if !is_early(index, BITS_ASKED) || !is_fresh(index, REPEATS, &|index| case_at(run, index, phase)) {
        return None;
    }
    let next = CtwSnapshot::new(run, next_step);
    Some(match phase {
        BitPhase::Context | BitPhase::WholeBit => which_context(run, index, run.depth?),
        BitPhase::Walk => what_estimate(estimating_node(&next)?),
        BitPhase::Mix => what_mix(&next.path[mixing_level(&next)?..]),
        BitPhase::Code => what_cost(&next),
        BitPhase::Update => what_beta(&next.path[learning_level(&next)?..], next.bit),
    })
}

/// What is new in this phase of the bit at `index`, if it is worth a question.
fn case_at(run: &CtwRun, index: usize, phase: BitPhase) -> Option<usize> {
    // The first bit has nothing to go by, and the opening step has already marked its context on the tape.
    if index == 0 && !(phase == BitPhase::Walk && asks_all_repeats()) {
        return None;
    }
    let snapshot = || CtwSnapshot::new(run, CtwStep::Bit { index, phase });
    match phase {
        BitPhase::Context | BitPhase::WholeBit => {
            let context = Context::of(past_before(run, index), run.depth.filter(|&depth| depth > 0)?);
            Some(context.bits as usize)
        }
        BitPhase::Walk => {
            let [zeros, ones] = estimating_node(&snapshot())?.tally.counts;
            Some(zeros as usize * BITS_ASKED + ones as usize)
        }
        BitPhase::Mix => mixing_level(&snapshot()).filter(|_| index < BITS_ASKED).map(|_| index),
        BitPhase::Code => {
            let snapshot = snapshot();
            let one = snapshot.path[0].prediction.weighted;
            ((one - 0.5).abs() > LEAST_GAP).then_some(2 * usize::from(snapshot.bit) + usize::from(one > 0.5))
        }
        BitPhase::Update => learning_level(&snapshot()).map(|_| index),
    }
}

/// A new context always gives ½, so the deepest one with counts makes the better question.
fn estimating_node<'snapshot>(snapshot: &'snapshot CtwSnapshot) -> Option<&'snapshot PathNode> {
    snapshot.path.iter().rfind(|node| !node.tally.is_unseen()).or(snapshot.path.last())
}

/// Whether the first of these two nodes estimates otherwise than its child, the second, predicts.
fn disagrees(pair: &[PathNode]) -> bool {
    (pair[0].prediction.estimate - pair[1].prediction.weighted).abs() > LEAST_GAP
}

/// The first level whose mix is more than a plain mean.
fn mixing_level(snapshot: &CtwSnapshot) -> Option<usize> {
    snapshot.path.windows(2).position(|pair| disagrees(pair) && (pair[0].tally.beta - 1.0).abs() > LEAST_TILT)
}

/// The first level whose β changes. Later in a message a β may be at an end of its range, where the formula fails.
fn learning_level(snapshot: &CtwSnapshot) -> Option<usize> {
    snapshot.path.windows(2).position(disagrees).filter(|_| snapshot.index < BITS_ASKED)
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
        draft.offer_at(vec![Place::node("tree", node_id(context))], context.to_string(), kind == "own", why);
    }
    draft
}

/// Asks for the KT estimate of a 1 at a node on the path, which is (ones + ½) / (zeros + ones + 1).
fn what_estimate(node: &PathNode) -> Draft {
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
    draft
}

/// Asks for the Pw(1) of the first node of `path`, which mixes its own estimate with the Pw of the second.
fn what_mix(path: &[PathNode]) -> Draft {
    let node = &path[0];
    let (beta, own, below) = (node.tally.beta, node.prediction.estimate, path[1].prediction.weighted);
    let answers = [
        ("own", node.prediction.weighted),
        ("even", f64::midpoint(own, below)),
        ("swapped", (own + beta * below) / (beta + 1.0)),
        ("undivided", beta * own + below),
        ("alone", own),
    ];
    let [beta, own, below] = [beta, own, below].map(probability);
    let say =
        |key: &str, kind: &str| t!(key, kind = kind, node = &node.short_name, beta = &beta, own = &own, below = &below);
    numeric_draft(say("quiz-ctw-mix", ""), &answers, &|kind| say("quiz-ctw-mix-why", kind))
}

/// Asks what the current bit costs, which is −log₂ of the root's Pw of it.
fn what_cost(snapshot: &CtwSnapshot) -> Draft {
    let one = snapshot.path[0].prediction.weighted;
    let given = snapshot.probability_of_bit(one);
    let answers = [
        ("own", -given.log2()),
        ("other", -(1.0 - given).log2()),
        ("whole", 1.0),
        ("natural", -given.ln()),
        ("chance", given),
    ];
    let prompt = t!("quiz-ctw-cost", one = significant(one), bit = snapshot.bit);
    let why = |kind: &str| t!("quiz-ctw-cost-why", kind = kind, bit = snapshot.bit, given = significant(given));
    numeric_draft(prompt, &answers, &why)
}

/// Asks for the new β of the first node of `path`, whose child is the second, once this bit has come.
fn what_beta(path: &[PathNode], bit: u8) -> Draft {
    let node = &path[0];
    let beta = node.tally.beta;
    let of_one = [node.prediction.estimate, path[1].prediction.weighted];
    let [own, below] = of_one.map(|one| probability_of(bit, one));
    let answers = [
        ("own", node.updated.beta),
        ("inverse", beta * below / own),
        ("other", beta * (1.0 - own) / (1.0 - below)),
        ("afresh", own / below),
        ("same", beta),
    ];
    let [beta, own, below, own_one, below_one] = [beta, own, below, of_one[0], of_one[1]].map(probability);
    let prompt =
        t!("quiz-ctw-beta", node = &node.short_name, beta = &beta, own = own_one, below = below_one, bit = bit);
    let why = |kind: &str| t!("quiz-ctw-beta-why", kind = kind, bit = bit, beta = &beta, own = &own, below = &below);
    numeric_draft(prompt, &answers, &why)
}

/// Offers the right number, which is the first, and then each mistake that rounding could not turn into it.
fn numeric_draft(prompt: String, answers: &[(&str, f64)], why: &dyn Fn(&str) -> String) -> Draft {
    let (_, right) = answers[0];
    let mut draft = Draft::new(prompt);
    for &(kind, answer) in answers {
        if kind == "own" || (answer / right - 1.0).abs() > 0.01 {
            draft.offer(significant(answer), kind == "own", why(kind));
        }
    }
    draft
}

/// A fraction with its decimal value, such as "3/4 (0.75)". A whole number stands alone.
fn fraction_label(fraction: Ratio<u32>) -> String {
    if fraction.is_integer() {
        return fraction.to_string();
    }
    format!("{fraction} ({})", significant(f64::from(*fraction.numer()) / f64::from(*fraction.denom())))
}
