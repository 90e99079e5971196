//! The positions in which the viewer builds the first tree, and reads a level off it.
//!
//! Any pair that ties is right, but the algorithm is not correct with every rule for ties. So the game follows her
//! choice if it still leads to a best ordered tree. If not, she is told why and picks again, at no cost.

use std::rc::Rc;

use super::joining::HandJoining;
use crate::coding::code::spell;
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::hu_tucker::{HuTuckerConstruction, row_after, symbol_between};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::mention;
use crate::lesson::number::decimals;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::target::Target;
use crate::scene::{Place, Row, Scene};
use crate::wording::t;

#[derive(Clone)]
pub struct HandCombining {
    alphabet: Rc<Alphabet>,
    view: Rc<ForestView>,
    /// What the algorithm makes of her merges so far.
    completed: Rc<HuTuckerConstruction>,
    /// Whether she has already picked a tie here that could not be followed.
    is_second_try: bool,
}

impl HandCombining {
    pub fn new(alphabet: Rc<Alphabet>) -> Self {
        let forest = Forest::new(alphabet.source.weights(), 0);
        Self::with_forest(alphabet, forest)
    }

    fn with_forest(alphabet: Rc<Alphabet>, forest: Forest) -> Self {
        let completed = Rc::new(HuTuckerConstruction::continuing(&alphabet.source, forest.clone()));
        Self { view: Rc::new(ForestView::new(forest, &alphabet)), alphabet, completed, is_second_try: false }
    }

    fn row(&self) -> Vec<usize> {
        row_after(&self.view.forest, self.view.merges())
    }

    /// The pair that the algorithm merges next, unless the tree is finished.
    fn lightest_pair(&self) -> Option<&[usize]> {
        self.completed.combined.merges.get(self.view.merges()).map(Vec::as_slice)
    }

    /// The symbol whose level she is asked for, which is one of the deepest.
    fn deepest_symbol(&self) -> usize {
        (0..self.alphabet.len()).max_by_key(|&symbol| self.completed.levels[symbol]).unwrap_or(0)
    }

    fn judge_pair(&self, picked: &[usize], lightest: &[usize]) -> Outcome {
        let (view, row) = (&self.view, self.row());
        let positions: Vec<usize> = (0..row.len()).filter(|&position| picked.contains(&row[position])).collect();
        let pair = [row[positions[0]], row[positions[1]]];
        if let Some(wall) = symbol_between(&view.forest, &row, positions[0], positions[1]) {
            let text = t!(
                "game-hu-tucker-blocked",
                wall = mention(wall),
                left = view.name(pair[0]),
                right = view.name(pair[1])
            );
            return Outcome::wrong("mistake-hu-tucker-crossed", text);
        }
        let mut forest = view.forest.clone();
        let parent = forest.merge(pair.into());
        let next = Self::with_forest(self.alphabet.clone(), forest);
        let sum = next.view.weights[parent].clone();
        let describe = |key: &str| t!(key, names = view.names_of(&pair), weights = view.weights_of(&pair), sum = &sum);

        if next.view.forest.weights[parent] > self.completed.combined.weights[parent] {
            let are_neighbours = |pair: &[usize]| row.windows(2).any(|neighbours| neighbours == pair);
            return if are_neighbours(&pair) && !are_neighbours(lightest) {
                Outcome::wrong("mistake-hu-tucker-neighbours", describe("game-hu-tucker-only-neighbours"))
            } else {
                Outcome::wrong("mistake-hu-tucker-heavier", describe("game-hu-tucker-heavier"))
            };
        }
        let has_ordered_tree = next.completed.rebuilt.merges.len() + 1 == self.alphabet.len();
        if has_ordered_tree && next.completed.combined.merged_weight() == self.completed.combined.merged_weight() {
            return Outcome::right(next, describe("game-hu-tucker-merged"));
        }
        Outcome::followed(Self { is_second_try: true, ..self.clone() }, describe("game-hu-tucker-bad-tie"), None)
    }

    fn judge_level(&self, typed: usize) -> Outcome {
        let symbol = self.deepest_symbol();
        let level = self.completed.levels[symbol];
        let describe = |key: &str| t!(key, name = mention(symbol), level = typed);
        if typed == level {
            let next = HandJoining::new(self.alphabet.clone(), &self.completed);
            Outcome::right(next, describe("game-hu-tucker-level-right"))
        } else if typed == level + 1 {
            Outcome::wrong("mistake-hu-tucker-level", describe("game-hu-tucker-level-nodes"))
        } else {
            Outcome::wrong("mistake-hu-tucker-level", describe("game-hu-tucker-level-wrong"))
        }
    }
}

impl Game for HandCombining {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn scene(&self) -> Scene {
        let mut tree = self.view.picture(self.view.merges(), self.row()).without_digits();
        if self.lightest_pair().is_none() {
            tree.focus = Some(self.deepest_symbol());
        }
        let mut scene =
            Scene::new(vec![Row::filling(vec![tree_panel("tree", t!("hu-tucker-panel-first"), tree).hero()])]);
        if let Some(last) = self.view.merges().checked_sub(1).filter(|_| !self.is_second_try) {
            scene.motions = self.view.merge_motions(last, false);
        }
        scene
    }

    fn turn(&self) -> Option<Turn> {
        let Some(pair) = self.lightest_pair() else {
            let symbol = self.deepest_symbol();
            let prompt = t!("game-hu-tucker-level", name = mention(symbol));
            return Some(Turn::whole_number(prompt, t!("game-hu-tucker-level-hint"), self.completed.levels[symbol]));
        };
        let turn = Turn::pick(t!("game-hu-tucker-pair"), t!("game-hu-tucker-pair-hint"), pair);
        // The last two nodes leave no choice, which deserves no mark.
        Some(turn.sharing_mark_if(self.is_second_try || self.row().len() == 2))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let target = |node: usize| {
            let label = format!("{} {}", self.view.label(node), self.view.weights[node]);
            Target::at(node, label, Place::node("tree", node))
        };
        self.row().into_iter().filter(|node| picked.len() < 2 && !picked.contains(node)).map(target).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        match self.lightest_pair() {
            Some(lightest) => self.judge_pair(made.picks(), lightest),
            None => self.judge_level(made.typed() as usize),
        }
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let HuTuckerConstruction { combined, rebuilt, .. } = self.completed.as_ref();
        let view = ForestView::new(combined.clone(), &self.alphabet);
        let merges: Vec<String> = combined.merges.iter().map(|pair| view.names_of(pair)).collect();
        let words = rebuilt.codeword_suffixes(rebuilt.merges.len());
        let code: Vec<String> =
            (0..).zip(&words).map(|(symbol, word)| format!("{} {}", mention(symbol), spell(word))).collect();
        Some(PaperTask {
            question: t!("game-hu-tucker-paper"),
            key: vec![
                t!("game-hu-tucker-key-merges", merges = merges.join("; ")),
                t!("game-hu-tucker-key-code", code = code.join(", "), length = decimals(view.lengths[view.merges()])),
            ],
        })
    }
}
