//! The sentences for each event of a search, and the line of pseudocode that is lit with them.

use super::bar::rounded_cost;
use super::snapshot::SearchSnapshot;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::replay::SearchEvent;
use crate::coding::partition::search::Heuristic;
use crate::lesson::narration::mention;
use crate::lesson::number::quantity;
use crate::wording::t;

/// Returns the event's text, and the line to light.
pub fn of_event(snapshot: &SearchSnapshot) -> (String, usize) {
    let is_stronger = snapshot.run.heuristic == Heuristic::Width;
    let is_dropped = snapshot.is_child_dropped();
    let (key, line) = match snapshot.event {
        SearchEvent::Start => match snapshot.search.state {
            WaitingState::Whole if is_stronger => ("partition-start-stronger", 1),
            WaitingState::Whole => ("partition-start-whole", 1),
            WaitingState::ThreeQuarters => ("partition-start-three-quarters", 1),
        },
        SearchEvent::Pop => ("partition-pop", 3),
        SearchEvent::Take if is_dropped => ("partition-take-dropped", 5),
        SearchEvent::Take => ("partition-take-child", 5),
        SearchEvent::Skip if is_dropped => ("partition-skip-dropped", 6),
        SearchEvent::Skip if is_stronger => ("partition-skip-alike", 6),
        SearchEvent::Skip => ("partition-skip-child", 6),
        SearchEvent::End if snapshot.search.goal.is_some() => ("partition-goal", 4),
        SearchEvent::End => ("partition-stopped", 2),
    };
    (fill_in(key, snapshot), line)
}

/// Fills in a message with the facts of the event. Each message uses only some of them.
fn fill_in(key: &str, snapshot: &SearchSnapshot) -> String {
    let SearchSnapshot { run, search, .. } = snapshot;
    let shown = snapshot.shown_node();
    let g = search.nodes[shown].g;
    let f = search.nodes[shown].f;
    let node = &search.nodes[snapshot.node];
    let Some(&next_symbol) = run.ranked.symbols.get(usize::from(node.placed)) else {
        // The node is complete, so it has no next symbol or candidate. Only the end of a search is about such a node.
        return t!(
            key,
            node = shown,
            f = format!("{f:.4}"),
            open = quantity(snapshot.open.len()),
            expansions = quantity(search.expanded.len())
        );
    };
    // With a rank of 0, the message does not say where in OPEN the child has landed.
    let rank = if snapshot.hides_order { 0 } else { snapshot.rank_in_open(shown).unwrap_or(0) };
    t!(
        key,
        node = shown,
        name = mention(next_symbol),
        candidate = node.first_candidate.to_string(),
        p = &run.alphabet.probabilities[next_symbol],
        cost = rounded_cost(node.first_candidate, search.settings.price),
        g = format!("{g:.4}"),
        h = format!("{:.4}", f - g),
        f = format!("{f:.4}"),
        rank = quantity(rank),
        open = quantity(snapshot.open.len()),
        expansions = quantity(search.expanded.len())
    )
}
