//! Which leaf is expanded, and which AIVF tree parses the next phrase.

use num_bigint::BigUint;

use super::TunstallRun;
use super::dictionary::leaves;
use crate::lesson::question::{Draft, standing};
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::shared::number::probability;
use crate::wording::t;

impl TunstallRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match (step + 1).checked_sub(self.first_aivf_parsing_step()) {
            None if step.is_multiple_of(2) => self.which_leaf(step / 2 + 1),
            None => None,
            Some(place) => self.which_tree(place),
        }
    }

    fn which_leaf(&self, done: usize) -> Option<Draft> {
        let (&(own, rival), tree) = (self.expansions.get(done)?, &self.tunstall.code.trees[0]);
        let (source, reach) = (&self.alphabet.source, tree.node_probabilities(&self.ranked.probabilities));
        // A phrase's probability, times what clears its own fraction and the other's.
        let scaled = |node: usize, other: usize| -> BigUint {
            let weights = tree.phrase(node).into_iter().map(|rank| &source.weights()[self.ranked.symbols[rank]]);
            weights.chain(tree.path_to_root(other).map(|_| source.total())).product()
        };
        let count = 1 + source.len() * done;
        let mut leaves = leaves(tree, count);
        // Students go breadth first, or depth first.
        let habits = [leaves[0], count - source.len()];
        leaves.sort_by(|&one, &other| reach[other].total_cmp(&reach[one]));
        let mut draft = Draft::new(t!("quiz-tunstall-leaf"));
        for leaf in std::iter::once(own).chain(rival).chain(habits).chain(leaves.into_iter().take(4)) {
            let (is_right, p, most) =
                (scaled(leaf, own) == scaled(own, leaf), probability(reach[leaf]), probability(reach[own]));
            if is_right || p != most {
                let (kind, own) = (standing(leaf == own, is_right), self.phrase_name(tree, own));
                let why = t!("quiz-tunstall-leaf-why", kind = kind, p = p, most = most, own = own);
                draft.offer(self.phrase_name(tree, leaf), is_right, why);
            }
        }
        Some(draft)
    }

    /// `place` is that of the symbol to be read next.
    fn which_tree(&self, place: usize) -> Option<Draft> {
        let (phrases, trees) = (&self.aivf.phrases, &self.aivf.code.trees);
        let index = phrases.binary_search_by_key(&(place + 1), |phrase| phrase.places.end).ok()?;
        let (ending, own) = (&phrases[index], phrases.get(index + 1)?.tree);
        let phrase = self.phrase_name(&trees[ending.tree], ending.node);
        let mut draft = Draft::in_order(t!("quiz-tunstall-tree", phrase = &phrase, tree = tree_name(ending.tree)));
        for tree in own.saturating_sub(2)..trees.len().min(own + 3) {
            let why = t!("quiz-tunstall-tree-why", phrase = &phrase, children = own, own = tree_name(own));
            draft.offer(tree_name(tree), tree == own, why);
        }
        Some(draft)
    }
}
