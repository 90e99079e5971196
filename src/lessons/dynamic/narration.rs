//! What is said at each moment, and the lines of pseudocode that go with it.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::{Moment, split_word, written_word};
use crate::coding::dynamic::rewrite::{self, DynamicCodeword};
use crate::coding::dynamic::vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::{tree_name, word};
use crate::lesson::shared::number::quantity;
use crate::wording::t;

type Said = (String, RangeInclusive<usize>);

impl Moment<'_> {
    pub fn narration(&self, step: usize) -> Said {
        match (self.symbol, &self.change) {
            (Some(symbol), Some((event, tree))) => change(symbol, *event, tree),
            (Some(symbol), None) => {
                let is_whole_symbol = self.run.starts[self.count] == step + 1;
                (self.sending(symbol), 2..=if is_whole_symbol { 9 } else { 3 })
            }
            (None, _) if step == 0 => (t!("dynamic-start"), 1..=1),
            (None, _) => (self.closing(), 1..=1),
        }
    }

    fn sending(&self, symbol: usize) -> String {
        let (tree, state) = (&self.code.tree, self.code.state.unwrap_or(0));
        let [huffman, aifv] = self.run.sent.each_ref().map(|sent| sent.word(self.count - 1));
        let (path, raw) = split_word(tree, symbol, huffman);
        let mut rewritten = DynamicCodeword::default();
        rewrite::spell(tree, self.code.state, symbol, &mut rewritten);

        let (leaf, name) = (tree.leaf(symbol), mention(symbol));
        let first = t!(
            match (tree.is_new(symbol), leaf) {
                (true, ROOT) => "dynamic-send-first",
                (true, _) => "dynamic-send-new",
                (false, _) => "dynamic-send",
            },
            name = name,
            word = word(path),
            raw = word(raw),
            weight = quantity(tree.weight(leaf)),
            total = quantity(tree.weight(ROOT))
        );
        let way = std::iter::successors(tree.parent(leaf), |&place| tree.parent(place));
        let passes_master = way.skip(rewritten.next).any(|place| rewrite::has_master(tree, state, place));
        let second = t!(
            match rewritten.next {
                1 => "dynamic-aifv-master",
                _ if huffman == aifv => "dynamic-aifv-same",
                _ if passes_master => "dynamic-aifv-under",
                _ => "dynamic-aifv-light",
            },
            tree = tree_name(state),
            word = written_word(tree, symbol, aifv),
        );
        format!("{first} {second}")
    }

    fn closing(&self) -> String {
        if self.count == 0 {
            return t!("coding-empty");
        }
        let [huffman, aifv] = self.run.sent.each_ref().map(|sent| sent.digits.len());
        let key = match aifv.cmp(&huffman) {
            Ordering::Less => "dynamic-end-shorter",
            Ordering::Equal => "dynamic-end-equal",
            Ordering::Greater => "dynamic-end-longer",
        };
        format!("{} {}", t!("dynamic-end", total = quantity(huffman)), t!(key, aifv = quantity(aifv)))
    }
}

fn change(symbol: usize, event: VitterEvent, tree: &VitterTree) -> Said {
    let name = mention(symbol);
    let is_leaf = |place: usize| !matches!(tree.kind(place), VitterNodeKind::Inner(_));
    match event {
        VitterEvent::NewLeaf(_) => (t!("dynamic-new-leaf", name = name), 4..=4),
        VitterEvent::LastLeaf(_) => (t!("dynamic-last-leaf", name = name), 4..=4),
        VitterEvent::Swap { from, to } => {
            let other =
                if let VitterNodeKind::Symbol(other) = tree.kind(from) { mention(other) } else { String::new() };
            (t!("dynamic-swap", name = name, other = other, weight = quantity(tree.weight(to))), 5..=5)
        }
        VitterEvent::Slide { from, to } => {
            let key = if is_leaf(to) { "dynamic-slide-leaf" } else { "dynamic-slide-inner" };
            (
                t!(
                    key,
                    name = name,
                    count = from - to,
                    weight = quantity(tree.weight(to)),
                    next = quantity(tree.weight(to) + 1)
                ),
                7..=8,
            )
        }
        VitterEvent::Increment(place) => {
            let is_beside_zero = place % 2 == 1 && tree.kind(place + 1) == VitterNodeKind::Zero;
            let is_over_zero = tree.children(place).is_some_and(|[light, heavy]| {
                tree.kind(light) == VitterNodeKind::Zero && tree.kind(heavy) == VitterNodeKind::Symbol(symbol)
            });
            let key = match is_leaf(place) {
                true if is_beside_zero => "dynamic-increment-last",
                true => "dynamic-increment-leaf",
                false if is_over_zero => "dynamic-increment-first",
                false if place == ROOT => "dynamic-increment-root",
                false => "dynamic-increment-inner",
            };
            (t!(key, name = name, old = quantity(tree.weight(place) - 1), new = quantity(tree.weight(place))), 9..=9)
        }
    }
}
