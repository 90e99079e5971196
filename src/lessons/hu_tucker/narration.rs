//! What is said at each step, and which lines of the pseudocode are lit.

use super::run::HuTuckerRun;
use super::steps::HuTuckerStep;
use crate::coding::prefix::hu_tucker::row_after;
use crate::lesson::frame::Listing;
use crate::lesson::number::{decimals, side_by_side};
use crate::wording::t;

/// Two average lengths that differ by less than this differ only by rounding.
const ROUNDING_ERROR: f64 = 1e-12;

pub fn text(run: &HuTuckerRun, step: HuTuckerStep) -> String {
    match step {
        HuTuckerStep::Source => t!("hu-tucker-start"),
        HuTuckerStep::PickPair { merge } => describe_pick(run, merge),
        HuTuckerStep::Combine { merge } => t!(
            "hu-tucker-combine",
            sum = &run.combined.weights[run.node_made_by(merge)],
            length = decimals(run.combined.lengths[merge + 1]),
        ),
        HuTuckerStep::ReadLevels => {
            let root = run.combined.weights.len() - 1;
            let is_in_order = run.combined.symbols_in(root).is_sorted();
            if is_in_order { t!("hu-tucker-levels-ordered") } else { t!("hu-tucker-levels") }
        }
        HuTuckerStep::RestoreOrder => t!("hu-tucker-back-in-order"),
        HuTuckerStep::Join { merge } => {
            let children = &run.rebuilt.forest.merges[merge];
            let parent_level = run.levels[run.node_made_by(merge)];
            t!(
                "hu-tucker-join",
                left = run.rebuilt.name(children[0]),
                right = run.rebuilt.name(children[1]),
                level = parent_level + 1,
                above = parent_level,
            )
        }
        HuTuckerStep::Table => run.finished.conclusion(),
        HuTuckerStep::Compare => compare_with_huffman(run),
    }
}

pub fn listing(step: HuTuckerStep) -> Listing {
    let lines = match step {
        HuTuckerStep::Source => 1..=1,
        HuTuckerStep::PickPair { .. } => 1..=2,
        HuTuckerStep::Combine { .. } => 3..=3,
        HuTuckerStep::ReadLevels => 4..=4,
        HuTuckerStep::RestoreOrder => 5..=5,
        HuTuckerStep::Join { .. } => 6..=7,
        HuTuckerStep::Table | HuTuckerStep::Compare => 8..=8,
    };
    Listing::new(t!("hu-tucker-listing"), lines)
}

/// Names the pair that a merge combines, and says what is notable about the choice.
fn describe_pick(run: &HuTuckerRun, merge: usize) -> String {
    let view = &run.combined;
    let pair @ [left, right] = run.combined_pair(merge);
    let weight = run.pair_weight(pair);

    let mut nodes = row_after(&view.forest, merge);
    let are_neighbours = nodes.windows(2).any(|neighbours| neighbours == pair);
    let is_tied = run.candidate_pairs(merge).into_iter().filter(|&other| run.pair_weight(other) == weight).count() > 1;
    nodes.sort_by_key(|&node| &view.forest.weights[node]);
    let two_lightest = [nodes[0], nodes[1]];

    let reason = if !are_neighbours {
        t!("hu-tucker-why-across")
    } else if is_tied {
        t!("hu-tucker-why-leftmost")
    } else if run.pair_weight(two_lightest) < weight {
        t!("hu-tucker-why-blocked", first = view.name(two_lightest[0]), second = view.name(two_lightest[1]))
    } else {
        t!("hu-tucker-why-lightest")
    };
    t!(
        "hu-tucker-pick",
        left = view.name(left),
        p = &view.weights[left],
        right = view.name(right),
        q = &view.weights[right],
        reason = reason,
    )
}

/// Says how many bits per symbol it costs to keep the codewords in order.
fn compare_with_huffman(run: &HuTuckerRun) -> String {
    let price = run.finished.length - run.huffman_length;
    if price < ROUNDING_ERROR {
        return t!("hu-tucker-free", length = decimals(run.finished.length));
    }
    // A small price gets enough digits not to look like zero.
    let [price, _] = side_by_side([price, 0.0], decimals);
    t!("hu-tucker-price", price = price, huffman = decimals(run.huffman_length))
}
