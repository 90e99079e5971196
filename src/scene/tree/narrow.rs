//! Where even one node's children are too many for the room, only those near the focus are kept.

use super::tidy::{Layout, View};
use super::{Look, Node, Tree, fold};
use crate::scene::drawing::Size;

/// What a leaf and its caption need.
const CHILD_WIDTH: f64 = 44.0;

/// `None` if no node has children to spare.
pub fn fit(tree: &Tree, room: Size) -> Option<(Tree, View, Layout)> {
    let most = tree.nodes.iter().map(|node| node.children.len()).max().filter(|&most| most > 2)?;
    let mut breadth = ((room.width / CHILD_WIDTH) as usize).saturating_sub(2).clamp(1, most - 1);
    loop {
        let narrowed = narrowed(tree, breadth);
        let (view, layout) = fold::fit(&narrowed, room);
        if layout.width <= room.width || breadth == 1 {
            return Some((narrowed, view, layout));
        }
        breadth = (2 * breadth / 3).max(1);
    }
}

/// Nodes keep their indices, and children their digits.
fn narrowed(tree: &Tree, breadth: usize) -> Tree {
    let path = tree.path_to(tree.focus.unwrap_or(tree.roots[0]));
    let mut narrowed = tree.clone();
    for (index, node) in tree.nodes.iter().enumerate().filter(|(_, node)| node.children.len() > breadth) {
        let wanted = node.children.iter().position(|child| child.is_some_and(|child| path.contains(&child)));
        let start = wanted.unwrap_or(0).saturating_sub(breadth / 2).min(node.children.len() - breadth);
        for (side, hidden) in [0..start, start + breadth..node.children.len()].into_iter().enumerate() {
            if hidden.is_empty() {
                continue;
            }
            let symbols = node.children[hidden.clone()].iter().flatten().map(|&child| tree.symbols_held(child)).sum();
            let id = usize::MAX - 2 * node.id - side;
            let stand_in = Node { edge_label: Some(String::new()), ..Node::new(id, Look::More(symbols)) };
            let stand_in = (symbols > 0).then(|| narrowed.add(stand_in));
            narrowed.nodes[index].children[hidden.clone()].fill(None);
            narrowed.nodes[index].children[hidden.start] = stand_in;
        }
    }
    narrowed
}
