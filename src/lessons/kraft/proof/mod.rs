//! The proof of Kraft's inequality in both directions, and of the bounds H ≤ L < H + 1 that follow from it.
//!
//! [`inequality`] works on the lengths of the viewer's words. [`bounds`] also needs a probability for each, and draws
//! [`tangent_diagram`]. The direction "lengths to code" comes first, because her own code need not be a prefix code, and
//! the other direction then has the new one to work on.

mod bounds;
mod inequality;
mod tangent_diagram;

use std::rc::Rc;

use super::{WEIGHTS, read_code};
use crate::coding::decodability::WordList;
use crate::coding::prefix::canonical;
use crate::coding::source::parse::number::positive;
use crate::coding::source::{Source, excerpt};
use crate::lesson::Opened;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::shared::proof::{calculation, check_size};
use crate::lesson::solver::Solver;
use crate::lesson::working::Working;
use crate::scene::{Panel, Place, Row};
use crate::wording::{self, t};

pub fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    let code = read_code(inputs)?;
    check_size(super::CODE.name, code.words.len(), 2..=12)?;
    let probabilities = read_probabilities(inputs, code.words.len())?;
    let names = Source::from_counts(code.names.iter().map(|name| (name, 1)));
    let names = names.map_err(|_| Problem { field: super::CODE.name, text: t!("error-code-empty") })?;
    let lengths: Vec<usize> = code.words.iter().map(Vec::len).collect();
    let built = canonical::words_in_order(&lengths, code.radix);

    let mut steps = vec![KraftProofStep::Lengths];
    steps.extend((0..lengths.len().min(built.len() + 1)).map(KraftProofStep::Place));
    steps.extend([KraftProofStep::Intervals, KraftProofStep::Sum]);
    steps.extend([KraftProofStep::Compare, KraftProofStep::Logarithm, KraftProofStep::Tangent]);
    steps.extend([KraftProofStep::RoundUp, KraftProofStep::Fit, KraftProofStep::Bounds]);
    let order = canonical::order(&lengths);
    Ok(Rc::new(KraftProof { alphabet: Alphabet::new(names), code, lengths, order, built, probabilities, steps }))
}

/// A probability for each word. If none are typed, the weights count down to 1.
fn read_probabilities(inputs: &Inputs, words: usize) -> Result<Vec<f64>, Problem> {
    let typed = inputs.text(WEIGHTS.name);
    let problem = |text: String| Problem { field: WEIGHTS.name, text };
    let mut weights = Vec::new();
    for entry in typed.split_whitespace().take(words + 1) {
        let weight = positive(entry.trim_end_matches([',', ';']));
        weights.push(weight.ok_or_else(|| problem(t!("proof-kraft-error-weight", text = excerpt(entry))))?);
    }
    if weights.is_empty() {
        weights = (1..=words).rev().map(|weight| weight as f64).collect();
    }
    if weights.len() != words {
        return Err(problem(t!("proof-kraft-error-count", words = words)));
    }
    let total: f64 = weights.iter().sum();
    Ok(weights.iter().map(|weight| weight / total).collect())
}

struct KraftProof {
    code: WordList,
    /// The symbols' names and colours. Its probabilities mean nothing.
    alphabet: Alphabet,
    lengths: Vec<usize>,
    /// The symbols from the shortest word up, and the new words of as many of them as fit.
    order: Vec<usize>,
    built: Vec<Vec<u8>>,
    probabilities: Vec<f64>,
    steps: Vec<KraftProofStep>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum KraftProofStep {
    /// Only the words' lengths are kept, as widths.
    Lengths,
    /// The width at this place in the order is laid down, and gets its word.
    Place(usize),
    /// The words of a code stand on their intervals.
    Intervals,
    /// Those slide together.
    Sum,
    /// The widths q are held against the probabilities p.
    Compare,
    /// Each ratio q / p is a point on the logarithm.
    Logarithm,
    /// The points rise to the tangent.
    Tangent,
    /// Each surprise is rounded up to a length.
    RoundUp,
    /// The widths of those lengths fit under the probabilities.
    Fit,
    /// They slide together into a code.
    Bounds,
}

impl KraftProof {
    /// Whether the lengths meet Kraft's inequality.
    fn fits(&self) -> bool {
        self.built.len() == self.lengths.len()
    }

    fn radix(&self) -> usize {
        self.code.radix.get()
    }

    fn width(&self, length: usize) -> f64 {
        (self.radix() as f64).powi(-(length as i32))
    }

    fn kraft_sum(&self) -> f64 {
        self.lengths.iter().map(|&length| self.width(length)).sum()
    }

    fn frame_of(&self, panel: Panel, lines: Vec<String>, text: &str, line: usize) -> Frame {
        let rows = vec![Row::filling(vec![panel.with_least_height(240.0).hero()]), calculation(lines)];
        let figures = vec![Stat::number(t!("proof-kraft-figure-sum"), self.kraft_sum())];
        Frame::new(
            rows,
            Narration::naming(&self.alphabet, text),
            Listing::new(t!("proof-kraft-listing"), line..=line),
            figures,
        )
    }
}

impl Run for KraftProof {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        match self.steps[number] {
            KraftProofStep::Lengths => self.laying_frame(0),
            KraftProofStep::Place(place) => self.laying_frame(place + 1),
            KraftProofStep::Intervals => self.intervals_frame(),
            KraftProofStep::Sum => self.sum_frame(),
            KraftProofStep::Compare => self.comparing_frame(),
            KraftProofStep::Logarithm => self.tangent_frame(false),
            KraftProofStep::Tangent => self.tangent_frame(true),
            KraftProofStep::RoundUp => self.rounding_frame(),
            KraftProofStep::Fit => self.fitting_frame(false),
            KraftProofStep::Bounds => self.fitting_frame(true),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let chapter = |(number, step): (usize, &KraftProofStep)| match step {
            KraftProofStep::Lengths => Some((t!("proof-kraft-chapter-build"), number)),
            KraftProofStep::Intervals => Some((t!("proof-kraft-chapter-sum"), number)),
            KraftProofStep::Compare => Some(("H ≤ L".to_owned(), number)),
            KraftProofStep::RoundUp => Some(("L < H + 1".to_owned(), number)),
            _ => None,
        };
        self.steps.iter().enumerate().filter_map(chapter).collect()
    }

    fn workings(&self, _: usize) -> Vec<Working> {
        let term = |symbol: usize| (format!("1 / {}^{}", self.radix(), self.lengths[symbol]), Place::Symbol(symbol));
        vec![Working::new(t!("proof-kraft-working-sum"), self.kraft_sum()).sum(self.lengths.len(), term)]
    }
}
