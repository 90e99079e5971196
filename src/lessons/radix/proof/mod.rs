//! The proof that base conversion is right, by the invariant of each of its two loops.
//!
//! After i divisions, the integer part is q × Kⁱ plus the i digits that have been found. After i multiplications, the
//! fraction is those i digits plus r × K⁻ⁱ, with r below 1. Each round keeps that true, because it only moves a part of
//! q or r over to the digits.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::notation::{briefly, shortened};
use super::read_number;
use super::run::{NUMBER_FIELD, RadixRun};
use crate::coding::code::spell;
use crate::coding::numeral::Ending;
use crate::coding::source::ratio_to_f64;
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::shared::proof::calculation;
use crate::lesson::solver::Solver;
use crate::scene::bar_stack::{BarStack, StackedBar, Upright};
use crate::scene::drawing::Colour;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::{Panel, Row};
use crate::wording::{self, t};

const WHOLE: &str = r"N = q_i K^i + (d_{i-1} \cdots d_0)_K";
const DIVIDE: &str = r"q_i K^i = q_{i+1} K^{i+1} + d_i K^i";
const FRACTION: &str = r"x = (0.d_1 \cdots d_i)_K + r_i K^{-i}";
const MULTIPLY: &str = r"r_i K^{-i} = (d_{i+1} + r_{i+1}) K^{-(i+1)}";

const MOST_DIVISIONS: usize = 32;
/// Further multiplications would show nothing new.
const MOST_MULTIPLICATIONS: usize = 8;
/// More blocks than this are drawn as one.
const MOST_BLOCKS: usize = 64;

pub fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    let run = RadixRun::of_number(read_number(inputs)?, inputs.radix()?);
    let [divisions, multiplications] = [run.numeral.whole.len(), run.numeral.fraction.len().min(MOST_MULTIPLICATIONS)];
    if divisions > MOST_DIVISIONS {
        return Err(Problem { field: NUMBER_FIELD, text: t!("proof-radix-error-long", limit = MOST_DIVISIONS) }.into());
    }
    let mut steps = Vec::new();
    if multiplications == 0 || !run.conversion().quotients[0].is_zero() {
        steps.extend((0..=divisions).map(InvariantStep::Divided));
    }
    if multiplications > 0 {
        steps.extend((0..=multiplications).map(InvariantStep::Multiplied));
    }
    Ok(Rc::new(InvariantProof { run, steps }))
}

struct InvariantProof {
    run: RadixRun,
    steps: Vec<InvariantStep>,
}

/// The state after so many rounds of one of the two loops.
#[derive(Clone, Copy)]
enum InvariantStep {
    Divided(usize),
    Multiplied(usize),
}

impl InvariantProof {
    /// The last `rounds` digits before the point, which that many divisions have found.
    fn found_whole_digits(&self, rounds: usize) -> &[u8] {
        &self.run.numeral.whole[self.run.numeral.whole.len() - rounds..]
    }

    /// The integer part as q blocks of Kⁱ, and then the digits found. The last `lit` blocks are lit.
    fn blocks_bar(&self, rounds: usize, lit: usize) -> StackedBar {
        let quotients = &self.run.conversion().quotients;
        let block = BigUint::from(self.run.base()).pow(rounds as u32);
        let whole = quotients[0].clone().max(1_u8.into());
        let at = |blocks: &BigUint| ratio_to_f64(&(blocks * &block), &whole);
        let span = |id: String, [first, end]: [&BigUint; 2], labels: Vec<String>, style: SpanStyle| {
            Span::new(format!("block{rounds}-{id}"), at(first)..at(end), labels, style)
        };
        let count = &quotients[rounds];
        let mut spans = Vec::new();
        if let Some(count) = count.to_usize().filter(|&count| count <= MOST_BLOCKS) {
            for index in 0..count {
                let style = if index + lit >= count { SpanStyle::Lit } else { SpanStyle::Filled };
                spans.push(span(
                    index.to_string(),
                    [&index.into(), &(index + 1).into()],
                    vec![block.to_string()],
                    style,
                ));
            }
        } else {
            let plain = count - lit;
            spans.push(span(
                "all".to_owned(),
                [&BigUint::ZERO, &plain],
                vec![format!("{plain} × {block}")],
                SpanStyle::Filled,
            ));
            if lit > 0 {
                spans.push(span("lit".to_owned(), [&plain, count], Vec::new(), SpanStyle::Lit));
            }
        }
        if count * &block < quotients[0] {
            let label = self.run.with_subscript(&spell(self.found_whole_digits(rounds)));
            spans.push(Span::new(format!("found{rounds}"), at(count)..1.0, vec![label], SpanStyle::Flagged));
        }
        StackedBar::new(format!("i = {rounds}"), spans)
    }

    fn whole_line(&self, rounds: usize) -> String {
        let quotients = &self.run.conversion().quotients;
        let [whole, quotient] = [0, rounds].map(|round| shortened(&quotients[round].to_string()));
        let blocks = format!("{whole} = {quotient} × {}", self.run.base_to_the(rounds as isize));
        if rounds == 0 {
            blocks
        } else {
            format!("{blocks} + {}", self.run.with_subscript(&spell(self.found_whole_digits(rounds))))
        }
    }

    fn division_frame(&self, rounds: usize) -> Frame {
        let whole = shortened(&self.run.conversion().quotients[0].to_string());
        let uprights =
            vec![Upright::new("end", 1.0, whole, Colour::Muted), Upright::new("zero", 0.0, "0", Colour::Muted)];
        let title = t!("proof-radix-panel-whole");
        let Some(before) = rounds.checked_sub(1) else {
            let picture = BarStack { bars: vec![self.blocks_bar(0, 0)], uprights };
            return self
                .frame_of(title, picture, vec![self.whole_line(0)], t!("proof-radix-whole-start"), 1)
                .stating("proof-radix-states-whole", WHOLE);
        };
        let digit = usize::from(self.found_whole_digits(rounds)[0]);
        let picture = BarStack { bars: vec![self.blocks_bar(before, digit), self.blocks_bar(rounds, 0)], uprights };
        let lines = vec![self.whole_line(before), self.whole_line(rounds)];
        if rounds == self.run.numeral.whole.len() {
            return self
                .frame_of(title, picture, lines, t!("proof-radix-whole-end", digit = digit), 3)
                .stating("proof-radix-states-whole-end", WHOLE);
        }
        let text = t!("proof-radix-divide", radix = self.run.base(), digit = digit);
        self.frame_of(title, picture, lines, text, 2).stating("proof-radix-states-divide", DIVIDE)
    }

    fn left_after(&self, rounds: usize) -> f64 {
        ratio_to_f64(&self.run.conversion().remainders[rounds], self.run.number.denom())
    }

    /// What is left of the fraction after so many rounds, on a bar from 0 to 1.
    fn rest_span(&self, rounds: usize, extent: std::ops::Range<f64>, has_label: bool) -> Span {
        let labels =
            if has_label { vec![format!("r = {}", briefly(&self.run.fraction_after(rounds)))] } else { Vec::new() };
        Span::new("rest", extent, labels, SpanStyle::Lit)
    }

    fn fraction_line(&self, rounds: usize) -> String {
        let [fraction, rest] = [0, rounds].map(|round| briefly(&self.run.fraction_after(round)));
        let rest = format!("{rest} × {}", self.run.base_to_the(-(rounds as isize)));
        let digits = self.run.with_subscript(&format!("0.{}", spell(&self.run.numeral.fraction[..rounds])));
        if rounds == 0 { format!("{fraction} = {rest}") } else { format!("{fraction} = {digits} + {rest}") }
    }

    fn multiplication_frame(&self, rounds: usize) -> Frame {
        let title = t!("proof-radix-panel-fraction");
        let uprights = Upright::unit_interval(1.0);
        let left = self.left_after(rounds);
        let rest = if left > 0.0 { vec![self.rest_span(rounds, 0.0..left, true)] } else { Vec::new() };
        let latest = StackedBar::new(format!("i = {rounds}"), rest);
        let Some(before) = rounds.checked_sub(1) else {
            let picture = BarStack { bars: vec![latest], uprights };
            return self
                .frame_of(title, picture, vec![self.fraction_line(0)], t!("proof-radix-fraction-start"), 4)
                .stating("proof-radix-states-fraction", FRACTION);
        };

        let base = self.run.base();
        let digit = usize::from(self.run.numeral.fraction[before]);
        let part = |index: usize| index as f64 / base as f64..(index + 1) as f64 / base as f64;
        let cell = |index: usize| {
            let style = if index == digit { SpanStyle::Next } else { SpanStyle::Free };
            Span::new(format!("part{index}"), part(index), vec![spell(&[index as u8])], style)
        };
        let earlier = Span {
            id: "earlier".to_owned(),
            style: SpanStyle::Filled,
            ..self.rest_span(before, 0.0..self.left_after(before), true)
        };
        let bars = vec![
            StackedBar::new(format!("i = {before}"), vec![earlier]),
            StackedBar::new(t!("proof-radix-bar-digit"), (0..base).map(cell).collect()),
            latest.magnifying(part(digit)),
        ];
        let lines = vec![self.fraction_line(before), self.fraction_line(rounds)];
        let (key, line, statement, formula) = match self.run.numeral.ending {
            _ if rounds < self.run.numeral.fraction.len().min(MOST_MULTIPLICATIONS) => {
                ("proof-radix-multiply", 5, "proof-radix-states-multiply", MULTIPLY)
            }
            Ending::Exact if left == 0.0 => {
                ("proof-radix-fraction-ends", 6, "proof-radix-states-fraction-end", FRACTION)
            }
            _ => ("proof-radix-fraction-goes-on", 6, "proof-radix-states-fraction-end", FRACTION),
        };
        self.frame_of(title, BarStack { bars, uprights }, lines, t!(key, radix = base, digit = digit), line)
            .stating(statement, formula)
    }

    fn frame_of(&self, title: String, picture: BarStack, lines: Vec<String>, text: String, line: usize) -> Frame {
        let panel = Panel::diagram("bars", title, picture).with_least_height(240.0).hero();
        let outline = Listing::new(t!("proof-radix-listing"), line..=line);
        let figures = vec![Stat::answer(t!("proof-radix-figure"), self.run.full_numeral())];
        Frame::new(vec![Row::filling(vec![panel]), calculation(lines)], Narration::plain(text), outline, figures)
    }
}

impl Run for InvariantProof {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        match self.steps[number] {
            InvariantStep::Divided(rounds) => self.division_frame(rounds),
            InvariantStep::Multiplied(rounds) => self.multiplication_frame(rounds),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let chapter = |(number, step): (usize, &InvariantStep)| match step {
            InvariantStep::Divided(0) => Some((t!("proof-radix-chapter-whole"), number)),
            InvariantStep::Multiplied(0) => Some((t!("proof-radix-chapter-fraction"), number)),
            _ => None,
        };
        self.steps.iter().enumerate().filter_map(chapter).collect()
    }
}
