//! Which node leaves OPEN, and what a take costs.

use super::{Part, PartitionRun};
use crate::coding::partition::replay::{Replay, SearchEvent};
use crate::coding::partition::search::PartitionSearch;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, ROWS_IN_SIGHT, standing};
use crate::lesson::shared::number::decimals;
use crate::wording::t;

impl PartitionRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let (Part::Search { pass, state }, time) = self.part_at(step)? else { return None };
        let replay = &self.passes[pass].replays[state];
        match (time + 1 < replay.moments()).then(|| replay.at(time + 1))? {
            (SearchEvent::Pop, own) => Some(which_node(replay, time, own)),
            (SearchEvent::End, own) if replay.search.goal.is_some() => Some(which_node(replay, time, own)),
            (SearchEvent::Take, node) => self.what_cost(&replay.search, node),
            _ => None,
        }
    }

    fn what_cost(&self, search: &PartitionSearch, parent: usize) -> Option<Draft> {
        let (node, price) = (&search.nodes[parent], search.settings.price);
        let child = &search.nodes[node.children()[0]?];
        let symbol = self.ranked.symbols[usize::from(node.placed)];
        let (p, cost) = (self.alphabet.source.probabilities()[symbol], node.first.cost(price));
        let (name, shown) = (mention(symbol), &self.alphabet.probabilities[symbol]);
        let candidate = node.first.to_string();
        let mut draft = Draft::new(t!(
            "quiz-partition-take",
            name = name,
            p = shown,
            candidate = &candidate,
            price = decimals(price)
        ));
        let other_kind =
            f64::from(node.first.length()) + if node.first.width_class.is_multiple_of(2) { price } else { 0.0 };
        for (kind, g) in [
            ("own", child.g),
            ("price", node.g + p * other_kind),
            ("unweighted", node.g + cost),
            ("alone", p * cost),
            ("hope", node.f + p * cost),
        ] {
            let (before, cost) = (decimals(node.g), decimals(cost));
            let why =
                t!("quiz-partition-take-why", kind = kind, g = before, p = shown, cost = cost, candidate = &candidate);
            draft.offer(format!("{g:.4}"), kind == "own", why);
        }
        Some(draft)
    }
}

fn which_node(replay: &Replay, time: usize, own: usize) -> Draft {
    let (nodes, mut draft) = (&replay.search.nodes, Draft::new(t!("quiz-partition-open")));
    let least = format!("{:.4}", { nodes[own].f });
    for node in replay.open(time).take(ROWS_IN_SIGHT) {
        let (is_right, f) =
            (replay.search.priority(node).ties_with(replay.search.priority(own)), format!("{:.4}", { nodes[node].f }));
        let kind = match standing(node == own, is_right) {
            // It is greater only past the digits on show, which would be unfair to ask.
            "wrong" if f == least => continue,
            "wrong" if nodes[node].g < nodes[own].g => "cheap",
            "wrong" if nodes[node].placed > nodes[own].placed => "deep",
            kind => kind,
        };
        draft.offer(
            format!("#{node}"),
            is_right,
            t!("quiz-partition-open-why", kind = kind, f = f, least = &least, own = own),
        );
    }
    draft
}
