//! The sentences and the pseudocode of the encoding view and the decoding view. There is a function for each phase.

use super::notation::model_name;
use super::snapshot::{CtwSnapshot, PathNode};
use super::steps::{BitPhase, CtwStep};
use crate::lesson::frame::Listing;
use crate::lesson::number::{quantity, side_by_side, significant};
use crate::wording::t;

/// Two predictions whose ratio is closer to 1 than this are equal, but for errors of arithmetic.
const EQUAL_WITHIN: f64 = 1e-12;
/// Two predictions whose ratio is closer to 1 than this would take too many digits to tell apart.
const CLOSE_WITHIN: f64 = 1e-5;

/// The pseudocode, with the step's lines lit.
pub fn listing(snapshot: &CtwSnapshot) -> Listing {
    let lines = match snapshot.step {
        CtwStep::Start => 1..=1,
        CtwStep::Bit { phase, .. } => match phase {
            BitPhase::Context => 2..=2,
            BitPhase::Walk => 3..=3,
            BitPhase::Mix => 4..=5,
            BitPhase::Code => 6..=6,
            BitPhase::Update => 7..=7,
            BitPhase::WholeBit => 2..=7,
        },
        CtwStep::End => 8..=8,
    };
    let view = if snapshot.run.is_decoding() { "decode" } else { "encode" };
    let depth = if is_unbounded(snapshot) { "unbounded" } else { "bounded" };
    Listing::new(t!("ctw-listing", view = view, depth = depth), lines)
}

pub fn of_step(snapshot: &CtwSnapshot) -> String {
    match snapshot.step {
        CtwStep::Start => start(snapshot),
        CtwStep::Bit { phase, .. } => match phase {
            BitPhase::Context => context(snapshot),
            BitPhase::Walk => walk(snapshot),
            BitPhase::Mix => mix(snapshot),
            BitPhase::Code => code(snapshot),
            BitPhase::Update => update(snapshot),
            BitPhase::WholeBit => whole_bit(snapshot),
        },
        CtwStep::End => end(snapshot),
    }
}

fn start(snapshot: &CtwSnapshot) -> String {
    if snapshot.run.is_decoding() {
        t!("ctw-decode-start", written = quantity(snapshot.run.transcript().output.len()))
    } else if is_unbounded(snapshot) {
        t!("ctw-unbounded-start")
    } else {
        t!("ctw-start", depth = snapshot.context_length())
    }
}

fn context(snapshot: &CtwSnapshot) -> String {
    let depth = snapshot.context_length();
    let key = if is_unbounded(snapshot) {
        "ctw-unbounded-context"
    } else if depth == 0 {
        "ctw-context-alone"
    } else if snapshot.run.is_decoding() {
        "ctw-decode-context"
    } else {
        "ctw-context"
    };
    t!(key, number = quantity(snapshot.index + 1), depth = depth, context = &deepest_node(snapshot).name)
}

fn walk(snapshot: &CtwSnapshot) -> String {
    let deepest = deepest_node(snapshot);
    let key = match (is_unbounded(snapshot), deepest.tally.is_unseen()) {
        (true, _) if snapshot.path.len() == 1 => "ctw-unbounded-walk-zeros",
        (true, true) => "ctw-unbounded-walk",
        (true, false) => "ctw-unbounded-walk-known",
        (false, true) => "ctw-walk-unseen",
        (false, false) => "ctw-walk",
    };
    let [zeros, ones] = deepest.tally.counts;
    t!(
        key,
        context = &deepest.name,
        ones = quantity(ones),
        total = quantity(zeros + ones),
        deepest = significant(deepest.prediction.estimate),
        matched = quantity(snapshot.context_length().saturating_sub(1)),
        stored = snapshot.path.len()
    )
}

fn mix(snapshot: &CtwSnapshot) -> String {
    let root = &snapshot.path[0];
    let agrees = |node: &PathNode| (node.prediction.estimate / root.prediction.estimate - 1.0).abs() < EQUAL_WITHIN;
    let key = if snapshot.path.len() == 1 {
        "ctw-mix-alone"
    } else if root.tally.is_unseen() {
        "ctw-mix-unlearnt"
    } else if snapshot.path.iter().all(agrees) {
        "ctw-mix-agreed"
    } else {
        "ctw-mix"
    };
    let (level, share) = snapshot.dominant_level();
    let weighted = significant(root.prediction.weighted);
    t!(key, node = &snapshot.path[level].name, share = percent(share), weighted = weighted)
}

fn code(snapshot: &CtwSnapshot) -> String {
    let CtwSnapshot { run, index, .. } = *snapshot;
    let key = if run.is_decoding() { "ctw-decode" } else { "ctw-code" };
    let probability = coding_probability(snapshot);
    t!(
        key,
        number = quantity(index + 1),
        bit = snapshot.bit,
        given = significant(probability),
        cost = cost_in_bits(probability),
        settled = run.settled_bits(index + 1) - run.settled_bits(index)
    )
}

/// Explains one node's new β. It is the old β times the ratio of the node's own Pe of the bit to its child's Pw of it.
fn update(snapshot: &CtwSnapshot) -> String {
    let level = snapshot.narrated_level().unwrap_or(0);
    let node = &snapshot.path[level];
    let Some(child) = snapshot.path.get(level + 1) else { return t!("ctw-update-alone", bit = snapshot.bit) };
    let own_probability = snapshot.probability_of_bit(node.prediction.estimate);
    let child_probability = snapshot.probability_of_bit(child.prediction.weighted);
    let difference = (own_probability / child_probability - 1.0).abs();

    // Two numbers get as many digits as tell them apart, unless that would be too many.
    let write_pair = |values: [f64; 2]| {
        if difference < CLOSE_WITHIN { values.map(significant) } else { side_by_side(values, significant) }
    };
    let [own_text, child_text] = write_pair([own_probability, child_probability]);
    let [old_beta, new_beta] = write_pair([node.tally.beta, node.updated.beta]);
    let key = if difference < EQUAL_WITHIN {
        "ctw-update-even"
    } else if difference < CLOSE_WITHIN {
        "ctw-update-close"
    } else if old_beta == new_beta {
        // The predictions differ and β has not moved, so it is at an end of its range.
        "ctw-update-limit"
    } else if own_probability > child_probability {
        "ctw-update-up"
    } else {
        "ctw-update-down"
    };
    t!(
        key,
        bit = snapshot.bit,
        node = &node.name,
        estimate = own_text,
        child = child_text,
        beta = old_beta,
        updated = new_beta
    )
}

fn whole_bit(snapshot: &CtwSnapshot) -> String {
    let number = quantity(snapshot.index + 1);
    let bit = snapshot.bit;
    let probability = coding_probability(snapshot);
    let given = significant(probability);
    let cost = cost_in_bits(probability);
    if snapshot.run.is_decoding() {
        t!("ctw-decode-bit", number = number, bit = bit, given = given)
    } else if let Some(model) = snapshot.best_model() {
        t!(
            "ctw-bit",
            number = number,
            bit = bit,
            context = &deepest_node(snapshot).name,
            given = given,
            cost = cost,
            model = model_name(model),
            posterior = significant(model.posterior)
        )
    } else {
        let (level, share) = snapshot.dominant_level();
        let node = &snapshot.path[level].name;
        t!(
            "ctw-unbounded-bit",
            number = number,
            bit = bit,
            given = given,
            cost = cost,
            node = node,
            share = percent(share)
        )
    }
}

fn end(snapshot: &CtwSnapshot) -> String {
    let run = snapshot.run;
    let length = run.message.len();
    if length == 0 {
        return t!("coding-empty");
    }
    let key = if run.is_decoding() {
        "ctw-decode-end"
    } else if is_unbounded(snapshot) {
        "ctw-unbounded-flush"
    } else {
        "ctw-flush"
    };
    let flushed_bits = snapshot.output_bits() - run.settled_bits(length);
    t!(
        key,
        total = flushed_bits,
        count = quantity(length),
        written = quantity(snapshot.output_bits()),
        ideal = format!("{:.2}", run.ideal_bits(length)),
        model = snapshot.best_model().map(model_name).unwrap_or_default()
    )
}

fn is_unbounded(snapshot: &CtwSnapshot) -> bool {
    snapshot.run.depth.is_none()
}

fn deepest_node<'snapshot>(snapshot: &'snapshot CtwSnapshot) -> &'snapshot PathNode {
    &snapshot.path[snapshot.deepest_level()]
}

/// The probability that the coder is given for the current bit, which is the root's Pw of it.
fn coding_probability(snapshot: &CtwSnapshot) -> f64 {
    snapshot.probability_of_bit(snapshot.path[0].prediction.weighted)
}

fn cost_in_bits(probability: f64) -> String {
    format!("{:.3}", -probability.log2())
}

fn percent(share: f64) -> String {
    format!("{:.0}", 100.0 * share)
}
