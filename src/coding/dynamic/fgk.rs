//! The algorithm of Faller, Gallager and Knuth (FGK), which came before Vitter's and is the one that most books teach.
//!
//! It keeps the same [row of nodes](super::vitter), in which siblings stand side by side and the weights never rise. Here
//! a *block* is all the nodes of one weight, be they leaves or inner nodes.
//!
//! To count a symbol, walk up from its leaf to the root. Each node on the way first swaps with the first node of its
//! block, and both take their subtrees along. Its weight can then grow by 1 without passing that of any node ahead. The
//! one exception is the zero-node's sibling, which weighs as much as its own parent and must not swap with that.
//!
//! Vitter's rule also keeps the tree as low as it can be, and FGK's does not. So FGK tends to send a few bits more.
//!
//! The source is Knuth (1985), *Dynamic Huffman coding*. Books number the nodes from the other end of the row, so they
//! speak of the highest-numbered node of a block.

use super::vitter::{VitterEvent, VitterTree};

/// Counts one more occurrence of the symbol. `observe` is called after each change, with the tree as it then is.
pub fn update(tree: &mut VitterTree, symbol: usize, mut observe: impl FnMut(&VitterTree, VitterEvent)) {
    if tree.is_new(symbol) {
        tree.add_leaf(symbol, &mut observe);
    }
    let mut next = Some(tree.leaf(symbol));
    while let Some(from) = next {
        let to = swap_partner(tree, from);
        if to != from {
            tree.swap(from, to);
            observe(tree, VitterEvent::Swap { from, to });
        }
        tree.increment(to, &mut observe);
        next = tree.parent(to);
    }
}

/// The first place in the block of the node at `place` that is not its parent's. That may be `place` itself.
fn swap_partner(tree: &VitterTree, place: usize) -> usize {
    let equals = (0..place).rev().take_while(|&ahead| tree.weight(ahead) == tree.weight(place));
    equals.filter(|&ahead| tree.parent(place) != Some(ahead)).last().unwrap_or(place)
}
