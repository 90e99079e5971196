//! The workings of a forest that is built by merging: the weight of a merged node, and the mean length so far.
//!
//! Their terms point at the panel `tree`, and at the bar that [`ForestView::length_bar`] draws.

use super::forest_view::{ForestView, merge_on_bar};
use crate::coding::source::Source;
use crate::lesson::number::{WeightFormat, precise};
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

impl ForestView {
    /// How each of these nodes gets its weight. A leaf's weight is given, so it has no working.
    pub fn weight_workings(&self, source: &Source, nodes: &[usize]) -> Vec<Working> {
        let working = |&node: &usize| {
            let children = self.forest.children(node);
            let weight = source.probability_of(&self.forest.weights[node]);
            Working::new(t!("working-merged-weight"), weight).sum(children.len(), |index| {
                (self.weight_in_formula(source, children[index]), Place::node("tree", children[index]))
            })
        };
        nodes.iter().filter(|&&node| node >= self.forest.leaves()).map(working).collect()
    }

    /// The workings of the step that makes this merge: the new weight, the mean length so far, and the merged weights.
    pub fn merge_workings(&self, source: &Source, merge: usize) -> Vec<Working> {
        let leaves = self.forest.leaves();
        let summand = |earlier: usize| (self.weight_in_formula(source, leaves + earlier), merge_on_bar(earlier));
        let length = Working::new(t!("working-merged-length", block = self.block), self.lengths[merge + 1]);

        let mut all = self.weight_workings(source, &[leaves + merge]);
        all.push(length.sum(merge + 1, summand));
        all.extend(self.weight_workings(source, &self.forest.merges[merge]));
        all
    }

    /// A weight as the picture has it if that is exact, and otherwise with enough digits to check the sum.
    fn weight_in_formula(&self, source: &Source, node: usize) -> String {
        if WeightFormat::new(source).relation() == "=" {
            self.weights[node].clone()
        } else {
            precise(source.probability_of(&self.forest.weights[node]))
        }
    }
}
