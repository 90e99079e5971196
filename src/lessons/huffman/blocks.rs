//! Coding k symbols at a time, and how L comes down towards H as k grows.

use crate::coding::code::Radix;
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::coding::source::Source;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::inputs::{Inputs, MOST_SYMBOLS, Problem, Setting, SettingKind};
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::number::{decimals, grouped, quantity};
use crate::lesson::shared::transmission::Transmission;
use crate::scene::chart::{Axis, Chart, Curve, Guide, Scale, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::formula::superscript;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// Wider than any source allows, so that a refusal can give the real reason.
pub const LENGTH: Setting = Setting::new("block", SettingKind::Number(1..=999));
/// With two symbols, blocks this long just fit. A lone symbol has no use for longer ones.
const LONGEST: usize = MOST_SYMBOLS.ilog2() as usize;

pub struct Blocks {
    pub length: usize,
    symbols: usize,
    /// The message's symbols that do not fill a block.
    left_over: usize,
    /// Digits per source symbol, for each length from 1 that the site takes.
    rates: Vec<f64>,
}

impl Blocks {
    /// `None` for blocks of one.
    pub fn new(inputs: &Inputs, source: &Source, radix: Radix, message: usize) -> Result<Option<Self>, Problem> {
        let length = inputs.value(&LENGTH)? as usize;
        let fits = |&length: &usize| source.block_count(length).is_some_and(|count| count <= MOST_SYMBOLS as u64);
        let longest = (1..=LONGEST).take_while(fits).count();
        if length > longest {
            let power = format!("{}{}", source.len(), superscript(length as isize));
            let count =
                source.block_count(length).map_or(power.clone(), |count| format!("{power} = {}", grouped(count)));
            let key = if source.len() == 1 { "huffman-error-lone-block" } else { "huffman-error-block" };
            let text = t!(key, block = length, count = count, limit = MOST_SYMBOLS, longest = longest);
            return Err(Problem { field: LENGTH.name, text });
        }
        let rate = |length: usize| {
            let blocks = source.extension(length);
            huffman_with_radix(&blocks, radix).length(&blocks) / length as f64
        };
        let (symbols, left_over) = (source.len(), message % length);
        Ok((length > 1).then(|| Self { length, symbols, left_over, rates: (1..=longest).map(rate).collect() }))
    }

    pub fn conclusion(&self, built: &FinishedCode) -> String {
        t!(
            "huffman-table-blocks",
            radix = built.code.radix().get(),
            block = self.length,
            length = decimals(built.length),
            rate = decimals(self.rates[self.length - 1]),
            single = decimals(self.rates[0]),
        )
    }

    pub fn frame(&self, built: &FinishedCode, listing: Listing) -> Frame {
        let (entropy, radix) = (built.entropy / self.length as f64, built.code.radix().get());
        let points: Vec<(f64, f64)> = (1..).map(f64::from).zip(self.rates.iter().copied()).collect();
        let axis = Axis::around(t!("axis-rate", radix = radix), self.rates.iter().copied().chain([entropy]));
        let chart = Chart {
            x: Axis { label: t!("huffman-axis-block"), range: 0.6..self.rates.len() as f64 + 0.4, scale: Scale::Count },
            series: vec![Series { points: points.clone(), colour: Colour::Accent, stroke: Stroke::Dots }],
            curve: Curve { axis, points, colour: Colour::Accent },
            second: None,
            guides: vec![Guide::entropy(entropy)],
        };
        let row = |(index, rate): (usize, &f64)| {
            let length = index + 1;
            let cells = vec![
                Cell::text(length),
                Cell::text(self.symbols.pow(length as u32)),
                Cell::Strong(format!("{rate:.4}")),
                Cell::Text(format!("{:.4}", entropy + 1.0 / length as f64)),
            ];
            table::TableRow::new(index, cells, Emphasis::lit_if(length == self.length))
        };
        let columns = [
            ("k".to_owned(), 1.6),
            (t!("huffman-column-blocks"), 3.2),
            ("L".to_owned(), 4.4),
            ("H + 1/k".to_owned(), 4.4),
        ];
        let columns = columns.map(|(title, ems)| Column::new(title, ems, Align::End)).into();
        let table = Table::new(columns, self.rates.iter().enumerate().map(row).collect());
        let panels = vec![
            Panel::chart("chart", t!("huffman-panel-blocks"), chart).with_share(1.8),
            Panel::table("rates", t!("huffman-panel-bound"), table),
        ];
        let narration = t!("huffman-blocks", radix = radix, entropy = decimals(entropy));
        built.frame(vec![Row::filling(panels)], &narration, listing)
    }

    pub fn summary(&self, transmission: &Transmission) -> String {
        let summary = transmission.summary_of(self.length);
        match self.left_over {
            0 => summary,
            left => t!(
                "huffman-left-over",
                radix = transmission.code.radix().get(),
                symbols = quantity(transmission.message.len() * self.length),
                bits = quantity(transmission.digits.len()),
                left = left,
                block = self.length
            ),
        }
    }
}
