//! The trees and the table of any [`TreeCode`], drawn from its codewords alone.
//!
//! A lesson wants these when it has a finished code, with one tree or several, and no picture of its own for it.

use crate::coding::code::trie::{ROOT, Trie, TrieNode};
use crate::coding::code::{Codeword, Radix, TreeCode, spell};
use crate::coding::prefix::labels::BranchLabels;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::SideTable;
use crate::scene::formula::subscript;
use crate::scene::legend::Key;
use crate::scene::tree::{Look, Node, Reserve, Tree};
use crate::scene::{Panel, Row, text};
use crate::wording::t;

/// The ids of the panels that [`tree_panels`] makes.
pub const TREE_PANELS: [&str; 5] = ["t0", "t1", "t2", "t3", "t4"];

/// The name of a code's tree, such as T₀.
pub fn tree_name(tree: usize) -> String {
    format!("T{}", subscript(tree))
}

/// A codeword for a sentence or a caption. The empty word is λ, and a very long word has "…" in place of its middle.
pub fn word(digits: &[u8]) -> String {
    if digits.is_empty() { "λ".to_owned() } else { text::fitted(&spell(digits), 1.0, 20.0) }
}

/// The continuation of a master that leads to the tree `next_tree`, in words: "00", say, or "a digit below 2".
///
/// Every codeword below that master goes on with it, and the output of that tree never starts with it.
pub fn describe_continuation(code: &TreeCode, next_tree: usize) -> String {
    let (length, digits) = code.continuation(next_tree);
    if digits.len() > 1 { t!("digit-below", digit = digits.end) } else { digits.start.to_string().repeat(length) }
}

/// The number of levels in the code's deepest tree, counting the root.
pub fn levels(code: &TreeCode) -> usize {
    code.trees().iter().flatten().map(|word| word.digits().len() + 1).max().unwrap_or(1)
}

/// The pictures of all of a code's trees. They reserve the same number of levels, so that their levels line up.
pub fn trees(code: &TreeCode, alphabet: &Alphabet) -> Vec<Tree> {
    let levels = levels(code);
    let tree = |words: &Vec<Codeword>| {
        let trie = Trie::new(words, code.radix());
        Tree {
            nodes: trie.nodes.iter().enumerate().map(|(id, node)| node_picture(id, node, words, alphabet)).collect(),
            roots: vec![ROOT],
            reserve: Reserve { leaves: 0, levels },
            pitch: if code.radix() == Radix::BINARY { 44.0 } else { 58.0 },
            captions_are_optional: true,
            ..Tree::default()
        }
    };
    code.trees().iter().map(tree).collect()
}

/// The tree of a prefix code, in which each branch that leads to no codeword has a stub.
pub fn tree_with_stubs(code: &TreeCode, alphabet: &Alphabet) -> Tree {
    let mut tree = trees(code, alphabet).remove(0);
    tree.reserve.leaves = alphabet.len();
    tree.pitch = tree.pitch.max(50.0);
    for index in 0..tree.nodes.len() {
        if tree.nodes[index].look.symbol().is_some() {
            continue;
        }
        // A node with one child arrives with the look that such a node has in an AIFV code.
        tree.nodes[index].look = Look::Complete;
        for digit in 0..code.radix().get() {
            if tree.nodes[index].children[digit].is_none() {
                let stub = tree.add(Node::new(tree.nodes.len(), Look::Unused));
                tree.nodes[index].children[digit] = Some(stub);
            }
        }
    }
    tree
}

/// A tree whose heavier branches have the lower digits, as it is with these labels. A lone symbol keeps its word.
pub fn labelled(tree: Tree, labels: BranchLabels) -> Tree {
    if labels == BranchLabels::LighterZero && tree.reserve.leaves > 1 { tree.mirrored() } else { tree }
}

/// The part of a tree that these words lead through. Its focus is where the last of them ends.
pub fn grown_to<'word>(whole: &Tree, words: impl Iterator<Item = &'word [u8]>) -> Tree {
    let mut tree = whole.clone();
    let mut is_grown = vec![false; tree.nodes.len()];
    for word in words {
        let mut node = tree.roots[0];
        for &digit in word {
            node = tree.nodes[node].children[usize::from(digit)].unwrap_or(node);
            is_grown[node] = true;
        }
        tree.focus = Some(node);
    }
    for child in tree.nodes.iter_mut().flat_map(|node| &mut node.children) {
        *child = child.filter(|&child| is_grown[child]);
    }
    tree
}

/// One node of the tree that has these codewords. A node with a symbol has its codeword as its caption.
fn node_picture(id: usize, node: &TrieNode, words: &[Codeword], alphabet: &Alphabet) -> Node {
    let children = node.children.clone();
    let Some(symbol) = node.symbol else {
        let look = if node.child_count() == 1 { Look::Slave } else { Look::Complete };
        return Node { children, ..Node::new(id, look) };
    };
    let chip = alphabet.chips[symbol].clone();
    let look = if node.next > 0 { Look::Master(chip) } else { Look::Leaf(chip) };
    let codeword = word(words[symbol].digits());
    let tip =
        t!("tip-codeword", name = alphabet.whole_name(symbol), p = &alphabet.probabilities[symbol], word = &codeword);
    Node { children, caption: Some(codeword), tip: Some(tip), ..Node::new(id, look) }
}

/// A hero panel for each of up to five trees. Its title gives the tree's name, and its mean length from `lengths`.
pub fn tree_panels(trees: Vec<Tree>, lengths: &[f64]) -> Vec<Panel> {
    let panel = |(index, (tree, id)): (usize, (Tree, &'static str))| {
        // Two shallow trees and a tape fit on a phone's screen together.
        let height = if tree.reserve.levels <= 5 { 244.0 } else { 360.0 };
        let title = t!(
            if lengths.len() > 2 { "panel-tree-short" } else { "panel-tree" },
            tree = tree_name(index),
            length = format!("{:.4}", lengths[index])
        );
        Panel::tree(id, title, tree).with_least_height(height).hero()
    };
    trees.into_iter().zip(TREE_PANELS).enumerate().map(panel).collect()
}

/// The legend for the kinds of node in an AIFV code.
pub fn node_legend(code: &TreeCode) -> Row {
    Row::legend(node_keys(code))
}

pub fn node_keys(code: &TreeCode) -> Vec<Key> {
    let master = t!(match code.trees().len() {
        ..=2 => "key-master",
        _ if code.is_alphabetic() => "key-master-alphabetic",
        _ => "key-master-degree",
    });
    let mut keys = vec![Key::leaf(), Key::master(master)];
    if code.radix() == Radix::BINARY {
        keys.push(Key::slave());
    }
    keys
}

/// A table for beside the stage, with a row for each symbol. `cells` gives a symbol's cell under each of `headers`.
pub fn symbol_table(alphabet: &Alphabet, headers: Vec<String>, cells: impl Fn(usize) -> Vec<String>) -> SideTable {
    let row = |symbol: usize| (Some(symbol), [vec![alphabet.whole_name(symbol)], cells(symbol)].concat());
    SideTable {
        title: t!("panel-code-table"),
        headers: [vec![t!("column-symbol")], headers].concat(),
        rows: (0..alphabet.len()).map(row).collect(),
    }
}

/// The code's table for beside the stage, with a column for each tree. A cell names the next tree unless that is T₀.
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
