//! The grouping, the table of states, one state's split with its doublings, and the formulas of the redundancy.

use std::ops::Range;

use super::run::{MachineRun, interval_name};
use super::steps::MachineStep;
use crate::coding::arithmetic::machine::Branch;
use crate::coding::code::spell;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::panels::{list_height, tree_panel};
use crate::scene::drawing::Align;
use crate::scene::formula::Formula;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

const SPLIT_HEIGHT: f64 = 148.0;
/// A sum with more terms than this is written as its first two terms and an ellipsis.
const MOST_TERMS: usize = 3;

pub fn grouping_tree(run: &MachineRun) -> Panel {
    tree_panel("grouping", t!("machine-panel-grouping"), run.grouping.finished_tree().without_digits())
}

/// Where an interval lies on a bar that stands for the whole range of the machine.
fn on_bar(run: &MachineRun, interval: &Range<u32>) -> Range<f64> {
    let whole = f64::from(1 << run.machine.precision);
    f64::from(interval.start) / whole..f64::from(interval.end) / whole
}

/// Ticks at whole numbers, which divide the bar into at most this many parts.
fn ticks(run: &MachineRun, most_parts: u32) -> Vec<(f64, String)> {
    let whole = 1 << run.machine.precision;
    let spacing = (whole / most_parts).max(1);
    (0..=whole).step_by(spacing as usize).map(|tick| (f64::from(tick) / f64::from(whole), tick.to_string())).collect()
}

/// A side with one symbol has that symbol's colour.
fn side_style(run: &MachineRun, side: usize) -> SpanStyle {
    if side < run.alphabet.len() { SpanStyle::Symbol(side) } else { SpanStyle::Free }
}

/// The whole interval, before any state has split it.
pub fn whole_interval(run: &MachineRun) -> Row {
    split_row(run, t!("machine-panel-whole"), Vec::new(), Vec::new(), Prominence::OnRequest)
}

/// A state's two parts, and under them the interval that each is doubled to.
pub fn state_split(run: &MachineRun, state: usize) -> Row {
    let mut parts = Vec::new();
    let mut doubled_rows = Vec::new();
    for (index, branch) in run.machine.states[state].branches.iter().enumerate() {
        let name = run.grouping.label(branch.side);
        let labels = vec![format!("{name}  {}", interval_name(&branch.part)), name.clone()];
        parts.push(Span::new(format!("part{index}"), on_bar(run, &branch.part), labels, side_style(run, branch.side)));

        let doubled = &run.machine.states[branch.next].interval;
        let next = branch.next + 1;
        let key = if branch.bits.is_empty() { "machine-stays" } else { "machine-doubled" };
        let labels = vec![
            t!(key, side = name, bits = spell(&branch.bits), interval = interval_name(doubled), next = next),
            format!("{} → {next}", word(&branch.bits)),
        ];
        doubled_rows.push(vec![Span::new(format!("doubled{index}"), on_bar(run, doubled), labels, SpanStyle::Filled)]);
    }
    split_row(run, t!("machine-panel-split", state = state + 1), parts, doubled_rows, Prominence::Hero)
}

fn split_row(run: &MachineRun, title: String, spans: Vec<Span>, rows: Vec<Vec<Span>>, prominence: Prominence) -> Row {
    let intervals = Intervals { spans, ticks: ticks(run, 16), detail: Some(Detail { window: 0.0..1.0, rows }) };
    Row::fixed(SPLIT_HEIGHT, vec![Panel::diagram("split", title, intervals).with_prominence(prominence)])
}

/// Each state that has been split, with its two parts and its divergence.
/// The last two steps add its stationary probability.
pub fn state_table(run: &MachineRun, step: MachineStep) -> Panel {
    let states = &run.machine.states;
    let current_state = step.current_state(run);
    let row = |number: usize| {
        let state = &states[number];
        let span = |(index, branch)| branch_span(run, index, branch, step.takes_branch(number, index));
        let mut cells = vec![
            Cell::Strong((number + 1).to_string()),
            Cell::Bar(state.branches.iter().enumerate().map(span).collect()),
            Cell::Text(format!("{:.4}", state.divergence)),
        ];
        if current_state.is_none() {
            cells.push(Cell::Strong(format!("{:.4}", state.share)));
        }
        TableRow::new(number, cells, Emphasis::lit_if(current_state == Some(number)))
    };
    let number_ems = 0.62 * states.len().to_string().len() as f64 + 1.2;
    let mut columns = vec![
        Column::new(String::new(), number_ems, Align::Middle),
        Column::axis(ticks(run, 4), 13.0),
        Column::new("D(p‖q)".to_owned(), 4.2, Align::End),
    ];
    if current_state.is_none() {
        columns.push(Column::new("Q".to_owned(), 4.2, Align::End));
    }
    let table = Table::windowed(columns, step.states_split(run), current_state, row).reserving(states.len());
    Panel::table("states", t!("machine-panel-states"), table).with_least_height(list_height(states.len()))
}

/// One part of a state's interval in the table, labelled with its side and the state that it leads to.
fn branch_span(run: &MachineRun, index: usize, branch: &Branch, is_taken: bool) -> Span {
    let style = if is_taken { SpanStyle::Lit } else { side_style(run, branch.side) };
    let side = run.side_label(branch.side);
    let next = branch.next + 1;
    // A span shows the first of its labels that fits.
    let labels = vec![format!("{side} → {next}"), format!("{side}→{next}"), format!("→{next}"), side];
    Span::new(format!("part{index}"), on_bar(run, &branch.part), labels, style)
}

/// Adds up the stationary probabilities of the states that wait for a symbol. The sum is the symbols read per move.
pub fn waiting_formula(run: &MachineRun) -> Row {
    let machine = &run.machine;
    let waiting_states = (0..machine.states.len()).filter(|&state| machine.is_waiting(state));
    let terms: Vec<String> =
        waiting_states.take(MOST_TERMS + 1).map(|state| format!("{:.4}", machine.states[state].share)).collect();
    let sum = if terms.len() <= MOST_TERMS { terms.join(" + ") } else { format!("{} + …", terms[..2].join(" + ")) };
    formula_row(t!("machine-panel-waiting"), format!("{sum} = {:.4}", machine.waiting_share()))
}

/// Divides the bits lost per move by the symbols read per move.
pub fn redundancy_formula(run: &MachineRun) -> Row {
    let redundancy = run.machine.redundancy();
    let symbols_per_move = run.machine.waiting_share();
    let loss_per_move = redundancy * symbols_per_move;
    formula_row(t!("machine-panel-redundancy"), format!("{loss_per_move:.6} ÷ {symbols_per_move:.4} = {redundancy:.6}"))
}

fn formula_row(title: String, formula: String) -> Row {
    Row::strip(Panel::diagram("formula", title, Formula(formula)))
}
