//! The steps of the exact view, and their order.

use std::rc::Rc;

use crate::lesson::frame::Stream;

/// What one step shows. A `position` is that of a symbol in the message.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExactStep {
    /// The symbols share the interval [0, 1).
    Start,
    /// The interval narrows to this symbol's part.
    Narrow { position: usize },
    /// The bits that the new interval settles go out.
    SendBits { position: usize },
    /// The new interval is enlarged to fill the bar.
    ZoomIn { position: usize },
    /// The message has ended, and the last bits go out.
    Flush,
    /// This many symbols have been decoded, and their interval fills the bar.
    Decoded { count: usize },
    /// The decoder finds the part that holds the point, which gives this symbol.
    FindSymbol { position: usize },
}

/// Every step. A step's number is its index in the list.
pub fn list(encoded_symbols: usize, decoded_symbols: usize) -> Vec<ExactStep> {
    let mut steps = vec![ExactStep::Start];
    for position in 0..encoded_symbols {
        steps.extend([
            ExactStep::Narrow { position },
            ExactStep::SendBits { position },
            ExactStep::ZoomIn { position },
        ]);
    }
    steps.extend([ExactStep::Flush, ExactStep::Decoded { count: 0 }]);
    for position in 0..decoded_symbols {
        steps.extend([ExactStep::FindSymbol { position }, ExactStep::Decoded { count: position + 1 }]);
    }
    steps
}

/// The steps of [`list`] that encode the message. For a typed symbol, the player shows the step that sends its bits.
pub fn encoding_stream(message: Rc<[usize]>) -> Stream {
    let first_step = 1;
    let steps_per_symbol = 3;
    let index_of_send_bits = 1;
    Stream::even(message, first_step, steps_per_symbol, index_of_send_bits)
}

impl ExactStep {
    pub fn is_decoding(self) -> bool {
        matches!(self, Self::Decoded { .. } | Self::FindSymbol { .. })
    }
}
