//! The search tree near the node in hand.

use super::instant::Instant;
use crate::coding::partition::search::ROOT;
use crate::scene::drawing::Colour;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::wording::t;

/// How much of the way to the node in hand is drawn, and how far the branches off it go.
const NEAREST_ANCESTORS: usize = 24;
const BRANCH_DEPTH: usize = 2;

impl Instant<'_> {
    pub fn tree(&self) -> Tree {
        let mut path: Vec<usize> = self.search.path_to_root(self.node).take(NEAREST_ANCESTORS).collect();
        let oldest = path[path.len() - 1];
        let mut tree = Tree { reserve: Reserve { leaves: 4, levels: 5 }, pitch: 60.0, ..Tree::default() };
        let mut root = self.add_subtree(&mut tree, oldest, &path, BRANCH_DEPTH);
        if oldest != ROOT {
            // The way from the root is too long to draw, and is cut short under the root's child.
            tree.nodes[root].edge_label = Some("⋯".to_owned());
            let first_turn = self.search.path_to_root(oldest).take_while(|&node| node != ROOT).last();
            path.clear();
            let below = root;
            root = self.add_subtree(&mut tree, ROOT, &path, 0);
            tree.nodes[root].children =
                self.search.nodes[ROOT].children().map(|child| (child == first_turn).then_some(below)).into();
            tree.nodes[root].is_pruned = false;
        }
        tree.roots = vec![root];
        tree
    }

    fn add_subtree(&self, tree: &mut Tree, node: usize, path: &[usize], depth_left: usize) -> usize {
        let is_on_path = path.contains(&node);
        let is_open = self.replay.is_open(node, self.time);
        let fill = match node {
            _ if self.child == Some(node) => Colour::FlagWash,
            _ if is_open => Colour::Paper,
            _ if node == self.node => Colour::AccentWash,
            _ => Colour::Wash,
        };
        let look = Look::Card {
            heading: format!("#{node}"),
            value: format!("{:.3}", { self.search.nodes[node].f }),
            fill,
            is_dashed: is_open,
        };
        let emphasis = match node {
            _ if self.child == Some(node) => Emphasis::Flagged,
            _ if is_on_path && self.is_in_hand() => Emphasis::Lit,
            _ => Emphasis::Plain,
        };
        let index = tree.add(Node { emphasis, edge_label: Some(String::new()), ..Node::new(node, look) });
        if node == self.node {
            tree.focus = Some(index);
        }

        let children =
            self.search.nodes[node].children().map(|child| child.filter(|&child| self.replay.exists(child, self.time)));
        let Some(depth_below) = (if is_on_path { Some(BRANCH_DEPTH) } else { depth_left.checked_sub(1) }) else {
            tree.nodes[index].is_pruned = children != [None; 2];
            return index;
        };
        tree.nodes[index].children = vec![None; 2];
        for (side, key) in ["partition-take", "partition-skip"].into_iter().enumerate() {
            let Some(child) = children[side] else { continue };
            let below = self.add_subtree(tree, child, path, depth_below);
            tree.nodes[index].children[side] = Some(below);
            if node == self.node {
                tree.nodes[below].edge_label = Some(t!(key));
            }
        }
        index
    }
}
