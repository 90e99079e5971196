//! The run of a lesson that constructs a prefix code, and then encodes and decodes a message with it.
//!
//! A new lesson of that kind implements [`PrefixConstruction`] for its own steps, and returns [`PrefixRun::open`] from
//! its `open`. The steps of the message are added for it, with their narration, chapters and questions.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::code_view::word;
use super::finished_code::FinishedCode;
use super::transmission::{DecoderStep, Transmission, TransmissionStep, light_path};
use super::workings;
use crate::coding::code::decode::DecodeEvent;
use crate::coding::code::{Radix, spell};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stream};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, Question};
use crate::lesson::working::Working;
use crate::scene::tape::Tape;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

// The lines of the pseudocode `coding-listing` that each kind of step highlights.
const SEND_LINES: RangeInclusive<usize> = 2..=2;
const START_DECODING_LINES: RangeInclusive<usize> = 3..=3;
const READ_LINES: RangeInclusive<usize> = 4..=4;
const OUTPUT_LINES: RangeInclusive<usize> = 5..=6;

/// The steps in which a lesson constructs its code. They are the first steps of the run, from step 0.
pub trait PrefixConstruction {
    /// The code that these steps end with.
    fn finished_code(&self) -> &FinishedCode;

    /// How many steps the construction has. There is at least one.
    fn steps(&self) -> usize;

    /// What one of these steps shows.
    fn frame(&self, step: usize) -> Frame;

    /// The title and the first step of each chapter of the construction.
    fn chapters(&self) -> Vec<(String, usize)>;

    /// The question to ask at `step`, which the next step answers. It is never called for the last of these steps.
    fn question(&self, step: usize) -> Option<Draft>;

    /// The workings of one of these steps, besides those of the finished code's figures.
    fn workings(&self, _step: usize) -> Vec<Working> {
        Vec::new()
    }

    /// The workings of the figures beside the stage, which every step has.
    fn figure_workings(&self) -> Vec<Working> {
        self.finished_code().workings()
    }

    /// The working of a symbol's probability, if that is computed and not given.
    fn probability_working(&self, _symbol: usize) -> Option<Working> {
        None
    }

    /// How many source symbols each symbol of the code stands for. A message's rate is given per source symbol.
    fn block_length(&self) -> usize {
        1
    }

    /// The narration of the run's last step, when the message has been decoded.
    fn summary(&self, transmission: &Transmission) -> String {
        transmission.summary_of(self.block_length())
    }
}

/// A construction, followed by the transmission of a message.
pub struct PrefixRun<Construction> {
    construction: Construction,
    transmission: Transmission,
}

/// What a step of a [`PrefixRun`] is about.
enum PrefixStep {
    /// It is one of the construction's own steps.
    Construct,
    Transmit(TransmissionStep),
}

/// The parts of a frame that differ between the steps of the transmission.
struct CodingView {
    tree: Tree,
    tape: Tape,
    /// The symbol to highlight in the code's table.
    symbol: Option<usize>,
    narration: String,
    lines: RangeInclusive<usize>,
}

impl<Construction: PrefixConstruction + 'static> PrefixRun<Construction> {
    /// The run for this construction and message. It fails if the encoded message would be too long.
    pub fn open(inputs: &Inputs, construction: Construction, message: Vec<usize>) -> Opened {
        let transmission = Transmission::new(inputs, construction.finished_code().code.clone(), message)?;
        Ok(Rc::new(Self { construction, transmission }))
    }

    fn step(&self, step: usize) -> PrefixStep {
        match step.checked_sub(self.construction.steps()) {
            None => PrefixStep::Construct,
            Some(since_construction) => PrefixStep::Transmit(self.transmission.step(since_construction)),
        }
    }

    fn first_decoding_step(&self) -> usize {
        self.construction.steps() + self.transmission.message.len()
    }

    /// The view of the step that encodes the symbol at `index` in the message.
    fn encoding_view(&self, index: usize, step: usize) -> CodingView {
        let FinishedCode { alphabet, code, tree, .. } = self.construction.finished_code();
        let symbol = self.transmission.message[index];
        let digits = self.transmission.codeword(index).digits();
        let mut tree = tree.clone();
        light_path(&mut tree, digits, digits.len(), step);
        let narration = t!(
            "coding-encode",
            name = mention(symbol),
            p = &alphabet.probabilities[symbol],
            word = word(digits),
            length = digits.len(),
            radix = code.radix().get(),
        );
        let tape = self.transmission.encoding_tape(alphabet, index + 1, true);
        CodingView { tree, tape, symbol: Some(symbol), narration, lines: SEND_LINES }
    }

    fn decoding_view(&self, decoder: &DecoderStep, step: usize) -> CodingView {
        let FinishedCode { alphabet, code, tree, .. } = self.construction.finished_code();
        let mut tree = tree.clone();
        decoder.light(&mut tree, step);
        let tape = self.transmission.decoding_tape(alphabet, decoder);
        let digit = decoder.walked.last().copied().unwrap_or(0);
        let read = word(&decoder.walked);
        if let DecodeEvent::Emit { symbol } = decoder.event {
            let narration = t!("coding-emit", digit = spell(&[digit]), name = mention(symbol), word = read);
            return CodingView { tree, tape, symbol: Some(symbol), narration, lines: OUTPUT_LINES };
        }
        let narration = if code.radix() == Radix::BINARY {
            t!("coding-read", bit = digit, word = read)
        } else {
            t!("coding-read-digit", digit = spell(&[digit]), word = read)
        };
        CodingView { tree, tape, symbol: None, narration, lines: READ_LINES }
    }

    fn summary_view(&self) -> CodingView {
        let FinishedCode { alphabet, tree, .. } = self.construction.finished_code();
        CodingView {
            tree: tree.clone(),
            tape: self.transmission.encoding_tape(alphabet, self.transmission.message.len(), false),
            symbol: None,
            narration: self.construction.summary(&self.transmission),
            lines: START_DECODING_LINES,
        }
    }

    /// The code's tree and table, above the tape.
    fn coding_frame(&self, view: CodingView) -> Frame {
        let finished = self.construction.finished_code();
        let radix = finished.code.radix().get();
        let tape = Row::strip(Panel::tape("tape", t!("panel-tape", radix = radix), view.tape));
        let listing = Listing::new(t!("coding-listing", radix = radix), view.lines);
        let mut frame = finished.table_frame(view.tree, view.symbol.as_slice(), tape, &view.narration, listing);
        // These steps are about the tree and the tape, so on a small stage the table gives way to the tape.
        for panel in frame.scene.rows.iter_mut().flat_map(|row| &mut row.panels) {
            if panel.id == "table" {
                panel.prominence = Prominence::Minor;
            }
        }
        frame
    }
}

impl<Construction: PrefixConstruction + 'static> Run for PrefixRun<Construction> {
    fn steps(&self) -> usize {
        self.construction.steps() + self.transmission.steps()
    }

    fn frame(&self, step: usize) -> Frame {
        let view = match self.step(step) {
            PrefixStep::Construct => return self.construction.frame(step),
            PrefixStep::Transmit(TransmissionStep::Encode { index }) => self.encoding_view(index, step),
            PrefixStep::Transmit(TransmissionStep::Decode(decoder)) => self.decoding_view(&decoder, step),
            PrefixStep::Transmit(TransmissionStep::Summary) => self.summary_view(),
        };
        self.coding_frame(view)
    }

    fn workings(&self, step: usize) -> Vec<Working> {
        let mut all = match self.step(step) {
            PrefixStep::Construct => self.construction.workings(step),
            PrefixStep::Transmit(TransmissionStep::Encode { index }) => {
                self.construction.probability_working(self.transmission.message[index]).into_iter().collect()
            }
            PrefixStep::Transmit(TransmissionStep::Decode(_)) => Vec::new(),
            PrefixStep::Transmit(TransmissionStep::Summary) => {
                let symbols = self.transmission.message.len() * self.construction.block_length();
                workings::rate(self.transmission.digits.len(), symbols).into_iter().collect()
            }
        };
        all.extend(self.construction.figure_workings());
        all
    }

    fn question(&self, step: usize) -> Option<Question> {
        let finished = self.construction.finished_code();
        // A question is about the next step. None is asked before the decoder has begun.
        let draft = match self.step(step + 1) {
            PrefixStep::Construct => self.construction.question(step),
            PrefixStep::Transmit(TransmissionStep::Decode(next)) if step >= self.first_decoding_step() => {
                finished.which_symbol(&next)
            }
            PrefixStep::Transmit(_) => None,
        };
        draft?.finish(step, Some(&finished.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = self.construction.chapters();
        chapters.push((t!("chapter-encode"), self.construction.steps()));
        chapters.push((t!("chapter-decode"), self.first_decoding_step()));
        chapters
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.transmission.message.clone(), self.construction.steps(), 1, 0)]
    }
}
