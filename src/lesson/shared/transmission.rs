//! A message sent through the real encoder and decoder, as steps, tapes and lit paths.

use std::rc::Rc;

use super::alphabet::Alphabet;
use super::number::{decimals, quantity};
use crate::coding::code::decode::{Cursor, DecodeEvent, TreeDecoder};
use crate::coding::code::{Codeword, TreeCode};
use crate::lesson::inputs::{Inputs, Problem};
use crate::scene::drawing::Colour;
use crate::scene::tape::{Bit, Brace, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::tree::{Emphasis, Tree, Trip};
use crate::wording::t;

pub struct Transmission {
    pub code: Rc<TreeCode>,
    pub message: Rc<[usize]>,
    pub digits: Vec<u8>,
    decoder: TreeDecoder,
    /// Where each symbol starts, and last where the message ends.
    pub cursors: Vec<Cursor>,
    /// The decoding steps before each symbol, and last their total.
    steps_before: Vec<usize>,
}

/// One step of the decoder.
pub struct DecoderStep {
    /// The place in the message of the symbol being read.
    pub index: usize,
    pub tree: usize,
    /// The digits read since the root.
    pub walked: Vec<u8>,
    /// A read that reaches a leaf is one step with its `Emit`.
    pub event: DecodeEvent,
    /// The digits that were looked at and not read, in this step or for this `Emit`.
    pub peeked: Vec<u8>,
    /// Whether some of those lie past the end.
    pub sees_padding: bool,
}

impl Transmission {
    /// `message` holds only the code's symbols, so neither coder can fail.
    pub fn new(inputs: &Inputs, code: Rc<TreeCode>, message: Vec<usize>) -> Result<Self, Problem> {
        let mut count = 0;
        code.encode_observed(&message, |_, word| count += word.digits().len()).unwrap_or_default();
        inputs.check_digits(count)?;
        let digits = code.encode(&message).unwrap_or_default();
        let decoder = TreeDecoder::new(&code);
        let (mut cursor, mut steps) = (Cursor::default(), 0);
        let (mut cursors, mut steps_before) = (vec![cursor], vec![0]);
        let mut events = Vec::new();
        for _ in &message {
            decode_one(&decoder, &digits, &mut cursor, &mut events);
            steps += events.len();
            cursors.push(cursor);
            steps_before.push(steps);
        }
        Ok(Self { code, message: message.into(), digits, decoder, cursors, steps_before })
    }

    pub fn codeword(&self, index: usize) -> &Codeword {
        &self.code.trees()[self.cursors[index].tree][self.message[index]]
    }

    pub fn decoding_steps(&self) -> usize {
        self.steps_before[self.message.len()]
    }

    pub fn decoder_step(&self, step: usize) -> DecoderStep {
        let index = self.steps_before.partition_point(|&before| before <= step) - 1;
        let start = self.cursors[index];
        let mut events = Vec::new();
        decode_one(&self.decoder, &self.digits, &mut start.clone(), &mut events);
        events.truncate(step - self.steps_before[index] + 1);

        let event = events[events.len() - 1];
        let end = match event {
            DecodeEvent::Emit { .. } => self.cursors[index + 1].position,
            _ => start.position + events.iter().filter(|&&event| event == DecodeEvent::Read).count(),
        };
        let peek_length = match events[..] {
            [.., DecodeEvent::Peek { length, .. }]
            | [.., DecodeEvent::Peek { length, .. }, DecodeEvent::Emit { .. }] => length,
            _ => 0,
        };
        DecoderStep {
            index,
            tree: start.tree,
            walked: self.digits[start.position..end].to_vec(),
            event,
            peeked: (end..end + peek_length).map(|position| self.digit(position)).collect(),
            sees_padding: end + peek_length > self.digits.len(),
        }
    }

    fn digit(&self, position: usize) -> u8 {
        self.decoder.digit(&self.digits, position)
    }

    /// The narration for when the whole message is back.
    pub fn summary(&self) -> String {
        self.summary_of(1)
    }

    /// The same, where each of the code's symbols is a block of the source's.
    pub fn summary_of(&self, block: usize) -> String {
        let (symbols, bits) = (self.message.len() * block, self.digits.len());
        if symbols == 0 {
            return t!("coding-empty");
        }
        t!(
            "coding-summary",
            radix = self.code.radix().get(),
            symbols = quantity(symbols),
            bits = quantity(bits),
            rate = decimals(bits as f64 / symbols as f64)
        )
    }

    fn group(&self, alphabet: &Alphabet, index: usize, symbol_state: TapeState, bit_state: TapeState) -> TapeGroup {
        let bit = |position: usize| Bit { position: position as isize, digit: self.digits[position], state: bit_state };
        TapeGroup {
            symbols: vec![TapeSymbol {
                position: index,
                chip: alphabet.chips[self.message[index]].clone(),
                state: symbol_state,
            }],
            bits: (self.cursors[index].position..self.cursors[index + 1].position).map(bit).collect(),
        }
    }

    /// The tape with `done` symbols sent. If `is_landing`, the last of them is being sent.
    pub fn encoding_tape(&self, alphabet: &Alphabet, done: usize, is_landing: bool) -> Tape {
        let group = |index: usize| match done.saturating_sub(index) {
            0 => self.group(alphabet, index, TapeState::Ahead, TapeState::Absent),
            1 if is_landing => self.group(alphabet, index, TapeState::Current, TapeState::Landing),
            _ => self.group(alphabet, index, TapeState::Done, TapeState::Done),
        };
        Tape::of_message(self.message.len(), done, group)
    }

    /// Symbols stand over the bits already decoded; the bits ahead run on without a break.
    pub fn decoding_tape(&self, alphabet: &Alphabet, reading: &DecoderStep) -> Tape {
        let is_emitted = matches!(reading.event, DecodeEvent::Emit { .. });
        let done = |index: usize| self.group(alphabet, index, TapeState::Done, TapeState::Done);
        let first = reading.index.saturating_sub(Tape::reach());
        let mut groups: Vec<TapeGroup> = (first..reading.index).map(done).collect();

        let start = self.cursors[reading.index].position;
        let unread = start + reading.walked.len();
        let peek_end = unread + reading.peeked.len();
        let bit = |position: usize, state: TapeState| TapeGroup::bit(position as isize, self.digit(position), state);
        if is_emitted {
            groups.push(self.group(alphabet, reading.index, TapeState::Current, TapeState::Current));
        } else {
            groups.extend((start..unread).map(|position| bit(position, TapeState::Current)));
        }
        let cursor = groups.len().saturating_sub(1);
        groups.extend((unread..peek_end).map(|position| bit(position, TapeState::Flagged)));
        let end = self.digits.len().min(unread + Tape::reach());
        groups.extend((peek_end..end).map(|position| bit(position, TapeState::Ahead)));

        let label = if is_emitted { t!("tape-unread") } else { t!("tape-peek") };
        let brace = Brace { positions: unread as isize..peek_end as isize, label, colour: Colour::Flag };
        Tape { groups, left_out: [first, self.digits.len() - end], cursor, has_symbols: true, brace: Some(brace) }
    }
}

/// The events of one symbol, without a `Read` that goes straight on to an `Emit`.
fn decode_one(decoder: &TreeDecoder, digits: &[u8], cursor: &mut Cursor, events: &mut Vec<DecodeEvent>) {
    events.clear();
    let outcome = decoder.next_symbol(digits, cursor, |event| {
        if matches!((events.last(), event), (Some(DecodeEvent::Read), DecodeEvent::Emit { .. })) {
            events.pop();
        }
        events.push(event);
    });
    debug_assert!(outcome.is_ok());
}

/// Lights the path of `digits`, and sends the dot down its last `travelled` edges.
pub fn light_path(tree: &mut Tree, digits: &[u8], travelled: usize, step: usize) {
    let (standing, moving) = digits.split_at(digits.len() - travelled);
    let root = tree.roots[0];
    tree.nodes[root].emphasis = Emphasis::Lit;
    let from = tree.emphasise(root, standing, Emphasis::Lit);
    let to = tree.emphasise(from, moving, Emphasis::Lit);
    (tree.focus, tree.trip) = (Some(to), Some(Trip { id: step, from, to }));
}

impl DecoderStep {
    pub fn light(&self, tree: &mut Tree, step: usize) {
        let has_moved = self.peeked.is_empty() && !self.walked.is_empty();
        light_path(tree, &self.walked, usize::from(has_moved), step);
        if let (DecodeEvent::Peek { .. }, Some(master)) = (self.event, tree.focus) {
            tree.focus = Some(tree.emphasise(master, &self.peeked, Emphasis::Flagged));
        }
    }
}
