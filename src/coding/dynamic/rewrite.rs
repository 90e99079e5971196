//! The dynamic AIFV code, which rewrites the codewords of Vitter's tree.
//!
//! It applies the rules of the [simple construction](crate::coding::aifv::grafting) to the present counts: a leaf that
//! is much heavier than its sibling becomes a master on their parent, and the sibling goes under 00. In T1, the root's
//! lighter side goes under 01. Each rule looks at only one pair of siblings, so the AIFV trees are never built. The
//! edges of one path are rewritten as that path is followed.
//!
//! The tree changes between a master and the next codeword, but the decoder's peek is still right, because T1 never
//! starts with 00 whatever the counts are.
//!
//! The idea is from Hiraoka and Yamamoto (2017). The exact rule is our reconstruction, and `docs/format.md` states it.

use super::vitter::{ROOT, VitterNodeKind, VitterTree};
use crate::coding::arithmetic::bits::BitReader;

/// The place of the root's heavier child, which the simple construction calls V.
const HEAVY_SIDE: usize = 1;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DynamicCodeword {
    /// The digits. For a new symbol, they end with its index in plain bits.
    pub digits: Vec<u8>,
    /// The AIFV tree for the next symbol.
    pub next: usize,
}

/// The digits that stand for the edges to a node's lighter child and to its heavier child.
type Edges = [&'static [u8]; 2];

const TO_MASTER: &[u8] = &[];
const UNDER_MASTER: &[u8] = &[0, 0];

/// Whether the heavier child of the node at `place` moves up onto it as a master, in the AIFV tree `state`.
#[inline]
pub fn has_master(tree: &VitterTree, state: usize, place: usize) -> bool {
    let Some([light, heavy]) = tree.children(place) else { return false };
    let total = tree.weight(ROOT);
    let heavy_side = tree.weight(HEAVY_SIDE);
    // The lighter child would lose a bit. A small count understates how often it will occur, and the zero-node's count
    // of 0 most of all, so it is counted once more.
    let light_weight = tree.weight(light) + 1;
    match tree.kind(heavy) {
        // The leaf must have at least (√5 − 1)/2 of the weight. That number solves r² + r = 1.
        VitterNodeKind::Symbol(_) if place == ROOT => state == 0 && heavy_side * (heavy_side + total) >= total * total,
        VitterNodeKind::Symbol(_) => light_weight * total < heavy_side * tree.weight(heavy),
        _ => false,
    }
}

/// The digits for the two edges below the inner node at `place`. `state` is the AIFV tree, or `None` for Huffman's
/// code.
pub fn edges(tree: &VitterTree, state: Option<usize>, place: usize) -> Edges {
    rewritten_edges(tree, state, place).unwrap_or([&[0], &[1]])
}

/// As [`edges`], but `None` if they stay a plain 0 and 1, as most do.
#[inline]
fn rewritten_edges(tree: &VitterTree, state: Option<usize>, place: usize) -> Option<Edges> {
    match state? {
        state if has_master(tree, state, place) => Some([UNDER_MASTER, TO_MASTER]),
        1 if place == ROOT => Some([&[0, 1], &[1]]),
        _ => None,
    }
}

/// Writes the symbol's codeword into `word`. It walks up from the leaf, so the digits are collected backwards.
pub fn spell(tree: &VitterTree, state: Option<usize>, symbol: usize, word: &mut DynamicCodeword) {
    word.digits.clear();
    word.next = 0;
    let mut place = tree.leaf(symbol);
    while let Some(parent) = tree.parent(place) {
        // A 1-child is always at an odd place, and a 0-child at an even one.
        let digit = place % 2;
        match rewritten_edges(tree, state, parent).map(|edges| edges[digit]) {
            None => word.digits.push(digit as u8),
            Some(TO_MASTER) => word.next = 1,
            Some(edge) => word.digits.extend(edge.iter().rev()),
        }
        place = parent;
    }
    word.digits.reverse();
    if tree.is_new(symbol) {
        word.digits.extend((0..tree.raw_bits()).rev().map(|shift| (symbol >> shift & 1) as u8));
    }
}

/// Reads one codeword in the AIFV tree `state`. Returns the place of its leaf and the next tree, or `None` if the bits
/// run out or lead nowhere.
pub fn read(tree: &VitterTree, state: usize, input: &mut BitReader) -> Option<(usize, usize)> {
    let mut place = ROOT;
    while let Some([light, heavy]) = tree.children(place) {
        let [to_light, to_heavy] = edges(tree, Some(state), place);
        if input.skip_if(to_light) {
            place = light;
        } else if to_heavy.is_empty() {
            return Some((heavy, 1));
        } else if input.skip_if(to_heavy) {
            place = heavy;
        } else {
            return None;
        }
    }
    Some((place, 0))
}
