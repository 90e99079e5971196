//! A figure that shows one line of calculation. The functions that write its powers and subscripts are offered here
//! too.

use super::diagram::Diagram;
use super::drawing::{Colour, Layer, Mark, Part, Size};
pub use super::numerals::{grouped, power, quantity, subscript, superscript};
use super::text;

/// One line of text, centred and as large as its room allows. An empty formula draws nothing.
pub struct Formula(pub String);

impl Diagram for Formula {
    fn draw(&self, room: Size) -> Vec<Mark> {
        if self.0.is_empty() {
            return Vec::new();
        }
        let width = room.width - 16.0;
        // The font is a little smaller than would just fit, so that a rounding error cannot shorten the text.
        let font = (width / text::width(&self.0, 1.0).max(1.0) - 0.01).clamp(13.0, 26.0);
        let line = Part::text(text::fitted(&self.0, font, width), font, Colour::Ink);
        vec![Mark::new("formula", Layer::Things, room.centre(), [line])]
    }
}
