//! Which pair merges in the first phase, and which is joined in the last.

use super::HuTucker;
use crate::coding::prefix::hu_tucker::{best_partners, row_after};
use crate::lesson::question::{Draft, standing};
use crate::wording::t;

impl HuTucker {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match step.checked_sub(self.levels_step() + 1) {
            None if step.is_multiple_of(2) => self.which_pair(step / 2),
            None => None,
            Some(done) => self.which_siblings(done),
        }
    }

    fn which_pair(&self, done: usize) -> Option<Draft> {
        let (view, forest) = (&self.combined, &self.combined.forest);
        let (own, row) = (forest.merges.get(done)?, row_after(forest, done));
        let sum = |pair: &[usize]| &forest.weights[pair[0]] + &forest.weights[pair[1]];
        // Huffman's pair, the lightest of those that may merge, and the row's two ends.
        let mut places: Vec<usize> = (0..row.len()).collect();
        places.sort_by_key(|&place| &forest.weights[row[place]]);
        let mut pairs: Vec<(usize, usize)> = best_partners(forest, &row).collect();
        pairs.sort_by_cached_key(|&(left, right)| sum(&[row[left], row[right]]));
        pairs.insert(1, (places[0].min(places[1]), places[0].max(places[1])));
        let mut draft = Draft::new(t!("quiz-huffman-merge", count = 2));
        for (left, right) in pairs.into_iter().take(4).chain([(0, row.len() - 1)]) {
            let (pair, wall) =
                ([row[left], row[right]], row[left + 1..right].iter().find(|&&node| node < forest.symbols));
            let is_right = wall.is_none() && sum(&pair) == sum(own);
            let why = t!(
                "quiz-hu-tucker-pair-why",
                kind = wall.map_or(standing(*own == pair, is_right), |_| "blocked"),
                wall = wall.map(|&wall| view.name(wall)).unwrap_or_default(),
                weights = view.weights_of(&pair),
                least = view.weights_of(own),
                own = view.names_of(own),
            );
            draft.offer(view.names_of(&pair), is_right, why);
        }
        Some(draft)
    }

    fn which_siblings(&self, done: usize) -> Option<Draft> {
        let (view, merges) = (&self.rebuilt, &self.rebuilt.forest.merges);
        let (own, row) = (merges.get(done)?, row_after(&view.forest, done));
        let place = row.iter().position(|&node| node == own[0])?;
        let mut draft = Draft::new(t!("quiz-hu-tucker-join"));
        for pair in row.windows(2).skip(place.saturating_sub(2)).take(5) {
            // Siblings further right may as well be joined first: the tree comes out the same.
            let is_right = merges.iter().any(|siblings| siblings == pair);
            let (left, right) = (self.levels[pair[0]], self.levels[pair[1]]);
            let kind = if left == right { standing(pair == own, is_right) } else { "uneven" };
            let why = t!("quiz-hu-tucker-join-why", kind = kind, left = left, right = right, own = view.names_of(own));
            draft.offer(view.names_of(pair), is_right, why);
        }
        Some(draft)
    }
}
