//! The table of states and their splits, and one split with its doublings.

use std::ops::Range;

use super::narration::interval_name;
use super::{MachineRun, Moment, Move};
use crate::coding::arithmetic::machine::Branch;
use crate::coding::code::spell;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::panels::{list_height, tree_panel};
use crate::scene::drawing::Align;
use crate::scene::extent;
use crate::scene::formula::Formula;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, text};
use crate::wording::t;

impl MachineRun {
    pub(super) fn rows(&self, moment: Moment) -> Vec<Row> {
        let (alphabet, output, states) = (&self.alphabet, &self.output, &self.machine.states);
        let formula = |title: String, line: String| Row::strip(Panel::diagram("formula", title, Formula(line)));
        let below = match moment {
            Moment::Grouping => {
                let tree = self.grouping.finished_tree().without_digits();
                let top = tree_panel("grouping", t!("machine-panel-grouping"), tree);
                return vec![Row::filling(vec![top]), self.split(None)];
            }
            Moment::Build(state) => self.split(Some(state)),
            Moment::Ready => output.tape(alphabet, 0, false, &(0..0)),
            Moment::Move(Move { place, state, branch, sent }) => {
                output.tape(alphabet, place + 1, true, &(sent..sent + states[state].branches[branch].bits.len()))
            }
            Moment::Flush => output.tape(alphabet, output.message.len(), false, &output.flush()),
            Moment::Shares => {
                let waiting = (0..states.len()).filter(|&state| self.machine.is_waiting(state));
                let terms = sum_of(waiting.map(|state| format!("{:.4}", states[state].share)));
                formula(t!("machine-panel-waiting"), format!("{terms} = {:.4}", self.machine.waiting_share()))
            }
            Moment::Redundancy => {
                let (lost, waiting) =
                    (self.machine.redundancy() * self.machine.waiting_share(), self.machine.waiting_share());
                formula(
                    t!("machine-panel-redundancy"),
                    format!("{lost:.6} ÷ {waiting:.4} = {:.6}", self.machine.redundancy()),
                )
            }
        };
        vec![Row::filling(vec![self.table(moment), self.diagram(moment)]), below]
    }

    fn on_bar(&self, interval: &Range<u32>) -> Range<f64> {
        let whole = f64::from(1 << self.machine.precision);
        f64::from(interval.start) / whole..f64::from(interval.end) / whole
    }

    fn ticks(&self, count: u32) -> Vec<(f64, String)> {
        let whole = 1 << self.machine.precision;
        (0..=whole)
            .step_by((whole / count).max(1) as usize)
            .map(|end| (f64::from(end) / f64::from(whole), end.to_string()))
            .collect()
    }

    /// A group's names if they are short, and otherwise its first and how many more it has.
    pub(super) fn side_label(&self, side: usize) -> String {
        let (full, mut symbols) = (self.grouping.label(side), self.grouping.symbols_in(side));
        let first =
            symbols.next().map(|symbol| text::fitted(&self.alphabet.whole_name(symbol), 1.0, 4.0)).unwrap_or_default();
        match symbols.count() {
            0 => first,
            _ if extent::is_widened() || text::width(&full, 1.0) <= 4.0 => full,
            more => format!("{first}+{more}"),
        }
    }

    fn part(&self, side: usize, branch: &Branch, is_taken: bool) -> Span {
        let style = match branch.side {
            _ if is_taken => SpanStyle::Lit,
            symbol if symbol < self.alphabet.len() => SpanStyle::Symbol(symbol),
            _ => SpanStyle::Free,
        };
        let label = self.side_label(branch.side);
        let labels = vec![
            format!("{label} → {}", branch.next + 1),
            format!("{label}→{}", branch.next + 1),
            format!("→{}", branch.next + 1),
            label,
        ];
        Span::new(format!("part{side}"), self.on_bar(&branch.part), labels, style)
    }

    /// A state's two parts, and under them what each is doubled to.
    fn split(&self, state: Option<usize>) -> Row {
        let (mut spans, mut rows) = (Vec::new(), Vec::new());
        for (side, branch) in state.iter().flat_map(|&state| self.machine.states[state].branches.iter().enumerate()) {
            let mut part = self.part(side, branch, false);
            let name = self.grouping.label(branch.side);
            part.labels = vec![format!("{name}  {}", interval_name(&branch.part)), name.clone()];
            let doubled = &self.machine.states[branch.next].interval;
            let key = if branch.bits.is_empty() { "machine-stays" } else { "machine-doubled" };
            let full = t!(
                key,
                side = &name,
                bits = spell(&branch.bits),
                interval = interval_name(doubled),
                next = branch.next + 1
            );
            let labels = vec![full, format!("{} → {}", word(&branch.bits), branch.next + 1)];
            rows.push(vec![Span::new(format!("doubled{side}"), self.on_bar(doubled), labels, SpanStyle::Filled)]);
            spans.push(part);
        }
        let title =
            state.map_or_else(|| t!("machine-panel-whole"), |state| t!("machine-panel-split", state = state + 1));
        let intervals = Intervals { spans, ticks: self.ticks(16), detail: Some(Detail { window: 0.0..1.0, rows }) };
        Row::fixed(148.0, vec![Panel::diagram("split", title, intervals)])
    }

    /// The state in hand, the branch that it takes, and how many states have their splits.
    pub(super) fn progress(&self, moment: Moment) -> (Option<usize>, Option<usize>, usize) {
        let all = self.machine.states.len();
        match moment {
            Moment::Build(state) => (Some(state), None, state + 1),
            Moment::Ready => (Some(0), None, all),
            Moment::Move(Move { state, branch, .. }) => (Some(state), Some(branch), all),
            Moment::Flush => (Some(self.last_state()), None, all),
            _ => (None, None, all),
        }
    }

    fn table(&self, moment: Moment) -> Panel {
        let ((current, taken, done), states) = (self.progress(moment), &self.machine.states);
        let row = |index: usize| {
            let (state, is_current) = (&states[index], current == Some(index));
            let part = |(side, branch)| self.part(side, branch, is_current && taken == Some(side));
            let cells = vec![
                Cell::Strong((index + 1).to_string()),
                Cell::Bar(state.branches.iter().enumerate().map(part).collect()),
                Cell::Text(format!("{:.4}", state.divergence)),
                if current.is_none() { Cell::Strong(format!("{:.4}", state.share)) } else { Cell::Empty },
            ];
            table::TableRow::new(index, cells, Emphasis::lit_if(is_current))
        };
        let columns = vec![
            Column::new(String::new(), 0.62 * states.len().to_string().len() as f64 + 1.2, Align::Middle),
            Column::axis(self.ticks(4), 13.0),
            Column::new("D(p‖q)".to_owned(), 4.2, Align::End),
            Column::new("Q".to_owned(), 4.2, Align::End),
        ];
        let table = Table::windowed(columns, done, current, row).reserving(states.len());
        Panel::table("states", t!("machine-panel-states"), table).with_stacked_height(list_height(states.len()))
    }
}

fn sum_of(terms: impl Iterator<Item = String>) -> String {
    let terms: Vec<String> = terms.take(4).collect();
    if terms.len() < 4 { terms.join(" + ") } else { format!("{} + …", terms[..2].join(" + ")) }
}
