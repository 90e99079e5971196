//! What is worked out once for a message, and then read by every step of the exact view.

use super::point::TypedPoint;
use super::steps::ExactStep;
use crate::coding::arithmetic::exact::{ExactCoder, ExactInterval};
use crate::coding::numeral::Number;
use crate::coding::source::parse::number::spell;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::shared::code_view::word;
use crate::lessons::arithmetic::output::{EncoderOutput, EncoderProgress};
use crate::scene::text;

pub struct ExactRun {
    pub alphabet: Alphabet,
    pub coder: ExactCoder,
    pub output: EncoderOutput,
    /// `intervals[n]` is the interval of the message's first n symbols.
    pub intervals: Vec<ExactInterval>,
    /// The viewer's own point, which is decoded in place of the code.
    pub typed_point: Option<TypedPoint>,
    /// The lengths of the messages whose code is exactly the viewer's bits.
    pub fitting_lengths: Vec<usize>,
    /// Whether the message was typed rather than drawn at random. The setting Length then has no effect.
    pub has_typed_message: bool,
    pub decoding: ExactDecoding,
    pub steps: Vec<ExactStep>,
}

/// What the decoder makes of a point.
pub struct ExactDecoding {
    pub symbols: Vec<usize>,
    /// `intervals[n]` is the interval of the first n symbols.
    pub intervals: Vec<ExactInterval>,
    /// Where the point lies in each of those intervals, from 0 at its low end to 1 at its high end.
    pub point_positions: Vec<f64>,
}

impl ExactDecoding {
    pub fn new(coder: &ExactCoder, point: &Number, length: usize) -> Self {
        // The decoder gives the point's position before each symbol, so the last position takes one symbol more.
        let (mut symbols, point_positions): (Vec<usize>, Vec<f64>) =
            coder.decode(point, length + 1).into_iter().unzip();
        symbols.truncate(length);
        Self { intervals: coder.intervals(&symbols), symbols, point_positions }
    }

    /// How far along the interval of `count` symbols the point lies, in whole thousandths. The point is below the high
    /// end, so this is rounded down and never reaches 1,000.
    pub fn thousandths_along(&self, count: usize) -> f64 {
        (1e3 * self.point_positions[count]).floor().min(999.0)
    }
}

impl ExactRun {
    pub fn encoder_progress(&self, step: ExactStep) -> EncoderProgress {
        let output = &self.output;
        let settled = &output.settled;
        match step {
            ExactStep::Start => EncoderOutput::at_start(),
            ExactStep::Narrow { position } => EncoderProgress {
                symbols_read: position + 1,
                is_within_symbol: true,
                new_bits: settled[position]..settled[position],
            },
            ExactStep::SendBits { position } => EncoderProgress {
                symbols_read: position + 1,
                is_within_symbol: true,
                new_bits: settled[position]..settled[position + 1],
            },
            ExactStep::ZoomIn { position } => EncoderProgress {
                symbols_read: position + 1,
                is_within_symbol: false,
                new_bits: settled[position + 1]..settled[position + 1],
            },
            ExactStep::Flush => output.at_flush(),
            ExactStep::Decoded { .. } | ExactStep::FindSymbol { .. } => {
                EncoderProgress { new_bits: output.bits.len()..output.bits.len(), ..output.at_flush() }
            }
        }
    }

    /// Writes the point that is decoded, in binary unless it was typed as a decimal or a fraction.
    pub fn point_text(&self) -> String {
        let bits = match &self.typed_point {
            None => &self.output.bits,
            Some(TypedPoint { bits: Some(bits), .. }) => bits,
            Some(TypedPoint { bits: None, value, .. }) => return text::fitted(&spell(value), 1.0, 12.0),
        };
        if bits.is_empty() { "0".to_owned() } else { format!("0.{}₂", word(bits)) }
    }
}
