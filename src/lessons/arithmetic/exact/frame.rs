//! What the player asks of the exact view: the frame of each step, the questions, the chapters and any warning.

use super::point::{POINT, TypedPoint};
use super::run::ExactRun;
use super::steps::{self, ExactStep};
use super::{narration, pictures, question, working};
use crate::coding::code::spell;
use crate::lesson::frame::{Frame, Run, Stat, Stream};
use crate::lesson::inputs::Problem;
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl Run for ExactRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let zoom = Panel::diagram("zoom", String::new(), pictures::zoom(self, step)).with_least_height(280.0).hero();
        let rows = vec![Row::filling(vec![zoom]), pictures::tape(self, step)];
        let text = narration::text(self, step);
        Frame::new(rows, Narration::naming(&self.alphabet, &text), narration::listing(self, step), self.figures(step))
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next_step = *self.steps.get(number + 1)?;
        question::answered_by(self, next_step)?.finish(number, Some(&self.alphabet))
    }

    fn warning(&self) -> Option<Problem> {
        let typed_point = self.typed_point.as_ref()?;
        let text = if typed_point.looks_binary(&self.output.bits) {
            t!("arithmetic-warning-decimal")
        } else if self.decoding.symbols.is_empty() {
            t!("arithmetic-warning-length")
        } else {
            return None;
        };
        Some(Problem { field: POINT.name, text })
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            match step {
                ExactStep::Start => chapters.push((t!("chapter-encode"), number)),
                ExactStep::Flush => chapters.push((t!("chapter-flush"), number)),
                ExactStep::Decoded { count: 0 } => chapters.push((t!("chapter-decode"), number)),
                _ => {}
            }
        }
        chapters
    }

    fn streams(&self) -> Vec<Stream> {
        vec![steps::encoding_stream(self.output.message.clone())]
    }
}

impl ExactRun {
    fn figures(&self, step: ExactStep) -> Vec<Stat> {
        let code = &self.output.bits;
        let message_length = self.output.message.len();
        let rate = (message_length > 0).then(|| code.len() as f64 / message_length as f64);
        let progress = self.encoder_progress(step);
        let is_code_complete = step == ExactStep::Flush || step.is_decoding();
        let rate_label = if is_code_complete { t!("figure-rate") } else { t!("arithmetic-figure-goal-rate") };
        let mut figures = vec![
            Stat::average_length(rate_label, rate),
            Stat::number(t!("figure-entropy"), self.alphabet.source.entropy()),
            Stat::number(t!("arithmetic-figure-information"), self.intervals[progress.symbols_read].information()),
            Stat::new(t!("arithmetic-figure-sent"), grouped(progress.new_bits.end)),
        ];
        if is_code_complete && !code.is_empty() {
            figures.push(Stat::answer(t!("arithmetic-figure-code"), format!("0.{}₂", spell(code))));
        }
        if let Some(typed_point) = &self.typed_point {
            figures.extend(self.typed_point_figures(typed_point));
        }
        figures
    }

    /// How the viewer's point was read, and what it decodes to. These are shown at every step.
    fn typed_point_figures(&self, typed_point: &TypedPoint) -> Vec<Stat> {
        let symbols = &self.decoding.symbols;
        let base = if typed_point.bits.is_some() { t!("arithmetic-as-binary") } else { t!("arithmetic-as-decimal") };
        let mut figures = vec![Stat::new(t!("arithmetic-figure-reading"), base)];

        // The lengths that fit have no gaps, because a longer message never has a shorter code.
        let other_lengths = match self.fitting_lengths[..] {
            [only] if only != symbols.len() => Some(only.to_string()),
            [first, .., last] => Some(format!("{first}–{last}")),
            _ => None,
        };
        if let Some(lengths) = other_lengths {
            figures.push(Stat::new(t!("arithmetic-figure-lengths"), lengths));
        }

        let names: Vec<String> = symbols.iter().map(|&symbol| self.alphabet.whole_name(symbol)).collect();
        let separator = if self.alphabet.source.names_are_graphemes() { "" } else { " " };
        let message = if names.is_empty() { "–".to_owned() } else { names.join(separator) };
        figures.push(Stat::answer(t!("arithmetic-figure-decoded"), message));
        figures
    }
}
