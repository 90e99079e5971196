//! Real-valued against integer lengths, on longer and longer blocks from a binary source.

use std::rc::Rc;

use super::{ZERO, nats};
use crate::coding::poisson::bounds::{InformationBound, Unit};
use crate::coding::poisson::{Channel, merge, weights};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::shared::number::{decimals, grouped, probability, significant};
use crate::scene::chart::{Axis, Chart, Scale, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

const LONGEST_BLOCK: usize = 12;
/// Whole digits, real bits and real nats.
const COLOURS: [Colour; 3] = [Colour::Accent, Colour::Symbol(2), Colour::Symbol(0)];
/// The steps before the blocks grow, which tell the three apart on single bits.
const OPENING: usize = 3;

/// A symbol is a block, whose bits are those of its index.
struct Extension {
    bits: usize,
    lengths: Vec<usize>,
    mean_length: f64,
    /// In bits, and in nats.
    bounds: [InformationBound; 2],
    /// In the order of `COLOURS`.
    information: [f64; 3],
}

impl Extension {
    fn new(zero: f64, bits: usize, channel: Channel) -> Self {
        let of_ones = |ones: u32| zero.powi(bits as i32 - ones as i32) * (1.0 - zero).powi(ones as i32);
        let probabilities: Vec<f64> = (0..1_u32 << bits).map(|block| of_ones(block.count_ones())).collect();
        let weights = weights(&probabilities);
        let lengths = merge::depths(&merge::construct(&weights, channel));
        let bounds = [Unit::Bits, Unit::Nats].map(|unit| unit.bound(&weights, channel));
        Self {
            bits,
            mean_length: probabilities.iter().zip(&lengths).map(|(p, &length)| p * length as f64).sum(),
            information: [channel.information(&weights, &lengths), bounds[0].information, bounds[1].information],
            lengths,
            bounds,
        }
    }

    /// Blocks with as many ones are equally likely, and share a row.
    fn table(&self) -> Table {
        let row = |ones: usize| {
            let alike = self.lengths.iter().enumerate().filter(|(block, _)| block.count_ones() as usize == ones);
            let (least, most) =
                alike.fold((usize::MAX, 0), |(least, most), (_, &length)| (least.min(length), most.max(length)));
            let whole = if least == most { least.to_string() } else { format!("{least}–{most}") };
            let real = self.bounds.each_ref().map(|bound| {
                bound.lengths.as_ref().map_or_else(
                    || "–".to_owned(),
                    |lengths| match lengths[(1 << ones) - 1] {
                        length @ ..1000.0 => format!("{length:.2}"),
                        length => significant(length),
                    },
                )
            });
            let cells = [Cell::text(ones), Cell::Strong(whole)].into_iter().chain(real.map(Cell::Text)).collect();
            table::TableRow::new(ones, cells, Emphasis::Plain)
        };
        let columns = vec![
            Column::new(t!("poisson-column-ones"), 3.0, Align::Middle),
            Column::new(t!("poisson-column-whole"), 6.4, Align::Middle),
            Column::new(t!("poisson-column-bits"), 4.4, Align::End),
            Column::new(t!("poisson-column-nats"), 4.4, Align::End),
        ];
        Table::new(columns, (0..=self.bits).map(row).collect()).reserving(8)
    }

    /// The bound in nats, cut into what a real code delivers and the two reasons why it is not more.
    fn gap(&self) -> Intervals {
        let [whole, bits, all] = self.information;
        let share = |value: f64| value / all.max(f64::MIN_POSITIVE);
        let span = |key: &'static str, from: f64, to: f64, style: SpanStyle| {
            let value = significant((to - from).max(0.0));
            Span::new(key, share(from)..share(to), vec![t!(key, nats = &value), value], style)
        };
        let spans = vec![
            span("poisson-gap-delivered", 0.0, whole, SpanStyle::Lit),
            span("poisson-gap-rounding", whole, bits, SpanStyle::Symbol(2)),
            span("poisson-gap-unit", bits, all, SpanStyle::Symbol(0)),
        ];
        Intervals {
            spans,
            ticks: self.information.map(|value| (share(value), significant(value))).into_iter().rev().collect(),
            detail: None,
        }
    }
}

struct BoundsRun {
    zero: f64,
    channel: Channel,
    extensions: Vec<Extension>,
}

pub fn open(inputs: &Inputs, channel: Channel) -> Opened {
    let zero = inputs.share(&ZERO).ok().filter(|zero| (0.001..=0.999).contains(zero));
    let zero = zero.ok_or_else(|| Problem { field: ZERO.name, text: t!("error-zero") })?;
    let extensions = (1..=LONGEST_BLOCK).map(|bits| Extension::new(zero, bits, channel)).collect();
    Ok(Rc::new(BoundsRun { zero, channel, extensions }))
}

impl BoundsRun {
    fn chart(&self, chosen: &Extension) -> Panel {
        let place = |extension: &Extension, curve: usize| (extension.bits as f64, extension.information[curve]);
        let top = self.extensions.iter().map(|extension| extension.information[2]).fold(0.0, f64::max);
        let (mut series, mut keys) = (Vec::new(), Vec::new());
        let names = [t!("poisson-key-whole"), t!("poisson-key-bits"), t!("poisson-key-nats")];
        for (curve, (colour, name)) in COLOURS.into_iter().zip(names).enumerate().rev() {
            let points: Vec<_> = self.extensions.iter().map(|extension| place(extension, curve)).collect();
            // The real code often all but meets its bound, and a line would hide that.
            let stroke = if curve == 0 { Stroke::Dots } else { Stroke::Solid };
            series.push(Series { points, colour, stroke });
            series.push(Series { points: vec![place(chosen, curve)], colour, stroke: Stroke::Spot });
            keys.push(stroke.key(colour, name));
        }
        let x = Axis { label: t!("poisson-axis-block"), range: 0.6..LONGEST_BLOCK as f64 + 0.4, scale: Scale::Count };
        let axis = Axis::linear(t!("poisson-axis-block-nats"), 0.0..1.08 * top);
        let chart = Chart::new(x, axis, series);
        Panel::chart("bounds", t!("poisson-panel-bounds"), chart).with_legend(keys)
    }

    fn narration(&self, step: usize, extension: &Extension) -> String {
        let [whole, bits, all] = extension.information;
        let [has_bits, has_nats] = extension.bounds.each_ref().map(|bound| bound.lengths.is_some());
        let load = decimals(self.channel.load());
        match step {
            0 => t!("poisson-bounds-start", zero = probability(self.zero)),
            1 if has_nats => t!("poisson-bound-nats", nats = nats(all)),
            1 => t!("poisson-bound-nats-past", load = load, nats = nats(all)),
            2 if has_bits => t!("poisson-bound-bits", nats = nats(bits)),
            2 => t!("poisson-bound-bits-past", load = load, nats = nats(bits)),
            _ => {
                let first = t!(
                    "poisson-block",
                    bits = extension.bits,
                    symbols = grouped(1 << extension.bits),
                    nats = nats(whole)
                );
                let share = 100.0 * ((all - bits) / (all - whole)).clamp(0.0, 1.0);
                let [share, rest] = [share, 100.0 - share].map(|percent| format!("{percent:.1}"));
                let reason = match (has_bits, has_nats) {
                    (true, _) => t!("poisson-block-gap", share = share, rest = rest),
                    (false, true) => t!("poisson-block-bits-past", share = share),
                    (false, false) => t!("poisson-block-both-past"),
                };
                format!("{first} {reason}")
            }
        }
    }
}

impl Run for BoundsRun {
    fn steps(&self) -> usize {
        OPENING + LONGEST_BLOCK
    }

    fn frame(&self, step: usize) -> Frame {
        let extension = &self.extensions[step.saturating_sub(OPENING)];
        let title = t!("poisson-panel-lengths", bits = extension.bits);
        let lengths = Panel::table("lengths", title, extension.table()).with_stacked_height(360.0);
        let gap = Panel::diagram("gap", t!("poisson-panel-gap"), extension.gap());
        let [whole, bits, all] = extension.information.map(nats);
        let figures = vec![
            Stat::new(t!("poisson-figure-nats"), all),
            Stat::new(t!("poisson-figure-bits"), bits),
            Stat::new(t!("poisson-figure-optimal"), whole),
            Stat::average_length(t!("poisson-figure-length"), Some(extension.mean_length)),
        ];
        Frame::new(
            vec![Row::filling(vec![self.chart(extension).with_share(1.6), lengths.stacking_last()]), Row::strip(gap)],
            Narration::plain(self.narration(step, extension)),
            Listing::new(t!("poisson-bounds-listing"), [1..=2, 3..=4, 5..=6].into_iter().nth(step).unwrap_or(7..=8)),
            figures,
        )
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("poisson-chapter-bounds"), 0), (t!("poisson-chapter-blocks"), OPENING)]
    }
}
