//! The bits going in, and the arithmetic coder with the bits coming out.

use super::coder_diagram::Coder;
use super::instant::Instant;
use super::{Phase, View};
use crate::coding::ctw::probability_of;
use crate::lesson::shared::number::{quantity, significant};
use crate::scene::Panel;
use crate::scene::drawing::Colour;
use crate::scene::intervals::{Intervals, Span, SpanStyle, even_ticks};
use crate::scene::tape::{Brace, Tape, TapeState};
use crate::wording::t;

impl Instant<'_> {
    /// The past stands before the message, at negative positions.
    pub fn input_tape(&self) -> Tape {
        let (now, depth) = (self.index as isize, self.reach() as isize);
        let has_context = self.phase != Phase::Flush;
        let bit = |position: isize| {
            let digit = usize::try_from(position).map_or_else(
                |_| (self.run.past.unbounded_shr((-position - 1) as u32) & 1) as u8,
                |index| self.bit_at(index),
            );
            let state = match now - position {
                0 if self.phase >= Phase::Code => TapeState::Current,
                ..=0 if self.run.view == View::Decode => TapeState::Absent,
                ..=0 => TapeState::Ahead,
                age if age <= depth && has_context => TapeState::Traced,
                _ if position < 0 => TapeState::Ahead,
                _ => TapeState::Done,
            };
            (digit, state)
        };
        let positions = -depth.max(self.run.past_length as isize)..self.run.bits.len() as isize;
        let label = if self.phase == Phase::Start { t!("ctw-tape-past") } else { t!("tape-context") };
        let brace = has_context.then_some(Brace { positions: now - depth..now, label, colour: Colour::Accent });
        Tape { brace, ..Tape::of_bits(positions, now, bit) }
    }

    fn bit_at(&self, index: usize) -> u8 {
        let transcript = self.run.transcript();
        if self.run.view == View::Decode { transcript.decoded[index].bit } else { transcript.coded[index].bit }
    }

    /// The output bits that are out once `count` bits are coded, and the flush if it has come.
    pub fn written(&self, count: usize) -> usize {
        if self.phase == Phase::Flush { self.run.transcript().output.len() } else { self.settled(count) }
    }

    pub fn settled(&self, count: usize) -> usize {
        count.checked_sub(1).map_or(0, |last| self.run.transcript().coded[last].written)
    }

    pub fn coder_panel(&self) -> Panel {
        let recording = self.run.transcript();
        // By the update, the part that was kept has been doubled, and is the next bit's interval.
        let is_doubled = self.phase == Phase::Update;
        let coded = recording.coded.get(self.index + usize::from(is_doubled));
        let [low, split, high] = coded.map_or(recording.last_interval, |coded| coded.interval).map(f64::from);
        let spans = match self.path.first().filter(|_| self.phase >= Phase::Mix && !is_doubled) {
            None => {
                let (id, style) = if is_doubled {
                    (format!("part{}", self.bit), SpanStyle::Lit)
                } else {
                    ("whole".to_owned(), SpanStyle::Filled)
                };
                vec![Span { id, range: low..high, labels: Vec::new(), style }]
            }
            Some(root) => {
                let part = |(bit, range): (u8, std::ops::Range<f64>)| {
                    let probability = probability_of(bit, root.weighted);
                    let style =
                        if bit == self.bit && self.phase >= Phase::Code { SpanStyle::Lit } else { SpanStyle::Filled };
                    Span {
                        id: format!("part{bit}"),
                        range,
                        labels: vec![format!("{bit}: {}", significant(probability)), bit.to_string()],
                        style,
                    }
                };
                [(0, low..split), (1, split..high)].map(part).into()
            }
        };
        let mut ticks = even_ticks(&["0", "½", "1"]);
        let (title, tape) = if self.run.view == View::Decode {
            let decoded = recording.decoded.get(self.index + usize::from(is_doubled));
            ticks.splice(..0, decoded.map(|decoded| (f64::from(decoded.point), t!("ctw-tick-point"))));
            (t!("ctw-panel-decoder"), self.code_tape(decoded.map_or(recording.output.len(), |decoded| decoded.used)))
        } else {
            (t!("ctw-panel-coder"), self.output_tape())
        };
        Panel::diagram("coder", title, Coder { interval: Intervals { spans, ticks, detail: None }, tape })
    }

    /// What the decoder was given, of which `used` bits have been doubled away.
    fn code_tape(&self, used: usize) -> Tape {
        let (output, used) = (&self.run.transcript().output, used as isize);
        let bit = |position: isize| {
            (output.get(position as usize), if position < used { TapeState::Done } else { TapeState::Traced })
        };
        let brace = Brace { positions: used..isize::MAX, label: t!("ctw-tape-point"), colour: Colour::Accent };
        Tape { brace: Some(brace), ..Tape::of_bits(0..output.len() as isize, used, bit) }
    }

    fn output_tape(&self) -> Tape {
        let (end, fresh_from) = (self.written(self.coded()), self.settled(self.index));
        let bit = |position: isize| {
            let state = if position as usize >= fresh_from { TapeState::Current } else { TapeState::Done };
            (self.run.transcript().output.get(position as usize), state)
        };
        let brace = Brace {
            positions: 0..end as isize,
            label: t!("ctw-tape-output", count = quantity(end)),
            colour: Colour::Muted,
        };
        Tape { brace: Some(brace), ..Tape::of_bits(0..end as isize, end as isize, bit) }
    }
}
