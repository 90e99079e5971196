//! The frames of the source coding theorem: no prefix code has L below H, and one has L below H + 1.
//!
//! Both halves set the width q = K^−l of each word against its probability p. Logarithms are to the base K, except for
//! the natural one.

use super::KraftProof;
use super::tangent_diagram::{RatioPoint, TangentDiagram};
use crate::lesson::frame::Frame;
use crate::lesson::number::{decimals, probability};
use crate::scene::Panel;
use crate::scene::bar_stack::{BarStack, StackedBar, Upright};
use crate::scene::drawing::Align;
use crate::scene::formula::power;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::wording::t;

const DIFFERENCE: &str = r"H - L = \sum_i p_i \log_K \frac{q_i}{p_i}";
const LOGARITHM: &str = r"\ln x \le x - 1";
const LOWER: &str = r"\sum_i p_i \ln \frac{q_i}{p_i} \le \sum_i q_i - 1 \le 0";
const ROUNDED: &str = r"l_i = \lceil -\log_K p_i \rceil < -\log_K p_i + 1";
const FITS: &str = r"\sum_i K^{-l_i} \le \sum_i p_i = 1";
const THEOREM: &str = r"H \le L < H + 1";

/// A number that may be negative, with a real minus sign. What rounds to zero has none.
fn signed(value: f64) -> String {
    let digits = decimals(value.abs());
    if value < 0.0 && digits != "0" { format!("−{digits}") } else { digits }
}

impl KraftProof {
    fn surprises(&self) -> Vec<f64> {
        self.probabilities.iter().map(|p| -p.log2() / self.code.radix.bits()).collect()
    }

    fn mean(&self, values: impl IntoIterator<Item = f64>) -> f64 {
        self.probabilities.iter().zip(values).map(|(p, value)| p * value).sum()
    }

    fn mean_length(&self, lengths: &[usize]) -> f64 {
        self.mean(lengths.iter().map(|&length| length as f64))
    }

    fn rounded_lengths(&self) -> Vec<usize> {
        // The margin keeps a rounding error from adding a digit to an exact power.
        self.surprises().iter().map(|surprise| ((surprise - 1e-9).ceil() as usize).max(1)).collect()
    }

    /// The lengths for the lower bound. They are the viewer's, if some prefix code has those.
    fn bounded_lengths(&self) -> Vec<usize> {
        if self.fits() { self.lengths.clone() } else { self.rounded_lengths() }
    }

    /// The probabilities over the widths of these lengths. Each width starts under its probability, or is packed left.
    fn widths_panel(&self, lengths: &[usize], is_packed: bool) -> Panel {
        let (mut above, mut below) = (Vec::new(), Vec::new());
        let (mut p_start, mut q_start) = (0.0, 0.0);
        for (symbol, (&p, &length)) in self.probabilities.iter().zip(lengths).enumerate() {
            let labels = self.alphabet.labels(symbol, |name| format!("{name}  {}", probability(p)));
            above.push(Span::new(format!("p{symbol}"), p_start..p_start + p, labels, SpanStyle::Symbol(symbol)));
            let start = if is_packed { q_start } else { p_start };
            let labels = vec![power(self.radix(), -(length as isize))];
            below.push(Span::new(
                format!("word{symbol}"),
                start..start + self.width(length),
                labels,
                SpanStyle::Symbol(symbol),
            ));
            p_start += p;
            q_start += self.width(length);
        }
        let bars = vec![StackedBar::new("p", above), StackedBar::new("q", below)];
        Panel::diagram("bars", t!("proof-kraft-panel-widths"), BarStack { bars, uprights: Upright::unit_interval(1.0) })
    }

    pub(super) fn comparing_frame(&self) -> Frame {
        let lengths = self.bounded_lengths();
        let [entropy, length] = [self.mean(self.surprises()), self.mean_length(&lengths)];
        let lines = vec![
            format!("H ≈ {},  L ≈ {}", decimals(entropy), decimals(length)),
            format!("H − L ≈ {}", signed(entropy - length)),
        ];
        let text = t!(if self.fits() { "proof-kraft-compare" } else { "proof-kraft-compare-other" });
        self.frame_of(self.widths_panel(&lengths, true), lines, &text, 5)
            .stating("proof-kraft-states-difference", DIFFERENCE)
    }

    pub(super) fn tangent_frame(&self, is_on_tangent: bool) -> Frame {
        let ratios: Vec<f64> =
            self.bounded_lengths().iter().zip(&self.probabilities).map(|(&length, p)| self.width(length) / p).collect();
        let point = |symbol: usize| RatioPoint {
            chip: self.alphabet.chips[symbol].clone(),
            ratio: ratios[symbol],
            probability: self.probabilities[symbol],
        };
        let diagram = TangentDiagram { points: (0..ratios.len()).map(point).collect(), is_on_tangent };
        let panel = Panel::diagram("tangent", t!("proof-kraft-panel-tangent"), diagram);
        let mut lines = vec![format!("Σ p ln x ≈ {}", signed(self.mean(ratios.iter().map(|ratio| ratio.ln()))))];
        if !is_on_tangent {
            return self
                .frame_of(panel, lines, &t!("proof-kraft-logarithm"), 6)
                .stating("proof-kraft-states-logarithm", LOGARITHM);
        }
        lines.push(format!("≤ Σ p (x − 1) = {} ≤ 0", signed(self.mean(ratios.iter().map(|ratio| ratio - 1.0)))));
        self.frame_of(panel, lines, &t!("proof-kraft-tangent"), 6).stating("proof-kraft-states-lower", LOWER)
    }

    pub(super) fn rounding_frame(&self) -> Frame {
        let (surprises, lengths) = (self.surprises(), self.rounded_lengths());
        let longest = lengths.iter().max().copied().unwrap_or(1) as f64;
        let row = |symbol: usize| {
            let [exact, whole] = [surprises[symbol], lengths[symbol] as f64].map(|digits| digits / longest);
            let bar = vec![
                Span::new("surprise", 0.0..exact, vec![probability(surprises[symbol])], SpanStyle::Symbol(symbol)),
                Span::new("rounding", exact..whole, Vec::new(), SpanStyle::Flagged),
            ];
            let chip = Cell::Symbol(self.alphabet.chips[symbol].clone());
            let cells = vec![
                chip,
                Cell::Text(probability(self.probabilities[symbol])),
                Cell::Bar(bar),
                Cell::Strong(lengths[symbol].to_string()),
            ];
            TableRow::new(symbol, cells, Emphasis::Plain)
        };
        let columns = self.alphabet.columns([
            Column::new(t!("proof-kraft-column-surprise"), 12.0, Align::Middle),
            Column::new("l".to_owned(), 2.4, Align::Middle),
        ]);
        let panel = Panel::table(
            "rounding",
            t!("proof-kraft-panel-rounding"),
            Table::new(columns, (0..lengths.len()).map(row).collect()),
        );
        let added = self.mean_length(&lengths) - self.mean(surprises);
        self.frame_of(panel, vec![format!("L − H ≈ {} < 1", signed(added))], &t!("proof-kraft-round"), 7)
            .stating("proof-kraft-states-rounded", ROUNDED)
    }

    pub(super) fn fitting_frame(&self, is_packed: bool) -> Frame {
        let lengths = self.rounded_lengths();
        let panel = self.widths_panel(&lengths, is_packed);
        if !is_packed {
            let sum: f64 = lengths.iter().map(|&length| self.width(length)).sum();
            return self
                .frame_of(panel, vec![format!("Σ q ≈ {} ≤ 1", decimals(sum))], &t!("proof-kraft-fit"), 8)
                .stating("proof-kraft-states-fits", FITS);
        }
        let entropy = self.mean(self.surprises());
        let [least, length, most] = [entropy, self.mean_length(&lengths), entropy + 1.0].map(decimals);
        self.frame_of(panel, vec![format!("{least} ≤ {length} < {most}")], &t!("proof-kraft-bounds"), 8)
            .stating("proof-kraft-states-theorem", THEOREM)
    }
}
