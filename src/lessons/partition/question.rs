//! The quiz on the A* search. It has three questions, and asks each a few times in either search of the first pass.
//!
//! The first asks which node leaves OPEN next. That is the one with the least f = g + h, where g is the cost so far and
//! h is an estimate of the cost to come.
//!
//! The second asks for the g of a node's *take* child, which gives the node's first remaining candidate interval to the
//! next symbol. The other child, *skip*, passes over that candidate and so keeps its parent's g. The third asks for
//! that child's h.
//!
//! Each choice has a `kind`, which selects its explanation in `en.ftl` and `ja.ftl`. The kind `own` is the choice that
//! the search itself makes.

use super::costs::{EstimateBasis, NodeCosts};
use super::run::PartitionRun;
use crate::coding::partition::candidate::Candidate;
use crate::coding::partition::replay::{Replay, SearchEvent};
use crate::coding::partition::search::PartitionSearch;
use crate::lesson::narration::mention;
use crate::lesson::number::decimals;
use crate::lesson::question::{Draft, ROWS_IN_SIGHT, choice_kind};
use crate::lesson::repeats::{MOST_REPEATS, asks_all_repeats, is_fresh};
use crate::scene::Place;
use crate::wording::t;

/// The two searches share the repeats of each question.
const REPEATS_IN_A_SEARCH: usize = MOST_REPEATS / 2;
/// A question has room to name the candidates of so many symbols.
const MOST_HOPED: usize = 3;

/// The question to ask while a search's event at `time` is on show. The next event gives the answer.
pub fn at_time(run: &PartitionRun, replay: &Replay, time: usize) -> Option<Draft> {
    if time + 1 >= replay.moments() {
        return None;
    }
    let search = &replay.search;
    let (next_event, node) = replay.at(time + 1);
    let case_of = |time: usize| case_at(run, replay, time, next_event);
    if !is_fresh(time + 1, REPEATS_IN_A_SEARCH, &case_of) {
        return None;
    }
    match next_event {
        SearchEvent::Take => what_does_take_cost(run, search, node),
        SearchEvent::Skip => {
            Some(what_does_skip_hope(run, search, node, &NodeCosts::at(run, search, search.nodes[node].children()[1]?)))
        }
        _ => Some(which_node_leaves(replay, time, node)),
    }
}

/// What is new in the event at `time`, if it is of this kind and is worth a question.
fn case_at(run: &PartitionRun, replay: &Replay, time: usize, kind: SearchEvent) -> Option<usize> {
    let search = &replay.search;
    let (event, node) = replay.at(time);
    let [take_child, skip_child] = search.nodes[node].children();
    match event {
        _ if event != kind => None,
        // With fewer nodes in OPEN, a guess would too often be right.
        SearchEvent::Pop => (replay.open_sizes[time / 3] > 2 || asks_all_repeats()).then_some(time),
        SearchEvent::End if asks_all_repeats() => search.goal,
        // One question is on the first symbol, and the other on a parent that has a g already.
        SearchEvent::Take => take_child.map(|_| usize::from(search.nodes[node].placed > 0)),
        SearchEvent::Skip => {
            // The stronger heuristic's other bounds cannot be worked out by hand.
            let NodeCosts { hoped, basis, .. } = NodeCosts::at(run, search, skip_child?);
            (basis == EstimateBasis::NextCandidates && hoped.len() <= MOST_HOPED).then_some(hoped.len())
        }
        SearchEvent::Start | SearchEvent::End => None,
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
        draft.offer_at(vec![Place::row("open", node)], format!("#{node}"), is_right, why);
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

/// Asks for the h of a node's skip child, which has these costs.
fn what_does_skip_hope(run: &PartitionRun, search: &PartitionSearch, parent: usize, child: &NodeCosts) -> Draft {
    let price = search.settings.price;
    let probabilities = run.alphabet.source.probabilities();
    let (mut hopes, mut terms) = (Vec::new(), Vec::new());
    for &(symbol, candidate) in &child.hoped {
        let p = &run.alphabet.probabilities[symbol];
        hopes.push(t!("quiz-partition-hope", candidate = candidate.to_string(), name = mention(symbol), p = p));
        terms.push(format!("{p} × {}", decimals(candidate.cost(price))));
    }
    let sum_of = |term: &dyn Fn(f64, Candidate) -> f64| -> f64 {
        child.hoped.iter().map(|&(symbol, candidate)| term(probabilities[symbol], candidate)).sum()
    };
    let parent = &search.nodes[parent];
    let answers = [
        ("own", child.h),
        ("no-price", sum_of(&|p, candidate| p * f64::from(candidate.length()))),
        ("unweighted", sum_of(&|_, candidate| candidate.cost(price))),
        ("with-g", child.f),
        ("parent", parent.f - parent.g),
    ];
    let sum = terms.join(" + ");
    let mut draft = Draft::new(t!("quiz-partition-skip", hopes = hopes.join(", "), price = decimals(price)));
    for (kind, h) in answers {
        draft.offer(format!("{h:.4}"), kind == "own", t!("quiz-partition-skip-why", kind = kind, sum = &sum));
    }
    draft
}
