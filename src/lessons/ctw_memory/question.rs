//! The quiz. It asks whether the next node to be touched gets memory, and which node then loses it.

use std::cmp::Reverse;

use super::snapshot::{MemorySnapshot, NodeTouch, PolicyState};
use super::steps::MemoryStep;
use super::stream::MemoryRun;
use crate::coding::ctw::Context;
use crate::coding::ctw::limited::{Policy, TouchOutcome};
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, OCCASIONS_IN_REACH, is_early, is_fresh};
use crate::scene::Place;
use crate::wording::t;

/// The question to ask while this step is on show. The step after it gives the answer.
pub fn at_step(run: &MemoryRun, number: usize) -> Option<Draft> {
    if !is_early(number, OCCASIONS_IN_REACH) {
        return None;
    }
    let (policy, touch) = decision_after(run, number)?;
    let case = |number: usize| {
        let (_, touch) = decision_after(run, number).filter(|(other, _)| *other == policy)?;
        // All refusals are alike, and so are evictions of the same node.
        Some(if let TouchOutcome::Evicts(victim) = touch.outcome { 1 + victim.heap_index() } else { 0 })
    };
    if !is_fresh(number, MOST_REPEATS, &case) {
        return None;
    }
    let now = MemorySnapshot::new(run, run.step(number));
    Some(what_happens(policy, if policy == Policy::Lru { &now.lru } else { &now.recency }, touch))
}

/// The policy that must evict a node or refuse one in the step after this, and the touch that it decides on.
fn decision_after(run: &MemoryRun, number: usize) -> Option<(Policy, NodeTouch)> {
    let next_step = run.step(number + 1);
    // The opening picture does not show the order of the last touches.
    if number == 0 || !matches!(next_step, MemoryStep::Touch { .. }) {
        return None;
    }
    let next = MemorySnapshot::new(run, next_step);
    let decision = |policy: Policy, state: &PolicyState| {
        Some((policy, state.single_touch().filter(|_| state.evictions() + state.refusals() > 0)?))
    };
    let (lru, recency) = (decision(Policy::Lru, &next.lru), decision(Policy::Recency, &next.recency));
    // Where both have a decision to make, they take turns.
    if number.is_multiple_of(2) { lru.or(recency) } else { recency.or(lru) }
}

/// Asks what a touch does, given the policy's state `before` it. The touch either evicts a node or is refused.
fn what_happens(policy: Policy, before: &PolicyState, touch: NodeTouch) -> Draft {
    let node = touch.node.to_string();
    let oldest = before.oldest_holder_name();
    let is_refused = touch.outcome == TouchOutcome::Refused;
    // `kind` selects the explanation. If the touch is refused, the same one serves for every answer.
    let why = |kind: &str| {
        let kind = if is_refused { "refused" } else { kind };
        t!("quiz-ctw-memory-why", kind = kind, node = &node, oldest = &oldest)
    };
    let (panel, prompt_key, why_not_refused) = match policy {
        Policy::Lru => ("lru", "quiz-ctw-memory-lru", "always"),
        Policy::Recency => ("recency", "quiz-ctw-memory-recency", "stamp"),
    };
    let mut draft = Draft::new(t!(prompt_key, node = &node));
    draft.offer(t!("quiz-ctw-memory-refused"), is_refused, why(why_not_refused));
    for holder in likely_guesses(before) {
        let is_right = touch.outcome == TouchOutcome::Evicts(holder);
        let label = t!("quiz-ctw-memory-evicts", node = holder.to_string());
        draft.offer_at(
            vec![Place::node(panel, holder.heap_index())],
            label,
            is_right,
            why(if is_right { "own" } else { "wrong" }),
        );
    }
    draft
}

/// The holders that a viewer might expect to be evicted. The same node may come more than once.
fn likely_guesses(state: &PolicyState) -> Vec<Context> {
    let holders = || state.ranking.iter().filter_map(|&(node, memory)| Some((node, memory?.counts)));
    let oldest = holders().next_back();
    let newest = holders().next();
    let deepest = holders().min_by_key(|(node, _)| Reverse(node.length));
    let least_used = holders().min_by_key(|(_, [zeros, ones])| zeros + ones);
    [oldest, newest, deepest, least_used].into_iter().flatten().map(|(node, _)| node).collect()
}
