//! The quiz's questions: which leaf is expanded next, and which AIVF tree parses the next phrase?

use num_bigint::BigUint;

use super::pictures::node_id;
use super::run::{LeafExpansion, TunstallRun};
use super::steps::{GrowthStep, ParseCodeKind, TunstallStep};
use crate::lesson::number::probability;
use crate::lesson::question::{Draft, choice_kind};
use crate::lesson::repeats::{MOST_REPEATS, is_fresh};
use crate::lesson::shared::code_view::tree_name;
use crate::scene::Place;
use crate::wording::t;

/// How many of the likeliest leaves are offered as choices.
const LIKELY_LEAVES: usize = 4;
/// How many trees on each side of the right one are offered as choices.
const NEARBY_TREES: usize = 2;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &TunstallRun, step: TunstallStep) -> Option<Draft> {
    match step {
        TunstallStep::Grow(GrowthStep::PickLeaf { expansion }) => Some(which_leaf(run, expansion)),
        TunstallStep::Parse { kind: ParseCodeKind::Aivf, position } => which_tree(run, position),
        _ => None,
    }
}

fn which_leaf(run: &TunstallRun, expansion: usize) -> Draft {
    let step = GrowthStep::PickLeaf { expansion };
    let tree = run.tunstall_tree();
    let LeafExpansion { leaf: picked, tied_leaf } = run.expansions[expansion];

    // Two common mistakes are to grow the tree breadth first, or depth first.
    let oldest_leaf = run.leaves(step)[0];
    let first_of_newest_leaves = run.node_count(step) - run.alphabet.len();
    let mut candidates = vec![picked];
    candidates.extend(tied_leaf);
    candidates.extend([oldest_leaf, first_of_newest_leaves]);
    candidates.extend(run.leaves_by_probability(step).into_iter().take(LIKELY_LEAVES));

    let greatest = probability(run.node_probabilities[picked]);
    let mut draft = Draft::new(t!("quiz-tunstall-leaf"));
    for leaf in candidates {
        let is_right = are_equally_likely(run, leaf, picked);
        let p = probability(run.node_probabilities[leaf]);
        // A wrong choice would be unfair if its rounded probability looked the same as the right one's.
        if !is_right && p == greatest {
            continue;
        }
        let why = t!(
            "quiz-tunstall-leaf-why",
            kind = choice_kind(leaf == picked, is_right),
            p = p,
            most = &greatest,
            own = run.mention_phrase(tree, picked),
        );
        draft.offer_at(vec![Place::node("tree", node_id(0, leaf))], run.mention_phrase(tree, leaf), is_right, why);
    }
    draft
}

/// Whether two phrases of Tunstall's tree have exactly the same probability. The fractions are cross-multiplied, so
/// that rounding can neither hide a tie nor make one.
fn are_equally_likely(run: &TunstallRun, one: usize, other: usize) -> bool {
    let source = &run.alphabet.source;
    let tree = run.tunstall_tree();
    let numerator = |node: usize| -> BigUint {
        tree.phrase(node).into_iter().map(|rank| &source.weights()[run.ranked.symbols[rank]]).product()
    };
    let denominator = |node: usize| source.total().pow(tree.phrase(node).len() as u32);
    numerator(one) * denominator(other) == numerator(other) * denominator(one)
}

/// There is a question only if the symbol at `position` ends a phrase, and another phrase follows.
fn which_tree(run: &TunstallRun, position: usize) -> Option<Draft> {
    let switch = |position: usize| {
        let state = run.aivf.state_after(position);
        state.ends_phrase().then(|| node_id(state.phrase.tree, state.phrase.node))
    };
    if position + 1 == run.message.len() || !is_fresh(position, MOST_REPEATS, &switch) {
        return None;
    }
    let state = run.aivf.state_after(position);
    let right_tree = state.next_tree();
    let phrase = run.mention_phrase(state.tree, state.phrase.node);
    let mut draft = Draft::in_order(t!("quiz-tunstall-tree", phrase = &phrase, tree = tree_name(state.phrase.tree)));
    for tree in (0..run.aivf.code.trees.len()).filter(|tree| tree.abs_diff(right_tree) <= NEARBY_TREES) {
        let why = t!("quiz-tunstall-tree-why", phrase = &phrase, children = right_tree, own = tree_name(right_tree));
        draft.offer(tree_name(tree), tree == right_tree, why);
    }
    Some(draft)
}
