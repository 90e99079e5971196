//! Questions that several lessons ask.

use super::code_view::word;
use super::finished_code::FinishedCode;
use super::forest_view::ForestView;
use super::transmission::DecoderStep;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, standing};
use crate::wording::t;

impl<Weight: PartialEq> ForestView<Weight> {
    pub fn names_of(&self, nodes: &[usize]) -> String {
        nodes.iter().map(|&node| self.name(node)).collect::<Vec<_>>().join(" + ")
    }

    pub fn weights_of(&self, nodes: &[usize]) -> String {
        nodes.iter().map(|&node| self.weights[node].as_str()).collect::<Vec<_>>().join(" + ")
    }

    /// `nodes` go from the heaviest down, and the last `count` of them merge.
    pub fn which_merge(&self, nodes: &[usize], count: usize) -> Option<Draft> {
        let rival = nodes.len().checked_sub(count + 1)?;
        let own = &nodes[rival + 1..];
        let mut groups = vec![own.to_vec()];
        groups.extend((1..=count.min(2)).map(|out| [&nodes[rival..rival + out], &own[out..]].concat()));
        // Students forget the merged nodes, or always build on the newest, or start at the wrong end.
        let leaves: Vec<usize> = nodes.iter().copied().filter(|&node| node < self.forest.leaves()).collect();
        groups.extend(leaves.rchunks_exact(count).next().map(<[usize]>::to_vec));
        let newest = nodes.iter().max().filter(|&node| *node >= self.forest.leaves() && !own.contains(node));
        groups.extend(newest.map(|&newest| [&[newest], &own[1..]].concat()));
        groups.push(nodes[..count].to_vec());
        let mut draft = Draft::new(t!("quiz-huffman-merge", count = count));
        for group in groups {
            let is_right =
                group.iter().zip(own).all(|(&one, &other)| self.forest.weights[one] == self.forest.weights[other]);
            let (weights, least) = (self.weights_of(&group), self.weights_of(own));
            // What is heavier only past the digits on show would be unfair to ask.
            if is_right || weights != least {
                let kind = standing(group == own, is_right);
                let why = t!(
                    "quiz-huffman-merge-why",
                    kind = kind,
                    weights = weights,
                    least = least,
                    own = self.names_of(own)
                );
                draft.offer(self.names_of(&group), is_right, why);
            }
        }
        Some(draft)
    }
}

impl FinishedCode {
    pub fn which_symbol(&self, next: &DecoderStep) -> Option<Draft> {
        let DecodeEvent::Emit { symbol: own } = next.event else { return None };
        let mut draft = Draft::new(t!("quiz-coding-symbol"));
        // The nearest words are those that part from this one last.
        for shared in (0..=next.walked.len()).rev().take(4) {
            let near = (0..self.alphabet.len()).filter(|&symbol| self.word(symbol).starts_with(&next.walked[..shared]));
            for symbol in near.take(4) {
                let (name, kind) = (mention(symbol), standing(symbol == own, false));
                let (word, read) = (word(self.word(symbol)), word(&next.walked));
                let why = t!("quiz-coding-symbol-why", kind = kind, name = &name, word = word, read = read);
                draft.offer(name, symbol == own, why);
            }
        }
        Some(draft)
    }
}
