//! The first tree beside its candidate pairs, and the ordered tree beside the symbols' levels.

use super::run::HuTuckerRun;
use crate::coding::prefix::hu_tucker::row_after;
use crate::lesson::number::WeightFormat;
use crate::lesson::shared::forest_view::ForestView;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::wording::t;

/// A table's width, as a share that is set against that of the tree beside it.
const TABLE_SHARE: f64 = 0.58;

/// Gives the ordered tree's inner nodes ids that the first tree does not use. Otherwise the view would take them for
/// the same nodes, and move them from one tree to the other.
pub fn with_fresh_inner_ids(mut tree: Tree) -> Tree {
    for node in tree.nodes.iter_mut().filter(|node| node.look.symbol().is_none()) {
        node.id += tree.reserve.leaves;
    }
    tree
}

/// The first tree after this many merges, with these nodes lit. Its paths are not codewords, so they have no digits.
pub fn first_tree(run: &HuTuckerRun, merges_done: usize, lit: &[usize]) -> Tree {
    let view = &run.combined;
    let mut tree = view.picture(merges_done, row_after(&view.forest, merges_done)).without_digits();
    tree.light(lit);
    tree
}

/// The finished first tree, with each symbol's level under it.
pub fn first_tree_with_levels(run: &HuTuckerRun) -> Tree {
    with_level_captions(&run.levels[..run.finished.alphabet.len()], run.combined.finished_tree().without_digits())
}

/// The ordered tree after this many merges, with these nodes lit. Every node shows its level.
pub fn ordered_tree(run: &HuTuckerRun, merges_done: usize, lit: &[usize]) -> Tree {
    let mut tree = forest_of_levels(&run.rebuilt, &run.levels, merges_done);
    tree.light(lit);
    tree
}

/// A forest after this many merges, in which each node shows its entry of `levels` in place of its weight.
pub fn forest_of_levels(view: &ForestView, levels: &[usize], merges_done: usize) -> Tree {
    let mut tree = with_fresh_inner_ids(view.picture(merges_done, row_after(&view.forest, merges_done)));
    for (inner_node, level) in tree.nodes.iter_mut().zip(levels).skip(view.forest.symbols) {
        inner_node.look = Look::Weight(level.to_string());
    }
    with_level_captions(&levels[..view.forest.symbols], tree)
}

fn with_level_captions(symbol_levels: &[usize], mut tree: Tree) -> Tree {
    for (leaf, level) in tree.nodes.iter_mut().zip(symbol_levels) {
        leaf.caption = Some(level.to_string());
    }
    tree
}

/// The pairs that a merge chooses from, with their weights. The `picked` pair is lit.
pub fn pair_table(run: &HuTuckerRun, merge: usize, picked: Option<[usize; 2]>) -> Panel {
    let alphabet = &run.finished.alphabet;
    let weights = WeightFormat::new(&alphabet.source);
    let pairs = run.candidate_pairs(merge);
    let symbols_cell = |node: usize| {
        Cell::Phrase(run.combined.symbols_in(node).map(|symbol| alphabet.chips[symbol].clone()).collect())
    };
    let row = |index: usize| {
        let pair @ [left, right] = pairs[index];
        let cells = vec![symbols_cell(left), symbols_cell(right), Cell::Strong(weights.of(&run.pair_weight(pair)))];
        TableRow { id: right, ..TableRow::new(index, cells, Emphasis::lit_if(picked == Some(pair))) }
    };
    let columns = vec![
        Column::new(t!("hu-tucker-column-left"), 5.6, Align::Start),
        Column::new(t!("hu-tucker-column-right"), 5.6, Align::Start),
        Column::new(t!("hu-tucker-column-sum"), 3.8, Align::End),
    ];
    let focus = pairs.iter().position(|&pair| picked == Some(pair));
    let table = Table::windowed(columns, pairs.len(), focus, row).reserving(alphabet.len() - 1);
    Panel::table("pairs", t!("hu-tucker-panel-pairs"), table).with_share(TABLE_SHARE).minor()
}

/// Each symbol's level. Those of the `lit` nodes that are symbols have their rows lit. The tree shows the levels too,
/// so the table is put away.
pub fn level_table(run: &HuTuckerRun, lit: &[usize]) -> Panel {
    let alphabet = &run.finished.alphabet;
    let row = |symbol: usize| {
        let cells = alphabet.cells(symbol, [Cell::Strong(run.levels[symbol].to_string())]);
        TableRow::new(symbol, cells, Emphasis::lit_if(lit.contains(&symbol)))
    };
    let columns = alphabet.columns([Column::new(t!("column-level"), 4.0, Align::Middle)]);
    let table = Table::windowed(columns, alphabet.len(), lit.first().copied(), row);
    Panel::table("levels", t!("hu-tucker-panel-levels"), table).with_share(TABLE_SHARE).on_request()
}
