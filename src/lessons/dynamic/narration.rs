//! What is said at each step, and the lines of pseudocode that go with it.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::snapshot::{DynamicSnapshot, TreeChange};
use super::steps::DynamicStep;
use crate::coding::dynamic::rewrite;
use crate::coding::dynamic::vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};
use crate::lesson::narration::mention;
use crate::lesson::number::quantity;
use crate::lesson::shared::code_view::{tree_name, word};
use crate::wording::t;

impl DynamicSnapshot<'_> {
    pub fn narration(&self) -> (String, RangeInclusive<usize>) {
        match (self.step, &self.change) {
            (DynamicStep::Start, _) => (t!("dynamic-start"), 1..=1),
            (DynamicStep::Change { index, .. }, Some(change)) => narrate_change(self.run.message[index], change),
            (DynamicStep::Send { index } | DynamicStep::Change { index, .. }, _) => {
                // If the changes have no steps of their own, this step stands for them too.
                let last_line = if self.run.steps.shows_changes { 3 } else { 9 };
                (format!("{} {}", self.narrate_huffman(index), self.narrate_aifv(index)), 2..=last_line)
            }
            (DynamicStep::Summary, _) => (self.narrate_summary(), 1..=1),
        }
    }

    /// Says what dynamic Huffman sends for the symbol at this position.
    pub fn narrate_huffman(&self, index: usize) -> String {
        let tree = &self.code.tree;
        let symbol = self.run.message[index];
        let leaf = tree.leaf(symbol);
        let (path, plain) = self.run.split(tree, symbol, self.run.huffman.codeword(index));
        let key = match (tree.is_new(symbol), leaf) {
            (true, ROOT) => "dynamic-send-first",
            (true, _) => "dynamic-send-new",
            (false, _) => "dynamic-send",
        };
        t!(
            key,
            name = mention(symbol),
            word = word(path),
            raw = word(plain),
            weight = quantity(tree.weight(leaf)),
            total = quantity(tree.weight(ROOT))
        )
    }

    /// Says what dynamic AIFV sends for the symbol at this position, and why that differs from Huffman's codeword.
    fn narrate_aifv(&self, index: usize) -> String {
        let tree = &self.code.tree;
        let tree_number = self.aifv_tree_number();
        let symbol = self.run.message[index];
        let codeword = self.run.escape.spell(tree, self.code.state, symbol);

        let mut ancestors = std::iter::successors(tree.parent(tree.leaf(symbol)), |&place| tree.parent(place));
        let key = if codeword.next == 1 {
            "dynamic-aifv-master"
        } else if codeword.digits == self.run.huffman.codeword(index) {
            "dynamic-aifv-same"
        } else if ancestors.any(|place| rewrite::has_master(tree, tree_number, place)) {
            "dynamic-aifv-under"
        } else {
            "dynamic-aifv-light"
        };
        t!(key, tree = tree_name(tree_number), word = self.run.written(tree, symbol, &codeword.digits))
    }

    fn narrate_summary(&self) -> String {
        if self.sent_count == 0 {
            return t!("coding-empty");
        }
        let huffman = self.run.huffman.bits_for(self.sent_count);
        let aifv = self.run.aifv.bits_for(self.sent_count);
        let key = match aifv.cmp(&huffman) {
            Ordering::Less => "dynamic-end-shorter",
            Ordering::Equal => "dynamic-end-equal",
            Ordering::Greater => "dynamic-end-longer",
        };
        format!("{} {}", t!("dynamic-end", total = quantity(huffman)), t!(key, aifv = quantity(aifv)))
    }
}

fn narrate_change(symbol: usize, TreeChange { event, tree }: &TreeChange) -> (String, RangeInclusive<usize>) {
    let name = mention(symbol);
    match *event {
        VitterEvent::NewLeaf(_) => (t!("dynamic-new-leaf", name = name), 4..=4),
        VitterEvent::LastLeaf(_) => (t!("dynamic-last-leaf", name = name), 4..=4),
        VitterEvent::Swap { from, to } => {
            let other = match tree.kind(from) {
                VitterNodeKind::Symbol(other) => mention(other),
                _ => String::new(),
            };
            (t!("dynamic-swap", name = name, other = other, weight = quantity(tree.weight(to))), 5..=5)
        }
        VitterEvent::Slide { from, to } => {
            let key = if tree.children(to).is_none() { "dynamic-slide-leaf" } else { "dynamic-slide-inner" };
            let weight = tree.weight(to);
            (t!(key, name = name, count = from - to, weight = quantity(weight), next = quantity(weight + 1)), 7..=8)
        }
        VitterEvent::Increment(place) => {
            let key = increment_message(tree, symbol, place);
            let weight = tree.weight(place);
            (t!(key, name = name, old = quantity(weight - 1), new = quantity(weight)), 9..=9)
        }
    }
}

/// The message that says why the node at `place` has gained 1 at this point of the symbol's update.
fn increment_message(tree: &VitterTree, symbol: usize, place: usize) -> &'static str {
    let is_zero_node = |place: usize| tree.kind(place) == VitterNodeKind::Zero;
    match tree.children(place) {
        // A node at an odd place has its sibling at the next one.
        None if place % 2 == 1 && is_zero_node(place + 1) => "dynamic-increment-last",
        None => "dynamic-increment-leaf",
        Some([light, heavy]) if is_zero_node(light) && tree.kind(heavy) == VitterNodeKind::Symbol(symbol) => {
            "dynamic-increment-first"
        }
        Some(_) if place == ROOT => "dynamic-increment-root",
        Some(_) => "dynamic-increment-inner",
    }
}
