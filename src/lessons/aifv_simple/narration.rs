//! What is said at each moment, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::{Moment, SimpleRun};
use crate::lesson::shared::number::{decimals, probability, side_by_side};
use crate::wording::t;

const GOLDEN_RATIO: f64 = 0.618_033_988_749_894_9;

impl SimpleRun {
    /// A node's weight and the level that it is held against, with more digits if the usual ones would look alike.
    fn against(&self, node: usize, level: f64) -> [String; 2] {
        let weight = self.alphabet.source.probability_of(&self.simple.forest.weights[node]);
        if probability(weight) == probability(level) {
            side_by_side([weight, level], probability)
        } else {
            [self.view.weights[node].clone(), probability(level)]
        }
    }

    pub(super) fn narration(&self, moment: Moment) -> (String, RangeInclusive<usize>) {
        let (simple, view) = (&self.simple, &self.view);
        let (key, merge, lines) = match moment {
            Moment::Start => ("simple-start", None, 1..=1),
            Moment::Test(merge) if self.threshold(merge).is_none() => ("simple-no-leaf", Some(merge), 2..=2),
            Moment::Test(merge) if simple.grafts[merge].is_some() => ("simple-pays", Some(merge), 3..=3),
            Moment::Test(merge) => ("simple-does-not-pay", Some(merge), 3..=3),
            Moment::Graft(merge) => ("simple-graft", Some(merge), 4..=4),
            Moment::SecondTree => ("simple-second-tree", None, 5..=5),
            Moment::FirstTree if simple.has_master_root => ("simple-first-golden", None, 7..=7),
            Moment::FirstTree => ("simple-first-plain", None, 6..=6),
            Moment::Result => ("simple-result", None, 5..=if simple.has_master_root { 7 } else { 6 }),
        };
        let pair = merge.map_or(&simple.halves[..], |merge| &simple.forest.merges[merge]);
        let [q, threshold] = self.against(pair[1], merge.and_then(|merge| self.threshold(merge)).unwrap_or(0.0));
        let [largest, golden] = self.against(self.alphabet.source.ranked().symbols[0], GOLDEN_RATIO);
        let [length, huffman] = side_by_side([self.analysis.average_length, self.huffman_length()], decimals);
        let key = match key {
            "simple-pays" if q == threshold => "simple-pays-barely",
            "simple-result" if length == huffman => "simple-result-level",
            key => key,
        };
        let text = t!(
            key,
            heavy = view.name(pair[0]),
            light = view.name(pair[1]),
            p = &view.weights[pair[0]],
            q = q,
            threshold = threshold,
            largest = largest,
            golden = golden,
            length = length,
            huffman = huffman,
        );
        (text, lines)
    }
}
