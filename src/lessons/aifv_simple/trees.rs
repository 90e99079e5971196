//! Huffman's tree with its grafts. A symbol keeps its id, so it is seen to rise.

use super::SimpleRun;
use crate::lesson::shared::code_view::levels;
use crate::scene::tree::{Look, Node, Reserve, Tree};

impl SimpleRun {
    /// With the grafts of the first `done` merges. Nodes keep the forest's indices: a master takes its parent's.
    pub(super) fn working_tree(&self, done: usize, lit: Option<usize>) -> Tree {
        let (symbols, mut tree) = (self.alphabet.len(), self.view.finished_tree());

        (tree.is_grounded, tree.reserve) = (false, Reserve { leaves: 0, levels: levels(&self.code) });
        if let Some(merge) = lit {
            tree.light(&self.simple.forest.merges[merge]);
        }
        for (merge, graft) in self.simple.grafts.iter().enumerate().take(done) {
            if let Some(graft) = graft {
                self.raise(&mut tree, graft.master, symbols + merge, graft.below);
            }
        }
        tree
    }

    fn raise(&self, tree: &mut Tree, master: usize, parent: usize, below: usize) {
        let slave = tree.add(Node {
            children: vec![Some(below), None],
            ..Node::new(self.view.weights.len() + parent, Look::Slave)
        });
        let look = Look::Master(self.alphabet.chips[master].clone());
        tree.nodes[parent] = Node { look, children: vec![Some(slave), None], ..tree.nodes[master].clone() };
    }

    pub(super) fn finished_tree(&self, number: usize) -> Tree {
        let mut tree = self.working_tree(usize::MAX, None);
        let (root, [heavy, light]) = (tree.roots[0], self.simple.halves);
        if number == 0 && self.simple.has_master_root {
            self.raise(&mut tree, heavy, root, light);
        } else if number == 0 {
            tree.nodes[root].children = vec![Some(light), Some(heavy)];
        } else {
            let slave = tree.add(Node {
                children: vec![None, Some(light)],
                ..Node::new(self.view.weights.len() + root, Look::Slave)
            });
            tree.nodes[root].children = vec![Some(slave), Some(heavy)];
        }
        tree
    }
}
