//! The sentences of the stream view, and the lines of pseudocode that are lit with them.

use std::ops::RangeInclusive;

use super::methods::{FULL_TREE, LRU, RECENCY};
use super::snapshot::{MemorySnapshot, NodeTouch, PolicyState};
use super::steps::MemoryStep;
use super::stream::MemoryRun;
use crate::coding::ctw::limited::TouchOutcome;
use crate::lesson::number::{quantity, significant};
use crate::wording::t;

/// Returns the step's text, and the lines to light.
pub fn of_step(snapshot: &MemorySnapshot) -> (String, RangeInclusive<usize>) {
    let run = snapshot.run;
    match snapshot.step {
        MemoryStep::Start => (start(run, snapshot.full.depth()), 1..=1),
        MemoryStep::Touch { .. } => touch(&snapshot.lru, &snapshot.recency),
        MemoryStep::Code { index } if run.is_by_touch => (code(run, index), 7..=8),
        MemoryStep::Code { index } => (code(run, index), 2..=8),
        MemoryStep::End => (end(run), 1..=1),
    }
}

/// What the step did under one policy, in a few words for its diagram.
pub fn caption(state: &PolicyState) -> String {
    match state.touches[..] {
        [] => String::new(),
        [touch] => describe_touch("memory-verdict", state, touch),
        _ => t!("memory-verdict-bit", evictions = state.evictions(), refusals = state.refusals()),
    }
}

fn start(run: &MemoryRun, full_tree_depth: usize) -> String {
    let key = if run.nodes < run.tree_size() { "memory-start" } else { "memory-start-ample" };
    t!(key, nodes = run.nodes, size = run.tree_size(), depth = run.depth, full = full_tree_depth)
}

/// For a touch step, in which both policies have one touch, of the same node.
fn touch(lru: &PolicyState, recency: &PolicyState) -> (String, RangeInclusive<usize>) {
    let under_lru = lru.touches[0];
    let under_recency = recency.touches[0];
    let lines = match (under_lru.outcome, under_recency.outcome) {
        (TouchOutcome::AlreadyHeld, TouchOutcome::AlreadyHeld) => {
            return (t!("memory-touch-both", node = under_lru.node.to_string()), 2..=2);
        }
        (_, TouchOutcome::AlreadyHeld) => 2..=4,
        _ => 2..=6,
    };
    let first = describe_touch("memory-touch-lru", lru, under_lru);
    let second = describe_touch("memory-touch-recency", recency, under_recency);
    (format!("{first} {second}"), lines)
}

/// Fills in a message that has a variant for each outcome of a touch.
fn describe_touch(key: &str, state: &PolicyState, touch: NodeTouch) -> String {
    let (outcome, other_node) = match touch.outcome {
        TouchOutcome::AlreadyHeld => ("held", String::new()),
        TouchOutcome::Free => ("free", String::new()),
        TouchOutcome::Evicts(evicted) => ("evicts", evicted.to_string()),
        TouchOutcome::Refused => ("refused", state.oldest_holder_name()),
    };
    t!(key, outcome = outcome, node = touch.node.to_string(), other = other_node)
}

fn code(run: &MemoryRun, index: usize) -> String {
    // The bit has made the code longer by −log₂ of the probability that it was given.
    let probability = |method: usize| {
        let log2_probability = run.code_lengths[index][method] - run.code_lengths[index + 1][method];
        significant(log2_probability.exp2())
    };
    t!(
        "memory-bit",
        number = quantity(index + 1),
        bit = run.message[index],
        full = probability(FULL_TREE),
        lru = probability(LRU),
        recency = probability(RECENCY)
    )
}

fn end(run: &MemoryRun) -> String {
    if run.message.is_empty() {
        return t!("coding-empty");
    }
    let [full, lru, recency] = run.code_lengths[run.message.len()].map(|length| format!("{length:.1}"));
    let has_memory_for_a_path = run.nodes > run.depth;
    let reason = if has_memory_for_a_path { t!("memory-end-reason") } else { t!("memory-lru-starved") };
    format!("{} {reason}", t!("memory-end", full = full, lru = lru, recency = recency))
}
