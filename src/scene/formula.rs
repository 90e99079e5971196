//! Figures that show a line or two of calculation. The functions that write their powers and subscripts are offered here
//! too.

use super::diagram::Diagram;
use super::drawing::{Colour, Layer, Mark, Part, Size, point};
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

/// One or two lines of text, of which the last is the result.
pub struct Calculation(pub Vec<String>);

impl Calculation {
    /// The height that two lines need.
    pub const HEIGHT: f64 = 56.0;
}

impl Diagram for Calculation {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = room.width - 16.0;
        let widest = self.0.iter().map(|line| text::width(line, 1.0)).fold(1.0, f64::max);
        let font = (width / widest - 0.01).clamp(13.0, 19.0);
        let mark = |(index, line): (usize, &String)| {
            let colour = if index + 1 == self.0.len() { Colour::Accent } else { Colour::Ink };
            let down = (index as f64 - (self.0.len() - 1) as f64 / 2.0) * Self::HEIGHT / 2.0;
            let words = Part::text(text::fitted(line, font, width), font, colour);
            Mark::new(format!("line{index}"), Layer::Things, room.centre() + point(0.0, down), [words])
        };
        self.0.iter().enumerate().map(mark).collect()
    }
}
