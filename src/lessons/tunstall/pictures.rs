//! The parse trees, the tables of phrases, the bar of the mean phrase length, and the comparison of the rates.
//!
//! A node, a row or a span has the same id in every step. That is all it takes for it to move smoothly between steps.

use std::rc::Rc;

use super::dictionary::{Dictionary, ParserState, nodes_with_codewords};
use super::run::{LeafExpansion, TunstallRun};
use super::steps::{GrowthStep, ParseCodeKind};
use crate::coding::code::spell;
use crate::coding::parsing::{ParseCode, ParseTree, ROOT};
use crate::coding::source::Ranked;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::SideTable;
use crate::lesson::number::{decimals, probability, quantity};
use crate::lesson::question::mix_head;
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::shared::panels::{list_height, tree_panel};
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::{Align, Colour, Part};
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::legend::Key;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::text::Chip;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree, Trip};
use crate::scene::{Figure, Panel};
use crate::wording::t;

/// A node's id has its index in these low bits, and the number of its tree above them.
const NODE_INDEX_BITS: usize = 16;
/// The bar of the mean phrase length has about this many ticks at most.
const MOST_TICKS: usize = 12;

/// Tunstall's tree as far as it has grown. Its leaves show their probabilities, and at the end their codewords.
pub fn growing_tree(run: &TunstallRun, step: GrowthStep) -> Tree {
    let code = &run.tunstall.code;
    if step == GrowthStep::AssignCodewords {
        return tree_with_codewords(run, code, 0);
    }
    let caption = |node: usize| probability(run.node_probabilities[node]);
    let mut picture = partial_tree(&run.alphabet, &run.ranked, &code.trees[0], 0, run.node_count(step), caption);
    // No room is kept for the levels to come, which would leave the first steps mostly empty.
    picture.reserve.levels = 0;
    if let GrowthStep::PickLeaf { expansion } | GrowthStep::ExpandLeaf { expansion } = step {
        picture.focus = Some(run.expansions[expansion].leaf);
    }
    for (node, emphasis) in marked_nodes(run, step) {
        picture.nodes[node].emphasis = emphasis;
    }
    picture
}

/// The nodes that a step draws attention to. The table of phrases keeps the first of them in view.
fn marked_nodes(run: &TunstallRun, step: GrowthStep) -> Vec<(usize, Emphasis)> {
    let mut marked = Vec::new();
    match step {
        GrowthStep::Start | GrowthStep::AssignCodewords => {}
        GrowthStep::PickLeaf { expansion } => {
            let LeafExpansion { leaf, tied_leaf } = run.expansions[expansion];
            marked.push((leaf, Emphasis::Lit));
            if let Some(tied_leaf) = tied_leaf {
                marked.push((tied_leaf, Emphasis::Flagged));
            }
        }
        GrowthStep::ExpandLeaf { expansion } => {
            let leaf = run.expansions[expansion].leaf;
            for child in run.tunstall_tree().nodes[leaf].children() {
                marked.push((child, Emphasis::Flagged));
            }
            marked.push((leaf, Emphasis::Lit));
        }
    }
    marked
}

/// The tree in use, with the path that the parser has followed lit. Nodes that only pad the last phrase are flagged.
///
/// The step's number tells the view that this step's trip along an edge is a new one.
pub fn parsing_tree(run: &TunstallRun, dictionary: &Dictionary, state: &ParserState, step_number: usize) -> Tree {
    let mut picture = tree_with_codewords(run, &dictionary.code, state.phrase.tree);
    let (followed, ahead) = state.path.split_at(state.depth + 1);
    for &node in followed {
        picture.nodes[node].emphasis = Emphasis::Lit;
    }
    if state.is_padded() {
        for &node in ahead {
            picture.nodes[node].emphasis = Emphasis::Flagged;
        }
    }
    picture.focus = Some(state.node());
    picture.trip = Some(Trip { id: step_number, from: state.path[state.depth - 1], to: state.path[state.depth] });
    picture
}

/// One whole tree of a code, with each codeword under its node.
pub fn tree_with_codewords(run: &TunstallRun, code: &ParseCode, tree_number: usize) -> Tree {
    let tree = &code.trees[tree_number];
    let caption = |node: usize| spell(&run.codeword(tree, node));
    partial_tree(&run.alphabet, &run.ranked, tree, tree_number, tree.nodes.len(), caption)
}

/// The first `node_count` nodes of a tree, which keep their indices. Each node that can end a phrase gets a caption.
pub fn partial_tree(
    alphabet: &Alphabet,
    ranked: &Ranked,
    tree: &ParseTree,
    tree_number: usize,
    node_count: usize,
    caption: impl Fn(usize) -> String,
) -> Tree {
    let node = |index: usize| {
        let chip = alphabet.chips[ranked.symbols[tree.nodes[index].rank()]].clone();
        let children: Vec<Option<usize>> =
            tree.nodes[index].children().filter(|&child| child < node_count).map(Some).collect();
        let (look, caption) = if index == ROOT {
            (Look::Complete, None)
        } else if children.is_empty() {
            (Look::Leaf(chip), Some(caption(index)))
        } else if children.len() == alphabet.len() {
            (Look::Passed(chip), None)
        } else {
            (Look::Master(chip), Some(caption(index)))
        };
        // The edges stand for symbols, which the nodes show, so they are not labelled with digits.
        Node { children, edge_label: Some(String::new()), caption, ..Node::new(node_id(tree_number, index), look) }
    };
    Tree {
        nodes: (0..node_count).map(node).collect(),
        roots: vec![ROOT],
        reserve: Reserve { leaves: 0, levels: tree.depth() + 1 },
        pitch: 54.0,
        captions_are_optional: true,
        ..Tree::default()
    }
}

pub fn node_id(tree_number: usize, index: usize) -> usize {
    (tree_number << NODE_INDEX_BITS) | index
}

/// T₀ has a panel to itself, and all the other trees of the AIVF code take turns in the second.
pub fn aivf_panel_id(tree_number: usize) -> &'static str {
    if tree_number == 0 { "t0" } else { "t1" }
}

/// A panel with one tree of the AIVF code. The active tree is framed as the place to look. The other gives way to the
/// tape on a phone.
pub fn aivf_panel(run: &TunstallRun, tree_number: usize, picture: Tree, is_active: bool) -> Panel {
    let id = aivf_panel_id(tree_number);
    let mean_length = format!("{:.4}", run.aivf.code.tree_lengths[tree_number]);
    let title = t!("aivf-panel-tree", tree = tree_name(tree_number), mean = mean_length);
    let panel = Panel { is_active, ..tree_panel(id, title, picture).with_least_height(274.0) };
    if is_active { panel.hero() } else { panel.minor() }
}

/// The key to the three kinds of node in an AIVF tree.
pub fn aivf_legend() -> Panel {
    let keys = vec![
        Key::leaf(),
        Key::master(t!("aivf-key-incomplete")),
        Key { sample: vec![Part::disc(6.5).stroke(Colour::Line, 2.0)], label: t!("aivf-key-complete") },
    ];
    Panel::new("legend", String::new(), Figure::Legend(keys)).minor()
}

/// The phrases of Tunstall's tree so far, from the likeliest.
///
/// While the quiz asks which leaf is next, `hides_answer` keeps the order of the rows from giving that away.
pub fn growing_table(run: &TunstallRun, step: GrowthStep, hides_answer: bool) -> Panel {
    if step == GrowthStep::AssignCodewords {
        return codeword_table(run, None);
    }
    let mut leaves = run.leaves_by_probability(step);
    if hides_answer {
        mix_head(&mut leaves);
        // No row is marked, because marked rows far down the table could push the answer out of view.
        return phrase_table(run, &leaves, &[], false);
    }
    if let GrowthStep::PickLeaf { expansion } = step {
        // The picked leaf goes first, even if rounding has sorted an equally likely leaf above it.
        leaves.sort_by_key(|&leaf| leaf != run.expansions[expansion].leaf);
    }
    phrase_table(run, &leaves, &marked_nodes(run, step), false)
}

/// The phrases of Tunstall's finished tree, in the order of their codewords.
pub fn codeword_table(run: &TunstallRun, lit_node: Option<usize>) -> Panel {
    let marked = lit_node.map(|node| (node, Emphasis::Lit));
    phrase_table(run, &nodes_with_codewords(run.tunstall_tree()), marked.as_slice(), true)
}

/// A row for each of these nodes of Tunstall's tree.
fn phrase_table(run: &TunstallRun, nodes: &[usize], marked: &[(usize, Emphasis)], shows_codewords: bool) -> Panel {
    let tree = run.tunstall_tree();
    let chip = |(symbol, exponent): (usize, String)| Chip::new(symbol, &(run.alphabet.whole_name(symbol) + &exponent));
    let row = |index: usize| {
        let node = nodes[index];
        let mut cells = vec![
            Cell::Phrase(run.phrase_factors(tree, node).into_iter().map(chip).collect()),
            Cell::Text(probability(run.node_probabilities[node])),
        ];
        if shows_codewords {
            cells.push(Cell::Strong(spell(&run.codeword(tree, node))));
        }
        let mark = marked.iter().find(|&&(marked_node, _)| marked_node == node);
        let emphasis = mark.map_or(Emphasis::Plain, |&(_, emphasis)| emphasis);
        TableRow { id: node, ..TableRow::new(index, cells, emphasis) }
    };
    let codeword_ems = (0.65 * run.codeword_length() as f64 + 0.5).max(4.6);
    let mut columns = vec![
        Column::new(t!("tunstall-column-phrase"), 7.0, Align::Start),
        Column::new(t!("column-probability"), 4.2, Align::Start),
    ];
    if shows_codewords {
        columns.push(Column::new(t!("column-codeword"), codeword_ems, Align::Start));
    }
    let focus = marked.first().and_then(|(first, _)| nodes.iter().position(|node| node == first));
    let table = Table::windowed(columns, nodes.len(), focus, row).reserving(run.codeword_count);
    let title = t!("tunstall-panel-phrases", used = quantity(nodes.len()), words = quantity(run.codeword_count));
    Panel::table("phrases", title, table).with_share(0.62).with_least_height(list_height(run.codeword_count)).minor()
}

/// Every codeword of one tree, with its phrase and the tree that follows it. This table scrolls beside the stage.
pub fn side_table(run: &TunstallRun, dictionary: &Dictionary, tree_number: usize) -> Rc<SideTable> {
    let tree = &dictionary.code.trees[tree_number];
    let separator = if run.alphabet.source.names_are_graphemes() { "" } else { " " };
    let row = |node: usize| {
        let factors = run.phrase_factors(tree, node).into_iter();
        let names: Vec<String> =
            factors.map(|(symbol, exponent)| run.alphabet.whole_name(symbol) + &exponent).collect();
        (None, vec![spell(&run.codeword(tree, node)), names.join(separator), tree_name(tree.nodes[node].next_tree())])
    };
    let table = dictionary.side_tables[tree_number].get_or_init(|| {
        Rc::new(SideTable {
            title: t!("tunstall-table", tree = tree_name(tree_number)),
            headers: vec![t!("column-codeword"), t!("tunstall-column-phrase"), t!("tunstall-column-next")],
            rows: nodes_with_codewords(tree).into_iter().map(row).collect(),
        })
    });
    table.clone()
}

/// The probabilities of the expanded nodes, laid end to end. Their sum is the mean phrase length.
pub fn mean_length_bar(run: &TunstallRun, step: GrowthStep) -> Panel {
    let final_length = run.tunstall.code.mean_length;
    let mut spans = Vec::new();
    let mut length = 0.0;
    for (expansion, &LeafExpansion { leaf, .. }) in run.expansions[..run.expansions_done(step)].iter().enumerate() {
        let gain = run.node_probabilities[leaf];
        let range = length / final_length..(length + gain) / final_length;
        let style = if step == (GrowthStep::ExpandLeaf { expansion }) { SpanStyle::Lit } else { SpanStyle::Filled };
        spans.push(Span::new(format!("node{leaf}"), range, vec![probability(gain)], style));
        length += gain;
    }
    let last_tick = final_length as usize;
    let tick_values = (0..=last_tick).step_by(1 + last_tick / MOST_TICKS);
    let ticks = tick_values.map(|value| (value as f64 / final_length, value.to_string())).collect();
    let title = t!("tunstall-panel-length", mean = decimals(length));
    Panel::diagram("length", title, Intervals { spans, ticks, detail: None })
}

pub fn code_name(kind: ParseCodeKind) -> String {
    match kind {
        ParseCodeKind::Tunstall => t!("method-tunstall"),
        ParseCodeKind::Aivf => t!("method-aivf"),
    }
}

/// The mean phrase length and the rate of each code.
pub fn rate_table(run: &TunstallRun) -> Panel {
    let row = |index: usize, dictionary: &Dictionary| {
        let cells = vec![
            Cell::Text(code_name(dictionary.kind)),
            Cell::Text(format!("{:.5}", dictionary.code.mean_length)),
            Cell::Strong(format!("{:.5}", run.rate(dictionary))),
        ];
        TableRow::new(index, cells, Emphasis::Plain)
    };
    let titles = [String::new(), t!("tunstall-column-mean"), t!("axis-rate", radix = 2)];
    let columns = titles.map(|title| Column::new(title, 5.4, Align::Middle)).into();
    let table = Table::new(columns, vec![row(0, &run.tunstall), row(1, &run.aivf)]).reserving(3);
    Panel::table("rates", t!("tunstall-panel-rates"), table).with_least_height(150.0)
}

/// The rate of each code as a bar, against a line at the entropy.
pub fn rate_bars(run: &TunstallRun) -> Panel {
    let bar = |dictionary: &Dictionary| Bar {
        name: code_name(dictionary.kind),
        value: Some(run.rate(dictionary)),
        is_lit: dictionary.kind == ParseCodeKind::Aivf,
    };
    let entropy_line = Guide::entropy(run.alphabet.source.entropy());
    let bars = Bars::new(t!("axis-rate", radix = 2), entropy_line, vec![bar(&run.tunstall), bar(&run.aivf)]);
    Panel::new("bars", t!("panel-against-entropy"), Figure::Bars(bars)).with_least_height(170.0)
}
