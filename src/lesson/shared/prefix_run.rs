//! What every construction of a prefix code leads to: a message coded along its tree.

use std::rc::Rc;

use super::code_view::word;
use super::finished_code::FinishedCode;
use super::transmission::{Transmission, light_path};
use crate::coding::code::decode::DecodeEvent;
use crate::coding::code::{Radix, spell};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stream};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, Question};
use crate::scene::tape::Tape;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The steps before the message.
pub trait PrefixConstruction {
    fn finished_code(&self) -> &FinishedCode;
    fn steps(&self) -> usize;
    fn frame(&self, step: usize) -> Frame;
    fn chapters(&self) -> Vec<(String, usize)>;
    /// `step` is not the last of these steps.
    fn question(&self, step: usize) -> Option<Draft>;

    /// The last step's narration.
    fn summary(&self, transmission: &Transmission) -> String {
        transmission.summary()
    }
}

pub struct PrefixRun<Steps> {
    building: Steps,
    transmission: Transmission,
}

impl<Steps: PrefixConstruction + 'static> PrefixRun<Steps> {
    pub fn open(inputs: &Inputs, building: Steps, message: Vec<usize>) -> Opened {
        let transmission = Transmission::new(inputs, building.finished_code().code.clone(), message)?;
        Ok(Rc::new(Self { building, transmission }))
    }

    fn first_decoding_step(&self) -> usize {
        self.building.steps() + self.transmission.message.len()
    }

    fn coding_frame(&self, step: usize) -> Frame {
        let (built, transmission) = (self.building.finished_code(), &self.transmission);
        let (alphabet, radix) = (&built.alphabet, built.code.radix().get());
        let mut tree = built.tree.clone();
        let (narration, lines, lit, tape): (_, _, _, Tape) = if step < self.first_decoding_step() {
            let index = step - self.building.steps();
            let (symbol, digits) = (transmission.message[index], transmission.codeword(index).digits());
            light_path(&mut tree, digits, digits.len(), step);
            let narration = t!(
                "coding-encode",
                name = mention(symbol),
                p = &alphabet.probabilities[symbol],
                word = word(digits),
                length = digits.len(),
                radix = radix,
            );
            (narration, 2..=2, Some(symbol), transmission.encoding_tape(alphabet, index + 1, true))
        } else if step + 1 < self.steps() {
            let reading = transmission.decoder_step(step - self.first_decoding_step());
            reading.light(&mut tree, step);
            let (digit, word) = (reading.walked.last().copied().unwrap_or(0), word(&reading.walked));
            let (narration, lines, lit) = match reading.event {
                DecodeEvent::Emit { symbol } => (
                    t!("coding-emit", digit = spell(&[digit]), name = mention(symbol), word = word),
                    5..=6,
                    Some(symbol),
                ),
                _ if built.code.radix() == Radix::BINARY => (t!("coding-read", bit = digit, word = word), 4..=4, None),
                _ => (t!("coding-read-digit", digit = spell(&[digit]), word = word), 4..=4, None),
            };
            (narration, lines, lit, transmission.decoding_tape(alphabet, &reading))
        } else {
            let tape = transmission.encoding_tape(alphabet, transmission.message.len(), false);
            (self.building.summary(transmission), 3..=3, None, tape)
        };
        let below = Row::strip(Panel::tape("tape", t!("panel-tape", radix = radix), tape));
        built.table_frame(
            tree,
            lit.as_slice(),
            below,
            &narration,
            Listing::new(t!("coding-listing", radix = radix), lines),
        )
    }
}

impl<Steps: PrefixConstruction + 'static> Run for PrefixRun<Steps> {
    fn steps(&self) -> usize {
        self.first_decoding_step() + self.transmission.decoding_steps() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        if step < self.building.steps() { self.building.frame(step) } else { self.coding_frame(step) }
    }

    fn question(&self, step: usize) -> Option<Question> {
        let built = self.building.finished_code();
        let draft = match step.checked_sub(self.first_decoding_step()) {
            None if step + 1 < self.building.steps() => self.building.question(step),
            Some(since) if step + 2 < self.steps() => built.which_symbol(&self.transmission.decoder_step(since + 1)),
            _ => None,
        };
        draft?.finish(step, Some(&built.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let coding =
            [(t!("chapter-encode"), self.building.steps()), (t!("chapter-decode"), self.first_decoding_step())];
        self.building.chapters().into_iter().chain(coding).collect()
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.transmission.message.clone(), self.building.steps(), 1, 0)]
    }
}
