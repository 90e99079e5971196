//! Coding blocks of k symbols: the setting, the formulas per source symbol, and the step that compares block lengths.
//!
//! The blocks are the symbols of the source's kth extension, whose entropy is kH. Huffman's code wastes at most one
//! digit on each block. So its mean length per source symbol, here called the *rate*, lies between H and H + 1/k.

use super::settings::BUILDING_VIEWS;
use crate::coding::code::Radix;
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::inputs::{Inputs, MOST_SYMBOLS, Problem, Setting, SettingKind};
use crate::lesson::number::{decimals, grouped, precise, quantity};
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::chart::{Axis, Chart, Curve, Guide, Scale, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::formula::superscript;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

/// The range is wider than any source allows, so that [`BlockCoding::read`] can refuse a length with the real reason.
pub const BLOCK_LENGTH: Setting = Setting::new("block", SettingKind::Number(1..=999)).only_when("view", BUILDING_VIEWS);
/// The longest block that a source of two symbols allows. A source of one symbol is given the same limit.
const LONGEST_BLOCK: usize = MOST_SYMBOLS.ilog2() as usize;

pub struct BlockCoding {
    /// The number of source symbols in a block, which is at least 2.
    pub block_length: usize,
    /// The original source, whose symbols make up the blocks.
    alphabet: Alphabet,
    /// How many symbols at the end of the message do not fill a block.
    left_over: usize,
    /// The rate for each block length that the site allows, from length 1 on.
    rates: Vec<f64>,
}

impl BlockCoding {
    /// Reads the block length. Returns `None` if it is 1, and an error if there would be too many blocks to draw.
    pub fn read(
        inputs: &Inputs,
        source: &Source,
        radix: Radix,
        message_length: usize,
    ) -> Result<Option<Self>, Problem> {
        let block_length = inputs.value(&BLOCK_LENGTH)? as usize;
        let fits = |&length: &usize| source.block_count(length).is_some_and(|count| count <= MOST_SYMBOLS as u64);
        let longest = (1..=LONGEST_BLOCK).take_while(fits).count();
        if block_length > longest {
            return Err(too_long(source, block_length, longest));
        }
        if block_length == 1 {
            return Ok(None);
        }
        let rate = |length: usize| {
            let extension = source.extension(length);
            huffman_with_radix(&extension, radix).length(&extension) / length as f64
        };
        Ok(Some(Self {
            block_length,
            alphabet: Alphabet::new(source.clone()),
            left_over: message_length % block_length,
            rates: (1..=longest).map(rate).collect(),
        }))
    }

    /// The narration for the finished code table.
    pub fn conclusion(&self, finished: &FinishedCode) -> String {
        t!(
            "huffman-table-blocks",
            radix = finished.code.radix().get(),
            block = self.block_length,
            length = decimals(finished.length),
            rate = decimals(self.rates[self.block_length - 1]),
            single = decimals(self.rates[0]),
        )
    }

    /// The narration for the last step, when the message has been decoded.
    pub fn summary(&self, transmission: &Transmission) -> String {
        if self.left_over == 0 {
            return transmission.summary_of(self.block_length);
        }
        t!(
            "huffman-left-over",
            radix = transmission.code.radix().get(),
            symbols = quantity(transmission.message.len() * self.block_length),
            bits = quantity(transmission.digits.len()),
            left = self.left_over,
            block = self.block_length
        )
    }

    /// The number of blocks.
    pub fn count_working(&self, finished: &FinishedCode) -> Working {
        let power = format!("{}^{}", self.alphabet.len(), self.block_length);
        Working::new(t!("huffman-working-blocks"), finished.alphabet.len() as f64).text(power)
    }

    /// The probability of the block with this index, whose digits, in the base of the alphabet's size, name its
    /// symbols.
    pub fn probability_working(&self, finished: &FinishedCode, block: usize) -> Working {
        let probabilities = self.alphabet.source.probabilities();
        let base = probabilities.len();
        let factor = |place: usize| precise(probabilities[block / base.pow(place as u32) % base]);
        let factors: Vec<String> = (0..self.block_length).rev().map(factor).collect();
        Working::new(t!("huffman-working-block"), finished.alphabet.source.probabilities()[block])
            .term(factors.join(" × "), Place::Symbol(block))
    }

    /// The mean length of the code that takes one symbol at a time.
    pub fn unblocked_working(&self, finished: &FinishedCode) -> Working {
        without_places(workings::huffman_length(&self.alphabet, finished.code.radix()))
    }

    /// The workings of the figures, which are per source symbol, and of the mean length per block.
    pub fn figure_workings(&self, finished: &FinishedCode) -> Vec<Working> {
        let length = finished.length / self.block_length as f64;
        let division = format!("{} / {}", precise(finished.length), self.block_length);
        let entropy = without_places(workings::entropy(&self.alphabet, finished.code.radix()));
        vec![
            Working::new(t!("huffman-working-rate"), length).text(division),
            workings::mean_length(t!("huffman-figure-block"), &finished.alphabet, &finished.code.trees()[0]),
            workings::redundancy(length, entropy.value),
            workings::efficiency(entropy.value, length),
            entropy,
        ]
    }

    /// The frame that shows the rate for each block length, as a chart and as a table.
    pub fn frame(&self, finished: &FinishedCode, listing: Listing) -> Frame {
        let entropy_per_symbol = finished.entropy / self.block_length as f64;
        let radix = finished.code.radix().get();
        let panels = vec![
            Panel::chart("chart", t!("huffman-panel-blocks"), self.chart(entropy_per_symbol, radix))
                .with_share(1.8)
                .hero(),
            Panel::table("rates", t!("huffman-panel-bound"), self.table(entropy_per_symbol)),
        ];
        let narration = t!("huffman-blocks", radix = radix, entropy = decimals(entropy_per_symbol));
        finished.frame(vec![Row::filling(panels)], &narration, listing)
    }

    fn chart(&self, entropy: f64, radix: usize) -> Chart {
        let points: Vec<(f64, f64)> = (1..).map(f64::from).zip(self.rates.iter().copied()).collect();
        let axis = Axis::around(t!("axis-rate", radix = radix), self.rates.iter().copied().chain([entropy]));
        Chart {
            x: Axis { label: t!("huffman-axis-block"), range: 0.6..self.rates.len() as f64 + 0.4, scale: Scale::Count },
            series: vec![Series { points: points.clone(), colour: Colour::Accent, stroke: Stroke::Dots }],
            curve: Curve { axis, points, colour: Colour::Accent },
            second: None,
            guides: vec![Guide::entropy(entropy)],
        }
    }

    fn table(&self, entropy: f64) -> Table {
        let row = |(index, rate): (usize, &f64)| {
            let length = index + 1;
            let upper_bound = entropy + 1.0 / length as f64;
            let cells = vec![
                Cell::text(length),
                Cell::text(self.alphabet.len().pow(length as u32)),
                Cell::Strong(format!("{rate:.4}")),
                Cell::Text(format!("{upper_bound:.4}")),
            ];
            table::TableRow::new(index, cells, Emphasis::lit_if(length == self.block_length))
        };
        let columns = vec![
            Column::new("k".to_owned(), 1.6, Align::End),
            Column::new(t!("huffman-column-blocks"), 3.2, Align::End),
            Column::new("L".to_owned(), 4.4, Align::End),
            Column::new("H + 1/k".to_owned(), 4.4, Align::End),
        ];
        Table::new(columns, self.rates.iter().enumerate().map(row).collect())
    }
}

/// The picture shows blocks, so a formula about the original source's symbols has nothing to point at.
fn without_places(mut working: Working) -> Working {
    for term in &mut working.terms {
        term.place = None;
    }
    working
}

/// The error for a block length above the `longest` that this source allows.
fn too_long(source: &Source, block_length: usize, longest: usize) -> Problem {
    let power = format!("{}{}", source.len(), superscript(block_length as isize));
    let count = match source.block_count(block_length) {
        Some(count) => format!("{power} = {}", grouped(count)),
        None => power,
    };
    let key = if source.len() == 1 { "huffman-error-lone-block" } else { "huffman-error-block" };
    let text = t!(key, block = block_length, count = count, limit = MOST_SYMBOLS, longest = longest);
    Problem { field: BLOCK_LENGTH.name, text }
}
