//! Puts each step's frame together, and gives the player its chapters and questions.

use super::run::AifvRun;
use super::steps::{AifvStep, ENCODING_STEPS_PER_SYMBOL};
use super::{hiding, motions, narration, order, pictures, question, working};
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::figures::digit_figures;
use crate::lesson::working::Working;
use crate::wording::t;

impl Run for AifvRun {
    fn steps(&self) -> usize {
        self.step_count()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.step(number);
        let rows = match step {
            AifvStep::ShowOrder => order::rows(self),
            _ => pictures::rows(self, &step, number),
        };

        let radix = self.radix().get();
        let (mut text, lit_lines) = narration::of_step(self, &step);
        if matches!(step, AifvStep::Decode { .. }) && number == self.first_decoding_step() {
            text = t!("aifv-decoder-starts", radix = radix, then = text);
        }
        let pseudocode = match step {
            AifvStep::Decode { .. } | AifvStep::Summary => t!("aifv-listing-decode", radix = radix),
            _ => t!("aifv-listing-encode", radix = radix),
        };

        let mut figures = digit_figures(self.entropy(), self.analysis.average_length, self.radix());
        figures.push(Stat::number(t!("figure-huffman"), self.huffman_length));
        let code_table = self.code_tables[self.chain_position(&step).current].clone();
        Frame::new(rows, Narration::naming(&self.alphabet, &text), Listing::new(pseudocode, lit_lines), figures)
            .with_table(code_table)
            .with_motions(motions::of_step(self, &step))
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, &self.step(number))
    }

    fn question(&self, number: usize) -> Option<Question> {
        question::at_step(self, number)?.finish(number, Some(&self.alphabet))
    }

    fn asking_frame(&self, number: usize) -> Frame {
        hiding::hide_answers(self, number, self.frame(number))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("aifv-chapter-trees"), 0),
            (t!("chapter-encode"), self.first_encoding_step()),
            (t!("chapter-decode"), self.first_decoding_step()),
        ]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.transmission.message.clone(), self.first_encoding_step(), ENCODING_STEPS_PER_SYMBOL, 0)]
    }
}
