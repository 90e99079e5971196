//! The two trees level by level, as the dynamic program fills them and the integer program counts them.

use crate::coding::aifv::iteration::PriceRound;
use crate::coding::code::{Codeword, TreeCode};
use crate::lesson::narration::mention_all;
use crate::lesson::shared::code_view::{levels, tree_name};
use crate::lesson::shared::number::decimals;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::wording::t;

/// The symbols on one level: its leaves, and its masters.
fn on_level(words: &[Codeword], level: usize) -> [Vec<usize>; 2] {
    [0, 1].map(|next| {
        (0..words.len())
            .filter(|&symbol| (words[symbol].digits().len(), words[symbol].next_tree()) == (level, next))
            .collect()
    })
}

/// Cuts the tree off one level below `level`, where its nodes are still free.
pub fn fill_to(tree: &mut Tree, level: usize) {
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
            (node.caption, node.tip) = (None, None);
            node.children.clear();
            if node.look != Look::Slave {
                node.look = Look::Unused;
            }
        }
    }
}

/// Down to `current`, or all the levels.
pub fn table(code: &TreeCode, current: Option<usize>) -> Panel {
    let levels = levels(code);
    let row = |level: usize| {
        let counts =
            code.trees().iter().flat_map(|words| on_level(words, level)).map(|symbols| Cell::text(symbols.len()));
        table::TableRow::new(
            level,
            std::iter::once(Cell::Strong(level.to_string())).chain(counts).collect(),
            Emphasis::lit_if(current == Some(level)),
        )
    };
    let titles = [0, 1].into_iter().flat_map(|tree| {
        ["optimal-column-leaves", "optimal-column-masters"].map(|key| t!(key, tree = tree_name(tree)))
    });
    let columns = std::iter::once(Column::new(t!("column-level"), 2.6, Align::Middle))
        .chain(titles.map(|title| Column::new(title, 5.0, Align::Middle)));
    let length = current.map_or(levels, |level| level + 1);
    let table = Table::windowed(columns.collect(), length, current, row).reserving(levels);
    Panel::table(
        "levels",
        t!(if current.is_some() { "optimal-panel-levels" } else { "optimal-panel-variables" }),
        table,
    )
}

pub fn narration(round: &PriceRound, level: usize) -> String {
    let [first, second] = [0, 1].map(|tree| {
        let [leaves, masters] = on_level(&round.code.trees()[tree], level);
        let key = match (leaves.is_empty(), masters.is_empty()) {
            (true, true) => "optimal-level-none",
            (false, true) => "optimal-level-leaves",
            (true, false) => "optimal-level-masters",
            (false, false) => "optimal-level-both",
        };
        let count = leaves.len();
        let [leaves, masters] = [leaves, masters].map(mention_all);
        t!(key, tree = tree_name(tree), count = count, leaves = leaves, masters = masters)
    });
    t!(
        if level == 0 { "optimal-level-first" } else { "optimal-level" },
        level = level,
        price = decimals(round.prices[1]),
        first = first,
        second = second
    )
}
