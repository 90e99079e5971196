//! The AIFV trees that `aifv::grafting` would make of Vitter's tree, read off along one path and never built.
//!
//! A peek stays sound while the tree changes, because no T1 starts with 00.

use super::vitter::{ROOT, VitterNodeKind, VitterTree};
use crate::coding::arithmetic::bits::BitReader;

/// The root's heavier child.
const V: usize = 1;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DynamicCodeword {
    /// With the plain bits of a new symbol.
    pub digits: Vec<u8>,
    /// The AIFV tree for the next symbol.
    pub next: usize,
}

/// The digits that stand for a node's two edges.
type Edges = [&'static [u8]; 2];

const TO_MASTER: &[u8] = &[];
const UNDER_MASTER: &[u8] = &[0, 0];

/// Whether the heavier child of the inner node at `place` moves up onto it as a master, in T`state`.
#[inline]
pub fn has_master(tree: &VitterTree, state: usize, place: usize) -> bool {
    let Some([light, heavy]) = tree.children(place) else { return false };
    // A small count understates what is to come, the zero-node's above all, so the side that would pay counts one more.
    let (total, spared, light_weight) = (tree.weight(ROOT), tree.weight(V), tree.weight(light) + 1);
    match tree.kind(heavy) {
        // V has at least (√5 − 1)/2 of the weight, which is the root of x² + x = 1.
        VitterNodeKind::Symbol(_) if place == ROOT => state == 0 && spared * (spared + total) >= total * total,
        VitterNodeKind::Symbol(_) => light_weight * total < spared * tree.weight(heavy),
        _ => false,
    }
}

/// What the edges from the inner node at `place` become, by digit. `state` is `None` for Huffman's code.
pub fn edges(tree: &VitterTree, state: Option<usize>, place: usize) -> Edges {
    rewritten_edges(tree, state, place).unwrap_or([&[0], &[1]])
}

/// `None` if they stay Huffman's, as most do.
#[inline]
fn rewritten_edges(tree: &VitterTree, state: Option<usize>, place: usize) -> Option<Edges> {
    match state? {
        state if has_master(tree, state, place) => Some([UNDER_MASTER, TO_MASTER]),
        1 if place == ROOT => Some([&[0, 1], &[1]]),
        _ => None,
    }
}

pub fn spell(tree: &VitterTree, state: Option<usize>, symbol: usize, word: &mut DynamicCodeword) {
    word.digits.clear();
    word.next = 0;
    let mut place = tree.leaf(symbol);
    while let Some(parent) = tree.parent(place) {
        if let Some(edge) = rewritten_edges(tree, state, parent).map(|edges| edges[place % 2]) {
            word.digits.extend(edge.iter().rev());
            word.next |= usize::from(edge.is_empty());
        } else {
            word.digits.push(place as u8 % 2);
        }
        place = parent;
    }
    word.digits.reverse();
    if tree.is_new(symbol) {
        word.digits.extend((0..tree.raw_bits()).rev().map(|shift| (symbol >> shift & 1) as u8));
    }
}

/// The leaf that the next bits lead to, and the next tree.
pub fn read(tree: &VitterTree, state: usize, input: &mut BitReader) -> Option<(usize, usize)> {
    let mut place = ROOT;
    while let Some([light, heavy]) = tree.children(place) {
        let [to_light, to_heavy] = edges(tree, Some(state), place);
        if input.skip_if(to_light) {
            place = light;
        } else if to_heavy.is_empty() {
            return Some((heavy, 1));
        } else {
            place = input.skip_if(to_heavy).then_some(heavy)?;
        }
    }
    Some((place, 0))
}
