//! Chooses how much of a tree to draw, when the whole of it would be too small to read.
//!
//! To fold a node is to draw a triangle in place of everything below it. If the tree does not fit even without its
//! optional captions, we start from the least that is worth showing and add as much as fits:
//!
//! 1. Only the nodes on the path from the root to the focus are open. Their other children are folded.
//! 2. If that is still too large, a stretch of the path is replaced by a single edge, called a shortcut.
//! 3. In a forest, the neighbouring trees are added, folded, on the left and on the right in turn.
//! 4. Folded nodes are opened, starting with those nearest to the path.
//!
//! Steps 2 to 4 each have a list of changes in a fixed order, and must decide how many of them to make. Showing more
//! hardly ever takes less room, so the number is found by bisection, with one trial layout for each probe.

use super::structure::Tree;
use super::tidy::{Shortcut, TreeLayout, VisiblePart, lay_out};
use crate::scene::drawing::Size;

/// The part of the tree to draw, and its layout. `room` is measured at the tree's natural size.
///
/// The result may still be too large, because the focus and its children are never left out.
pub fn fit(tree: &Tree, room: Size) -> (VisiblePart, TreeLayout) {
    let fits = |visible: &VisiblePart| {
        let layout = lay_out(tree, visible);
        layout.width <= room.width && layout.height(layout.levels) <= room.height
    };
    let mut visible = VisiblePart::whole(tree);
    if !fits(&visible) {
        visible.has_captions = !tree.captions_are_optional;
        let fits_without_captions = tree.captions_are_optional && fits(&visible);
        if !fits_without_captions {
            fold(tree, &mut visible, fits);
        }
    }
    let layout = lay_out(tree, &visible);
    (visible, layout)
}

/// Takes the four steps that the top of this file describes.
fn fold(tree: &Tree, visible: &mut VisiblePart, fits: impl Fn(&VisiblePart) -> bool) {
    let path = tree.path_to_focus();
    visible.open.fill(false);
    for &node in &path {
        visible.open[node] = true;
    }
    let root = tree.roots.iter().position(|&root| root == path[0]).unwrap_or(0);
    visible.roots = root..root + 1;

    visible.shortcut = shortest_shortcut(tree, visible, &path, &fits);

    let other_roots = tree.roots.len() - 1;
    let with_neighbours = |count: usize| {
        let start = root.saturating_sub(count.div_ceil(2)).min(other_roots - count);
        VisiblePart { roots: start..start + count + 1, ..visible.clone() }
    };
    let neighbours = count_while(other_roots, |count| fits(&with_neighbours(count + 1)));
    *visible = with_neighbours(neighbours);

    let order = opening_order(tree, visible);
    let with_opened = |count: usize| {
        let mut wider = visible.clone();
        for &node in &order[..count] {
            wider.open[node] = true;
        }
        wider
    };
    let opened = count_while(order.len(), |count| fits(&with_opened(count + 1)));
    *visible = with_opened(opened);
}

/// The shortest stretch of `path` to leave out so that the tree fits, or `None` if none is needed or possible.
///
/// The stretch starts just below the root. If the path starts with outlined nodes, it keeps as many of them as it can.
fn shortest_shortcut(
    tree: &Tree,
    visible: &VisiblePart,
    path: &[usize],
    fits: impl Fn(&VisiblePart) -> bool,
) -> Option<Shortcut> {
    if path.len() < 3 || fits(visible) {
        return None;
    }
    let between = |start: usize, end: usize| Shortcut { skipped: path[start], target: path[end] };
    let fits_with = |shortcut: Shortcut| fits(&VisiblePart { shortcut: Some(shortcut), ..visible.clone() });
    let last = path.len() - 1;
    let outlined = path.iter().take_while(|&&node| tree.nodes[node].is_outlined).count();
    let start = (2..=outlined.min(last - 1)).rev().find(|&start| fits_with(between(start, last))).unwrap_or(1);
    let extra = count_while(last - start - 1, |extra| !fits_with(between(start, start + 1 + extra)));
    Some(between(start, start + 1 + extra))
}

/// The first number below `limit` for which `holds` is false, or else `limit`. It is found by bisection, which assumes
/// that `holds` is false for all greater numbers too.
fn count_while(limit: usize, holds: impl Fn(usize) -> bool) -> usize {
    (0..limit).collect::<Vec<usize>>().partition_point(|&number| holds(number))
}

/// An inner node that is not open yet. These sort in the order in which they are to be opened.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ClosedNode {
    /// Nodes that hide part of an outlined subtree come first.
    hides_no_outline: bool,
    /// Its distance below the folded node that hides it. For a node that hides part of an outline it is the level, so
    /// that an outlined subtree opens from the top, and looks the same wherever the focus is.
    depth: usize,
    /// The level of that folded node.
    fold_level: usize,
    node: usize,
}

/// All inner nodes that are folded or lie under a folded node, in the order in which to open them.
fn opening_order(tree: &Tree, visible: &VisiblePart) -> Vec<usize> {
    let mut closed = Vec::new();
    for folded in lay_out(tree, visible).places.iter().filter(|place| place.is_folded) {
        let mut stack = vec![(folded.node, 0)];
        while let Some((node, distance)) = stack.pop() {
            let children = tree.nodes[node].children.iter().copied().flatten();
            if tree.nodes[node].has_children() {
                let hides_outline = children.clone().any(|child| tree.nodes[child].is_outlined);
                let depth = if hides_outline { folded.level + distance } else { distance };
                closed.push(ClosedNode { hides_no_outline: !hides_outline, depth, fold_level: folded.level, node });
            }
            stack.extend(children.map(|child| (child, distance + 1)));
        }
    }
    closed.sort_unstable();
    closed.into_iter().map(|closed| closed.node).collect()
}
