//! The tree, its lattice path and its rank, as far as a walk has come.

use super::lattice_diagram::LatticeDiagram;
use super::run::ShapesRun;
use super::steps::{RankDirection, WalkStage};
use crate::coding::aifv::shapes::PathStep;
use crate::coding::source::automatic;
use crate::lesson::shared::panels::tree_panel;
use crate::scene::formula::Formula;
use crate::scene::text::Chip;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

/// On a lattice wider than this, the numbers of paths would be too small to read.
const WIDEST_LATTICE_WITH_COUNTS: usize = 8;
/// At this height a short phone has room for both the tree and the lattice, and a tall one for the rank as well.
const HERO_HEIGHT: f64 = 180.0;

/// Adds a node whose kind is not known yet, and returns its index.
fn add_open_node(tree: &mut Tree) -> usize {
    tree.add(Node::new(tree.nodes.len(), Look::Unused))
}

impl ShapesRun {
    pub fn walk_rows(&self, direction: RankDirection, stage: WalkStage) -> Vec<Row> {
        let taken = self.letters_taken(stage);
        let (rank_title, rank) = match direction {
            RankDirection::Ranking => (t!("shapes-panel-rank"), self.rank_after(taken)),
            RankDirection::Unranking => (t!("shapes-panel-left"), self.rank_left_after(taken)),
        };
        let letters = Panel::diagram("letters", t!("shapes-panel-path"), Formula(self.letters(taken)));
        // The tree and the lattice have the letters too.
        let formulas = vec![letters.on_request(), Panel::diagram("rank", rank_title, Formula(rank.to_string()))];

        let title = if self.counts.has_masters { t!("shapes-panel-schroder") } else { t!("shapes-panel-dyck") };
        let lattice = Panel::diagram("lattice", title, self.lattice(stage));
        // With this share the two heroes stand side by side on a projector.
        let heroes = [self.tree(direction, stage).with_share(1.25), lattice];
        let heroes = heroes.map(|panel| panel.with_least_height(HERO_HEIGHT).hero());
        vec![Row::filling(heroes.into()), Row::fixed(72.0, formulas)]
    }

    pub fn lattice_has_counts(&self) -> bool {
        self.symbols() - 1 <= WIDEST_LATTICE_WITH_COUNTS
    }

    /// The nodes that the walk has visited are marked with their letters. Ranking shows the whole tree from the start,
    /// but unranking knows only the visited nodes.
    fn tree(&self, direction: RankDirection, stage: WalkStage) -> Panel {
        let all_nodes = self.path.len() + 1;
        let visited = match stage {
            WalkStage::LastLeaf => all_nodes,
            _ => self.letters_taken(stage),
        };
        let known = match direction {
            RankDirection::Ranking => all_nodes,
            RankDirection::Unranking => visited,
        };
        let mut tree = Tree {
            roots: vec![0],
            reserve: Reserve { leaves: 0, levels: self.levels },
            pitch: 52.0,
            captions_are_optional: true,
            ..Tree::default()
        };
        // This stack holds the nodes that wait for a letter. The next one in preorder is on top.
        let mut open = vec![add_open_node(&mut tree)];
        let mut next_symbol = 0;
        let mut next_chip = || {
            let symbol = next_symbol;
            next_symbol += 1;
            Chip::new(symbol, &automatic(symbol))
        };
        for (index, &step) in self.path.iter().chain(&[PathStep::Leaf]).enumerate().take(known) {
            let Some(node) = open.pop() else { break };
            let (look, children) = match step {
                PathStep::Leaf => (Look::Leaf(next_chip()), Vec::new()),
                PathStep::Complete => {
                    let left = add_open_node(&mut tree);
                    let right = add_open_node(&mut tree);
                    open.extend([right, left]);
                    (Look::Complete, vec![Some(left), Some(right)])
                }
                PathStep::Master => {
                    let slave = add_open_node(&mut tree);
                    let below = add_open_node(&mut tree);
                    tree.nodes[slave] = Node { children: vec![Some(below), None], ..Node::new(slave, Look::Slave) };
                    open.push(below);
                    (Look::Master(next_chip()), vec![Some(slave), None])
                }
            };
            let caption = (index < self.letters_taken(stage)).then(|| step.letter().to_string());
            let is_current = index + 1 == visited;
            tree.nodes[node] =
                Node { children, caption, emphasis: Emphasis::lit_if(is_current), ..Node::new(node, look) };
            if is_current {
                tree.focus = Some(node);
            }
        }
        tree_panel("tree", t!("shapes-panel-tree"), tree)
    }

    /// The lattice, with the path as far as the walk has come, and the earlier letters that this step passes over.
    pub fn lattice(&self, stage: WalkStage) -> LatticeDiagram {
        let size = self.symbols() - 1;
        let column = |x: usize| (0..=x).map(|y| self.counts.at((x, y)).to_string()).collect();
        let passed_over = match stage {
            WalkStage::Letter { index } => self.earlier_steps(index),
            WalkStage::Start | WalkStage::LastLeaf => Vec::new(),
        };
        LatticeDiagram {
            size,
            path: self.corners[..=self.letters_taken(stage)].to_vec(),
            letters: self.all_letters().chars().collect(),
            passed_over: passed_over.into_iter().map(|(step, end)| (step.letter(), end)).collect(),
            counts: if self.lattice_has_counts() { (0..=size).map(column).collect() } else { Vec::new() },
        }
    }
}
