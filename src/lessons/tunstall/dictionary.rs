//! One code's parse trees and their tables of phrases.

use std::cell::OnceCell;
use std::rc::Rc;

use super::TunstallRun;
use crate::coding::code::spell;
use crate::coding::parsing::{ParseCode, ParseTree, ParsedPhrase, ROOT, word_bits};
use crate::lesson::frame::SideTable;
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::shared::number::{probability, quantity};
use crate::lesson::shared::panels::list_height;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::formula::superscript;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::text::Chip;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::wording::t;

const LONGEST_IN_FULL: usize = 4;

pub struct Dictionary {
    pub code: Rc<ParseCode>,
    pub phrases: Vec<ParsedPhrase>,
    pub is_aivf: bool,
    /// Made when first shown: there can be hundreds of trees.
    tables: Vec<OnceCell<Rc<SideTable>>>,
}

impl Dictionary {
    pub fn new(code: Rc<ParseCode>, ranks: &[usize], is_aivf: bool) -> Self {
        Self { phrases: code.parse(ranks), tables: vec![OnceCell::new(); code.trees.len()], code, is_aivf }
    }
}

/// The nodes that have words, in their order.
pub fn worded(tree: &ParseTree) -> Vec<usize> {
    let mut nodes: Vec<usize> = (0..tree.nodes.len()).filter(|&node| tree.nodes[node].word.is_some()).collect();
    nodes.sort_by_key(|&node| tree.nodes[node].word);
    nodes
}

/// The leaves that the tree had when it had `count` nodes.
pub fn leaves(tree: &ParseTree, count: usize) -> Vec<usize> {
    (1..count).filter(|&node| !(1..count).contains(&tree.nodes[node].children().start)).collect()
}

impl TunstallRun {
    pub(super) fn word(&self, tree: &ParseTree, node: usize) -> Vec<u8> {
        let number = tree.nodes[node].word.unwrap_or(0);
        (0..word_bits(self.words)).rev().map(|place| (number >> place & 1) as u8).collect()
    }

    /// A phrase's symbols, each with an exponent if the phrase is long enough for its runs to be counted.
    fn runs(&self, tree: &ParseTree, node: usize) -> Vec<(usize, String)> {
        let ranks = tree.phrase(node);
        let runs = ranks.chunk_by(|one, other| one == other && ranks.len() > LONGEST_IN_FULL);
        let exponent = |count: usize| if count > 1 { superscript(count as isize) } else { String::new() };
        runs.map(|run| (self.ranked.symbols[run[0]], exponent(run.len()))).collect()
    }

    /// For narration.
    pub(super) fn phrase_name(&self, tree: &ParseTree, node: usize) -> String {
        let runs = self.runs(tree, node);
        let hidden = runs.len().saturating_sub(LONGEST_IN_FULL);
        let names: Vec<String> = runs[hidden..].iter().map(|(symbol, exponent)| mention(*symbol) + exponent).collect();
        format!("{}{}", if hidden > 0 { "…" } else { "" }, names.join("\u{200a}"))
    }

    fn run_names(&self, tree: &ParseTree, node: usize) -> impl Iterator<Item = (usize, String)> {
        self.runs(tree, node)
            .into_iter()
            .map(|(symbol, exponent)| (symbol, self.alphabet.whole_name(symbol) + &exponent))
    }

    /// The first `count` nodes of a tree, which keep their indices. Those that end a phrase get a caption.
    pub(super) fn picture(
        &self,
        code: &ParseCode,
        number: usize,
        count: usize,
        caption: impl Fn(usize) -> String,
    ) -> Tree {
        let tree = &code.trees[number];
        let node = |index: usize| {
            let chip = self.alphabet.chips[self.ranked.symbols[tree.nodes[index].rank()]].clone();
            let children: Vec<Option<usize>> =
                tree.nodes[index].children().filter(|&child| child < count).map(Some).collect();
            let (look, has_caption) = match children.len() {
                _ if index == ROOT => (Look::Complete, false),
                0 => (Look::Leaf(chip), true),
                all if all == self.alphabet.len() => (Look::Passed(chip), false),
                _ => (Look::Master(chip), true),
            };
            let (caption, edge_label) = (has_caption.then(|| caption(index)), Some(String::new()));
            Node { children, edge_label, caption, ..Node::new(number << 16 | index, look) }
        };
        let reserve = Reserve { leaves: 0, levels: tree.depth() + 1 };
        Tree {
            nodes: (0..count).map(node).collect(),
            roots: vec![ROOT],
            reserve,
            pitch: 54.0,
            captions_are_optional: true,
            ..Tree::default()
        }
    }

    pub(super) fn worded_picture(&self, code: &ParseCode, number: usize) -> Tree {
        let tree = &code.trees[number];
        self.picture(code, number, tree.nodes.len(), |node| spell(&self.word(tree, node)))
    }

    /// These nodes of Tunstall's tree, with or without their words.
    pub(super) fn phrase_table(&self, nodes: &[usize], marked: &[(usize, Emphasis)], has_words: bool) -> Panel {
        let tree = &self.tunstall.code.trees[0];
        let reach = tree.node_probabilities(&self.ranked.probabilities);
        let row = |index: usize| {
            let node = nodes[index];
            let chips = self.run_names(tree, node).map(|(symbol, name)| Chip::new(symbol, &name));
            let word = if has_words { Cell::Strong(spell(&self.word(tree, node))) } else { Cell::Empty };
            let cells = vec![Cell::Phrase(chips.collect()), Cell::Text(probability(reach[node])), word];
            let emphasis =
                marked.iter().find(|&&(other, _)| other == node).map_or(Emphasis::Plain, |&(_, emphasis)| emphasis);
            table::TableRow { id: node, ..table::TableRow::new(index, cells, emphasis) }
        };
        let columns = vec![
            Column::new(t!("tunstall-column-phrase"), 7.0, Align::Start),
            Column::new(t!("column-probability"), 4.2, Align::Start),
            Column::new(t!("column-codeword"), (0.65 * word_bits(self.words) as f64 + 0.5).max(4.6), Align::Start),
        ];
        let focus = marked.first().and_then(|(first, _)| nodes.iter().position(|node| node == first));
        let table = Table::windowed(columns, nodes.len(), focus, row).reserving(self.words);
        Panel::table(
            "phrases",
            t!("tunstall-panel-phrases", used = quantity(nodes.len()), words = quantity(self.words)),
            table,
        )
        .with_share(0.62)
        .with_stacked_height(list_height(self.words))
        .stacking_last()
    }

    pub(super) fn side_table(&self, dictionary: &Dictionary, number: usize) -> Rc<SideTable> {
        let tree = &dictionary.code.trees[number];
        let separator = if self.alphabet.source.names_are_graphemes() { "" } else { " " };
        let row = |node: usize| {
            let names: Vec<String> = self.run_names(tree, node).map(|(_, name)| name).collect();

            (None, vec![spell(&self.word(tree, node)), names.join(separator), tree_name(tree.nodes[node].next_tree())])
        };
        let table = || SideTable {
            title: t!("tunstall-table", tree = tree_name(number)),
            headers: vec![t!("column-codeword"), t!("tunstall-column-phrase"), t!("tunstall-column-next")],
            rows: worded(tree).into_iter().map(row).collect(),
        };
        dictionary.tables[number].get_or_init(|| Rc::new(table())).clone()
    }
}
