//! The two trees level by level, as the dynamic program fills them and the integer program counts them.

use crate::coding::code::{Codeword, TreeCode};
use crate::lesson::shared::code_view::{levels, tree_name};
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::wording::t;

/// The symbols on one level of one tree.
pub struct LevelSymbols {
    pub leaves: Vec<usize>,
    pub masters: Vec<usize>,
}

impl LevelSymbols {
    /// `words` has the tree's codeword for each symbol.
    pub fn of(words: &[Codeword], level: usize) -> Self {
        let on_level = (0..words.len()).filter(|&symbol| words[symbol].digits().len() == level);
        let (leaves, masters) = on_level.partition(|&symbol| words[symbol].next_tree() == 0);
        Self { leaves, masters }
    }
}

/// Turns a finished tree into one that is filled only as far as `level`, and lights that level's symbols. The nodes of
/// the next level are shown without symbols, and those below them are removed.
pub fn cut_below(tree: &mut Tree, level: usize) {
    let mut depths = vec![0; tree.nodes.len()];
    for index in tree.descendants(tree.roots[0]) {
        let node = &mut tree.nodes[index];
        for &child in node.children.iter().flatten() {
            depths[child] = depths[index] + 1;
        }
        if depths[index] == level {
            node.emphasis = Emphasis::lit_if(node.look.symbol().is_some());
            tree.focus = Some(index);
        } else if depths[index] > level {
            node.caption = None;
            node.tip = None;
            node.children.clear();
            if node.look != Look::Slave {
                node.look = Look::Unused;
            }
        }
    }
}

/// The numbers of leaves and masters on each level of each tree. The table goes down to the level `current`, or has
/// all the levels if that is `None`.
pub fn table(code: &TreeCode, current: Option<usize>) -> Panel {
    let row = |level: usize| {
        let mut cells = vec![Cell::Strong(level.to_string())];
        for words in code.trees() {
            let LevelSymbols { leaves, masters } = LevelSymbols::of(words, level);
            cells.extend([Cell::text(leaves.len()), Cell::text(masters.len())]);
        }
        TableRow::new(level, cells, Emphasis::lit_if(current == Some(level)))
    };
    let mut columns = vec![Column::new(t!("column-level"), 2.6, Align::Middle)];
    for tree in [0, 1] {
        for key in ["optimal-column-leaves", "optimal-column-masters"] {
            columns.push(Column::new(t!(key, tree = tree_name(tree)), 5.0, Align::Middle));
        }
    }
    let all_levels = levels(code);
    let (title, shown_levels) = match current {
        Some(level) => (t!("optimal-panel-levels"), level + 1),
        None => (t!("optimal-panel-variables"), all_levels),
    };
    Panel::table("levels", title, Table::windowed(columns, shown_levels, current, row).reserving(all_levels))
}
