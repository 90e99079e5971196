//! The timeline of arrivals, and charts of the running means against the formula's values.
//!
//! In this file `code` is 0 for Huffman's code and 1 for the optimal one, and `count` is the number of arrivals so far.

use std::cmp::Ordering;

use super::run::{ChannelRun, written_mean};
use super::steps::ONE_AT_A_TIME;
use super::timeline_diagram::{LaneWord, TimelineArrival, TimelineDiagram, TimelineLane, tick_or_cross};
use crate::coding::poisson::arrivals::Delivery;
use crate::lesson::number::grouped;
use crate::scene::chart::{Axis, Chart, Guide, Series, Stroke, sampled};
use crate::scene::drawing::Colour;
use crate::scene::extent;
use crate::scene::legend::Key;
use crate::scene::tape::{TapeState, TapeSymbol};
use crate::scene::{Panel, Row};
use crate::wording::t;

const CODE_COLOURS: [Colour; 2] = [Colour::Ink, Colour::Accent];

impl ChannelRun {
    pub fn rows(&self, count: usize) -> Vec<Row> {
        let timeline_keys = vec![
            Key { sample: tick_or_cross(true).into(), label: t!("poisson-key-delivered") },
            Key { sample: tick_or_cross(false).into(), label: t!("poisson-key-cut") },
        ];
        let timeline =
            Panel::diagram("timeline", t!("poisson-panel-timeline"), self.timeline(count)).with_legend(timeline_keys);

        let information_limits = self.codes.both().map(|code| code.information);
        let information = self.mean_chart(count, t!("poisson-axis-nats"), information_limits, |total| total.nats);
        let loss = self.mean_chart(count, t!("poisson-axis-share"), self.losses, |total| total.lost as f64);
        let chart_keys = vec![
            Stroke::Growing.key(CODE_COLOURS[0], t!("method-huffman")),
            Stroke::Growing.key(CODE_COLOURS[1], t!("poisson-optimal")),
            Stroke::Dashed.key(Colour::Muted, t!("poisson-key-formula")),
        ];
        let charts = [
            Panel::chart("information", t!("poisson-panel-information"), information),
            Panel::chart("loss", t!("poisson-panel-loss"), loss),
        ];
        if count <= ONE_AT_A_TIME {
            // The means of a few arrivals say little. A chart that the viewer asks for brings its keys with it.
            let charts = charts.map(|chart| chart.with_legend(chart_keys.clone()).on_request());
            return vec![Row::filling(vec![timeline.hero()]), Row::filling(charts.into())];
        }
        let [information, loss] = charts;
        vec![
            Row::fixed(256.0, vec![timeline.minor()]),
            Row::filling(vec![information.hero(), loss.on_request()]),
            Row::legend(chart_keys),
        ]
    }

    pub fn timeline(&self, count: usize) -> TimelineDiagram {
        let Self { codes, arrivals, .. } = self;
        let reach = extent::reach(TimelineDiagram::REACH);
        let first = count.saturating_sub(reach);
        let arrival = |position: usize| {
            let state = match (position + 1).cmp(&count) {
                Ordering::Less => TapeState::Done,
                Ordering::Equal => TapeState::Current,
                Ordering::Greater => TapeState::Ahead,
            };
            let heading =
                TapeSymbol { position, chip: codes.alphabet.chips[arrivals.symbols[position]].clone(), state };
            TimelineArrival { heading, times: arrivals.times[position]..arrivals.times[position + 1] }
        };
        let lane = |code: usize, name: String| {
            let word = |index: usize| LaneWord {
                digits: codes.both()[code].codeword(arrivals.symbols[index]).to_vec(),
                is_delivered: self.survives(index)[code],
            };
            let note = t!("poisson-lost", count = grouped(self.deliveries[code][count].lost));
            TimelineLane { name, note, colour: CODE_COLOURS[code], words: (first..count).map(word).collect() }
        };
        TimelineDiagram {
            arrivals: (first..arrivals.symbols.len().min(count + reach)).map(arrival).collect(),
            length: arrivals.symbols.len(),
            cursor: count.saturating_sub(first + 1),
            lanes: vec![lane(0, t!("method-huffman")), lane(1, t!("poisson-optimal"))],
            digit_time: 1.0 / codes.channel.digit_rate,
            mean_gap: 1.0 / codes.channel.arrival_rate,
            axis_label: t!("poisson-axis-time"),
        }
    }

    /// Each code's running mean of the total that `total` picks, and a dashed line at the limit that it tends to.
    ///
    /// The two limits are often close, so the chart zooms in as the means settle. Its x axis ends at the next power of
    /// ten, and its y axis fits the means after the first tenth of that.
    fn mean_chart(&self, count: usize, label: String, limits: [f64; 2], total: fn(Delivery) -> f64) -> Chart {
        let axis_end = if count <= ONE_AT_A_TIME { ONE_AT_A_TIME } else { 10_usize.pow((count - 1).ilog10() + 1) };
        let axis_end = axis_end.min(self.arrivals.symbols.len());
        let means = |code: usize, first: usize, last: usize| {
            sampled(first, last, axis_end, |count| total(self.deliveries[code][count]) / count as f64)
        };
        let first_fitted = if axis_end <= ONE_AT_A_TIME { 1 } else { axis_end / 10 };
        let fitted_means = (0..2).flat_map(|code| means(code, first_fitted, axis_end)).map(|(_, mean)| mean);
        let x_axis = Axis::counting(t!("poisson-axis-arrivals"), axis_end);
        let y_axis = Axis::around(label, fitted_means.chain(limits));

        let series = [0, 1].map(|code| Series {
            points: means(code, 1, count),
            colour: CODE_COLOURS[code],
            stroke: Stroke::Growing,
        });
        let guides = [0, 1].map(|code| Guide {
            label: written_mean(limits[code]),
            value: limits[code],
            colour: CODE_COLOURS[code],
        });
        Chart { guides: guides.into(), ..Chart::new(x_axis, y_axis, series.into()) }
    }
}
