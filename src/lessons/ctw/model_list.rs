//! Every model of a small depth, written out, and their sum beside the Pw that CTW finds without them.

use std::ops::RangeInclusive;

use super::Phase;
use super::figures::block_probability;
use super::narration::model_name;
use crate::coding::ctw::model::{self, TreeModel};
use crate::coding::ctw::tree::ContextTree;
use crate::lesson::shared::number::{quantity, short_of_one, significant};
use crate::scene::drawing::Align;
use crate::scene::extent;
use crate::scene::formula::power;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

pub const GREATEST_DEPTH: usize = 4;
const MOST_ROWS: usize = 9;

/// Probabilities are kept as −log₂, as they soon underflow.
struct Term {
    id: usize,
    model: TreeModel,
    cost: usize,
    bits: f64,
}

impl Term {
    fn product_bits(&self) -> f64 {
        self.cost as f64 + self.bits
    }

    fn contexts(&self) -> String {
        self.model.contexts.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }
}

pub struct ModelList {
    /// The most probable first.
    terms: Vec<Term>,
    depth: usize,
    /// The bits so far, and −log₂ of CTW's own Pw for them.
    count: usize,
    ideal_bits: f64,
}

/// −log₂ of the sum of the products; the first is the largest.
fn sum_bits(terms: &[Term]) -> f64 {
    let least = terms[0].product_bits();
    least - terms.iter().map(|term| (least - term.product_bits()).exp2()).sum::<f64>().log2()
}

fn posterior(value: f64) -> String {
    if (0.9995..1.0).contains(&value) { short_of_one(value) } else { significant(value) }
}

impl ModelList {
    pub fn new(tree: &ContextTree, count: usize, ideal_bits: f64) -> Self {
        let term =
            |(id, (model, bits)): (usize, (TreeModel, f64))| Term { id, cost: model.cost(tree.depth()), model, bits };
        let mut terms: Vec<Term> = model::all(tree).into_iter().enumerate().map(term).collect();
        // Rounding must not shuffle models that tie.
        terms.sort_by_key(|term| (term.product_bits() * 1e6).round() as u64);
        Self { terms, depth: tree.depth(), count, ideal_bits }
    }

    fn probability(&self, bits: f64) -> String {
        block_probability(self.count, bits)
    }

    /// Those with a row of their own, and the rest.
    fn split(&self) -> (&[Term], &[Term]) {
        self.terms.split_at(self.terms.len().min(extent::reach(MOST_ROWS)))
    }

    pub fn table(&self) -> Panel {
        let (listed, rest) = self.split();
        let weight = |cost: usize| match cost {
            0 => "1".to_owned(),
            1..10 => format!("1/{}", 1 << cost),
            _ => power(2, -(cost as isize)),
        };
        let term = |term: &Term| {
            let numbers = [
                term.cost.to_string(),
                weight(term.cost),
                self.probability(term.bits),
                self.probability(term.product_bits()),
            ];
            let cells = [Cell::Strong(term.contexts())].into_iter().chain(numbers.map(Cell::Text));
            (term.id, cells.chain([Cell::Text(posterior(term.model.posterior))]).collect())
        };
        let total = |id: usize, label: String, bits: f64, terms: &[Term]| {
            let sum = |part: fn(&Term) -> f64| match terms {
                [] => Cell::Empty,
                _ => Cell::Text(significant((terms.iter().map(part).sum::<f64>() * (1.0 + 1e-12)).min(1.0))),
            };
            let product = Cell::Strong(self.probability(bits));
            let (weights, posteriors) = (sum(|term| 0.5_f64.powi(term.cost as i32)), sum(|term| term.model.posterior));
            (self.terms.len() + id, vec![Cell::Text(label), Cell::Empty, weights, Cell::Empty, product, posteriors])
        };
        let mut rows: Vec<(usize, Vec<Cell>)> = listed.iter().map(term).collect();
        rows.extend(
            (!rest.is_empty()).then(|| total(0, t!("ctw-row-others", count = rest.len()), sum_bits(rest), rest)),
        );
        rows.push(total(1, t!("ctw-row-sum"), sum_bits(&self.terms), &self.terms));
        rows.push(total(2, t!("ctw-row-root"), self.ideal_bits, &[]));

        let first_total = rows.len() - 2;
        let row = |(index, (id, cells)): (usize, (usize, Vec<Cell>))| {
            let emphasis = if index == 0 { Emphasis::Flagged } else { Emphasis::lit_if(index >= first_total) };
            table::TableRow { id, ..table::TableRow::new(index, cells, emphasis) }
        };
        let columns = vec![
            Column::new(t!("ctw-column-model"), 9.6, Align::Start),
            Column::new("Γ".to_owned(), 1.5, Align::End),
            Column::new(t!("ctw-column-weight"), 4.6, Align::End),
            Column::new("Pe".to_owned(), 5.6, Align::End),
            Column::new(t!("ctw-column-product"), 5.8, Align::End),
            Column::new(t!("ctw-column-posterior"), 5.8, Align::End),
        ];
        let height = 56.0 + 26.0 * rows.len() as f64;
        let table = Table::new(columns, rows.into_iter().enumerate().map(row).collect());
        Panel::table("models", t!("ctw-panel-models"), table).with_stacked_height(height)
    }

    pub fn bar(&self) -> Row {
        let mut end = 0.0;
        let mut by_size: Vec<(usize, &Term)> = self.split().0.iter().enumerate().collect();
        by_size.sort_by_key(|(_, term)| term.id);
        let span = |(rank, term): (usize, &Term)| {
            let start = end;
            end += term.model.posterior;
            let style = if rank == 0 { SpanStyle::Flagged } else { SpanStyle::Filled };
            Span::new(format!("model{}", term.id), start..end, vec![term.contexts()], style)
        };
        let mut spans: Vec<Span> = by_size.into_iter().map(span).collect();
        let others = vec![t!("ctw-row-others", count = self.split().1.len())];
        spans.extend((end < 0.999).then(|| Span::new("others", end..1.0, others, SpanStyle::Barred)));
        let ticks = vec![(0.0, "0".to_owned()), (1.0, format!("Pw = {}", self.probability(self.ideal_bits)))];
        let bar = Intervals { spans, ticks, detail: None };
        Row::fixed(78.0, vec![Panel::diagram("shares", t!("ctw-panel-shares"), bar)])
    }

    pub fn narration(&self, phase: Phase, bit: u8) -> (String, RangeInclusive<usize>) {
        let best = &self.terms[0];
        let (key, lines) = match phase {
            Phase::Start => ("ctw-models-start", 1..=2),
            Phase::Flush => ("ctw-models-end", 5..=6),
            _ => ("ctw-models-bit", 3..=5),
        };
        let text = t!(
            key,
            count = self.terms.len(),
            depth = self.depth,
            number = quantity(self.count),
            bit = bit,
            model = model_name(&best.model),
            posterior = posterior(best.model.posterior),
            sum = self.probability(sum_bits(&self.terms)),
            ideal = format!("{:.2}", self.ideal_bits),
            own = format!("{:.2}", best.bits),
            cost = best.cost
        );
        (text, lines)
    }
}
