//! The quiz. It asks which tree the encoder uses next, and what the decoder does after a peek.

use super::run::AifvRun;
use super::steps::AifvStep;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::{tree_name, word};
use crate::lesson::shared::transmission::DecoderStep;
use crate::wording::t;

/// The question to ask while this step is on show. The step after it gives the answer.
pub fn at_step(run: &AifvRun, number: usize) -> Option<Draft> {
    match run.step(number) {
        AifvStep::Send { index } if index + 1 < run.message_length() => Some(which_tree_is_next(run, index)),
        AifvStep::Decode { .. } => match run.step(number + 1) {
            AifvStep::Decode { decoder } => what_follows_peek(run, &decoder),
            _ => None,
        },
        _ => None,
    }
}

/// Asks which tree follows the symbol at this place in the message.
fn which_tree_is_next(run: &AifvRun, index: usize) -> Draft {
    let name = mention(run.transmission.message[index]);
    let next_tree = run.transmission.codeword(index).next_tree();
    let is_leaf = next_tree == 0;
    let mut draft = Draft::in_order(t!("quiz-aifv-tree", name = &name));
    for tree in 0..run.trees.len() {
        let is_right = tree == next_tree;
        // This selects the explanation: why the answer is right, or which mistake it makes.
        let kind = match (is_leaf, is_right) {
            (true, true) => "leaf",
            (true, false) => "not-master",
            (false, true) => "master",
            (false, false) if tree == 0 => "not-leaf",
            (false, false) => "degree",
        };
        let why = t!(
            "quiz-aifv-tree-why",
            kind = kind,
            name = &name,
            tree = tree_name(tree),
            next = tree_name(next_tree),
            way = run.continuation(next_tree)
        );
        draft.offer(tree_name(tree), is_right, why);
    }
    draft
}

/// If the decoder's next step is a peek, asks whether it will then output the master's symbol or read on.
fn what_follows_peek(run: &AifvRun, next: &DecoderStep) -> Option<Draft> {
    let DecodeEvent::Peek { symbol, goes_on, .. } = next.event else { return None };
    // The tape does not show the padding after its end until the decoder peeks at it, so the viewer could not answer.
    if next.sees_padding {
        return None;
    }
    let name = mention(symbol);
    let next_tree = run.transmission.code.trees()[next.tree][symbol].next_tree();
    let key = if goes_on { "quiz-aifv-peek-on" } else { "quiz-aifv-peek-stop" };
    let why = t!(key, name = &name, peeked = word(&next.peeked), way = run.continuation(next_tree));
    let mut draft = Draft::in_order(t!("quiz-aifv-peek", name = &name, tree = tree_name(next.tree)));
    draft.offer(t!("quiz-aifv-outputs", name = name), !goes_on, why.clone());
    draft.offer(t!("quiz-aifv-reads-on"), goes_on, why);
    Some(draft)
}
