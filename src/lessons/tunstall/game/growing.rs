//! The positions in which the viewer grows the parse tree, and gives its mean phrase length.

use std::cmp::Ordering;
use std::rc::Rc;

use super::leaves_diagram::LeavesDiagram;
use crate::coding::parsing::tunstall::{Tunstall, compare_exactly, inner_nodes};
use crate::coding::parsing::{ParseTree, ROOT, word_bits};
use crate::coding::source::{Ranked, Source};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::typed::{is_near, likely_mistake};
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, probability};
use crate::lesson::target::Target;
use crate::lessons::tunstall::pictures::partial_tree;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// The id of the target that stops the growth. Any other target's id is its leaf's index in the tree.
const STOP: usize = ROOT;

#[derive(Clone, Copy, PartialEq, Eq)]
enum GrowingStage {
    Expanding,
    Measuring,
    Over,
}

#[derive(Clone)]
pub struct HandGrowing {
    alphabet: Rc<Alphabet>,
    ranked: Rc<Ranked>,
    /// The number of codewords, M.
    words: usize,
    tree: ParseTree,
    /// The nodes in the order in which they were expanded, starting with the root.
    expanded: Vec<usize>,
    stage: GrowingStage,
}

impl HandGrowing {
    pub fn new(source: Source, words: usize) -> Self {
        Self {
            ranked: Rc::new(source.ranked()),
            tree: ParseTree::new(0..source.len()),
            alphabet: Rc::new(Alphabet::new(source)),
            words,
            expanded: vec![ROOT],
            stage: GrowingStage::Expanding,
        }
    }

    fn expanding(&self, leaf: usize) -> Self {
        let mut next = self.clone();
        next.tree.expand(leaf, 0..self.alphabet.len());
        next.expanded.push(leaf);
        next
    }

    /// The leaves, from the oldest.
    fn leaves(&self) -> Vec<usize> {
        (0..self.tree.nodes.len()).filter(|node| !self.expanded.contains(node)).collect()
    }

    fn compare(&self, one: usize, other: usize) -> Ordering {
        compare_exactly(&self.alphabet.source, &self.ranked.symbols, &self.tree, [one, other])
    }

    /// The leaf to expand, unless there are no codewords for its children.
    fn likeliest_leaf(&self) -> Option<usize> {
        let has_room = self.expanded.len() < inner_nodes(self.alphabet.len(), self.words);
        self.leaves().into_iter().min_by(|&one, &other| self.compare(other, one)).filter(|_| has_room)
    }

    fn probability_of(&self, node: usize) -> f64 {
        self.tree.node_probabilities(&self.ranked.probabilities)[node]
    }

    fn written_probability(&self, node: usize) -> String {
        probability(self.probability_of(node))
    }

    fn symbols_of(&self, node: usize) -> impl Iterator<Item = usize> {
        self.tree.phrase(node).into_iter().map(|rank| self.ranked.symbols[rank])
    }

    /// A phrase for a sentence.
    fn mention_phrase(&self, node: usize) -> String {
        self.symbols_of(node).map(mention).collect()
    }

    /// A phrase as plain text.
    fn spell_phrase(&self, node: usize) -> String {
        let separator = if self.alphabet.source.names_are_graphemes() { "" } else { " " };
        self.symbols_of(node).map(|symbol| self.alphabet.names[symbol].as_str()).collect::<Vec<_>>().join(separator)
    }

    fn mean_length(&self) -> f64 {
        self.expanded.iter().map(|&node| self.probability_of(node)).sum()
    }

    fn mean_length_working(&self) -> String {
        let terms: Vec<String> = self.expanded.iter().map(|&node| decimals(self.probability_of(node))).collect();
        format!("N = {} = {}", terms.join(" + "), decimals(self.mean_length()))
    }

    fn judge_stop(&self) -> Outcome {
        let leaves = self.leaves().len();
        let describe =
            |key: &str| t!(key, leaves = leaves, after = leaves + self.alphabet.len() - 1, words = self.words);
        if self.likeliest_leaf().is_some() {
            return Outcome::wrong("mistake-tunstall-early", describe("game-tunstall-stop-early"));
        }
        Outcome::right(Self { stage: GrowingStage::Measuring, ..self.clone() }, describe("game-tunstall-stop-right"))
    }

    fn judge_leaf(&self, leaf: usize) -> Outcome {
        let next = self.expanding(leaf);
        let (phrase, p, leaves) = (self.mention_phrase(leaf), self.written_probability(leaf), next.leaves().len());
        let describe = |key: &str| t!(key, phrase = &phrase, p = &p, leaves = leaves, words = self.words);
        let Some(likeliest) = self.likeliest_leaf() else {
            return Outcome::wrong("mistake-tunstall-overfull", describe("game-tunstall-overfull"));
        };
        // She cannot tell two leaves apart whose probabilities are written alike, so those count as a tie too.
        if self.compare(leaf, likeliest).is_eq() || p == self.written_probability(likeliest) {
            return Outcome::right(next, describe("game-tunstall-expanded"));
        }
        match self.tree.phrase(leaf).len().cmp(&self.tree.phrase(likeliest).len()) {
            Ordering::Less => Outcome::wrong("mistake-tunstall-short", describe("game-tunstall-leaf-short")),
            Ordering::Equal | Ordering::Greater => {
                Outcome::wrong("mistake-tunstall-unlikely", describe("game-tunstall-leaf-wrong"))
            }
        }
    }

    fn judge_mean_length(&self, typed: f64) -> Outcome {
        if is_near(typed, self.mean_length()) {
            return Outcome::right(Self { stage: GrowingStage::Over, ..self.clone() }, self.mean_length_working());
        }
        let leaves = self.leaves();
        let symbols: usize = leaves.iter().map(|&leaf| self.tree.phrase(leaf).len()).sum();
        let typical = [
            (("mistake-tunstall-root", "game-tunstall-length-root"), self.mean_length() - 1.0),
            (("mistake-tunstall-unweighted", "game-tunstall-length-unweighted"), symbols as f64 / leaves.len() as f64),
        ];
        let (mistake, key) =
            likely_mistake(typed, typical).unwrap_or(("mistake-tunstall-length", "game-tunstall-length-wrong"));
        Outcome::wrong(mistake, t!(key, typed = decimals(typed)))
    }

    fn rate(&self) -> String {
        decimals(word_bits(self.words) as f64 / self.mean_length())
    }
}

impl Game for HandGrowing {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn scene(&self) -> Scene {
        let caption = |node: usize| self.written_probability(node);
        let mut tree = partial_tree(&self.alphabet, &self.ranked, &self.tree, 0, self.tree.nodes.len(), caption);
        tree.captions_are_optional = false;
        // The mean length is the sum of the expanded nodes' probabilities, so they stay on show.
        for &node in &self.expanded[1..] {
            tree.nodes[node].caption = Some(caption(node));
        }
        // The children are kept from the likeliest down, which would put the first answer first.
        for node in &mut tree.nodes {
            node.children.sort_by_key(|child| child.map(|child| self.ranked.symbols[self.tree.nodes[child].rank()]));
        }
        let phrases: Vec<String> = (0..tree.nodes.len()).map(|node| self.spell_phrase(node)).collect();
        let diagram = LeavesDiagram::new(tree, &phrases, &self.expanded);
        let title = t!("game-tunstall-panel", leaves = self.leaves().len(), words = self.words);
        Scene::new(vec![Row::filling(vec![Panel::diagram("tree", title, diagram).hero()])])
    }

    fn turn(&self) -> Option<Turn> {
        match self.stage {
            GrowingStage::Expanding => Some(Turn::pick(
                t!("game-tunstall-leaf", words = self.words),
                t!("game-tunstall-leaf-hint", symbols = self.alphabet.len()),
                [self.likeliest_leaf().unwrap_or(STOP)],
            )),
            GrowingStage::Measuring => {
                Some(Turn::number(t!("game-tunstall-length"), t!("game-tunstall-length-hint"), self.mean_length()))
            }
            GrowingStage::Over => None,
        }
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if !picked.is_empty() {
            return Vec::new();
        }
        let target = |leaf: usize| {
            let label = format!("{} {}", self.spell_phrase(leaf), self.written_probability(leaf));
            Target::at(leaf, label, Place::node("tree", leaf))
        };
        self.leaves().into_iter().map(target).chain([Target::button(STOP, t!("game-tunstall-stop"))]).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        match made.picks() {
            [] => self.judge_mean_length(made.typed()),
            [STOP] => self.judge_stop(),
            [leaf, ..] => self.judge_leaf(*leaf),
        }
    }

    fn conclusion(&self) -> String {
        t!(
            "game-tunstall-conclusion",
            bits = word_bits(self.words),
            mean = decimals(self.mean_length()),
            rate = self.rate(),
            entropy = decimals(self.alphabet.source.entropy())
        )
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let mut grown = self.clone();
        for &(leaf, _) in &Tunstall::new(&self.alphabet.source, self.words).expansions[1..] {
            grown = grown.expanding(leaf);
        }
        let mut leaves = grown.leaves();
        leaves.sort_by_key(|&leaf| grown.tree.phrase(leaf));
        let phrases: Vec<String> = leaves.into_iter().map(|leaf| grown.mention_phrase(leaf)).collect();
        Some(PaperTask {
            question: t!("game-tunstall-paper", words = self.words),
            key: vec![
                t!("game-tunstall-key-phrases", phrases = phrases.join(", ")),
                grown.mean_length_working(),
                format!("R = {} / N = {}", word_bits(self.words), grown.rate()),
            ],
        })
    }
}
