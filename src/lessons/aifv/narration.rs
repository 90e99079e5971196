//! What is said at each moment, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::{AifvRun, Moment};
use crate::coding::code::decode::Event;
use crate::lessons::narration::mention;
use crate::lessons::shared::code_view::{tree_name, word};
use crate::lessons::shared::transmission::Reading;
use crate::wording::t;

type Said = (String, RangeInclusive<usize>);

impl AifvRun {
    pub(super) fn narration(&self, moment: &Moment) -> Said {
        let length = format!("{:.4}", self.analysis.average_length);
        let has_masters = self.transmission.code.trees()[0].iter().any(|word| word.next_tree() > 0);
        match *moment {
            Moment::Introduce(0) if has_masters => {
                (t!("aifv-first-tree", length = length, huffman = format!("{:.4}", self.huffman_length)), 1..=1)
            }
            Moment::Introduce(0) => (t!("aifv-no-masters", length = length), 1..=1),
            Moment::Introduce(_) if has_masters => {
                (t!("aifv-second-tree", share = format!("{:.1}", 100.0 * self.analysis.shares[1])), 1..=1)
            }
            Moment::Introduce(_) => (t!("aifv-second-tree-unused"), 1..=1),
            Moment::Send(index) | Moment::Switch(index) => {
                let (symbol, codeword) = (self.transmission.message[index], self.transmission.codeword(index));
                let tree = self.transmission.cursors[index].tree;
                let (key, line) = match (moment, codeword.next_tree()) {
                    (Moment::Send(_), _) if codeword.digits().is_empty() => ("aifv-send-empty", 3),
                    (Moment::Send(_), _) => ("aifv-send", 3),
                    (_, 0) if tree == 0 => ("aifv-stay-leaf", 4),
                    (_, 0) => ("aifv-switch-leaf", 4),
                    _ => ("aifv-switch-master", 5),
                };
                let text = t!(
                    key,
                    name = mention(symbol),
                    p = &self.alphabet.probabilities[symbol],
                    tree = tree_name(tree),
                    word = word(codeword.digits()),
                    bits = self.transmission.cursors[index + 1].position,
                    symbols = index + 1,
                );
                (text, line..=line)
            }
            Moment::Decode(ref reading) => self.decoding_narration(reading),
            Moment::End => (self.transmission.summary(), 1..=1),
        }
    }

    fn decoding_narration(&self, reading: &Reading) -> Said {
        let bit = reading.walked.last().copied().unwrap_or(0);
        let say = |key: &str, symbol: usize| {
            t!(key, name = mention(symbol), bit = bit, word = word(&reading.walked), peeked = word(&reading.peeked))
        };
        match reading.event {
            Event::Read => {
                let trie = &self.trees[reading.tree];
                let node = reading
                    .walked
                    .iter()
                    .try_fold(trie.roots[0], |node, &digit| trie.nodes[node].children[usize::from(digit)]);
                match node.and_then(|node| trie.nodes[node].look.symbol()) {
                    Some(symbol) => (say("aifv-read-master", symbol), 2..=2),
                    None => (t!("coding-read", bit = bit, word = word(&reading.walked)), 2..=2),
                }
            }
            Event::Peek { symbol, goes_on: true, .. } => (say("aifv-peek-on", symbol), 4..=5),
            Event::Peek { symbol, .. } if reading.sees_padding => (say("aifv-peek-padding", symbol), 4..=4),
            Event::Peek { symbol, .. } => (say("aifv-peek-stop", symbol), 4..=4),
            Event::Emit { symbol }
                if !reading.peeked.is_empty() && reading.index + 1 == self.transmission.message.len() =>
            {
                (say("aifv-emit-last", symbol), 6..=6)
            }
            Event::Emit { symbol } if !reading.peeked.is_empty() => (say("aifv-emit-master", symbol), 6..=6),
            Event::Emit { symbol } if reading.walked.is_empty() => (say("aifv-emit-root", symbol), 3..=3),
            Event::Emit { symbol } => (say("aifv-emit-leaf", symbol), 3..=3),
        }
    }
}
