//! Chooses how much of a tree to draw: all of it if that is legible, else what is near the focus.

use super::Tree;
use super::tidy::{Layout, View, lay_out};
use crate::scene::drawing::Size;

/// `room` is in the tree's natural units.
pub fn fit(tree: &Tree, room: Size) -> (View, Layout) {
    let fits = |view: &View| {
        let layout = lay_out(tree, view);
        layout.width <= room.width && layout.height(layout.levels) <= room.height
    };
    let mut view =
        View { open: vec![true; tree.nodes.len()], roots: 0..tree.roots.len(), shortcut: None, has_captions: true };
    if !fits(&view) {
        view.has_captions = !tree.captions_are_optional;
        if view.has_captions || !fits(&view) {
            fold(tree, &mut view, fits);
        }
    }
    let layout = lay_out(tree, &view);
    (view, layout)
}

fn fold(tree: &Tree, view: &mut View, fits: impl Fn(&View) -> bool) {
    let path = tree.path_to(tree.focus.unwrap_or(tree.roots[0]));
    view.open.fill(false);
    for &node in &path {
        view.open[node] = true;
    }
    let root = tree.roots.iter().position(|&root| root == path[0]).unwrap_or(0);
    view.roots = root..root + 1;

    view.shortcut = shortcut(tree, view, &path, &fits);

    let with_neighbours = |count: usize| {
        let start = root.saturating_sub(count.div_ceil(2)).min(tree.roots.len() - 1 - count);
        start..start + count + 1
    };
    let neighbours =
        count_while(tree.roots.len() - 1, |count| fits(&View { roots: with_neighbours(count + 1), ..view.clone() }));
    view.roots = with_neighbours(neighbours);

    // Outlined nodes open first, then those nearest to the path, in whole levels where possible.
    let order = opening_order(tree, view);
    let opened = |count: usize| {
        let mut wider = view.clone();
        for &node in &order[..count] {
            wider.open[node] = true;
        }
        wider
    };
    *view = opened(count_while(order.len(), |count| fits(&opened(count + 1))));
}

/// The least stretch of `path` to leave out, starting below its outlined nodes if there is room.
fn shortcut(tree: &Tree, view: &View, path: &[usize], fits: impl Fn(&View) -> bool) -> Option<(usize, usize)> {
    let fits_with = |shortcut| fits(&View { shortcut, ..view.clone() });
    if path.len() < 3 || fits_with(None) {
        return None;
    }
    let last = path.len() - 1;
    let outlined = path.iter().take_while(|&&node| tree.nodes[node].is_outlined).count();
    let start =
        (2..=outlined.min(last - 1)).rev().find(|&start| fits_with(Some((path[start], path[last])))).unwrap_or(1);
    let skipping = |extra: usize| Some((path[start], path[start + 1 + extra]));
    skipping(count_while(last - start - 1, |extra| !fits_with(skipping(extra))))
}

/// By bisection, the first number below `limit` for which `holds` fails, or `limit`.
fn count_while(limit: usize, holds: impl Fn(usize) -> bool) -> usize {
    (0..limit).collect::<Vec<usize>>().partition_point(|&number| holds(number))
}

fn opening_order(tree: &Tree, view: &View) -> Vec<usize> {
    let mut closed: Vec<(bool, usize, usize, usize)> = Vec::new();
    for place in lay_out(tree, view).places.iter().filter(|place| place.is_folded) {
        let mut stack = vec![(place.node, 0)];
        while let Some((node, distance)) = stack.pop() {
            let children = tree.nodes[node].children.iter().copied().flatten();
            if tree.nodes[node].has_children() {
                let hides_outline = children.clone().any(|child| tree.nodes[child].is_outlined);
                // An outline opens from the top, which keeps it the same wherever the focus goes.
                let rank = if hides_outline { place.level + distance } else { distance };
                closed.push((!hides_outline, rank, place.level, node));
            }
            stack.extend(children.map(|child| (child, distance + 1)));
        }
    }
    closed.sort_unstable();
    closed.into_iter().map(|(.., node)| node).collect()
}
