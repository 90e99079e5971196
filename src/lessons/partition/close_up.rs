//! The panel with a node's intervals on the bar [0, 4), and under it a close-up of the candidates and the sum for h.
//!
//! There are far too many candidates to draw, so the close-up shows only those around the one that the search is
//! deciding on. It has a row for each of three widths, and a candidate's style tells what has become of it.

use std::ops::Range;

use super::bar;
use super::bar_diagram::{CostSum, PartitionDiagram};
use super::costs::NodeCosts;
use super::snapshot::SearchSnapshot;
use crate::coding::partition::candidate::{Candidate, FreeSpace};
use crate::coding::partition::replay::SearchEvent;
use crate::coding::partition::search::Heuristic;
use crate::scene::intervals::{Detail, Span, SpanStyle};
use crate::scene::legend::Key;
use crate::scene::{Panel, Place};
use crate::wording::t;

const WIDTHS_SHOWN: u8 = 3;
/// The close-up spans the word that is this many digits shorter than that of the current candidate.
const DIGITS_OF_ZOOM: u8 = 2;

pub fn panel(snapshot: &SearchSnapshot) -> Panel {
    let close_up = CandidateCloseUp::new(snapshot);
    let diagram = close_up.diagram(Some(close_up.round_current()), vec![close_up.sum_of_h()]);
    Panel::diagram("bar", close_up.title(), diagram).with_legend(legend(snapshot))
}

fn legend(snapshot: &SearchSnapshot) -> Vec<Key> {
    let key = |style: SpanStyle, label: String| Key { sample: style.parts(18.0, 12.0, None), label };
    let tentative_label = match snapshot.run.heuristic {
        Heuristic::Thesis => t!("partition-key-hoped"),
        Heuristic::Width => t!("partition-key-at-best"),
    };
    vec![
        key(SpanStyle::Next, t!("partition-key-next")),
        key(SpanStyle::Free, t!("partition-key-free")),
        key(SpanStyle::Tentative(snapshot.run.ranked.symbols[0]), tentative_label),
        key(SpanStyle::Struck, t!("partition-key-struck")),
    ]
}

/// What has become of the candidates, just after an event.
pub struct CandidateCloseUp<'run> {
    snapshot: &'run SearchSnapshot<'run>,
    /// The candidate that the event's node takes or skips. If the node is complete, it is the last one that was taken.
    current: Candidate,
    /// Whether the event is a take or a skip of the current candidate.
    is_deciding: bool,
    /// The candidates that symbols have been given, from the most probable symbol's down.
    taken: Vec<Candidate>,
    /// The candidates that the simple heuristic counts on for the other symbols: the next that fit, in order.
    tentative: Vec<Candidate>,
    /// Every candidate before this one has been taken or struck out.
    first_remaining: Candidate,
    free_before_event: FreeSpace,
    free: FreeSpace,
}

impl<'run> CandidateCloseUp<'run> {
    pub fn new(snapshot: &'run SearchSnapshot<'run>) -> Self {
        let search = snapshot.search;
        let symbols = snapshot.run.ranked.symbols.len();
        let mut taken = search.taken(snapshot.node);
        let is_complete = taken.len() == symbols;
        let current = if is_complete { taken[symbols - 1] } else { search.nodes[snapshot.node].first_candidate };

        // A child that is dropped is never stored, so the event's effect is worked out here from the parent.
        let free_before_event = FreeSpace::new(search.state, &taken);
        if snapshot.event == SearchEvent::Take {
            taken.push(current);
        }
        let free = FreeSpace::new(search.state, &taken);
        let first_remaining = match snapshot.event {
            SearchEvent::Skip => search.after_skipping(current),
            SearchEvent::Take => current.successor(),
            _ if is_complete => current.successor(),
            _ => current,
        };
        let tentative = free.candidates(first_remaining).take(symbols - taken.len()).collect();
        let is_deciding = matches!(snapshot.event, SearchEvent::Take | SearchEvent::Skip);
        Self { snapshot, current, is_deciding, taken, tentative, first_remaining, free_before_event, free }
    }

    /// The same candidates, with no mark on those that this very event has struck out.
    pub fn settled(self) -> Self {
        Self { is_deciding: false, ..self }
    }

    /// The same candidates, with no mark on those that h counts on.
    pub fn without_hopes(self) -> Self {
        Self { tentative: Vec::new(), ..self }
    }

    pub fn title(&self) -> String {
        if self.snapshot.is_child_dropped() {
            t!("partition-panel-dropped")
        } else {
            t!("partition-panel-bar", node = self.snapshot.shown_node())
        }
    }

    /// The node's intervals on the bar, over these candidates and sums.
    pub fn diagram(&self, candidates: Option<Detail>, sums: Vec<CostSum>) -> PartitionDiagram {
        let spans = bar::partition_spans(self.snapshot.run, self.snapshot.search.state, &self.taken);
        PartitionDiagram::new(spans, candidates, sums)
    }

    /// The sum for the h of the node on show, or why a dropped child has none.
    pub fn sum_of_h(&self) -> CostSum {
        if self.snapshot.is_child_dropped() {
            CostSum::note(t!("partition-sum-dropped"))
        } else {
            NodeCosts::new(self.snapshot).sum_of_h(self.snapshot)
        }
    }

    /// Where the close-up round a candidate draws that candidate.
    pub fn place_of_current(current: Candidate) -> Place {
        Place::mark("bar", slot_id(window_round(current), current))
    }

    /// The rows that start with the current candidate's width. All the wider candidates have been decided.
    fn round_current(&self) -> Detail {
        let first_class = self.current.width_class.min(Candidate::LAST_WIDTH_CLASS + 1 - WIDTHS_SHOWN);
        self.rows_within(window_round(self.current), first_class..first_class + WIDTHS_SHOWN)
    }

    /// A row for each of these widths, magnified so that the interval of `window` fills it.
    pub fn rows_within(&self, window: Candidate, width_classes: Range<u8>) -> Detail {
        let rows = width_classes.map(|width_class| self.row(window, width_class));
        Detail { window: bar::on_bar(&window.span()), rows: rows.collect() }
    }

    /// All the candidates of one width that lie within the interval of `window`.
    fn row(&self, window: Candidate, width_class: u8) -> Vec<Span> {
        let extra_digits = width_class / 2 - window.length();
        let span = |place: u128| {
            let candidate = Candidate { width_class, word: (window.word << extra_digits) + place };
            let id = slot_id(window, candidate);
            Span::new(id, bar::within(&candidate.span(), &window.span()), self.labels(candidate), self.style(candidate))
        };
        (0..1 << extra_digits).map(span).collect()
    }

    /// The symbol that has this candidate, or that has it tentatively.
    fn symbol_of(&self, candidate: Candidate) -> Option<usize> {
        let rank = self.taken.iter().chain(&self.tentative).position(|&other| other == candidate)?;
        Some(self.snapshot.run.ranked.symbols[rank])
    }

    fn style(&self, candidate: Candidate) -> SpanStyle {
        let is_free = candidate >= self.first_remaining && self.free.holds(candidate);
        let was_free = candidate >= self.current && self.free_before_event.holds(candidate);
        match self.symbol_of(candidate) {
            Some(symbol) if self.taken.contains(&candidate) => SpanStyle::Symbol(symbol),
            Some(_) if candidate == self.current => SpanStyle::Next,
            Some(symbol) => SpanStyle::Tentative(symbol),
            None if is_free => SpanStyle::Free,
            None if self.is_deciding && was_free => SpanStyle::Striking,
            None => SpanStyle::Struck,
        }
    }

    /// Labels from the longest to the shortest. The picture uses the first that fits.
    fn labels(&self, candidate: Candidate) -> Vec<String> {
        let name = candidate.to_string();
        let mut names = vec![name.clone()];
        if candidate.length() > 3 {
            // This keeps the "(0)" or "(1)", and the last two digits.
            names.push(format!("{}…{}", &name[..3], &name[name.len() - 2..]));
        }
        let Some(symbol) = self.symbol_of(candidate) else { return names };
        let symbol_name = self.snapshot.run.alphabet.whole_name(symbol);
        let mut labels: Vec<String> = names.iter().map(|name| format!("{symbol_name}  {name}")).collect();
        labels.push(symbol_name);
        labels
    }
}

/// The whole interval that the close-up magnifies while the search decides on this candidate.
fn window_round(current: Candidate) -> Candidate {
    let zoom = current.length().min(DIGITS_OF_ZOOM);
    Candidate { width_class: 2 * (current.length() - zoom), word: current.word >> zoom }
}

/// The id names a place in the close-up, not a candidate. The next node is seldom near this one, so the boxes should
/// stay where they are and change their labels, rather than fly about.
fn slot_id(window: Candidate, candidate: Candidate) -> String {
    let place = candidate.word - (window.word << (candidate.length() - window.length()));
    format!("slot{}-{place}", candidate.width_class - window.width_class)
}
