//! Quiz questions that several lessons ask: which nodes merge next, and which symbol the decoder has found.
//!
//! A lesson with a [`ForestView`] can return [`ForestView::which_merge`] as its question before each merge.

use super::code_view::word;
use super::finished_code::FinishedCode;
use super::forest_view::ForestView;
use super::transmission::DecoderStep;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, choice_kind};
use crate::wording::t;

impl<Weight: PartialEq> ForestView<Weight> {
    /// The names of these nodes, joined by plus signs.
    pub fn names_of(&self, nodes: &[usize]) -> String {
        nodes.iter().map(|&node| self.name(node)).collect::<Vec<_>>().join(" + ")
    }

    /// The weights of these nodes, joined by plus signs.
    pub fn weights_of(&self, nodes: &[usize]) -> String {
        nodes.iter().map(|&node| self.weights[node].as_str()).collect::<Vec<_>>().join(" + ")
    }

    /// Asks which nodes merge next. `nodes` are sorted from the heaviest down, and the last `count` of them merge.
    ///
    /// Any group with the same weights is right too. Returns `None` if there are no other nodes to choose.
    pub fn which_merge(&self, nodes: &[usize], count: usize) -> Option<Draft> {
        if nodes.len() <= count {
            return None;
        }
        let merged = &nodes[nodes.len() - count..];
        let least = self.weights_of(merged);
        let mut draft = Draft::new(t!("quiz-huffman-merge", count = count));
        for group in self.merge_choices(nodes, count) {
            let is_right =
                group.iter().zip(merged).all(|(&one, &other)| self.forest.weights[one] == self.forest.weights[other]);
            let weights = self.weights_of(&group);
            // A wrong choice would be unfair if its rounded weights looked the same as the right ones.
            if is_right || weights != least {
                let why = t!(
                    "quiz-huffman-merge-why",
                    kind = choice_kind(group == merged, is_right),
                    weights = weights,
                    least = &least,
                    own = self.names_of(merged)
                );
                draft.offer(self.names_of(&group), is_right, why);
            }
        }
        Some(draft)
    }

    /// The group that merges, and then the groups that students tend to choose by mistake.
    fn merge_choices(&self, nodes: &[usize], count: usize) -> Vec<Vec<usize>> {
        let first_merged = nodes.len() - count;
        let merged = &nodes[first_merged..];
        let mut groups = vec![merged.to_vec()];

        // They take the next heavier node in place of the first or the second of the right ones.
        let next_heavier = first_merged - 1;
        for replaced in 1..=count.min(2) {
            groups.push([&nodes[next_heavier..next_heavier + replaced], &merged[replaced..]].concat());
        }
        // They forget the merged nodes, and take the lightest leaves.
        let leaves: Vec<usize> = nodes.iter().copied().filter(|&node| node < self.forest.leaves()).collect();
        if leaves.len() >= count {
            groups.push(leaves[leaves.len() - count..].to_vec());
        }
        // They always build on the node that was made last.
        if let Some(&newest) = nodes.iter().max()
            && newest >= self.forest.leaves()
            && !merged.contains(&newest)
        {
            groups.push([&[newest], &merged[1..]].concat());
        }
        // They start with the heaviest nodes.
        groups.push(nodes[..count].to_vec());
        groups
    }
}

impl FinishedCode {
    /// Asks which symbol the decoder outputs in the step `next`. Returns `None` if that step outputs none.
    pub fn which_symbol(&self, next: &DecoderStep) -> Option<Draft> {
        let DecodeEvent::Emit { symbol: decoded } = next.event else { return None };
        let read = word(&next.walked);
        let mut draft = Draft::new(t!("quiz-coding-symbol"));
        // The choices are the symbols whose codewords share the longest prefixes with the digits that were read.
        for shared in (0..=next.walked.len()).rev().take(4) {
            let near = (0..self.alphabet.len()).filter(|&symbol| self.word(symbol).starts_with(&next.walked[..shared]));
            for symbol in near.take(4) {
                let name = mention(symbol);
                let kind = choice_kind(symbol == decoded, false);
                let codeword = word(self.word(symbol));
                let why = t!("quiz-coding-symbol-why", kind = kind, name = &name, word = codeword, read = &read);
                draft.offer(name, symbol == decoded, why);
            }
        }
        Some(draft)
    }
}
