//! The frames of the merges. Each shows the forest so far and a bar that adds up the mean length, and has the reduced
//! sources on request.
//!
//! A merge makes the codeword of every symbol below it one digit longer. So the mean length is the sum of the weights
//! of the nodes that the merges make.

use super::columns_diagram::ReducedSourcesDiagram;
use super::narration;
use super::reduced::{self, ReducedStep};
use super::run::HuffmanRun;
use crate::coding::code::spell;
use crate::coding::prefix::huffman::reduced_source;
use crate::lesson::frame::{Frame, SideTable};
use crate::lesson::question::mix_tail;
use crate::lesson::shared::code_view::{self, labelled};
use crate::lesson::shared::merge_motion::slide_at_once;
use crate::lesson::shared::panels::{tree_panel, tree_rows};
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// All that differs between the pictures of the merges.
struct MergingPicture {
    merges_done: usize,
    /// The roots of the forest, from left to right.
    roots: Vec<usize>,
    lit_nodes: Vec<usize>,
    columns: ReducedSourcesDiagram,
}

pub fn start_frame(run: &HuffmanRun) -> Frame {
    let picture = MergingPicture {
        merges_done: 0,
        roots: reduced_source(&run.view.forest, 0),
        lit_nodes: Vec::new(),
        columns: reduced::diagram(run, ReducedStep::Write(0)),
    };
    picture.into_frame(run, &narration::start(run), 1)
}

pub fn pick_frame(run: &HuffmanRun, merge: usize) -> Frame {
    let picture = MergingPicture {
        merges_done: merge,
        roots: reduced_source(&run.view.forest, merge),
        lit_nodes: run.view.forest.merges[merge].clone(),
        columns: reduced::diagram(run, ReducedStep::Label(merge)),
    };
    picture.into_frame(run, &narration::pick(run, merge), 3).with_motions(slide_at_once(&run.view.forest.merges[merge]))
}

pub fn merge_frame(run: &HuffmanRun, merge: usize) -> Frame {
    let new_node = run.node_made_by(merge);
    // The new node stays at the right end, where its children were, until the next step sorts it in.
    let mut roots = reduced_source(&run.view.forest, merge + 1);
    roots.retain(|&root| root != new_node);
    roots.push(new_node);
    let mut lit_nodes = run.view.forest.merges[merge].clone();
    lit_nodes.push(new_node);

    let columns = reduced::diagram(run, ReducedStep::Label(merge));
    let picture = MergingPicture { merges_done: merge + 1, roots, lit_nodes, columns };
    picture.into_frame(run, &narration::merge(run, merge), 4).with_motions(run.view.merge_motions(merge, true))
}

pub fn sort_frame(run: &HuffmanRun, merge: usize) -> Frame {
    let picture = MergingPicture {
        merges_done: merge + 1,
        roots: reduced_source(&run.view.forest, merge + 1),
        lit_nodes: vec![run.node_made_by(merge)],
        columns: reduced::diagram(run, ReducedStep::Write(merge + 1)),
    };
    picture.into_frame(run, &narration::sort(run, merge), 5).with_motions(slide_at_once(&[run.node_made_by(merge)]))
}

/// The forest while the quiz asks which nodes merge next. Sorted, it would always have them at its right end.
pub fn mixed_frame(run: &HuffmanRun, merges_done: usize) -> Frame {
    let mut roots = reduced_source(&run.view.forest, merges_done);
    mix_tail(&mut roots);
    let picture = MergingPicture {
        merges_done,
        roots,
        lit_nodes: Vec::new(),
        columns: reduced::diagram(run, ReducedStep::Write(merges_done)),
    };
    let needs_explaining = merges_done == 0 && (run.dummy_count() > 0 || run.blocks.is_some());
    let narration = if needs_explaining { narration::start(run) } else { t!("quiz-huffman-mixed") };
    picture.into_frame(run, &narration, 3).without_panels(&["columns"])
}

impl MergingPicture {
    fn into_frame(self, run: &HuffmanRun, narration: &str, pseudocode_line: usize) -> Frame {
        let mut forest = run.view.picture(self.merges_done, self.roots);
        // A forest that is too wide keeps its right end in view, because the merges happen there.
        forest.focus = forest.roots.last().copied();
        forest.light(&self.lit_nodes);
        let heaviest_first = forest.roots.clone();
        let mut forest = labelled(forest, run.style.labels);

        let columns = Panel::diagram("columns", t!("huffman-panel-columns"), self.columns).on_request();
        let length_bar = Row::strip(run.view.length_bar(self.merges_done, run.finished.entropy));
        let rows = if self.merges_done == 0 && !run.direction.is_sideways() {
            // The forest is only a row of leaves so far, which leaves room to show the probabilities as bars.
            forest.reserve.levels = 1;
            let bars = probability_bars(run, heaviest_first, &self.lit_nodes);
            let leaves = tree_panel("tree", t!("huffman-panel-leaves"), forest).hero();
            vec![Row::filling(vec![bars, columns]), Row::fixed(110.0, vec![leaves]), length_bar]
        } else {
            tree_rows(forest, Some(columns), length_bar)
        };
        let mut frame = run.finished.frame(rows, narration, run.listing(pseudocode_line));
        run.view.label_goals(self.merges_done, &mut frame.figures);
        frame.with_table(partial_codewords(run, self.merges_done))
    }
}

/// The symbols among these leaves, each with a bar for its probability. Those among the `lit` nodes are lit.
fn probability_bars(run: &HuffmanRun, mut symbols: Vec<usize>, lit: &[usize]) -> Panel {
    let alphabet = &run.finished.alphabet;
    let probabilities = alphabet.source.probabilities();
    symbols.retain(|&node| run.is_symbol(node));
    let greatest = probabilities.iter().copied().fold(0.0, f64::max);
    let row = |index: usize| {
        let symbol = symbols[index];
        let extent = 0.0..probabilities[symbol] / greatest;
        let bar = Span::new("bar", extent, Vec::new(), SpanStyle::Symbol(symbol));
        TableRow::new(index, alphabet.cells(symbol, [Cell::Bar(vec![bar])]), Emphasis::lit_if(lit.contains(&symbol)))
    };
    let columns = alphabet.columns([Column::axis(Vec::new(), 12.0)]);
    let table = Table::windowed(columns, symbols.len(), Some(symbols.len() - 1), row);
    Panel::table("source", t!("huffman-panel-source"), table)
}

/// The codewords as far as they are known. The tree grows from its leaves, so their last digits are known first.
fn partial_codewords(run: &HuffmanRun, merges_done: usize) -> SideTable {
    let mut suffixes = run.view.forest.codeword_suffixes(merges_done);
    for digit in suffixes.iter_mut().flatten() {
        *digit = run.style.labels.digit(*digit, run.style.radix);
    }
    let unknown_start = if merges_done < run.view.merges() { "…" } else { "" };
    code_view::symbol_table(&run.finished.alphabet, vec![t!("column-codeword")], |symbol| {
        vec![format!("{unknown_start}{}", spell(&suffixes[symbol]))]
    })
}
