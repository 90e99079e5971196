//! The view of exact intervals, in which the ends of an interval are fractions of any length.
//!
//! Each symbol is encoded in three steps: the interval narrows, the bits that are settled go out, and the picture zooms
//! in. The flush ends the code. Each symbol is then decoded in two steps, from the code or from a point that the viewer
//! has typed.
//!
//! Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `point.rs` reads the viewer's point, `decimal.rs` writes the ends of an interval, and `zoom_diagram.rs` draws
//!   nested intervals.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `pictures.rs` draws the panels of a step.
//! - `narration.rs` says what happens in a step, and `working.rs` how its numbers come about.
//! - `question.rs` asks the quiz's question about a step.
//! - `frame.rs` puts these together for the player.
//! - `tour_pictures.rs` draws the simpler pictures of the tour.

pub mod decimal;
mod frame;
mod narration;
pub mod pictures;
mod point;
mod question;
pub mod run;
pub mod steps;
pub mod tour_pictures;
mod working;
pub mod zoom_diagram;

use std::rc::Rc;

use super::output::EncoderOutput;
use crate::coding::arithmetic::exact::{ExactCoder, ExactEncoding, point_of};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::inputs::{Inputs, LENGTH, Problem};
use crate::lesson::number::quantity;
use crate::lesson::{Opened, Stall};
use crate::wording::t;
pub use point::POINT;
use point::{DecodingLength, TypedPoint};
use run::{ExactDecoding, ExactRun};

/// The fractions grow with every symbol and all of them are kept, so the length of the message is limited.
const MOST_SYMBOLS: usize = 1000;
/// The limit is lower for a source whose denominators would grow past this many bits.
const MOST_DENOMINATOR_BITS: usize = 16_384;
/// The longest code that this view can make, and so the longest that it reads.
const MOST_CODE_BITS: usize = MOST_DENOMINATOR_BITS + 2;

pub fn open(inputs: &Inputs) -> Opened {
    Ok(Rc::new(encode_and_decode(inputs)?))
}

/// A run that only encodes. The message must be short.
pub fn encode_only(source: Source, message: Vec<usize>) -> ExactRun {
    let coder = ExactCoder::new(&source);
    let ExactEncoding { bits, settled } = coder.encode(&message);
    ExactRun {
        steps: steps::list(message.len(), 0),
        has_typed_message: false,
        intervals: coder.intervals(&message),
        decoding: ExactDecoding::new(&coder, &point_of(&bits), 0),
        output: EncoderOutput { message: message.into(), bits, settled },
        alphabet: Alphabet::new(source),
        coder,
        typed_point: None,
        fitting_lengths: Vec::new(),
    }
}

fn encode_and_decode(inputs: &Inputs) -> Result<ExactRun, Stall> {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let coder = ExactCoder::new(&source);
    let limit = MOST_SYMBOLS.min(MOST_DENOMINATOR_BITS / coder.total().bits() as usize);
    if message.len() > limit {
        // The state machine takes longer messages, but it cannot code a source of one symbol.
        let advice = if source.len() > 1 { t!("arithmetic-use-machine") } else { t!("arithmetic-shorten") };
        let text =
            t!("arithmetic-error-length", symbols = quantity(message.len()), limit = quantity(limit), advice = advice);
        return Err(Problem { field: inputs.message_field(), text }.into());
    }
    let ExactEncoding { bits, settled } = coder.encode(&message);

    let typed_point = read_point(inputs)?;
    let (point, DecodingLength { length, fitting_lengths }) = match &typed_point {
        Some(typed) => {
            let is_length_set = inputs.is_drawn() && inputs.params.get(LENGTH.name).is_some() && !message.is_empty();
            (typed.value.clone(), typed.decoding_length(&coder, &message, is_length_set, limit))
        }
        None => (point_of(&bits), DecodingLength::of_message(&message)),
    };
    Ok(ExactRun {
        steps: steps::list(message.len(), length),
        has_typed_message: !inputs.is_drawn() && !message.is_empty(),
        intervals: coder.intervals(&message),
        decoding: ExactDecoding::new(&coder, &point, length),
        output: EncoderOutput { message: message.into(), bits, settled },
        alphabet: Alphabet::new(source),
        coder,
        typed_point,
        fitting_lengths,
    })
}

/// The viewer's own point to decode, or `None` if its box is empty.
fn read_point(inputs: &Inputs) -> Result<Option<TypedPoint>, Problem> {
    let typed = inputs.text(POINT.name);
    if typed.trim().is_empty() {
        return Ok(None);
    }
    let point = TypedPoint::read(&typed, MOST_CODE_BITS).map_err(|text| Problem { field: POINT.name, text })?;
    Ok(Some(point))
}
