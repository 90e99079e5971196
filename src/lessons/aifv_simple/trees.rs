//! Pictures of Huffman's tree with its grafts, and of T0 and T1.
//!
//! A node's index in a picture is its index in Huffman's forest, except that a master takes its parent's. A symbol's
//! node keeps its id when it becomes a master, so that it is seen to rise.

use super::run::SimpleRun;
use crate::lesson::shared::code_view::levels;
use crate::scene::tree::{Look, Node, Reserve, Tree};

impl SimpleRun {
    /// Huffman's tree with the grafts of the first `done` merges, and the siblings of the merge `lit` lit.
    pub fn partly_grafted_tree(&self, done: usize, lit: Option<usize>) -> Tree {
        let mut tree = self.view.finished_tree();
        tree.is_grounded = false;
        tree.reserve = Reserve { leaves: 0, levels: levels(&self.code) };
        if let Some(merge) = lit {
            tree.light(&self.siblings(merge));
        }
        for (merge, graft) in self.construction.grafts.iter().enumerate().take(done) {
            if let Some(graft) = graft {
                let parent = self.alphabet.len() + merge;
                self.raise(&mut tree, graft.master, parent, graft.below);
            }
        }
        tree
    }

    pub fn fully_grafted_tree(&self) -> Tree {
        self.partly_grafted_tree(self.construction.grafts.len(), None)
    }

    /// T0 has the lighter half under 0 and the heavier under 1, unless the heavier is a master on the root.
    pub fn t0(&self) -> Tree {
        let mut tree = self.fully_grafted_tree();
        let root = tree.roots[0];
        let [heavy, light] = self.construction.halves;
        if self.construction.has_master_root {
            self.raise(&mut tree, heavy, root, light);
        } else {
            tree.nodes[root].children = vec![Some(light), Some(heavy)];
        }
        tree
    }

    pub fn t1(&self) -> Tree {
        self.hung_as_t1(self.fully_grafted_tree())
    }

    /// Hangs the lighter half of Huffman's tree under 01, and the heavier under 1.
    pub fn hung_as_t1(&self, mut tree: Tree) -> Tree {
        let root = tree.roots[0];
        let [heavy, light] = self.construction.halves;
        let slave = tree.add(self.slave_under(root, [None, Some(light)]));
        tree.nodes[root].children = vec![Some(slave), Some(heavy)];
        tree
    }

    /// Moves the leaf `master` onto `parent`, and hangs `below` under 00 from there.
    fn raise(&self, tree: &mut Tree, master: usize, parent: usize, below: usize) {
        let slave = tree.add(self.slave_under(parent, [Some(below), None]));
        let look = Look::Master(self.alphabet.chips[master].clone());
        tree.nodes[parent] = Node { look, children: vec![Some(slave), None], ..tree.nodes[master].clone() };
    }

    /// Huffman's tree has no slave nodes, so their ids come after those of all its nodes.
    fn slave_under(&self, parent: usize, children: [Option<usize>; 2]) -> Node {
        Node { children: children.into(), ..Node::new(self.view.weights.len() + parent, Look::Slave) }
    }
}
