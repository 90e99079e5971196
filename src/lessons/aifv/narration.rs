//! What is said at each moment, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::choice::way_down;
use super::{AifvRun, Moment};
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::{tree_name, word};
use crate::lesson::shared::number::{decimals, quantity, side_by_side};
use crate::lesson::shared::transmission::DecoderStep;
use crate::wording::t;

type Said = (String, RangeInclusive<usize>);

impl AifvRun {
    pub(super) fn narration(&self, moment: &Moment) -> Said {
        let (code, radix) = (&self.transmission.code, self.radix().get());
        match *moment {
            Moment::Introduce(tree) => {
                let lengths = [self.analysis.average_length, self.huffman_length];
                let [length, huffman] = side_by_side(lengths, decimals);
                let key = match tree {
                    0 if code.trees()[0].iter().all(|word| word.next_tree() == 0) => "aifv-no-masters",
                    0 if length == huffman => "aifv-first-tree-level",
                    0 if lengths[0] > lengths[1] => "aifv-first-tree-longer",
                    0 => "aifv-first-tree",
                    _ if self.analysis.shares[tree] > 0.0 => "aifv-later-tree",
                    _ => "aifv-later-tree-unused",
                };
                let text = t!(
                    key,
                    radix = radix,
                    tree = tree_name(tree),
                    way = way_down(code, tree),
                    length = length,
                    huffman = huffman,
                    reason = t!(self.why_no_masters),
                    share = format!("{:.1}", 100.0 * self.analysis.shares[tree]),
                );
                (text, 1..=1)
            }
            Moment::Order => (t!("aifv-order"), 3..=3),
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
                    radix = radix,
                    next = tree_name(codeword.next_tree()),
                    way = way_down(code, codeword.next_tree()),
                    tree = tree_name(tree),
                    word = word(codeword.digits()),
                    bits = quantity(self.transmission.cursors[index + 1].position),
                    symbols = quantity(index + 1)
                );
                (text, line..=line)
            }
            Moment::Decode(ref reading) => self.decoding_narration(reading),
            Moment::End => (self.transmission.summary(), 1..=1),
        }
    }

    fn decoding_narration(&self, reading: &DecoderStep) -> Said {
        let bit = reading.walked.last().copied().unwrap_or(0);
        let say = |key: &str, symbol: usize| {
            let code = &self.transmission.code;
            let next = code.trees()[reading.tree][symbol].next_tree();
            t!(
                key,
                radix = self.radix().get(),
                next = tree_name(next),
                way = way_down(code, next),
                name = mention(symbol),
                bit = bit,
                word = word(&reading.walked),
                peeked = word(&reading.peeked)
            )
        };
        match reading.event {
            DecodeEvent::Read => {
                let trie = &self.trees[reading.tree];
                let node = reading
                    .walked
                    .iter()
                    .try_fold(trie.roots[0], |node, &digit| trie.nodes[node].children[usize::from(digit)]);
                match node.and_then(|node| trie.nodes[node].look.symbol()) {
                    Some(symbol) => (say("aifv-read-master", symbol), 2..=2),
                    None if self.radix().get() > 2 => {
                        (t!("coding-read-digit", digit = bit, word = word(&reading.walked)), 2..=2)
                    }
                    None => (t!("coding-read", bit = bit, word = word(&reading.walked)), 2..=2),
                }
            }
            DecodeEvent::Peek { symbol, goes_on: true, .. } => (say("aifv-peek-on", symbol), 4..=5),
            DecodeEvent::Peek { symbol, .. } if reading.sees_padding => (say("aifv-peek-padding", symbol), 4..=4),
            DecodeEvent::Peek { symbol, .. } => (say("aifv-peek-stop", symbol), 4..=4),
            DecodeEvent::Emit { symbol }
                if !reading.peeked.is_empty() && reading.index + 1 == self.transmission.message.len() =>
            {
                (say("aifv-emit-last", symbol), 6..=6)
            }
            DecodeEvent::Emit { symbol } if !reading.peeked.is_empty() => (say("aifv-emit-master", symbol), 6..=6),
            DecodeEvent::Emit { symbol } if self.transmission.codeword(reading.index).next_tree() > 0 => {
                (say("aifv-emit-childless", symbol), 6..=6)
            }
            DecodeEvent::Emit { symbol } if reading.walked.is_empty() => (say("aifv-emit-root", symbol), 3..=3),
            DecodeEvent::Emit { symbol } => (say("aifv-emit-leaf", symbol), 3..=3),
        }
    }
}
