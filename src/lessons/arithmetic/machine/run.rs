//! What is worked out once for a source and a message, and then read by every step of the machine's view.
//!
//! States are numbered from 0 in the code, and from 1 on the page.

use std::ops::Range;

use crate::coding::arithmetic::machine::Machine;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::shared::forest_view::ForestView;
use crate::lessons::arithmetic::output::EncoderOutput;
use crate::scene::{extent, text};

/// The room for the name of a group on an arrow or a span, in ems.
const SIDE_LABEL_EMS: f64 = 4.0;

pub struct MachineRun {
    pub alphabet: Alphabet,
    pub machine: Machine,
    /// The tree that groups the symbols. A *side* of a split is a node of this tree.
    pub grouping: ForestView,
    pub output: EncoderOutput,
    /// `boundaries[n]` says where the machine is after n symbols.
    pub boundaries: Vec<SymbolBoundary>,
    /// The address of the lesson `partition` with the same source.
    pub partition_link: String,
}

/// Where the machine is between two symbols of the message.
#[derive(Clone, Copy)]
pub struct SymbolBoundary {
    pub state: usize,
    pub moves_made: usize,
}

/// Runs the machine over a message. Only the boundaries between symbols are kept, as there can be many more moves.
pub fn encode(machine: &Machine, message: Vec<usize>) -> (EncoderOutput, Vec<SymbolBoundary>) {
    let mut boundaries = vec![SymbolBoundary { state: 0, moves_made: 0 }];
    let mut moves_made = 0;
    let mut settled = vec![0];
    let bits = machine.encode(&message, |symbol, state, bits_out| {
        moves_made += machine.move_count(symbol);
        boundaries.push(SymbolBoundary { state, moves_made });
        settled.push(bits_out);
    });
    (EncoderOutput { message: message.into(), bits, settled }, boundaries)
}

impl MachineRun {
    /// Where the machine is after the whole message.
    pub fn end_of_message(&self) -> SymbolBoundary {
        self.boundaries[self.output.message.len()]
    }

    /// The bits for each symbol, in the long run.
    pub fn mean_length(&self) -> f64 {
        self.alphabet.source.entropy() + self.machine.redundancy()
    }

    /// Labels a side with the names of its symbols if they fit. Otherwise it gives the first name and how many more
    /// there are, as in `a+3`.
    pub fn side_label(&self, side: usize) -> String {
        let mut symbols = self.grouping.symbols_in(side);
        let first_name = symbols.next().map(|symbol| self.alphabet.whole_name(symbol)).unwrap_or_default();
        let first_name = text::fitted(&first_name, 1.0, SIDE_LABEL_EMS);
        let all_names = self.grouping.label(side);
        match symbols.count() {
            0 => first_name,
            _ if extent::is_widened() || text::width(&all_names, 1.0) <= SIDE_LABEL_EMS => all_names,
            more => format!("{first_name}+{more}"),
        }
    }
}

pub fn interval_name(interval: &Range<u32>) -> String {
    format!("[{}, {})", interval.start, interval.end)
}
