//! A forest that is built by merges: its picture, the names of its nodes, and how the merges add up to L.

use num_bigint::BigUint;

use super::alphabet::Alphabet;
use super::number::{WeightFormat, decimals};
use crate::coding::prefix::forest::Forest;
use crate::lesson::narration::{group_name, mention_all};
use crate::scene::Panel;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::text::Chip;
use crate::scene::tree::{Look, Node, Reserve, Tree};
use crate::wording::t;

pub struct ForestView<Weight = BigUint> {
    pub forest: Forest<Weight>,
    /// Each node's weight, written out.
    pub weights: Vec<String>,
    /// The sum of the merged weights after each number of merges.
    pub lengths: Vec<f64>,
    /// How many source symbols a leaf stands for.
    pub block: usize,
    chips: Vec<Chip>,
    names: Vec<String>,
    levels: usize,
}

impl ForestView {
    pub fn new(forest: Forest, alphabet: &Alphabet) -> Self {
        let style = WeightFormat::new(&alphabet.source);
        let weights = forest.weights.iter().map(|weight| style.of(weight)).collect();
        let (mut sum, mut lengths) = (BigUint::ZERO, vec![0.0]);
        for weight in &forest.weights[forest.leaves()..] {
            sum += weight;
            lengths.push(alphabet.source.probability_of(&sum));
        }
        Self { lengths, ..Self::labelled(forest, weights, alphabet) }
    }

    /// The merged weights laid end to end, which come to L. `entropy` is in the same unit.
    pub fn length_bar(&self, done: usize, entropy: f64) -> Panel {
        let length = self.lengths[self.merges()].max(1.0);
        let span = |merge: usize| {
            Span::new(
                format!("merge{merge}"),
                self.lengths[merge] / length..self.lengths[merge + 1] / length,
                vec![self.weights[self.forest.leaves() + merge].clone()],
                if merge + 1 == done { SpanStyle::Lit } else { SpanStyle::Filled },
            )
        };
        let done = done.min(self.merges());
        let ticks = vec![(entropy / length, t!("tick-entropy", block = self.block, entropy = decimals(entropy)))];
        let title = if done == self.merges() {
            t!("panel-merged-total", block = self.block, length = decimals(length))
        } else {
            t!("panel-merged-so-far", block = self.block, length = decimals(self.lengths[done]))
        };
        Panel::diagram("length", title, Intervals { spans: (0..done).map(span).collect(), ticks, detail: None })
    }
}

impl<Weight> ForestView<Weight> {
    /// For weights that are not probabilities, and so add up to no length.
    pub fn labelled(forest: Forest<Weight>, weights: Vec<String>, alphabet: &Alphabet) -> Self {
        let levels =
            forest.codeword_suffixes(forest.merges.len()).iter().map(|word| word.len() + 1).fold(2, usize::max);
        let (chips, names) =
            (alphabet.chips.clone(), (0..alphabet.len()).map(|symbol| alphabet.whole_name(symbol)).collect());
        Self { forest, weights, lengths: Vec::new(), block: 1, chips, names, levels }
    }

    pub fn merges(&self) -> usize {
        self.forest.merges.len()
    }

    /// The forest after `done` merges. Nodes keep their indices.
    pub fn picture(&self, done: usize, roots: Vec<usize>) -> Tree {
        let leaves = self.forest.leaves();
        let node = |id: usize| match id.checked_sub(leaves) {
            None => Node {
                caption: Some(self.weights[id].clone()),
                tip: self.names.get(id).cloned(),
                ..Node::new(id, self.chips.get(id).cloned().map_or(Look::Unused, Look::Leaf))
            },
            Some(merge) => Node {
                children: self.forest.merges[merge].iter().copied().map(Some).collect(),
                ..Node::new(id, Look::Weight(self.weights[id].clone()))
            },
        };
        Tree {
            nodes: (0..leaves + done).map(node).collect(),
            roots,
            reserve: Reserve { leaves, levels: self.levels },
            pitch: 52.0,
            is_grounded: true,
            ..Tree::default()
        }
    }

    pub fn finished_tree(&self) -> Tree {
        let mut tree = self.picture(self.merges(), vec![self.weights.len() - 1]);
        tree.captions_are_optional = true;
        if self.merges() == 0 {
            let root = Node { children: vec![Some(0), None], ..Node::new(1, Look::Weight(self.weights[0].clone())) };
            tree.roots = vec![tree.add(root)];
        }
        tree
    }

    /// From left to right.
    pub fn symbols_in(&self, node: usize) -> impl Iterator<Item = usize> {
        let mut stack = vec![node];
        let leaves = std::iter::from_fn(move || {
            loop {
                let next = stack.pop()?;
                match next.checked_sub(self.forest.leaves()) {
                    None => return Some(next),
                    Some(merge) => stack.extend(self.forest.merges[merge].iter().rev()),
                }
            }
        });
        leaves.filter(|&leaf| leaf < self.forest.symbols)
    }

    /// For narration. A node is named by its symbols, never by its weight, which another may share.
    pub fn name(&self, node: usize) -> String {
        match node {
            _ if (self.forest.symbols..self.forest.leaves()).contains(&node) => t!("dummy"),
            _ => mention_all(self.symbols_in(node)),
        }
    }

    /// For the stage.
    pub fn label(&self, node: usize) -> String {
        group_name(self.symbols_in(node).map(|symbol| self.names[symbol].clone()), " ")
    }
}
