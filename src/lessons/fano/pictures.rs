//! The three pictures: the code tree as it grows from the root, the codewords so far, and the balance of a cut.
//!
//! A node, a row or a span has the same id in every step. That is all it takes for it to move smoothly between steps.

use std::collections::HashMap;
use std::ops::Range;

use super::run::FanoRun;
use super::steps::FanoStep;
use crate::coding::code::{Radix, spell};
use crate::coding::prefix::fano::{FanoConstruction, Split};
use crate::coding::prefix::labels::BranchLabels;
use crate::coding::source::ratio_to_f64;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::WeightFormat;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow, Tone};
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::wording::t;

/// A table with at most this many rows has its whole group coloured.
const SHORT_TABLE_ROWS: usize = 13;
/// A longer table must keep its coloured rows in view, so it colours only those this near to the cut.
const ROWS_NEAR_CUT: usize = 5;

/// The whole code tree. Node i is the group of split i, and the leaves follow in the order of their ranks.
pub fn finished_tree(construction: &FanoConstruction, alphabet: &Alphabet) -> Tree {
    let splits = &construction.splits;
    let weights = WeightFormat::new(&alphabet.source);
    let first_leaf = splits.len().max(1);
    let inner_nodes: HashMap<&Range<usize>, usize> = splits.iter().map(|split| &split.group).zip(0..).collect();
    // A group that is never split has one symbol, and is a leaf.
    let node_of = |group: Range<usize>| inner_nodes.get(&group).copied().unwrap_or(first_leaf + group.start);

    let mut tree = Tree { roots: vec![0], pitch: 52.0, captions_are_optional: true, ..Tree::default() };
    for (id, Split { group, cut, .. }) in splits.iter().enumerate() {
        let look = Look::Weight(weights.of(&construction.weight(group.clone())));
        let children = vec![Some(node_of(group.start..*cut)), Some(node_of(*cut..group.end))];
        tree.add(Node { children, ..Node::new(id, look) });
    }
    if splits.is_empty() {
        // A source of one symbol has no split, but its codeword 0 still needs a root to hang from.
        tree.add(Node { children: vec![Some(first_leaf), None], ..Node::new(0, Look::Weight(weights.of_symbol(0))) });
    }
    for (id, &symbol) in (first_leaf..).zip(&construction.symbols) {
        tree.add(Node {
            caption: Some(alphabet.probabilities[symbol].clone()),
            tip: Some(alphabet.whole_name(symbol)),
            ..Node::new(id, Look::Leaf(alphabet.chips[symbol].clone()))
        });
    }

    // Every step keeps room for the whole tree, so that the picture's scale does not change as it grows.
    let codewords = construction.codeword_prefixes(splits.len());
    let depth = codewords.iter().map(Vec::len).fold(1, usize::max);
    tree.reserve = Reserve { leaves: alphabet.len(), levels: depth + 1 };
    tree
}

/// The part of the tree that has been built by this step, with the group that is being split lit.
pub fn growing_tree(run: &FanoRun, step: FanoStep) -> Tree {
    let mut tree = run.finished.tree.clone();
    for node in &mut tree.nodes[run.splits_done(step)..] {
        node.children.clear();
    }
    if let Some(group_node) = step.split() {
        let mut lit: Vec<usize> = tree.nodes[group_node].children.iter().flatten().copied().collect();
        // The view keeps the last of the lit nodes in focus.
        lit.push(group_node);
        tree.light(&lit);
    }
    tree
}

/// The digits that so many splits have given to each rank, with these labels.
pub fn codeword_prefixes(construction: &FanoConstruction, splits: usize, labels: BranchLabels) -> Vec<Vec<u8>> {
    let mut prefixes = construction.codeword_prefixes(splits);
    for digit in prefixes.iter_mut().flatten() {
        *digit = labels.digit(*digit, Radix::BINARY);
    }
    prefixes
}

/// Each symbol with the digits that it has so far. The two sides of the current cut have different colours.
pub fn codeword_table(run: &FanoRun, step: FanoStep) -> Panel {
    let alphabet = &run.finished.alphabet;
    let split = step.split().map(|split| &run.construction.splits[split]);
    let prefixes = codeword_prefixes(&run.construction, run.splits_done(step), run.labels);
    let symbols = symbol_order(run, step);

    let row = |rank: usize| {
        let is_in_group = split.is_some_and(|split| split.group.contains(&rank));
        let has_new_digit = is_in_group && matches!(step, FanoStep::AssignDigits { .. });
        let mut old_digits = spell(&prefixes[rank]);
        let new_digit = if has_new_digit { old_digits.split_off(old_digits.len() - 1) } else { String::new() };
        let digits = Cell::Digits(vec![(old_digits, Tone::Strong), (new_digit, Tone::Lit)]);

        let emphasis = split.map_or(Emphasis::Plain, |split| row_emphasis(split, rank, alphabet.len()));
        // A row's id is its symbol, so that the rows are seen to change places when they are sorted.
        let symbol = symbols[rank];
        TableRow { id: symbol, ..TableRow::new(rank, alphabet.cells(symbol, [digits]), emphasis) }
    };
    let columns = alphabet.columns([Column::new(t!("column-codeword"), 8.0, Align::Start)]);
    let table = Table::windowed(columns, alphabet.len(), split.map(|split| split.cut), row);
    Panel::table("words", t!("fano-panel-words"), table)
}

fn row_emphasis(split: &Split, rank: usize, row_count: usize) -> Emphasis {
    let can_be_shown = row_count <= SHORT_TABLE_ROWS || rank.abs_diff(split.cut) <= ROWS_NEAR_CUT;
    if !split.group.contains(&rank) || !can_be_shown {
        Emphasis::Plain
    } else if rank < split.cut {
        Emphasis::Lit
    } else {
        Emphasis::Flagged
    }
}

/// The symbols in the order in which this step lists them.
fn symbol_order(run: &FanoRun, step: FanoStep) -> Vec<usize> {
    if step == FanoStep::Source { (0..run.finished.alphabet.len()).collect() } else { run.construction.symbols.clone() }
}

/// A bar of the symbols of one group, each as wide as its probability. Under it are the best cut and the next best.
///
/// The bar shows the whole source before any cut is made, and the first cut once the code is finished.
pub fn balance(run: &FanoRun, step: FanoStep) -> Panel {
    let construction = &run.construction;
    let alphabet = &run.finished.alphabet;
    let ticks = vec![(0.5, t!("fano-tick-half"))];
    let split = match step {
        FanoStep::Source | FanoStep::Sort => None,
        FanoStep::Cut { split } | FanoStep::AssignDigits { split } => Some(&construction.splits[split]),
        FanoStep::Table | FanoStep::Compare => construction.splits.first(),
    };
    let Some(&Split { ref group, cut, tied_cut }) = split else {
        let intervals = Intervals { spans: alphabet.spans(&symbol_order(run, step)), ticks, detail: None };
        return Panel::diagram("balance", t!("fano-panel-source"), intervals);
    };

    let best_row = side_spans(run, group, cut, "fano-side", [SpanStyle::Filled, SpanStyle::Flagged]);
    let neighbouring_cuts = [cut - 1, cut + 1].into_iter().filter(|&other| group.start < other && other < group.end);
    let next_best_row = match neighbouring_cuts.min_by_key(|&other| construction.difference(group, other)) {
        Some(next_best) => {
            let key = if tied_cut.is_some() { "fano-side-tied" } else { "fano-side-worse" };
            side_spans(run, group, next_best, key, [SpanStyle::Free; 2])
        }
        None => Vec::new(),
    };
    let intervals = Intervals {
        spans: alphabet.spans(&construction.symbols[group.clone()]),
        ticks,
        detail: Some(Detail { window: 0.0..1.0, rows: vec![best_row, next_best_row] }),
    };
    let title = if step.split().is_some() {
        t!("fano-panel-group", weight = WeightFormat::new(&alphabet.source).of(&construction.weight(group.clone())))
    } else {
        t!("fano-panel-first")
    };
    Panel::diagram("balance", title, intervals)
}

/// The two sides of a cut as spans of the bar, in these two styles. The message `key` labels them.
fn side_spans(run: &FanoRun, group: &Range<usize>, cut: usize, key: &str, styles: [SpanStyle; 2]) -> Vec<Span> {
    let construction = &run.construction;
    let weights = WeightFormat::new(&run.finished.alphabet.source);
    let span = |digit: usize, ranks: Range<usize>, range: Range<f64>| {
        let weight = weights.of(&construction.weight(ranks));
        // A span shows the first of its labels that fits.
        let labels = vec![t!(key, digit = run.digits_of_sides()[digit], weight = &weight), weight];
        Span::new(format!("{key}{digit}"), range, labels, styles[digit])
    };
    let upper_share = ratio_to_f64(&construction.weight(group.start..cut), &construction.weight(group.clone()));
    vec![span(0, group.start..cut, 0.0..upper_share), span(1, cut..group.end, upper_share..1.0)]
}
