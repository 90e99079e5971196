//! The frames of Kraft's inequality: from lengths to a prefix code, and from a prefix code to the inequality.

use std::ops::Range;

use super::KraftProof;
use crate::coding::code::spell;
use crate::lesson::frame::Frame;
use crate::lesson::narration::mention;
use crate::lesson::number::{interval_of, precise};
use crate::lesson::shared::code_view::word;
use crate::scene::Panel;
use crate::scene::bar_stack::{BarStack, StackedBar, Upright};
use crate::scene::formula::power;
use crate::scene::intervals::{Span, SpanStyle};
use crate::wording::t;

const SUFFICES: &str = r"\sum_i K^{-l_i} \le 1";
const START: &str = r"0.w_i = \sum_{j<i} K^{-l_j}";
const DISJOINT: &str = r"I(w) = [\,0.w,\; 0.w + K^{-l}\,)";

impl KraftProof {
    /// A symbol's interval. Positions are shrunk if the widths add up to more than 1, so that they all fit on the bar.
    fn span(&self, symbol: usize, extent: Range<f64>, detail: &str, style: SpanStyle) -> Span {
        let scale = self.kraft_sum().max(1.0);
        let mut labels = self.alphabet.labels(symbol, |name| format!("{name}  {detail}"));
        labels.insert(1, detail.to_owned());
        Span::new(format!("word{symbol}"), extent.start / scale..extent.end / scale, labels, style)
    }

    fn bars_panel(&self, title: String, bars: Vec<StackedBar>) -> Panel {
        Panel::diagram(
            "bars",
            title,
            BarStack { bars, uprights: Upright::unit_interval(1.0 / self.kraft_sum().max(1.0)) },
        )
    }

    fn width_text(&self, symbol: usize) -> String {
        power(self.radix(), -(self.lengths[symbol] as isize))
    }

    /// The intervals of these symbols, end to end from 0.
    fn packed(&self, symbols: &[usize]) -> Vec<Range<f64>> {
        let mut end = 0.0;
        let next = |&symbol: &usize| {
            let start = end;
            end += self.width(self.lengths[symbol]);
            start..end
        };
        symbols.iter().map(next).collect()
    }

    /// Kraft's sum, written out and held against 1.
    fn sum_lines(&self) -> Vec<String> {
        let terms: Vec<String> = self.order.iter().map(|&symbol| self.width_text(symbol)).collect();
        vec![terms.join(" + "), format!("= {} {} 1", precise(self.kraft_sum()), if self.fits() { "≤" } else { ">" })]
    }

    /// The frame in which the first `laid` widths lie on the unit interval, and the others wait above it.
    pub(super) fn laying_frame(&self, laid: usize) -> Frame {
        let extents = self.packed(&self.order);
        let (mut waiting, mut placed) = (Vec::new(), Vec::new());
        for (place, (&symbol, extent)) in self.order.iter().zip(&extents).enumerate() {
            let extent = extent.clone();
            match self.built.get(place) {
                _ if place >= laid => {
                    waiting.push(self.span(symbol, extent, &self.width_text(symbol), SpanStyle::Tentative(symbol)));
                }
                Some(digits) => placed.push(self.span(symbol, extent, &spell(digits), SpanStyle::Symbol(symbol))),
                None => placed.push(self.span(symbol, extent, &self.width_text(symbol), SpanStyle::Flagged)),
            }
        }
        let bars = vec![
            StackedBar::new(t!("proof-kraft-bar-widths"), waiting),
            StackedBar::new(t!("proof-kraft-bar-words"), placed),
        ];
        let panel = self.bars_panel(t!("proof-kraft-panel-lengths"), bars);
        let Some(place) = laid.checked_sub(1) else {
            return self
                .frame_of(panel, self.sum_lines(), &t!("proof-kraft-lengths"), 1)
                .stating("proof-kraft-states-suffices", SUFFICES);
        };
        let symbol = self.order[place];
        let Some(digits) = self.built.get(place) else {
            return self
                .frame_of(panel, self.sum_lines(), &t!("proof-kraft-overfull", name = mention(symbol)), 2)
                .stating("proof-kraft-states-suffices", SUFFICES);
        };
        let key = match place {
            0 => "proof-kraft-place-first",
            _ if laid == self.order.len() => "proof-kraft-place-last",
            _ => "proof-kraft-place",
        };
        let line = format!(
            "{} = 0.{}{}",
            precise(extents[place].start),
            word(digits),
            crate::scene::formula::subscript(self.radix())
        );
        self.frame_of(panel, vec![line], &t!(key, name = mention(symbol), word = word(digits)), 2)
            .stating("proof-kraft-states-start", START)
    }

    fn is_prefix_code(&self) -> bool {
        let words = &self.code.words;
        (0..words.len()).all(|one| (0..words.len()).all(|other| one == other || !words[one].starts_with(&words[other])))
    }

    /// The words whose widths are added up. They are the viewer's, unless only the new ones make a prefix code.
    fn summed_words(&self) -> Vec<Vec<u8>> {
        let mut words = self.code.words.clone();
        if self.fits() && !self.is_prefix_code() {
            for (&symbol, digits) in self.order.iter().zip(&self.built) {
                words[symbol].clone_from(digits);
            }
        }
        words
    }

    fn word_span(&self, words: &[Vec<u8>], symbol: usize, extent: Range<f64>) -> Span {
        self.span(symbol, extent, &spell(&words[symbol]), SpanStyle::Symbol(symbol))
    }

    /// Each word on its interval. One that overlaps another goes on a bar further down.
    fn bars_of_intervals(&self, words: &[Vec<u8>]) -> Vec<StackedBar> {
        let mut layers: Vec<Vec<usize>> = Vec::new();
        for &symbol in &self.order {
            match layers.iter_mut().find(|layer| layer.iter().all(|&other| !words[symbol].starts_with(&words[other]))) {
                Some(layer) => layer.push(symbol),
                None => layers.push(vec![symbol]),
            }
        }
        let bar = |(index, layer): (usize, &Vec<usize>)| {
            let span = |&symbol: &usize| self.word_span(words, symbol, interval_of(&words[symbol], self.code.radix));
            StackedBar::new(
                if index == 0 { t!("proof-kraft-bar-words") } else { String::new() },
                layer.iter().map(span).collect(),
            )
        };
        layers.iter().enumerate().map(bar).collect()
    }

    pub(super) fn intervals_frame(&self) -> Frame {
        let words = self.summed_words();
        let key = match (self.is_prefix_code(), self.fits()) {
            (true, _) => "proof-kraft-intervals-own",
            (false, true) => "proof-kraft-intervals-built",
            (false, false) => "proof-kraft-intervals-overlap",
        };
        let panel = self.bars_panel(t!("proof-kraft-panel-intervals"), self.bars_of_intervals(&words));
        let line = words.iter().map(|digits| word(digits)).collect::<Vec<_>>().join("   ");
        self.frame_of(panel, vec![line], &t!(key), 3).stating("proof-kraft-states-disjoint", DISJOINT)
    }

    pub(super) fn sum_frame(&self) -> Frame {
        let words = self.summed_words();
        let mut from_left = self.order.clone();
        from_left.sort_by_key(|&symbol| &words[symbol]);
        let spans = from_left
            .iter()
            .zip(self.packed(&from_left))
            .map(|(&symbol, extent)| self.word_span(&words, symbol, extent));
        let bars = vec![
            StackedBar::new(t!("proof-kraft-bar-words"), Vec::new()),
            StackedBar::new(t!("proof-kraft-bar-sum"), spans.collect()),
        ];
        let text = t!(if self.fits() { "proof-kraft-sum" } else { "proof-kraft-sum-overfull" });
        self.frame_of(self.bars_panel(t!("proof-kraft-panel-intervals"), bars), self.sum_lines(), &text, 4)
            .stating("proof-kraft-states-needed", SUFFICES)
    }
}
