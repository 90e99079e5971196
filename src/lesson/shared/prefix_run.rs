//! The run of a lesson that constructs a prefix code, and then encodes and decodes a message with it.
//!
//! A new lesson of that kind implements [`PrefixConstruction`] for its own steps, and returns [`PrefixRun::open`] from
//! its `open`. The steps of the message are added for it, with their narration, chapters and questions.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::code_view::word;
use super::finished_code::FinishedCode;
use super::question::hide_codewords;
use super::transmission::{DecoderStep, Transmission, TransmissionStep, light_path};
use super::workings;
use crate::coding::code::decode::DecodeEvent;
use crate::coding::code::spell;
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stream};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, Question};
use crate::lesson::repeats::{asks_all_repeats, is_early, is_fresh};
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

/// The quiz asks about so many symbols at the start of the message. It encodes the first half of them and decodes the
/// second, because she could name a symbol that she has seen go in without reading its digits.
const SYMBOLS_IN_QUIZ: usize = 16;
/// How many different symbols it encodes, and how many it decodes.
const CODING_QUESTIONS: usize = 3;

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

    /// What a quiz shows at one of these steps. See [`Run::asking_frame`].
    fn asking_frame(&self, step: usize) -> Frame {
        self.frame(step)
    }

    /// The first of these steps that tells the code's mean length. The quiz asks for it at the step before.
    fn length_step(&self) -> usize;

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
        let FinishedCode { alphabet, tree, .. } = self.construction.finished_code();
        let mut tree = tree.clone();
        decoder.light(&mut tree, step);
        let tape = self.transmission.decoding_tape(alphabet, decoder);
        let digit = decoder.walked.last().copied().unwrap_or(0);
        let read = word(&decoder.walked);
        if let DecodeEvent::Emit { symbol } = decoder.event {
            let narration = t!("coding-emit", digit = spell(&[digit]), name = mention(symbol), word = read);
            return CodingView { tree, tape, symbol: Some(symbol), narration, lines: OUTPUT_LINES };
        }
        let narration = t!("coding-read", digit = spell(&[digit]), word = read);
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

/// Where the quiz asks what.
impl<Construction: PrefixConstruction + 'static> PrefixRun<Construction> {
    /// With blocks, H and L could be meant per block or per symbol, so neither is asked for.
    fn asks_for_sums(&self) -> bool {
        self.construction.block_length() == 1 && self.construction.finished_code().has_short_sums()
    }

    /// H is asked for before any picture shows it: at step 0, or at step 1 if that has a question already.
    fn entropy_step(&self) -> Option<usize> {
        self.asks_for_sums().then(|| usize::from(self.construction.question(0).is_some()))
    }

    fn construction_question(&self, step: usize) -> Option<Draft> {
        let finished = self.construction.finished_code();
        if self.asks_for_sums() && step + 1 == self.construction.length_step() {
            Some(finished.what_length())
        } else if self.entropy_step() == Some(step) {
            Some(finished.what_entropy())
        } else {
            self.construction.question(step)
        }
    }

    /// The symbols that the quiz may encode, and those that it may decode.
    fn quizzed_symbols(&self) -> (&[usize], &[usize]) {
        let message = &self.transmission.message;
        let count = message.len().min(SYMBOLS_IN_QUIZ);
        message[..count].split_at(count / 2)
    }

    /// Whether the quiz asks for the codeword of the symbol at this position in the message.
    fn asks_for_codeword(&self, index: usize) -> bool {
        let (encoded, _) = self.quizzed_symbols();
        let Some(&first) = encoded.first() else { return false };
        // A question on the first symbol hides the construction's last picture, so it is the last resort.
        if encoded.iter().all(|&symbol| symbol == first) {
            return index == 0;
        }
        is_fresh(index, CODING_QUESTIONS, &|index| encoded.get(index).copied().filter(|&symbol| symbol != first))
    }

    fn decoding_question(&self, step: usize) -> Option<Draft> {
        let (encoded, decoded) = self.quizzed_symbols();
        // None is asked before the decoder has begun.
        let next = step.checked_sub(self.first_decoding_step())? + 1;
        let quizzed_steps = self.transmission.decoding_steps_before(encoded.len() + decoded.len());
        if next >= self.transmission.decoding_steps() || !is_early(next, quizzed_steps) {
            return None;
        }
        let next = self.transmission.decoder_step(next);
        let is_new = |occasion: usize| is_fresh(occasion, CODING_QUESTIONS, &|occasion| Some(decoded[occasion]));
        let is_asked = asks_all_repeats() || next.index.checked_sub(encoded.len()).is_some_and(is_new);
        self.construction.finished_code().which_symbol(&next).filter(|_| is_asked)
    }

    /// The view before the encoder has sent anything. Only the quiz has it.
    fn waiting_view(&self) -> CodingView {
        let FinishedCode { alphabet, tree, .. } = self.construction.finished_code();
        let tape = self.transmission.encoding_tape(alphabet, 0, false);
        CodingView { tree: tree.clone(), tape, symbol: None, narration: t!("quiz-coding-ready"), lines: SEND_LINES }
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
        // A question is about the next step.
        let draft = match (step + 1).checked_sub(self.construction.steps()) {
            None => self.construction_question(step),
            Some(index) if self.asks_for_codeword(index) => {
                Some(finished.which_codeword(self.transmission.message[index]))
            }
            Some(_) => self.decoding_question(step),
        };
        draft?.finish(step, Some(&finished.alphabet))
    }

    fn asking_frame(&self, step: usize) -> Frame {
        let to_encode =
            (step + 1).checked_sub(self.construction.steps()).filter(|&index| self.asks_for_codeword(index));
        let mut view = match self.step(step) {
            PrefixStep::Construct if to_encode.is_some() => self.waiting_view(),
            PrefixStep::Construct => {
                // The bar of the merged weights has a tick at H.
                let hides_entropy = self.entropy_step().is_some_and(|asked| step <= asked);
                return self.construction.asking_frame(step).without_panels(if hides_entropy {
                    &["length"]
                } else {
                    &[]
                });
            }
            PrefixStep::Transmit(TransmissionStep::Encode { index }) => self.encoding_view(index, step),
            PrefixStep::Transmit(TransmissionStep::Decode(decoder)) => self.decoding_view(&decoder, step),
            PrefixStep::Transmit(TransmissionStep::Summary) => self.summary_view(),
        };
        view.tape.end_at_next_symbol();
        if self.question(step).is_none() {
            return self.coding_frame(view);
        }
        hide_codewords(&mut view.tree);
        if let Some(index) = to_encode {
            // A large tree must not fold this symbol away.
            let symbol = Some(self.transmission.message[index]);
            view.tree.focus = view.tree.nodes.iter().position(|node| node.look.symbol() == symbol);
        }
        self.coding_frame(view).without_panels(&["table"])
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
