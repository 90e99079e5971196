//! The positions in which the viewer rebuilds the ordered tree from the levels.
//!
//! The levels fix the tree, so she may join its siblings in any order.

use std::rc::Rc;

use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::hu_tucker::{HuTuckerConstruction, row_after};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, Turn};
use crate::lesson::number::decimals;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::target::Target;
use crate::lessons::hu_tucker::pictures::forest_of_levels;
use crate::scene::tree::Tree;
use crate::scene::{Place, Row, Scene};
use crate::wording::t;

pub struct HandJoining {
    alphabet: Rc<Alphabet>,
    /// The algorithm's ordered tree. Its inner nodes may have other indices than hers.
    rebuilt: Rc<ForestView>,
    view: ForestView,
    /// The level of each of her nodes.
    levels: Vec<usize>,
}

impl HandJoining {
    pub fn new(alphabet: Rc<Alphabet>, construction: &HuTuckerConstruction) -> Self {
        Self {
            rebuilt: Rc::new(ForestView::new(construction.rebuilt.clone(), &alphabet)),
            view: ForestView::new(Forest::new(alphabet.source.weights(), 0), &alphabet),
            levels: construction.levels.clone(),
            alphabet,
        }
    }

    fn row(&self) -> Vec<usize> {
        row_after(&self.view.forest, self.view.merges())
    }

    fn picture(&self) -> Tree {
        forest_of_levels(&self.view, &self.levels, self.view.merges())
    }

    /// Whether the algorithm joins two nodes that have the same symbols as these.
    fn are_siblings(&self, pair: &[usize]) -> bool {
        let is_same = |(&own, &other): (&usize, &usize)| self.view.symbols_in(own).eq(self.rebuilt.symbols_in(other));
        self.rebuilt.forest.merges.iter().any(|siblings| pair.iter().zip(siblings).all(is_same))
    }
}

impl Game for HandJoining {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn scene(&self) -> Scene {
        Scene::new(vec![Row::filling(vec![
            tree_panel("tree", t!("game-hu-tucker-panel-ordered"), self.picture()).hero(),
        ])])
    }

    fn turn(&self) -> Option<Turn> {
        let row = self.row();
        let pair = row.windows(2).find(|pair| self.are_siblings(pair))?;
        Some(
            Turn::pick(t!("game-hu-tucker-join"), t!("game-hu-tucker-join-hint"), pair).sharing_mark_if(row.len() == 2),
        )
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let (row, picture) = (self.row(), self.picture());
        let may_follow = |node: &usize| match picked {
            [] => true,
            [first] => first != node && row.windows(2).any(|pair| pair.contains(first) && pair.contains(node)),
            _ => false,
        };
        let target = |node: usize| {
            let label = t!("game-hu-tucker-node", name = self.view.label(node), level = self.levels[node]);
            Target::at(node, label, Place::node("tree", picture.nodes[node].id))
        };
        row.iter().copied().filter(may_follow).map(target).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        let pair: Vec<usize> = self.row().into_iter().filter(|node| made.picks().contains(node)).collect();
        let [level, other_level] = [self.levels[pair[0]], self.levels[pair[1]]];
        let (left, right) = (self.view.name(pair[0]), self.view.name(pair[1]));
        if level != other_level {
            let text = t!("game-hu-tucker-uneven", left = left, right = right, level = level, other = other_level);
            return Outcome::wrong("mistake-hu-tucker-uneven", text);
        }
        if !self.are_siblings(&pair) {
            let text = t!("game-hu-tucker-cousins", left = left, right = right, level = level);
            return Outcome::wrong("mistake-hu-tucker-cousins", text);
        }
        let mut forest = self.view.forest.clone();
        forest.merge(pair);
        let next = Self {
            alphabet: self.alphabet.clone(),
            rebuilt: self.rebuilt.clone(),
            view: ForestView::new(forest, &self.alphabet),
            levels: [self.levels.as_slice(), &[level - 1]].concat(),
        };
        Outcome::right(next, t!("game-hu-tucker-joined", left = left, right = right, level = level, above = level - 1))
    }

    fn conclusion(&self) -> String {
        let source = &self.alphabet.source;
        let length = decimals(self.view.lengths[self.view.merges()]);
        t!("game-hu-tucker-conclusion", length = length, huffman = decimals(huffman(source).length(source)))
    }
}
