//! The view that compares the optimal code with the bounds that real-valued codeword lengths would reach.
//!
//! The source is binary, and a symbol is a block of its bits. Three opening steps introduce the bounds on blocks of one
//! bit, and then the blocks grow by one bit a step.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::code_pair::nats;
use super::settings::ZERO;
use super::working::WeightedSymbols;
use crate::coding::poisson::bounds::{InformationBound, Unit};
use crate::coding::poisson::{Channel, merge, weights};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::number::{decimals, grouped, precise, probability, significant};
use crate::lesson::working::Working;
use crate::scene::chart::{Axis, Chart, Scale, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

const LONGEST_BLOCK: usize = 12;
/// Each bound is drawn in the colour of the symbol with this number.
const BITS_COLOUR: usize = 2;
const NATS_COLOUR: usize = 0;

#[derive(Clone, Copy)]
enum BoundsStep {
    Start,
    BoundInNats,
    BoundInBits,
    Blocks { bits: usize },
}

impl BoundsStep {
    const OPENING: [Self; 3] = [Self::Start, Self::BoundInNats, Self::BoundInBits];

    fn at(number: usize) -> Self {
        match Self::OPENING.get(number) {
            Some(&step) => step,
            None => Self::Blocks { bits: number - Self::OPENING.len() + 1 },
        }
    }

    fn block_bits(self) -> usize {
        match self {
            Self::Blocks { bits } => bits,
            _ => 1,
        }
    }
}

/// The optimal code and the two bounds for blocks of one length. A block's bits are those of its index.
struct BlockBounds {
    bits: usize,
    probabilities: Vec<f64>,
    weights: Vec<f64>,
    /// The length of each block's codeword in the optimal code.
    lengths: Vec<usize>,
    mean_length: f64,
    /// The information that the optimal code delivers.
    delivered: f64,
    in_bits: InformationBound,
    in_nats: InformationBound,
}

impl BlockBounds {
    /// `zero` is the probability that a bit is 0.
    fn new(zero: f64, bits: usize, channel: Channel) -> Self {
        let block_probability = |block: u32| {
            let ones = block.count_ones() as i32;
            zero.powi(bits as i32 - ones) * (1.0 - zero).powi(ones)
        };
        let probabilities: Vec<f64> = (0..1_u32 << bits).map(block_probability).collect();
        let weights = weights(&probabilities);
        let lengths = merge::depths(&merge::construct(&weights, channel));
        Self {
            bits,
            mean_length: probabilities.iter().zip(&lengths).map(|(p, &length)| p * length as f64).sum(),
            delivered: channel.information(&weights, &lengths),
            in_bits: Unit::Bits.bound(&weights, channel),
            in_nats: Unit::Nats.bound(&weights, channel),
            probabilities,
            weights,
            lengths,
        }
    }

    /// The best lengths of each kind. Blocks with the same number of ones are equally likely, and share a row.
    fn length_table(&self) -> Table {
        let row = |ones: usize| {
            let blocks = (0..self.lengths.len()).filter(|block| block.count_ones() as usize == ones);
            let lengths = blocks.map(|block| self.lengths[block]);
            let least = lengths.clone().min().unwrap_or(0);
            let most = lengths.max().unwrap_or(0);
            let whole = if least == most { least.to_string() } else { format!("{least}–{most}") };
            let first_block = (1 << ones) - 1;
            let real = |bound: &InformationBound| match &bound.lengths {
                None => Cell::text("–"),
                Some(lengths) if lengths[first_block] < 1000.0 => Cell::Text(format!("{:.2}", lengths[first_block])),
                Some(lengths) => Cell::Text(significant(lengths[first_block])),
            };
            let cells = vec![Cell::text(ones), Cell::Strong(whole), real(&self.in_bits), real(&self.in_nats)];
            TableRow::new(ones, cells, Emphasis::Plain)
        };
        let columns = vec![
            Column::new(t!("poisson-column-ones"), 3.0, Align::Middle),
            Column::new(t!("poisson-column-whole"), 6.4, Align::Middle),
            Column::new(t!("poisson-column-bits"), 4.4, Align::End),
            Column::new(t!("poisson-column-nats"), 4.4, Align::End),
        ];
        Table::new(columns, (0..=self.bits).map(row).collect()).reserving(8)
    }

    /// A bar as long as the bound in nats, in three parts: what the optimal code delivers, what it loses by having
    /// whole lengths, and what it loses by sending bits and not nats.
    fn gap_bar(&self) -> Intervals {
        let bits_bound = self.in_bits.information;
        let nats_bound = self.in_nats.information;
        let share = |value: f64| value / nats_bound.max(f64::MIN_POSITIVE);
        let span = |key: &'static str, from: f64, to: f64, style: SpanStyle| {
            let value = significant((to - from).max(0.0));
            Span::new(key, share(from)..share(to), vec![t!(key, nats = &value), value], style)
        };
        let spans = vec![
            span("poisson-gap-delivered", 0.0, self.delivered, SpanStyle::Lit),
            span("poisson-gap-rounding", self.delivered, bits_bound, SpanStyle::Symbol(BITS_COLOUR)),
            span("poisson-gap-unit", bits_bound, nats_bound, SpanStyle::Symbol(NATS_COLOUR)),
        ];
        let ticks = [nats_bound, bits_bound, self.delivered].map(|value| (share(value), significant(value)));
        Intervals { spans, ticks: ticks.into(), detail: None }
    }

    /// The share of the gap to the bound in nats that is due to the unit alone.
    fn share_of_unit(&self) -> f64 {
        let whole_gap = self.in_nats.information - self.delivered;
        let gap_from_unit = self.in_nats.information - self.in_bits.information;
        (gap_from_unit / whole_gap).clamp(0.0, 1.0)
    }

    /// The shares of that gap that are due to the unit, and to whole digits.
    fn gap_workings(&self) -> [Working; 2] {
        let [in_nats, in_bits, delivered] =
            [self.in_nats.information, self.in_bits.information, self.delivered].map(precise);
        let share = |rule: &str, value: f64, gap: String, span: &str| {
            Working::new(t!(rule), value)
                .term(gap, Place::mark("gap", span))
                .text(" / ")
                .term(format!("({in_nats} − {delivered})"), Place::Panel("gap"))
        };
        let of_unit = self.share_of_unit();
        [
            share("poisson-working-unit", of_unit, format!("({in_nats} − {in_bits})"), "poisson-gap-unit"),
            share(
                "poisson-working-rounding",
                1.0 - of_unit,
                format!("({in_bits} − {delivered})"),
                "poisson-gap-rounding",
            ),
        ]
    }

    fn figure_workings(&self, channel: Channel) -> [Working; 4] {
        let Self { probabilities, weights, lengths, .. } = self;
        let place = |block: usize| Place::row("lengths", block.count_ones() as usize);
        let blocks = WeightedSymbols { channel, probabilities, weights, place };
        let mean_length = Working::new(t!("working-length", name = t!("poisson-figure-length")), self.mean_length)
            .sum(lengths.len(), |block| {
                (format!("{} × {}", precise(probabilities[block]), lengths[block]), place(block))
            });
        [
            blocks.bound(Unit::Nats, &self.in_nats),
            blocks.bound(Unit::Bits, &self.in_bits),
            blocks.information(t!("poisson-figure-optimal"), lengths, self.delivered),
            mean_length,
        ]
    }

    /// Says what the optimal code delivers, and why that is below the bound in nats.
    fn narration(&self) -> String {
        let result =
            t!("poisson-block", bits = self.bits, symbols = grouped(1 << self.bits), nats = nats(self.delivered));
        let percent = 100.0 * self.share_of_unit();
        let share = format!("{percent:.1}");
        // A bound has lengths only where its formula holds.
        let reason = if self.in_bits.lengths.is_some() {
            t!("poisson-block-gap", share = share, rest = format!("{:.1}", 100.0 - percent))
        } else if self.in_nats.lengths.is_some() {
            t!("poisson-block-bits-past", share = share)
        } else {
            t!("poisson-block-both-past")
        };
        format!("{result} {reason}")
    }
}

struct BoundsRun {
    zero: f64,
    channel: Channel,
    /// The results for blocks of 1, 2, 3, … bits.
    by_length: Vec<BlockBounds>,
}

pub fn open(inputs: &Inputs, channel: Channel) -> Opened {
    let zero = match inputs.share(&ZERO) {
        Ok(zero) if (0.001..=0.999).contains(&zero) => zero,
        _ => return Err(Problem { field: ZERO.name, text: t!("error-zero") }.into()),
    };
    let by_length = (1..=LONGEST_BLOCK).map(|bits| BlockBounds::new(zero, bits, channel)).collect();
    Ok(Rc::new(BoundsRun { zero, channel, by_length }))
}

impl BoundsRun {
    /// The two bounds and the optimal code against the block length, with a spot on each for the current one.
    fn chart(&self, current: &BlockBounds) -> Panel {
        let mut series = Vec::new();
        let mut keys = Vec::new();
        let mut add_curve = |name: String, colour: Colour, stroke: Stroke, value: fn(&BlockBounds) -> f64| {
            let point = |blocks: &BlockBounds| (blocks.bits as f64, value(blocks));
            series.push(Series { points: self.by_length.iter().map(point).collect(), colour, stroke });
            series.push(Series { points: vec![point(current)], colour, stroke: Stroke::Spot });
            keys.push(stroke.key(colour, name));
        };
        add_curve(t!("poisson-key-nats"), Colour::Symbol(NATS_COLOUR), Stroke::Solid, |of| of.in_nats.information);
        add_curve(t!("poisson-key-bits"), Colour::Symbol(BITS_COLOUR), Stroke::Solid, |of| of.in_bits.information);
        // The optimal code is often very near the bound in bits, and a line would hide that bound.
        add_curve(t!("poisson-key-whole"), Colour::Accent, Stroke::Dots, |of| of.delivered);

        let top = self.by_length.iter().map(|blocks| blocks.in_nats.information).fold(0.0, f64::max);
        let x_axis =
            Axis { label: t!("poisson-axis-block"), range: 0.6..LONGEST_BLOCK as f64 + 0.4, scale: Scale::Count };
        let y_axis = Axis::linear(t!("poisson-axis-block-nats"), 0.0..1.08 * top);
        Panel::chart("bounds", t!("poisson-panel-bounds"), Chart::new(x_axis, y_axis, series)).with_legend(keys)
    }

    /// What is said at a step, and the lines of pseudocode that go with it.
    fn narration(&self, step: BoundsStep, blocks: &BlockBounds) -> (String, RangeInclusive<usize>) {
        let introduce = |bound: &InformationBound, if_formula_holds: &str, otherwise: &str| {
            let key = if bound.lengths.is_some() { if_formula_holds } else { otherwise };
            t!(key, load = decimals(self.channel.load()), nats = nats(bound.information))
        };
        match step {
            BoundsStep::Start => (t!("poisson-bounds-start", zero = probability(self.zero)), 1..=2),
            BoundsStep::BoundInNats => {
                (introduce(&blocks.in_nats, "poisson-bound-nats", "poisson-bound-nats-past"), 3..=4)
            }
            BoundsStep::BoundInBits => {
                (introduce(&blocks.in_bits, "poisson-bound-bits", "poisson-bound-bits-past"), 5..=6)
            }
            BoundsStep::Blocks { .. } => (blocks.narration(), 7..=8),
        }
    }
}

impl Run for BoundsRun {
    fn steps(&self) -> usize {
        BoundsStep::OPENING.len() + LONGEST_BLOCK
    }

    fn frame(&self, number: usize) -> Frame {
        let step = BoundsStep::at(number);
        let blocks = &self.by_length[step.block_bits() - 1];
        let title = t!("poisson-panel-lengths", bits = blocks.bits);
        let lengths = Panel::table("lengths", title, blocks.length_table()).with_least_height(360.0);
        let gap = Panel::diagram("gap", t!("poisson-panel-gap"), blocks.gap_bar());
        let figures = vec![
            Stat::new(t!("poisson-figure-nats"), nats(blocks.in_nats.information)),
            Stat::new(t!("poisson-figure-bits"), nats(blocks.in_bits.information)),
            Stat::new(t!("poisson-figure-optimal"), nats(blocks.delivered)),
            Stat::average_length(t!("poisson-figure-length"), Some(blocks.mean_length)),
        ];
        let (narration, lines) = self.narration(step, blocks);
        Frame::new(
            vec![Row::filling(vec![self.chart(blocks).with_share(1.6).hero(), lengths.minor()]), Row::strip(gap)],
            Narration::plain(narration),
            Listing::new(t!("poisson-bounds-listing"), lines),
            figures,
        )
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        let step = BoundsStep::at(number);
        let blocks = &self.by_length[step.block_bits() - 1];
        let mut all = Vec::from(blocks.figure_workings(self.channel));
        match step {
            BoundsStep::Start => {}
            BoundsStep::BoundInNats | BoundsStep::BoundInBits => {
                let formula = format!("{} / {}", precise(self.channel.arrival_rate), precise(self.channel.digit_rate));
                all.push(Working::new(t!("poisson-working-load"), self.channel.load()).text(formula));
            }
            BoundsStep::Blocks { bits } => {
                let symbols = Working::new(t!("poisson-working-blocks"), blocks.lengths.len() as f64);
                all.push(symbols.text("2^").term(bits.to_string(), Place::Panel("lengths")));
                // The narration divides the gap up only where a formula holds.
                if blocks.in_nats.lengths.is_some() && blocks.share_of_unit().is_finite() {
                    all.extend(blocks.gap_workings());
                }
            }
        }
        all
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("poisson-chapter-bounds"), 0), (t!("poisson-chapter-blocks"), BoundsStep::OPENING.len())]
    }
}
