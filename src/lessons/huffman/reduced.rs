//! The view that builds the code as a textbook's table does, with no tree.
//!
//! Going forward, each merge makes the next reduced source: S₀, S₁ and so on. Going backward, each node that a merge made
//! hands its codeword on to its children, with one more digit each.

use super::columns_diagram::{ReducedSourcesDiagram, SourceColumn, WeightCell, source_name};
use super::narration;
use super::run::HuffmanRun;
use crate::coding::code::spell;
use crate::coding::prefix::huffman::reduced_source;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::question::which_codeword;
use crate::lesson::working::Working;
use crate::scene::{Panel, Row, extent};
use crate::wording::t;

/// Each variant has the number of a reduced source, which is the number of merges that came before it.
#[derive(Clone, Copy)]
pub enum ReducedStep {
    /// The source is written down.
    Write(usize),
    /// Its lightest nodes get their digits.
    Label(usize),
    /// All its nodes get their codewords.
    Return(usize),
}

impl ReducedStep {
    /// How many steps a code with so many merges has. The last source is written, and then starts the way back.
    pub fn count(merges: usize) -> usize {
        (3 * merges).saturating_sub(1).max(1)
    }

    /// The number of the first step of the way back.
    pub fn turning_step(merges: usize) -> usize {
        (2 * merges).saturating_sub(1).max(1)
    }

    pub fn at(number: usize, merges: usize) -> Self {
        match number.checked_sub(Self::turning_step(merges)) {
            Some(since_turning) => Self::Return(merges - 1 - since_turning),
            None if number.is_multiple_of(2) => Self::Write(number / 2),
            None => Self::Label(number / 2),
        }
    }
}

/// The columns as far as this step has come.
pub fn diagram(run: &HuffmanRun, step: ReducedStep) -> ReducedSourcesDiagram {
    let most_columns = extent::columns(ReducedSourcesDiagram::MOST_COLUMNS);
    let (focus, last, lit_arrow) = match step {
        ReducedStep::Write(source) => (source, source, Some(source)),
        ReducedStep::Label(source) => (source, source, None),
        ReducedStep::Return(source) => (source, (source + most_columns).min(run.view.merges()) - 1, Some(source + 1)),
    };
    let first = (last + 1).saturating_sub(most_columns).min(focus);
    let longest_word = run.node_words.iter().map(Vec::len).max().unwrap_or(1);
    ReducedSourcesDiagram {
        symbols: run.finished.alphabet.chips.clone(),
        columns: (first..=last).map(|source| column(run, source, step)).collect(),
        widest_weight: run.view.weights.iter().max_by_key(|weight| weight.len()).cloned().unwrap_or_default(),
        longest_word: if matches!(step, ReducedStep::Return(_)) { longest_word } else { 1 },
        radix: run.radix(),
        leaves: run.view.forest.leaves(),
        focus,
        lit_arrow,
    }
}

fn column(run: &HuffmanRun, source: usize, step: ReducedStep) -> SourceColumn {
    let nodes = reduced_source(&run.view.forest, source);
    let newest_node = source.checked_sub(1).map(|merge| run.node_made_by(merge));
    let cell = |&node: &usize| {
        let is_merged_next = run.view.forest.merges.get(source).is_some_and(|children| children.contains(&node));
        let whole_word = run.node_words[node].as_slice();
        let last_digit = if is_merged_next { &whole_word[whole_word.len() - 1..] } else { &[] };
        let (digits, is_lit) = match step {
            ReducedStep::Write(current) if source == current => (&[][..], Some(node) == newest_node),
            ReducedStep::Label(current) if source == current => (last_digit, is_merged_next),
            ReducedStep::Return(current) if source == current => (whole_word, is_merged_next),
            ReducedStep::Return(current) if source > current => {
                (whole_word, node == run.node_made_by(current) && source == current + 1)
            }
            _ => (last_digit, false),
        };
        let symbol = run.is_symbol(node).then_some(node);
        WeightCell { text: run.view.weights[node].clone(), symbol, word: spell(digits), is_lit }
    };
    SourceColumn {
        number: source,
        weights: nodes.iter().map(cell).collect(),
        merged_row: nodes.iter().position(|&node| Some(node) == newest_node),
    }
}

pub fn frame(run: &HuffmanRun, step: ReducedStep) -> Frame {
    let (merges_done, text, line) = match step {
        ReducedStep::Write(0) if run.dummy_count() > 0 || run.view.merges() == 0 => (0, narration::start(run), 1),
        ReducedStep::Write(0) => (0, t!("huffman-reduced-start"), 1),
        ReducedStep::Write(source) => (source, describe_new_source(run, source), 4),
        ReducedStep::Label(source) => (source, describe_labels(run, source), 3),
        ReducedStep::Return(source) => {
            (usize::MAX, describe_return(run, source), if is_last(run, source) { 5 } else { 6 })
        }
    };
    let columns = Panel::diagram("columns", t!("huffman-panel-columns"), diagram(run, step));
    let length_bar = run.view.length_bar(merges_done, run.finished.entropy).minor();
    let rows = vec![Row::filling(vec![columns.hero()]), Row::strip(length_bar)];
    let lines = if line == 6 { 6..=7 } else { line..=line };
    let mut frame =
        run.finished.frame(rows, &text, Listing::new(t!("huffman-reduced-listing", radix = run.radix()), lines));
    run.view.label_goals(merges_done, &mut frame.figures);
    frame
}

fn is_last(run: &HuffmanRun, source: usize) -> bool {
    source + 1 == run.view.merges()
}

/// The codewords of the nodes that a merge joins, or only their last digits.
pub fn words_of_merge(run: &HuffmanRun, merge: usize, only_last_digits: bool) -> String {
    let written = |&node: &usize| {
        let digits = &run.node_words[node];
        word(if only_last_digits { &digits[digits.len() - 1..] } else { digits })
    };
    let words: Vec<String> = run.view.forest.merges[merge].iter().map(written).collect();
    narration::join_briefly(&words, &t!("huffman-list-comma"))
}

fn describe_labels(run: &HuffmanRun, source: usize) -> String {
    let digits = words_of_merge(run, source, true);
    t!("huffman-reduced-label", radix = run.radix(), source = source_name(source), digits = digits)
}

fn describe_new_source(run: &HuffmanRun, source: usize) -> String {
    t!(
        "huffman-reduced-write",
        source = source_name(source),
        sum = &run.view.weights[run.node_made_by(source - 1)],
        left = run.view.forest.leaves() - source * (run.radix() - 1)
    )
}

fn describe_return(run: &HuffmanRun, source: usize) -> String {
    let parent = run.node_made_by(source);
    t!(
        if is_last(run, source) { "huffman-reduced-turn" } else { "huffman-reduced-return" },
        radix = run.radix(),
        source = source_name(source),
        next = source_name(source + 1),
        sum = &run.view.weights[parent],
        word = word(&run.node_words[parent]),
        words = words_of_merge(run, source, false)
    )
}

/// Before a symbol gets its codeword from its parent's, the quiz asks for it.
pub fn question(run: &HuffmanRun, next: ReducedStep) -> Option<Draft> {
    let ReducedStep::Return(source) = next else { return None };
    let symbol = run.view.forest.merges[source].iter().copied().find(|&node| run.is_symbol(node))?;
    let prompt = t!("quiz-huffman-return", name = mention(symbol), source = source_name(source));
    (!is_last(run, source)).then(|| which_codeword(prompt, symbol, &run.node_words[symbol], run.style.radix, &[]))
}

pub fn workings(run: &HuffmanRun, step: ReducedStep) -> Vec<Working> {
    let made_by = match step {
        ReducedStep::Write(0) | ReducedStep::Label(_) => return Vec::new(),
        ReducedStep::Write(source) => source - 1,
        ReducedStep::Return(source) => source,
    };
    run.view.weight_workings(&run.finished.alphabet.source, &[run.node_made_by(made_by)])
}
