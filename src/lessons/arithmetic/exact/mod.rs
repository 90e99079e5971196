//! Exact intervals: three steps to encode a symbol, the flush, and two steps to decode one.

mod zoom_diagram;
mod levels;
mod narration;
mod point;
mod question;

use super::tape::Output;
use crate::coding::arithmetic::exact::{ExactCoder, ExactEncoding, ExactInterval, point_of};
use crate::coding::code::spell;
use crate::lesson::inputs::LENGTH;

use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::number::{grouped, quantity};
use crate::scene::tape::{Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::{Panel, Row};
use crate::wording::t;
use point::OwnPoint;

pub const POINT: Setting = Setting::new("point", SettingKind::Text).only_when("view", &["exact"]);
/// The fractions grow with every symbol, and each is kept.
const MOST_SYMBOLS: usize = 1000;
const MOST_DENOMINATOR_BITS: usize = 16_384;

/// `usize`s are places in the message.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Start,
    Narrow(usize),
    Settle(usize),
    Zoom(usize),
    Flush,
    /// So many symbols are decoded, and their interval fills the bar.
    Decoded(usize),
    Find(usize),
}

pub struct ExactRun {
    alphabet: Alphabet,
    coder: ExactCoder,
    output: Output,
    intervals: Vec<ExactInterval>,
    /// What is decoded in place of the code.
    own_point: Option<OwnPoint>,
    /// The lengths of the messages whose code is exactly the viewer's bits.
    fitting_lengths: Vec<usize>,
    /// Length does nothing while there is a typed message.
    has_typed_message: bool,
    /// Each symbol, and one more, with where the point lay in the interval before it.
    decoded: Vec<(usize, f64)>,
    decoded_intervals: Vec<ExactInterval>,
}

impl ExactRun {
    pub fn new(inputs: &Inputs) -> Result<Self, Problem> {
        let source = inputs.source()?;
        let (coder, message) = (ExactCoder::new(&source), inputs.message(&source)?);
        let limit = MOST_SYMBOLS.min(MOST_DENOMINATOR_BITS / coder.total().bits() as usize);
        if message.len() > limit {
            let field = inputs.message_field();
            // The state machine has no use for a lone symbol.
            let advice = t!(if source.len() > 1 { "arithmetic-use-machine" } else { "arithmetic-shorten" });
            let (symbols, limit) = (quantity(message.len()), quantity(limit));
            let text = t!("arithmetic-error-length", symbols = symbols, limit = limit, advice = advice);
            return Err(Problem { field, text });
        }
        let ExactEncoding { bits, settled } = coder.encode(&message);

        let typed = inputs.text(POINT.name);
        let own_point = (!typed.trim().is_empty()).then(|| OwnPoint::read(&typed));
        let own_point = own_point.transpose().map_err(|text| Problem { field: POINT.name, text })?;
        let is_length_set = inputs.is_drawn() && inputs.params.get(LENGTH.name).is_some() && !message.is_empty();
        let (point, (length, fitting_lengths)) = match &own_point {
            Some(own) => (own.value.clone(), own.length(&coder, &message, is_length_set, limit)),
            None => (point_of(&bits), (message.len(), Vec::new())),
        };
        let decoded = coder.decode(&point, length + 1);
        let symbols: Vec<usize> = decoded[..length].iter().map(|&(symbol, _)| symbol).collect();
        Ok(Self {
            alphabet: Alphabet::new(source),
            has_typed_message: !inputs.is_drawn() && !message.is_empty(),
            intervals: coder.intervals(&message),
            decoded_intervals: coder.intervals(&symbols),
            output: Output { message: message.into(), bits, settled },
            coder,
            own_point,
            fitting_lengths,
            decoded,
        })
    }

    fn decoded_length(&self) -> usize {
        self.decoded.len() - 1
    }

    /// The code once it is whole; and at every step, what became of the viewer's point.
    fn answers(&self, step: usize) -> Vec<Stat> {
        let mut answers = Vec::new();
        if step >= self.flush_step() && !self.output.bits.is_empty() {
            answers.push(Stat::answer(t!("arithmetic-figure-code"), format!("0.{}₂", spell(&self.output.bits))));
        }
        let Some(own) = &self.own_point else { return answers };
        let reading = t!(if own.bits.is_some() { "arithmetic-as-binary" } else { "arithmetic-as-decimal" });
        answers.push(Stat::new(t!("arithmetic-figure-reading"), reading));
        if self.fitting_lengths.iter().any(|&length| length != self.decoded_length()) {
            answers.push(Stat::new(t!("arithmetic-figure-lengths"), self.fitting_lengths_name()));
        }
        let symbols = self.decoded[..self.decoded_length()].iter().map(|&(symbol, _)| symbol);
        let names: Vec<String> = symbols.map(|symbol| self.alphabet.whole_name(symbol)).collect();
        let separator = if self.alphabet.source.names_are_graphemes() { "" } else { " " };
        let message = if names.is_empty() { "–".to_owned() } else { names.join(separator) };
        answers.push(Stat::answer(t!("arithmetic-figure-decoded"), message));
        answers
    }

    fn flush_step(&self) -> usize {
        1 + 3 * self.output.message.len()
    }

    fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(self.flush_step() + 1) {
            _ if step == 0 => Moment::Start,
            None if step == self.flush_step() => Moment::Flush,
            None => [Moment::Narrow, Moment::Settle, Moment::Zoom][(step - 1) % 3]((step - 1) / 3),
            Some(since) => [Moment::Decoded, Moment::Find][since % 2](since / 2),
        }
    }

    /// The symbols taken in, and the bits that this step sends.
    fn progress(&self, moment: Moment) -> (usize, std::ops::Range<usize>) {
        let (settled, all) = (&self.output.settled, self.output.bits.len());
        match moment {
            Moment::Start => (0, 0..0),
            Moment::Narrow(place) => (place + 1, settled[place]..settled[place]),
            Moment::Settle(place) => (place + 1, settled[place]..settled[place + 1]),
            Moment::Zoom(place) => (place + 1, settled[place + 1]..settled[place + 1]),
            Moment::Flush => (self.output.message.len(), self.output.flush()),
            Moment::Decoded(_) | Moment::Find(_) => (self.output.message.len(), all..all),
        }
    }

    fn decoded_tape(&self, count: usize, is_fresh: bool) -> Row {
        let group = |position: usize| {
            let state = if is_fresh && position + 1 == count { TapeState::Traced } else { TapeState::Alone };
            let chip = self.alphabet.chips[self.decoded[position].0].clone();
            TapeGroup { symbols: vec![TapeSymbol { position, chip, state }], bits: Vec::new() }
        };
        let first = count.saturating_sub(Tape::reach());
        let groups: Vec<TapeGroup> = (first..count).map(group).collect();
        let tape = Tape { cursor: groups.len(), groups, left_out: [first, 0], has_symbols: true, brace: None };
        Row::strip(Panel::tape("decoded", t!("arithmetic-panel-decoded", point = self.point_name()), tape))
    }
}

impl Run for ExactRun {
    fn steps(&self) -> usize {
        self.flush_step() + 2 + 2 * self.decoded_length()
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let (begun, fresh) = self.progress(moment);
        let (tape, listing) = match moment {
            Moment::Decoded(count) => (self.decoded_tape(count, false), t!("arithmetic-listing-decode")),
            Moment::Find(place) => (self.decoded_tape(place + 1, true), t!("arithmetic-listing-decode")),
            _ => {
                let is_in_hand = matches!(moment, Moment::Narrow(_) | Moment::Settle(_));
                (self.output.tape(&self.alphabet, begun, is_in_hand, &fresh), t!("arithmetic-listing"))
            }
        };
        let zoom = Panel::diagram("zoom", String::new(), self.zoom(moment)).with_stacked_height(420.0);
        let (symbols, bits) = (self.output.message.len(), self.output.bits.len());
        let mut figures = vec![
            Stat::average_length(t!("figure-rate"), (symbols > 0).then(|| bits as f64 / symbols as f64)),
            Stat::number(t!("figure-entropy"), self.alphabet.source.entropy()),
            Stat::number(t!("arithmetic-figure-information"), self.intervals[begun].information()),
            Stat::new(t!("arithmetic-figure-sent"), grouped(fresh.end)),
        ];
        figures.extend(self.answers(step));
        let (narration, lines) = self.narration(moment);
        Frame::new(
            vec![Row::filling(vec![zoom]), tape],
            Narration::naming(&self.alphabet, &narration),
            Listing::new(listing, lines),
            figures,
        )
    }

    fn question(&self, step: usize) -> Option<Question> {
        (step + 1 < self.steps()).then(|| self.ask(step))??.finish(step, Some(&self.alphabet))
    }

    fn warning(&self) -> Option<Problem> {
        let own = self.own_point.as_ref()?;
        let text = if own.looks_binary(&self.output.bits) {
            t!("arithmetic-warning-decimal")
        } else if self.decoded_length() == 0 {
            t!("arithmetic-warning-length")
        } else {
            return None;
        };
        Some(Problem { field: POINT.name, text })
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("chapter-encode"), 0),
            (t!("chapter-flush"), self.flush_step()),
            (t!("chapter-decode"), self.flush_step() + 1),
        ]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.output.message.clone(), 1, 3, 1)]
    }
}
