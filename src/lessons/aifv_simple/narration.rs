//! What is said at each step, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::run::{GOLDEN_RATIO, SimpleRun};
use super::steps::SimpleStep;
use crate::lesson::number::{decimals, probability, side_by_side};
use crate::wording::t;

impl SimpleRun {
    pub fn narration(&self, step: SimpleStep) -> (String, RangeInclusive<usize>) {
        let last_line = if self.construction.has_master_root { 7 } else { 6 };
        match step {
            SimpleStep::Start => (self.narrate_pair("simple-start", self.construction.halves), 1..=1),
            SimpleStep::Test { merge } => match self.threshold(merge) {
                Some(threshold) => (self.narrate_test(merge, threshold), 3..=3),
                None => (self.narrate_pair("simple-no-leaf", self.siblings(merge)), 2..=2),
            },
            SimpleStep::Graft { merge } => (self.narrate_pair("simple-graft", self.siblings(merge)), 4..=4),
            SimpleStep::BuildT1 => (t!("simple-second-tree"), 5..=5),
            SimpleStep::BuildT0 => (self.narrate_t0(), last_line..=last_line),
            SimpleStep::Summary => (self.narrate_summary(), 5..=last_line),
        }
    }

    /// The message `key`, about two sibling nodes.
    fn narrate_pair(&self, key: &str, [heavy, light]: [usize; 2]) -> String {
        t!(key, heavy = self.view.name(heavy), light = self.view.name(light), p = &self.view.weights[heavy])
    }

    fn narrate_test(&self, merge: usize, threshold: f64) -> String {
        let [heavy, light] = self.siblings(merge);
        let [q, threshold] = self.written_comparison(light, threshold);
        let key = if !self.rises(merge) {
            "simple-does-not-pay"
        } else if q == threshold {
            "simple-pays-barely"
        } else {
            "simple-pays"
        };
        let view = &self.view;
        t!(
            key,
            heavy = view.name(heavy),
            light = view.name(light),
            p = &view.weights[heavy],
            q = q,
            threshold = threshold
        )
    }

    fn narrate_t0(&self) -> String {
        let likeliest = self.alphabet.source.ranked().symbols[0];
        let [largest, golden] = self.written_comparison(likeliest, GOLDEN_RATIO);
        let [heavy_half, _] = self.construction.halves;
        let key = if self.construction.has_master_root { "simple-first-golden" } else { "simple-first-plain" };
        t!(key, heavy = self.view.name(heavy_half), largest = largest, golden = golden)
    }

    fn narrate_summary(&self) -> String {
        let [length, huffman] = side_by_side([self.analysis.average_length, self.huffman_length()], decimals);
        let key = if length == huffman { "simple-result-level" } else { "simple-result" };
        t!(key, length = length, huffman = huffman)
    }

    /// Writes a node's weight and the threshold that it is compared with. They get more digits than usual if they would
    /// otherwise look equal.
    fn written_comparison(&self, node: usize, threshold: f64) -> [String; 2] {
        let weight = self.weight(node);
        if probability(weight) == probability(threshold) {
            side_by_side([weight, threshold], probability)
        } else {
            [self.view.weights[node].clone(), probability(threshold)]
        }
    }
}
