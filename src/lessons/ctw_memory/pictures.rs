//! The stream's stage: a row for each way of spending the memory.

use super::holdings_diagram::{Holding, Holdings, Ranking, Slot};
use super::stream::{Moment, Standing};
use crate::coding::ctw::limited::TouchOutcome;
use crate::coding::ctw::{Context, Tally};
use crate::lesson::shared::number::quantity;
use crate::scene::chart::{Axis, Chart, Series, Stroke, sampled};
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::scene::tape::{Brace, Tape, TapeState};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// How the full tree, `lru` and `recency` are drawn in a chart.
pub const STYLES: [(Colour, Stroke); 3] =
    [(Colour::Ink, Stroke::Dashed), (Colour::Symbol(0), Stroke::Solid), (Colour::Accent, Stroke::Solid)];

pub fn chart_keys() -> Vec<Key> {
    let names = [t!("memory-name-full"), t!("memory-name-lru"), t!("memory-name-recency")];
    STYLES.into_iter().zip(names).map(|((colour, stroke), name)| stroke.key(colour, name)).collect()
}

fn slot(context: Context, holding: Holding, memory: Option<Tally>) -> Slot {
    let label = context.to_string();
    let tip = if let Some(tally) = memory {
        t!("memory-tip", node = &label, zeros = quantity(tally.counts[0]), ones = quantity(tally.counts[1]))
    } else {
        t!("memory-tip-none", node = &label)
    };
    Slot { place: context.heap_index(), label, tip, holding, emphasis: Emphasis::Plain, is_struck: false }
}

impl Standing {
    fn slot(&self, context: Context) -> Slot {
        let rank = self.ranking.iter().position(|&(ranked, _)| ranked == context);
        let memory = rank.and_then(|rank| self.ranking[rank].1);
        let holding = match (rank, memory) {
            (None, _) => Holding::Nothing,
            (_, None) => Holding::Stamp,
            _ => Holding::Memory,
        };
        let is_struck =
            memory.is_none() && self.touches.iter().any(|&(_, outcome)| outcome == TouchOutcome::Evicts(context));
        let stood_firm = rank.is_some_and(|rank| rank + 1 == self.ranking.len())
            && matches!(self.touches[..], [(_, TouchOutcome::Refused)]);
        let emphasis = match self.touches.iter().any(|&(touched, _)| touched == context) {
            _ if is_struck || stood_firm => Emphasis::Flagged,
            is_touched => Emphasis::lit_if(is_touched),
        };
        Slot { emphasis, is_struck, ..slot(context, holding, memory) }
    }

    fn order(&self) -> Ranking {
        let mut slots: Vec<Slot> = self.ranking.iter().map(|&(context, _)| self.slot(context)).collect();
        // A node that has just lost its memory is seen to drop off the end.
        if let [(_, TouchOutcome::Evicts(loser))] = self.touches[..] {
            slots.push(self.slot(loser));
        }
        let is_eventful =
            self.touches.iter().any(|(_, outcome)| matches!(outcome, TouchOutcome::Evicts(_) | TouchOutcome::Refused));
        Ranking { slots, verdict: self.verdict(), is_eventful }
    }
}

impl Moment<'_> {
    pub fn rows(&self) -> Vec<Row> {
        let [full, lru, recency] = self.trees();
        let chart = Panel::chart("chart", String::new(), self.chart()).with_legend(chart_keys());
        let keys = Row::legend(vec![
            Holding::Memory.key(t!("memory-key-memory")),
            Holding::Stamp.key(t!("memory-key-stamp")),
            Holding::Nothing.key(t!("memory-key-nothing")),
        ]);
        // Once no node is left to touch, the rates are what there is to see.
        if self.context.is_none() && self.index > 0 {
            return vec![Row::filling(vec![chart]), Row::fixed(160.0, vec![lru, recency, full]), keys];
        }
        let order = |id: &'static str, model: usize| {
            Panel::diagram(id, t!("memory-panel-order"), self.standings[model].order()).with_stacked_height(125.0)
        };
        vec![
            Row::fixed(52.0, vec![Panel::tape("input", String::new(), self.tape())]),
            Row::filling(vec![lru, order("lru-order", 0)]),
            Row::filling(vec![recency, order("recency-order", 1)]),
            Row::filling(vec![full, chart.with_stacked_height(190.0)]),
            keys,
        ]
    }

    fn trees(&self) -> [Panel; 3] {
        let paid = self.run.totals[self.coded()].map(|total| format!("{total:.1}"));
        let limited = |model: usize, id: &'static str, key: &str| {
            let title = t!(key, bits = &paid[model + 1]);
            self.tree_panel(id, title, self.run.depth, |context| self.standings[model].slot(context))
        };
        let title = t!("memory-panel-full", depth = self.full.depth(), bits = &paid[0]);
        [
            self.tree_panel("full", title, self.full.depth(), |context| self.full_slot(context)),
            limited(0, "lru", "memory-panel-lru"),
            limited(1, "recency", "memory-panel-recency"),
        ]
    }

    fn full_slot(&self, context: Context) -> Slot {
        if context.length > self.full.depth() {
            return slot(context, Holding::Nothing, None);
        }
        let is_used = self.is_coded && self.context.is_some_and(|deepest| context.is_suffix_of(deepest));
        Slot { emphasis: Emphasis::lit_if(is_used), ..slot(context, Holding::Memory, Some(self.full.tally(context))) }
    }

    /// The path is followed to `depth`.
    fn tree_panel(&self, id: &'static str, title: String, depth: usize, slot: impl Fn(Context) -> Slot) -> Panel {
        let slots = (0..(2 << self.run.depth) - 1).map(Context::from_heap_index).map(slot).collect();
        let holdings = Holdings { slots, path_end: self.context.map(|end| Context::of(end.bits, depth).heap_index()) };
        Panel::diagram(id, title, holdings).with_share(1.15).with_stacked_height(160.0)
    }

    fn tape(&self) -> Tape {
        let (now, depth) = (self.index as isize, self.run.depth as isize);
        let reach = match self.standings[0].touches[..] {
            [] => 0,
            [(context, _)] => context.length as isize,
            _ => depth,
        };
        let bit = |position: isize| {
            let state = match now - position {
                0 if self.is_coded => TapeState::Current,
                age if (1..=reach).contains(&age) => TapeState::Traced,
                age if age <= 0 || position < 0 => TapeState::Ahead,
                _ => TapeState::Done,
            };
            (usize::try_from(position).map_or(0, |index| self.run.bits[index] as u8), state)
        };
        let brace = Brace { positions: now - reach..now, label: t!("tape-context"), colour: Colour::Accent };
        Tape { brace: Some(brace), ..Tape::of_bits(-depth..self.run.bits.len() as isize, now, bit) }
    }

    fn chart(&self) -> Chart {
        let (totals, length) = (&self.run.totals, self.run.bits.len());
        let means = |model: usize, now: usize| {
            sampled(1 + length / 20, now, length, |count| totals[count][model] / count as f64)
        };
        let range = (0..3).flat_map(|model| means(model, length)).map(|(_, mean)| mean);
        let axis = Axis::around(t!("axis-rate", radix = 2), range);
        let series = |(model, (colour, stroke))| Series { points: means(model, self.coded()), colour, stroke };
        Chart::new(
            Axis::counting(t!("axis-bits-coded"), length),
            axis,
            STYLES.into_iter().enumerate().map(series).collect(),
        )
    }
}
