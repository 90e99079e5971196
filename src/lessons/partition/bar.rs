//! A node's intervals on the bar [0, 4), with the candidates near the one being decided.

use std::ops::Range;

use super::PartitionRun;
use super::instant::Instant;
use crate::coding::partition::candidate::{Candidate, FULL, FreeSpace, WaitingState};
use crate::coding::partition::replay::SearchEvent;
use crate::coding::partition::search::Heuristic;
use crate::scene::Panel;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle, even_ticks};
use crate::scene::legend::Key;
use crate::wording::t;

const TIERS_SHOWN: u8 = 4;

pub fn ticks() -> Vec<(f64, String)> {
    even_ticks(&["0", "1", "2", "3", "4"])
}

/// `span` as a share of `window`, which holds it.
pub fn within(span: &Range<u128>, window: &Range<u128>) -> Range<f64> {
    let share = |point: u128| (point - window.start) as f64 / (window.end - window.start) as f64;
    share(span.start)..share(span.end)
}

impl PartitionRun {
    /// The intervals given out, and the quarter that the state [0, 3) lacks.
    pub(super) fn given_spans(&self, state: WaitingState, taken: &[Candidate]) -> Vec<Span> {
        let given = |(candidate, &symbol): (&Candidate, &usize)| {
            let labels = self.alphabet.labels(symbol, |name| format!("{name}  {candidate}"));
            Span {
                id: format!("given{symbol}"),
                range: within(&candidate.span(), &(0..FULL)),
                labels,
                style: SpanStyle::Symbol(symbol),
            }
        };
        let barred = (state.end() < FULL).then(|| Span {
            id: "barred".to_owned(),
            range: within(&(state.end()..FULL), &(0..FULL)),
            labels: vec!["×".to_owned()],
            style: SpanStyle::Barred,
        });
        taken.iter().zip(&self.ranked.symbols).map(given).chain(barred).collect()
    }
}

impl Instant<'_> {
    pub fn bar(&self) -> Panel {
        let state = self.search.state;
        let mut taken = self.search.taken(self.node);
        let symbols = &self.run.ranked.symbols;
        let is_complete = taken.len() == symbols.len();
        let decided = if is_complete { taken[taken.len() - 1] } else { self.search.nodes[self.node].first };

        let room_before = FreeSpace::new(state, &taken);
        if self.moment == SearchEvent::Take {
            taken.push(decided);
        }
        let room = FreeSpace::new(state, &taken);
        let is_deciding = matches!(self.moment, SearchEvent::Take | SearchEvent::Skip);
        let first = match self.moment {
            SearchEvent::Skip => self.search.after_skipping(decided),
            _ if is_deciding || is_complete => decided.successor(),
            _ => decided,
        };
        // The candidates that h prices the other symbols at.
        let hoped: Vec<Candidate> = room.candidates(first).take(symbols.len() - taken.len()).collect();

        // The magnifier shows the word two digits shorter than the one being decided.
        let shift = decided.length().min(2);
        let outer = Candidate { width_class: 2 * (decided.length() - shift), word: decided.word >> shift };
        let window = outer.span();
        let span = |id: String, candidate: Candidate| {
            let rank = taken.iter().chain(&hoped).position(|&other| other == candidate);
            let style = match rank {
                Some(rank) if rank < taken.len() => SpanStyle::Symbol(symbols[rank]),
                Some(_) if candidate == decided => SpanStyle::Next,
                Some(rank) => SpanStyle::Tentative(symbols[rank]),
                None if candidate >= first && room.holds(candidate) => SpanStyle::Free,
                None if is_deciding && candidate >= decided && room_before.holds(candidate) => SpanStyle::Striking,
                None => SpanStyle::Struck,
            };
            let name = candidate.to_string();
            let mut labels = vec![name.clone()];
            labels.extend((candidate.length() > 3).then(|| format!("{}…{}", &name[..3], &name[name.len() - 2..])));
            if let Some(symbol) = rank.map(|rank| self.run.alphabet.whole_name(symbols[rank])) {
                labels = labels.iter().map(|label| format!("{symbol}  {label}")).chain([symbol.clone()]).collect();
            }
            Span { id, range: within(&candidate.span(), &window), labels, style }
        };

        let first_tier = decided.width_class.saturating_sub(1).min(Candidate::LAST_WIDTH_CLASS + 1 - TIERS_SHOWN);
        let row = |tier: u8| {
            let finer = tier / 2 - outer.length();
            // A box keeps its place and takes another candidate, as the next node is seldom near the last.
            let slot = |place| {
                let candidate = Candidate { width_class: tier, word: (outer.word << finer) + place };
                span(format!("slot{}-{place}", tier - outer.width_class), candidate)
            };
            (0..1 << finer).map(slot).collect()
        };
        let detail = Detail {
            window: within(&window, &(0..FULL)),
            rows: (first_tier..first_tier + TIERS_SHOWN).map(row).collect(),
        };

        let key = |style: SpanStyle, label: String| Key { sample: style.parts(18.0, 12.0, None), label };
        let keys = vec![
            key(SpanStyle::Next, t!("partition-key-next")),
            key(SpanStyle::Free, t!("partition-key-free")),
            key(
                SpanStyle::Tentative(symbols[0]),
                t!(if self.search.settings.heuristic == Heuristic::Thesis {
                    "partition-key-hoped"
                } else {
                    "partition-key-at-best"
                }),
            ),
            key(SpanStyle::Struck, t!("partition-key-struck")),
        ];
        let title = match (self.child, is_deciding) {
            (None, true) => t!("partition-panel-dropped"),
            (child, _) => t!("partition-panel-bar", node = child.unwrap_or(self.node)),
        };
        Panel::diagram(
            "bar",
            title,
            Intervals { spans: self.run.given_spans(state, &taken), ticks: ticks(), detail: Some(detail) },
        )
        .with_legend(keys)
    }
}
