//! The quiz on the A* search. It has two questions.
//!
//! The first asks which node leaves OPEN next. That is the one with the least f = g + h, where g is the cost so far and
//! h is an estimate of the cost to come.
//!
//! The second asks for the g of a node's *take* child, which gives the node's first remaining candidate interval to the
//! next symbol. The other child, *skip*, passes over that candidate and so keeps its parent's g.
//!
//! Each choice has a `kind`, which selects its explanation in `en.ftl` and `ja.ftl`. The kind `own` is the choice that
//! the search itself makes.

use super::run::PartitionRun;
use crate::coding::partition::replay::{Replay, SearchEvent};
use crate::coding::partition::search::PartitionSearch;
use crate::lesson::narration::mention;
use crate::lesson::number::decimals;
use crate::lesson::question::{Draft, ROWS_IN_SIGHT, choice_kind};
use crate::wording::t;

/// The question to ask while a search's event at `time` is on show. The next event gives the answer.
pub fn at_time(run: &PartitionRun, replay: &Replay, time: usize) -> Option<Draft> {
    if time + 1 >= replay.moments() {
        return None;
    }
    let (next_event, node) = replay.at(time + 1);
    match next_event {
        SearchEvent::Pop => Some(which_node_leaves(replay, time, node)),
        SearchEvent::End if replay.search.goal.is_some() => Some(which_node_leaves(replay, time, node)),
        SearchEvent::Take => what_does_take_cost(run, &replay.search, node),
        _ => None,
    }
}

/// Offers the first nodes of OPEN. `popped` is the one that the search takes out.
fn which_node_leaves(replay: &Replay, time: usize, popped: usize) -> Draft {
    let search = &replay.search;
    let nodes = &search.nodes;
    let f_text = |node: usize| {
        let f = nodes[node].f;
        format!("{f:.4}")
    };
    let least = f_text(popped);
    let mut draft = Draft::new(t!("quiz-partition-open"));
    for node in replay.open(time).take(ROWS_IN_SIGHT) {
        // A node with the same f is a right answer too.
        let is_right = search.priority(node).ties_with(search.priority(popped));
        if !is_right && f_text(node) == least {
            // Its f is greater only in digits that the table does not show, so it would be unfair to offer it.
            continue;
        }
        // This selects the explanation: why the answer is right, or what may have misled the viewer.
        let kind = if !is_right && nodes[node].g < nodes[popped].g {
            "cheap"
        } else if !is_right && nodes[node].placed > nodes[popped].placed {
            "deep"
        } else {
            choice_kind(node == popped, is_right)
        };
        let why = t!("quiz-partition-open-why", kind = kind, f = f_text(node), least = &least, own = popped);
        draft.offer(format!("#{node}"), is_right, why);
    }
    draft
}

/// Asks for the g of a node's take child. Returns `None` if the search did not keep that child, as the symbols after
/// it would have no room.
fn what_does_take_cost(run: &PartitionRun, search: &PartitionSearch, parent: usize) -> Option<Draft> {
    let parent = &search.nodes[parent];
    let [take_child, _] = parent.children();
    let child = &search.nodes[take_child?];
    let symbol = run.ranked.symbols[usize::from(parent.placed)];
    let probability = run.alphabet.source.probabilities()[symbol];
    let probability_text = &run.alphabet.probabilities[symbol];
    let price = search.settings.price;
    let candidate = parent.first_candidate;
    let cost = candidate.cost(price);

    // One mistake is to charge the price for a (0)w, or not to charge it for a (1)w.
    let mistaken_cost = f64::from(candidate.length()) + if candidate.is_master() { 0.0 } else { price };
    // The right answer comes first. If a mistake happens to give the same number, `Draft` keeps only the earlier
    // choice.
    let answers = [
        ("own", child.g),
        ("wrong-price", parent.g + probability * mistaken_cost),
        ("unweighted", parent.g + cost),
        ("without-parent", probability * cost),
        ("from-f", parent.f + probability * cost),
    ];
    let mut draft = Draft::new(t!(
        "quiz-partition-take",
        name = mention(symbol),
        p = probability_text,
        candidate = candidate.to_string(),
        price = decimals(price)
    ));
    for (kind, g) in answers {
        let why = t!(
            "quiz-partition-take-why",
            kind = kind,
            g = decimals(parent.g),
            p = probability_text,
            cost = decimals(cost),
            candidate = candidate.to_string()
        );
        draft.offer(format!("{g:.4}"), kind == "own", why);
    }
    Some(draft)
}
