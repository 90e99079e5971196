//! The table of the working, the unit interval and the code tree, each as far as a step has come.

use std::ops::Range;

use super::run::{SPARE_DIGITS, ShannonRun};
use super::steps::{ShannonPhase, ShannonStep};
use crate::coding::code::spell;
use crate::lesson::number::interval_of;
use crate::lesson::shared::code_view;
use crate::lesson::shared::panels::list_height;
use crate::lesson::shared::transmission::light_path;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow, Tone};
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::wording::t;

/// The height of the row that has the unit interval.
pub const INTERVAL_HEIGHT: f64 = 124.0;
/// A gap in the unit interval must be wider than this to be drawn.
const NARROWEST_GAP: f64 = 0.004;
/// While the code is being built, only this many of the latest cumulative probabilities get a tick.
const RECENT_TICKS: usize = 24;

/// The paths of the codewords that have been found by this step. The step's number identifies its trip down the tree.
pub fn growing_tree(run: &ShannonRun, step: ShannonStep, step_number: usize) -> Tree {
    if step == ShannonStep::UnusedBranches {
        let mut tree = run.finished.tree.clone();
        for node in tree.nodes.iter_mut().filter(|node| node.look == Look::Unused) {
            node.emphasis = Emphasis::Flagged;
        }
        return tree;
    }

    let found = ranks_past(run, step, ShannonPhase::Cut).map(|rank| run.codeword(rank));
    let mut tree = code_view::grown_to(&run.finished.tree, found);
    if let ShannonStep::Symbol { rank, phase: ShannonPhase::Cut } = step {
        let codeword = run.codeword(rank);
        light_path(&mut tree, codeword, codeword.len(), step_number);
    }
    tree
}

/// The ranks of the symbols for which this phase has been shown.
fn ranks_past(run: &ShannonRun, step: ShannonStep, phase: ShannonPhase) -> Range<usize> {
    0..(0..run.rows.len()).take_while(|&rank| step.has_reached(rank, phase)).count()
}

/// The symbols in the order in which this step lists them.
fn symbol_order(run: &ShannonRun, step: ShannonStep) -> Vec<usize> {
    if step == ShannonStep::Source {
        (0..run.rows.len()).collect()
    } else {
        run.rows.iter().map(|row| row.symbol).collect()
    }
}

pub fn working_panel(run: &ShannonRun, step: ShannonStep) -> Panel {
    Panel::table(
        "working",
        t!(if run.is_elias() { "shannon-panel-midpoints" } else { "shannon-panel-working" }),
        working_table(run, step),
    )
    .with_share(1.4)
    .with_least_height(list_height(run.rows.len()))
}

/// A row for each symbol, which is filled in one phase at a time.
pub fn working_table(run: &ShannonRun, step: ShannonStep) -> Table {
    let alphabet = &run.finished.alphabet;
    let symbols = symbol_order(run, step);
    let row = |rank: usize| {
        let is_known = |phase: ShannonPhase| step.has_reached(rank, phase);
        let cells = [
            if is_known(ShannonPhase::Length) { Cell::text(run.rows[rank].length) } else { Cell::Awaited },
            if is_known(ShannonPhase::Cumulative) { Cell::text(&run.cumulative[rank].text) } else { Cell::Awaited },
            if is_known(ShannonPhase::Digits) { binary_cell(run, step, rank) } else { Cell::Awaited },
        ];
        let emphasis = Emphasis::lit_if(step.rank() == Some(rank));
        TableRow { id: symbols[rank], ..TableRow::new(rank, alphabet.cells(symbols[rank], cells), emphasis) }
    };
    let longest_codeword = run.rows.iter().map(|row| row.length).max().unwrap_or(1);
    let binary_ems = (0.68 * (longest_codeword + SPARE_DIGITS) as f64 + 3.0).min(12.0);
    let columns = alphabet.columns([
        Column::new("l".to_owned(), 2.0, Align::Start),
        Column::new("F".to_owned(), if run.is_elias() { 5.4 } else { 3.8 }, Align::Start),
        Column::new(t!("shannon-column-binary", radix = run.radix().get()), binary_ems, Align::Start),
    ]);
    Table::windowed(columns, run.rows.len(), step.rank(), row)
}

/// A cumulative probability in binary. From the cut on, a bar divides the codeword from the digits after it.
pub fn binary_cell(run: &ShannonRun, step: ShannonStep, rank: usize) -> Cell {
    let digits = spell(&run.shown_digits(rank));
    let pieces = if step.has_reached(rank, ShannonPhase::Cut) {
        let (codeword, spare) = digits.split_at(run.rows[rank].length);
        let tone = if step.rank() == Some(rank) { Tone::Lit } else { Tone::Strong };
        vec![("0.", Tone::Faint), (codeword, tone), ("|", Tone::Lit), (spare, Tone::Faint), ("…", Tone::Faint)]
    } else {
        vec![("0.", Tone::Plain), (&digits, Tone::Plain), ("…", Tone::Faint)]
    };
    Cell::Digits(pieces.into_iter().map(|(piece, tone)| (piece.to_owned(), tone)).collect())
}

/// The symbols laid out on [0, 1), over the binary intervals of their codewords.
pub fn unit_interval(run: &ShannonRun, step: ShannonStep) -> Panel {
    // Where ticks crowd together, an earlier one in the list is preferred. So the newest comes first.
    let tick_count = if step >= ShannonStep::UnusedBranches { run.rows.len() } else { RECENT_TICKS };
    let newest_first = run.cumulative[ranks_past(run, step, ShannonPhase::Cumulative)].iter().rev();
    let mut ticks: Vec<(f64, String)> =
        newest_first.take(tick_count).map(|sum| (sum.value, sum.text.clone())).collect();
    ticks.extend([(0.0, "0".to_owned()), (1.0, "1".to_owned())]);

    let spans = run.finished.alphabet.spans(&symbol_order(run, step));
    let detail = Some(Detail { window: 0.0..1.0, rows: vec![codeword_spans(run, step)] });
    Panel::diagram("interval", t!("shannon-panel-interval"), Intervals { spans, ticks, detail })
}

/// The interval of each codeword whose length is known. Once the code is finished, the gaps are marked too.
fn codeword_spans(run: &ShannonRun, step: ShannonStep) -> Vec<Span> {
    let shows_gaps = step >= ShannonStep::UnusedBranches;
    let gap = |id: usize, range| Span::new(format!("unused{id}"), range, vec![t!("shannon-gap")], SpanStyle::Flagged);
    let mut spans = Vec::new();
    let mut end = 0.0;
    for rank in ranks_past(run, step, ShannonPhase::Length) {
        let row = &run.rows[rank];
        // Before the cut, the interval starts at F. Cutting off the later digits rounds that start down.
        let (start, label, style) = if step.has_reached(rank, ShannonPhase::Cut) {
            let codeword = run.codeword(rank);
            (interval_of(codeword, run.radix()).start, spell(codeword), SpanStyle::Symbol(row.symbol))
        } else {
            (run.cumulative[rank].value, run.width_text(row.length), SpanStyle::Tentative(row.symbol))
        };
        if shows_gaps && start > end + NARROWEST_GAP {
            spans.push(gap(rank, end..start));
        }
        end = start + run.interval_width(row.length);
        spans.push(Span::new(format!("word{rank}"), start..end, vec![label], style));
    }
    if shows_gaps && end < 1.0 - NARROWEST_GAP {
        spans.push(gap(usize::MAX, end..1.0));
    }
    spans
}
