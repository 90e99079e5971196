//! Draws a parse tree with every leaf on show.
//!
//! A tree that is too wide for its room would fold leaves away, and the answer might be among them. It is then drawn as
//! rows of cards, with a row for the children of each expanded node. A node's mark has the same id in both forms.

use crate::scene::Diagram;
use crate::scene::cards::{BoardCard, CardBoard, CardRow};
use crate::scene::drawing::{Mark, Size};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::intervals::SpanStyle;
use crate::scene::tree::Tree;
use crate::wording::t;

/// A narrower room has cards from the start, so that the picture keeps its form as the tree grows.
const LEAST_TREE_WIDTH: f64 = 560.0;

pub struct LeavesDiagram {
    tree: Tree,
    board: CardBoard,
}

impl LeavesDiagram {
    /// `phrases` has the phrase of each node, and `expanded` starts with the root.
    pub fn new(tree: Tree, phrases: &[String], expanded: &[usize]) -> Self {
        let card = |&index: &usize| {
            let node = &tree.nodes[index];
            let leaf_symbol = node.look.symbol().filter(|_| node.children.is_empty());
            BoardCard {
                id: format!("node{}", node.id),
                heading: phrases[index].clone(),
                text: node.caption.clone().unwrap_or_default(),
                style: leaf_symbol.map_or(SpanStyle::Barred, SpanStyle::Symbol),
            }
        };
        let row = |&parent: &usize| CardRow {
            label: if parent == expanded[0] { t!("sheet-root") } else { phrases[parent].clone() } + " →",
            cards: tree.nodes[parent].children.iter().flatten().map(card).collect(),
        };
        let board = CardBoard { rows: expanded.iter().map(row).collect() };
        Self { tree, board }
    }
}

impl Diagram for LeavesDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let drawing = self.tree.draw(room);
        if drawing.is_folded || room.width < LEAST_TREE_WIDTH { self.board.draw(room) } else { drawing.marks }
    }
}

impl Tabulate for LeavesDiagram {
    fn grids(&self) -> Vec<Grid> {
        self.board.grids()
    }
}
