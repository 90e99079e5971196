//! The picture of the search tree.
//!
//! The whole tree is far too large to draw. The picture has the path that leads down to the event's node, and the first
//! few levels of each branch off that path. A node's take child is on the left, and its skip child on the right.

use super::snapshot::SearchSnapshot;
use crate::coding::partition::search::ROOT;
use crate::scene::Panel;
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::wording::t;

/// The most nodes of the path that are drawn, from its lower end.
const LONGEST_PATH: usize = 24;
/// How many levels are drawn below the first node of a branch off the path.
const BRANCH_DEPTH: usize = 2;

pub fn panel(snapshot: &SearchSnapshot) -> Panel {
    let dashed_card = Part::rounded(16.0, 12.0, 3.0).stroke(Colour::Line, 1.5).dashed(true);
    let keys = vec![
        Key::swatch(Colour::Wash, Colour::Line, t!("partition-key-expanded")),
        Key { sample: vec![dashed_card], label: t!("partition-key-open") },
    ];
    Panel::tree("tree", t!("partition-panel-tree"), picture(snapshot)).with_legend(keys)
}

fn picture(snapshot: &SearchSnapshot) -> Tree {
    let search = snapshot.search;
    let path: Vec<usize> = search.path_to_root(snapshot.node).take(LONGEST_PATH).collect();
    let top_of_path = path[path.len() - 1];
    let mut tree = Tree { reserve: Reserve { leaves: 4, levels: 5 }, pitch: 60.0, ..Tree::default() };
    let subtree = add_subtree(snapshot, &mut tree, top_of_path, &path, BRANCH_DEPTH);
    if top_of_path == ROOT {
        tree.roots = vec![subtree];
        return tree;
    }
    // The upper part of the path is left out. The rest hangs from the root by an edge with an ellipsis, on the side
    // where the path starts.
    tree.nodes[subtree].edge_label = Some("⋯".to_owned());
    let first_child_on_path = search.path_to_root(top_of_path).take_while(|&node| node != ROOT).last();
    let root = tree.add(card(snapshot, ROOT, false));
    let children = search.nodes[ROOT].children().map(|child| (child == first_child_on_path).then_some(subtree));
    tree.nodes[root].children = children.into();
    tree.roots = vec![root];
    tree
}

/// Adds a node of the search to the picture, with its descendants, and returns its index in the picture.
///
/// Off the `path`, only `levels_left` more levels are drawn.
fn add_subtree(snapshot: &SearchSnapshot, tree: &mut Tree, node: usize, path: &[usize], levels_left: usize) -> usize {
    let is_on_path = path.contains(&node);
    let index = tree.add(card(snapshot, node, is_on_path));
    if node == snapshot.node {
        tree.focus = Some(index);
    }

    let exists_yet = |&child: &usize| snapshot.replay.exists(child, snapshot.time);
    let children = snapshot.search.nodes[node].children().map(|child| child.filter(exists_yet));
    if !is_on_path && levels_left == 0 {
        tree.nodes[index].is_pruned = children.iter().any(Option::is_some);
        return index;
    }
    let levels_below = if is_on_path { BRANCH_DEPTH } else { levels_left - 1 };
    tree.nodes[index].children = vec![None; 2];
    for (side, edge_key) in ["partition-take", "partition-skip"].into_iter().enumerate() {
        let Some(child) = children[side] else { continue };
        let child_index = add_subtree(snapshot, tree, child, path, levels_below);
        tree.nodes[index].children[side] = Some(child_index);
        if node == snapshot.node {
            tree.nodes[child_index].edge_label = Some(t!(edge_key));
        }
    }
    index
}

/// A node's card, with its number and its f. The card is dashed while the node is in OPEN.
fn card(snapshot: &SearchSnapshot, node: usize, is_on_path: bool) -> Node {
    let is_new = snapshot.child == Some(node);
    let is_open = snapshot.replay.is_open(node, snapshot.time);
    let fill = if is_new {
        Colour::FlagWash
    } else if is_open {
        Colour::Paper
    } else if node == snapshot.node {
        Colour::AccentWash
    } else {
        Colour::Wash
    };
    let f = snapshot.search.nodes[node].f;
    let look = Look::Card { heading: format!("#{node}"), value: format!("{f:.3}"), fill, is_dashed: is_open };
    let emphasis = if is_new { Emphasis::Flagged } else { Emphasis::lit_if(is_on_path && snapshot.is_node_popped()) };
    // An empty label keeps the edge from being labelled with a digit, as it would be in a code tree.
    Node { emphasis, edge_label: Some(String::new()), ..Node::new(node, look) }
}
