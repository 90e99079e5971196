//! The trait by which a lesson adds a figure of its own.

use super::drawing::{Mark, Size};
use super::grid::Tabulate;
use super::tape::Tape;

/// A figure that draws itself. It also implements [`Tabulate`], so that it can be exported and read as a table.
///
/// [`super::formula::Formula`] is the smallest example.
pub trait Diagram: Tabulate {
    /// The marks of the figure, in any order. They must lie between the origin, which is the top left corner, and
    /// `room`. The room depends on the screen, and may be as narrow as a phone.
    fn draw(&self, room: Size) -> Vec<Mark>;

    /// The tape inside the diagram, if it has one, and the y of the tape's top. An exported picture needs it to put
    /// "…" at each end where the tape goes on.
    fn tape(&self) -> Option<(&Tape, f64)> {
        None
    }
}
