//! The quiz's questions: which pair is combined in the first tree, and which is joined in the ordered tree?

use super::run::HuTuckerRun;
use super::steps::HuTuckerStep;
use crate::coding::prefix::hu_tucker::{best_partners, row_after};
use crate::lesson::question::{Draft, choice_kind};
use crate::lesson::shared::question::places_of_nodes;
use crate::wording::t;

/// How many of the lightest pairs are offered as choices.
const LIGHT_PAIRS: usize = 4;
/// How many pairs of neighbours are offered as choices, around the right one.
const NEIGHBOUR_PAIRS: usize = 5;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &HuTuckerRun, step: HuTuckerStep) -> Option<Draft> {
    match step {
        HuTuckerStep::PickPair { merge } => Some(which_pair(run, merge)),
        HuTuckerStep::Join { merge } => which_siblings(run, merge),
        _ => None,
    }
}

fn which_pair(run: &HuTuckerRun, merge: usize) -> Draft {
    let view = &run.combined;
    let picked = run.combined_pair(merge);
    let row = row_after(&view.forest, merge);

    let mut draft = Draft::new(t!("quiz-huffman-merge", count = 2));
    for (left, right) in offered_positions(run, &row) {
        let pair = [row[left], row[right]];
        // A pair may not merge across a symbol that is still on its own.
        let blocker = row[left + 1..right].iter().copied().find(|&node| node < view.forest.symbols);
        let is_right = blocker.is_none() && run.pair_weight(pair) == run.pair_weight(picked);
        let kind = if blocker.is_some() { "blocked" } else { choice_kind(pair == picked, is_right) };
        let why = t!(
            "quiz-hu-tucker-pair-why",
            kind = kind,
            wall = blocker.map(|symbol| view.name(symbol)).unwrap_or_default(),
            weights = view.weights_of(&pair),
            least = view.weights_of(&picked),
            own = view.names_of(&picked),
        );
        draft.offer_at(places_of_nodes(&pair), view.names_of(&pair), is_right, why);
    }
    draft
}

/// The pairs to offer, as positions in the row of nodes. They are the lightest pairs that may merge, the pair that
/// Huffman's algorithm would take, and the two ends of the row.
fn offered_positions(run: &HuTuckerRun, row: &[usize]) -> Vec<(usize, usize)> {
    let forest = &run.combined.forest;
    let mut by_weight: Vec<usize> = (0..row.len()).collect();
    by_weight.sort_by_key(|&position| &forest.weights[row[position]]);
    let huffman_pair = (by_weight[0].min(by_weight[1]), by_weight[0].max(by_weight[1]));

    let mut pairs: Vec<(usize, usize)> = best_partners(forest, row).collect();
    pairs.sort_by_cached_key(|&(left, right)| run.pair_weight([row[left], row[right]]));
    pairs.insert(1, huffman_pair);
    pairs.truncate(LIGHT_PAIRS);
    pairs.push((0, row.len() - 1));
    pairs
}

fn which_siblings(run: &HuTuckerRun, merge: usize) -> Option<Draft> {
    let view = &run.rebuilt;
    let merges = &view.forest.merges;
    let joined = &merges[merge];
    let row = row_after(&view.forest, merge);
    let position = row.iter().position(|&node| node == joined[0])?;

    let mut draft = Draft::new(t!("quiz-hu-tucker-join"));
    for pair in row.windows(2).skip(position.saturating_sub(NEIGHBOUR_PAIRS / 2)).take(NEIGHBOUR_PAIRS) {
        // Siblings further right may as well be joined first, because the tree comes out the same.
        let is_right = merges.iter().any(|siblings| siblings == pair);
        let (left_level, right_level) = (run.levels[pair[0]], run.levels[pair[1]]);
        let kind = if left_level == right_level { choice_kind(pair == joined, is_right) } else { "uneven" };
        let why = t!(
            "quiz-hu-tucker-join-why",
            kind = kind,
            left = left_level,
            right = right_level,
            own = view.names_of(joined),
        );
        let ids = [pair[0], pair[1]].map(|node| run.finished.tree.nodes[node].id);
        draft.offer_at(places_of_nodes(&ids), view.names_of(pair), is_right, why);
    }
    Some(draft)
}
