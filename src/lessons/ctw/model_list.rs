//! The view that lists every tree model of a small depth.
//!
//! A model S that takes Γ bits to describe has the weight 2^−Γ, and gives the message the probability Q(S). CTW's Q
//! is the sum of 2^−Γ · Q(S) over all models, although CTW never looks at them one by one. This view adds them up one
//! by one, and puts the sum beside CTW's own Q. A term's share of the sum is its model's posterior probability.
//!
//! These probabilities soon become too small for a float, so each is kept as its −log₂, in bits.

use super::notation::{block_probability, exponent_text, join_contexts, model_name};
use super::snapshot::CtwSnapshot;
use super::steps::CtwStep;
use crate::coding::ctw::model::{self, TreeModel};
use crate::coding::ctw::tree::ContextTree;
use crate::lesson::frame::Listing;
use crate::lesson::number::{quantity, short_of_one, significant};
use crate::lesson::working::Working;
use crate::scene::drawing::Align;
use crate::scene::formula::power;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, extent};
use crate::wording::t;

/// So many models get a row of their own on the stage. The others share one.
const MOST_ROWS: usize = 9;

/// One model's term in the sum.
struct ModelTerm {
    /// The model's place in the list of all models, from the smallest. It is the same at every step.
    id: usize,
    model: TreeModel,
    /// Γ, the bits that describe the model.
    model_bits: usize,
    /// −log₂ Q(S), the bits that the message takes under this model.
    message_bits: f64,
}

impl ModelTerm {
    /// −log₂ of the whole term.
    fn total_bits(&self) -> f64 {
        self.model_bits as f64 + self.message_bits
    }
}

pub struct ModelList {
    /// The largest term comes first.
    terms: Vec<ModelTerm>,
    depth: usize,
    /// How many bits of the message have been coded.
    coded_bits: usize,
    /// −log₂ of CTW's own Q for those bits.
    ideal_bits: f64,
}

impl ModelList {
    pub fn new(snapshot: &CtwSnapshot, tree: &ContextTree) -> Self {
        let depth = tree.depth();
        let mut terms = Vec::new();
        for (id, (model, message_bits)) in model::all(tree).into_iter().enumerate() {
            terms.push(ModelTerm { id, model_bits: model.cost(depth), model, message_bits });
        }
        // The key is rounded, so that tiny errors of arithmetic do not change the order of models that tie.
        terms.sort_by_key(|term| (term.total_bits() * 1e6).round() as u64);
        let coded_bits = snapshot.coded_bits();
        Self { terms, depth, coded_bits, ideal_bits: snapshot.run.ideal_bits(coded_bits) }
    }

    /// The table with a row for each of the leading models, and under them the sum and CTW's own Q.
    pub fn table_panel(&self) -> Panel {
        let (listed, others) = self.listed_and_others();
        let mut rows = Vec::new();
        let mut add_row = |id: usize, cells: Vec<Cell>, emphasis: Emphasis| {
            rows.push(TableRow { id, ..TableRow::new(rows.len(), cells, emphasis) });
        };
        for (rank, term) in listed.iter().enumerate() {
            let emphasis = if rank == 0 { Emphasis::Flagged } else { Emphasis::Plain };
            add_row(term.id, self.model_cells(term), emphasis);
        }
        // The other rows have ids that no model has.
        let free_id = self.terms.len();
        if !others.is_empty() {
            add_row(free_id, self.sum_cells(t!("ctw-row-others", count = others.len()), others), Emphasis::Plain);
        }
        add_row(free_id + 1, self.sum_cells(t!("ctw-row-sum"), &self.terms), Emphasis::Lit);
        let own_total = Cell::Strong(self.probability(self.ideal_bits));
        let own_cells =
            vec![Cell::Text(t!("ctw-row-root")), Cell::Empty, Cell::Empty, Cell::Empty, own_total, Cell::Empty];
        add_row(free_id + 2, own_cells, Emphasis::Lit);

        let columns = vec![
            Column::new(t!("ctw-column-model"), 9.6, Align::Start),
            Column::new("Γ".to_owned(), 1.5, Align::End),
            Column::new(t!("ctw-column-weight"), 4.6, Align::End),
            Column::new("Q(S)".to_owned(), 5.6, Align::End),
            Column::new(t!("ctw-column-product"), 5.8, Align::End),
            Column::new(t!("ctw-column-posterior"), 5.8, Align::End),
        ];
        let height = 56.0 + 26.0 * rows.len() as f64;
        Panel::table("models", t!("ctw-panel-models"), Table::new(columns, rows)).with_least_height(height)
    }

    /// A bar that stands for Q, cut into the share that each model gives.
    pub fn shares_panel(&self) -> Panel {
        let (listed, others) = self.listed_and_others();
        // The models keep a fixed order on the bar, so that their shares grow and shrink in place.
        let mut in_fixed_order: Vec<&ModelTerm> = listed.iter().collect();
        in_fixed_order.sort_by_key(|term| term.id);
        let mut spans = Vec::new();
        let mut start = 0.0;
        for term in in_fixed_order {
            let end = start + term.model.posterior;
            let style = if term.id == listed[0].id { SpanStyle::Flagged } else { SpanStyle::Filled };
            spans.push(Span::new(
                format!("model{}", term.id),
                start..end,
                vec![join_contexts(&term.model, " ")],
                style,
            ));
            start = end;
        }
        if start < 0.999 {
            let labels = vec![t!("ctw-row-others", count = others.len())];
            spans.push(Span::new("others", start..1.0, labels, SpanStyle::Barred));
        }
        let ticks = vec![(0.0, "0".to_owned()), (1.0, format!("Q = {}", self.probability(self.ideal_bits)))];
        Panel::diagram("shares", t!("ctw-panel-shares"), Intervals { spans, ticks, detail: None })
    }

    /// The step's text, and the pseudocode that goes with it. `bit` is the bit that the step has coded.
    pub fn narration(&self, step: CtwStep, bit: u8) -> (String, Listing) {
        let best = &self.terms[0];
        let (key, lines) = match step {
            CtwStep::Start => ("ctw-models-start", 1..=2),
            CtwStep::Bit { .. } => ("ctw-models-bit", 3..=5),
            CtwStep::End => ("ctw-models-end", 5..=6),
        };
        let text = t!(
            key,
            count = self.terms.len(),
            depth = self.depth,
            number = quantity(self.coded_bits),
            bit = bit,
            model = model_name(&best.model),
            posterior = posterior_text(best.model.posterior),
            sum = self.probability(bits_of_sum(&self.terms)),
            ideal = format!("{:.2}", self.ideal_bits),
            own = format!("{:.2}", best.message_bits),
            cost = best.model_bits
        );
        (text, Listing::new(t!("ctw-listing-models"), lines))
    }

    /// The model with the greatest posterior.
    pub fn leader(&self) -> &TreeModel {
        &self.terms[0].model
    }

    /// Q as the sum of the table's products.
    pub fn sum_working(&self) -> Working {
        Working::new(t!("ctw-working-sum"), (-bits_of_sum(&self.terms)).exp2()).sum(self.terms.len(), |rank| {
            let term = &self.terms[rank];
            let text = format!("2^(−{}) × 2^(−{})", term.model_bits, exponent_text(term.message_bits));
            (text, Place::row("models", term.id))
        })
    }

    /// The terms that get a row of their own, and the rest.
    fn listed_and_others(&self) -> (&[ModelTerm], &[ModelTerm]) {
        self.terms.split_at(self.terms.len().min(extent::reach(MOST_ROWS)))
    }

    /// Writes the probability 2^−`bits`.
    fn probability(&self, bits: f64) -> String {
        block_probability(self.coded_bits, bits)
    }

    fn model_cells(&self, term: &ModelTerm) -> Vec<Cell> {
        let weight = match term.model_bits {
            0 => "1".to_owned(),
            bits @ 1..10 => format!("1/{}", 1 << bits),
            bits => power(2, -(bits as isize)),
        };
        vec![
            Cell::Strong(join_contexts(&term.model, " ")),
            Cell::Text(term.model_bits.to_string()),
            Cell::Text(weight),
            Cell::Text(self.probability(term.message_bits)),
            Cell::Text(self.probability(term.total_bits())),
            Cell::Text(posterior_text(term.model.posterior)),
        ]
    }

    /// The cells of a row that adds up the weights, the products and the posteriors of several models.
    fn sum_cells(&self, label: String, terms: &[ModelTerm]) -> Vec<Cell> {
        // Errors of arithmetic can leave a sum of 1 a little above or below it. It must be written as 1 all the same.
        let sum_cell = |sum: f64| Cell::Text(significant((sum * (1.0 + 1e-12)).min(1.0)));
        let weights = sum_cell(terms.iter().map(|term| 0.5_f64.powi(term.model_bits as i32)).sum());
        let posteriors = sum_cell(terms.iter().map(|term| term.model.posterior).sum());
        let products = Cell::Strong(self.probability(bits_of_sum(terms)));
        vec![Cell::Text(label), Cell::Empty, weights, Cell::Empty, products, posteriors]
    }
}

/// −log₂ of the sum of the terms. The first must be the largest: it is factored out, so that the sum cannot underflow.
fn bits_of_sum(terms: &[ModelTerm]) -> f64 {
    let least_bits = terms[0].total_bits();
    let sum_over_largest: f64 = terms.iter().map(|term| (least_bits - term.total_bits()).exp2()).sum();
    least_bits - sum_over_largest.log2()
}

/// Writes a posterior probability. One that is just below 1 is not rounded up, because no model is ever certain.
fn posterior_text(posterior: f64) -> String {
    if (0.9995..1.0).contains(&posterior) { short_of_one(posterior) } else { significant(posterior) }
}
