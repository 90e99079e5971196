//! The proof that Shannon's code is a prefix code.
//!
//! A symbol's word has an interval of width K^−l ≤ p. Laid down at F, that interval ends at or before the next symbol's
//! start. Cutting F's digits off only moves it to the left. So no later F lies in it, and no later word starts with this
//! one. Nor can a later word be a start of this one, because it is no shorter.

use std::ops::Range;
use std::rc::Rc;

use super::build_with;
use super::run::ShannonRun;
use crate::coding::code::spell;
use crate::coding::prefix::shannon::ShannonRule;
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::mention;
use crate::lesson::number::{interval_of, precise};
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::proof::{calculation, check_size};
use crate::lesson::solver::Solver;
use crate::lesson::working::Working;
use crate::scene::bar_stack::{BarStack, StackedBar, Upright};
use crate::scene::drawing::Colour;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::{Panel, Row};
use crate::wording::{self, t};

const THEOREM: &str = r"l_i = \lceil -\log_K p_i \rceil, \quad F_i = \sum_{j<i} p_j";
const WIDTH: &str = r"K^{-l_i} \le p_i = F_{i+1} - F_i";
const APART: &str = r"F_j \ge F_i + K^{-l_i} \ge 0.w_i + K^{-l_i}";
const LONGER: &str = r"p_j \le p_i \implies l_j \ge l_i";

pub fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    let source = inputs.source()?;
    check_size(inputs.source_field(), source.len(), 2..=16)?;
    let run = build_with(source, ShannonRule::Sorted(inputs.radix()?));
    let mut steps = vec![PrefixProofStep::Claim];
    for rank in 0..run.rows.len() - 1 {
        steps.extend([PrefixProofStep::Measure(rank), PrefixProofStep::Cut(rank)]);
    }
    steps.push(PrefixProofStep::Conclusion);
    Ok(Rc::new(PrefixProof { run, steps }))
}

struct PrefixProof {
    run: ShannonRun,
    steps: Vec<PrefixProofStep>,
}

#[derive(Clone, Copy)]
enum PrefixProofStep {
    Claim,
    /// An interval as wide as this rank's word is laid down at its F.
    Measure(usize),
    /// It slides left, to where the word's digits put it.
    Cut(usize),
    Conclusion,
}

impl PrefixProof {
    fn symbol(&self, rank: usize) -> usize {
        self.run.rows[rank].symbol
    }

    fn symbols_bar(&self) -> StackedBar {
        let symbols: Vec<usize> = self.run.rows.iter().map(|row| row.symbol).collect();
        StackedBar::new(t!("proof-shannon-bar-source"), self.run.finished.alphabet.spans(&symbols))
    }

    fn word_span(&self, rank: usize, extent: Range<f64>) -> Span {
        Span::new(
            format!("word{rank}"),
            extent,
            vec![spell(self.run.codeword(rank))],
            SpanStyle::Symbol(self.symbol(rank)),
        )
    }

    /// The symbols over the intervals of their words.
    fn whole_code(&self) -> BarStack {
        let span = |rank: usize| self.word_span(rank, interval_of(self.run.codeword(rank), self.run.radix()));
        let words = StackedBar::new(t!("proof-shannon-bar-words"), (0..self.run.rows.len()).map(span).collect());
        BarStack { bars: vec![self.symbols_bar(), words], uprights: Upright::unit_interval(1.0) }
    }

    /// One symbol's part of [0, 1), magnified, over the interval of its word.
    fn close_up(&self, rank: usize, is_cut: bool) -> BarStack {
        let run = &self.run;
        let alphabet = &run.finished.alphabet;
        let probability = |rank: usize| alphabet.source.probabilities()[self.symbol(rank)];
        // Lengths are measured from F, so that a very rare symbol loses nothing to rounding.
        let width = run.interval_width(run.rows[rank].length);
        let cut_off = width
            * interval_of(
                &run.rows[rank].digits(&alphabet.source, run.rows[rank].length + 12)[run.rows[rank].length..],
                run.radix(),
            )
            .start;
        let onward = probability(rank + 1).min(0.4 * probability(rank));
        let window = cut_off + probability(rank) + onward;
        let at = |from_start: f64| (cut_off + from_start) / window;

        let symbol_span = |rank: usize, extent: Range<f64>| {
            let symbol = self.symbol(rank);
            let labels = alphabet.labels(symbol, |name| format!("{name}  {}", alphabet.probabilities[symbol]));
            Span::new(format!("near{symbol}"), extent, labels, SpanStyle::Symbol(symbol))
        };
        let near =
            vec![symbol_span(rank, at(0.0)..at(probability(rank))), symbol_span(rank + 1, at(probability(rank))..1.0)];
        let interval = if is_cut {
            self.word_span(rank, 0.0..width / window)
        } else {
            let labels = vec![run.width_text(run.rows[rank].length)];
            Span::new(format!("word{rank}"), at(0.0)..at(width), labels, SpanStyle::Tentative(self.symbol(rank)))
        };
        let start = run.cumulative[rank].value - cut_off;
        let bars = vec![
            self.symbols_bar(),
            StackedBar::new(t!("proof-shannon-bar-close"), near).magnifying(start..start + window),
            StackedBar::new(t!("proof-shannon-bar-word"), vec![interval]),
        ];
        let uprights = vec![
            Upright::new(
                "next",
                at(probability(rank)),
                t!("proof-shannon-next", sum = &run.cumulative[rank + 1].text),
                Colour::Flag,
            ),
            Upright::new("own", at(0.0), format!("F = {}", run.cumulative[rank].text), Colour::Accent),
        ];
        BarStack { bars, uprights }
    }

    fn frame_of(&self, picture: BarStack, lines: Vec<String>, text: &str, line: usize) -> Frame {
        let panel = Panel::diagram("bars", t!("shannon-panel-interval"), picture).with_least_height(240.0).hero();
        let outline = Listing::new(t!("proof-shannon-listing"), line..=line);
        self.run.finished.frame(vec![Row::filling(vec![panel]), calculation(lines)], text, outline)
    }
}

impl Run for PrefixProof {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let run = &self.run;
        let list = |item: &dyn Fn(usize) -> String, between: &str| {
            (0..run.rows.len()).map(item).collect::<Vec<_>>().join(between)
        };
        let about = |key: &str, rank: usize| {
            t!(
                key,
                name = mention(self.symbol(rank)),
                next = mention(self.symbol(rank + 1)),
                word = word(run.codeword(rank))
            )
        };
        match self.steps[number] {
            PrefixProofStep::Claim => {
                let lines = vec![format!("K = {}", run.radix().get()), list(&|rank| word(run.codeword(rank)), "   ")];
                self.frame_of(self.whole_code(), lines, &t!("proof-shannon-claim"), 1)
                    .stating("proof-shannon-states-theorem", THEOREM)
            }
            PrefixProofStep::Measure(rank) => {
                let length = run.rows[rank].length;
                let p = &run.finished.alphabet.probabilities[self.symbol(rank)];
                let lines = vec![
                    format!("l = {length}"),
                    format!("{} = {} ≤ {p}", run.width_text(length), precise(run.interval_width(length))),
                ];
                self.frame_of(self.close_up(rank, false), lines, &about("proof-shannon-measure", rank), 2)
                    .stating("proof-shannon-states-width", WIDTH)
            }
            PrefixProofStep::Cut(rank) => {
                let interval = interval_of(run.codeword(rank), run.radix());
                let [start, end] = [interval.start, interval.end].map(precise);
                let lines = vec![
                    format!("{}:  [{start}, {end})", word(run.codeword(rank))),
                    format!("{end} ≤ {}", run.cumulative[rank + 1].text),
                ];
                self.frame_of(self.close_up(rank, true), lines, &about("proof-shannon-cut", rank), 3)
                    .stating("proof-shannon-states-apart", APART)
            }
            PrefixProofStep::Conclusion => {
                let lines = vec![format!("l:  {}", list(&|rank| run.rows[rank].length.to_string(), " ≤ "))];
                self.frame_of(self.whole_code(), lines, &t!("proof-shannon-conclusion"), 5)
                    .stating("proof-shannon-states-longer", LONGER)
            }
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("setting-view-proof"), 0), (t!("chapter-result"), self.steps.len() - 1)]
    }

    fn workings(&self, _: usize) -> Vec<Working> {
        self.run.finished.workings()
    }
}
