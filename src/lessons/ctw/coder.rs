//! The panel of the arithmetic coder, or of the decoder: its interval within [0, 1), and the code bits.
//!
//! The interval is cut in two by the root's Pw, and the part for the bit is kept. The coder then doubles that part for
//! as long as it fits in a half of [0, 1), and each doubling settles one code bit.

use std::ops::Range;

use super::coder_diagram::CoderDiagram;
use super::snapshot::CtwSnapshot;
use super::steps::BitPhase;
use crate::coding::ctw::probability_of;
use crate::lesson::number::{quantity, significant};
use crate::scene::Panel;
use crate::scene::drawing::Colour;
use crate::scene::intervals::{Intervals, Span, SpanStyle, even_ticks};
use crate::scene::tape::{Brace, Tape, TapeState};
use crate::wording::t;

pub fn panel(snapshot: &CtwSnapshot) -> Panel {
    let transcript = snapshot.run.transcript();
    // By the update, the part that was kept has been doubled, and so has become the next bit's interval.
    let shown_index = if snapshot.step.is_in(BitPhase::Update) { snapshot.index + 1 } else { snapshot.index };
    let mut ticks = even_ticks(&["0", "½", "1"]);
    let (title, tape) = if snapshot.run.is_decoding() {
        let mut used_bits = transcript.output.len();
        if let Some(decoded) = transcript.decoded.get(shown_index) {
            used_bits = decoded.used;
            ticks.insert(0, (f64::from(decoded.point), t!("ctw-tick-point")));
        }
        (t!("ctw-panel-decoder"), decoder_tape(snapshot, used_bits))
    } else {
        (t!("ctw-panel-coder"), encoder_tape(snapshot))
    };
    let interval = Intervals { spans: interval_spans(snapshot, shown_index), ticks, detail: None };
    Panel::diagram("coder", title, CoderDiagram { interval, tape })
}

/// The interval that the coder has before the bit at `index`. It is drawn in two parts once Pw is known.
fn interval_spans(snapshot: &CtwSnapshot, index: usize) -> Vec<Span> {
    let transcript = snapshot.run.transcript();
    let interval = transcript.coded.get(index).map_or(transcript.last_interval, |coded| coded.interval);
    let [low, split, high] = interval.map(f64::from);
    if snapshot.step.is_in(BitPhase::Update) {
        // It keeps the id of the part that it comes from, so that the viewer sees that part grow.
        return vec![Span::new(format!("part{}", snapshot.bit), low..high, Vec::new(), SpanStyle::Lit)];
    }
    if !snapshot.step.has_reached(BitPhase::Mix) {
        return vec![Span::new("whole", low..high, Vec::new(), SpanStyle::Filled)];
    }
    let probability_of_one = snapshot.path[0].prediction.weighted;
    let part = |bit: u8, range: Range<f64>| {
        let is_kept = bit == snapshot.bit && snapshot.step.has_reached(BitPhase::Code);
        let style = if is_kept { SpanStyle::Lit } else { SpanStyle::Filled };
        let labels = vec![format!("{bit}: {}", significant(probability_of(bit, probability_of_one))), bit.to_string()];
        Span::new(format!("part{bit}"), range, labels, style)
    };
    vec![part(0, low..split), part(1, split..high)]
}

/// The code bits so far. Those that the current bit or the flush has added are lit.
fn encoder_tape(snapshot: &CtwSnapshot) -> Tape {
    let output = &snapshot.run.transcript().output;
    let length = snapshot.output_bits();
    let first_new = snapshot.run.settled_bits(snapshot.index);
    let cell = |position: isize| {
        let position = position as usize;
        let state = if position >= first_new { TapeState::Current } else { TapeState::Done };
        (output.get(position), state)
    };
    let end = length as isize;
    let brace =
        Brace { positions: 0..end, label: t!("ctw-tape-output", count = quantity(length)), colour: Colour::Muted };
    Tape { brace: Some(brace), ..Tape::of_bits(0..end, end, cell) }
}

/// All the code bits. The decoder has doubled the first `used_bits` away, and reads the rest as a point in [0, 1).
fn decoder_tape(snapshot: &CtwSnapshot, used_bits: usize) -> Tape {
    let output = &snapshot.run.transcript().output;
    let used = used_bits as isize;
    let cell = |position: isize| {
        let state = if position < used { TapeState::Done } else { TapeState::Traced };
        (output.get(position as usize), state)
    };
    let brace = Brace { positions: used..isize::MAX, label: t!("ctw-tape-point"), colour: Colour::Accent };
    Tape { brace: Some(brace), ..Tape::of_bits(0..output.len() as isize, used, cell) }
}
