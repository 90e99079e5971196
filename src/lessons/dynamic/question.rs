//! What is sent for a symbol, and which leaf it swaps with.

use super::{DynamicRun, split_word};
use crate::coding::code::spell;
use crate::coding::dynamic::vitter::{VitterNodeKind, VitterTree};
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::quantity;
use crate::wording::t;

impl DynamicRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        // A lone symbol leaves nothing to ask, and a quiz would replay the code at every step to find that out.
        if self.alphabet.len() == 1 {
            return None;
        }
        let index = self.starts.partition_point(|&start| start <= step).checked_sub(1)?;
        // With one step for a symbol, the tree on show is the one before its changes.
        match (step == self.starts[index], step + 1 == *self.starts.get(index + 1)?) {
            (true, false) => which_swap(&self.code_before(index).tree, self.message[index]),
            (false, true) if index + 1 < self.message.len() => Some(self.what_word(index + 1)),
            _ => None,
        }
    }

    fn what_word(&self, index: usize) -> Draft {
        let (tree, symbol, sent) = (self.code_before(index).tree, self.message[index], self.sent[0].word(index));
        let plain: Vec<u8> = (0..tree.raw_bits()).rev().map(|place| (symbol >> place & 1) as u8).collect();
        let (path, raw) = split_word(&tree, symbol, sent);
        let (name, plain_bits) = (mention(symbol), spell(&plain));
        let key = if tree.is_new(symbol) { "quiz-dynamic-new" } else { "quiz-dynamic-known" };
        let fact = t!(key, name = &name, path = word(path), plain = &plain_bits);
        let mut draft = Draft::new(t!("quiz-dynamic-word", name = name, plain = plain_bits));
        for (kind, digits) in [
            ("own", sent.to_vec()),
            ("plain", plain.clone()),
            ("path", path.to_vec()),
            ("both", [path, &plain].concat()),
            ("reversed", path.iter().rev().chain(raw).copied().collect()),
        ] {
            draft.offer(word(&digits), kind == "own", t!("quiz-dynamic-word-why", kind = kind, fact = &fact));
        }
        draft
    }
}

fn which_swap(tree: &VitterTree, symbol: usize) -> Option<Draft> {
    let place = Some(tree.leaf(symbol)).filter(|_| !tree.is_new(symbol))?;
    let (name, weight) = (mention(symbol), tree.weight(place));
    let leaf = |place: usize| {
        if let VitterNodeKind::Symbol(symbol) = tree.kind(place) { Some((symbol, tree.weight(place))) } else { None }
    };
    let leaves: Vec<(usize, u64)> = (0..tree.size()).filter_map(leaf).collect();
    let first = leaves.iter().position(|&(_, other)| other == weight)?;
    let own = leaves[first].0;
    let mut draft = Draft::new(t!("quiz-dynamic-swap", name = &name));
    let near = leaves.iter().skip(first.saturating_sub(1)).take(4);
    for &(other, its) in std::iter::once(&(symbol, weight)).chain(near) {
        let kind = match (other == own, other == symbol) {
            (true, true) => "stays",
            (true, false) => "own",
            _ if its == weight => "behind",
            _ => "weight",
        };
        let label = if other == symbol { t!("quiz-dynamic-no-swap") } else { mention(other) };
        let why = t!(
            "quiz-dynamic-swap-why",
            kind = kind,
            name = &name,
            own = mention(own),
            weight = quantity(weight),
            its = quantity(its)
        );
        draft.offer(label, other == own, why);
    }
    Some(draft)
}
