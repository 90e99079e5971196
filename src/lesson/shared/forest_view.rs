//! The pictures of a forest that is built by merging nodes, as in Huffman's algorithm.
//!
//! A lesson wants a [`ForestView`] if its algorithm gives a [`Forest`]. The view draws the forest after any number of
//! merges, names its nodes, and shows how the merged weights add up to the mean length L.

use num_bigint::BigUint;

use crate::coding::prefix::forest::Forest;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::Stat;
use crate::lesson::narration::{group_name, mention_all};
use crate::lesson::number::{WeightFormat, decimals};
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::text::Chip;
use crate::scene::tree::{Look, Node, Reserve, Tree};
use crate::scene::{Panel, Place};
use crate::wording::t;

/// A finished forest with the texts that show it.
///
/// Nodes have the forest's indices: first the symbols, then any dummy leaves, and then one node for each merge.
pub struct ForestView<Weight = BigUint> {
    pub forest: Forest<Weight>,
    /// Each node's weight, as text.
    pub weights: Vec<String>,
    /// The sum of the merged probabilities after 0, 1, 2, … merges. The last is the mean length, because a symbol takes
    /// part in one merge for each digit of its codeword.
    pub lengths: Vec<f64>,
    /// How many source symbols a leaf stands for. It is 1 unless the lesson codes blocks.
    pub block: usize,
    chips: Vec<Chip>,
    names: Vec<String>,
    /// The number of levels in the finished tree, and at least 2.
    levels: usize,
}

/// The piece of [`ForestView::length_bar`] that a merge adds.
pub fn merge_on_bar(merge: usize) -> Place {
    Place::mark("length", format!("merge{merge}"))
}

impl ForestView {
    /// The view of a forest whose leaves have the weights of the alphabet's source.
    pub fn new(forest: Forest, alphabet: &Alphabet) -> Self {
        let format = WeightFormat::new(&alphabet.source);
        let weights = forest.weights.iter().map(|weight| format.of(weight)).collect();
        let mut sum = BigUint::ZERO;
        let mut lengths = vec![0.0];
        for weight in &forest.weights[forest.leaves()..] {
            sum += weight;
            lengths.push(alphabet.source.probability_of(&sum));
        }
        Self { lengths, ..Self::labelled(forest, weights, alphabet) }
    }

    /// A bar of length L, on which the weights of the first `done` merges lie end to end. A tick marks `entropy`, which
    /// must be in the same unit as L. If `done` is more than there are merges, none of them is highlighted.
    /// Before the first merge the bar is empty, and so is put away.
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
        let bar =
            Panel::diagram("length", title, Intervals { spans: (0..done).map(span).collect(), ticks, detail: None });
        if done == 0 { bar.on_request() } else { bar }
    }

    /// Labels a finished code's `figures` as the goal, unless the first `done` merges have reached it.
    pub fn label_goals(&self, done: usize, figures: &mut [Stat]) {
        // The entropy belongs to the source, so it is known from the start.
        const ENTROPY: usize = 1;
        for (index, figure) in figures.iter_mut().enumerate() {
            if done < self.merges() && index != ENTROPY {
                figure.label = t!("figure-after-merges", name = &figure.label);
            }
        }
    }
}

impl<Weight> ForestView<Weight> {
    /// The view of a forest whose weights are not probabilities, with a text for each node's weight. It has no
    /// `lengths`.
    pub fn labelled(forest: Forest<Weight>, weights: Vec<String>, alphabet: &Alphabet) -> Self {
        let levels =
            forest.codeword_suffixes(forest.merges.len()).iter().map(|word| word.len() + 1).fold(2, usize::max);
        let chips = alphabet.chips.clone();
        let names = (0..alphabet.len()).map(|symbol| alphabet.whole_name(symbol)).collect();
        Self { forest, weights, lengths: Vec::new(), block: 1, chips, names, levels }
    }

    /// The number of merges that build the whole tree.
    pub fn merges(&self) -> usize {
        self.forest.merges.len()
    }

    /// The forest after `done` merges, with its trees in the order of `roots`. Nodes keep their indices.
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

    /// The tree after all the merges. A lone symbol gets a root above it, because its codeword is 0.
    pub fn finished_tree(&self) -> Tree {
        let mut tree = self.picture(self.merges(), vec![self.weights.len() - 1]);
        tree.captions_are_optional = true;
        if self.merges() == 0 {
            let root = Node { children: vec![Some(0), None], ..Node::new(1, Look::Weight(self.weights[0].clone())) };
            tree.roots = vec![tree.add(root)];
        }
        tree
    }

    /// The symbols in the subtree of `node`, from left to right. Dummy leaves are left out.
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

    /// A node's name for narration. It lists the node's symbols, because two nodes may have the same weight.
    pub fn name(&self, node: usize) -> String {
        let is_dummy = (self.forest.symbols..self.forest.leaves()).contains(&node);
        if is_dummy { t!("dummy") } else { mention_all(self.symbols_in(node)) }
    }

    /// A node's name as plain text, for a picture.
    pub fn label(&self, node: usize) -> String {
        group_name(self.symbols_in(node).map(|symbol| self.names[symbol].clone()), " ")
    }
}
