//! The tree and its path, as far as the walk has come.

use super::ShapesRun;
use super::lattice_diagram::Lattice;
use crate::coding::aifv::shapes::PathStep;
use crate::coding::source::automatic;
use crate::lesson::frame::SideTable;
use crate::lesson::shared::panels::tree_panel;
use crate::scene::Panel;
use crate::scene::text::Chip;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::wording::t;

/// Counts on a larger lattice could not be read.
pub const LARGEST_COUNTED: usize = 8;

impl ShapesRun {
    /// The first `visited` nodes in preorder have their letters. If `is_growing`, the others are not yet known.
    pub(super) fn tree(&self, visited: usize, is_growing: bool) -> Panel {
        let levels = self.words.iter().map(|word| word.len() + 1).max().unwrap_or(1);
        let mut tree = Tree {
            roots: vec![0],
            reserve: Reserve { leaves: 0, levels },
            pitch: 52.0,
            captions_are_optional: true,
            ..Tree::default()
        };
        tree.add(Node::new(0, Look::Unused));
        let (mut open, mut symbols) = (vec![0], 0);
        let known = if is_growing { visited } else { usize::MAX };
        for (index, &step) in self.path.iter().chain(&[PathStep::Leaf]).enumerate().take(known) {
            let Some(node) = open.pop() else { break };
            let chip = Chip::new(symbols, &automatic(symbols));
            symbols += usize::from(step != PathStep::Complete);
            let mut free = || tree.add(Node::new(tree.nodes.len(), Look::Unused));
            let (look, children) = match step {
                PathStep::Leaf => (Look::Leaf(chip), Vec::new()),
                PathStep::Complete => {
                    let sides = [free(), free()];
                    open.extend(sides.iter().rev());
                    (Look::Complete, sides.map(Some).into())
                }
                PathStep::Master => {
                    let (slave, below) = (free(), free());
                    tree.nodes[slave] = Node { children: vec![Some(below), None], ..Node::new(slave, Look::Slave) };
                    open.push(below);
                    (Look::Master(chip), vec![Some(slave), None])
                }
            };
            let caption = (index < visited.min(self.path.len())).then(|| step.letter().to_string());
            tree.nodes[node] =
                Node { children, caption, emphasis: Emphasis::lit_if(index + 1 == visited), ..Node::new(node, look) };
            tree.focus = (index + 1 == visited).then_some(node).or(tree.focus);
        }
        tree_panel("tree", t!("shapes-panel-tree"), tree).with_stacked_height(260.0)
    }

    pub(super) fn lattice(&self, done: usize) -> Panel {
        let size = self.symbols() - 1;
        let column = |x: usize| (0..=x).map(|y| self.counts.at((x, y)).to_string()).collect();
        let lattice = Lattice {
            size,
            path: self.corners[..=done].to_vec(),
            letters: self.path.iter().map(|step| step.letter()).collect(),
            counts: (0..=size).filter(|_| size <= LARGEST_COUNTED).map(column).collect(),
        };
        let title = t!(if self.counts.has_masters { "shapes-panel-schroder" } else { "shapes-panel-dyck" });
        Panel::diagram("lattice", title, lattice).with_stacked_height(260.0)
    }

    /// What the stage may have to cut short.
    pub(super) fn in_full(&self) -> SideTable {
        let rows = [
            (t!("setting-path"), self.path.iter().map(|step| step.letter()).collect()),
            (t!("setting-rank"), self.rank.to_string()),
            (t!("shapes-figure-shapes"), self.counts.shapes(self.symbols()).to_string()),
        ];
        SideTable {
            title: t!("shapes-table"),
            headers: Vec::new(),
            rows: rows.map(|(name, value)| (None, vec![name, value])).into(),
        }
    }
}
