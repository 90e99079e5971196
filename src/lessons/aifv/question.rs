//! Which tree codes the next symbol, and what a peek tells.

use super::choice::way_down;
use super::{AifvRun, Moment};
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::{tree_name, word};
use crate::lesson::shared::transmission::DecoderStep;
use crate::wording::t;

impl AifvRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match self.moment(step) {
            Moment::Send(index) if index + 1 < self.transmission.message.len() => Some(self.which_tree(index)),
            Moment::Decode(_) if let Moment::Decode(next) = self.moment(step + 1) => self.what_peek(&next),
            _ => None,
        }
    }

    fn which_tree(&self, index: usize) -> Draft {
        let (name, next) = (mention(self.transmission.message[index]), self.transmission.codeword(index).next_tree());
        let mut draft = Draft::in_order(t!("quiz-aifv-tree", name = &name));
        for tree in 0..self.trees.len() {
            let kind = match (next, tree == next) {
                (0, true) => "leaf",
                (0, false) => "not-master",
                (_, true) => "master",
                _ if tree == 0 => "not-leaf",
                _ => "degree",
            };
            let why = t!(
                "quiz-aifv-tree-why",
                kind = kind,
                name = &name,
                tree = tree_name(tree),
                next = tree_name(next),
                way = way_down(&self.transmission.code, next)
            );
            draft.offer(tree_name(tree), tree == next, why);
        }
        draft
    }

    fn what_peek(&self, next: &DecoderStep) -> Option<Draft> {
        let DecodeEvent::Peek { symbol, goes_on, .. } = next.event else { return None };
        let (code, name) = (&self.transmission.code, mention(symbol));
        let why = t!(
            if goes_on { "quiz-aifv-peek-on" } else { "quiz-aifv-peek-stop" },
            name = &name,
            peeked = word(&next.peeked),
            way = way_down(code, code.trees()[next.tree][symbol].next_tree())
        );
        let mut draft = Draft::in_order(t!("quiz-aifv-peek", name = &name, tree = tree_name(next.tree)));
        draft.offer(t!("quiz-aifv-outputs", name = name), !goes_on, why.clone());
        draft.offer(t!("quiz-aifv-reads-on"), goes_on, why);
        // The tape shows no padding until it is peeked at.
        (!next.sees_padding).then_some(draft)
    }
}
