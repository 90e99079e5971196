//! The position in which the viewer has made some merges, and is to make the next.

use std::rc::Rc;

use super::HuffmanTask;
use super::comparison::{MergeRecord, TreeComparison};
use crate::coding::code::spell;
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::huffman::{HuffmanTies, complete, leaves_of};
use crate::coding::prefix::labels::BranchLabels;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::{mention, mention_each};
use crate::lesson::number::decimals;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::target::Target;
use crate::lessons::huffman::settings::{CANONICAL, MAX_LENGTH, RIVAL, VIEW};
use crate::lessons::huffman::ties::TIES;
use crate::scene::{Place, Row, Scene};
use crate::wording::t;

/// A target's id is its node's index in the forest.
pub struct HandMerging {
    task: Rc<HuffmanTask>,
    view: ForestView,
    /// The roots from left to right. They are not sorted, which would give every answer away.
    roots: Vec<usize>,
    /// The forest that Huffman's algorithm makes from here on.
    completed: ForestView,
    records: Vec<MergeRecord>,
}

impl HandMerging {
    pub fn new(task: Rc<HuffmanTask>) -> Self {
        let forest = leaves_of(&task.alphabet.source, task.radix);
        let roots = (0..forest.leaves()).collect();
        Self::with_forest(task, forest, roots, Vec::new())
    }

    fn with_forest(task: Rc<HuffmanTask>, forest: Forest, roots: Vec<usize>, records: Vec<MergeRecord>) -> Self {
        let completed = complete(forest.clone(), &roots, task.radix, HuffmanTies::Symbols);
        let [view, completed] = [forest, completed].map(|forest| ForestView::new(forest, &task.alphabet));
        Self { task, view, roots, completed, records }
    }

    fn lightest(&self) -> &[usize] {
        &self.completed.forest.merges[self.view.merges()]
    }

    fn after_merging(&self, children: &[usize]) -> Self {
        let mut forest = self.view.forest.clone();
        let parent = forest.merge(children.to_vec());
        let leftmost = self.roots.iter().position(|root| children.contains(root)).unwrap_or(0);
        let mut roots = self.roots.clone();
        roots.retain(|root| !children.contains(root));
        roots.insert(leftmost, parent);
        Self::with_forest(self.task.clone(), forest, roots, self.records.clone())
    }

    fn label_of(&self, node: usize) -> String {
        let weight = &self.view.weights[node];
        match node {
            _ if node < self.view.forest.symbols => format!("{} {weight}", self.view.label(node)),
            _ if node < self.view.forest.leaves() => format!("{weight} {}", t!("dummy")),
            _ => format!("{weight} {}", self.view.label(node)),
        }
    }
}

impl Game for HandMerging {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.task.alphabet)
    }

    fn scene(&self) -> Scene {
        let forest = self.view.picture(self.view.merges(), self.roots.clone());
        let mut scene = Scene::new(vec![Row::filling(vec![tree_panel("tree", t!("walk-panel-tree"), forest).hero()])]);
        if let Some(last) = self.view.merges().checked_sub(1) {
            scene.motions = self.view.merge_motions(last, true);
        }
        scene
    }

    fn turn(&self) -> Option<Turn> {
        let count = self.task.radix.get();
        let prompt = t!("game-huffman-merge", count = count, done = self.view.merges());
        Some(Turn::pick(prompt, t!("game-huffman-merge-hint", count = count), self.lightest()))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if picked.len() == self.task.radix.get() {
            return Vec::new();
        }
        let free = self.roots.iter().filter(|root| !picked.contains(root));
        free.map(|&root| Target::at(root, self.label_of(root), Place::node("tree", root))).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        let weights = &self.view.forest.weights;
        // As in the lesson, the heavier node gets the lower digit, unless her book has it the other way
        // round. Equal nodes keep their order on the stage.
        let mut children: Vec<usize> = self.roots.iter().copied().filter(|root| made.picks().contains(root)).collect();
        children.sort_by(|&one, &other| weights[other].cmp(&weights[one]));
        let is_lightest = children.iter().zip(self.lightest()).all(|(&own, &best)| weights[own] == weights[best]);
        if self.task.labels == BranchLabels::LighterZero {
            children.reverse();
        }
        let mut next = self.after_merging(&children);
        next.records.push(MergeRecord {
            is_lightest,
            loses_length: next.completed.forest.merged_weight() > self.completed.forest.merged_weight(),
            lightest_weights: self.view.weights_of(self.lightest()),
        });
        let leaves = self.view.forest.leaves();
        let mistake = match self.lightest() {
            _ if is_lightest => None,
            lightest if lightest.iter().any(|&node| node >= leaves) && children.iter().all(|&node| node < leaves) => {
                Some("mistake-huffman-forgot-merged")
            }
            _ => Some("mistake-huffman-not-lightest"),
        };
        let text = t!(
            "game-huffman-merged",
            names = self.view.names_of(&children),
            weights = self.view.weights_of(&children),
            sum = &next.view.weights[next.view.forest.root()]
        );
        if next.roots.len() > 1 {
            return Outcome::followed(next, text, mistake);
        }
        Outcome::followed(TreeComparison::new(next.task, next.view, &next.records), text, mistake)
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let best = &self.completed;
        let mut words = best.forest.node_words(self.task.labels, self.task.radix);
        words.truncate(best.forest.symbols);
        let code: Vec<String> =
            (0..words.len()).map(|symbol| format!("{} {}", mention(symbol), spell(&words[symbol]))).collect();
        let digits: Vec<String> = self.task.message.iter().map(|&symbol| spell(&words[symbol])).collect();
        let merged_weights = best.weights[best.forest.leaves()..].join(" + ");
        Some(PaperTask {
            question: t!("game-huffman-paper", message = mention_each(&self.task.message)),
            key: vec![
                t!("game-huffman-key-length", weights = merged_weights, length = decimals(best.lengths[best.merges()])),
                t!("game-huffman-key-code", code = code.join(", "), digits = digits.join(" ")),
            ],
        })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 5] = [TIES.name, VIEW.name, RIVAL.name, CANONICAL.name, MAX_LENGTH.name];
        &UNUSED
    }
}
