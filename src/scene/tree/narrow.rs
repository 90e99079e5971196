//! Leaves out children, for a tree in which even the children of one node are too wide for the room.
//!
//! Folding cannot help there, because it shows either all of a node's children or none. Here each node keeps only a run
//! of neighbouring children, round the path to the focus. A label such as "+12" stands for those on each side.

use super::fold;
use super::look::Look;
use super::structure::{Node, Tree};
use super::tidy::{TreeLayout, VisiblePart};
use crate::scene::drawing::Size;

/// The width that a leaf and its caption usually need.
const CHILD_WIDTH: f64 = 44.0;

/// A copy of a tree with fewer children, folded and laid out.
pub struct NarrowedTree {
    pub tree: Tree,
    pub visible: VisiblePart,
    pub layout: TreeLayout,
}

/// Keeps fewer and fewer children until the tree fits. Returns `None` if no node has more than two children.
pub fn fit(tree: &Tree, room: Size) -> Option<NarrowedTree> {
    let most = tree.nodes.iter().map(|node| node.children.len()).max().filter(|&most| most > 2)?;
    let mut breadth = ((room.width / CHILD_WIDTH) as usize).saturating_sub(2).clamp(1, most - 1);
    loop {
        let narrowed = with_breadth(tree, breadth);
        let (visible, layout) = fold::fit(&narrowed, room);
        if layout.width <= room.width || breadth == 1 {
            return Some(NarrowedTree { tree: narrowed, visible, layout });
        }
        breadth = (2 * breadth / 3).max(1);
    }
}

/// A copy in which each node keeps at most `breadth` children. Nodes keep their indices, and children their digits.
fn with_breadth(tree: &Tree, breadth: usize) -> Tree {
    let path = tree.path_to_focus();
    let mut narrowed = tree.clone();
    for (index, node) in tree.nodes.iter().enumerate().filter(|(_, node)| node.children.len() > breadth) {
        let on_path = node.children.iter().position(|child| child.is_some_and(|child| path.contains(&child)));
        let start = on_path.unwrap_or(0).saturating_sub(breadth / 2).min(node.children.len() - breadth);
        for (side, hidden) in [0..start, start + breadth..node.children.len()].into_iter().enumerate() {
            narrowed.nodes[index].children[hidden.clone()].fill(None);
            let symbols = node.children[hidden.clone()].iter().flatten().map(|&child| tree.symbols_held(child)).sum();
            if symbols > 0 {
                // These ids count down from the largest, so that they cannot clash with the lesson's own.
                let id = usize::MAX - 2 * node.id - side;
                let label =
                    narrowed.add(Node { edge_label: Some(String::new()), ..Node::new(id, Look::More(symbols)) });
                narrowed.nodes[index].children[hidden.start] = Some(label);
            }
        }
    }
    narrowed
}
