//! The finished construction, from which every frame is made.

use super::steps::SimpleStep;
use crate::coding::aifv::grafting::SimpleAifv;
use crate::coding::aifv::typed;
use crate::coding::code::{Analysis, TreeCode};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::params::Params;
use crate::lesson::shared::forest_view::ForestView;
use crate::lessons::aifv;

/// (√5 − 1)/2. A symbol of at least this probability goes on the root of T0.
pub const GOLDEN_RATIO: f64 = 0.618_033_988_749_894_9;

pub struct SimpleRun {
    pub alphabet: Alphabet,
    pub construction: SimpleAifv,
    /// Huffman's tree, before any graft.
    pub view: ForestView,
    pub code: TreeCode,
    pub analysis: Analysis,
    pub steps: Vec<SimpleStep>,
    /// The address at which the lesson `aifv` codes a message with this code.
    pub coding_link: String,
}

impl SimpleRun {
    /// The source has at least two symbols. `source_params` are the parameters that open another lesson on it.
    pub fn new(source: Source, source_params: Params) -> Self {
        let construction = SimpleAifv::new(&source);
        let steps = SimpleStep::list(&construction);
        let code = construction.code();
        let analysis = code.analysis(source.probabilities());

        let mut coding_params = source_params;
        coding_params.set("table", typed::spell(&code, &source));
        let coding_link = aifv::LESSON.link(&coding_params);

        let alphabet = Alphabet::new(source);
        let view = ForestView::new(construction.forest.clone(), &alphabet);
        Self { alphabet, construction, view, code, analysis, steps, coding_link }
    }

    pub fn huffman_length(&self) -> f64 {
        self.view.lengths[self.view.merges()]
    }

    /// The total probability of a node of Huffman's tree.
    pub fn weight(&self, node: usize) -> f64 {
        self.alphabet.source.probability_of(&self.construction.forest.weights[node])
    }

    /// The two nodes that a merge joined, the heavier first.
    pub fn siblings(&self, merge: usize) -> [usize; 2] {
        let children = &self.construction.forest.merges[merge];
        [children[0], children[1]]
    }

    /// Whether the heavier of those nodes becomes a master.
    pub fn rises(&self, merge: usize) -> bool {
        self.construction.grafts[merge].is_some()
    }

    /// What the heavier sibling would gain by rising: r × p, where p is its probability and r is that of V. It rises if
    /// the lighter sibling weighs less than this. The result is `None` if it is not a leaf, and so cannot rise.
    pub fn threshold(&self, merge: usize) -> Option<f64> {
        let [heavy_half, _] = self.construction.halves;
        let [heavy, _] = self.siblings(merge);
        self.alphabet.source.probabilities().get(heavy).map(|p| self.weight(heavy_half) * p)
    }
}
