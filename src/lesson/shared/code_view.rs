//! Any code's trees and table.

use super::alphabet::Alphabet;
use crate::coding::code::trie::{ROOT, Trie, TrieNode};
use crate::coding::code::{Codeword, Radix, TreeCode, spell};
use crate::lesson::frame::SideTable;
use crate::scene::formula::subscript;
use crate::scene::legend::Key;
use crate::scene::tree::{Look, Node, Reserve, Tree};
use crate::scene::{Panel, Row, text};
use crate::wording::t;

pub fn tree_name(tree: usize) -> String {
    format!("T{}", subscript(tree))
}

/// The digits, or λ for none. A word too long for a sentence loses its middle.
pub fn word(digits: &[u8]) -> String {
    if digits.is_empty() { "λ".to_owned() } else { text::fitted(&spell(digits), 1.0, 20.0) }
}

/// Of the code's deepest tree, with its root.
pub fn levels(code: &TreeCode) -> usize {
    code.trees().iter().flatten().map(|word| word.digits().len() + 1).max().unwrap_or(1)
}

/// All of a code's trees, at one scale.
pub fn trees(code: &TreeCode, alphabet: &Alphabet) -> Vec<Tree> {
    let levels = levels(code);
    let tree = |words: &Vec<Codeword>| {
        let node = |(id, from): (usize, &TrieNode)| {
            let look = match from.symbol {
                Some(symbol) if from.next > 0 => Look::Master(alphabet.chips[symbol].clone()),
                Some(symbol) => Look::Leaf(alphabet.chips[symbol].clone()),
                None if from.child_count() == 1 => Look::Slave,
                None => Look::Complete,
            };
            let tip = from.symbol.map(|symbol| {
                t!(
                    "tip-codeword",
                    name = alphabet.whole_name(symbol),
                    p = &alphabet.probabilities[symbol],
                    word = word(words[symbol].digits())
                )
            });
            Node {
                children: from.children.clone(),
                caption: from.symbol.map(|symbol| word(words[symbol].digits())),
                tip,
                ..Node::new(id, look)
            }
        };
        Tree {
            nodes: Trie::new(words, code.radix()).nodes.iter().enumerate().map(node).collect(),
            roots: vec![ROOT],
            reserve: Reserve { leaves: 0, levels },
            pitch: if code.radix() == Radix::BINARY { 44.0 } else { 58.0 },
            captions_are_optional: true,
            ..Tree::default()
        }
    };
    code.trees().iter().map(tree).collect()
}

/// One panel for each tree, titled with its mean length.
pub fn tree_panels(trees: Vec<Tree>, lengths: &[f64]) -> Vec<Panel> {
    let panel = |(index, (tree, id)): (usize, (Tree, &'static str))| {
        // Two shallow trees and a tape fit on a phone's screen together.
        let height = if tree.reserve.levels <= 5 { 244.0 } else { 360.0 };
        Panel::tree(
            id,
            t!(
                if lengths.len() > 2 { "panel-tree-short" } else { "panel-tree" },
                tree = tree_name(index),
                length = format!("{:.4}", lengths[index])
            ),
            tree,
        )
        .with_stacked_height(height)
    };
    trees.into_iter().zip(["t0", "t1", "t2", "t3", "t4"]).enumerate().map(panel).collect()
}

pub fn node_legend(code: &TreeCode) -> Row {
    let master = t!(match code.trees().len() {
        ..=2 => "key-master",
        _ if code.is_alphabetic() => "key-master-alphabetic",
        _ => "key-master-degree",
    });
    let mut keys = vec![Key::leaf(), Key::master(master)];
    keys.extend((code.radix() == Radix::BINARY).then(Key::slave));
    Row::legend(keys)
}

/// A column for each of `headers`, filled by `cells` for each symbol.
pub fn symbol_table(alphabet: &Alphabet, headers: Vec<String>, cells: impl Fn(usize) -> Vec<String>) -> SideTable {
    let row = |symbol: usize| (Some(symbol), [vec![alphabet.whole_name(symbol)], cells(symbol)].concat());
    SideTable {
        title: t!("panel-code-table"),
        headers: [vec![t!("column-symbol")], headers].concat(),
        rows: (0..alphabet.len()).map(row).collect(),
    }
}

pub fn code_table(code: &TreeCode, alphabet: &Alphabet) -> SideTable {
    let whole = |codeword: &Codeword| if codeword.digits().is_empty() { word(&[]) } else { codeword.to_string() };
    let cell = |codeword: &Codeword| match codeword.next_tree() {
        0 => whole(codeword),
        next if code.trees().len() > 2 => format!("{}/{next}", whole(codeword)),
        next => format!("{} →{}", whole(codeword), tree_name(next)),
    };
    let headers = (0..code.trees().len()).map(tree_name).collect();
    symbol_table(alphabet, headers, |symbol| code.trees().iter().map(|words| cell(&words[symbol])).collect())
}
