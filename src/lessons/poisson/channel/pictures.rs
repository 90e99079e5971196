//! The timeline, and the running means against their limits.

use super::timeline_diagram::{self, Arrival, Lane, Timeline};
use super::{ChannelRun, ONE_AT_A_TIME, short};
use crate::coding::poisson::arrivals::Delivery;
use crate::lesson::shared::number::grouped;
use crate::scene::chart::{Axis, Chart, Guide, Series, Stroke, sampled};
use crate::scene::drawing::Colour;
use crate::scene::extent;
use crate::scene::legend::Key;
use crate::scene::tape::{TapeState, TapeSymbol};
use crate::scene::{Panel, Row};
use crate::wording::t;

const COLOURS: [Colour; 2] = [Colour::Ink, Colour::Accent];

impl ChannelRun {
    fn timeline(&self, count: usize) -> Timeline {
        let Self { rivals, arrivals, .. } = self;
        let reach = extent::reach(Timeline::REACH);
        let first = count.saturating_sub(reach);
        let arrival = |position: usize| {
            let state = match position + 1 {
                number if number > count => TapeState::Ahead,
                number if number == count => TapeState::Current,
                _ => TapeState::Done,
            };
            let heading =
                TapeSymbol { position, chip: rivals.alphabet.chips[arrivals.symbols[position]].clone(), state };
            Arrival { heading, times: arrivals.times[position]..arrivals.times[position + 1] }
        };
        let lane = |(code, name): (usize, String)| {
            let sent = |index: usize| {
                let digits = rivals.codes[code].trees()[0][arrivals.symbols[index]].digits().to_vec();
                (digits, arrivals.survives(index, &rivals.lengths[code]))
            };
            let note = t!("poisson-lost", count = grouped(self.deliveries[code][count].lost));
            Lane { name, note, colour: COLOURS[code], words: (first..count).map(sent).collect() }
        };
        Timeline {
            arrivals: (first..arrivals.symbols.len().min(count + reach)).map(arrival).collect(),
            length: arrivals.symbols.len(),
            cursor: count.saturating_sub(first + 1),
            lanes: [t!("method-huffman"), t!("poisson-optimal")].into_iter().enumerate().map(lane).collect(),
            digit_time: 1.0 / rivals.channel.digit_rate,
            mean_gap: 1.0 / rivals.channel.arrival_rate,
            axis_label: t!("poisson-axis-time"),
        }
    }

    /// The axes zoom in at each power of ten, as the two limits are often too close to tell apart before.
    fn chart(&self, count: usize, label: String, limits: [f64; 2], total: fn(Delivery) -> f64) -> Chart {
        let end = if count <= ONE_AT_A_TIME { ONE_AT_A_TIME } else { 10_usize.pow((count - 1).ilog10() + 1) };
        let end = end.min(self.arrivals.symbols.len());
        let means = |code: usize, first: usize, now: usize| {
            sampled(first, now, end, |count| total(self.deliveries[code][count]) / count as f64)
        };
        let settled = if end <= ONE_AT_A_TIME { 1 } else { end / 10 };
        let range = (0..2).flat_map(|code| means(code, settled, end)).map(|(_, mean)| mean).chain(limits);
        let x = Axis::counting(t!("poisson-axis-arrivals"), end);
        let series = |code| Series { points: means(code, 1, count), colour: COLOURS[code], stroke: Stroke::Growing };
        let guide = |code: usize| Guide { label: short(limits[code]), value: limits[code], colour: COLOURS[code] };
        Chart {
            guides: [0, 1].map(guide).into(),
            ..Chart::new(x, Axis::around(label, range), [0, 1].map(series).into())
        }
    }

    pub(super) fn rows(&self, count: usize) -> Vec<Row> {
        let information = self.chart(count, t!("poisson-axis-nats"), self.rivals.information, |sum| sum.nats);
        let loss = self.chart(count, t!("poisson-axis-share"), self.losses, |sum| sum.lost as f64);
        let verdict = |is_delivered, label| Key { sample: timeline_diagram::verdict(is_delivered).into(), label };
        let keys = vec![verdict(true, t!("poisson-key-delivered")), verdict(false, t!("poisson-key-cut"))];
        let chart_keys = vec![
            Stroke::Growing.key(COLOURS[0], t!("method-huffman")),
            Stroke::Growing.key(COLOURS[1], t!("poisson-optimal")),
            Stroke::Dashed.key(Colour::Muted, t!("poisson-key-formula")),
        ];
        let timeline = Panel::diagram("timeline", t!("poisson-panel-timeline"), self.timeline(count));
        vec![
            Row::fixed(266.0, vec![timeline.with_legend(keys)]),
            Row::filling(vec![
                Panel::chart("information", t!("poisson-panel-information"), information).with_stacked_height(210.0),
                Panel::chart("loss", t!("poisson-panel-loss"), loss).with_stacked_height(210.0),
            ]),
            Row::legend(chart_keys),
        ]
    }
}
