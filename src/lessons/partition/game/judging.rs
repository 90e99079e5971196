//! What each turn of the search by hand asks, and the verdict on its move.

use super::searching::{HandSearch, SearchTurn};
use super::{STATE, candidate_with, id_of};
use crate::coding::partition::candidate::{Candidate, FreeSpace};
use crate::lesson::game::typed::{is_near, likely_mistake};
use crate::lesson::game::{Move, Outcome, Turn};
use crate::lesson::number::decimals;
use crate::wording::t;

pub fn turn(game: &HandSearch) -> Option<Turn> {
    let (task, nodes) = (&game.task, &game.search.nodes);
    let price = decimals(task.settings.price);
    // The lesson strikes out the candidates that overlap a symbol, and she might expect the same here.
    let with_warning = |node: usize, prompt: String| {
        if nodes[node].placed == 0 { prompt } else { t!("game-partition-mind-overlaps", prompt = prompt) }
    };
    Some(match game.now() {
        SearchTurn::Pop => {
            let prompt = match (game.search.expanded.len(), game.skipped) {
                (0, _) => t!("game-partition-pop-first"),
                (_, 0) => t!("game-partition-pop"),
                (_, count) => t!("game-partition-pop-later", count = count),
            };
            Turn::pick(prompt, t!("game-partition-pop-hint"), [game.least()])
        }
        SearchTurn::Take(parent) => {
            let prompt = t!("game-partition-take", node = parent, name = task.name(nodes[parent].placed.into()));
            Turn::pick(
                with_warning(parent, prompt),
                t!("game-partition-pick-hint"),
                [id_of(nodes[parent].first_candidate)],
            )
        }
        SearchTurn::G(child) => Turn::number(
            t!("game-partition-g", node = child, price = price),
            t!("game-partition-g-hint"),
            nodes[child].g,
        ),
        SearchTurn::Hope(child, count) => {
            let parent = game.parent(child);
            let is_skip = nodes[child].placed == nodes[parent].placed;
            let name = task.name(usize::from(nodes[child].placed) + count);
            let key = if is_skip && count == 0 { "game-partition-hope-skip" } else { "game-partition-hope" };
            let skipped = nodes[parent].first_candidate;
            let prompt = t!(key, node = child, name = name, skipped = skipped.to_string());
            let prompt = if count == 0 { with_warning(child, prompt) } else { prompt };
            Turn::pick(prompt, t!("game-partition-hope-hint"), [id_of(game.hoped(child)[count])])
                .sharing_mark_if(count > 0)
        }
        SearchTurn::H(child) => {
            // On a phone the narrow candidates have no room for their whole names.
            let hoped: Vec<String> = game.hoped(child).iter().map(Candidate::to_string).collect();
            let prompt = t!("game-partition-h", node = child, hoped = hoped.join(", "), price = price);
            Turn::number(prompt, t!("game-partition-h-hint"), nodes[child].f - nodes[child].g)
        }
        SearchTurn::Over(_) => return None,
    })
}

pub fn judge(game: &HandSearch, made: &Move) -> Outcome {
    match game.now() {
        SearchTurn::Pop => judge_pop(game, made.picks()[0]),
        SearchTurn::Take(parent) => judge_take(game, parent, candidate_with(made.picks()[0])),
        SearchTurn::G(child) => judge_g(game, child, made.typed()),
        SearchTurn::Hope(child, count) => judge_hope(game, child, count, candidate_with(made.picks()[0])),
        SearchTurn::H(child) => judge_h(game, child, made.typed()),
        SearchTurn::Over(_) => unreachable!("no move is legal once the game is over"),
    }
}

fn judge_pop(game: &HandSearch, picked: usize) -> Outcome {
    let nodes = &game.search.nodes;
    let least = game.least();
    // She can compare only what the table shows, so nodes that look the same there are tied.
    let [f, least_f] = [nodes[picked].f, nodes[least].f].map(|f| format!("{f:.4}"));
    if f == least_f {
        let next = game.after_popping(picked);
        let key =
            if next.now() == SearchTurn::Pop { "game-partition-pop-expanded" } else { "game-partition-pop-right" };
        return Outcome::right(next, t!(key, node = picked, f = f));
    }
    let (mistake, key) = if game.is_complete(picked) {
        ("mistake-partition-complete", "game-partition-pop-complete")
    } else if nodes[picked].g < nodes[least].g {
        ("mistake-partition-least-g", "game-partition-pop-cheap")
    } else {
        ("mistake-partition-pop", "game-partition-pop-wrong")
    };
    Outcome::wrong(mistake, t!(key, node = picked, f = f, g = decimals(nodes[picked].g)))
}

/// Why `picked` is not `right`, which is the next of the candidates that remain for this node.
fn wrong_candidate(game: &HandSearch, node: usize, picked: Candidate, right: Candidate) -> Outcome {
    let free = FreeSpace::new(STATE, &game.search.taken(node));
    let (mistake, key) = if !free.holds(picked) {
        ("mistake-partition-overlap", "game-partition-overlaps")
    } else if picked < right {
        ("mistake-partition-used", "game-partition-used")
    } else if picked.width_class == right.width_class {
        ("mistake-partition-order", "game-partition-not-leftmost")
    } else {
        ("mistake-partition-order", "game-partition-not-widest")
    };
    Outcome::wrong(mistake, t!(key, candidate = picked.to_string()))
}

fn judge_take(game: &HandSearch, parent: usize, picked: Candidate) -> Outcome {
    let node = game.search.nodes[parent];
    let first = node.first_candidate;
    if picked != first {
        return wrong_candidate(game, parent, picked, first);
    }
    let key = if node.children()[0].is_some() { "game-partition-take-right" } else { "game-partition-take-dropped" };
    Outcome::right(game.next_turn(), t!(key, candidate = first.to_string(), name = game.task.name(node.placed.into())))
}

fn judge_hope(game: &HandSearch, child: usize, count: usize, picked: Candidate) -> Outcome {
    let right = game.hoped(child)[count];
    if picked != right {
        return wrong_candidate(game, child, picked, right);
    }
    let name = game.task.name(usize::from(game.search.nodes[child].placed) + count);
    Outcome::right(game.next_turn(), t!("game-partition-hope-right", candidate = right.to_string(), name = name))
}

/// The verdict on a sum of p × cost over `intervals`, which go to the symbols from the rank `first` on.
fn judge_sum(
    game: &HandSearch,
    name: &str,
    first: usize,
    intervals: &[Candidate],
    typed: f64,
    other: (MistakeText, f64),
) -> Outcome {
    let task = &game.task;
    let right = task.cost_of(first, intervals);
    if is_near(typed, right) {
        return Outcome::right(
            game.next_turn(),
            format!("{name} = {} = {}", task.written_cost(first, intervals), decimals(right)),
        );
    }
    let price = task.settings.price;
    let mistakes = [
        (
            ("mistake-partition-price", "game-partition-no-price"),
            task.sum_with(first, intervals, |p, interval| p * interval.cost(0.0)),
        ),
        (
            ("mistake-partition-unweighted", "game-partition-unweighted"),
            task.sum_with(first, intervals, |_, interval| interval.cost(price)),
        ),
        other,
    ];
    let (mistake, key) =
        likely_mistake(typed, mistakes).unwrap_or(("mistake-partition-sum", "game-partition-sum-wrong"));
    let direction = if typed > right { "high" } else { "low" };
    Outcome::wrong(mistake, t!(key, typed = decimals(typed), name = name, direction = direction))
}

/// The messages that name a mistake, and that explain it.
type MistakeText = (&'static str, &'static str);

fn judge_g(game: &HandSearch, child: usize, typed: f64) -> Outcome {
    let nodes = &game.search.nodes;
    let last_term = nodes[child].g - nodes[game.parent(child)].g;
    let forgot_parent = (("mistake-partition-parent", "game-partition-no-parent"), last_term);
    judge_sum(game, "g", 0, &game.search.taken(child), typed, forgot_parent)
}

fn judge_h(game: &HandSearch, child: usize, typed: f64) -> Outcome {
    let node = game.search.nodes[child];
    let gave_f = (("mistake-partition-f", "game-partition-is-f"), node.f);
    judge_sum(game, "h", node.placed.into(), &game.hoped(child), typed, gave_f)
}
